package omega

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/simplex"
)

// definition gives v's old value from the values after a substitution, which may include v's own.
type definition struct {
	v   simplex.Var
	sum simplex.Sum
	k   num.Int
}

// solveEquations substitutes the equations away, or stops with a false one among the constraints.
func (s solver) solveEquations(constraints []Constraint, definitions []definition) ([]Constraint, []definition) {
	for {
		i, pivot := s.easiestEquation(constraints)
		if i < 0 {
			return constraints, definitions
		}
		// Euclid's algorithm on the coefficients: each change of variable leaves
		// the remainders by the smallest, until one is a unit.
		for {
			equation := constraints[i].normal()
			if constraints[i] = equation; len(equation.Sum) == 0 {
				break
			}
			if !equation.Sum.Coef(pivot.Var).IsUnit() {
				pivot = slices.MinFunc(equation.Sum, func(a, b simplex.Entry) int { return a.Coef.Abs().Cmp(b.Coef.Abs()) })
			}
			pivot.Coef = equation.Sum.Coef(pivot.Var)
			// The pivot's variable is replaced by itself plus shift.
			shift := Constraint{K: nearest(equation.K, pivot.Coef).Neg()}
			for _, e := range equation.Sum {
				q := nearest(e.Coef, pivot.Coef)
				if !q.IsZero() && (e.Var != pivot.Var || pivot.Coef.IsUnit()) {
					shift.Sum = append(shift.Sum, simplex.Entry{Var: e.Var, Coef: q.Neg()})
				}
			}
			if pivot.Coef.IsUnit() {
				shift.Because = equation.Because
			}
			s.budget.Tick(len(constraints))
			for j, c := range constraints {
				if coef := c.Sum.Coef(pivot.Var); !coef.IsZero() {
					constraints[j] = s.combine(num.One, c, coef, shift)
				}
			}
			replacement := simplex.Combine(nil, num.One, simplex.Of(pivot.Var), num.One, shift.Sum)
			definitions = append(definitions, definition{pivot.Var, replacement, shift.K})
		}
		if constraints[i].isFalse() {
			return constraints, definitions
		}
		constraints = slices.Delete(constraints, i, i+1)
	}
}

// easiestEquation prefers a short equation with a unit coefficient. The index is -1 if there is none.
func (s solver) easiestEquation(constraints []Constraint) (index int, pivot simplex.Entry) {
	index = -1
	bestCost := 0
	s.budget.Tick(len(constraints))
	for i, c := range constraints {
		if !c.Equal || index >= 0 && len(c.Sum) >= bestCost {
			continue
		}
		var unit simplex.Entry
		cost := len(c.Sum)
		if j := slices.IndexFunc(c.Sum, func(e simplex.Entry) bool { return e.Coef.IsUnit() }); j >= 0 {
			unit = c.Sum[j]
		} else {
			cost += 1 << 20
		}
		if index < 0 || cost < bestCost {
			index, pivot, bestCost = i, unit, cost
		}
	}
	return index, pivot
}

// nearest returns a / b rounded to the nearest integer.
func nearest(a, b num.Int) num.Int { return a.Add(a).Add(b).Div(b.Add(b)) }
