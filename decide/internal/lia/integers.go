package lia

import (
	"github.com/setverify/setverify/decide/internal/limit"
	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/omega"
	"github.com/setverify/setverify/decide/internal/partition"
	"github.com/setverify/setverify/decide/internal/sat"
	"github.com/setverify/setverify/decide/internal/simplex"
)

const (
	roundsPerCut   = 3
	roundsPerOmega = 4
	firstAllowance = 20_000
)

// schedule shares the steps evenly between the Omega test and everything else.
// Its allowance doubles whenever it runs out, so in the end it always finishes.
type schedule struct {
	rounds    int
	start     int64
	spent     int64
	allowance int64
}

func newSchedule(budget *limit.Budget) schedule {
	return schedule{start: budget.Steps(), allowance: firstAllowance}
}

func (s *Solver) checkIntegers() []sat.Lit {
	s.patch = nil
	var fractional []simplex.Var
	s.budget.Tick(len(s.vars))
	for v, x := range s.vars {
		if x.definition == nil && !s.tableau.Value(simplex.Var(v)).IsInt() {
			fractional = append(fractional, simplex.Var(v))
		}
	}
	if fractional == nil {
		return nil
	}
	for _, v := range fractional {
		if conflict := s.gcdTest(s.tableau.Row(v)); conflict != nil && !s.Eager {
			s.budget.Note("gcd test")
			return conflict
		}
	}
	plan := &s.schedule
	plan.rounds++
	credit := s.budget.Steps() - plan.start - 2*plan.spent + firstAllowance
	if s.Eager || plan.rounds%roundsPerOmega == 0 && credit >= plan.allowance {
		var conflict []sat.Lit
		before := s.budget.Steps()
		allowance := max(plan.allowance, credit)
		finished := s.budget.Try(allowance, func() { conflict = s.decideCube(fractional, allowance/2) })
		plan.spent += s.budget.Steps() - before
		if finished {
			return conflict
		}
		plan.allowance = 2 * allowance
	}
	// Taking the variables in turn keeps one of them from running away.
	v := fractional[plan.rounds%len(fractional)]
	if plan.rounds%roundsPerCut == 0 && !s.Eager && s.cut(s.tableau.Row(v)) {
		s.budget.Note("Gomory cut")
		return nil
	}
	s.budget.Note("branch")
	value := s.tableau.Value(v)
	s.sat.Suggest(s.AtMost(simplex.Of(v), value.Floor()).If(value.Num().Sign() > 0))
	return nil
}

// gcdTest refutes a row whose free variables can only move its basic one by
// steps that never reach an integer.
func (s *Solver) gcdTest(row *simplex.Row) []sat.Lit {
	s.budget.Tick(row.Sum.Cost())
	g := row.Scale
	for _, e := range row.Sum {
		if !s.tableau.IsFixed(e.Var) {
			if g = g.GCD(e.Coef); g.Is(1) {
				return nil
			}
		}
	}
	if s.tableau.Value(row.Basic).Scale(row.Scale, g).IsInt() {
		return nil
	}
	conflict := []sat.Lit{sat.True}
	for _, e := range row.Sum {
		if !e.Coef.Mod(g).IsZero() {
			conflict = append(conflict, s.tableau.Bound(e.Var, simplex.Lower).Reason, s.tableau.Bound(e.Var, simplex.Upper).Reason)
		}
	}
	return conflict
}

// decideCube gives the Omega test the constraints that the fractional variables are connected to.
func (s *Solver) decideCube(fractional []simplex.Var, searchSteps int64) []sat.Lit {
	cube := s.Cube()
	parts := partition.New(len(s.vars))
	for _, c := range cube {
		s.budget.Tick(len(c.Sum))
		for _, e := range c.Sum {
			parts.Join(int(c.Sum[0].Var), int(e.Var))
		}
	}
	byPart := map[int][]omega.Constraint{}
	for _, c := range cube {
		part := parts.Find(int(c.Sum[0].Var))
		byPart[part] = append(byPart[part], c)
	}
	if s.Eager {
		searchSteps = 0
	}
	solutions := map[int]omega.Solution{}
	for _, v := range fractional {
		if part := parts.Find(int(v)); solutions[part] == nil {
			solution, core := omega.Solve(s.budget, byPart[part], searchSteps)
			if solution == nil {
				return append([]sat.Lit{sat.True}, core...)
			}
			solutions[part] = solution
		}
	}
	s.patch = map[simplex.Var]num.Int{}
	for v := range s.vars {
		if solution := solutions[parts.Find(v)]; solution != nil {
			s.patch[simplex.Var(v)] = solution[simplex.Var(v)]
		}
	}
	return nil
}
