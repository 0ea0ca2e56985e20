package sparse

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/limit"
	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/sat"
)

// positiveSum is the theory that the weights of some true literals have a
// positive sum. Each literal has a value that loses its weight's magnitude from
// the best possible sum, and the losses must stay below that.
type positiveSum struct {
	sat    *sat.Solver
	budget *limit.Budget
	losses []loss // the largest first
	best   num.Int
}

type loss struct {
	lit    sat.Lit
	amount num.Int
}

func newPositiveSum(s *sat.Solver, budget *limit.Budget, lits []sat.Lit, weights []num.Int) {
	p := &positiveSum{sat: s, budget: budget}
	for i, w := range weights {
		if w.Sign() > 0 {
			p.best = p.best.Add(w)
		}
		if !w.IsZero() {
			p.losses = append(p.losses, loss{lits[i].If(w.Sign() < 0), w.Abs()})
		}
	}
	slices.SortStableFunc(p.losses, func(a, b loss) int { return b.amount.Cmp(a.amount) })
	s.Attach(p)
}

// Check forbids every loss that the sum can no longer bear.
func (p *positiveSum) Check(bool) []sat.Lit {
	p.budget.Tick(len(p.losses) * p.best.Cost())
	room, suffered := p.best, []sat.Lit{sat.True}
	for _, l := range p.losses {
		if room.Sign() > 0 && p.sat.Holds(l.lit) {
			room, suffered = room.Sub(l.amount), append(suffered, l.lit)
		}
	}
	if room.Sign() <= 0 {
		return suffered
	}
	for _, l := range p.losses {
		if l.amount.Cmp(room) < 0 {
			break
		}
		if !p.sat.Holds(l.lit) {
			p.budget.Tick(len(suffered) / 4)
			p.sat.Imply(l.lit.Not(), suffered...)
		}
	}
	return nil
}

// The theory owns no variable and keeps no state.

func (p *positiveSum) Assert(sat.Lit) []sat.Lit     { return nil }
func (p *positiveSum) Backtrack(int)                {}
func (p *positiveSum) Prefer(saved sat.Lit) sat.Lit { return saved }
