// Package qf decides quantifier-free BAPA. A formula goes through these steps:
//
//  1. infinite.go: infinite sets become finite ones with a marked member.
//  2. branches.go, simplify.go: asserted equations are substituted and asserted facts used.
//  3. purify.go: elements and conditionals leave the sets that are measured, so
//     that |S ∪ e| is |S| plus one bit.
//  4. groups.go: sets that never meet in a term are kept apart. A group whose
//     sizes nobody asks for needs no arithmetic: each non-empty term gets a witness.
//     The others get a diagram (package venn) or, if that is too wide, small ones
//     that may allow too much (wide.go).
//  5. encode.go: the formula becomes clauses over the theories lia and congruence.
//  6. named.go, wide.go: each solution of the clauses is checked for what they leave
//     out, and either becomes a model (model.go) or yields lemmas that exclude it.
package qf

import (
	"github.com/setverify/setverify/decide/internal/model"
	"github.com/setverify/setverify/decide/internal/term"
)

// Solver holds what all the queries of one question share.
type Solver struct {
	*term.Table
	Universes model.Universe
	// Narrow, if positive, shrinks the limits at which one method gives way to
	// the next, so that tests reach every method with small formulas. From 1 to 3
	// no diagram fits, and package sparse has one to three of its methods; at 4
	// the Omega test does all integer reasoning.
	Narrow int
}

// Solve returns a model of f, which has no quantifier, field or function, or
// nil if there is none. It is complete, and ends early only through the budget.
func (s *Solver) Solve(f *term.Term) *term.Model {
	if s.Universes != model.Finite {
		return s.solveInfinite(f)
	}
	return s.solveFinite(f)
}

// many returns the length from which a chain or a disjunction gets a method of its own.
func (s *Solver) many() int {
	if s.Narrow%2 == 1 {
		return 1
	}
	return 16
}

func (s *Solver) solveFinite(f *term.Term) *term.Model {
	simple := simplifier{Table: s.Table, chainLength: s.many()}
	f = simple.simplify(f, true)
	// Rewriting can join a set to a group that is counted, and then its uses must be pure too.
	for pure := s.purify(f); pure != f; pure = s.purify(f) {
		f = simple.simplify(pure, false)
	}
	var m *term.Model
	switch f {
	case s.False:
		return nil
	case s.True:
		m = &term.Model{Values: map[*term.Term]model.Value{}}
	default:
		if m = s.newSearch(f).run(); m == nil {
			return nil
		}
	}
	simple.complete(m)
	return m
}
