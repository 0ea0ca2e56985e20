package qf

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/term"
)

// Each pass may expose more to do, but the later ones seldom repay their cost.
const simplifyPasses = 4

// simplifier removes variables from a formula and remembers how to get them back.
type simplifier struct {
	*term.Table
	chainLength int                         // fewer inequalities than this are left to the simplex
	passes      []map[*term.Term]*term.Term // each pass's variables, in terms of those that it left
}

// simplify returns a formula whose models become those of f through complete.
// With sets false it leaves set terms as pure as they are.
func (s *simplifier) simplify(f *term.Term, sets bool) *term.Term {
	if sets {
		f = s.joinBranches(s.normalize(f), map[*term.Term]*term.Term{})
	}
	for range simplifyPasses {
		next := s.useFacts(s.substitute(f, sets))
		if next == f {
			break
		}
		f = next
	}
	return f
}

// complete gives the removed variables their values.
func (s *simplifier) complete(m *term.Model) {
	for _, definitions := range slices.Backward(s.passes) {
		ev := s.Evaluator(m)
		for v, definition := range definitions {
			m.Values[v] = ev.Value(definition)
		}
	}
}

// normalize uses that every set is finite here.
func (s *simplifier) normalize(f *term.Term) *term.Term {
	return term.Rewriter(func(t *term.Term, rewrite func(*term.Term) *term.Term) *term.Term {
		if t.Op == term.Finite {
			return s.True
		}
		t = s.Map(t, rewrite)
		if (t.Op == term.AtMost0 || t.Op == term.Equals0) && t.Args[0].Op == term.Card {
			return s.IsEmpty(t.Args[0].Args[0])
		}
		return t
	})(f)
}

// useFacts replaces each conjunct by true wherever it occurs inside another.
func (s *simplifier) useFacts(f *term.Term) *term.Term {
	conjuncts := term.Conjuncts(f)
	facts := make(map[*term.Term]*term.Term, len(conjuncts))
	for _, c := range conjuncts {
		atom, positive := literal(c)
		if facts[atom] == s.Bool(!positive) {
			return s.False
		}
		facts[atom] = s.Bool(positive)
	}
	rewrite := term.Rewriter(func(t *term.Term, rewrite func(*term.Term) *term.Term) *term.Term {
		if value := facts[t]; value != nil {
			return value
		}
		return s.Map(t, rewrite)
	})
	changed := false
	for i, c := range conjuncts {
		atom, positive := literal(c)
		conjuncts[i] = s.Iff(s.Map(atom, rewrite), s.Bool(positive))
		changed = changed || conjuncts[i] != c
	}
	if !changed {
		return f
	}
	s.Budget.Note("facts")
	return s.And(conjuncts...)
}

func setOf(terms []*term.Term) map[*term.Term]bool {
	set := make(map[*term.Term]bool, len(terms))
	for _, t := range terms {
		set[t] = true
	}
	return set
}

func literal(t *term.Term) (atom *term.Term, positive bool) {
	if t.Op == term.Not {
		return t.Args[0], false
	}
	return t, true
}

// substitute replaces the variables that conjuncts define. Those conjuncts stay, and become trivial.
func (s *simplifier) substitute(f *term.Term, sets bool) *term.Term {
	conjuncts := term.Conjuncts(f)
	asserted := setOf(conjuncts)
	definitions := map[*term.Term]*term.Term{}
	var defined []*term.Term
	free := func(v *term.Term) bool { return v.Op == term.Var && definitions[v] == nil }
	for _, c := range conjuncts {
		v, value := s.scalarDefinition(c, free)
		if v == nil && sets {
			v, value = s.setDefinition(c, free, asserted)
		}
		if v == nil && sets {
			v, value = s.setOfOneMember(c, free)
		}
		if v != nil {
			definitions[v], defined = value, append(defined, v)
		}
	}
	if defined == nil {
		s.leastValues(conjuncts, func(v, value *term.Term) { definitions[v], defined = value, append(defined, v) })
	}
	if s.breakCycles(defined, definitions); len(definitions) == 0 {
		return f
	}
	s.Budget.Note("substitution")
	rewrite := term.Rewriter(func(t *term.Term, rewrite func(*term.Term) *term.Term) *term.Term {
		if value := definitions[t]; value != nil {
			return rewrite(value)
		}
		return s.Map(t, rewrite)
	})
	resolved := make(map[*term.Term]*term.Term, len(definitions))
	for _, v := range defined {
		if definitions[v] != nil {
			resolved[v] = rewrite(v)
		}
	}
	s.passes = append(s.passes, resolved)
	return rewrite(f)
}

