// Package brute decides formulas in a tiny universe by trying every value of
// every variable. It is the definition of the logic that tests compare all
// cleverer code with, so it must stay too simple to be wrong.
package brute

import (
	"errors"
	"math/big"
	"math/bits"
	"slices"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/limit"
	"github.com/setverify/setverify/decide/internal/rewrite"
	"github.com/setverify/setverify/decide/internal/walk"
)

const (
	// MaxObjects is the size of the largest universe.
	MaxObjects = 4
	// Integers, in variables and in fields, run from -reach to reach.
	reach = 2
)

// ErrRange says that a number was too large for machine arithmetic.
var ErrRange = errors.New("a number is too large for brute force")

// Value is 0 or 1, an integer, or a bit for each member of a set, at index 0.
// A field has one of those for each object.
type Value [MaxObjects]int64

// World is a universe of numbered objects and the values of variables.
type World struct {
	Budget  *limit.Budget
	Objects int
	Values  map[*expr.Expr]Value
}

// Confine returns f with its integer variables and fields kept to the values that a World tries.
func Confine(f *expr.Expr) *expr.Expr {
	small := func(vars []*expr.Expr) *expr.Expr {
		var bounds []*expr.Expr
		for _, v := range vars {
			var objects []*expr.Expr
			if v.Sort() == expr.IntField {
				objects = append(objects, expr.NewVar("o", expr.Element))
				v = expr.New(expr.Read, v, objects[0])
			}
			if v.Sort() == expr.Int {
				within := expr.New(expr.And, expr.New(expr.LessEq, rewrite.Number(-reach), v), expr.New(expr.LessEq, v, rewrite.Number(reach)))
				bounds = append(bounds, expr.NewQuantifier(expr.Forall, objects, within))
			}
		}
		return rewrite.And(bounds...)
	}
	done := map[*expr.Expr]*expr.Expr{}
	var confine func(*expr.Expr) *expr.Expr
	confine = func(e *expr.Expr) *expr.Expr {
		if done[e] == nil {
			switch e.Op() {
			case expr.Forall:
				done[e] = expr.NewQuantifier(e.Op(), e.Bound(), rewrite.Implies(small(e.Bound()), confine(e.Args()[0])))
			case expr.Exists:
				done[e] = expr.NewQuantifier(e.Op(), e.Bound(), rewrite.And(small(e.Bound()), confine(e.Args()[0])))
			default:
				done[e] = walk.Rebuild(e, confine)
			}
		}
		return done[e]
	}
	return rewrite.And(small(new(walk.Scopes).FreeVars(f)), confine(f))
}

// Satisfiable reports whether some values make f true. It judges each conjunct as soon as its variables have values.
func (w *World) Satisfiable(f *expr.Expr) bool {
	var scopes walk.Scopes
	var known []*expr.Expr
	rest := func() bool { return true }
	conjuncts := walk.Conjuncts(f)
	fresh := make([][]*expr.Expr, len(conjuncts))
	for i, conjunct := range conjuncts {
		fresh[i] = slices.DeleteFunc(scopes.FreeVars(conjunct), func(v *expr.Expr) bool { return slices.Contains(known, v) })
		known = append(known, fresh[i]...)
	}
	for i, conjunct := range slices.Backward(conjuncts) {
		later := rest
		rest = func() bool { return w.some(fresh[i], func() bool { return w.Holds(conjunct) && later() }) }
	}
	return rest()
}

// Domain lists the values of a sort that is not a field.
func (w *World) Domain(sort expr.Sort) (values []int64) {
	switch sort {
	case expr.Bool:
		return []int64{0, 1}
	case expr.Int:
		for n := int64(-reach); n <= reach; n++ {
			values = append(values, n)
		}
		return values
	}
	for set := range int64(1) << w.Objects {
		if sort == expr.Set || set&(set-1) == 0 {
			values = append(values, set)
		}
	}
	return values
}

func (w *World) some(vars []*expr.Expr, test func() bool) bool {
	if len(vars) == 0 {
		return test()
	}
	v, sort, places := vars[0], vars[0].Sort(), 1
	if sort.IsField() {
		sort, places = sort.Range(), w.Objects
	}
	hidden, domain := w.Values[v], w.Domain(sort)
	defer func() { w.Values[v] = hidden }()
	var value Value
	var fill func(place int) bool
	fill = func(place int) bool {
		if place == places {
			w.Values[v] = value
			return w.some(vars[1:], test)
		}
		return slices.ContainsFunc(domain, func(n int64) bool {
			value[place] = n
			return fill(place + 1)
		})
	}
	return fill(0)
}

