// Package num is exact arithmetic that is fast on small numbers: a value lives
// in a machine word until it overflows into math/big. Values are immutable, and
// the zero value is the number zero.
package num

import (
	"cmp"
	"math"
	"math/big"
	"math/bits"
	"strconv"
)

// Int is an integer of any size. Compare with Cmp or Equal, never with ==.
type Int struct {
	small int64    // never math.MinInt64, so that negation cannot overflow
	large *big.Int // set only if the value does not fit in small
}

// One is 1.
var One = Int{small: 1}

// Of returns n as an Int.
func Of(n int64) Int {
	if n == math.MinInt64 {
		return Int{large: big.NewInt(n)}
	}
	return Int{small: n}
}

// FromBig returns n, which must not change afterwards, as an Int. Nil is zero.
func FromBig(n *big.Int) Int {
	switch {
	case n == nil:
		return Int{}
	case n.IsInt64():
		return Of(n.Int64())
	}
	return Int{large: n}
}

// Big returns a as a big.Int, which the caller must not change.
func (a Int) Big() *big.Int {
	if a.large != nil {
		return a.large
	}
	return big.NewInt(a.small)
}

// Int64 returns a and whether it fits.
func (a Int) Int64() (int64, bool) { return a.small, a.large == nil }

// Is reports whether a equals n.
func (a Int) Is(n int64) bool { return a.large == nil && a.small == n }

// IsZero reports whether a is 0.
func (a Int) IsZero() bool { return a.Is(0) }

// IsUnit reports whether a is 1 or -1.
func (a Int) IsUnit() bool { return a.Is(1) || a.Is(-1) }

// Sign returns -1, 0 or 1.
func (a Int) Sign() int {
	if a.large != nil {
		return a.large.Sign()
	}
	return cmp.Compare(a.small, 0)
}

// Cmp returns the sign of a - b.
func (a Int) Cmp(b Int) int {
	if a.large == nil && b.large == nil {
		return cmp.Compare(a.small, b.small)
	}
	return a.Big().Cmp(b.Big())
}

// Equal reports whether a = b.
func (a Int) Equal(b Int) bool { return a.Cmp(b) == 0 }

// Neg returns -a.
func (a Int) Neg() Int {
	if a.large == nil {
		return Int{small: -a.small}
	}
	return FromBig(new(big.Int).Neg(a.large))
}

// Abs returns |a|.
func (a Int) Abs() Int {
	if a.Sign() < 0 {
		return a.Neg()
	}
	return a
}

// Add returns a + b.
func (a Int) Add(b Int) Int {
	if a.large == nil && b.large == nil {
		if sum := a.small + b.small; (sum > a.small) == (b.small > 0) && sum != math.MinInt64 {
			return Int{small: sum}
		}
	}
	return FromBig(new(big.Int).Add(a.Big(), b.Big()))
}

// Sub returns a - b.
func (a Int) Sub(b Int) Int { return a.Add(b.Neg()) }

// Mul returns a * b.
func (a Int) Mul(b Int) Int {
	if a.large == nil && b.large == nil {
		if high, low := bits.Mul64(magnitude(a.small), magnitude(b.small)); high == 0 && low <= math.MaxInt64 {
			return Int{small: a.small * b.small}
		}
	}
	return FromBig(new(big.Int).Mul(a.Big(), b.Big()))
}

// Div returns a / b rounded down.
func (a Int) Div(b Int) Int {
	if a.large == nil && b.large == nil {
		q := a.small / b.small
		if q*b.small != a.small && (a.small < 0) != (b.small < 0) {
			q--
		}
		return Int{small: q}
	}
	if b.Sign() < 0 {
		a, b = a.Neg(), b.Neg()
	}
	return FromBig(new(big.Int).Div(a.Big(), b.Big()))
}

// DivUp returns a / b rounded up.
func (a Int) DivUp(b Int) Int { return a.Neg().Div(b).Neg() }

// Mod returns the remainder of a by b, in [0, |b|).
func (a Int) Mod(b Int) Int {
	b = b.Abs()
	return a.Sub(a.Div(b).Mul(b))
}

// GCD returns the greatest common divisor of a and b, which is never negative.
func (a Int) GCD(b Int) Int {
	if a.large != nil || b.large != nil {
		return FromBig(new(big.Int).GCD(nil, nil, a.Big(), b.Big()))
	}
	x, y := magnitude(a.small), magnitude(b.small)
	if x == 1 || y == 1 {
		return One
	}
	for y != 0 {
		x, y = y, x%y
	}
	return Int{small: int64(x)}
}

// LCM returns the least common multiple of a and b, neither of which is zero.
func (a Int) LCM(b Int) Int { return a.Div(a.GCD(b)).Mul(b).Abs() }

// BitLen returns the length of |a| in bits.
func (a Int) BitLen() int {
	if a.large != nil {
		return a.large.BitLen()
	}
	return bits.Len64(magnitude(a.small))
}

// Cost estimates the steps that one operation on a takes.
func (a Int) Cost() int {
	if a.large == nil {
		return 1
	}
	words := len(a.large.Bits()) * bits.UintSize / 64
	return 12 + words + words*words/16
}

// Float returns roughly a, for heuristics.
func (a Int) Float() float64 {
	if a.large != nil {
		return math.Ldexp(float64(a.large.Sign()), min(a.large.BitLen(), 400))
	}
	return float64(a.small)
}

// Hash returns a number that equal values share.
func (a Int) Hash() uint64 {
	if a.large != nil {
		return uint64(a.large.Bits()[0]) + uint64(a.large.BitLen()*a.large.Sign())
	}
	return uint64(a.small)
}

func (a Int) String() string {
	if a.large != nil {
		return a.large.String()
	}
	return strconv.FormatInt(a.small, 10)
}

func magnitude(n int64) uint64 {
	if n < 0 {
		return uint64(-n)
	}
	return uint64(n)
}
