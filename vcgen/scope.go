package vcgen

import (
	"context"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/lang"
)

// Scope gives each name the term that it stands for at one place in a unit.
type Scope struct {
	values             *values
	plain, primed, old *store
	bound              *bindings // hide the stores
}

// Terms translates expressions that make sense in s. It fails as [Term] does.
func (s Scope) Terms(ctx context.Context, es ...*lang.Expr) ([]*decide.Term, error) {
	s.values.lock.Lock()
	defer s.values.lock.Unlock()
	t := newTranslator(ctx, s.values.in)
	return t.terms(es, s), t.err
}

// Value returns the term for the plain name of a variable, constant or field.
func (s Scope) Value(symbol *lang.Symbol) *decide.Term {
	if term := s.bound.lookup(symbol); term != nil {
		return term
	}
	s.values.lock.Lock()
	defer s.values.lock.Unlock()
	return s.values.in(symbol, s.plain)
}

func (s Scope) with(symbols []*lang.Symbol, terms []*decide.Term) Scope {
	if len(symbols) == 0 {
		return s
	}
	s.bound = &bindings{terms: make(map[*lang.Symbol]*decide.Term, len(symbols)), outer: s.bound}
	for i, symbol := range symbols {
		s.bound.terms[symbol] = terms[i]
	}
	return s
}

type bindings struct {
	terms map[*lang.Symbol]*decide.Term
	outer *bindings
}

func (b *bindings) lookup(symbol *lang.Symbol) *decide.Term {
	for ; b != nil; b = b.outer {
		if term := b.terms[symbol]; term != nil {
			return term
		}
	}
	return nil
}
