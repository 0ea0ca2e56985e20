package qf

import (
	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/term"
)

// leastValues defines each integer that only asserted inequalities mention, and
// only one of them bounds from below, as that bound: any model stays one when the
// integer is lowered to it. A long chain a < b < … would fill the simplex's tableau.
func (s *simplifier) leastValues(conjuncts []*term.Term, define func(v, value *term.Term)) {
	var vars, others []*term.Term
	lowerBounds := map[*term.Term][]*term.Term{}
	for _, c := range conjuncts {
		atom, positive := literal(c)
		if atom.Op != term.AtMost0 {
			others = append(others, c)
			continue
		}
		sum := atom.Args[0]
		if !positive {
			sum = s.Sub(s.Int(1), sum)
		}
		_, monomials := sum.Linear()
		for _, m := range monomials {
			switch {
			case m.Term.Op != term.Var:
				others = append(others, m.Term)
			case m.Coef.Sign() > 0:
			case !m.Coef.IsUnit() || len(monomials) > 2: // longer bounds would add up along a chain
				others = append(others, m.Term)
			default:
				vars, lowerBounds[m.Term] = append(vars, m.Term), append(lowerBounds[m.Term], sum)
			}
		}
	}
	if len(vars) < s.chainLength {
		return
	}
	term.Walk(func(t *term.Term) bool {
		if s.Budget.Tick(1 + len(t.Args)); t.Op == term.Var && t.Sort == expr.Int {
			delete(lowerBounds, t)
		}
		return true
	}, others...)
	for _, v := range vars {
		if bounds := lowerBounds[v]; len(bounds) == 1 {
			s.Budget.Note("integer at its least value")
			define(v, s.Add(bounds[0], v))
		}
	}
}
