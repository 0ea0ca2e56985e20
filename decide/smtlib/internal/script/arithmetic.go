package script

import (
	"math/big"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/smtlib/internal/sexpr"
)

// A factor or divisor may be a conditional over this many constants.
const maxCases = 64

// arithmetic computes with constants at once, since only they may multiply and divide.
func (o operation) arithmetic(args []*expr.Expr) *expr.Expr {
	switch o.name {
	case "+":
		return o.sum(args)
	case "-":
		if len(args) == 1 {
			return o.scale(big.NewInt(-1), args[0])
		}
		subtracted := o.sum(args[1:])
		if isNumber(args[0]) && isNumber(subtracted) {
			return o.number(new(big.Int).Sub(args[0].Number(), subtracted.Number()))
		}
		return o.make(expr.Sub, args[0], subtracted)
	case "abs":
		if isNumber(args[0]) {
			return o.number(new(big.Int).Abs(args[0].Number()))
		}
		negative := o.make(expr.Less, args[0], o.number(new(big.Int)))
		return o.make(expr.Ite, negative, o.scale(big.NewInt(-1), args[0]), args[0])
	case "*":
		return fold(args, func(a, b *expr.Expr) *expr.Expr {
			if isNumber(a) || cases(b, maxCases) > maxCases {
				a, b = b, a
			}
			return o.byConstant(a, b, o.scale, "* of two terms that are not constant")
		})
	}
	return fold(args, func(a, b *expr.Expr) *expr.Expr {
		return o.byConstant(a, b, o.divide, o.name+" by a term that is not constant")
	})
}

func isNumber(e *expr.Expr) bool { return e.Op() == expr.Number }

// cases returns how many constants e chooses among, or more than most if that is too many or e is anything else.
func cases(e *expr.Expr, most int) int {
	switch {
	case isNumber(e):
		return 1
	case e.Op() != expr.Ite || most < 2:
		return most + 1
	}
	first := cases(e.Args()[1], most-1)
	if first >= most {
		return most + 1
	}
	return first + cases(e.Args()[2], most-first)
}

// byConstant applies an operation to t and each constant that k may be.
func (o operation) byConstant(t, k *expr.Expr, apply func(*big.Int, *expr.Expr) *expr.Expr, what string) *expr.Expr {
	switch {
	case isNumber(k):
		return apply(k.Number(), t)
	case o.checking:
		return placeholder(o.integer).Expr
	case cases(k, maxCases) > maxCases:
		fail(o.at, "non-linear arithmetic is not supported: %s", what)
	}
	parts := k.Args()
	return o.make(expr.Ite, parts[0], o.byConstant(t, parts[1], apply, what), o.byConstant(t, parts[2], apply, what))
}

func (o operation) sum(args []*expr.Expr) *expr.Expr {
	if len(args) == 1 {
		return args[0]
	}
	var total big.Int
	for _, arg := range args {
		if !isNumber(arg) {
			return o.make(expr.Add, args...)
		}
		total.Add(&total, arg.Number())
	}
	return o.number(&total)
}

func (o operation) scale(k *big.Int, t *expr.Expr) *expr.Expr {
	if isNumber(t) {
		return o.number(new(big.Int).Mul(k, t.Number()))
	}
	return o.numeric(expr.Scale, k, t)
}

// divide is div or mod. Go's big integers divide as SMT-LIB does, leaving no negative remainder.
func (o operation) divide(k *big.Int, t *expr.Expr) *expr.Expr {
	op, byZero, compute := expr.Div, o.divByZero, (*big.Int).Div
	if o.name == "mod" {
		op, byZero, compute = expr.Mod, o.modByZero, (*big.Int).Mod
	}
	switch {
	case k.Sign() == 0:
		return o.make(expr.Apply, byZero, t)
	case isNumber(t):
		return o.number(compute(new(big.Int), t.Number(), k))
	}
	return o.numeric(op, k, t)
}

// divisible returns ((_ divisible K) t).
func (in *Interpreter) divisible(n *sexpr.Node, scope *scope) term {
	index := n.Items[0].Items[2]
	if index.Kind != sexpr.Numeral || len(n.Items) != 2 {
		fail(n, "expected ((_ divisible NUMERAL) TERM)")
	}
	k := in.numeral(index.Text).Number()
	if k.Sign() == 0 {
		fail(index, "divisible needs a positive numeral")
	}
	t := in.termOf(in.integer, n.Items[1], scope)
	return over([]term{t}, in.boolean, in.numeric(expr.Divides, k, t.Expr))
}
