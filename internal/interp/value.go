package interp

import (
	"cmp"
	"math"
	"math/big"
	"math/bits"
)

// value holds every type as an integer. A boolean is 0 or 1, and a set has one
// bit for each member. A negative number has infinitely many ones, so it is a
// set that lacks only finitely many members of an infinite universe.
// The zero value is false, 0, ∅ and null.
type value struct {
	small int64
	large *big.Int // set only if small cannot hold the number
	cell  *cell    // set if the value is still to be chosen; see machine.force
}

func number(n int) value { return value{small: int64(n)} }

func boolean(b bool) value {
	if b {
		return number(1)
	}
	return value{}
}

func fromBig(n *big.Int) value {
	if n.IsInt64() {
		return value{small: n.Int64()}
	}
	return value{large: n}
}

func (v value) big() *big.Int {
	if v.large != nil {
		return v.large
	}
	return big.NewInt(v.small)
}

func (v value) isZero() bool { return v.large == nil && v.small == 0 }

func (v value) compare(w value) int {
	if v.large == nil && w.large == nil {
		return cmp.Compare(v.small, w.small)
	}
	return v.big().Cmp(w.big())
}

func (v value) equal(w value) bool { return v.compare(w) == 0 }

func (v value) negative() bool { return v.small < 0 || v.large != nil && v.large.Sign() < 0 }

// short reports whether arithmetic on v and w is sure not to overflow.
func short(v, w value) bool {
	return v.large == nil && w.large == nil &&
		min(v.small, w.small) > math.MinInt32 && max(v.small, w.small) < math.MaxInt32
}

func (v value) add(w value) value {
	if short(v, w) {
		return value{small: v.small + w.small}
	}
	return fromBig(new(big.Int).Add(v.big(), w.big()))
}

func (v value) sub(w value) value {
	if short(v, w) {
		return value{small: v.small - w.small}
	}
	return fromBig(new(big.Int).Sub(v.big(), w.big()))
}

func (v value) mul(w value) value {
	if short(v, w) {
		return value{small: v.small * w.small}
	}
	return fromBig(new(big.Int).Mul(v.big(), w.big()))
}

func (v value) div(w value) value { return fromBig(new(big.Int).Div(v.big(), w.big())) }
func (v value) mod(w value) value { return fromBig(new(big.Int).Mod(v.big(), w.big())) }

func singleton(member int) value {
	if member < 63 {
		return value{small: 1 << member}
	}
	return value{large: new(big.Int).Lsh(big.NewInt(1), uint(member))}
}

// firstMembers returns the set of the members numbered below n.
func firstMembers(n int) value { return singleton(n).sub(number(1)) }

// everything is an infinite universe.
var everything = value{small: -1}

func (v value) union(w value) value {
	if v.large == nil && w.large == nil {
		return value{small: v.small | w.small}
	}
	return fromBig(new(big.Int).Or(v.big(), w.big()))
}

func (v value) inter(w value) value {
	if v.large == nil && w.large == nil {
		return value{small: v.small & w.small}
	}
	return fromBig(new(big.Int).And(v.big(), w.big()))
}

func (v value) minus(w value) value {
	if v.large == nil && w.large == nil {
		return value{small: v.small &^ w.small}
	}
	return fromBig(new(big.Int).AndNot(v.big(), w.big()))
}

func (v value) within(w value) bool { return v.minus(w).isZero() }

func (v value) has(member int) bool {
	if v.large != nil {
		return v.large.Bit(member) == 1
	}
	return v.small>>min(member, 63)&1 == 1
}

// size is |v|, which the language makes zero for an infinite set.
func (v value) size() int {
	if v.negative() {
		return 0
	}
	n := bits.OnesCount64(uint64(v.small))
	if v.large != nil {
		for _, word := range v.large.Bits() {
			n += bits.OnesCount(uint(word))
		}
	}
	return n
}

// object returns the number of the member that an element refers to, or -1 for null.
func (v value) object() int {
	if v.large != nil {
		return v.large.BitLen() - 1
	}
	return bits.Len64(uint64(v.small)) - 1
}

// nth returns the member of v that has n others before it.
func (v value) nth(n int) int {
	member := 0
	if v.large != nil && v.large.Sign() > 0 {
		member = int(v.large.TrailingZeroBits())
	}
	for ; ; member++ {
		if v.has(member) {
			if n == 0 {
				return member
			}
			n--
		}
	}
}

// table is a field: its value at each member, and the default beyond its length.
// A table is never changed, so states share them.
type table []value

func (t table) at(object int) value {
	if object < 0 || object >= len(t) {
		return value{}
	}
	return t[object]
}

func (t table) with(object int, v value) table {
	if object < 0 {
		return t
	}
	changed := make(table, max(len(t), object+1))
	copy(changed, t)
	changed[object] = v
	return changed
}
