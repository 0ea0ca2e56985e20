// Package simplex finds rational values within integer bounds, by the general
// simplex of Dutertre and de Moura ("A Fast Linear-Arithmetic Solver for
// DPLL(T)"), in exact arithmetic.
//
// A row says how a basic variable moves when the non-basic ones do; it has
// integer coefficients and no constant. The values always satisfy the rows, and
// a non-basic variable is always an integer within its bounds. Bounds can be
// taken back without touching the rows, which is what makes it incremental.
package simplex

import (
	"github.com/setverify/setverify/decide/internal/limit"
	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/sat"
)

// Side selects one of a variable's two bounds.
type Side int

// The sides.
const (
	Lower Side = iota
	Upper
)

// Opposite returns the other side.
func (s Side) Opposite() Side { return 1 - s }

// Outward is the sign of a move that passes a bound on this side.
func (s Side) Outward() int { return 2*int(s) - 1 }

func (s Side) inward() num.Int { return num.Of(int64(-s.Outward())) }

// Bound is a limit on a variable, with the literal to blame for it.
type Bound struct {
	Value  num.Int
	Reason sat.Lit
	Set    bool
}

// Row is Scale·Δbasic = Σ coefficient·Δnonbasic, with Scale positive.
type Row struct {
	Basic Var
	Scale num.Int
	Sum   Sum
	stamp int
}

type variable struct {
	value    num.Rat
	bounds   [2]Bound
	row      *Row   // nil if it is not basic
	column   []*Row // the rows that have it, and perhaps some that had, and repeats
	uses     int    // how many rows have it
	queued   bool
	constant bool
}

type change struct {
	v    Var
	side Side
	old  Bound
}

// Tableau is a system of bounded variables.
type Tableau struct {
	budget      *limit.Budget
	vars        []variable
	changes     []change
	suspects    []Var // basic variables that may be out of bounds
	stamp       int
	scratch     Sum
	rows        []*Row
	certificate Sum // of the last conflict
}

// New returns an empty tableau.
func New(budget *limit.Budget) *Tableau { return &Tableau{budget: budget} }

// NewVar returns a variable with no bounds.
func (t *Tableau) NewVar() Var {
	t.budget.Tick(4)
	t.vars = append(t.vars, variable{})
	return Var(len(t.vars) - 1)
}

// Define returns a variable that equals sum.
func (t *Tableau) Define(sum Sum) Var {
	v := t.NewVar()
	row := &Row{Basic: v, Scale: num.One}
	var value num.Rat
	for _, e := range sum {
		value = value.Add(t.vars[e.Var].value.Scale(e.Coef, num.One))
		if inner := t.vars[e.Var].row; inner != nil {
			row.Scale = row.Scale.LCM(inner.Scale)
		}
	}
	var entries []Entry
	for _, e := range sum {
		switch x := &t.vars[e.Var]; {
		case x.constant:
		case x.row == nil:
			entries = append(entries, Entry{e.Var, e.Coef.Mul(row.Scale)})
		default:
			t.budget.Tick(x.row.Sum.Cost())
			factor := e.Coef.Mul(row.Scale.Div(x.row.Scale))
			for _, inner := range x.row.Sum {
				entries = append(entries, Entry{inner.Var, inner.Coef.Mul(factor)})
			}
		}
	}
	t.budget.Tick(2 * len(entries))
	t.vars[v].value, t.vars[v].row, t.rows = value, row, append(t.rows, row)
	t.replace(row, row.Scale, NewSum(entries...))
	return v
}

// AddColumn returns a new variable, at zero, that is added to the definition of
// each variable in to, times its coefficient there. No other definition may
// mention those, and they must have no bound that holds for good.
func (t *Tableau) AddColumn(to Sum) Var {
	v := t.NewVar()
	coefs := map[*Row]num.Int{}
	var rows []*Row
	add := func(row *Row, amount num.Int) {
		old, known := coefs[row]
		if !known {
			rows = append(rows, row)
		}
		coefs[row] = old.Add(amount)
	}
	// The old definition of e.Var now equals e.Var - e.Coef·v.
	for _, e := range to {
		if row := t.vars[e.Var].row; row != nil {
			add(row, row.Scale.Mul(e.Coef))
			continue
		}
		for _, row := range t.rowsWith(e.Var) {
			add(row, row.Sum.Coef(e.Var).Mul(e.Coef).Neg())
		}
	}
	for _, row := range rows {
		if coef := coefs[row]; !coef.IsZero() {
			row.Sum = append(row.Sum, Entry{v, coef})
			t.vars[v].column = append(t.vars[v].column, row)
			t.vars[v].uses++
		}
	}
	return v
}

// Value returns the current value of v.
func (t *Tableau) Value(v Var) num.Rat { return t.vars[v].value }

// Bound returns one of v's bounds.
func (t *Tableau) Bound(v Var, side Side) Bound { return t.vars[v].bounds[side] }

