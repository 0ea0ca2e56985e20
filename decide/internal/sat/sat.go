// Package sat is a conflict-driven clause-learning solver with theories.
//
// Clauses are watched by their first two literals. The trail lists the true
// literals in the order of assignment; a literal that was not decided has as its
// reason a clause whose other literals were false before it. A theory owns some
// variables, hears of each in trail order, and answers with implied literals or
// with a conflict: true literals that cannot hold together.
package sat

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/limit"
)

// Lit is a variable or its negation.
type Lit int32

// Every solver's first variable is constantly true.
const (
	True  Lit = 0
	False Lit = 1
)

// Not returns the negation.
func (l Lit) Not() Lit { return l ^ 1 }

// If returns l if positive holds, and its negation otherwise.
func (l Lit) If(positive bool) Lit {
	if positive {
		return l
	}
	return l.Not()
}

// Var returns the number of l's variable.
func (l Lit) Var() int { return int(l >> 1) }

// IsPositive reports whether l is as NewVar returned it.
func (l Lit) IsPositive() bool { return l&1 == 0 }

// Theory gives meaning to some variables. A conflict is nil if there is none.
type Theory interface {
	// Assert hears that one of the theory's literals has become true.
	Assert(l Lit) (conflict []Lit)
	// Check is called when nothing is left to propagate. With complete set,
	// every variable is assigned, and the theory accepts the assignment unless it
	// returns a conflict or makes a new variable.
	Check(complete bool) (conflict []Lit)
	// Backtrack forgets what was asserted above a decision level.
	Backtrack(level int)
	// Prefer returns the literal to try first for the variable of saved, which is the solver's choice.
	Prefer(saved Lit) Lit
}

type variable struct {
	reason []Lit
	theory Theory
	level  int32
	saved  Lit // the literal to try first
	seen   bool
}

// Solver is incremental: variables and clauses may be added between calls of Solve.
type Solver struct {
	budget   *limit.Budget
	theories []Theory

	vars    []variable
	values  []int8 // by literal: 1 true, -1 false, 0 unassigned
	watches [][]watch
	clauses []*clause // given, rather than learnt
	learnt  []*clause
	order   order

	trail       []Lit
	levels      []int // where each decision level starts in the trail
	propagated  int
	theoryHeard int
	reasons     []Lit // storage for the reasons that theories give

	cases    []Lit // see SplitOn
	nextCase int

	restarts    int
	learntLimit int

	assumed int // how many levels hold assumptions
	refuted bool
	core    []Lit
}

// New returns a solver with no clauses.
func New(budget *limit.Budget) *Solver {
	s := &Solver{budget: budget, order: order{step: 1}, learntLimit: initialLearnts}
	s.assign(s.NewVar(nil), nil)
	return s
}

// Attach adds a theory.
func (s *Solver) Attach(theory Theory) { s.theories = append(s.theories, theory) }

// NewVar returns a new variable, owned by theory if that is not nil. It is tried false first.
func (s *Solver) NewVar(theory Theory) Lit {
	s.budget.Tick(4)
	l := Lit(2 * len(s.vars))
	s.vars = append(s.vars, variable{theory: theory, saved: l.Not()})
	s.values = append(s.values, 0, 0)
	s.watches = append(s.watches, nil, nil)
	s.order.add()
	return l
}

// Suggest makes l the next value tried for its variable.
func (s *Solver) Suggest(l Lit) { s.vars[l.Var()].saved = l }

// Holds reports whether l is true in the current assignment.
func (s *Solver) Holds(l Lit) bool { return s.values[l] > 0 }

// IsFact reports whether l is true whatever is decided or assumed.
func (s *Solver) IsFact(l Lit) bool { return s.Holds(l) && s.levelOf(l) == 0 }

// Level returns the current decision level.
func (s *Solver) Level() int { return len(s.levels) }

// Reset drops all decisions, and with them the last solution.
func (s *Solver) Reset() { s.backtrack(0) }

