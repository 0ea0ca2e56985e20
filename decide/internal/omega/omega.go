// Package omega decides a conjunction of linear constraints over the integers,
// bounded or not, by Pugh's Omega test ("The Omega test: a fast and practical
// integer programming algorithm for dependence analysis").
//
// Equations are solved first, which leaves inequalities over a lattice, each
// rounded by its gcd. That alone settles questions of parity. Before the
// complete but explosive elimination of variables, a short search on the lattice
// gets its chance. Every constraint carries the inputs that it follows from, so a
// refutation names its core.
package omega

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/limit"
	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/sat"
	"github.com/setverify/setverify/decide/internal/simplex"
)

// Constraint is Sum + K ≥ 0, or Sum + K = 0.
type Constraint struct {
	Sum     simplex.Sum
	K       num.Int
	Equal   bool
	Because []sat.Lit // in increasing order
}

// Solution gives values to variables; one that is absent is zero.
type Solution map[simplex.Var]num.Int

// Value returns sum + k.
func (s Solution) Value(sum simplex.Sum, k num.Int) num.Int {
	for _, e := range sum {
		k = k.Add(e.Coef.Mul(s[e.Var]))
	}
	return k
}

// Solve returns a solution, or nil and the literals behind some constraints that
// have none. The search on the lattice may take searchSteps.
func Solve(budget *limit.Budget, constraints []Constraint, searchSteps int64) (Solution, []sat.Lit) {
	s := solver{budget}
	return s.solve(slices.Clone(constraints), searchSteps)
}

type solver struct{ budget *limit.Budget }

func (s solver) solve(constraints []Constraint, searchSteps int64) (solution Solution, core []sat.Lit) {
	var definitions []definition
	for {
		var contradiction *Constraint
		if constraints, contradiction = s.tighten(constraints); contradiction != nil {
			if len(definitions) > 0 {
				s.budget.Note("lattice refutation")
			}
			return nil, contradiction.Because
		}
		if !slices.ContainsFunc(constraints, func(c Constraint) bool { return c.Equal }) {
			break
		}
		constraints, definitions = s.solveEquations(constraints, definitions)
	}
	decided := false
	if searchSteps > 0 && len(constraints) > 0 {
		s.budget.Try(searchSteps, func() { solution, core, decided = s.search(constraints) })
	}
	if !decided {
		solution, core = s.eliminate(constraints)
	}
	if solution == nil {
		return nil, core
	}
	for _, d := range slices.Backward(definitions) {
		solution[d.v] = solution.Value(d.sum, d.k)
	}
	return solution, nil
}

// normal returns c divided by its gcd. A false constraint comes back with no variables.
func (c Constraint) normal() Constraint {
	g := c.Sum.Content()
	switch {
	case g.IsZero() || g.Is(1):
	case c.Equal && !c.K.Mod(g).IsZero():
		c.Sum, c.K = nil, num.Of(-1)
	default:
		c.Sum, c.K = c.Sum.Divided(g), c.K.Div(g)
	}
	return c
}

func (c Constraint) isFalse() bool {
	return len(c.Sum) == 0 && (c.K.Sign() < 0 || c.Equal && c.K.Sign() > 0)
}

// tighten keeps the strongest bounds on each sum, and makes an equation of two that meet.
func (s solver) tighten(constraints []Constraint) (tight []Constraint, contradiction *Constraint) {
	var index simplex.Index[*[2]*Constraint]
	var pairs []*[2]*Constraint
	for _, c := range constraints {
		s.budget.Tick(8 + 2*c.Sum.Cost())
		c := c.normal()
		switch {
		case c.isFalse():
			return nil, &c
		case len(c.Sum) == 0:
			continue
		case c.Equal:
			tight = append(tight, c)
			continue
		}
		key, side := c.Sum, simplex.Lower
		if key[0].Coef.Sign() < 0 {
			key, side = key.Negated(), simplex.Upper
		}
		pair := index.Intern(key, func() *[2]*Constraint {
			pairs = append(pairs, new([2]*Constraint))
			return pairs[len(pairs)-1]
		})
		if pair[side] == nil || c.K.Cmp(pair[side].K) < 0 {
			pair[side] = &c
		}
	}
	for _, pair := range pairs {
		if lower, upper := pair[0], pair[1]; lower != nil && upper != nil && lower.K.Add(upper.K).Sign() <= 0 {
			both := Constraint{lower.Sum, lower.K, true, union(lower.Because, upper.Because)}
			if !lower.K.Add(upper.K).IsZero() {
				return nil, &both
			}
			tight = append(tight, both)
			continue
		}
		for _, c := range pair {
			if c != nil {
				tight = append(tight, *c)
			}
		}
	}
	return tight, nil
}

func union(a, b []sat.Lit) []sat.Lit {
	if len(a) == 0 {
		return b
	}
	if len(b) == 0 {
		return a
	}
	both := slices.Concat(a, b)
	slices.Sort(both)
	return slices.Compact(both)
}

// combine returns a·c + b·d, as an equation if c is one.
func (s solver) combine(a num.Int, c Constraint, b num.Int, d Constraint) Constraint {
	s.budget.Tick(8 + c.Sum.Cost() + d.Sum.Cost() + len(c.Because) + len(d.Because))
	return Constraint{
		simplex.Combine(nil, a, c.Sum, b, d.Sum), a.Mul(c.K).Add(b.Mul(d.K)), c.Equal, union(c.Because, d.Because),
	}
}
