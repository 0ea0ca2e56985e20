package qf

import (
	"context"
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/limit"
	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/term"
)

func newSolver(narrow int) *Solver {
	return &Solver{Table: term.NewTable(limit.New(context.Background(), 20_000_000)), Narrow: narrow}
}

// decide returns whether f has a model, which it checks.
func decide(t *testing.T, s *Solver, f *term.Term) (satisfiable bool) {
	t.Helper()
	if err := s.Budget.Run(func() {
		m := s.Solve(f)
		if satisfiable = m != nil; satisfiable && !s.Evaluator(m).Holds(f) {
			t.Errorf("the model does not satisfy %v", f)
		}
	}); err != nil {
		t.Errorf("%v: %v", err, f)
	}
	return satisfiable
}

func variables(s *Solver, sort expr.Sort, n int) (vars []*term.Term) {
	for i := range n {
		vars = append(vars, s.Var(fmt.Sprint(sort, i), sort))
	}
	return vars
}

type generator struct {
	*Solver
	random               *rand.Rand
	sets, elements, ints []*term.Term
}

func (g generator) pick(from []*term.Term) *term.Term { return from[g.random.IntN(len(from))] }

func (g generator) set(depth int) *term.Term {
	switch n := g.random.IntN(12); {
	case n == 0:
		return g.Single(g.pick(g.elements))
	case depth == 0 || n < 4:
		return g.pick(g.sets)
	case n < 6:
		return g.Union(g.set(depth-1), g.set(depth-1))
	case n < 8:
		return g.Inter(g.set(depth-1), g.set(depth-1))
	case n < 10:
		return g.Inter(g.set(depth-1), g.Not(g.set(depth-1)))
	case n == 10 && g.random.IntN(3) == 0:
		return g.Not(g.set(depth - 1))
	}
	return g.Ite(g.atom(depth-1), g.set(depth-1), g.set(depth-1))
}

func (g generator) integer(depth int) *term.Term {
	sum := g.Int(int64(g.random.IntN(7) - 4))
	for range 1 + g.random.IntN(2) {
		part := g.Card(g.set(depth))
		if g.random.IntN(4) == 0 {
			part = g.pick(g.ints)
		}
		sum = g.Add(sum, g.Scale(num.Of([]int64{1, 1, -1, 2, -3, 5}[g.random.IntN(6)]), part))
	}
	return sum
}

func (g generator) atom(depth int) *term.Term {
	switch g.random.IntN(8) {
	case 0:
		return g.Member(g.pick(g.elements), g.set(depth))
	case 1:
		return g.Same(g.pick(g.elements), g.pick(g.elements))
	case 2:
		return g.Subset(g.set(depth), g.set(depth))
	case 3:
		return g.Equal(g.set(depth), g.set(depth))
	case 4:
		return g.Divides(num.Of(int64(2+g.random.IntN(3))), g.integer(depth))
	case 5:
		return g.Equals0(g.integer(depth))
	}
	return g.AtMost0(g.integer(depth))
}

func (g generator) formula() *term.Term {
	var clauses []*term.Term
	for range 3 + g.random.IntN(8) {
		var literals []*term.Term
		for range 1 + g.random.IntN(2) {
			literals = append(literals, g.Iff(g.atom(2), g.Bool(g.random.IntN(3) > 0)))
		}
		clauses = append(clauses, g.Or(literals...))
	}
	return g.And(clauses...)
}

func TestEveryMethodGivesTheSameAnswer(t *testing.T) {
	answers := map[bool]int{}
	for seed := range uint64(400) {
		var first bool
		for narrow := range 5 {
			s := newSolver(narrow)
			g := generator{s, rand.New(rand.NewPCG(seed, 1)), variables(s, expr.Set, 3), variables(s, expr.Element, 3), variables(s, expr.Int, 2)}
			if narrow == 1 && seed%8 != 0 {
				continue // unknown regions alone are slow
			}
			got := decide(t, s, g.formula())
			if narrow == 0 {
				first = got
			}
			if got != first || t.Failed() {
				t.Fatalf("seed %d: satisfiable is %v with Narrow %d, and %v without", seed, got, narrow, first)
			}
		}
		answers[first]++
	}
	if min(answers[true], answers[false]) < 50 {
		t.Errorf("the answers are lopsided: %v", answers)
	}
}

// Taking e out of |~e| asks for the size of the universe, which the conditional set then shares a group with.
func TestSetThatPurifyingMakesCounted(t *testing.T) {
	for size, want := range []bool{false, true, true, false} {
		s := newSolver(0)
		a, b, e, p := s.Var("a", expr.Set), s.Var("b", expr.Set), s.Var("e", expr.Element), s.Var("p", expr.Bool)
		f := s.And(
			s.Equal(s.Card(s.Not(s.Single(e))), s.Int(1)),
			s.Equal(s.Add(s.Card(s.Not(s.Single(e))), s.Card(s.Single(e))), s.Int(int64(size))),
			s.Not(s.IsEmpty(s.Inter(a, s.Ite(p, s.Universe, b)))))
		if got := decide(t, s, f); got != want {
			t.Errorf("in a universe of %d: satisfiable is %v", size, got)
		}
	}
}
