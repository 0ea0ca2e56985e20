package sat

import "math/bits"

const (
	restartUnit    = 100 // conflicts
	initialLearnts = 4000
)

// Solve reports whether the clauses, the theories and the assumptions can all
// be satisfied. If so, Holds gives the solution until the solver is next changed.
func (s *Solver) Solve(assumptions ...Lit) bool {
	s.Reset()
	s.core, s.assumed = nil, len(assumptions)
	restarts, conflicts, learntLimit := 1, 0, initialLearnts
	for !s.refuted {
		falsified := s.propagate()
		if falsified == nil && len(s.levels) >= len(assumptions) && len(s.trail) == len(s.vars) {
			vars := len(s.vars)
			if falsified = s.checkTheories(true); falsified == nil {
				if len(s.vars) == vars {
					return true
				}
				continue
			}
		}
		switch {
		case falsified != nil:
			conflicts++
			s.learn(falsified)
		case conflicts >= restartUnit*luby(restarts):
			restarts, conflicts = restarts+1, 0
			s.Reset()
			if len(s.learnt) > learntLimit {
				s.forget()
				learntLimit += learntLimit / 10
			}
		case len(s.levels) < len(assumptions):
			l := assumptions[len(s.levels)]
			if s.Holds(l.Not()) {
				s.core = s.assumptionsAgainst(l)
				return false
			}
			s.decide(l)
		default:
			s.decide(s.choose())
		}
	}
	return false
}

func (s *Solver) decide(l Lit) {
	s.levels = append(s.levels, len(s.trail))
	if !s.Holds(l) {
		s.assign(l, nil)
	}
}

func (s *Solver) choose() Lit {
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
