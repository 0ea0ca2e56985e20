package quant

import (
	"math/big"
	"slices"

	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/term"
)

// Pairing every lower bound with every upper one may add this many literals.
// Beyond that, the model picks the tightest bound of one side.
const pairingGrowth = 4

// usage sums up how the live literals constrain an integer.
type usage struct {
	equation         num.Int // the least coefficient in an equation, or zero
	lower, upper     int
	steepLo, steepUp bool // some such bound has a coefficient above one
	others           int
}

// Costs of eliminating an integer.
const (
	costless = iota
	costExact
	costChoice
	costSteep
)

func (u *usage) cost(growth int) int {
	switch {
	case u.equation.Is(1), u.equation.IsZero() && u.lower*u.upper == 0 && u.others == 0:
		return costless
	case !u.equation.IsZero():
		return costExact
	case u.steepLo && u.steepUp:
		return costSteep
	case u.others == 0 && u.lower*u.upper <= u.lower+u.upper+growth:
		return costExact
	}
	return costChoice
}

// nextInteger returns the bound integer that is cheapest to eliminate, or nil,
// and whether it should go before the sets do. A counter should: its bounds
// would cut the next set into more parts.
func (p *projection) nextInteger() (next *term.Term, easy bool) {
	var vars []*term.Term
	usages := map[*term.Term]*usage{}
	for _, literal := range p.live {
		atom, positive := atomOf(literal)
		if atom.Op != term.AtMost0 && atom.Op != term.Equals0 && atom.Op != term.Divides {
			continue
		}
		_, monomials := atom.Args[0].Linear()
		p.Budget.Tick(2 * len(monomials))
		for _, m := range monomials {
			if m.Term.Op != term.Var || !p.depends(m.Term) {
				continue
			}
			u := usages[m.Term]
			if u == nil {
				u = &usage{}
				usages[m.Term], vars = u, append(vars, m.Term)
			}
			switch {
			case literal.Op == term.Equals0:
				if u.equation.IsZero() || m.Coef.Abs().Cmp(u.equation) < 0 {
					u.equation = m.Coef.Abs()
				}
			case atom.Op != term.AtMost0:
				u.others++
			case (m.Coef.Sign() > 0) == positive:
				u.upper, u.steepUp = u.upper+1, u.steepUp || !m.Coef.IsUnit()
			default:
				u.lower, u.steepLo = u.lower+1, u.steepLo || !m.Coef.IsUnit()
			}
		}
	}
	if len(vars) == 0 {
		return nil, false
	}
	growth := p.threshold(pairingGrowth)
	next = slices.MinFunc(vars, func(a, b *term.Term) int {
		u, v := usages[a], usages[b]
		if order := u.cost(growth) - v.cost(growth); order != 0 {
			return order
		}
		if !u.equation.IsZero() && !v.equation.IsZero() {
			return u.equation.Cmp(v.equation)
		}
		return u.lower*u.upper - v.lower*v.upper
	})
	cost := usages[next].cost(growth)
	return next, cost <= costExact || cost == costChoice && p.counters[next]
}

// linear is a constraint on coef·x + sum, for the variable x at hand.
type linear struct {
	constraint
	coef num.Int
}

func (p *projection) eliminateInteger(x *term.Term) {
	for literals := p.take(x); len(literals) > 0; {
		x, literals = p.reduce(x, p.constraintsOn(x, literals))
	}
}

// constraintsOn returns the literals that mention x, and assumes the others.
func (p *projection) constraintsOn(x *term.Term, literals []*term.Term) []linear {
	var constraints []linear
	for _, literal := range p.tighten(literals) {
		if !p.mentions(literal, x) {
			p.assume(literal)
			continue
		}
		var c linear
		c.constraint, _ = p.constraintOf(literal)
		c.coef, c.sum = p.isolate(c.sum, x)
		constraints = append(constraints, c)
	}
	return constraints
}

// reduce either eliminates x, or returns another variable to eliminate in its
// place from literals that have one congruence fewer.
func (p *projection) reduce(x *term.Term, constraints []linear) (*term.Term, []*term.Term) {
	var equation *linear
	var below, above bool
	for i, c := range constraints {
		if c.relation == equals && (equation == nil || c.coef.Abs().Cmp(equation.coef.Abs()) < 0) {
			equation = &constraints[i]
		}
		below = below || c.relation == atMost && c.coef.Sign() < 0
		above = above || c.relation == atMost && c.coef.Sign() > 0
	}
	if equation != nil {
		p.Budget.Note("quant: integer solved")
		a, value := equation.coef.Abs(), p.Scale(num.Of(int64(-equation.coef.Sign())), equation.sum)
		p.assume(append(p.plugIn(constraints, a, value), p.Divides(a, value))...)
		return nil, nil
	}
	if !below || !above {
		p.Budget.Note("quant: integer unbounded")
		constraints = slices.DeleteFunc(constraints, func(c linear) bool { return c.relation == atMost || c.relation == differs })
	}
	constraints = p.withoutNegations(x, constraints)
	if i := slices.IndexFunc(constraints, func(c linear) bool { return c.relation == divides }); i >= 0 {
		congruence := constraints[i]
		return p.solveCongruence(x, congruence, slices.Delete(constraints, i, i+1))
	}
	p.pairBounds(constraints)
	return nil, nil
}

