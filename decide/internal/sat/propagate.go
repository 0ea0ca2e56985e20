package sat

import "slices"

type clause struct {
	lits    []Lit
	glue    int // how many decision levels it spanned when it was learnt
	deleted bool
}

// watch is an entry in the list of a literal whose falsity may make clause unit.
type watch struct {
	clause  *clause
	blocker Lit // if it is true the clause need not be read
}

func (s *Solver) watch(lits []Lit) *clause {
	c := &clause{lits: lits}
	s.watches[lits[0]] = append(s.watches[lits[0]], watch{c, lits[1]})
	s.watches[lits[1]] = append(s.watches[lits[1]], watch{c, lits[0]})
	return c
}

// propagate draws the consequences of the trail and returns a false clause, or nil.
func (s *Solver) propagate() []Lit {
	for {
		for s.propagated < len(s.trail) {
			s.propagated++
			if c := s.visitWatches(s.trail[s.propagated-1].Not()); c != nil {
				return c.lits
			}
		}
		for s.theoryHeard < s.propagated {
			l := s.trail[s.theoryHeard]
			s.theoryHeard++
			if theory := s.vars[l.Var()].theory; theory != nil {
				if conflict := theory.Assert(l); conflict != nil {
					return negated(conflict)
				}
			}
		}
		if s.propagated == len(s.trail) {
			if falsified := s.checkTheories(false); falsified != nil || s.propagated == len(s.trail) {
				return falsified
			}
		}
	}
}

func (s *Solver) checkTheories(complete bool) []Lit {
	vars := len(s.vars)
	for _, theory := range s.theories {
		if conflict := theory.Check(complete); conflict != nil {
			return negated(conflict)
		}
		if len(s.vars) > vars {
			break
		}
	}
	return nil
}

func negated(conflict []Lit) []Lit {
	lits := make([]Lit, len(conflict))
	for i, l := range conflict {
		lits[i] = l.Not()
	}
	return lits
}

func (s *Solver) visitWatches(falsified Lit) *clause {
	watches := s.watches[falsified]
	s.budget.Tick(1 + len(watches)/2)
	kept := watches[:0]
next:
	for i, w := range watches {
		if s.values[w.blocker] > 0 {
			kept = append(kept, w)
			continue
		}
		lits := w.clause.lits
		if lits[0] == falsified {
			lits[0], lits[1] = lits[1], lits[0]
		}
		w.blocker = lits[0]
		if s.values[lits[0]] <= 0 {
			for k := 2; k < len(lits); k++ {
				if s.values[lits[k]] >= 0 {
					lits[1], lits[k] = lits[k], lits[1]
					s.watches[lits[1]] = append(s.watches[lits[1]], w)
					continue next
				}
			}
			if s.values[lits[0]] < 0 {
				s.watches[falsified] = append(kept, watches[i:]...)
				return w.clause
			}
			s.assign(lits[0], lits)
		}
		kept = append(kept, w)
	}
	s.watches[falsified] = kept
	return nil
}

// forget drops the less useful half of the learnt clauses. Reasons keep their
// own reference to the literals, so any clause may go.
func (s *Solver) forget() {
	s.budget.Tick(len(s.learnt) + len(s.watches))
	slices.Reverse(s.learnt) // newer first among equals
	slices.SortStableFunc(s.learnt, func(a, b *clause) int { return a.glue - b.glue })
	for _, c := range s.learnt[len(s.learnt)/2:] {
		c.deleted = c.glue > 2
	}
	s.learnt = slices.DeleteFunc(s.learnt, func(c *clause) bool { return c.deleted })
	slices.Reverse(s.learnt)
	for l, watches := range s.watches {
		s.watches[l] = slices.DeleteFunc(watches, func(w watch) bool { return w.clause.deleted })
	}
}
