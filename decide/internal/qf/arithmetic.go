package qf

import (
	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/simplex"
	"github.com/setverify/setverify/decide/internal/term"
)

// linear returns an integer term as a sum of the arithmetic solver's variables and a constant.
func (s *search) linear(t *term.Term) (simplex.Sum, num.Int) {
	k, monomials := t.Linear()
	entries := make([]simplex.Entry, 0, len(monomials))
	for _, m := range monomials {
		sum := s.integer(m.Term)
		s.Budget.Tick(1 + len(sum))
		for _, e := range sum {
			entries = append(entries, simplex.Entry{Var: e.Var, Coef: e.Coef.Mul(m.Coef)})
		}
	}
	return simplex.NewSum(entries...), k
}

// integer returns the sum that stands for an atom of a linear term.
func (s *search) integer(t *term.Term) simplex.Sum {
	if t.Op == term.Card {
		size, counted := s.sizes[t.Args[0]]
		if !counted {
			panic("qf: a size has no diagram")
		}
		return size
	}
	v, known := s.integers[t]
	if known {
		return v
	}
	switch {
	case t.Op == term.Var:
		v = simplex.Of(s.arithmetic.NewVar())
		s.variables = append(s.variables, t)
	case t.Op == term.Div:
		dividend, k := s.linear(t.Args[0])
		v = simplex.Of(s.arithmetic.NewVar())
		remainder := simplex.Combine(nil, num.One, dividend, t.K.Neg(), v)
		s.sat.Add(s.arithmetic.AtLeast(remainder, k.Neg()))
		s.sat.Add(s.arithmetic.AtMost(remainder, t.K.Sub(num.One).Sub(k)))
	case t.IsIndicator():
		v = simplex.Of(s.arithmetic.NewIndicator(s.literal(t.Args[0], both)))
	case t.Op == term.Ite:
		condition := s.literal(t.Args[0], both)
		then, thenK := s.linear(t.Args[1])
		otherwise, otherwiseK := s.linear(t.Args[2])
		v = simplex.Of(s.arithmetic.NewVar())
		s.arithmetic.RequireEqual(condition, v.Minus(then), thenK)
		s.arithmetic.RequireEqual(condition.Not(), v.Minus(otherwise), otherwiseK)
	default:
		panic("qf: a field or function is left in the formula")
	}
	s.integers[t] = v
	return v
}

// value returns the value of sum in the solution at hand.
func (s *search) value(sum simplex.Sum) (total num.Int) {
	for _, e := range sum {
		if s.wideValues != nil {
			total = total.Add(e.Coef.Mul(s.wideValues[e.Var]))
		} else {
			total = total.Add(e.Coef.Mul(s.arithmetic.Value(e.Var)))
		}
	}
	return total
}
