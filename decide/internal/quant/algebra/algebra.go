// Package algebra keeps Boolean combinations of sets as reduced ordered binary
// decision diagrams, so that two combinations that are equal whatever their
// atoms stand for are the same Set. An atom is any set term other than a
// constant, a complement or an intersection.
package algebra

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/term"
)

// Set is a node of an Algebra.
type Set int32

// The constant sets.
const (
	Empty Set = iota
	All
)

// node is outside where its atom is absent and inside where it is present.
// Newer atoms have higher levels and lie nearer the root; constants have level 0.
type node struct {
	level           int32
	outside, inside Set
}

// Algebra may still be used after the budget has interrupted it.
type Algebra struct {
	tb      *term.Table
	atoms   []*term.Term // by level
	nodes   []node
	unique  map[node]Set
	choices map[[3]Set]Set
	sets    map[*term.Term]Set
	terms   map[Set]*term.Term
}

// New returns an algebra over the set terms of tb.
func New(tb *term.Table) *Algebra {
	return &Algebra{
		tb:      tb,
		atoms:   []*term.Term{nil},
		nodes:   []node{{0, Empty, Empty}, {0, All, All}},
		unique:  map[node]Set{},
		choices: map[[3]Set]Set{},
		sets:    map[*term.Term]Set{tb.Empty: Empty, tb.Universe: All},
		terms:   map[Set]*term.Term{Empty: tb.Empty, All: tb.Universe},
	}
}

// Of returns the set that t denotes.
func (a *Algebra) Of(t *term.Term) Set {
	s, known := a.sets[t]
	if known {
		return s
	}
	switch t.Op {
	case term.Not:
		s = a.Not(a.Of(t.Args[0]))
	case term.And:
		s = All
		for _, operand := range t.Args {
			s = a.Inter(s, a.Of(operand))
		}
	default:
		a.atoms = append(a.atoms, t)
		s = a.make(node{int32(len(a.atoms) - 1), Empty, All})
	}
	a.sets[t] = s
	return s
}

// Term returns a term for s that mentions only the atoms on which s depends.
func (a *Algebra) Term(s Set) *term.Term {
	t := a.terms[s]
	if t != nil {
		return t
	}
	tb, n := a.tb, a.nodes[s]
	atom, outside, inside := a.atoms[n.level], a.Term(n.outside), a.Term(n.inside)
	switch {
	case n.inside == All:
		t = tb.Union(atom, outside)
	case n.outside == All:
		t = tb.Union(tb.Not(atom), inside)
	default:
		t = tb.Union(tb.Inter(atom, inside), tb.Inter(tb.Not(atom), outside))
	}
	a.terms[s], a.sets[t] = t, s
	return t
}

func (a *Algebra) make(n node) Set {
	if n.outside == n.inside {
		return n.inside
	}
	s, known := a.unique[n]
	if !known {
		s = Set(len(a.nodes))
		a.nodes = append(a.nodes, n)
		a.unique[n] = s
	}
	return s
}

// branches splits s on a level that is not below its own.
func (a *Algebra) branches(s Set, level int32) (outside, inside Set) {
	if n := a.nodes[s]; n.level == level {
		return n.outside, n.inside
	}
	return s, s
}

// Choose returns the set that agrees with inside on c and with outside elsewhere.
func (a *Algebra) Choose(c, inside, outside Set) Set {
	switch {
	case c == All || inside == outside:
		return inside
	case c == Empty:
		return outside
	case inside == All && outside == Empty:
		return c
	}
	key := [3]Set{c, inside, outside}
	s, known := a.choices[key]
	if !known {
		a.tb.Budget.Tick(6)
		level := max(a.nodes[c].level, a.nodes[inside].level, a.nodes[outside].level)
		c0, c1 := a.branches(c, level)
		i0, i1 := a.branches(inside, level)
		o0, o1 := a.branches(outside, level)
		s = a.make(node{level, a.Choose(c0, i0, o0), a.Choose(c1, i1, o1)})
		a.choices[key] = s
	}
	return s
}

// Not returns the complement of s.
func (a *Algebra) Not(s Set) Set { return a.Choose(s, Empty, All) }

// Inter returns s ∩ t.
func (a *Algebra) Inter(s, t Set) Set { return a.Choose(s, t, Empty) }

// Union returns s ∪ t.
func (a *Algebra) Union(s, t Set) Set { return a.Choose(s, All, t) }

// Minus returns s \ t.
func (a *Algebra) Minus(s, t Set) Set { return a.Choose(t, Empty, s) }

// Differ returns the symmetric difference of s and t.
func (a *Algebra) Differ(s, t Set) Set { return a.Choose(s, a.Not(t), t) }

// Split returns s with ∅ in place of the atom, and with the universe.
func (a *Algebra) Split(s Set, atom *term.Term) (outside, inside Set) {
	level := a.nodes[a.Of(atom)].level
	done := map[Set][2]Set{}
	var split func(Set) (Set, Set)
	split = func(s Set) (Set, Set) {
		n := a.nodes[s]
		if n.level <= level {
			return a.branches(s, level)
		}
		halves, known := done[s]
		if !known {
			a.tb.Budget.Tick(6)
			o0, o1 := split(n.outside)
			i0, i1 := split(n.inside)
			halves = [2]Set{a.make(node{n.level, o0, i0}), a.make(node{n.level, o1, i1})}
			done[s] = halves
		}
		return halves[0], halves[1]
	}
	return split(s)
}

// Atoms returns the atoms on which any of the sets depends, in order of ID.
func (a *Algebra) Atoms(sets ...Set) []*term.Term {
	var atoms []*term.Term
	seen := map[Set]bool{Empty: true, All: true}
	for pending := slices.Clone(sets); len(pending) > 0; {
		s := pending[len(pending)-1]
		if pending = pending[:len(pending)-1]; !seen[s] {
			a.tb.Budget.Tick(3)
			seen[s] = true
			n := a.nodes[s]
			atoms, pending = append(atoms, a.atoms[n.level]), append(pending, n.outside, n.inside)
		}
	}
	slices.SortFunc(atoms, term.ByID)
	return slices.Compact(atoms)
}

// Cover returns intersections of atoms and their complements whose union lies
// between least and most, and from which no factor or intersection can be
// dropped. It is the algorithm of Minato and Morreale.
func (a *Algebra) Cover(least, most Set) (products [][]*term.Term) {
	var cover func(least, most Set, factors []*term.Term) Set
	cover = func(least, most Set, factors []*term.Term) Set {
		a.tb.Budget.Tick(4 + len(factors))
		switch {
		case least == Empty:
			return Empty
		case most == All:
			products = append(products, slices.SortedFunc(slices.Values(factors), term.ByID))
			return All
		}
		level := max(a.nodes[least].level, a.nodes[most].level)
		l0, l1 := a.branches(least, level)
		m0, m1 := a.branches(most, level)
		inside := cover(a.Minus(l1, m0), m1, append(factors, a.atoms[level]))
		outside := cover(a.Minus(l0, m1), m0, append(factors, a.tb.Not(a.atoms[level])))
		both := cover(a.Union(a.Minus(l0, outside), a.Minus(l1, inside)), a.Inter(m0, m1), factors)
		return a.Union(a.make(node{level, outside, inside}), both)
	}
	cover(least, most, nil)
	return products
}
