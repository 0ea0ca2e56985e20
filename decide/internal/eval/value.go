package eval

import (
	"math/big"
	"slices"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/model"
)

// value is never changed once made. The zero value is false, 0, ∅ and null.
type value struct {
	scalar *big.Int // 0 or 1 for a formula; an integer; a bit for each block of a set
	field  []value  // by block
}

var zero, one = new(big.Int), big.NewInt(1)

func truth(holds bool) value {
	if holds {
		return value{scalar: one}
	}
	return value{}
}

func (v value) number() *big.Int {
	if v.scalar == nil {
		return zero
	}
	return v.scalar
}

func (v value) holds() bool { return v.number().Sign() != 0 }

// block returns the block of an element, unless it is null.
func (v value) block() (int, bool) { return v.number().BitLen() - 1, v.number().Sign() != 0 }

func (v value) blocks() []int {
	var blocks []int
	bits := v.number()
	for block := range bits.BitLen() {
		if bits.Bit(block) == 1 {
			blocks = append(blocks, block)
		}
	}
	return blocks
}

func (v value) equal(w value) bool {
	return v.number().Cmp(w.number()) == 0 && slices.EqualFunc(v.field, w.field, value.equal)
}

func override(outside value, set *big.Int, inside func(block int) value) value {
	field := slices.Clone(outside.field)
	for block := range field {
		if set.Bit(block) == 1 {
			field[block] = inside(block)
		}
	}
	return value{field: field}
}

func (ev *evaluator) load(v model.Value, sort expr.Sort) value {
	switch {
	case sort == expr.Bool:
		return truth(v.Bool)
	case sort == expr.Int:
		return value{scalar: v.Int}
	case sort.IsSet():
		bits := new(big.Int)
		for _, block := range v.Blocks {
			bits.SetBit(bits, block, 1)
		}
		return value{scalar: bits}
	}
	field := make([]value, len(ev.model.Blocks))
	for block := range field {
		if at, ok := v.Field[block]; ok {
			field[block] = ev.load(at, sort.Range())
		}
	}
	return value{field: field}
}

func (v value) export(sort expr.Sort) model.Value {
	switch {
	case sort == expr.Bool:
		return model.Value{Bool: v.holds()}
	case sort == expr.Int:
		return model.Value{Int: new(big.Int).Set(v.number())}
	case sort.IsSet():
		return model.Value{Blocks: v.blocks()}
	}
	field := map[int]model.Value{}
	for block, at := range v.field {
		if at.holds() {
			field[block] = at.export(sort.Range())
		}
	}
	return model.Value{Field: field}
}
