package engine

import (
	"errors"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/model"
)

// wellFormed checks what the evaluator takes for granted.
func wellFormed(m *model.Model, universe model.Universe) error {
	infinite := false
	for _, block := range m.Blocks {
		if block.Size == nil {
			infinite = true
		} else if block.Size.Sign() <= 0 {
			return errors.New("has a region whose size is not positive")
		}
	}
	if universe != model.Any && infinite != (universe == model.Infinite) {
		return errors.New("has the wrong kind of universe")
	}
	ok := true
	for v, value := range m.Values {
		ok = ok && fits(m, value, v.Sort())
	}
	for function, entries := range m.Functions {
		for _, entry := range entries {
			ok = ok && fits(m, entry.Result, function.Sort())
		}
	}
	if !ok {
		return errors.New("has a value outside its sort")
	}
	return nil
}

func fits(m *model.Model, v model.Value, sort expr.Sort) bool {
	for i, b := range v.Blocks {
		if b < 0 || b >= len(m.Blocks) || i > 0 && b <= v.Blocks[i-1] {
			return false
		}
		if size := m.Blocks[b].Size; sort == expr.Element && (i > 0 || size == nil || size.BitLen() != 1) {
			return false
		}
	}
	for _, at := range v.Field {
		if !fits(m, at, sort.Range()) {
			return false
		}
	}
	return true
}
