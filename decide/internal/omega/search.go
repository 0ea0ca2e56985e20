package omega

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/sat"
	"github.com/setverify/setverify/decide/internal/simplex"
)

// Past this depth the search is probably following an unbounded direction.
const depthLimit = 200

// lattice is a tableau of inequalities. A bound's reason is 2 plus the index of
// its constraint, or sat.False for a branch.
type lattice struct {
	*simplex.Tableau
	vars   []simplex.Var // the problem's variable for each of the tableau's first
	rows   []simplex.Var
	blamed map[sat.Lit]bool
}

// search tries two quick ways of deciding inequalities: rounding the centre of
// a unit cube that fits inside them (Bromberger and Weidenbach, "Fast Cube Tests
// for LIA Constraint Solving"), and branch and bound.
func (s solver) search(constraints []Constraint) (solution Solution, core []sat.Lit, decided bool) {
	l := lattice{Tableau: simplex.New(s.budget), blamed: map[sat.Lit]bool{}}
	for _, c := range constraints {
		for _, e := range c.Sum {
			l.vars = append(l.vars, e.Var)
		}
	}
	slices.Sort(l.vars)
	l.vars = slices.Compact(l.vars)
	for range l.vars {
		l.NewVar()
	}
	for _, c := range constraints {
		sum := slices.Clone(c.Sum)
		for i, e := range sum {
			local, _ := slices.BinarySearch(l.vars, e.Var)
			sum[i].Var = simplex.Var(local)
		}
		l.rows = append(l.rows, l.Define(sum))
	}

	for i, c := range constraints {
		// Rounding loses at most half the coefficients' magnitudes, and a loss
		// below one is none to an integer.
		var width num.Int
		for _, e := range c.Sum {
			width = width.Add(e.Coef.Abs())
		}
		l.Restrict(l.rows[i], simplex.Lower, width.Div(num.Of(2)).Sub(c.K), sat.False)
	}
	if l.Check() == nil {
		s.budget.Note("cube test")
		return l.rounded(), nil, true
	}
	l.Undo(0)

	for i, c := range constraints {
		l.Restrict(l.rows[i], simplex.Lower, c.K.Neg(), sat.Lit(i+2))
	}
	s.budget.Note("lattice search")
	found, decided := l.branch(0)
	if found {
		return l.rounded(), nil, true
	}
	for i, c := range constraints {
		if l.blamed[sat.Lit(i+2)] {
			core = append(core, c.Because...)
		}
	}
	slices.Sort(core)
	return nil, slices.Compact(core), decided
}

func (l lattice) branch(depth int) (found, decided bool) {
	if conflict := l.Check(); conflict != nil {
		for _, reason := range conflict {
			l.blamed[reason] = true
		}
		return false, true
	}
	// Starting elsewhere at each depth keeps one variable from taking all the branches.
	for i := range l.vars {
		v := simplex.Var((i + depth) % len(l.vars))
		value := l.Value(v)
		if value.IsInt() {
			continue
		}
		if depth == depthLimit {
			return false, false
		}
		bounds := [2]num.Int{simplex.Lower: value.Floor().Add(num.One), simplex.Upper: value.Floor()}
		first := simplex.Upper
		if value.Num().Sign() < 0 {
			first = simplex.Lower
		}
		for _, side := range []simplex.Side{first, first.Opposite()} {
			mark := l.Mark()
			l.Restrict(v, side, bounds[side], sat.False) // v lies strictly between its integer bounds
			if found, decided := l.branch(depth + 1); found || !decided {
				return found, decided
			}
			l.Undo(mark)
		}
		return false, true
	}
	return true, true
}

func (l lattice) rounded() Solution {
	solution := Solution{}
	for i, v := range l.vars {
		value := l.Value(simplex.Var(i))
		solution[v] = nearest(value.Num(), value.Den())
	}
	return solution
}
