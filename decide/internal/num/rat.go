package num

// Rat is a fraction in lowest terms.
type Rat struct {
	num Int
	den Int // zero for an integer, so that the zero Rat is 0; otherwise above one
}

// Whole returns n as a Rat.
func Whole(n Int) Rat { return Rat{num: n} }

// Fraction returns a / b.
func Fraction(a, b Int) Rat {
	if b.Is(1) {
		return Rat{num: a}
	}
	g := a.GCD(b)
	if b.Sign() < 0 {
		g = g.Neg()
	}
	if a, b = a.Div(g), b.Div(g); b.Is(1) {
		return Rat{num: a}
	}
	return Rat{a, b}
}

// IsInt reports whether r is an integer.
func (r Rat) IsInt() bool { return r.den.IsZero() }

// Num returns the numerator.
func (r Rat) Num() Int { return r.num }

// Den returns the denominator, which is positive.
func (r Rat) Den() Int {
	if r.IsInt() {
		return One
	}
	return r.den
}

// Add returns r + s.
func (r Rat) Add(s Rat) Rat {
	if r.den.Equal(s.den) {
		return Fraction(r.num.Add(s.num), r.Den())
	}
	return Fraction(r.num.Mul(s.Den()).Add(s.num.Mul(r.Den())), r.Den().Mul(s.Den()))
}

// Sub returns r - s.
func (r Rat) Sub(s Rat) Rat { return r.Add(Rat{s.num.Neg(), s.den}) }

// Scale returns r * a / b.
func (r Rat) Scale(a, b Int) Rat { return Fraction(r.num.Mul(a), r.Den().Mul(b)) }

// Cmp returns the sign of r - s.
func (r Rat) Cmp(s Rat) int { return r.num.Mul(s.Den()).Cmp(s.num.Mul(r.Den())) }

// CmpInt returns the sign of r - n.
func (r Rat) CmpInt(n Int) int {
	if r.IsInt() {
		return r.num.Cmp(n)
	}
	return r.num.Cmp(n.Mul(r.den))
}

// Floor returns r rounded down.
func (r Rat) Floor() Int { return r.num.Div(r.Den()) }