// Row returns the row of v, or nil if v is not basic. The caller must not change it.
func (t *Tableau) Row(v Var) *Row { return t.vars[v].row }

// IsFixed reports whether v's bounds leave it one value.
func (t *Tableau) IsFixed(v Var) bool {
	b := &t.vars[v].bounds
	return b[Lower].Set && b[Upper].Set && b[Lower].Value.Equal(b[Upper].Value)
}

// IsAt reports whether v's value is its bound on that side.
func (t *Tableau) IsAt(v Var, side Side) bool {
	x := &t.vars[v]
	return x.bounds[side].Set && x.value.CmpInt(x.bounds[side].Value) == 0
}

// Restrict tightens a bound of v, or returns the reasons of two bounds that
// contradict each other. The reason sat.True says that the bound holds for good,
// and that no conflict need mention it.
func (t *Tableau) Restrict(v Var, side Side, value num.Int, reason sat.Lit) (conflict []sat.Lit) {
	x := &t.vars[v]
	old, other := x.bounds[side], x.bounds[side.Opposite()]
	if old.Set && value.Cmp(old.Value) != -side.Outward() {
		return nil
	}
	if other.Set && other.Value.Cmp(value) == side.Outward() {
		return []sat.Lit{reason, other.Reason}
	}
	t.changes = append(t.changes, change{v, side, old})
	x.bounds[side] = Bound{value, reason, true}
	if x.value.CmpInt(value) == side.Outward() {
		if x.row != nil {
			t.suspect(v)
		} else {
			t.move(v, num.Whole(value).Sub(x.value))
		}
	}
	t.dropIfConstant(v)
	return nil
}

// Mark returns a point to which Undo can take the bounds back.
func (t *Tableau) Mark() int { return len(t.changes) }

// Undo takes back the bounds set since mark. None of them holds for good.
func (t *Tableau) Undo(mark int) {
	for ; len(t.changes) > mark; t.changes = t.changes[:len(t.changes)-1] {
		c := t.changes[len(t.changes)-1]
		t.vars[c.v].bounds[c.side] = c.old
	}
}

// dropIfConstant removes from the rows a variable that will never move again.
// Most equations hold for good, and their columns would only fill the tableau.
func (t *Tableau) dropIfConstant(v Var) {
	if x := &t.vars[v]; x.row == nil && !x.constant && t.fixedForGood(v) {
		x.constant = true
		for _, row := range t.rowsWith(v) {
			t.scratch = Combine(t.scratch[:0], num.One, row.Sum, row.Sum.Coef(v).Neg(), Of(v))
			t.replace(row, row.Scale, t.scratch)
		}
	}
}

func (t *Tableau) fixedForGood(v Var) bool {
	b := &t.vars[v].bounds
	return b[Lower].Reason == sat.True && b[Upper].Reason == sat.True && t.IsFixed(v)
}

// rowsWith returns the rows that have v, each once.
func (t *Tableau) rowsWith(v Var) []*Row {
	x := &t.vars[v]
	t.budget.Tick(len(x.column))
	if len(x.column) > x.uses {
		t.stamp++
		kept := x.column[:0]
		for _, row := range x.column {
			if row.stamp != t.stamp && !row.Sum.Coef(v).IsZero() {
				row.stamp = t.stamp
				kept = append(kept, row)
			}
		}
		x.column = kept
	}
	return x.column
}

// replace gives a row new contents, in lowest terms, and keeps the columns right.
func (t *Tableau) replace(row *Row, scale num.Int, sum Sum) {
	t.budget.Tick(sum.Cost())
	old := row.Sum
	for _, e := range sum {
		for ; len(old) > 0 && old[0].Var < e.Var; old = old[1:] {
			t.vars[old[0].Var].uses--
		}
		if len(old) > 0 && old[0].Var == e.Var {
			old = old[1:]
			continue
		}
		x := &t.vars[e.Var]
		if len(x.column) > 2*x.uses+16 {
			t.rowsWith(e.Var)
		}
		x.column = append(x.column, row)
		x.uses++
	}
	for _, e := range old {
		t.vars[e.Var].uses--
	}
	row.Scale, row.Sum = scale, append(row.Sum[:0], sum...)
	g := scale
	for i := 0; i < len(sum) && !g.Is(1); i++ {
		g = g.GCD(sum[i].Coef)
	}
	if !g.Is(1) {
		row.Scale = scale.Div(g)
		for i := range row.Sum {
			row.Sum[i].Coef = row.Sum[i].Coef.Div(g)
		}
	}
}

// move adds delta to the non-basic variable v.
func (t *Tableau) move(v Var, delta num.Rat) {
	t.vars[v].value = t.vars[v].value.Add(delta)
	for _, row := range t.rowsWith(v) {
		t.budget.Tick(2 * row.Scale.Cost())
		basic := &t.vars[row.Basic]
		basic.value = basic.value.Add(delta.Scale(row.Sum.Coef(v), row.Scale))
		t.suspect(row.Basic)
	}
}
