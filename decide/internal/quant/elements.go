package quant

import (
	"github.com/setverify/setverify/decide/internal/quant/algebra"
	"github.com/setverify/setverify/decide/internal/term"
)

func (p *projection) isNull(e *term.Term) bool { return len(p.values.Value(e).Blocks) == 0 }

func (p *projection) eliminateElement(e *term.Term) {
	literals := p.take(e)
	if value := p.valueOf(e, literals); value != nil {
		p.Budget.Note("quant: element replaced")
		p.assume(p.replace(p.And(literals...), e, value))
		return
	}
	p.Budget.Note("quant: element placed")
	at := placement{p, e, algebra.All}
	for _, literal := range literals {
		at.require(literal)
	}
	p.assume(p.Not(p.IsEmpty(p.sets.Term(at.region))))
}

// valueOf returns null if e is null in the model, or else what a literal says that e equals, or nil.
func (p *projection) valueOf(e *term.Term, literals []*term.Term) *term.Term {
	if p.isNull(e) {
		return p.Null
	}
	for _, literal := range literals {
		if literal.Op == term.Same {
			return otherSide(literal, e)
		}
	}
	return nil
}

// otherSide returns the operand of an equation that is not v.
func otherSide(equation, v *term.Term) *term.Term {
	if equation.Args[0] == v {
		return equation.Args[1]
	}
	return equation.Args[0]
}

// placement narrows down a region around an element's value in the model until
// any member of the region would do as well.
type placement struct {
	*projection
	element *term.Term
	region  algebra.Set
}

// within confines the element to set or to its complement, and reports which.
func (at *placement) within(set algebra.Set) bool {
	inside := at.values.Holds(at.Member(at.element, at.sets.Term(set)))
	if !inside {
		set = at.sets.Not(set)
	}
	at.region = at.sets.Inter(at.region, set)
	return inside
}

// split returns what set is apart from the element, and where the element must lie to be in it.
func (at *placement) split(set *term.Term) (others, admits algebra.Set) {
	return at.sets.Split(at.sets.Of(set), at.Single(at.element))
}

func (at *placement) require(literal *term.Term) {
	switch atom, positive := atomOf(literal); atom.Op {
	case term.Same:
		at.within(at.sets.Of(at.Single(otherSide(atom, at.element))))
	case term.Member:
		at.within(at.sets.Of(atom.Args[1]))
	case term.Finite:
		others, _ := at.split(atom.Args[0])
		at.assume(at.signed(at.finite(at.sets.Term(others)), positive))
	case term.IsEmpty:
		at.requireEmptiness(atom.Args[0], positive)
	default:
		c, _ := at.constraintOf(literal)
		c.sum = at.mapSizes(c.sum, at.element, at.size)
		at.assume(at.formula(c))
	}
}

func (at *placement) requireEmptiness(set *term.Term, empty bool) {
	others, admits := at.split(set)
	if at.within(admits) {
		return
	}
	rest := at.sets.Term(others)
	several := at.Or(at.Less(at.Int(1), at.Card(rest)), at.Not(at.finite(rest)))
	switch {
	case at.values.Holds(at.IsEmpty(rest)):
		at.assume(at.IsEmpty(rest))
	case empty:
		at.within(others)
		at.assume(at.Equal(at.Card(rest), at.Int(1)))
	case at.values.Holds(several):
		at.assume(several)
	default:
		at.within(others)
		at.assume(at.Not(at.IsEmpty(rest)))
	}
}

// size returns the size of set in terms that do not mention the element.
func (at *placement) size(set *term.Term) *term.Term {
	others, admits := at.split(set)
	rest := at.sets.Term(others)
	finite := at.values.Holds(at.finite(rest))
	at.assume(at.signed(at.finite(rest), finite))
	switch {
	case !finite:
		return at.Int(0)
	case at.within(at.sets.Minus(admits, others)):
		return at.Add(at.Card(rest), at.Int(1))
	case at.within(at.sets.Minus(others, admits)):
		return at.Sub(at.Card(rest), at.Int(1))
	}
	return at.Card(rest)
}
