package sparse

import (
	"math/big"
	"slices"

	"github.com/setverify/setverify/decide/internal/lia"
	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/omega"
	"github.com/setverify/setverify/decide/internal/sat"
	"github.com/setverify/setverify/decide/internal/simplex"
	"github.com/setverify/setverify/decide/internal/term"
	"github.com/setverify/setverify/decide/internal/venn"
)

const (
	firstSteps     = 400_000
	firstEdgeLimit = 2_000
	lastEdgeLimit  = 200_000
)

// integers takes turns among its methods, with more steps each time round, until one decides.
func (s *solver) integers(relaxed *relaxation) (outcome Outcome) {
	steps, edgeLimit, unknowns := int64(firstSteps), firstEdgeLimit, 1
	bound := sparseBound(len(s.Measures))
	for decided := false; ; steps, edgeLimit = 3*steps, min(3*edgeLimit, lastEdgeLimit) {
		if s.Narrow != 1 && s.Narrow != 2 {
			if s.tb.Budget.Try(2*steps+s.tb.Budget.Steps()-s.start, func() { outcome = relaxed.dive() }); outcome.Values != nil {
				s.tb.Budget.Note("dive")
				return outcome
			}
			s.tb.Budget.Try(steps, func() { outcome = s.overColumns() })
			if outcome.Values != nil {
				s.tb.Budget.Note("few regions")
				return outcome
			}
		}
		if s.Narrow != 1 {
			s.tb.Budget.Try(steps, func() { outcome, decided = s.overDiagram(edgeLimit) })
			if decided {
				s.tb.Budget.Note("diagram of one case")
				return outcome
			}
		}
		s.tb.Budget.Try(steps/2, func() {
			for ; !decided; unknowns = min(2*unknowns, bound) {
				outcome = s.overUnknownRegions(unknowns)
				decided = outcome.Values != nil || unknowns >= bound
			}
		})
		if decided {
			s.tb.Budget.Note("unknown regions")
			return outcome
		}
		s.widen()
		relaxed = s.newRelaxation()
	}
}

// sparseBound returns how many regions a solution for d measures may need: the
// sums of the subsets of N irredundant regions differ, so 2^N ≤ (N+1)^d. Nor can
// there be more of them than non-empty sets of measures.
func sparseBound(d int) int {
	n := d*d + 2
	if d < 4 {
		n = 1<<d - 1
	}
	for {
		sums := new(big.Int).Exp(big.NewInt(int64(n+1)), big.NewInt(int64(d)), nil)
		if sums.BitLen() > n {
			return n
		}
		n = sums.BitLen() - 1
	}
}

// widen adds the neighbours of the columns, up to as many again.
func (s *solver) widen() {
	old := s.columns
	for _, c := range old {
		for _, set := range s.circuit.Sets {
			if s.add(flip(c.region, set)); len(s.columns) > 2*len(old) {
				return
			}
		}
	}
}

// attempt is the constraints in a solver of their own.
type attempt struct {
	*solver
	sat        *sat.Solver
	arithmetic *lia.Solver
	assumed    []sat.Lit
	blame      map[sat.Lit][]sat.Lit
}

// newAttempt assumes the constraints if a core is wanted, and otherwise asserts them, which is faster.
func (s *solver) newAttempt(wantCore bool) *attempt {
	a := &attempt{solver: s, sat: sat.New(s.tb.Budget), blame: map[sat.Lit][]sat.Lit{}}
	a.arithmetic = lia.New(a.sat, s.tb.Budget)
	for range s.vars {
		a.arithmetic.NewVar()
	}
	for _, c := range s.Constraints {
		l := a.arithmetic.AtLeast(c.Sum, c.K.Neg())
		if wantCore && c.Because != nil {
			a.assumed, a.blame[l] = append(a.assumed, l), c.Because
		} else {
			a.sat.Add(l)
		}
	}
	return a
}

