// Package expr holds formulas exactly as their author built them. Nothing here
// is simplified, so the printer shows what was asked, and the evaluator checks a
// model against the question itself rather than against the solver's rewriting
// of it. Expressions are immutable and may be shared, also between goroutines.
package expr

import (
	"fmt"
	"math/big"
)

// Sort is the type of an expression.
type Sort uint8

// An Element is a set of at most one member and may stand wherever a Set may.
// A field maps every member of the universe to a value of its range.
const (
	Bool Sort = iota
	Int
	Set
	Element
	BoolField
	IntField
	SetField
	ElementField
)

// IsField reports whether s is one of the field sorts.
func (s Sort) IsField() bool { return s >= BoolField }

// IsSet reports whether a value of sort s may be used as a set.
func (s Sort) IsSet() bool { return s == Set || s == Element }

// Range returns the sort that field sort s maps to.
func (s Sort) Range() Sort { return s - BoolField }

// Field returns the sort of the fields whose range is s.
func (s Sort) Field() Sort { return s + BoolField }

func (s Sort) String() string {
	if s.IsField() {
		return s.Range().String() + " field"
	}
	return [...]string{"boolean", "integer", "set", "element"}[s]
}

// Op says what an expression computes from its arguments.
type Op uint8

// K is an expression's Number.
const (
	Var Op = iota // identified by its address; the name is only for printing

	True
	False
	Not
	And // any number of arguments
	Or  // any number of arguments
	Implies
	Equal // two arguments of any one sort, or a set and an element
	Ite   // condition, then, else; any sort
	Forall
	Exists

	Number // K
	Add    // any number of arguments
	Sub
	Scale // K times the argument
	Div   // the argument divided by K, which is not zero, leaving a remainder in [0, |K|)
	Mod   // that remainder
	Less
	LessEq
	Divides // K, which is positive, divides the argument

	Empty
	Universe
	Null
	Union // any number of arguments
	Inter // any number of arguments
	Minus
	Complement
	Subset
	Member // element, set; false for null
	Card   // zero for an infinite set
	Finite

	Read     // field, element; the range's default (false, 0, ∅, null) for null
	Write    // field, element, value; the field itself for null
	Override // f, set, g: g on the members of the set and f elsewhere
	Apply    // a Var that stands for an uninterpreted function to its sort, then the arguments
)

// Expr is a formula or a term. Its fields are hidden so that the public term
// type, which is defined as an Expr, shows none of them.
type Expr struct {
	op     Op
	sort   Sort
	name   string
	number *big.Int
	args   []*Expr
	bound  []*Expr
}

// Op returns the operator.
func (e *Expr) Op() Op { return e.op }

// Sort returns the sort of the value.
func (e *Expr) Sort() Sort { return e.sort }

// Name returns the name of a Var. Different variables may share one.
func (e *Expr) Name() string { return e.name }

// Number returns the constant of Number, Scale, Div, Mod and Divides.
func (e *Expr) Number() *big.Int { return e.number }

// Args returns the operands; for a quantifier, its body.
func (e *Expr) Args() []*Expr { return e.args }

// Bound returns the variables that a quantifier binds. The same variables may
// be bound elsewhere, or be free outside it.
func (e *Expr) Bound() []*Expr { return e.bound }

// NewVar returns a variable different from all others.
func NewVar(name string, sort Sort) *Expr { return &Expr{op: Var, sort: sort, name: name} }

// New applies an operator that has no constant and binds nothing. Operands of
// the wrong sort are a programming error and panic.
func New(op Op, args ...*Expr) *Expr {
	return &Expr{op: op, sort: resultSort(op, args), args: args}
}

// NewNumeric applies Number, Scale, Div, Mod or Divides with the constant k.
func NewNumeric(op Op, k *big.Int, args ...*Expr) *Expr {
	if (op == Div || op == Mod) && k.Sign() == 0 || op == Divides && k.Sign() <= 0 {
		panic(fmt.Sprintf("decide: %v cannot be a divisor", k))
	}
	e := New(op, args...)
	e.number = new(big.Int).Set(k)
	return e
}

// NewQuantifier applies Forall or Exists. With no variables it returns body.
func NewQuantifier(op Op, bound []*Expr, body *Expr) *Expr {
	e := New(op, body)
	if len(bound) == 0 {
		return body
	}
	for _, v := range bound {
		if v.op != Var || v.sort.IsField() {
			panic("decide: a quantifier binds variables, and none that is a field")
		}
	}
	e.bound = bound
	return e
}
