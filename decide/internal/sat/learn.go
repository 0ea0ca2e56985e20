package sat

import "slices"

// learn derives from a false clause the one with a single literal of the last
// level, its first unique implication point, and jumps back to where that is unit.
func (s *Solver) learn(falsified []Lit) {
	// A theory may report a conflict some levels after it arose.
	level := 0
	for _, l := range falsified {
		level = max(level, s.levelOf(l))
	}
	if level == 0 {
		s.refuted = true
		return
	}
	s.backtrack(level)

	lits := s.minimize(s.analyze(falsified))
	s.order.decay()
	if len(lits) == 1 {
		s.backtrack(0)
		s.assign(lits[0], nil)
		return
	}
	slices.SortStableFunc(lits[1:], func(a, b Lit) int { return s.levelOf(b) - s.levelOf(a) })
	c := s.watch(lits)
	for i, l := range lits {
		if i == 0 || s.levelOf(l) != s.levelOf(lits[i-1]) {
			c.glue++
		}
	}
	s.learnt = append(s.learnt, c)
	s.backtrack(s.levelOf(lits[1]))
	s.assign(lits[0], lits)
}

func (s *Solver) levelOf(l Lit) int { return int(s.vars[l.Var()].level) }

// analyze returns the clause with its asserting literal first and the others marked as seen.
func (s *Solver) analyze(reason []Lit) []Lit {
	lits := []Lit{False}
	open, next, pivot := 0, len(s.trail)-1, True
	for {
		s.budget.Tick(2 * len(reason))
		for _, l := range reason {
			v := &s.vars[l.Var()]
			if l == pivot || v.seen || v.level == 0 {
				continue
			}
			v.seen = true
			s.order.bump(l.Var())
			if int(v.level) == len(s.levels) {
				open++
			} else {
				lits = append(lits, l)
			}
		}
		for !s.vars[s.trail[next].Var()].seen {
			next--
		}
		pivot = s.trail[next]
		v := &s.vars[pivot.Var()]
		v.seen, reason = false, v.reason
		if open--; open == 0 {
			lits[0] = pivot.Not()
			return lits
		}
	}
}

// minimize drops the literals whose falsity follows from the others', and clears the marks.
func (s *Solver) minimize(lits []Lit) []Lit {
	const depthLimit = 4
	marked := slices.Clone(lits[1:])
	var implied func(l Lit, depth int) bool
	implied = func(l Lit, depth int) bool {
		reason := s.vars[l.Var()].reason
		if reason == nil || depth > depthLimit {
			return false
		}
		s.budget.Tick(1 + len(reason)/2)
		for _, r := range reason {
			if v := &s.vars[r.Var()]; r.Var() != l.Var() && !v.seen && v.level > 0 {
				if !implied(r, depth+1) {
					return false
				}
				v.seen = true
				marked = append(marked, r)
			}
		}
		return true
	}
	kept := lits[:1]
	for _, l := range lits[1:] {
		if !implied(l, 0) {
			kept = append(kept, l)
		}
	}
	for _, l := range marked {
		s.vars[l.Var()].seen = false
	}
	return kept
}

// assumptionsAgainst returns the false assumption l with those that made it false.
func (s *Solver) assumptionsAgainst(l Lit) []Lit {
	core := []Lit{l}
	involved := map[int]bool{l.Var(): true}
	for _, t := range slices.Backward(s.trail) {
		v := &s.vars[t.Var()]
		if v.level == 0 || !involved[t.Var()] {
			continue
		}
		if v.reason == nil {
			core = append(core, t)
		}
		for _, r := range v.reason {
			involved[r.Var()] = true
		}
	}
	return core
}