// solve gives each measure its named members and the given sum.
func (a *attempt) solve(sums []simplex.Sum, regions func() []venn.Region) (outcome Outcome) {
	for i, m := range a.Measures {
		a.arithmetic.RequireEqual(sat.True, simplex.Of(m.Size).Minus(sums[i]), m.Named)
	}
	if !a.sat.Solve(a.assumed...) {
		for _, l := range a.sat.Core() {
			outcome.Core = append(outcome.Core, a.blame[l]...)
		}
		outcome.Empty = a.allEmpty()
		return outcome
	}
	outcome.Values = omega.Solution{}
	for v := range simplex.Var(a.vars) {
		outcome.Values[v] = a.arithmetic.Value(v)
	}
	outcome.Regions = slices.DeleteFunc(regions(), func(r venn.Region) bool { return r.Size.IsZero() })
	return outcome
}

// overColumns may find a solution, but refutes nothing.
func (s *solver) overColumns() Outcome {
	a := s.newAttempt(false)
	sums := make([]simplex.Sum, len(s.Measures))
	sizes := make([]simplex.Var, len(s.columns))
	for i, c := range s.columns {
		sizes[i] = a.arithmetic.NewNatural()
		for _, m := range c.measures {
			sums[m] = append(sums[m], simplex.Entry{Var: sizes[i], Coef: num.One})
		}
	}
	return a.solve(sums, func() (regions []venn.Region) {
		for i, c := range s.columns {
			regions = append(regions, venn.Region{Sets: c.region.Sets, Size: a.arithmetic.Value(sizes[i])})
		}
		return regions
	})
}

func (s *solver) overDiagram(edgeLimit int) (outcome Outcome, decided bool) {
	var measured []*term.Term
	for _, m := range s.Measures {
		measured = append(measured, m.Term)
	}
	d := venn.Build(s.tb, measured, s.Empty, edgeLimit)
	if d == nil {
		return outcome, false
	}
	a := s.newAttempt(true)
	flows, sums := d.Constrain(a.arithmetic)
	return a.solve(sums, func() []venn.Region {
		values := make([]num.Int, len(flows))
		for i, flow := range flows {
			values[i] = a.arithmetic.Value(flow)
		}
		return d.Regions(s.tb.Budget, values)
	}), true
}

// overUnknownRegions is the paper's encoding: n regions, each with a size and a Boolean for every set.
func (s *solver) overUnknownRegions(n int) Outcome {
	a := s.newAttempt(true)
	sums := make([]simplex.Sum, len(s.Measures))
	sizes, sets := make([]simplex.Var, n), make([][]sat.Lit, n)
	for i := range n {
		var terms []sat.Lit
		sets[i], terms = s.circuit.Encode(a.sat)
		sizes[i] = a.arithmetic.NewNatural()
		size := simplex.Of(sizes[i])
		if i > 0 { // the order of the regions is of no account
			a.sat.Add(a.arithmetic.AtMost(size.Minus(simplex.Of(sizes[i-1])), num.Int{}))
		}
		for m, in := range terms {
			if m >= len(sums) {
				a.sat.Add(in.Not(), a.arithmetic.AtMost(size, num.Int{}))
				continue
			}
			share := simplex.Of(a.arithmetic.NewNatural())
			a.sat.Add(a.arithmetic.AtMost(share.Minus(size), num.Int{}))
			a.sat.Add(in.Not(), a.arithmetic.AtLeast(share.Minus(size), num.Int{}))
			a.sat.Add(in, a.arithmetic.AtMost(share, num.Int{}))
			sums[m] = append(sums[m], share...)
		}
	}
	return a.solve(sums, func() (regions []venn.Region) {
		for i := range n {
			r := s.circuit.Decode(a.sat, sets[i])
			r.Size = a.arithmetic.Value(sizes[i])
			regions = append(regions, r)
		}
		return regions
	})
}
