package simplex

import (
	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/sat"
)

// After this many steps of length zero, Bland's rule, which cannot cycle, chooses until there is progress.
const stallLimit = 200

// Descend does what Check does by the primal simplex: each step lessens the
// total distance of the variables from their bounds, along the steepest edge.
// A step costs more than Check's, but dense systems need far fewer.
func (t *Tableau) Descend() (conflict []sat.Lit) {
	for stalled := 0; ; {
		violated := t.violated()
		if len(violated) == 0 {
			return nil
		}
		t.sumViolated(violated)
		bland := stalled > stallLimit
		entering, found := t.steepest(bland)
		if !found {
			return t.explain()
		}
		step, leaving := t.longestStep(entering, bland)
		if stalled++; !step.Num().IsZero() {
			stalled = 0
			t.move(entering.Var, step.Scale(entering.Floor().inward().Neg(), num.One))
		}
		if leaving != nil {
			t.pivot(leaving, entering.Var)
		}
	}
}

// sumViolated makes the would-be certificate: the sum of the rows, each turned
// towards its bound. Moving a non-basic variable towards its Floor is progress.
func (t *Tableau) sumViolated(violated []Var) {
	scale := num.One
	for _, v := range violated {
		scale = scale.LCM(t.vars[v].row.Scale)
	}
	t.budget.Tick(len(t.vars))
	coefs := make([]num.Int, len(t.vars))
	for _, v := range violated {
		row := t.vars[v].row
		side, _ := t.outside(v)
		t.budget.Tick(row.Sum.Cost() * scale.Cost())
		coefs[v] = scale.Mul(side.inward())
		factor := coefs[v].Div(row.Scale).Neg()
		for _, e := range row.Sum {
			coefs[e.Var] = coefs[e.Var].Add(e.Coef.Mul(factor))
		}
	}
	t.certificate = t.certificate[:0]
	for v, coef := range coefs {
		if !coef.IsZero() {
			t.certificate = append(t.certificate, Entry{Var(v), coef})
		}
	}
}

// steepest returns the certificate's entry that gains most for the distance that all variables move.
func (t *Tableau) steepest(bland bool) (best Entry, found bool) {
	var lengths []float64
	bestGain := 0.0
	for _, e := range t.certificate {
		if t.vars[e.Var].row != nil || t.IsAt(e.Var, e.Floor()) {
			continue
		}
		if bland {
			return e, true
		}
		if lengths == nil {
			lengths = t.squaredLengths()
		}
		if gain := e.Coef.Float() * e.Coef.Float() / (1 + lengths[e.Var]); !found || gain > bestGain {
			best, bestGain, found = e, gain, true
		}
	}
	return best, found
}

func (t *Tableau) squaredLengths() []float64 {
	lengths := make([]float64, len(t.vars))
	for _, row := range t.rows {
		t.budget.Tick(1 + len(row.Sum)/4)
		inverse := 1 / row.Scale.Float()
		for _, e := range row.Sum {
			x := e.Coef.Float() * inverse
			lengths[e.Var] += float64(x * x) // the conversion forbids fusing, so that all machines agree
		}
	}
	return lengths
}

// longestStep returns how far entering can move before some variable meets a
// bound, and that variable's row, or nil if it is entering itself.
func (t *Tableau) longestStep(entering Entry, bland bool) (step num.Rat, leaving *Row) {
	found, direction := false, entering.Floor()
	if x := &t.vars[entering.Var]; x.bounds[direction].Set {
		step, found = num.Whole(x.bounds[direction].Value.Sub(x.value.Num()).Abs()), true
	}
	for _, row := range t.rowsWith(entering.Var) {
		t.budget.Tick(6 * row.Scale.Cost())
		coef, heading := row.Sum.Coef(entering.Var), direction
		if coef.Sign() < 0 {
			heading = heading.Opposite()
		}
		side, out := t.outside(row.Basic)
		if !out {
			side = heading
		}
		x := &t.vars[row.Basic]
		if out && side == heading || !x.bounds[side].Set {
			continue
		}
		room := num.Whole(x.bounds[side].Value).Sub(x.value).Scale(row.Scale, coef.Mul(num.Of(int64(direction.Outward()))))
		if order := room.Cmp(step); !found || order < 0 || order == 0 && leaving != nil && t.leavesFirst(row, leaving, bland) {
			step, leaving, found = room, row, true
		}
	}
	return step, leaving
}

// leavesFirst breaks ties: a fixed variable never comes back, and a short row keeps the others short.
func (t *Tableau) leavesFirst(a, b *Row, bland bool) bool {
	switch fixed := t.IsFixed(a.Basic); {
	case bland:
		return a.Basic < b.Basic
	case fixed != t.IsFixed(b.Basic):
		return fixed
	}
	return len(a.Sum) < len(b.Sum)
}
