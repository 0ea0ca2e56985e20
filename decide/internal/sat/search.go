package sat

import (
	"math"
	"math/bits"
)

const (
	restartUnit    = 100 // conflicts
	initialLearnts = 4000
)

// Solve reports whether the clauses, the theories and the assumptions can all
// be satisfied. If so, Holds gives the solution until the solver is next changed.
func (s *Solver) Solve(assumptions ...Lit) bool {
	solved, _ := s.SolveWithin(math.MaxInt, assumptions...)
	return solved
}

// SolveWithin is Solve, but gives up undecided after some conflicts. It keeps what it has learnt.
func (s *Solver) SolveWithin(conflictLimit int, assumptions ...Lit) (solved, decided bool) {
	s.Reset()
	s.core, s.assumed = nil, len(assumptions)
	conflicts := 0
	for !s.refuted {
		falsified := s.propagate()
		if falsified == nil && len(s.levels) >= len(assumptions) && len(s.trail) == len(s.vars) {
			vars := len(s.vars)
			if falsified = s.checkTheories(true); falsified == nil {
				if len(s.vars) == vars {
					return true, true
				}
				continue
			}
		}
		switch {
		case falsified != nil:
			conflicts, conflictLimit = conflicts+1, conflictLimit-1
			s.learn(falsified)
		case conflictLimit <= 0:
			return false, false
		case conflicts >= restartUnit*luby(s.restarts+1):
			s.restarts, conflicts = s.restarts+1, 0
			s.nextCase++ // another may be easier
			s.Reset()
			if len(s.learnt) > s.learntLimit {
				s.forget()
				s.learntLimit += s.learntLimit / 10
			}
		case len(s.levels) < len(assumptions):
			l := assumptions[len(s.levels)]
			if s.Holds(l.Not()) {
				s.core = s.assumptionsAgainst(l)
				return false, true
			}
			s.decide(l)
		default:
			s.decide(s.choose())
		}
	}
	return false, true
}

func (s *Solver) decide(l Lit) {
	s.levels = append(s.levels, len(s.trail))
	if !s.Holds(l) {
		s.assign(l, nil)
	}
}

func (s *Solver) choose() Lit {
	if len(s.levels) == s.assumed {
		for range s.cases {
			s.budget.Tick(1)
			l := s.cases[s.nextCase%len(s.cases)]
			if s.Holds(l) {
				break
			}
			if !s.Holds(l.Not()) {
				s.budget.Note("case of a long clause")
				return l
			}
			s.nextCase++
		}
	}
	for {
		s.budget.Tick(2)
		v := &s.vars[s.order.pop()]
		switch {
		case s.values[v.saved] != 0:
		case v.theory != nil:
			return v.theory.Prefer(v.saved)
		default:
			return v.saved
		}
	}
}

// luby returns the i-th term of 1, 1, 2, 1, 1, 2, 4, …
func luby(i int) int {
	for i&(i+1) != 0 {
		i -= 1<<(bits.Len(uint(i))-1) - 1
	}
	return (i + 1) / 2
}

// Clash returns some of lits that propagation and a few conflicts show cannot
// hold together, or nil. It resets the solver.
func (s *Solver) Clash(lits []Lit) []Lit {
	const conflictLimit = 10
	defer s.Reset()
	s.Reset()
	for conflicts := 0; !s.refuted && conflicts < conflictLimit; {
		if falsified := s.propagate(); falsified != nil {
			conflicts++
			s.learn(falsified)
			continue
		}
		if len(s.levels) == len(lits) {
			break
		}
		if l := lits[len(s.levels)]; s.Holds(l.Not()) {
			return s.assumptionsAgainst(l)
		}
		s.decide(lits[len(s.levels)])
	}
	return nil
}
