// Package quant decides formulas with quantifiers, and eliminates quantifiers,
// with a solver for quantifier-free formulas as its oracle.
//
// # Method
//
// A quantifier that the formula asserts is opened: its variables become free.
// Any other is first made as small as possible (scope.go, define.go), which
// often removes it. If it stays, a Boolean proxy takes its place, and what the
// proxy means is learnt only as far as the question needs (search.go). When a
// model relies on q = ∃x.φ being false, the solver is asked for φ with the free
// variables of q held at their values (describe.go). If there is no such x, the
// model was right. If there is, the literals that make φ true (implicant.go)
// are projected onto the free variables. That gives a witness: a conjunction
// that holds in the model and implies q, so the oracle cannot make that mistake
// again. Where φ in turn relies on an inner quantifier being false, the
// projection uses a refutation of it: a formula that excludes all its
// witnesses, and with which its body has no model. Eliminating a quantifier is
// collecting witnesses until nothing is left outside them.
//
// Projection takes one variable at a time and lets the model choose whenever
// the exact result would be a disjunction. A set lies between the bounds that
// inclusions give it, and the room between them is cut only into the parts that
// change the sizes in the literals differently; an integer for each part counts
// what the set takes from it (sets.go). An element needs no counting
// (elements.go). Integers go by equations, congruences and pairs of bounds, as
// in Cooper's method and Pugh's Omega test (integers.go).
//
// # Termination
//
// Every choice that the model makes is among finitely many: a disjunct, a
// branch, a bound, a remainder, whether a part is empty or finite. No value of
// the model enters a result in any other way. So a quantifier-free body has
// finitely many witnesses, and finitely many refutations are built from them.
// By induction on the nesting the same holds for every quantifier. Each round
// of each loop adds a witness that is true in a model in which all earlier ones
// are false, so each loop ends.
package quant

import (
	"github.com/setverify/setverify/decide/internal/qf"
	"github.com/setverify/setverify/decide/internal/quant/algebra"
	"github.com/setverify/setverify/decide/internal/term"
)

// Solver remembers what it has learnt about quantified subformulas between
// queries. It records only finished results, so an interrupted query does no harm.
type Solver struct {
	*qf.Solver

	sets        *algebra.Algebra
	freeVars    map[*term.Term][]*term.Term
	narrowed    map[*term.Term]*term.Term
	quantifiers map[*term.Term]*quantifier // by Exists term and by proxy
	vacancies   []*term.Term               // the IsEmpty terms that the searches in progress assert
}

// New returns a solver that works through ground.
func New(ground *qf.Solver) *Solver { return &Solver{Solver: ground} }

// Solve returns a model of f, which has no field or function, or nil if there is none.
func (s *Solver) Solve(f *term.Term) *term.Model {
	if !quantified(f) {
		return s.Solver.Solve(f)
	}
	s.prepare()
	if found := s.search(s.True, f); found != nil {
		return found.model
	}
	return nil
}

// Eliminate returns an equivalent of f with no quantifier. No field or function
// may occur under a quantifier of f.
func (s *Solver) Eliminate(f *term.Term) *term.Term {
	s.prepare()
	return term.Rewriter(func(t *term.Term, rewrite func(*term.Term) *term.Term) *term.Term {
		switch {
		case !quantified(t):
			return t
		case t.Op != term.Exists:
			return s.Map(t, rewrite)
		case s.narrow(t) != t:
			return rewrite(s.narrow(t))
		}
		q := s.quantifier(t)
		for !q.exact {
			s.explore(q, s.Not(q.known))
		}
		return q.known
	})(f)
}

// prepare is put off until there is a quantifier, since most questions have none.
func (s *Solver) prepare() {
	if s.vacancies = nil; s.sets == nil {
		s.sets = algebra.New(s.Table)
		s.freeVars = map[*term.Term][]*term.Term{}
		s.narrowed = map[*term.Term]*term.Term{}
		s.quantifiers = map[*term.Term]*quantifier{}
	}
}

// threshold returns a limit at which one method gives way to another.
func (s *Solver) threshold(usual int) int {
	if s.Narrow > 0 {
		return min(usual, s.Narrow-1)
	}
	return usual
}

func quantified(t *term.Term) bool { return t.Has&term.HasQuantifier != 0 }
