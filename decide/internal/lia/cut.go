package lia

import (
	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/sat"
	"github.com/setverify/setverify/decide/internal/simplex"
)

// A cut stays in the tableau, so a long one or one with large numbers costs more than it gives.
const (
	cutLengthLimit = 40
	cutBitsLimit   = 12
)

// cut implies a new atom, Gomory's mixed-integer cut, that the current values
// break, and reports whether the row gave one. The row has passed the gcd test.
func (s *Solver) cut(row *simplex.Row) bool {
	// With y the distances of the non-basic variables from their bounds, the basic
	// one is an integer only if Σ residue·y ≡ excess (mod Scale).
	excess := s.tableau.Value(row.Basic).Scale(row.Scale, num.One).Num().Mod(row.Scale)
	shortfall := row.Scale.Sub(excess)
	least := excess.Mul(shortfall)
	var entries []simplex.Entry
	because := []sat.Lit{sat.True}
	for _, e := range row.Sum {
		if e.Coef.Mod(row.Scale).IsZero() {
			continue
		}
		side := simplex.Lower
		if !s.tableau.IsAt(e.Var, side) {
			side = simplex.Upper
		}
		if !s.tableau.IsAt(e.Var, side) {
			return false
		}
		bound := s.tableau.Bound(e.Var, side)
		because = append(because, bound.Reason)
		if s.tableau.IsFixed(e.Var) {
			because = append(because, s.tableau.Bound(e.Var, side.Opposite()).Reason)
			continue
		}
		outward := num.Of(int64(side.Outward()))
		residue := e.Coef.Mul(outward).Mod(row.Scale)
		weight := residue.Mul(shortfall)
		if residue.Cmp(excess) > 0 {
			weight = row.Scale.Sub(residue).Mul(excess)
		}
		weight = weight.Mul(outward).Neg()
		least = least.Add(weight.Mul(bound.Value))
		s.budget.Tick(s.expand(e.Var).Cost())
		for _, inner := range s.expand(e.Var) {
			entries = append(entries, simplex.Entry{Var: inner.Var, Coef: inner.Coef.Mul(weight)})
		}
	}
	sum := simplex.NewSum(entries...)
	if len(sum) == 0 || len(sum) > cutLengthLimit {
		return false
	}
	g := sum.Content()
	for _, e := range sum {
		if e.Coef.Div(g).BitLen() > cutBitsLimit {
			return false
		}
	}
	// Every older atom agrees with the current values, so this one is new and unassigned.
	return s.sat.Imply(s.AtLeast(sum, least), because...) == nil
}
