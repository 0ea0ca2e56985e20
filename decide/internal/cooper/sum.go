package cooper

import (
	"math/big"
	"slices"
)

// Var is an integer variable.
type Var int32

// Sum is a linear combination of variables plus a constant. It is never changed
// once made, and the zero Sum is 0.
type Sum struct {
	terms  []monomial // by increasing variable; no coefficient is zero
	offset *big.Int
}

type monomial struct {
	x Var
	k *big.Int
}

var zero, one, minusOne = new(big.Int), big.NewInt(1), big.NewInt(-1)

// Constant returns the sum n.
func Constant(n *big.Int) Sum { return Sum{offset: n} }

// Sum returns the sum x.
func (x Var) Sum() Sum { return Sum{terms: []monomial{{x, one}}} }

// Value returns the value of s, if it has no variable.
func (s Sum) Value() (*big.Int, bool) { return s.constant(), len(s.terms) == 0 }

func (s Sum) constant() *big.Int {
	if s.offset == nil {
		return zero
	}
	return s.offset
}

// Add returns the sum of sums.
func Add(sums ...Sum) Sum {
	var terms []monomial
	offset := new(big.Int)
	for _, s := range sums {
		terms = append(terms, s.terms...)
		offset.Add(offset, s.constant())
	}
	slices.SortFunc(terms, func(a, b monomial) int { return int(a.x - b.x) })
	merged := terms[:0]
	for _, m := range terms {
		if last := len(merged) - 1; last >= 0 && merged[last].x == m.x {
			merged[last].k = add(merged[last].k, m.k)
		} else {
			merged = append(merged, m)
		}
	}
	return Sum{slices.DeleteFunc(merged, func(m monomial) bool { return m.k.Sign() == 0 }), offset}
}

// Minus returns s - t.
func (s Sum) Minus(t Sum) Sum { return Add(s, t.Times(minusOne)) }

// Times returns k * s.
func (s Sum) Times(k *big.Int) Sum {
	if k.Sign() == 0 {
		return Sum{}
	}
	if k.Cmp(one) == 0 {
		return s
	}
	terms := make([]monomial, len(s.terms))
	for i, m := range s.terms {
		terms[i] = monomial{m.x, mul(m.k, k)}
	}
	return Sum{terms, mul(s.constant(), k)}
}

func (s Sum) coefficient(x Var) *big.Int {
	if i, ok := slices.BinarySearchFunc(s.terms, x, func(m monomial, x Var) int { return int(m.x - x) }); ok {
		return s.terms[i].k
	}
	return zero
}

// content returns the greatest common divisor of seed and the coefficients.
func (s Sum) content(seed *big.Int) *big.Int {
	if slices.ContainsFunc(s.terms, func(m monomial) bool { return isUnit(m.k) }) {
		return one
	}
	g := new(big.Int).Set(seed)
	for _, m := range s.terms {
		g.GCD(nil, nil, g, m.k)
	}
	return g
}

// dividedBy returns the variable part of s over k, which divides every coefficient.
func (s Sum) dividedBy(k *big.Int) Sum {
	if k.Cmp(one) == 0 {
		return Sum{terms: s.terms}
	}
	terms := make([]monomial, len(s.terms))
	for i, m := range s.terms {
		terms[i] = monomial{m.x, new(big.Int).Quo(m.k, k)}
	}
	return Sum{terms: terms}
}

func add(a, b *big.Int) *big.Int { return new(big.Int).Add(a, b) }
func sub(a, b *big.Int) *big.Int { return new(big.Int).Sub(a, b) }
func mul(a, b *big.Int) *big.Int { return new(big.Int).Mul(a, b) }
func neg(a *big.Int) *big.Int    { return new(big.Int).Neg(a) }
func abs(a *big.Int) *big.Int    { return new(big.Int).Abs(a) }
func isUnit(a *big.Int) bool     { return a.BitLen() == 1 }

// floor and ceiling divide by a positive number.
func floor(a, b *big.Int) *big.Int   { return new(big.Int).Div(a, b) }
func ceiling(a, b *big.Int) *big.Int { return neg(floor(neg(a), b)) }

// interval is the integers from lo to hi. A nil end is open.
type interval struct{ lo, hi *big.Int }

func (a interval) bounded() bool { return a.lo != nil && a.hi != nil }
func (a interval) empty() bool   { return a.bounded() && a.lo.Cmp(a.hi) > 0 }
func (a interval) single() bool  { return a.bounded() && a.lo.Cmp(a.hi) == 0 }

// count returns how many integers a bounded interval has.
func (a interval) count() *big.Int { return add(sub(a.hi, a.lo), one) }

// startsBy and endsBy report whether a keeps within b at its low and its high end.
func (a interval) startsBy(b interval) bool { return b.lo == nil || a.lo != nil && a.lo.Cmp(b.lo) >= 0 }
func (a interval) endsBy(b interval) bool   { return b.hi == nil || a.hi != nil && a.hi.Cmp(b.hi) <= 0 }

func (a interval) contains(n *big.Int) bool {
	return interval{n, n}.startsBy(a) && interval{n, n}.endsBy(a)
}

func (a interval) meet(b interval) interval {
	if !a.startsBy(b) {
		a.lo = b.lo
	}
	if !a.endsBy(b) {
		a.hi = b.hi
	}
	return a
}

// join returns the union of a and b, if that is an interval.
func (a interval) join(b interval) (interval, bool) {
	if gap := a.meet(b); gap.bounded() && gap.count().Sign() < 0 {
		return a, false
	}
	if a.startsBy(b) {
		a.lo = b.lo
	}
	if a.endsBy(b) {
		a.hi = b.hi
	}
	return a, true
}

// plus returns the values of m + n for m in a and n in b.
func (a interval) plus(b interval) (sum interval) {
	if a.lo != nil && b.lo != nil {
		sum.lo = add(a.lo, b.lo)
	}
	if a.hi != nil && b.hi != nil {
		sum.hi = add(a.hi, b.hi)
	}
	return sum
}

// times returns the least interval that holds k * n for n in a; k is not zero.
func (a interval) times(k *big.Int) (product interval) {
	if k.Cmp(one) == 0 {
		return a
	}
	if k.Sign() < 0 {
		a.lo, a.hi = a.hi, a.lo
	}
	if a.lo != nil {
		product.lo = mul(a.lo, k)
	}
	if a.hi != nil {
		product.hi = mul(a.hi, k)
	}
	return product
}

// over returns the n for which k * n is in a; k is not zero.
func (a interval) over(k *big.Int) interval {
	if k.Sign() < 0 {
		a, k = a.times(minusOne), neg(k)
	}
	if isUnit(k) {
		return a
	}
	if a.lo != nil {
		a.lo = ceiling(a.lo, k)
	}
	if a.hi != nil {
		a.hi = floor(a.hi, k)
	}
	return a
}

// outside returns the at most two intervals that make up the complement of a.
func (a interval) outside() (parts []interval) {
	if a.lo != nil {
		parts = append(parts, interval{hi: sub(a.lo, one)})
	}
	if a.hi != nil {
		parts = append(parts, interval{lo: add(a.hi, one)})
	}
	return parts
}