// Add resets the solver and requires one of lits to hold.
func (s *Solver) Add(lits ...Lit) {
	s.Reset()
	s.budget.Tick(2 + len(lits))
	lits = slices.Clone(lits)
	slices.Sort(lits)
	lits = slices.Compact(lits)
	for i, l := range lits {
		if s.Holds(l) || i > 0 && lits[i-1] == l.Not() {
			return
		}
	}
	lits = slices.DeleteFunc(lits, func(l Lit) bool { return s.Holds(l.Not()) })
	switch len(lits) {
	case 0:
		s.refuted = true
	case 1:
		s.assign(lits[0], nil)
	default:
		s.clauses = append(s.clauses, s.watch(lits))
	}
}

// SplitOn makes one of the literals of a long clause the first decision, unless
// a longer clause has that place. Left to itself, the search would falsify all
// but one of them anew for each that it refutes.
func (s *Solver) SplitOn(clause []Lit) {
	if len(clause) > len(s.cases) {
		s.cases, s.nextCase = clause, 0
	}
}

// And returns a literal that is equivalent to the conjunction of lits.
func (s *Solver) And(lits ...Lit) Lit {
	gate := s.NewVar(nil)
	some := []Lit{gate}
	for _, l := range lits {
		s.Add(gate.Not(), l)
		some = append(some, l.Not())
	}
	s.Add(some...)
	return gate
}

// Imply lets a theory make l true because of some true literals. If l is false
// it returns the conflict, which the theory passes on.
func (s *Solver) Imply(l Lit, because ...Lit) (conflict []Lit) {
	switch {
	case s.Holds(l):
		return nil
	case s.Holds(l.Not()):
		return append([]Lit{l.Not()}, because...)
	}
	if cap(s.reasons)-len(s.reasons) < len(because) {
		s.reasons = make([]Lit, 0, 256+len(because))
	}
	start := len(s.reasons)
	for _, b := range because {
		s.reasons = append(s.reasons, b.Not())
	}
	s.assign(l, s.reasons[start:len(s.reasons):len(s.reasons)])
	return nil
}

// Core returns, after Solve has failed, assumptions that cannot hold together.
func (s *Solver) Core() []Lit { return s.core }

// Needed returns, for a complete assignment, true literals of theory that satisfy
// every given clause whatever values the theory's other variables take. Those
// true at level zero and the assumptions, which no clause records, are among them.
func (s *Solver) Needed(theory Theory) []Lit {
	var needed []Lit
	chosen := make([]bool, len(s.vars))
	choose := func(l Lit) {
		chosen[l.Var()] = true
		needed = append(needed, l)
	}
	for _, l := range s.trail {
		if v := &s.vars[l.Var()]; int(v.level) <= s.assumed && v.theory == theory {
			choose(l)
		}
	}
	for _, c := range s.clauses {
		s.budget.Tick(len(c.lits))
		free := func(l Lit) bool { return s.Holds(l) && (chosen[l.Var()] || s.vars[l.Var()].theory != theory) }
		if !slices.ContainsFunc(c.lits, free) {
			choose(c.lits[slices.IndexFunc(c.lits, s.Holds)])
		}
	}
	return needed
}

func (s *Solver) assign(l Lit, reason []Lit) {
	s.values[l], s.values[l.Not()] = 1, -1
	v := &s.vars[l.Var()]
	v.level, v.reason = int32(len(s.levels)), reason
	s.trail = append(s.trail, l)
}

func (s *Solver) backtrack(level int) {
	if level >= len(s.levels) {
		return
	}
	start := s.levels[level]
	for _, l := range s.trail[start:] {
		s.values[l], s.values[l.Not()] = 0, 0
		s.vars[l.Var()].saved = l
		s.order.insert(l.Var())
	}
	s.trail, s.levels = s.trail[:start], s.levels[:level]
	s.propagated, s.theoryHeard = min(s.propagated, start), min(s.theoryHeard, start)
	for _, theory := range s.theories {
		theory.Backtrack(level)
	}
}
