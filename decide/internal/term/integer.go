package term

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/num"
)

// Monomial is a multiple of an integer term.
type Monomial struct {
	Coef num.Int
	Term *Term
}

// Linear returns an integer term as a constant plus multiples of atoms, in order of ID.
func (t *Term) Linear() (num.Int, []Monomial) {
	if t.Op != Sum {
		return num.Int{}, []Monomial{{num.One, t}}
	}
	monomials := make([]Monomial, len(t.Args))
	for i, a := range t.Args {
		monomials[i] = Monomial{t.Coefs[i], a}
	}
	return t.K, monomials
}

// IsConstant reports whether t is the integer t.K.
func (t *Term) IsConstant() bool { return t.Op == Sum && len(t.Args) == 0 }

// Int returns the integer n.
func (tb *Table) Int(n int64) *Term { return tb.Sum(num.Of(n)) }

// Sum returns k plus the monomials, whose terms may be sums themselves.
func (tb *Table) Sum(k num.Int, monomials ...Monomial) *Term {
	flat := make([]Monomial, 0, len(monomials))
	for _, m := range monomials {
		if m.Term.Op != Sum {
			flat = append(flat, m)
			continue
		}
		tb.Budget.Tick(len(m.Term.Args) * m.Coef.Cost())
		k = k.Add(m.Coef.Mul(m.Term.K))
		for i, a := range m.Term.Args {
			flat = append(flat, Monomial{m.Coef.Mul(m.Term.Coefs[i]), a})
		}
	}
	tb.Budget.Tick(k.Cost())
	slices.SortFunc(flat, func(a, b Monomial) int { return ByID(a.Term, b.Term) })
	args, coefs := make([]*Term, 0, len(flat)), make([]num.Int, 0, len(flat))
	for i := 0; i < len(flat); {
		atom, coef := flat[i].Term, flat[i].Coef
		for i++; i < len(flat) && flat[i].Term == atom; i++ {
			coef = coef.Add(flat[i].Coef)
		}
		if !coef.IsZero() {
			args, coefs = append(args, atom), append(coefs, coef)
		}
	}
	if len(args) == 1 && coefs[0].Is(1) && k.IsZero() {
		return args[0]
	}
	return tb.intern(Sum, expr.Int, args, coefs, k)
}

// Add returns the sum of ts.
func (tb *Table) Add(ts ...*Term) *Term {
	monomials := make([]Monomial, len(ts))
	for i, t := range ts {
		monomials[i] = Monomial{num.One, t}
	}
	return tb.Sum(num.Int{}, monomials...)
}

// Sub returns a - b.
func (tb *Table) Sub(a, b *Term) *Term {
	return tb.Sum(num.Int{}, Monomial{num.One, a}, Monomial{num.Of(-1), b})
}

// Scale returns k·t.
func (tb *Table) Scale(k num.Int, t *Term) *Term { return tb.Sum(num.Int{}, Monomial{k, t}) }

// Indicator returns 1 where f holds and 0 elsewhere.
func (tb *Table) Indicator(f *Term) *Term { return tb.Ite(f, tb.Int(1), tb.Int(0)) }

// IsIndicator reports whether t is 1 where t.Args[0] holds and 0 elsewhere.
func (t *Term) IsIndicator() bool {
	return t.Op == Ite && t.Args[1].IsConstant() && t.Args[2].IsConstant()
}

// integerIte moves what the branches share out of the conditional, so that a
// counter and a size that change together cancel however many branches they pass.
func (tb *Table) integerIte(c, a, b *Term) *Term {
	ka, as := a.Linear()
	kb, bs := b.Linear()
	var shared, onlyA, onlyB []Monomial
	for len(as) > 0 && len(bs) > 0 {
		switch x, y := as[0], bs[0]; {
		case x.Term == y.Term && x.Coef.Equal(y.Coef):
			shared, as, bs = append(shared, x), as[1:], bs[1:]
		case x.Term.ID < y.Term.ID:
			onlyA, as = append(onlyA, x), as[1:]
		default:
			onlyB, bs = append(onlyB, y), bs[1:]
		}
	}
	onlyA, onlyB = append(onlyA, as...), append(onlyB, bs...)
	indicator := func(f *Term) *Term {
		if f.Op == Not || f.Op == True || f.Op == False {
			return tb.Indicator(f)
		}
		return tb.make(Ite, expr.Int, f, tb.Int(1), tb.Int(0))
	}
	guarded := func(f *Term, m Monomial) Monomial {
		return Monomial{m.Coef, indicator(tb.And(f, m.Term.Args[0]))}
	}
	few := len(onlyA)+len(onlyB) <= 2 &&
		!slices.ContainsFunc(slices.Concat(onlyA, onlyB), func(m Monomial) bool { return !m.Term.IsIndicator() })
	if !few {
		rest := tb.make(Ite, expr.Int, c, tb.Sum(ka.Sub(kb), onlyA...), tb.Sum(num.Int{}, onlyB...))
		return tb.Sum(kb, append(shared, Monomial{num.One, rest})...)
	}
	shared = append(shared, Monomial{ka.Sub(kb), indicator(c)})
	for _, m := range onlyA {
		shared = append(shared, guarded(c, m))
	}
	for _, m := range onlyB {
		shared = append(shared, guarded(tb.Not(c), m))
	}
	return tb.Sum(kb, shared...)
}

