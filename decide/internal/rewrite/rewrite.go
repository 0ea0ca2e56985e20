// Package rewrite restates a formula with less in it, for the printer, algorithm
// α and the exports. Those are the second opinion on the solver, so each rewriting
// is the plainest that will do, and none is shared with the solver.
package rewrite

import (
	"math/big"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/limit"
	"github.com/setverify/setverify/decide/internal/walk"
)

// Not, like And, Or, Implies, Iff and If, folds the constants true and false.
func Not(f *expr.Expr) *expr.Expr {
	if isConstant(f) {
		return Truth(f.Op() == expr.False)
	}
	return walk.Negate(f)
}

// Truth returns true or false.
func Truth(holds bool) *expr.Expr {
	if holds {
		return expr.New(expr.True)
	}
	return expr.New(expr.False)
}

// And returns the conjunction of fs.
func And(fs ...*expr.Expr) *expr.Expr { return junction(expr.And, expr.True, fs) }

// Or returns the disjunction of fs.
func Or(fs ...*expr.Expr) *expr.Expr { return junction(expr.Or, expr.False, fs) }

func junction(op, unit expr.Op, fs []*expr.Expr) *expr.Expr {
	var kept []*expr.Expr
	var neutral *expr.Expr
	for _, f := range fs {
		switch {
		case !isConstant(f):
			kept = append(kept, f)
		case f.Op() != unit:
			return f
		default:
			neutral = f
		}
	}
	switch {
	case len(kept) > 1:
		return expr.New(op, kept...)
	case len(kept) == 1:
		return kept[0]
	case neutral != nil:
		return neutral
	}
	return expr.New(unit)
}

// Implies returns f ⇒ g.
func Implies(f, g *expr.Expr) *expr.Expr {
	if isConstant(f) || isConstant(g) {
		return Or(Not(f), g)
	}
	return expr.New(expr.Implies, f, g)
}

// Iff returns f ⟺ g.
func Iff(f, g *expr.Expr) *expr.Expr {
	switch {
	case f == g:
		return Truth(true)
	case isConstant(f):
		return If(f, g, Not(g))
	case isConstant(g):
		return If(g, f, Not(f))
	}
	return expr.New(expr.Equal, f, g)
}

// If returns the term that is a where condition holds and b elsewhere.
func If(condition, a, b *expr.Expr) *expr.Expr {
	switch {
	case a == b, condition.Op() == expr.True, isConstant(a) && a.Op() == b.Op():
		return a
	case condition.Op() == expr.False:
		return b
	case a.Op() == expr.True:
		return Or(condition, b)
	case b.Op() == expr.False:
		return And(condition, a)
	case a.Op() == expr.False:
		return And(Not(condition), b)
	}
	return expr.New(expr.Ite, condition, a, b)
}

// Number returns the integer n.
func Number(n int64) *expr.Expr { return expr.NewNumeric(expr.Number, big.NewInt(n)) }

func isConstant(f *expr.Expr) bool { return f.Op() == expr.True || f.Op() == expr.False }

// Definitions returns a formula that is valid exactly if f is. Where f assumes
// that a free set, element or field equals a term, the term takes its place.
func Definitions(budget *limit.Budget, f *expr.Expr) *expr.Expr {
	defined := map[*expr.Expr]*expr.Expr{}
	table := walk.NewTable(func(t *walk.Table[*expr.Expr], e *expr.Expr) *expr.Expr {
		budget.Tick(10)
		if value := defined[e]; value != nil {
			return t.Get(value)
		}
		if !walk.IsQuantifier(e) {
			return walk.Rebuild(e, t.Get)
		}
		// New variables cannot capture those of a definition.
		inner := t.Enter(e)
		fresh := make([]*expr.Expr, len(e.Bound()))
		for i, v := range e.Bound() {
			fresh[i] = expr.NewVar(v.Name(), v.Sort())
			inner.Set(v, fresh[i])
		}
		return expr.NewQuantifier(e.Op(), fresh, inner.Get(e.Args()[0]))
	})
	var mentions func(e, v *expr.Expr, seen map[*expr.Expr]bool) bool
	mentions = func(e, v *expr.Expr, seen map[*expr.Expr]bool) bool {
		if e == v || seen[e] {
			return e == v
		}
		budget.Tick(4)
		seen[e] = true
		for _, operand := range table.Operands(e) {
			if mentions(operand, v, seen) {
				return true
			}
		}
		return defined[e] != nil && mentions(defined[e], v, seen)
	}
	for _, assumed := range walk.Conjuncts(walk.Negate(f)) {
		if assumed.Op() != expr.Equal {
			continue
		}
		for side, v := range assumed.Args() {
			value := assumed.Args()[1-side]
			fits := v.Sort() == expr.Set || v.Sort() > expr.Set && v.Sort() == value.Sort()
			if v.Op() == expr.Var && fits && defined[v] == nil && !mentions(value, v, map[*expr.Expr]bool{}) {
				defined[v] = value
				break
			}
		}
	}
	return table.Get(f)
}
