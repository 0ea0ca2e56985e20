package script

import (
	"math"
	"math/big"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/smtlib/internal/sexpr"
)

const many = math.MaxInt

// modernName returns cvc5's name for one of CVC4's, which a script may also declare for its own use.
func modernName(name string) string {
	switch name {
	case "union", "subset", "member", "singleton", "insert", "card", "complement", "is_singleton":
		return "set." + name
	case "intersection":
		return "set.inter"
	case "setminus":
		return "set.minus"
	case "emptyset":
		return "set.empty"
	case "univset":
		return "set.universe"
	}
	return name
}

// arity returns how many arguments a built-in operator takes, if name is one.
func arity(name string) (least, most int, ok bool) {
	switch name {
	case "true", "false", "set.empty", "set.universe":
		return 0, 0, true
	case "not", "abs", "set.singleton", "set.card", "set.complement", "set.is_singleton", "set.is_empty":
		return 1, 1, true
	case "mod", "set.member", "set.subset":
		return 2, 2, true
	case "ite":
		return 3, 3, true
	case "and", "or", "+", "-", "*":
		return 1, many, true
	case "=>", "xor", "=", "distinct", "<", "<=", ">", ">=", "div", "set.union", "set.inter", "set.minus", "set.insert":
		return 2, many, true
	}
	return 0, 0, false
}

func isReserved(name *sexpr.Node) bool {
	switch name.Text {
	case "let", "forall", "exists", "match", "as", "par", "!", "_":
		return !name.Quoted
	}
	_, _, builtIn := arity(name.Text)
	return builtIn
}

// operation is a built-in operator with its arguments.
type operation struct {
	*Interpreter
	name     string
	operands []*sexpr.Node
	args     []term
}

func (in *Interpreter) builtIn(n, name *sexpr.Node, operands []*sexpr.Node, scope *scope) term {
	o := operation{in, modernName(name.Text), operands, make([]term, len(operands))}
	least, most, ok := arity(o.name)
	switch {
	case !ok || operands == nil && o.name != name.Text && least > 0:
		fail(name, "%s is not declared or not supported", brief(name))
	case o.name == "set.empty" || o.name == "set.universe":
		fail(name, "%s needs its sort, as in (as %[1]s (Set Int))", name.Text)
	case len(operands) < least && most == many:
		fail(n, "%s takes at least %s", name.Text, plural(least, "argument"))
	case len(operands) < least || len(operands) > most:
		fail(n, "%s takes %s, not %d", name.Text, plural(least, "argument"), len(operands))
	}
	for i, operand := range operands {
		o.args[i] = in.term(operand, scope)
	}
	in.at = n
	result, e := o.core()
	t := over(o.args, result, e)
	if o.name == "xor" || o.name == "div" || o.name == "*" {
		t.depth += len(operands) // these nest
	}
	return t
}

// need checks that the arguments from first on have one sort, and returns them.
func (o operation) need(want *sort, first int) []*expr.Expr {
	for i := first; i < len(o.args); i++ {
		o.needAt(want, i)
	}
	return expressions(o.args[first:])
}

func (o operation) needAt(want *sort, i int) *expr.Expr {
	if got := o.args[i].sort; got != want {
		fail(o.operands[i], "%s has sort %v where %s needs %v", brief(o.operands[i]), got, o.name, want)
	}
	return o.args[i].Expr
}

func (o operation) core() (*sort, *expr.Expr) {
	switch o.name {
	case "true":
		return o.boolean, o.make(expr.True)
	case "false":
		return o.boolean, o.make(expr.False)
	case "not":
		return o.boolean, o.make(expr.Not, o.need(o.boolean, 0)...)
	case "and":
		return o.boolean, o.all(o.need(o.boolean, 0))
	case "or":
		return o.boolean, o.make(expr.Or, o.need(o.boolean, 0)...)
	case "=>":
		fs := o.need(o.boolean, 0)
		return o.boolean, o.make(expr.Implies, o.all(fs[:len(fs)-1]), fs[len(fs)-1])
	case "xor":
		return o.boolean, fold(o.need(o.boolean, 0), o.differ)
	case "=":
		return o.boolean, o.chain(expr.Equal, o.need(o.args[0].sort, 0), false)
	case "distinct":
		var pairs []*expr.Expr
		args := o.need(o.args[0].sort, 0)
		for i, a := range args {
			for _, b := range args[i+1:] {
				pairs = append(pairs, o.differ(a, b))
			}
		}
		return o.boolean, o.all(pairs)
	case "ite":
		o.needAt(o.boolean, 0)
		o.need(o.args[1].sort, 1)
		return o.args[1].sort, o.make(expr.Ite, expressions(o.args)...)
	case "<", ">":
		return o.boolean, o.chain(expr.Less, o.need(o.integer, 0), o.name == ">")
	case "<=", ">=":
		return o.boolean, o.chain(expr.LessEq, o.need(o.integer, 0), o.name == ">=")
	case "+", "-", "*", "div", "mod", "abs":
		return o.integer, o.arithmetic(o.need(o.integer, 0))
	}
	return o.sets()
}

func fold(args []*expr.Expr, combine func(a, b *expr.Expr) *expr.Expr) *expr.Expr {
	result := args[0]
	for _, arg := range args[1:] {
		result = combine(result, arg)
	}
	return result
}

// chain relates each argument to the next.
func (o operation) chain(op expr.Op, args []*expr.Expr, reversed bool) *expr.Expr {
	links := make([]*expr.Expr, len(args)-1)
	for i := range links {
		if reversed {
			links[i] = o.make(op, args[i+1], args[i])
		} else {
			links[i] = o.make(op, args[i], args[i+1])
		}
	}
	return o.all(links)
}

func (o operation) sets() (*sort, *expr.Expr) {
	last := len(o.args) - 1
	if o.name == "set.singleton" {
		// A union of one element has the sort of a set, which an argument of a function must have.
		return setOf(o.at, o.args[0].sort), o.make(expr.Union, o.element(o.args[0].Expr))
	}
	of, set := o.args[last].sort, o.args[last].Expr
	if of.member == nil {
		fail(o.operands[last], "%s has sort %v where %s needs a set", brief(o.operands[last]), of, o.name)
	}
	switch o.name {
	case "set.union":
		return of, o.make(expr.Union, o.need(of, 0)...)
	case "set.inter":
		return of, o.make(expr.Inter, o.need(of, 0)...)
	case "set.minus":
		if sets := o.need(of, 0); len(sets) > 2 {
			set = o.make(expr.Union, sets[1:]...)
		}
		return of, o.make(expr.Minus, o.args[0].Expr, set)
	case "set.insert":
		parts := []*expr.Expr{set}
		for i := range last {
			parts = append(parts, o.element(o.needAt(of.member, i)))
		}
		return of, o.make(expr.Union, parts...)
	case "set.complement":
		return of, o.make(expr.Minus, o.universe(of), set)
	case "set.card":
		return o.integer, o.make(expr.Card, set)
	case "set.subset":
		return o.boolean, o.make(expr.Subset, o.need(of, 0)...)
	case "set.member":
		return o.boolean, o.make(expr.Member, o.element(o.needAt(of.member, 0)), set)
	case "set.is_empty":
		return o.boolean, o.make(expr.Equal, set, o.make(expr.Empty))
	}
	return o.boolean, o.make(expr.Equal, o.make(expr.Card, set), o.number(big.NewInt(1)))
}
