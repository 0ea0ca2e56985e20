package simplex

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/num"
)

// Var is a variable's number.
type Var int32

// Entry is a multiple of a variable.
type Entry struct {
	Var  Var
	Coef num.Int
}

// Sum is a linear form, in order of variable and with no zero coefficient.
type Sum []Entry

// NewSum puts entries, which it takes over, in that form.
func NewSum(entries ...Entry) Sum {
	slices.SortFunc(entries, func(a, b Entry) int { return int(a.Var - b.Var) })
	sum := Sum(entries[:0])
	for _, e := range entries {
		if last := len(sum) - 1; last >= 0 && sum[last].Var == e.Var {
			sum[last].Coef = sum[last].Coef.Add(e.Coef)
		} else {
			sum = append(sum, e)
		}
	}
	return slices.DeleteFunc(sum, func(e Entry) bool { return e.Coef.IsZero() })
}

// Of returns the sum that is v alone.
func Of(v Var) Sum { return Sum{{v, num.One}} }

// Coef returns the coefficient of v, which is zero if v does not occur.
func (s Sum) Coef(v Var) num.Int {
	low, high := 0, len(s)
	for low < high {
		if middle := (low + high) / 2; s[middle].Var < v {
			low = middle + 1
		} else {
			high = middle
		}
	}
	if low < len(s) && s[low].Var == v {
		return s[low].Coef
	}
	return num.Int{}
}

// Content returns the gcd of the coefficients.
func (s Sum) Content() num.Int {
	var g num.Int
	for _, e := range s {
		if g = g.GCD(e.Coef); g.Is(1) {
			break
		}
	}
	return g
}

// Divided returns s / g, where g divides every coefficient.
func (s Sum) Divided(g num.Int) Sum {
	if g.Is(1) {
		return s
	}
	result := make(Sum, len(s))
	for i, e := range s {
		result[i] = Entry{e.Var, e.Coef.Div(g)}
	}
	return result
}

// Negated returns -s.
func (s Sum) Negated() Sum { return s.Divided(num.Of(-1)) }

// Minus returns s - t.
func (s Sum) Minus(t Sum) Sum { return Combine(nil, num.One, s, num.Of(-1), t) }

// Combine appends a·s + b·t to into. Neither factor is zero.
func Combine(into Sum, a num.Int, s Sum, b num.Int, t Sum) Sum {
	into = slices.Grow(into, len(s)+len(t))
	for len(s) > 0 || len(t) > 0 {
		switch {
		case len(t) == 0 || len(s) > 0 && s[0].Var < t[0].Var:
			e := s[0]
			if !a.Is(1) {
				e.Coef = e.Coef.Mul(a)
			}
			into, s = append(into, e), s[1:]
		case len(s) == 0 || t[0].Var < s[0].Var:
			into, t = append(into, Entry{t[0].Var, t[0].Coef.Mul(b)}), t[1:]
		default:
			if coef := s[0].Coef.Mul(a).Add(t[0].Coef.Mul(b)); !coef.IsZero() {
				into = append(into, Entry{s[0].Var, coef})
			}
			s, t = s[1:], t[1:]
		}
	}
	return into
}

// Cost estimates the steps that one pass of arithmetic over s takes.
func (s Sum) Cost() int {
	if len(s) == 0 {
		return 1
	}
	return 1 + len(s)*max(s[0].Coef.Cost(), s[len(s)/2].Coef.Cost())
}

// Index finds a value by its sum.
type Index[V any] struct{ buckets map[uint64][]indexed[V] }

type indexed[V any] struct {
	sum   Sum
	value V
}

// Intern returns the value of sum, which it gets from create the first time.
func (x *Index[V]) Intern(sum Sum, create func() V) V {
	var hash uint64
	for _, e := range sum {
		hash = (hash ^ hash>>31 + uint64(e.Var)<<20 + e.Coef.Hash()) * 0x9e3779b97f4a7c15
	}
	for _, known := range x.buckets[hash] {
		if slices.EqualFunc(known.sum, sum, func(a, b Entry) bool { return a.Var == b.Var && a.Coef.Equal(b.Coef) }) {
			return known.value
		}
	}
	if x.buckets == nil {
		x.buckets = map[uint64][]indexed[V]{}
	}
	value := create()
	x.buckets[hash] = append(x.buckets[hash], indexed[V]{sum, value})
	return value
}
