package simplex

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/sat"
)

// Check moves the values within their bounds, or returns the reasons of bounds
// that no rational values satisfy. It repairs one row at a time, whatever that
// does to the others: cheap, and nearly always enough after a few new bounds.
// But it may wander or cycle, so Descend takes over if it goes on.
func (t *Tableau) Check() (conflict []sat.Lit) {
	for range 20 + len(t.rows) {
		row, side := t.shortestViolated()
		if row == nil {
			return nil
		}
		entering, ok := t.sparsestHelper(row, side)
		if !ok {
			t.certificate = Combine(t.certificate[:0], row.Scale.Mul(side.inward()), Of(row.Basic), side.inward().Neg(), row.Sum)
			return t.explain()
		}
		gap := num.Whole(t.vars[row.Basic].bounds[side].Value).Sub(t.vars[row.Basic].value)
		t.move(entering, gap.Scale(row.Scale, row.Sum.Coef(entering)))
		t.pivot(row, entering)
	}
	t.budget.Note("descent")
	return t.Descend()
}

// Certificate returns, after a conflict, a sum that the rows keep constant but
// the bounds would make larger. So adding a variable to some definitions, as
// AddColumn does, and raising it eases the conflict exactly if its coefficients
// there, weighted by these, have a positive sum.
func (t *Tableau) Certificate() Sum { return t.certificate }

// Floor returns the side on which the variable of a certificate's entry is held.
func (e Entry) Floor() Side {
	if e.Coef.Sign() > 0 {
		return Lower
	}
	return Upper
}

func (t *Tableau) explain() []sat.Lit {
	conflict := []sat.Lit{sat.True}
	for _, e := range t.certificate {
		if reason := t.vars[e.Var].bounds[e.Floor()].Reason; reason != sat.True {
			conflict = append(conflict, reason)
		}
	}
	return conflict
}

func (t *Tableau) suspect(v Var) {
	if x := &t.vars[v]; !x.queued {
		x.queued = true
		t.suspects = append(t.suspects, v)
	}
}

func (t *Tableau) outside(v Var) (Side, bool) {
	x := &t.vars[v]
	for side := Lower; side <= Upper; side++ {
		if x.bounds[side].Set && x.value.CmpInt(x.bounds[side].Value) == side.Outward() {
			return side, true
		}
	}
	return Lower, false
}

// violated returns the basic variables that are beyond a bound.
func (t *Tableau) violated() []Var {
	t.budget.Tick(1 + len(t.suspects)/2)
	t.suspects = slices.DeleteFunc(t.suspects, func(v Var) bool {
		_, out := t.outside(v)
		t.vars[v].queued = out
		return !out
	})
	return t.suspects
}

// shortestViolated chooses the row whose pivot keeps the tableau sparsest.
func (t *Tableau) shortestViolated() (best *Row, side Side) {
	for _, v := range t.violated() {
		row := t.vars[v].row
		if best == nil || len(row.Sum) < len(best.Sum) || len(row.Sum) == len(best.Sum) && v < best.Basic {
			best = row
		}
	}
	if best != nil {
		side, _ = t.outside(best.Basic)
	}
	return best, side
}

// toward returns the side to which e's variable moves to bring its row back from side.
func toward(e Entry, side Side) Side {
	if e.Coef.Sign() > 0 {
		return side.Opposite()
	}
	return side
}

func (t *Tableau) sparsestHelper(row *Row, side Side) (best Var, found bool) {
	t.budget.Tick(len(row.Sum))
	bestCost := 0
	for _, e := range row.Sum {
		if t.IsAt(e.Var, toward(e, side)) {
			continue
		}
		// A unit coefficient keeps integers integers.
		cost := t.vars[e.Var].uses
		if !e.Coef.IsUnit() {
			cost = 2*cost + e.Coef.BitLen()
		}
		if !found || cost < bestCost {
			best, bestCost, found = e.Var, cost, true
		}
	}
	return best, found
}

// pivot makes entering the basic variable of row.
func (t *Tableau) pivot(row *Row, entering Var) {
	leaving := row.Basic
	// The row as an equation with zero, in which entering has a negative coefficient.
	equation := row.Sum
	if t.fixedForGood(leaving) {
		t.vars[leaving].constant = true
		equation = append(Sum(nil), equation...)
	} else {
		equation = Combine(nil, num.One, equation, row.Scale.Neg(), Of(leaving))
	}
	if equation.Coef(entering).Sign() > 0 {
		equation = equation.Negated()
	}
	scale := equation.Coef(entering).Neg()

	for _, other := range t.rowsWith(entering) {
		if other == row {
			continue
		}
		coef := other.Sum.Coef(entering)
		g := coef.GCD(scale)
		t.scratch = Combine(t.scratch[:0], scale.Div(g), other.Sum, coef.Div(g), equation)
		t.replace(other, other.Scale.Mul(scale.Div(g)), t.scratch)
	}
	t.scratch = Combine(t.scratch[:0], num.One, equation, scale, Of(entering))
	t.replace(row, scale, t.scratch)
	row.Basic = entering
	t.vars[leaving].row, t.vars[entering].row = nil, row
	t.vars[entering].column = t.vars[entering].column[:0]
	t.suspect(entering)
}
