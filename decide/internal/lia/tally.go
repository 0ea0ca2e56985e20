package lia

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/sat"
	"github.com/setverify/setverify/decide/internal/simplex"
)

// Clauses cannot count: if each of n elements is in a or in b, the search tries
// 2^n cases before it believes that the two tallies add up to n. The simplex can
// count, but does not see the clauses. So when the search drags on, we take a
// conflict among many indicators, find small groups of them that cannot all have
// the value that would ease it, and state that as inequalities.

const (
	firstPause = 30 // conflicts
	leastTally = 4
)

// NewIndicator resets the SAT solver and returns a variable that is 1 where l holds and 0 elsewhere.
func (s *Solver) NewIndicator(l sat.Lit) simplex.Var {
	v := s.NewNatural()
	s.tableau.Restrict(v, simplex.Upper, num.One, sat.True)
	one := s.AtLeast(simplex.Of(v), num.One)
	s.vars[v].indicator = one
	s.sat.Add(l.Not(), one)
	s.sat.Add(l, one.Not())
	return v
}

// Solve is the SAT solver's, with pauses for counting.
func (s *Solver) Solve() bool {
	for pause := firstPause; ; pause += pause / 4 {
		if solved, decided := s.sat.SolveWithin(pause); decided {
			return solved
		}
		s.boundTally()
	}
}

func (s *Solver) noteTally() {
	certificate := s.tableau.Certificate()
	count := 0
	for _, e := range certificate {
		if s.vars[e.Var].indicator != sat.True {
			count++
		}
	}
	if count >= max(leastTally, len(s.tally)) {
		s.tally = slices.DeleteFunc(append(s.tally[:0], certificate...), func(e simplex.Entry) bool {
			return s.vars[e.Var].indicator == sat.True
		})
	}
}

func (s *Solver) boundTally() {
	s.probing = true
	defer func() { s.probing = false }()
	var wishes []sat.Lit
	for _, e := range s.tally {
		if wish := s.vars[e.Var].indicator.If(e.Floor() == simplex.Upper); !s.sat.IsFact(wish) && !s.sat.IsFact(wish.Not()) {
			wishes = append(wishes, wish)
		}
	}
	for len(wishes) > 0 {
		s.budget.Tick(len(wishes))
		clash := s.sat.Clash(wishes)
		if clash == nil {
			break
		}
		s.budget.Note("bound on a tally")
		var entries []simplex.Entry
		most := num.Of(-1)
		for _, wish := range clash {
			if v := s.atoms[wish.Var()].v; wish == s.vars[v].indicator {
				entries, most = append(entries, simplex.Entry{Var: v, Coef: num.One}), most.Add(num.One)
			} else {
				entries = append(entries, simplex.Entry{Var: v, Coef: num.Of(-1)})
			}
		}
		s.sat.Add(s.AtMost(simplex.NewSum(entries...), most))
		wishes = slices.DeleteFunc(wishes, func(l sat.Lit) bool { return slices.Contains(clash, l) })
	}
	s.tally = s.tally[:0]
}
