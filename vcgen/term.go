package vcgen

import (
	"context"
	"errors"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/lang"
)

// Moment says which value of a variable an expression asks for.
type Moment uint8

// The moments.
const (
	Plain  Moment = iota // x
	Primed               // x'
	Old                  // old(x)
)

// Term translates e, with invariants, functions and constants that have a value
// expanded. For every other free name, value gives the term that stands for it.
// It fails if ctx ends or the expansion is too large.
func Term(ctx context.Context, e *lang.Expr, value func(*lang.Symbol, Moment) *decide.Term) (*decide.Term, error) {
	return nil, errors.ErrUnsupported
}

// Sort returns the sort of the terms that stand for a variable, constant or field.
func Sort(s *lang.Symbol) decide.Sort {
	sort := [...]decide.Sort{lang.Set: decide.Set, lang.Element: decide.Element, lang.Integer: decide.Int, lang.Boolean: decide.Bool}[s.Type]
	if s.Kind == lang.Field {
		return decide.FieldOf(sort)
	}
	return sort
}

// Universe returns the solver's name for a program's choice of universe.
func Universe(u lang.Universe) decide.Universe {
	return [...]decide.Universe{lang.FiniteUniverse: decide.FiniteUniverse, lang.InfiniteUniverse: decide.InfiniteUniverse, lang.AnyUniverse: decide.AnyUniverse}[u]
}
