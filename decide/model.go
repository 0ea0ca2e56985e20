package decide

import (
	"context"
	"math/big"
	"slices"

	"github.com/setverify/setverify/decide/internal/eval"
	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/model"
)

// Model is a universe and a value for every variable. One that the formula does
// not mention is false, 0, ∅ or null.
//
// The universe is cut into numbered regions whose members nothing tells apart,
// so a model is small however large its sets are.
type Model struct{ inner *model.Model }

// Regions returns the size of each region: a positive number, or nil for an infinite one.
func (m *Model) Regions() []*big.Int {
	sizes := make([]*big.Int, len(m.inner.Blocks))
	for i, block := range m.inner.Blocks {
		if block.Size != nil {
			sizes[i] = new(big.Int).Set(block.Size)
		}
	}
	return sizes
}

// Value is the value of a term, in the member that its sort selects.
type Value struct {
	Bool bool
	Int  *big.Int
	// Regions make up a set, in increasing order. An element has one, of size
	// one, or none if it is null.
	Regions []int
	// Field has, for each region, the value that a field has at all its members.
	Field []Value
}

// Eval returns the values of the terms in m; terms that they share are
// evaluated once. Only a quantifier can take long or cause an error.
func (m *Model) Eval(ctx context.Context, terms ...*Term) ([]Value, error) {
	inner, err := eval.Values(ctx, m.inner, exprs(terms), 0)
	if err != nil {
		return nil, err
	}
	values := make([]Value, len(terms))
	for i, v := range inner {
		values[i] = m.value(v, terms[i].expr().Sort())
	}
	return values, nil
}

func (m *Model) value(v model.Value, sort expr.Sort) Value {
	value := Value{Bool: v.Bool, Regions: slices.Clone(v.Blocks)}
	if sort == expr.Int {
		value.Int = new(big.Int)
		if v.Int != nil {
			value.Int.Set(v.Int)
		}
	}
	if sort.IsField() {
		for region := range m.inner.Blocks {
			value.Field = append(value.Field, m.value(v.Field[region], sort.Range()))
		}
	}
	return value
}