// Holds reports whether f is true.
func (w *World) Holds(f *expr.Expr) bool { return w.scalar(f) != 0 }

func (w *World) scalar(e *expr.Expr) int64 { return w.Value(e)[0] }

// Value evaluates e.
func (w *World) Value(e *expr.Expr) Value {
	w.Budget.Tick(1)
	args := e.Args()
	switch e.Op() {
	case expr.Var:
		return w.Values[e]
	case expr.Ite:
		if w.Holds(args[0]) {
			return w.Value(args[1])
		}
		return w.Value(args[2])
	case expr.Write, expr.Override:
		field, where, written := w.Value(args[0]), w.scalar(args[1]), w.Value(args[2])
		for object := range w.Objects {
			if where>>object&1 == 1 && e.Op() == expr.Write {
				field[object] = written[0]
			} else if where>>object&1 == 1 {
				field[object] = written[object]
			}
		}
		return field
	case expr.Read:
		if x := w.scalar(args[1]); x != 0 {
			return Value{w.Value(args[0])[bits.TrailingZeros64(uint64(x))]}
		}
		return Value{}
	}
	if e.Sort() != expr.Bool {
		return Value{fit(big.NewInt(w.compute(e)))}
	}
	if w.decide(e) {
		return Value{1}
	}
	return Value{}
}

func (w *World) decide(e *expr.Expr) bool {
	args := e.Args()
	fails := func(f *expr.Expr) bool { return !w.Holds(f) }
	switch e.Op() {
	case expr.True, expr.Finite:
		return true
	case expr.False:
		return false
	case expr.Not:
		return fails(args[0])
	case expr.And:
		return !slices.ContainsFunc(args, fails)
	case expr.Or:
		return slices.ContainsFunc(args, w.Holds)
	case expr.Implies:
		return fails(args[0]) || w.Holds(args[1])
	case expr.Equal:
		return w.Value(args[0]) == w.Value(args[1])
	case expr.Exists:
		return w.some(e.Bound(), func() bool { return w.Holds(args[0]) })
	case expr.Forall:
		return !w.some(e.Bound(), func() bool { return fails(args[0]) })
	case expr.Less:
		return w.scalar(args[0]) < w.scalar(args[1])
	case expr.LessEq:
		return w.scalar(args[0]) <= w.scalar(args[1])
	case expr.Divides:
		return w.scalar(args[0])%fit(e.Number()) == 0
	case expr.Subset:
		return w.scalar(args[0])&^w.scalar(args[1]) == 0
	case expr.Member:
		return w.scalar(args[0])&w.scalar(args[1]) != 0
	}
	panic("brute: not a formula")
}

func (w *World) compute(e *expr.Expr) int64 {
	args, universe := e.Args(), int64(1)<<w.Objects-1
	fold := func(total int64, combine func(a, b int64) int64) int64 {
		for _, arg := range args {
			total = combine(total, w.scalar(arg))
		}
		return total
	}
	switch e.Op() {
	case expr.Number:
		return fit(e.Number())
	case expr.Add:
		return fold(0, func(a, b int64) int64 { return a + b })
	case expr.Sub:
		return w.scalar(args[0]) - w.scalar(args[1])
	case expr.Scale:
		return fit(e.Number()) * w.scalar(args[0])
	case expr.Div, expr.Mod:
		n, k := w.scalar(args[0]), fit(e.Number())
		remainder := n % k
		if remainder < 0 {
			remainder += max(k, -k)
		}
		if e.Op() == expr.Mod {
			return remainder
		}
		return (n - remainder) / k
	case expr.Card:
		return int64(bits.OnesCount64(uint64(w.scalar(args[0]))))
	case expr.Empty, expr.Null:
		return 0
	case expr.Universe:
		return universe
	case expr.Union:
		return fold(0, func(a, b int64) int64 { return a | b })
	case expr.Inter:
		return fold(universe, func(a, b int64) int64 { return a & b })
	case expr.Minus:
		return w.scalar(args[0]) &^ w.scalar(args[1])
	case expr.Complement:
		return universe &^ w.scalar(args[0])
	}
	panic("brute: not a set or an integer")
}

// fit keeps every number small enough that no product overflows.
func fit(n *big.Int) int64 {
	if n.BitLen() > 31 {
		limit.Stop(ErrRange)
	}
	return n.Int64()
}
