package formula

import (
	"math/big"
	"slices"

	"github.com/setverify/setverify/lang"
)

// Tidy simplifies the top node of e by rules that a reader applies without
// thinking, such as x ∪ ∅ = x and (n + 1) + 1 = n + 2. They hold in every
// universe. It is meant as the last argument of [Replace].
func Tidy(e *lang.Expr) *lang.Expr {
	var simpler *lang.Expr
	switch e.Op {
	case lang.OpNot, lang.OpAnd, lang.OpOr, lang.OpImplies, lang.OpIff, lang.OpIf, lang.OpForall, lang.OpExists:
		simpler = tidyLogic(e)
	case lang.OpUnion, lang.OpInter, lang.OpDiff, lang.OpCard:
		simpler = tidySet(e)
	case lang.OpAdd, lang.OpSub:
		simpler = tidySum(e)
	default:
		if len(e.Args) == 2 {
			simpler = tidyComparison(e.Op, e.Args[0], e.Args[1])
		}
	}
	if simpler == nil {
		return e
	}
	return simpler
}

// Truth returns true or false as a formula.
func Truth(holds bool) *lang.Expr {
	if holds {
		return Make(lang.OpTrue)
	}
	return Make(lang.OpFalse)
}

// Among reports whether e is the [Same] as one of the list.
func Among(e *lang.Expr, list []*lang.Expr) bool {
	return slices.ContainsFunc(list, func(other *lang.Expr) bool { return Same(e, other) })
}

// Distinct returns the list without repetitions. A long list is only searched
// for those that stand near each other.
func Distinct(list []*lang.Expr) []*lang.Expr {
	const reach = 64
	var kept []*lang.Expr
	for _, e := range list {
		if !Among(e, kept[max(len(kept)-reach, 0):]) {
			kept = append(kept, e)
		}
	}
	return kept
}

// All returns a flat conjunction with no true and no repetition in it.
func All(fs ...*lang.Expr) *lang.Expr { return And(Distinct(Conjuncts(fs...))...) }

func isTruth(e *lang.Expr) bool { return e.Op == lang.OpTrue || e.Op == lang.OpFalse }

func isEmpty(e *lang.Expr) bool { return e.Op == lang.OpEmpty || e.Op == lang.OpNull }

func isLiteral(e *lang.Expr) bool {
	return e.Op == lang.OpInt || e.Op == lang.OpNeg && e.Value != nil && isLiteral(e.Args[0])
}

func tidyLogic(e *lang.Expr) *lang.Expr {
	a, last := e.Args[0], e.Args[len(e.Args)-1]
	switch e.Op {
	case lang.OpAnd:
		return All(e.Args...)
	case lang.OpOr:
		return Or(Distinct(e.Args)...)
	case lang.OpImplies:
		if Same(a, last) {
			return Truth(true)
		}
		return Implies(a, last)
	case lang.OpNot:
		if isTruth(a) || a.Op == lang.OpNot {
			return Not(a)
		}
	case lang.OpIff:
		switch {
		case Same(a, last):
			return Truth(true)
		case a.Op == lang.OpTrue:
			return last
		case a.Op == lang.OpFalse:
			return Not(last)
		}
	case lang.OpIf:
		switch {
		case a.Op == lang.OpTrue || Same(e.Args[1], last):
			return e.Args[1]
		case a.Op == lang.OpFalse:
			return last
		}
	default: // a quantifier: every type has a value
		if isTruth(a) {
			return a
		}
	}
	return nil
}

func tidySet(e *lang.Expr) *lang.Expr {
	a, b := e.Args[0], e.Args[len(e.Args)-1]
	switch {
	case e.Op == lang.OpCard:
		if isEmpty(a) {
			return Number(0)
		}
	case e.Op == lang.OpDiff && (isEmpty(a) || Same(a, b)), e.Op == lang.OpInter && (isEmpty(a) || isEmpty(b)):
		return Make(lang.OpEmpty)
	case isEmpty(b) || Same(a, b):
		return a
	case isEmpty(a):
		return b
	}
	return nil
}

// tidySum gathers the literals at the end of a sum.
func tidySum(e *lang.Expr) *lang.Expr {
	rest, offset := e, new(big.Int)
	for (rest.Op == lang.OpAdd || rest.Op == lang.OpSub) && rest.Args[1].Op == lang.OpInt {
		if rest.Op == lang.OpAdd {
			offset.Add(offset, rest.Args[1].Value)
		} else {
			offset.Sub(offset, rest.Args[1].Value)
		}
		rest = rest.Args[0]
	}
	switch a, b := e.Args[0], e.Args[1]; {
	case rest.Op == lang.OpInt:
		return BigNumber(offset.Add(offset, rest.Value))
	case e.Op == lang.OpAdd && a.Op == lang.OpInt && a.Value.Sign() == 0:
		return b
	case offset.Sign() == 0:
		return rest
	case offset.Sign() < 0:
		return Make(lang.OpSub, rest, BigNumber(offset.Neg(offset)))
	}
	return Make(lang.OpAdd, rest, BigNumber(offset))
}

func tidyComparison(op lang.Op, a, b *lang.Expr) *lang.Expr {
	order := 0
	switch {
	case op == lang.OpSubset && isEmpty(a):
		return Truth(true)
	case (op == lang.OpIn || op == lang.OpNotIn) && (isEmpty(a) || isEmpty(b)):
		return Truth(op == lang.OpNotIn)
	case isLiteral(a) && isLiteral(b):
		order = a.Value.Cmp(b.Value)
	case !Same(a, b):
		return nil
	}
	switch op {
	case lang.OpEq:
		return Truth(order == 0)
	case lang.OpNe:
		return Truth(order != 0)
	case lang.OpLt, lang.OpProperSubset:
		return Truth(order < 0)
	case lang.OpLe, lang.OpSubset:
		return Truth(order <= 0)
	case lang.OpGt, lang.OpProperSuperset, lang.OpNotSubset:
		return Truth(order > 0)
	case lang.OpGe, lang.OpSuperset:
		return Truth(order >= 0)
	}
	return nil
}

// Default returns the value of a field of type t in a new object, and at null.
func Default(t lang.Type) *lang.Expr {
	switch t {
	case lang.Set:
		return Make(lang.OpEmpty)
	case lang.Element:
		return Make(lang.OpNull)
	case lang.Integer:
		return Number(0)
	}
	return Truth(false)
}
