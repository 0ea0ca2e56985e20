// Package term is the solver's own form of a formula. Terms are hash-consed in a
// Table, so equal terms are one pointer, and the constructors keep a normal form
// that leaves the algorithms few cases:
//
//   - Formulas and sets are both Boolean algebras and share their operators: on
//     sets And is intersection, Not is complement, True is the universe and False
//     is ∅. Disjunction and union are written with And and Not.
//   - An integer is a Sum of multiples of atoms (Var, Card, Div, Ite, Read, Apply),
//     or one atom alone. Comparisons are with zero and divided by their gcd.
//   - Inclusion and equality of sets say that a set IsEmpty.
//   - An element is not a set here; Single makes one of it. Member is pushed down
//     to set variables, and Member and Same are pushed into conditionals.
//
// Every rewrite holds in finite and infinite universes alike.
package term

import (
	"fmt"
	"slices"
	"strings"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/limit"
	"github.com/setverify/setverify/decide/internal/num"
)

// Op says what a term computes from its Args.
type Op uint8

// K and Coefs are fields of Term.
const (
	Var   Op = iota
	True     // a formula, or the universe
	False    // a formula, or ∅
	Not      // of a formula or a set
	And      // of two or more formulas or sets, in order of ID; an operand may be an And
	Iff
	Ite    // condition, then, else; any sort
	Exists // the variables, which are free nowhere else though a copy may bind them too, then the body

	Sum     // K + Σ Coefs[i]·Args[i], in order of ID; a constant has no Args
	Div     // ⌊Args[0] / K⌋ with K > 1
	Card    // zero for an infinite set
	AtMost0 // Args[0] ≤ 0; the first coefficient is positive
	Equals0 // Args[0] = 0; the first coefficient is positive
	Divides // K divides Args[0], with K > 1

	Null
	Single // the set of an element; ∅ for null
	Same   // two elements are equal; null comes first
	Member // element, set; neither is a conditional, and the set is a Var, Read or Apply
	IsEmpty
	Finite

	Read      // field, element
	Write     // field, element, value
	Override  // f, set, g: g on the set and f elsewhere
	SameField // two fields are equal
	Apply     // a Var that names a function, then the arguments
)

// Features are the kinds of subterm that a term has.
type Features uint8

// The features.
const (
	HasQuantifier Features = 1 << iota
	HasHeap                // a field or an uninterpreted function
	// Varies marks a set that is more than a Boolean combination of set
	// variables: there is an element, a conditional or a read in it.
	Varies
)

// Term is immutable. Its operands have smaller IDs.
type Term struct {
	ID    int
	Op    Op
	Sort  expr.Sort
	Has   Features
	Args  []*Term
	Coefs []num.Int
	K     num.Int
	Name  string // of a Var

	collision *Term // the next term with the same hash
	negation  *Term
}

// Table makes terms. It belongs to one goroutine, and may still be used after
// its budget has interrupted a constructor.
type Table struct {
	Budget *limit.Budget

	True, False     *Term
	Universe, Empty *Term
	Null            *Term

	byHash   map[uint64]*Term
	count    int
	members  map[[2]*Term]*Term
	sames    map[[2]*Term]*Term
	empties  map[*Term]*Term
	imported map[*expr.Expr]*Term
	sources  map[*Term]*expr.Expr
}

// NewTable returns a table that charges its work to budget.
func NewTable(budget *limit.Budget) *Table {
	tb := &Table{
		Budget:   budget,
		byHash:   map[uint64]*Term{},
		members:  map[[2]*Term]*Term{},
		sames:    map[[2]*Term]*Term{},
		empties:  map[*Term]*Term{},
		imported: map[*expr.Expr]*Term{},
		sources:  map[*Term]*expr.Expr{},
	}
	leaf := func(op Op, sort expr.Sort) *Term { return tb.register(&Term{Op: op, Sort: sort}) }
	tb.True, tb.False = leaf(True, expr.Bool), leaf(False, expr.Bool)
	tb.Universe, tb.Empty = leaf(True, expr.Set), leaf(False, expr.Set)
	tb.Null = leaf(Null, expr.Element)
	tb.True.negation, tb.False.negation = tb.False, tb.True
	tb.Universe.negation, tb.Empty.negation = tb.Empty, tb.Universe
	return tb
}

// Var returns a new variable.
func (tb *Table) Var(name string, sort expr.Sort) *Term {
	v := &Term{Op: Var, Sort: sort, Name: name}
	if sort.IsField() {
		v.Has = HasHeap
	}
	return tb.register(v)
}

// Default returns false, 0, ∅ or null.
func (tb *Table) Default(sort expr.Sort) *Term {
	switch sort {
	case expr.Bool:
		return tb.False
	case expr.Int:
		return tb.Int(0)
	case expr.Set:
		return tb.Empty
	}
	return tb.Null
}

func (tb *Table) register(t *Term) *Term {
	t.ID = tb.count
	tb.count++
	return t
}

func (tb *Table) make(op Op, sort expr.Sort, args ...*Term) *Term {
	return tb.intern(op, sort, args, nil, num.Int{})
}

// intern copies args and coefs if it keeps them.
func (tb *Table) intern(op Op, sort expr.Sort, args []*Term, coefs []num.Int, k num.Int) *Term {
	tb.Budget.Tick(4 + len(args))
	const prime = 0x9e3779b97f4a7c15
	hash := (uint64(op)<<8 | uint64(sort) + k.Hash()<<16) * prime
	for _, a := range args {
		hash = (hash ^ hash>>29 + uint64(a.ID)) * prime
	}
	for _, c := range coefs {
		hash = (hash ^ hash>>29 + c.Hash()) * prime
	}
	first := tb.byHash[hash]
	for t := first; t != nil; t = t.collision {
		if t.Op == op && t.Sort == sort && slices.Equal(t.Args, args) && t.K.Equal(k) &&
			slices.EqualFunc(t.Coefs, coefs, num.Int.Equal) {
			return t
		}
	}
	t := &Term{Op: op, Sort: sort, Args: slices.Clone(args), Coefs: slices.Clone(coefs), K: k, collision: first}
	for _, a := range args {
		t.Has |= a.Has
	}
	switch {
	case op == Exists:
		t.Has |= HasQuantifier
	case op == Apply:
		t.Has |= HasHeap
	}
	if sort != expr.Set {
		t.Has &^= Varies
	} else if op != And && op != Not {
		t.Has |= Varies
	}
	tb.byHash[hash] = t
	return tb.register(t)
}

// ByID orders terms for sorting.
func ByID(a, b *Term) int { return a.ID - b.ID }

// String is for messages in tests.
func (t *Term) String() string {
	if t.Op == Var {
		return fmt.Sprintf("%s#%d", t.Name, t.ID)
	}
	parts := []string{strings.Fields(`var true false not and iff ite exists sum div card <=0 =0 divides
		null single same member empty finite read write override samefield apply`)[t.Op]}
	if !t.K.IsZero() {
		parts = append(parts, t.K.String())
	}
	for i, a := range t.Args {
		if t.Op == Sum {
			parts = append(parts, t.Coefs[i].String()+"*"+a.String())
		} else {
			parts = append(parts, a.String())
		}
	}
	return "(" + strings.Join(parts, " ") + ")"
}
