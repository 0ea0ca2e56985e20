package quant

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/quant/algebra"
	"github.com/setverify/setverify/decide/internal/term"
)

// solveFor returns an equivalent of ∃v.⋀conjuncts that does not bind v, or nil
// if none is evident. It may double the formula only if v is the last variable
// of its quantifier.
func (s *Solver) solveFor(v *term.Term, conjuncts []*term.Term, last bool) *term.Term {
	if len(conjuncts) == 0 {
		return s.True
	}
	if v.Sort == expr.Set {
		return s.solveForSet(v, conjuncts)
	}
	for _, c := range conjuncts {
		if value := s.definition(v, c); value != nil && !quantified(value) && !s.mentions(value, v) {
			s.Budget.Note("quant: variable defined")
			return s.replace(s.And(conjuncts...), v, value)
		}
	}
	if v.Sort != expr.Element {
		return nil
	}
	body := s.And(conjuncts...)
	set := algebra.Extension(s.Table, body, v, func(t *term.Term) bool { return s.mentions(t, v) })
	if set == nil || quantified(set) {
		return nil
	}
	atNull := s.replace(body, v, s.Null)
	if !last && atNull != s.False && atNull != s.True {
		return nil
	}
	s.Budget.Note("quant: element quantifier as inclusion")
	return s.Or(atNull, s.Not(s.IsEmpty(set)))
}

// definition returns a term that the formula forces v to equal, or nil.
func (s *Solver) definition(v, formula *term.Term) *term.Term {
	switch atom, positive := atomOf(formula); {
	case atom == v:
		return s.Bool(positive)
	case atom.Op == term.Iff && slices.Contains(atom.Args, v):
		return s.signed(otherSide(atom, v), positive)
	case formula.Op == term.Same && slices.Contains(atom.Args, v):
		return otherSide(atom, v)
	case formula.Op == term.Equals0:
		if coef, rest := s.isolate(atom.Args[0], v); coef.IsUnit() {
			return s.Scale(coef.Neg(), rest)
		}
	}
	return nil
}

// solveForSet gives x the least value that its inclusions allow, if they allow
// no other or if nothing else is asked of x.
func (s *Solver) solveForSet(x *term.Term, conjuncts []*term.Term) *term.Term {
	var others []*term.Term
	empty := algebra.Empty
	for _, c := range conjuncts {
		if set := s.emptied(c, x); set != nil {
			empty = s.sets.Union(empty, s.sets.Of(set))
		} else {
			others = append(others, c)
		}
	}
	least, excluded := s.sets.Split(empty, x)
	if len(others) > 0 && s.sets.Union(least, excluded) != algebra.All {
		return nil
	}
	s.Budget.Note("quant: set defined")
	consistent := s.IsEmpty(s.sets.Term(s.sets.Inter(least, excluded)))
	return s.And(consistent, s.replace(s.And(others...), x, s.sets.Term(least)))
}

// emptied returns a set that is empty exactly if the formula holds, and that is
// a Boolean combination of x and of sets that do not mention x; or nil.
func (s *Solver) emptied(formula, x *term.Term) *term.Term {
	if quantified(formula) {
		return nil
	}
	set := algebra.Emptied(s.Table, formula)
	if set == nil || slices.ContainsFunc(s.sets.Atoms(s.sets.Of(set)), func(atom *term.Term) bool {
		return atom != x && s.mentions(atom, x)
	}) {
		return nil
	}
	return set
}
