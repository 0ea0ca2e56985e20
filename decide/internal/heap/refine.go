package heap

import (
	"maps"
	"slices"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/term"
)

// progress is the outcome of checking the quantifiers in a model, from best to worst.
type progress uint8

const (
	satisfied progress = iota
	refined            // with instances at original objects, of which there are finitely many
	extended           // with instances at newer objects
	stuck
)

// violation is a choice of blocks, or noBlock for null, at which a universal fails.
type violation struct {
	quantifier *quantifier
	blocks     []int
}

// checkQuantifiers adds instances that exclude m unless its fields satisfy the
// universals, or can be made to by changing them at objects that no term names.
func (s *search) checkQuantifiers(m *term.Model, value func(*term.Term) modelValue) progress {
	var universals []*quantifier
	for _, q := range s.quantifiers {
		if q.needed&negative != 0 && !value(q.holds).Bool {
			universals = append(universals, q)
		}
	}
	if len(universals) == 0 {
		return satisfied
	}
	c := newCandidate(s, m, universals)
	violations := c.violations(universals, instancesPerRound)
	if len(violations) == 0 {
		return satisfied
	}
	names := map[int]int{} // the position of the oldest object in each block
	for i, object := range slices.Backward(s.objects) {
		if blocks := value(object).Blocks; len(blocks) > 0 {
			names[blocks[0]] = i
		}
	}
	named := func(b int) bool { _, ok := names[b]; return ok || b == noBlock }
	var ready, anonymous []violation
	for _, v := range violations {
		if slices.ContainsFunc(v.blocks, func(b int) bool { return !named(b) }) {
			anonymous = append(anonymous, v)
		} else {
			ready = append(ready, v)
		}
	}
	original := func(b int) bool { return b == noBlock || names[b] < s.original }
	if s.instantiateAt(ready, names, original) {
		s.Budget.Note("heap: instance from a model")
		return refined
	}
	if len(ready) == 0 && s.imitate(c, m, universals, names) {
		s.Budget.Note("heap: anonymous objects imitate named ones")
		return satisfied
	}
	if s.instantiateAt(ready, names, named) {
		s.Budget.Note("heap: instance at a new object")
		return extended
	}
	// One witness for each quantifier is enough for a round: the next model may not need more.
	anonymous = slices.CompactFunc(anonymous, func(a, b violation) bool { return a.quantifier == b.quantifier })
	for _, v := range anonymous {
		for _, b := range v.blocks {
			if !named(b) {
				s.Budget.Note("heap: witness for an anonymous region")
				s.nameMember(c, b, v.quantifier)
				names[b] = len(s.objects) - 1
			}
		}
	}
	if s.instantiateAt(anonymous, names, named) {
		return extended
	}
	return stuck
}

// instantiateAt excludes the violations whose blocks are all allowed, and reports whether any was new.
func (s *search) instantiateAt(violations []violation, names map[int]int, allowed func(block int) bool) (added bool) {
	for _, v := range violations {
		if slices.ContainsFunc(v.blocks, func(b int) bool { return !allowed(b) }) {
			continue
		}
		objects := make([]*term.Term, len(v.blocks))
		for i, b := range v.blocks {
			if objects[i] = s.Null; b != noBlock {
				objects[i] = s.objects[names[b]]
			}
		}
		added = s.instantiate(v.quantifier, objects) || added
	}
	return added
}

// nameMember adds an object that, if there is one, is nameless so far and lies
// in the same sets of q as the block. Such a choice can be made in every model.
func (s *search) nameMember(c *candidate, block int, q *quantifier) {
	var region []*term.Term
	for _, set := range s.groundSets(q) {
		if c.contains(set, block) {
			region = append(region, set)
		} else {
			region = append(region, s.Not(set))
		}
	}
	for _, object := range s.objects {
		region = append(region, s.Not(s.Single(object)))
	}
	nameless, witness := s.Inter(region...), s.Var("object", expr.Element)
	s.assert(s.Or(s.IsEmpty(nameless), s.Member(witness, nameless)))
	s.addObject(witness)
}

// groundSets returns the set variables and ground applications to sets in the quantifiers.
func (s *search) groundSets(quantifiers ...*quantifier) []*term.Term {
	var sets []*term.Term
	for _, q := range quantifiers {
		for _, v := range term.FreeVars(q.formula) {
			if v.Sort == expr.Set {
				sets = append(sets, v)
			}
		}
		term.Walk(func(t *term.Term) bool {
			if t.Sort == expr.Set && (t.Op == term.Read || t.Op == term.Apply) && s.ground(t) {
				sets = append(sets, t)
			}
			return hasHeap(t)
		}, q.formula)
	}
	slices.SortFunc(sets, term.ByID)
	return slices.Compact(sets)
}

// imitate gives each nameless block the fields of the newest object that lies in
// the same sets, and keeps them in m if the universals then hold. This is how a
// heap of a million objects that all have a non-null field is found.
func (s *search) imitate(c *candidate, m *term.Model, universals []*quantifier, names map[int]int) bool {
	sets := s.groundSets(universals...)
	kinds := make([]string, len(m.Blocks))
	examples := map[string]int{}
	for b := range m.Blocks {
		kind := make([]modelValue, len(sets))
		for i, set := range sets {
			kind[i].Bool = c.contains(set, b)
		}
		kinds[b] = key(kind...)
		if position, named := names[b]; named {
			if other, seen := examples[kinds[b]]; !seen || names[other] < position {
				examples[kinds[b]] = b
			}
		}
	}
	changed := &term.Model{Blocks: m.Blocks, Values: maps.Clone(m.Values), Functions: m.Functions}
	for _, f := range s.functions {
		if !f.symbol.Sort.IsField() {
			continue
		}
		field := maps.Clone(m.Values[f.symbol].Field)
		for b := range m.Blocks {
			_, named := names[b]
			example, found := examples[kinds[b]]
			if value, set := field[example]; !named && found && set {
				field[b] = value
			}
		}
		changed.Values[f.symbol] = modelValue{Field: field}
	}
	if len(newCandidate(s, changed, universals).violations(universals, 1)) > 0 {
		return false
	}
	m.Values = changed.Values
	return true
}