func (s *simplifier) scalarDefinition(c *term.Term, free func(*term.Term) bool) (v, value *term.Term) {
	atom, positive := literal(c)
	switch {
	case free(atom):
		return atom, s.Bool(positive)
	case atom.Op == term.Iff || atom.Op == term.Same && positive:
		for i := 1; i >= 0; i-- {
			if v, value = atom.Args[i], atom.Args[1-i]; free(v) {
				if !positive {
					value = s.Not(value)
				}
				return v, value
			}
		}
	case atom.Op == term.Equals0 && positive:
		_, monomials := atom.Args[0].Linear()
		for _, m := range slices.Backward(monomials) {
			if free(m.Term) && m.Coef.IsUnit() {
				return m.Term, s.Sub(m.Term, s.Scale(m.Coef, atom.Args[0]))
			}
		}
	}
	return nil, nil
}

// setOfOneMember defines a set of at most one member by a new element.
func (s *simplifier) setOfOneMember(c *term.Term, free func(*term.Term) bool) (v, value *term.Term) {
	if c.Op == term.Equals0 || c.Op == term.AtMost0 {
		k, monomials := c.Args[0].Linear()
		if size := monomials[0].Term; len(monomials) == 1 && k.Is(-1) && size.Op == term.Card && free(size.Args[0]) {
			s.Budget.Note("set of one member")
			return size.Args[0], s.Single(s.Var(size.Args[0].Name, expr.Element))
		}
	}
	return nil, nil
}

func (s *simplifier) setDefinition(c *term.Term, free func(*term.Term) bool, asserted map[*term.Term]bool) (v, value *term.Term) {
	if c.Op != term.IsEmpty {
		return nil, nil
	}
	// Each variable v of the intersection is within the complement of the rest;
	// it is defined if the converse is asserted too.
	const candidates = 3
	parts, tried := term.Conjuncts(c.Args[0]), 0
	for i, part := range slices.Backward(parts) {
		if !free(part) {
			continue
		}
		if tried++; tried > candidates {
			break
		}
		bound := s.Not(s.Inter(slices.Delete(slices.Clone(parts), i, i+1)...))
		if !slices.ContainsFunc(term.Conjuncts(s.Subset(bound, part)), func(c *term.Term) bool { return !asserted[c] }) {
			return part, bound
		}
	}
	return nil, nil
}

// breakCycles drops definitions until no variable depends on itself.
func (s *simplifier) breakCycles(defined []*term.Term, definitions map[*term.Term]*term.Term) {
	finished := map[*term.Term]bool{} // false while it is being visited
	var acyclic func(t *term.Term) bool
	acyclic = func(t *term.Term) bool {
		s.Budget.Tick(2)
		if done, seen := finished[t]; seen {
			return done
		}
		finished[t] = false
		// Terms alone have no cycle, so the nearest definition lies on it.
		if value := definitions[t]; value != nil && !acyclic(value) {
			delete(definitions, t)
		}
		for _, a := range t.Args {
			if !acyclic(a) {
				delete(finished, t)
				return false
			}
		}
		finished[t] = true
		return true
	}
	for _, v := range slices.Backward(defined) {
		acyclic(v)
	}
}
