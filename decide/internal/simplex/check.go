package simplex

import (
	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/sat"
)

// Check moves the values within their bounds, or returns the reasons of bounds
// that no rational values satisfy.
func (t *Tableau) Check() (conflict []sat.Lit) {
	// Choosing for sparsity may cycle; Bland's rule, which takes over, cannot.
	blandAfter := 100 + 3*len(t.vars)
	for pivots := 0; ; pivots++ {
		bland := pivots > blandAfter
		row, side := t.violated(bland)
		if row == nil {
			return nil
		}
		entering, ok := t.entering(row, side, bland)
		if !ok {
			t.stuck = row
			return t.explain(row, side)
		}
		gap := num.Whole(t.vars[row.Basic].bounds[side].Value).Sub(t.vars[row.Basic].value)
		t.move(entering, gap.Scale(row.Scale, row.Sum.Coef(entering)))
		t.pivot(row, entering)
	}
}

// Leverage returns, after Check has failed, a certificate of the conflict: adding
// a variable to some definitions, as AddColumn does, and raising it eases the
// conflict exactly if the sum of its coefficients times these is positive.
func (t *Tableau) Leverage() Sum {
	sum := Combine(nil, t.stuck.Scale, Of(t.stuck.Basic), num.Of(-1), t.stuck.Sum)
	if side, _ := t.outside(t.stuck.Basic); side == Upper {
		return sum.Negated()
	}
	return sum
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

// violated returns a row whose variable is beyond a bound: the shortest, which
// keeps the tableau sparse, or under Bland's rule the first.
func (t *Tableau) violated(bland bool) (best *Row, bestSide Side) {
	t.budget.Tick(1 + len(t.suspects)/2)
	kept := t.suspects[:0]
	for _, v := range t.suspects {
		side, out := t.outside(v)
		if !out {
			t.vars[v].queued = false
			continue
		}
		kept = append(kept, v)
		row := t.vars[v].row
		if best == nil || !bland && len(row.Sum) < len(best.Sum) ||
			(bland || len(row.Sum) == len(best.Sum)) && v < best.Basic {
			best, bestSide = row, side
		}
	}
	t.suspects = kept
	return best, bestSide
}

// toward returns the side to which e's variable moves to bring its row back from side.
func toward(e Entry, side Side) Side {
	if e.Coef.Sign() > 0 {
		return side.Opposite()
	}
	return side
}

func (t *Tableau) entering(row *Row, side Side, bland bool) (best Var, found bool) {
	t.budget.Tick(len(row.Sum))
	bestCost := 0
	for _, e := range row.Sum {
		if t.IsAt(e.Var, toward(e, side)) {
			continue
		}
		if bland {
			return e.Var, true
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

func (t *Tableau) explain(row *Row, side Side) []sat.Lit {
	conflict := []sat.Lit{t.vars[row.Basic].bounds[side].Reason}
	for _, e := range row.Sum {
		if reason := t.vars[e.Var].bounds[toward(e, side)].Reason; reason != sat.True {
			conflict = append(conflict, reason)
		}
	}
	return conflict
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
