package infer

import (
	"math/big"
	"slices"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/internal/formula"
	"github.com/setverify/setverify/lang"
)

// hull is the linear equations among some integer terms that hold at all the
// points so far, as in Karr's analysis. Each new point costs it at most one.
type hull struct {
	terms   []*lang.Expr
	started bool
	rows    []row // independent
}

// row is a coefficient for each term and then a constant, which sum to zero.
type row []*big.Int

func (h *hull) add(values []decide.Value) {
	n := len(h.terms)
	if !h.started {
		h.started = true
		for i, v := range values {
			r := slices.Repeat(row{new(big.Int)}, n+1)
			r[i], r[n] = big.NewInt(1), new(big.Int).Neg(v.Int)
			h.rows = append(h.rows, r)
		}
		return
	}
	h.rows, _ = eliminate(h.rows, func(r row) *big.Int {
		sum := new(big.Int).Set(r[n])
		for i, v := range values {
			sum.Add(sum, new(big.Int).Mul(r[i], v.Int))
		}
		return sum
	})
}

// eliminate takes out the first row on which a linear measure is not zero, and
// adds a multiple of it to the others to make it zero on them.
func eliminate(rows []row, measure func(row) *big.Int) (rest []row, pivot row) {
	i := slices.IndexFunc(rows, func(r row) bool { return measure(r).Sign() != 0 })
	if i < 0 {
		return rows, nil
	}
	pivot, rest = rows[i], slices.Delete(slices.Clone(rows), i, i+1)
	for j, r := range rest {
		rest[j] = r.cancelled(pivot, measure)
	}
	return rest, pivot
}

func (r row) cancelled(pivot row, measure func(row) *big.Int) row {
	mine, theirs := measure(r), measure(pivot)
	if mine.Sign() == 0 {
		return r
	}
	result, divisor := make(row, len(r)), new(big.Int)
	for i := range r {
		result[i] = new(big.Int).Mul(r[i], theirs)
		result[i].Sub(result[i], new(big.Int).Mul(pivot[i], mine))
		divisor.GCD(nil, nil, divisor, result[i])
	}
	for _, k := range result {
		k.Quo(k, divisor)
	}
	return result
}

// equations returns the rows in reduced echelon form: a term that comes early in
// the order occurs in only one equation, if it can.
func (h *hull) equations(order []int) []*lang.Expr {
	rows := h.rows
	var solved []row
	var leads []int
	for _, column := range order {
		coefficient := func(r row) *big.Int { return r[column] }
		var pivot row
		if rows, pivot = eliminate(rows, coefficient); pivot == nil {
			continue
		}
		for i, r := range solved {
			solved[i] = r.cancelled(pivot, coefficient)
		}
		solved, leads = append(solved, pivot), append(leads, column)
	}
	equations := make([]*lang.Expr, len(solved))
	for i, r := range solved {
		equations[i] = formula.Make(lang.OpEq, h.side(r, r[leads[i]].Sign()), h.side(r, -r[leads[i]].Sign()))
	}
	return equations
}

// side returns the sum of the parts of a row that have the given sign, without it.
func (h *hull) side(r row, sign int) *lang.Expr {
	var parts []*lang.Expr
	for i, k := range r {
		switch weight := formula.BigNumber(new(big.Int).Abs(k)); {
		case k.Sign() != sign:
		case i == len(h.terms):
			parts = append(parts, weight)
		case k.BitLen() == 1:
			parts = append(parts, h.terms[i])
		default:
			parts = append(parts, formula.Make(lang.OpMul, weight, h.terms[i]))
		}
	}
	if parts == nil {
		return formula.Number(0)
	}
	return formula.Fold(lang.OpAdd, parts)
}