// plugIn returns the constraints with value/a in place of x, where a is positive.
func (p *projection) plugIn(constraints []linear, a num.Int, value *term.Term) []*term.Term {
	literals := make([]*term.Term, len(constraints))
	for i, c := range constraints {
		sum := p.Sum(num.Int{}, times(c.coef, value), times(a, c.sum))
		literals[i] = p.formula(constraint{c.relation, sum, c.modulus.Mul(a)})
	}
	return literals
}

// withoutNegations leaves only bounds and congruences.
func (p *projection) withoutNegations(x *term.Term, constraints []linear) []linear {
	var result []linear
	bound := func(sign int64, c linear, k num.Int, more ...term.Monomial) {
		sum := p.Sum(k, append(more, times(num.Of(sign), c.sum))...)
		result = append(result, linear{constraint{relation: atMost, sum: sum}, c.coef.Mul(num.Of(sign))})
	}
	for _, c := range constraints {
		value := c.coef.Mul(p.values.Int(x)).Add(p.values.Int(c.sum))
		switch {
		case c.relation == differs:
			bound(int64(-value.Sign()), c, num.One)
		case c.relation == notDivides && c.modulus.Is(2):
			result = append(result, linear{constraint{divides, p.Add(c.sum, p.Int(1)), c.modulus}, c.coef})
		case c.relation == notDivides:
			// Strictly between two multiples, which says less than any one remainder would.
			p.Budget.Note("quant: between multiples")
			quotient := p.newInteger(value.Div(c.modulus))
			bound(-1, c, num.One, times(c.modulus, quotient))
			bound(1, c, num.One.Sub(c.modulus), times(c.modulus.Neg(), quotient))
		default:
			result = append(result, c)
		}
	}
	return result
}

// solveCongruence uses that k | c·x + t exactly if g | t and g·x = k·y - u·t for
// some y, where g = gcd(c, k) and u·c ≡ g (mod k). No remainder is enumerated.
func (p *projection) solveCongruence(x *term.Term, c linear, others []linear) (*term.Term, []*term.Term) {
	p.Budget.Note("quant: congruence solved")
	k := c.modulus
	g := c.coef.GCD(k)
	p.Budget.Tick(8 * k.Cost())
	u := num.FromBig(new(big.Int).ModInverse(c.coef.Div(g).Mod(k.Div(g)).Big(), k.Div(g).Big()))
	nearZero := func(n num.Int) num.Int {
		half := k.Div(num.Of(2))
		return n.Mul(u).Add(half).Mod(k).Sub(half)
	}
	constant, monomials := c.sum.Linear()
	for i := range monomials {
		monomials[i].Coef = nearZero(monomials[i].Coef)
	}
	offset := p.Sum(nearZero(constant), monomials...)
	y := p.newInteger(g.Mul(p.values.Int(x)).Add(p.values.Int(offset)).Div(k))
	p.assume(p.Divides(g, c.sum))
	return y, p.plugIn(others, g, p.Sub(p.Scale(k, y), offset))
}

// pairBounds uses that intervals have a common member if every two of them do.
// From here on a bound's coef is positive: it says that ±coef·x + sum ≤ 0.
func (p *projection) pairBounds(bounds []linear) {
	var lower, upper []linear
	for _, b := range bounds {
		if b.coef.Sign() > 0 {
			upper = append(upper, b)
		} else {
			lower = append(lower, linear{b.constraint, b.coef.Neg()})
		}
	}
	if len(lower) > len(upper) {
		lower, upper = upper, lower // as if x were -x
	}
	if len(lower)*len(upper) > len(bounds)+p.threshold(pairingGrowth) || p.Narrow == 1 && len(lower) > 1 {
		p.Budget.Note("quant: tightest bound chosen")
		tightest := slices.MaxFunc(lower, func(a, b linear) int {
			return p.values.Int(a.sum).Mul(b.coef).Cmp(p.values.Int(b.sum).Mul(a.coef))
		})
		for _, b := range lower {
			p.assume(p.LessEq(p.Scale(tightest.coef, b.sum), p.Scale(b.coef, tightest.sum)))
		}
		lower = []linear{tightest}
	}
	var literals []*term.Term
	for _, l := range lower {
		for _, u := range upper {
			literals = append(literals, p.between(l, u))
		}
	}
	p.assume(p.tighten(literals)...)
}

// between returns a formula, true in the model, that puts an integer between two opposite bounds.
func (p *projection) between(l, u linear) *term.Term {
	if l.coef.Cmp(u.coef) > 0 {
		l, u = u, l
	}
	gap := p.Sum(num.Int{}, times(u.coef, l.sum), times(l.coef, u.sum))
	roomy := p.AtMost0(p.Add(gap, p.Sum(l.coef.Sub(num.One).Mul(u.coef.Sub(num.One)))))
	if roomy == p.AtMost0(gap) {
		p.Budget.Note("quant: bounds paired")
		return roomy
	}
	if p.depends(l.sum) && !p.depends(u.sum) {
		l, u = u, l
	}
	switch {
	case !p.depends(l.sum):
		p.Budget.Note("quant: bound rounded")
		least := p.Div(p.Add(l.sum, p.Sum(l.coef.Sub(num.One))), l.coef)
		return p.AtMost0(p.Add(p.Scale(u.coef, least), u.sum))
	case p.values.Holds(roomy):
		p.Budget.Note("quant: dark shadow")
		return roomy
	}
	p.Budget.Note("quant: remainder chosen")
	remainder := p.values.Int(l.sum).Neg().Mod(l.coef)
	return p.And(p.Divides(l.coef, p.Add(l.sum, p.Sum(remainder))), p.AtMost0(p.Add(gap, p.Sum(u.coef.Mul(remainder)))))
}