// Div returns ⌊t / k⌋ for a positive k.
func (tb *Table) Div(t *Term, k num.Int) *Term {
	constant, monomials := t.Linear()
	var whole, rest []Monomial
	g := k
	for _, m := range monomials {
		if m.Coef.Mod(k).IsZero() {
			whole = append(whole, Monomial{m.Coef.Div(k), m.Term})
		} else {
			rest, g = append(rest, m), g.GCD(m.Coef)
		}
	}
	if len(rest) > 0 {
		inner, divisor := tb.Sum(constant.Mod(k).Div(g), divided(rest, g)...), k.Div(g)
		if inner.Op == Div {
			inner, divisor = inner.Args[0], divisor.Mul(inner.K)
		}
		whole = append(whole, Monomial{num.One, tb.intern(Div, expr.Int, []*Term{inner}, nil, divisor)})
	}
	return tb.Sum(constant.Div(k), whole...)
}

// Mod returns the remainder of t by a positive k.
func (tb *Table) Mod(t *Term, k num.Int) *Term { return tb.Sub(t, tb.Scale(k, tb.Div(t, k))) }

// LessEq returns a ≤ b.
func (tb *Table) LessEq(a, b *Term) *Term { return tb.AtMost0(tb.Sub(a, b)) }

// Less returns a < b.
func (tb *Table) Less(a, b *Term) *Term { return tb.Not(tb.LessEq(b, a)) }

// AtMost0 returns t ≤ 0.
func (tb *Table) AtMost0(t *Term) *Term {
	k, monomials := t.Linear()
	if len(monomials) == 0 {
		return tb.Bool(k.Sign() <= 0)
	}
	if len(monomials) == 1 && monomials[0].Term.IsIndicator() {
		m := monomials[0]
		return tb.Ite(m.Term.Args[0], tb.Bool(k.Add(m.Coef).Sign() <= 0), tb.Bool(k.Sign() <= 0))
	}
	g := content(monomials)
	if monomials[0].Coef.Sign() < 0 {
		opposite := tb.Sum(num.One.Sub(k).DivUp(g), divided(monomials, g.Neg())...)
		return tb.Not(tb.make(AtMost0, expr.Bool, opposite))
	}
	return tb.make(AtMost0, expr.Bool, tb.Sum(k.DivUp(g), divided(monomials, g)...))
}

// Equals0 returns t = 0.
func (tb *Table) Equals0(t *Term) *Term {
	k, monomials := t.Linear()
	if len(monomials) == 0 {
		return tb.Bool(k.IsZero())
	}
	if len(monomials) == 1 && monomials[0].Term.IsIndicator() {
		m := monomials[0]
		return tb.Ite(m.Term.Args[0], tb.Bool(k.Add(m.Coef).IsZero()), tb.Bool(k.IsZero()))
	}
	g := content(monomials)
	if !k.Mod(g).IsZero() {
		return tb.False
	}
	if monomials[0].Coef.Sign() < 0 {
		g = g.Neg()
	}
	return tb.make(Equals0, expr.Bool, tb.Sum(k.Div(g), divided(monomials, g)...))
}

// Divides returns the formula that the positive k divides t.
func (tb *Table) Divides(k num.Int, t *Term) *Term {
	constant, monomials := t.Linear()
	for i := range monomials {
		monomials[i].Coef = monomials[i].Coef.Mod(k)
	}
	g := content(monomials).GCD(k)
	switch {
	case !constant.Mod(g).IsZero():
		return tb.False
	case g.Equal(k):
		return tb.True
	}
	reduced := tb.Sum(constant.Mod(k).Div(g), divided(monomials, g)...)
	return tb.intern(Divides, expr.Bool, []*Term{reduced}, nil, k.Div(g))
}

// content returns the gcd of the coefficients.
func content(monomials []Monomial) num.Int {
	var g num.Int
	for _, m := range monomials {
		g = g.GCD(m.Coef)
	}
	return g
}

func divided(monomials []Monomial, g num.Int) []Monomial {
	for i := range monomials {
		monomials[i].Coef = monomials[i].Coef.Div(g)
	}
	return monomials
}
