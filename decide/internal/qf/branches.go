package qf

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/term"
)

// A longer clause is not read as an implication.
const longestImplication = 4

// branch is a conjunction that is asserted under a condition.
type branch struct {
	condition *term.Term
	conjuncts []*term.Term
}

// joinBranches turns "c ⇒ v = a" and "¬c ⇒ v = b" into "v = if c then a else b".
// A run of n such steps, as a program in single-assignment form has, is then
// substituted into one term instead of being searched along 2^n paths.
func (s *simplifier) joinBranches(f *term.Term, done map[*term.Term]*term.Term) *term.Term {
	if done[f] != nil {
		return done[f]
	}
	var conjuncts, equations []*term.Term
	var branches []*branch
	under := map[*term.Term]*branch{}
	for _, c := range term.Conjuncts(f) {
		s.Budget.Tick(2)
		pairs := s.branchesOf(c)
		if pairs == nil {
			conjuncts = append(conjuncts, c)
		}
		for _, pair := range pairs {
			if under[pair[0]] == nil {
				under[pair[0]] = &branch{condition: pair[0]}
				branches = append(branches, under[pair[0]])
			}
			under[pair[0]].conjuncts = append(under[pair[0]].conjuncts, pair[1])
		}
	}
	for _, then := range branches {
		if otherwise := under[s.Not(then.condition)]; otherwise != nil && then.condition.Op != term.Not {
			for _, b := range []*branch{then, otherwise} {
				b.conjuncts = term.Conjuncts(s.joinBranches(s.And(b.conjuncts...), done))
			}
			equations = append(equations, s.commonDefinitions(then, otherwise)...)
		}
	}
	done[f] = f
	if equations != nil {
		s.Budget.Note("branches joined")
		for _, b := range branches {
			conjuncts = append(conjuncts, s.Implies(b.condition, s.And(b.conjuncts...)))
		}
		done[f] = s.And(append(conjuncts, equations...)...)
	}
	return done[f]
}

// branchesOf returns pairs of a condition and what holds under it, which together say the same as c.
func (s *simplifier) branchesOf(c *term.Term) [][2]*term.Term {
	if c.Op == term.Ite {
		return [][2]*term.Term{{c.Args[0], c.Args[1]}, {s.Not(c.Args[0]), c.Args[2]}}
	}
	if c.Op != term.Not || c.Args[0].Op != term.And || len(c.Args[0].Args) > longestImplication {
		return nil
	}
	negated := c.Args[0].Args
	if left, right := s.Not(negated[0]), s.Not(negated[1]); len(negated) == 2 && left.Op == term.And && right.Op == term.And {
		s.Budget.Tick(len(left.Args))
		for _, condition := range left.Args {
			if _, found := slices.BinarySearchFunc(right.Args, s.Not(condition), term.ByID); found {
				return [][2]*term.Term{{condition, left}, {s.Not(condition), right}}
			}
		}
	}
	for i, a := range slices.Backward(negated) {
		if a.Op == term.Not && (a.Args[0].Op == term.And || a.Args[0].Op == term.Equals0) {
			return [][2]*term.Term{{s.And(slices.Delete(slices.Clone(negated), i, i+1)...), a.Args[0]}}
		}
	}
	return nil
}

// commonDefinitions takes out of two opposite branches the equations for one variable, and returns them joined.
func (s *simplifier) commonDefinitions(then, otherwise *branch) (joined []*term.Term) {
	vars, values := s.definitionsIn(then.conjuncts)
	_, otherValues := s.definitionsIn(otherwise.conjuncts)
	stated := [2]map[*term.Term]bool{{}, {}}
	for _, v := range vars {
		if otherValues[v] == nil {
			continue
		}
		joined = append(joined, s.Equal(v, s.Ite(then.condition, values[v], otherValues[v])))
		for i, value := range []*term.Term{values[v], otherValues[v]} {
			for _, c := range term.Conjuncts(s.Equal(v, value)) {
				stated[i][c] = true
			}
		}
	}
	for i, b := range []*branch{then, otherwise} {
		b.conjuncts = slices.DeleteFunc(b.conjuncts, func(c *term.Term) bool { return stated[i][c] })
	}
	return joined
}

// definitionsIn returns the integers that the conjuncts define, and the sets that
// they define from one other set. A choice among several would multiply the cases.
func (s *simplifier) definitionsIn(conjuncts []*term.Term) (vars []*term.Term, values map[*term.Term]*term.Term) {
	asserted := setOf(conjuncts)
	values = map[*term.Term]*term.Term{}
	free := func(v *term.Term) bool { return v.Op == term.Var && values[v] == nil }
	for _, c := range conjuncts {
		s.Budget.Tick(8)
		var v, value *term.Term
		if c.Op == term.Equals0 {
			v, value = s.scalarDefinition(c, free)
		} else if v, value = s.setDefinition(c, free, asserted); v != nil && countSets(value) > 1 {
			continue
		}
		if v != nil {
			vars, values[v] = append(vars, v), value
		}
	}
	return vars, values
}

func countSets(t *term.Term) int {
	return len(slices.DeleteFunc(term.FreeVars(t), func(v *term.Term) bool { return v.Sort != expr.Set }))
}
