package qf

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/congruence"
	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/sat"
	"github.com/setverify/setverify/decide/internal/simplex"
	"github.com/setverify/setverify/decide/internal/term"
	"github.com/setverify/setverify/decide/internal/venn"
)

// The diagrams count all members, named by an element or not. So all that an
// element adds is a lower bound: there are at least as many members as distinct
// elements in each term and on each edge. Most are never needed, and are added
// only once a solution breaks them.

// Up to this many pairs of an element and an asserted empty set are instantiated
// at the start, and as many more for each round of lemmas that goes by.
const eagerInstances = 30_000

// member is a member of the universe that some elements refer to.
type member struct {
	venn.Region
	elements []*term.Term
}

func (s *search) members(classes []congruence.Class) []member {
	members := make([]member, len(classes))
	for i, class := range classes {
		m := &members[i]
		m.Size = num.One
		for _, e := range class.Elements {
			m.elements = append(m.elements, s.named[e])
		}
		slices.Sort(class.Sets)
		for _, id := range class.Sets {
			m.Sets = append(m.Sets, s.sets[id])
		}
	}
	return members
}

// instantiateEagerly saves the rounds that finding these lemmas one by one would take.
func (s *search) instantiateEagerly(round int) {
	if s.instantiated || s.Narrow > 0 {
		return
	}
	var empty []*term.Term
	for _, g := range s.allGroups() {
		empty = append(empty, g.empty...)
	}
	for _, c := range s.claims {
		if s.sat.IsFact(c.lit) {
			empty = append(empty, c.set)
		}
	}
	elements := s.elementsInSets()
	if s.instantiated = len(empty)*len(elements) <= (1+round)*eagerInstances; !s.instantiated {
		return
	}
	for _, e := range elements {
		for _, set := range empty {
			s.require(s.Not(s.Member(e, set)))
		}
	}
}

func (s *search) allGroups() []*group {
	if s.wide == nil {
		return s.groups
	}
	return append(slices.Clip(s.groups), &s.wide.group)
}

// missedMembers returns lemmas that the solution at hand breaks, the cheapest kind first.
func (s *search) missedMembers(members []member) []lemma {
	if len(members) == 0 {
		return nil
	}
	if lemmas := s.brokenClaims(members); lemmas != nil {
		return lemmas
	}
	return s.missedCounts(s.allGroups(), members)
}

func (s *search) brokenClaims(members []member) (lemmas []lemma) {
	for _, m := range members {
		e, known := m.elements[0], map[*term.Term]bool{}
		for _, c := range s.claims {
			if s.sat.Holds(c.lit) && s.contains(c.set, m, known) {
				s.Budget.Note("instance of an inclusion")
				lemmas = append(lemmas, lemma{c.lit, s.Not(s.Member(e, c.set))})
			}
		}
	}
	return lemmas
}

// contains reports whether m is in a set that has been prepared.
func (s *search) contains(set *term.Term, m member, known map[*term.Term]bool) bool {
	in, seen := known[set]
	if seen {
		return in
	}
	s.Budget.Tick(3)
	switch set.Op {
	case term.Var:
		return m.Has(set)
	case term.Single:
		return s.refersTo(set.Args[0], m)
	case term.Not:
		return !s.contains(set.Args[0], m, known)
	case term.True, term.And:
		in = !slices.ContainsFunc(set.Args, func(a *term.Term) bool { return !s.contains(a, m, known) })
	case term.Ite:
		in = s.contains(s.branch(set), m, known)
	}
	known[set] = in
	return in
}

func (s *search) refersTo(e *term.Term, m member) bool {
	for e.Op == term.Ite {
		e = s.branch(e)
	}
	return slices.Contains(m.elements, e)
}

func (s *search) branch(conditional *term.Term) *term.Term {
	if s.sat.Holds(s.encoded[conditional.Args[0]].lit) {
		return conditional.Args[1]
	}
	return conditional.Args[2]
}

// prepare gives literals to the conditions in a set or element, so that contains can read them.
func (s *search) prepare(t *term.Term) {
	if s.prepared[t] || t.Sort == expr.Set && t.Has&term.Varies == 0 {
		return
	}
	s.prepared[t] = true
	for _, a := range t.Args {
		if a.Sort == expr.Bool {
			// An atom that no clause needs may disagree with the final values, so give it a gate.
			s.sat.And(s.literal(a, both))
		} else {
			s.prepare(a)
		}
	}
}

func (s *search) missedCounts(groups []*group, members []member) (lemmas []lemma) {
	for _, g := range groups {
		lemmas = append(lemmas, s.missedInTerms(g, members)...)
	}
	if lemmas != nil {
		return lemmas
	}
	for _, g := range groups {
		if g.diagram != nil {
			lemmas = append(lemmas, s.missedOnEdges(g, members)...)
		}
	}
	return lemmas
}

