package decide

import (
	"math/big"

	"github.com/setverify/setverify/decide/internal/expr"
)

// Sort is the type of a term.
type Sort uint8

const (
	// Bool is the sort of formulas.
	Bool = Sort(expr.Bool)
	// Int is the sort of the mathematical integers.
	Int = Sort(expr.Int)
	// Set is the sort of the subsets of the universe.
	Set = Sort(expr.Set)
	// Element is the sort of references: sets of at most one member, where [Null]
	// is the empty one. An element may stand wherever a set may.
	Element = Sort(expr.Element)
)

// FieldOf returns the sort of the fields that give each member of the universe
// a value of sort s, which is not itself a field sort.
func FieldOf(s Sort) Sort {
	if expr.Sort(s).IsField() {
		panic("decide: a field cannot hold fields")
	}
	return Sort(expr.Sort(s).Field())
}

// Term is a formula or an expression of any sort.
type Term expr.Expr

// Sort returns the sort of t.
func (t *Term) Sort() Sort { return Sort(t.expr().Sort()) }

// Var returns a new variable, different from every other even of the same name.
func Var(name string, sort Sort) *Term { return (*Term)(expr.NewVar(name, expr.Sort(sort))) }

// True returns the formula that always holds.
func True() *Term { return apply(expr.True) }

// False returns the formula that never holds.
func False() *Term { return apply(expr.False) }

// Not returns ¬f.
func Not(f *Term) *Term { return apply(expr.Not, f) }

// And returns the conjunction of any number of formulas.
func And(fs ...*Term) *Term { return apply(expr.And, fs...) }

// Or returns the disjunction of any number of formulas.
func Or(fs ...*Term) *Term { return apply(expr.Or, fs...) }

// Implies returns f ⇒ g.
func Implies(f, g *Term) *Term { return apply(expr.Implies, f, g) }

// Equal returns a = b for two terms of any one sort; on formulas it is ⟺.
func Equal(a, b *Term) *Term { return apply(expr.Equal, a, b) }

// If returns the term that is a where condition holds and b elsewhere.
func If(condition, a, b *Term) *Term { return apply(expr.Ite, condition, a, b) }

// Forall binds vars, none of which is a field, in body. A bound element may be null.
func Forall(vars []*Term, body *Term) *Term {
	return (*Term)(expr.NewQuantifier(expr.Forall, exprs(vars), body.expr()))
}

// Exists is the dual of [Forall].
func Exists(vars []*Term, body *Term) *Term {
	return (*Term)(expr.NewQuantifier(expr.Exists, exprs(vars), body.expr()))
}

// Number returns the integer n.
func Number(n int64) *Term { return BigNumber(big.NewInt(n)) }

// BigNumber returns the integer n.
func BigNumber(n *big.Int) *Term { return numeric(expr.Number, n) }

// Add returns the sum of any number of integers.
func Add(ts ...*Term) *Term { return apply(expr.Add, ts...) }

// Sub returns a - b.
func Sub(a, b *Term) *Term { return apply(expr.Sub, a, b) }

// Mul returns k * t.
func Mul(k *big.Int, t *Term) *Term { return numeric(expr.Scale, k, t) }

// Div returns the quotient that goes with [Mod]. It panics if k is zero.
func Div(t *Term, k *big.Int) *Term { return numeric(expr.Div, k, t) }

// Mod returns the remainder of t by k, which is never negative. It panics if k is zero.
func Mod(t *Term, k *big.Int) *Term { return numeric(expr.Mod, k, t) }

// Divides returns the formula that k divides t. It panics unless k is positive.
func Divides(k *big.Int, t *Term) *Term { return numeric(expr.Divides, k, t) }

// Less returns a < b on integers.
func Less(a, b *Term) *Term { return apply(expr.Less, a, b) }

// LessEq returns a ≤ b on integers.
func LessEq(a, b *Term) *Term { return apply(expr.LessEq, a, b) }

// Empty returns the empty set.
func Empty() *Term { return apply(expr.Empty) }

// All returns the set of all members of the universe.
func All() *Term { return apply(expr.Universe) }

// Null returns the element that refers to nothing.
func Null() *Term { return apply(expr.Null) }

// Union returns the union of any number of sets.
func Union(sets ...*Term) *Term { return apply(expr.Union, sets...) }

// Inter returns the intersection of any number of sets.
func Inter(sets ...*Term) *Term { return apply(expr.Inter, sets...) }

// Minus returns a \ b.
func Minus(a, b *Term) *Term { return apply(expr.Minus, a, b) }

// Complement returns the members of the universe that are not in s.
func Complement(s *Term) *Term { return apply(expr.Complement, s) }

// Subset returns a ⊆ b.
func Subset(a, b *Term) *Term { return apply(expr.Subset, a, b) }

// Member returns e ∈ s. Null is in no set.
func Member(e, s *Term) *Term { return apply(expr.Member, e, s) }

// Size returns |s|, which is zero for an infinite set.
func Size(s *Term) *Term { return apply(expr.Card, s) }

// IsFinite returns the formula that s is finite.
func IsFinite(s *Term) *Term { return apply(expr.Finite, s) }

// Read returns the value of field at the element x. At null it is false, 0, ∅ or null.
func Read(field, x *Term) *Term { return apply(expr.Read, field, x) }

// Write returns field changed to value at x, or field itself if x is null.
func Write(field, x, value *Term) *Term { return apply(expr.Write, field, x, value) }

// Override returns the field that agrees with inside on the members of s, and with outside elsewhere.
func Override(outside, s, inside *Term) *Term { return apply(expr.Override, outside, s, inside) }

func (t *Term) expr() *expr.Expr { return (*expr.Expr)(t) }

func exprs(ts []*Term) []*expr.Expr {
	es := make([]*expr.Expr, len(ts))
	for i, t := range ts {
		es[i] = t.expr()
	}
	return es
}

func apply(op expr.Op, args ...*Term) *Term { return (*Term)(expr.New(op, exprs(args)...)) }

func numeric(op expr.Op, k *big.Int, args ...*Term) *Term {
	return (*Term)(expr.NewNumeric(op, k, exprs(args)...))
}
