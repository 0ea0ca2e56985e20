package quant

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/term"
)

type relation uint8

const (
	atMost     relation = iota // sum ≤ 0
	equals                     // sum = 0
	differs                    // sum ≠ 0
	divides                    // modulus divides sum
	notDivides                 // it does not
)

// constraint is a literal about integers.
type constraint struct {
	relation relation
	sum      *term.Term
	modulus  num.Int
}

// constraintOf reads a literal, and reports whether it is about integers.
func (s *Solver) constraintOf(literal *term.Term) (constraint, bool) {
	switch atom, positive := atomOf(literal); {
	case atom.Op == term.AtMost0 && positive:
		return constraint{relation: atMost, sum: atom.Args[0]}, true
	case atom.Op == term.AtMost0:
		return constraint{relation: atMost, sum: s.Sum(num.One, times(num.Of(-1), atom.Args[0]))}, true
	case atom.Op == term.Equals0 && positive:
		return constraint{relation: equals, sum: atom.Args[0]}, true
	case atom.Op == term.Equals0:
		return constraint{relation: differs, sum: atom.Args[0]}, true
	case atom.Op == term.Divides && positive:
		return constraint{divides, atom.Args[0], atom.K}, true
	case atom.Op == term.Divides:
		return constraint{notDivides, atom.Args[0], atom.K}, true
	}
	return constraint{}, false
}

func (s *Solver) formula(c constraint) *term.Term {
	switch c.relation {
	case atMost:
		return s.AtMost0(c.sum)
	case equals, differs:
		return s.signed(s.Equals0(c.sum), c.relation == equals)
	}
	return s.signed(s.Divides(c.modulus, c.sum), c.relation == divides)
}

func times(coef num.Int, t *term.Term) term.Monomial { return term.Monomial{Coef: coef, Term: t} }

// isolate writes sum as coef·x + rest.
func (s *Solver) isolate(sum, x *term.Term) (coef num.Int, rest *term.Term) {
	k, monomials := sum.Linear()
	i := slices.IndexFunc(monomials, func(m term.Monomial) bool { return m.Term == x })
	if i < 0 {
		return coef, sum
	}
	coef = monomials[i].Coef
	return coef, s.Sum(k, slices.Delete(monomials, i, i+1)...)
}

// tighten keeps the strongest of the bounds on each sum, joins bounds that meet
// into an equation, and drops those that hold because no size is negative.
func (s *Solver) tighten(literals []*term.Term) []*term.Term {
	type side struct {
		sum   *term.Term
		upper bool
	}
	var result, sums []*term.Term
	bounds := map[side]num.Int{}
	for _, literal := range literals {
		atom, upper := atomOf(literal)
		if atom.Op != term.AtMost0 {
			result = append(result, literal)
			continue
		}
		k, monomials := atom.Args[0].Linear()
		bound := k.Neg()
		if !upper {
			bound = bound.Add(num.One)
			if bound.Sign() <= 0 && !slices.ContainsFunc(monomials, mayBeNegative) {
				continue
			}
		}
		sum := s.Sum(num.Int{}, monomials...)
		old, known := bounds[side{sum, upper}]
		if _, opposite := bounds[side{sum, !upper}]; !known && !opposite {
			sums = append(sums, sum)
		}
		if !known || (bound.Cmp(old) < 0) == upper {
			bounds[side{sum, upper}] = bound
		}
	}
	for _, sum := range sums {
		low, hasLow := bounds[side{sum, false}]
		high, hasHigh := bounds[side{sum, true}]
		if hasLow && hasHigh && low.Equal(high) {
			result = append(result, s.Equal(sum, s.Sum(low)))
			continue
		}
		if hasLow {
			result = append(result, s.LessEq(s.Sum(low), sum))
		}
		if hasHigh {
			result = append(result, s.LessEq(sum, s.Sum(high)))
		}
	}
	return result
}

func mayBeNegative(m term.Monomial) bool { return m.Coef.Sign() < 0 || m.Term.Op != term.Card }
