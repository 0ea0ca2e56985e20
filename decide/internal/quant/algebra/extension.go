package algebra

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/term"
)

// Extension returns the set of the members that satisfy formula in place of the
// element e, or nil if formula does more with e than ask what it is in or
// equals. The parts of formula that are not about e become conditionals.
func Extension(tb *term.Table, formula, e *term.Term, about func(*term.Term) bool) *term.Term {
	failed := false
	set := term.Rewriter(func(f *term.Term, extension func(*term.Term) *term.Term) *term.Term {
		tb.Budget.Tick(2)
		choose := func(c, a, b *term.Term) *term.Term { return tb.Union(tb.Inter(c, a), tb.Inter(tb.Not(c), b)) }
		switch {
		case failed:
		case !about(f):
			return tb.Ite(f, tb.Universe, tb.Empty)
		case f.Op == term.Not:
			return tb.Not(extension(f.Args[0]))
		case f.Op == term.And:
			factors := make([]*term.Term, len(f.Args))
			for i, a := range f.Args {
				factors[i] = extension(a)
			}
			return tb.Inter(factors...)
		case f.Op == term.Iff:
			return choose(extension(f.Args[0]), extension(f.Args[1]), tb.Not(extension(f.Args[1])))
		case f.Op == term.Ite:
			return choose(extension(f.Args[0]), extension(f.Args[1]), extension(f.Args[2]))
		case f.Op == term.Member && f.Args[0] == e:
			return f.Args[1]
		case f.Op == term.Same && f.Args[0] == e:
			return tb.Single(f.Args[1])
		case f.Op == term.Same && f.Args[1] == e:
			return tb.Single(f.Args[0])
		}
		failed = true
		return tb.Empty
	})(formula)
	if failed {
		return nil
	}
	return set
}

// Reading says that a formula is about where one element lies.
type Reading struct {
	Element *term.Term
	Set     *term.Term // the members that satisfy the formula
	AtNull  bool       // whether null does
}

// Readings returns the ways to read a formula as being about just one element.
func Readings(tb *term.Table, formula *term.Term) []Reading {
	var subjects []*term.Term
	first := true
	term.Walk(func(f *term.Term) bool {
		tb.Budget.Tick(2)
		switch f.Op {
		case term.Not, term.And, term.Iff, term.Ite:
			return first || len(subjects) > 0
		case term.Member, term.Same:
			if first {
				subjects = slices.Clone(f.Args)
			}
			subjects = slices.DeleteFunc(subjects, func(e *term.Term) bool {
				return e.Op != term.Var || e.Sort != expr.Element || !slices.Contains(f.Args, e)
			})
		default:
			subjects = nil
		}
		first = false
		return false
	}, formula)
	var readings []Reading
	for _, e := range subjects {
		set := Extension(tb, formula, e, func(*term.Term) bool { return true })
		atNull := tb.Substitute(formula, map[*term.Term]*term.Term{e: tb.Null})
		if set != nil && (atNull == tb.True || atNull == tb.False) {
			readings = append(readings, Reading{e, set, atNull == tb.True})
		}
	}
	return readings
}

// Emptied returns a set that is empty exactly if formula holds, or nil if none is evident.
func Emptied(tb *term.Table, formula *term.Term) *term.Term {
	if formula.Op == term.IsEmpty {
		return formula.Args[0]
	}
	for _, r := range Readings(tb, formula) {
		if r.AtNull {
			return tb.Inter(tb.Single(r.Element), tb.Not(r.Set))
		}
	}
	return nil
}
