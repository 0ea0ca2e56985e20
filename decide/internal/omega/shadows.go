package omega

import (
	"maps"
	"slices"

	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/sat"
	"github.com/setverify/setverify/decide/internal/simplex"
)

// eliminate decides inequalities by removing one variable. An integer lies
// between its bounds if the dark shadow holds, and cannot if the real shadow
// does not; otherwise it is close to one of its bounds, and each such splinter is tried.
func (s solver) eliminate(constraints []Constraint) (Solution, []sat.Lit) {
	if len(constraints) == 0 {
		return Solution{}, nil
	}
	v, exact := s.cheapestVariable(constraints)
	var lower, upper, rest []Constraint
	for _, c := range constraints {
		switch c.Sum.Coef(v).Sign() {
		case 1:
			lower = append(lower, c)
		case -1:
			upper = append(upper, c)
		default:
			rest = append(rest, c)
		}
	}
	shadow := func(dark bool) []Constraint {
		projected := slices.Clone(rest)
		for _, l := range lower {
			for _, u := range upper {
				a, b := l.Sum.Coef(v), u.Sum.Coef(v).Neg()
				c := s.combine(b, l, a, u)
				if dark {
					c.K = c.K.Sub(a.Sub(num.One).Mul(b.Sub(num.One)))
				}
				projected = append(projected, c)
			}
		}
		return projected
	}
	s.budget.Note("real shadow")
	solution, core := s.solve(shadow(false), 0)
	if solution == nil || fit(solution, v, lower, upper) || exact {
		return solution, core
	}
	s.budget.Note("dark shadow")
	if solution, core = s.solve(shadow(true), 0); solution != nil {
		fit(solution, v, lower, upper)
		return solution, nil
	}
	for _, c := range slices.Concat(lower, upper) {
		core = union(core, c.Because)
	}
	if splinterCount(v, upper, lower).Cmp(splinterCount(v, lower, upper)) < 0 {
		lower, upper = upper, lower
	}
	for _, near := range lower {
		for i, end := (num.Int{}), splinterEnd(v, near, upper); i.Cmp(end) < 0; i = i.Add(num.One) {
			s.budget.Note("splinters")
			splinter := Constraint{near.Sum, near.K.Sub(i), true, near.Because}
			solution, because := s.solve(append(slices.Clone(constraints), splinter), 0)
			if solution != nil {
				return solution, nil
			}
			core = union(core, because)
		}
	}
	return nil, core
}

// splinterEnd returns how many values above zero near can take outside the dark shadow.
func splinterEnd(v simplex.Var, near Constraint, opposite []Constraint) num.Int {
	var largest num.Int
	for _, c := range opposite {
		if b := c.Sum.Coef(v).Abs(); b.Cmp(largest) > 0 {
			largest = b
		}
	}
	a := near.Sum.Coef(v).Abs()
	return a.Mul(largest).Sub(a).Sub(largest).Div(largest).Add(num.One)
}

func splinterCount(v simplex.Var, near, opposite []Constraint) (count num.Int) {
	for _, c := range near {
		count = count.Add(splinterEnd(v, c, opposite))
	}
	return count
}

// fit gives v the value nearest to zero within its bounds, and reports whether there is one.
func fit(solution Solution, v simplex.Var, lower, upper []Constraint) bool {
	solution[v] = num.Int{}
	holds := true
	for _, c := range slices.Concat(lower, upper) {
		if slack := solution.Value(c.Sum, c.K); slack.Sign() < 0 {
			coef := c.Sum.Coef(v)
			step := slack.Neg().DivUp(coef.Abs())
			solution[v] = solution[v].Add(step.Mul(num.Of(int64(coef.Sign()))))
		}
	}
	for _, c := range lower {
		holds = holds && solution.Value(c.Sum, c.K).Sign() >= 0
	}
	return holds
}

// cheapestVariable prefers one whose real shadow is exact, then the fewest new constraints.
func (s solver) cheapestVariable(constraints []Constraint) (best simplex.Var, exact bool) {
	type use struct{ count, bits [2]int }
	uses := map[simplex.Var]use{}
	for _, c := range constraints {
		s.budget.Tick(3 * len(c.Sum))
		for _, e := range c.Sum {
			u, side := uses[e.Var], (1-e.Coef.Sign())/2
			u.count[side]++
			u.bits[side] = max(u.bits[side], e.Coef.BitLen())
			uses[e.Var] = u
		}
	}
	var bestCost []int
	for _, v := range slices.Sorted(maps.Keys(uses)) {
		u := uses[v]
		cost := []int{max(1, min(u.bits[0], u.bits[1])), u.count[0]*u.count[1] - u.count[0] - u.count[1]}
		if bestCost == nil || slices.Compare(cost, bestCost) < 0 {
			best, bestCost = v, cost
		}
	}
	return best, bestCost[0] == 1
}
