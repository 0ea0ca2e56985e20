// Package congruence is the theory of elements: equality is transitive, and
// equal elements are in the same sets. An element is thus a row of Booleans, and
// no dimension of a Venn diagram.
//
// During the search these laws are applied to every triangle of atoms that
// exist, as clauses would be that were never stored. A complete assignment may
// still break them along a longer path; Classes then adds the equalities that
// cut the path into triangles, and the search goes on.
package congruence

import (
	"github.com/setverify/setverify/decide/internal/limit"
	"github.com/setverify/setverify/decide/internal/sat"
)

// Element is an element's number. Null is one of them.
type Element int

// Null is the element that is in no set.
const Null Element = 0

// property is either being equal to an element, or (below zero) being in a set.
type property int

type link struct {
	property property
	lit      sat.Lit
}

type element struct {
	equals []link
	joined []link // the equalities that have been asserted
	sets   []link
	atoms  map[property]sat.Lit
}

type atom struct {
	subject  Element
	property property
}

// join records that an equality was asserted at a decision level.
type join struct {
	ends  [2]Element
	level int
}

// Solver is the theory.
type Solver struct {
	budget   *limit.Budget
	sat      *sat.Solver
	elements []element
	atoms    map[int]atom // by SAT variable
	joins    []join
}

// New attaches the theory to s.
func New(s *sat.Solver, budget *limit.Budget) *Solver {
	c := &Solver{budget: budget, sat: s, atoms: map[int]atom{}}
	c.elements = []element{{atoms: map[property]sat.Lit{}}}
	s.Attach(c)
	return c
}

// NewElement returns an element, which may be null.
func (s *Solver) NewElement() Element {
	e := Element(len(s.elements))
	s.elements = append(s.elements, element{atoms: map[property]sat.Lit{}})
	s.Equal(e, Null)
	return e
}

// Equal returns the literal for a = b.
func (s *Solver) Equal(a, b Element) sat.Lit {
	if a == b {
		return sat.True
	}
	l, known := s.elements[a].atoms[property(b)]
	if !known {
		l = s.newAtom(a, property(b))
		s.elements[b].atoms[property(a)] = l
		s.elements[a].equals = append(s.elements[a].equals, link{property(b), l})
		s.elements[b].equals = append(s.elements[b].equals, link{property(a), l})
	}
	return l
}

// Member returns the literal for e being in the set with the given number, which is not negative.
func (s *Solver) Member(e Element, set int) sat.Lit {
	p := ^property(set)
	l, known := s.elements[e].atoms[p]
	if !known {
		l = s.newAtom(e, p)
		s.elements[e].sets = append(s.elements[e].sets, link{p, l})
		s.sat.Add(l.Not(), s.Equal(e, Null).Not())
	}
	return l
}

// HasMembership reports whether any literal says that e is in a set.
func (s *Solver) HasMembership(e Element) bool { return len(s.elements[e].sets) > 0 }

func (s *Solver) newAtom(e Element, p property) sat.Lit {
	s.budget.Tick(8)
	l := s.sat.NewVar(s)
	s.elements[e].atoms[p] = l
	s.atoms[l.Var()] = atom{e, p}
	return l
}

// Assert completes the triangles that l is a side of.
func (s *Solver) Assert(l sat.Lit) []sat.Lit {
	a := s.atoms[l.Var()]
	if a.property < 0 {
		return s.spread(a.subject, a.property, l)
	}
	other := Element(a.property)
	if a.subject != Null && other != Null && l.IsPositive() {
		if conflict := s.share(s.elements[a.subject].sets, other, l); conflict != nil {
			return conflict
		}
	}
	if !l.IsPositive() {
		if conflict := s.separate(a.subject, other, l); conflict != nil {
			return conflict
		}
		return s.separate(other, a.subject, l)
	}
	e := a.subject
	s.joins = append(s.joins, join{[2]Element{e, other}, s.sat.Level()})
	s.elements[e].joined = append(s.elements[e].joined, link{property(other), l})
	s.elements[other].joined = append(s.elements[other].joined, link{property(e), l})
	// A triangle's third corner is a neighbour of both, so the shorter list will do.
	if len(s.elements[other].equals) < len(s.elements[e].equals) {
		e, other = other, e
	}
	return s.share(s.elements[e].equals, other, l)
}

// separate keeps other from the elements that e equals, since differ says that it is not e.
func (s *Solver) separate(e, other Element, differ sat.Lit) []sat.Lit {
	s.budget.Tick(1 + len(s.elements[e].joined))
	for _, same := range s.elements[e].joined {
		if third, known := s.elements[other].atoms[same.property]; known {
			if conflict := s.sat.Imply(third.Not(), same.lit, differ); conflict != nil {
				return conflict
			}
		}
	}
	return nil
}

// share passes properties between two elements that same says are equal.
func (s *Solver) share(properties []link, other Element, same sat.Lit) []sat.Lit {
	s.budget.Tick(len(properties))
	for _, mine := range properties {
		if theirs, known := s.elements[other].atoms[mine.property]; known {
			if conflict := s.triangle(same, mine.lit, theirs); conflict != nil {
				return conflict
			}
		}
	}
	return nil
}

// spread compares e's newly assigned membership with that of the elements that it may equal.
func (s *Solver) spread(e Element, set property, l sat.Lit) []sat.Lit {
	s.budget.Tick(1 + len(s.elements[e].equals)/2)
	for _, same := range s.elements[e].equals {
		if s.sat.Holds(same.lit.Not()) {
			continue
		}
		if theirs, known := s.elements[same.property].atoms[set]; known {
			if conflict := s.triangle(same.lit, l, theirs.If(l.IsPositive())); conflict != nil {
				return conflict
			}
		}
	}
	return nil
}

// triangle propagates same ⇒ (p ⟺ q).
func (s *Solver) triangle(same, p, q sat.Lit) []sat.Lit {
	if !s.sat.Holds(p) && !s.sat.Holds(p.Not()) {
		p, q = q, p
	}
	if s.sat.Holds(p.Not()) {
		p, q = p.Not(), q.Not()
	}
	switch {
	case !s.sat.Holds(p):
		return nil
	case s.sat.Holds(same):
		return s.sat.Imply(q, same, p)
	case s.sat.Holds(q.Not()):
		return s.sat.Imply(same.Not(), p, q.Not())
	}
	return nil
}

// Check has nothing to add: see Classes.
func (s *Solver) Check(bool) []sat.Lit { return nil }

// Backtrack forgets the equalities asserted above level.
func (s *Solver) Backtrack(level int) {
	for len(s.joins) > 0 && s.joins[len(s.joins)-1].level > level {
		for _, e := range s.joins[len(s.joins)-1].ends {
			joined := &s.elements[e].joined
			*joined = (*joined)[:len(*joined)-1]
		}
		s.joins = s.joins[:len(s.joins)-1]
	}
}

// Prefer leaves the choice to the SAT solver.
func (s *Solver) Prefer(saved sat.Lit) sat.Lit { return saved }
