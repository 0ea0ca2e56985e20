package qf

import (
	"github.com/setverify/setverify/decide/internal/congruence"
	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/sat"
	"github.com/setverify/setverify/decide/internal/term"
)

// polarity says which way a literal must be tied to its formula: where it is
// positive the literal implies the formula, where negative the converse.
type polarity uint8

const (
	positive polarity = 1 << iota
	negative
	both = positive | negative
)

func (p polarity) flipped() polarity { return p&positive<<1 | p&negative>>1 }

type encoding struct {
	lit  sat.Lit
	tied polarity
}

// require makes f hold.
func (s *search) require(f *term.Term) {
	for _, c := range term.Conjuncts(f) {
		if c.Op == term.Not && c.Args[0].Op == term.And {
			clause := s.someFalse(c.Args[0].Args)
			if s.sat.Add(clause...); len(clause) >= s.many() {
				s.sat.SplitOn(clause)
			}
		} else {
			s.sat.Add(s.literal(c, positive))
		}
	}
}

// literal returns the literal of a formula, tied at least as asked.
func (s *search) literal(f *term.Term, want polarity) sat.Lit {
	if f.Op == term.Not {
		return s.literal(f.Args[0], want.flipped()).Not()
	}
	known, seen := s.encoded[f]
	if !seen {
		known = s.newLiteral(f)
	}
	missing := want &^ known.tied
	if !seen || missing != 0 {
		s.encoded[f] = encoding{known.lit, known.tied | want}
	}
	for _, direction := range []polarity{positive, negative} {
		if missing&direction != 0 {
			s.tie(f, known.lit, direction)
		}
	}
	return known.lit
}

func (s *search) newLiteral(f *term.Term) encoding {
	var atom sat.Lit
	switch f.Op {
	case term.True, term.False:
		atom = sat.True.If(f.Op == term.True)
	case term.Var:
		atom = s.sat.NewVar(nil)
		s.variables = append(s.variables, f)
	case term.AtMost0:
		sum, k := s.linear(f.Args[0])
		atom = s.arithmetic.AtMost(sum, k.Neg())
	case term.Divides:
		atom = s.literal(s.AtMost0(s.Mod(f.Args[0], f.K)), both)
	case term.Same:
		atom = s.elements.Equal(s.element(f.Args[0]), s.element(f.Args[1]))
	case term.Member:
		s.sets[f.Args[1].ID] = f.Args[1]
		atom = s.elements.Member(s.element(f.Args[0]), f.Args[1].ID)
	case term.IsEmpty:
		size, counted := s.sizes[f.Args[0]]
		if !counted {
			return encoding{lit: s.sat.NewVar(nil)}
		}
		atom = s.arithmetic.AtMost(size, num.Int{})
	default:
		return encoding{lit: s.sat.NewVar(nil)}
	}
	return encoding{atom, both}
}

// tie adds the clauses by which gate implies f or, in the negative direction, its negation implies f's.
func (s *search) tie(f *term.Term, gate sat.Lit, direction polarity) {
	holds := direction == positive
	unless := gate.If(!holds)
	operand := func(i int) sat.Lit { return s.literal(f.Args[i], direction).If(holds) }
	switch {
	case f.Op == term.And && holds:
		for i := range f.Args {
			s.sat.Add(unless, operand(i))
		}
	case f.Op == term.And:
		s.sat.Add(append(s.someFalse(f.Args), unless)...)
	case f.Op == term.Ite:
		condition, then, otherwise := s.literal(f.Args[0], both), operand(1), operand(2)
		s.sat.Add(unless, condition.Not(), then)
		s.sat.Add(unless, condition, otherwise)
	case f.Op == term.Iff:
		a, b := s.literal(f.Args[0], both), s.literal(f.Args[1], both).If(holds)
		s.sat.Add(unless, a.Not(), b)
		s.sat.Add(unless, a, b.Not())
	case f.Op == term.Equals0:
		sum, k := s.linear(f.Args[0])
		if holds {
			s.arithmetic.RequireEqual(gate, sum, k.Neg())
		} else {
			s.sat.Add(unless, s.arithmetic.AtMost(sum, k.Neg()).Not(), s.arithmetic.AtLeast(sum, k.Neg()).Not())
		}
	case f.Op == term.IsEmpty && holds:
		s.prepare(f.Args[0])
		s.claims = append(s.claims, claim{f.Args[0], gate})
	case f.Op == term.IsEmpty:
		s.sat.Add(unless, s.literal(s.Member(s.newWitness(), f.Args[0]), positive))
	default:
		panic("qf: a quantifier, field or function is left in the formula")
	}
}

// someFalse returns the clause that one of fs is false. Only one need be, so
// the sets among them that would not be empty can share a witness.
func (s *search) someFalse(fs []*term.Term) []sat.Lit {
	var witness *term.Term
	clause := make([]sat.Lit, len(fs), len(fs)+1)
	for i, f := range fs {
		if f.Op == term.IsEmpty && !s.isCounted(f.Args[0]) {
			if witness == nil {
				witness = s.newWitness()
			}
			f = s.Not(s.Member(witness, f.Args[0]))
		}
		clause[i] = s.literal(f, negative).Not()
	}
	return clause
}

func (s *search) isCounted(set *term.Term) bool {
	_, counted := s.sizes[set]
	return counted
}

func (s *search) newWitness() *term.Term {
	s.Budget.Note("witness")
	witness := s.Var("witness", expr.Element)
	s.sat.Suggest(s.elements.Equal(s.element(witness), congruence.Null))
	return witness
}

func (s *search) element(e *term.Term) congruence.Element {
	element, known := s.elementOf[e]
	if !known {
		element = s.elements.NewElement()
		s.elementOf[e], s.named = element, append(s.named, e)
	}
	return element
}
