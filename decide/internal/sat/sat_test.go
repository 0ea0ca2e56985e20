package sat

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/setverify/setverify/decide/internal/limit"
)

func newSolver(vars int) (*Solver, []Lit) {
	s := New(limit.New(context.Background(), 0))
	lits := make([]Lit, vars)
	for i := range lits {
		lits[i] = s.NewVar(nil)
	}
	return s, lits
}

func satisfied(clauses [][]Lit, holds func(Lit) bool) bool {
	return !slices.ContainsFunc(clauses, func(c []Lit) bool { return !slices.ContainsFunc(c, holds) })
}

func bruteForce(vars int, clauses [][]Lit, units []Lit) bool {
	for _, l := range units {
		clauses = append(slices.Clip(clauses), []Lit{l})
	}
	for bits := range 1 << vars {
		if satisfied(clauses, func(l Lit) bool { return (bits>>(l.Var()-1)&1 == 1) == l.IsPositive() }) {
			return true
		}
	}
	return false
}

func TestAgreesWithBruteForceAsClausesAreAdded(t *testing.T) {
	const vars = 9
	random := rand.New(rand.NewPCG(1, 1))
	for range 150 {
		s, lits := newSolver(vars)
		three := func() (chosen []Lit) {
			for range 3 {
				chosen = append(chosen, lits[random.IntN(vars)].If(random.IntN(2) == 0))
			}
			return chosen
		}
		var clauses [][]Lit
		for range 6 {
			for range 8 {
				clauses = append(clauses, three())
				s.Add(clauses[len(clauses)-1]...)
			}
			assumed := three()
			switch got := s.Solve(assumed...); {
			case got != bruteForce(vars, clauses, assumed):
				t.Fatalf("%v under %v: got %v", clauses, assumed, got)
			case got && !satisfied(clauses, s.Holds):
				t.Fatalf("%v: the solution is none", clauses)
			case !got && bruteForce(vars, clauses, s.Core()):
				t.Fatalf("%v: the core %v is satisfiable", clauses, s.Core())
			}
		}
	}
}

// Nine pigeons take enough conflicts for restarts and for clauses to be forgotten.
func TestPigeonsDoNotFit(t *testing.T) {
	const holes = 8
	s, sits := newSolver((holes + 1) * holes)
	for p := range holes + 1 {
		s.Add(sits[p*holes : (p+1)*holes]...)
		for q := range p {
			for h := range holes {
				s.Add(sits[p*holes+h].Not(), sits[q*holes+h].Not())
			}
		}
	}
	if s.Solve() {
		t.Error("nine pigeons sit in eight holes")
	}
}