// inside returns the members that g's diagram must have room for.
func (s *search) inside(g *group, members []member) []member {
	if s.universal {
		return members
	}
	return slices.DeleteFunc(slices.Clone(members), func(m member) bool {
		s.Budget.Tick(1 + len(m.Sets))
		return !slices.ContainsFunc(m.Sets, venn.Region{Sets: g.circuit.Sets}.Has)
	})
}

// inTerms returns an element for each member of each of g's measured, then empty, terms.
func (s *search) inTerms(g *group, members []member) [][]*term.Term {
	in := make([][]*term.Term, len(g.measured)+len(g.empty))
	for _, m := range s.inside(g, members) {
		for _, i := range g.circuit.Containing(m.Region) {
			in[i] = append(in[i], m.elements[0])
		}
	}
	return in
}

func (s *search) missedInTerms(g *group, members []member) (lemmas []lemma) {
	terms := slices.Concat(g.measured, g.empty)
	for i, elements := range s.inTerms(g, members) {
		set := terms[i]
		switch size := s.value(s.sizes[set]); {
		case size.Cmp(num.Of(int64(len(elements)))) >= 0:
		case size.IsZero():
			s.Budget.Note("member of a counted set")
			for _, e := range elements {
				lemmas = append(lemmas, lemma{s.arithmetic.AtMost(s.sizes[set], num.Int{}), s.Not(s.Member(e, set))})
			}
		default:
			s.Budget.Note("members of a term")
			size := s.Card(set)
			count := s.count(size, elements, func(e *term.Term) *term.Term { return s.Contains(set, e) })
			lemmas = append(lemmas, lemma{sat.True, s.LessEq(count, size)})
		}
	}
	return lemmas
}

// onEdges returns an element for each member that takes each edge of g's diagram.
func (s *search) onEdges(g *group, members []member) [][]*term.Term {
	on := make([][]*term.Term, len(g.flows))
	for _, m := range s.inside(g, members) {
		s.Budget.Tick(len(g.flows))
		for _, edge := range g.diagram.Path(m.Region) {
			on[edge] = append(on[edge], m.elements[0])
		}
	}
	return on
}

func (s *search) missedOnEdges(g *group, members []member) (lemmas []lemma) {
	for edge, elements := range s.onEdges(g, members) {
		flow := simplex.Of(g.flows[edge])
		if s.value(flow).Cmp(num.Of(int64(len(elements)))) >= 0 {
			continue
		}
		s.Budget.Note("members on an edge")
		if g.flowTerms[edge] == nil {
			g.flowTerms[edge] = s.Var("flow", expr.Int)
			s.integers[g.flowTerms[edge]] = flow
		}
		count := s.count(g.flowTerms[edge], elements, func(e *term.Term) *term.Term { return g.diagram.Takes(s.Table, e, edge) })
		lemmas = append(lemmas, lemma{sat.True, s.LessEq(count, g.flowTerms[edge])})
	}
	return lemmas
}

// count returns how many distinct members with the property some elements refer
// to. A size's first lemma counts the given elements; if that was not enough, its
// next counts every element that is in any set.
func (s *search) count(size *term.Term, elements []*term.Term, property func(*term.Term) *term.Term) *term.Term {
	if earlier := s.counted[size]; earlier != nil {
		elements = slices.Concat(earlier, elements, s.elementsInSets())
	}
	slices.SortFunc(elements, term.ByID)
	elements = slices.Compact(elements)
	s.counted[size] = elements
	ones := s.firsts(elements)
	for i, e := range elements {
		ones[i] = s.Indicator(s.And(ones[i], property(e)))
	}
	return s.Add(ones...)
}

// firsts returns for each element the formula that it refers to a member that no earlier one does.
func (s *search) firsts(elements []*term.Term) []*term.Term {
	firsts := make([]*term.Term, len(elements))
	for i, e := range elements {
		var conditions []*term.Term
		for _, earlier := range append([]*term.Term{s.Null}, elements[:i]...) {
			same := s.Same(e, earlier)
			if known, seen := s.encoded[same]; !seen || !s.sat.IsFact(known.lit.Not()) {
				conditions = append(conditions, s.Not(same))
			}
		}
		firsts[i] = s.And(conditions...)
	}
	return firsts
}

func (s *search) elementsInSets() []*term.Term {
	return slices.DeleteFunc(slices.Clone(s.named), func(e *term.Term) bool { return !s.elements.HasMembership(s.elementOf[e]) })
}
