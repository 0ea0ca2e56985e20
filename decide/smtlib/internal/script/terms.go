package script

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/smtlib/internal/sexpr"
)

// term is an expression with its SMT-LIB sort.
type term struct {
	*expr.Expr
	sort       *sort
	depth      int
	quantified bool
}

// placeholder stands for any term of a sort while a definition is checked.
func placeholder(of *sort) term { return term{Expr: expr.NewVar("", of.base), sort: of} }

// scope holds the names that let, a quantifier or a definition binds.
type scope struct {
	names map[string][]term // innermost last
	// Inside a definition, symbols declared after it are not visible.
	definition *symbol
	binders    int // enclosing quantifiers
}

func (s *scope) bind(name string, t term) {
	if s.names == nil {
		s.names = map[string][]term{}
	}
	s.names[name] = append(s.names[name], t)
}

func (s *scope) unbind(bindings []*sexpr.Node) {
	for _, b := range bindings {
		name := b.Items[0].Text
		s.names[name] = s.names[name][:len(s.names[name])-1]
	}
}

// formula returns an assertion as the solver takes it.
func (in *Interpreter) formula(n *sexpr.Node) *expr.Expr {
	t := in.termOf(in.boolean, n, &scope{})
	if t.quantified {
		return in.relativize(n, t.Expr)
	}
	return t.Expr
}

func (in *Interpreter) termOf(want *sort, n *sexpr.Node, scope *scope) term {
	t := in.term(n, scope)
	if t.sort != want {
		fail(n, "%s has sort %v where %v is needed", brief(n), t.sort, want)
	}
	return t
}

func (in *Interpreter) term(n *sexpr.Node, scope *scope) term {
	in.at = n
	in.spend(1)
	switch n.Kind {
	case sexpr.Numeral:
		return in.numeral(n.Text)
	case sexpr.Symbol:
		return in.apply(n, n, nil, scope)
	case sexpr.Literal, sexpr.String:
		fail(n, "the literal %s is not supported: the only literals are integers", brief(n))
	}
	if len(n.Items) < 2 {
		fail(n, "expected a term, not %s", brief(n))
	}
	if in.nesting++; in.nesting > maxDepth {
		fail(n, "definitions expand to a term nested more than %d deep", maxDepth)
	}
	t := in.compound(n, scope)
	if in.nesting--; t.depth > maxDepth {
		fail(n, "let and definitions expand to a term nested more than %d deep", maxDepth)
	}
	return t
}

func (in *Interpreter) numeral(text string) term {
	k, _ := new(big.Int).SetString(text, 10)
	in.spend(len(text) / 16)
	return term{Expr: in.number(k), sort: in.integer}
}

func (in *Interpreter) compound(n *sexpr.Node, scope *scope) term {
	switch n.Head() {
	case "let":
		return in.let(n, scope)
	case "forall":
		return in.quantifier(expr.Forall, n, scope)
	case "exists":
		return in.quantifier(expr.Exists, n, scope)
	case "!":
		return in.annotated(n, scope)
	case "as":
		return in.qualified(n, nil, scope)
	case "_":
		fail(n, "%s is not supported", brief(n))
	case "match", "lambda", "set.comprehension":
		fail(n, "%s is not supported", n.Head())
	}
	switch head := n.Items[0]; {
	case head.Kind == sexpr.Symbol:
		return in.apply(n, head, n.Items[1:], scope)
	case head.Head() == "as":
		return in.qualified(head, n.Items[1:], scope)
	case head.Head() == "_" && len(head.Items) == 3 && head.Items[1].Text == "divisible":
		return in.divisible(n, scope)
	}
	fail(n.Items[0], "the function %s is not supported", brief(n.Items[0]))
	return term{}
}

func (in *Interpreter) let(n *sexpr.Node, scope *scope) term {
	args := arguments(n, "((NAME TERM)…) TERM", sexpr.List, anything)
	pairs := bindings(args[0].Items, "(NAME TERM)")
	values := make([]term, len(pairs))
	for i, pair := range pairs {
		values[i] = in.term(pair.Items[1], scope)
	}
	for i, pair := range pairs {
		scope.bind(pair.Items[0].Text, values[i])
	}
	body := in.term(args[1], scope)
	scope.unbind(pairs)
	return body
}

func (in *Interpreter) quantifier(op expr.Op, n *sexpr.Node, scope *scope) term {
	args := arguments(n, "((NAME SORT)…) FORMULA", sexpr.List, anything)
	pairs := bindings(args[0].Items, "(NAME SORT)")
	vars := make([]*expr.Expr, len(pairs))
	for i, pair := range pairs {
		of := in.sort(pair.Items[1])
		vars[i] = in.newVariable(pair.Items[0].String(), of, boundVariable)
		scope.bind(pair.Items[0].Text, term{Expr: vars[i], sort: of})
	}
	scope.binders++
	body := in.termOf(in.boolean, args[1], scope)
	scope.binders--
	scope.unbind(pairs)
	return term{expr.NewQuantifier(op, vars, body.Expr), in.boolean, body.depth + 1, true}
}

// annotated ignores every attribute but :named, since the others are only hints.
func (in *Interpreter) annotated(n *sexpr.Node, scope *scope) term {
	t := in.term(n.Items[1], scope)
	attributes := n.Items[2:]
	if len(attributes) == 0 || attributes[0].Kind != sexpr.Keyword {
		fail(n, "expected (! TERM :ATTRIBUTE…)")
	}
	for i, attribute := range attributes {
		if attribute.Kind != sexpr.Keyword || attribute.Text != ":named" {
			continue
		}
		if i+1 == len(attributes) || attributes[i+1].Kind != sexpr.Symbol {
			fail(attribute, "expected a name after :named")
		}
		if scope.binders > 0 || in.checking {
			fail(attribute, ":named is not supported under a quantifier or in a definition with parameters")
		}
		in.declareSymbol(&symbol{name: attributes[i+1], sort: t.sort, value: t})
	}
	return t
}

// qualified applies (as NAME SORT).
func (in *Interpreter) qualified(n *sexpr.Node, operands []*sexpr.Node, scope *scope) term {
	args := arguments(n, "NAME SORT", sexpr.Symbol, anything)
	name, want := args[0], in.sort(args[1])
	if operands == nil && want.member != nil && len(scope.names[name.Text]) == 0 && in.lookUp(name, scope) == nil {
		switch modernName(name.Text) {
		case "set.empty":
			return term{Expr: in.make(expr.Empty), sort: want}
		case "set.universe":
			return term{Expr: in.universe(want), sort: want}
		}
	}
	t := in.apply(n, name, operands, scope)
	if t.sort != want {
		fail(n, "%s has sort %v, not %v", brief(name), t.sort, want)
	}
	return t
}

func (in *Interpreter) lookUp(name *sexpr.Node, scope *scope) *symbol {
	s := in.functions[name.Text]
	if s != nil && scope.definition != nil && s.serial >= scope.definition.serial {
		return nil
	}
	return s
}

// apply returns the term n, which is name applied to the operands, if there are any.
func (in *Interpreter) apply(n, name *sexpr.Node, operands []*sexpr.Node, scope *scope) term {
	if bound := scope.names[name.Text]; len(bound) > 0 {
		if operands != nil {
			fail(name, "%s is a variable and takes no arguments", brief(name))
		}
		return bound[len(bound)-1]
	}
	s := in.lookUp(name, scope)
	if s == nil {
		if digits, negative := strings.CutPrefix(name.Text, "-"); negative && operands == nil && !name.Quoted &&
			sexpr.IsNumeral(digits) && len(digits) <= sexpr.MaxDigits {
			return in.numeral(name.Text)
		}
		return in.builtIn(n, name, operands, scope)
	}
	if len(operands) != len(s.parameters) {
		fail(n, "%s takes %s, not %d", brief(name), plural(len(s.parameters), "argument"), len(operands))
	}
	args := make([]term, len(operands))
	for i, operand := range operands {
		args[i] = in.termOf(s.parameters[i], operand, scope)
	}
	switch {
	case s.variable != nil && len(args) == 0:
		return term{Expr: s.variable, sort: s.sort}
	case s.variable != nil:
		return over(args, s.sort, in.make(expr.Apply, append([]*expr.Expr{s.variable}, expressions(args)...)...))
	case len(args) == 0:
		return s.value
	case in.checking:
		return placeholder(s.sort)
	}
	return in.expand(s, args)
}

// expand returns the body of a definition for the given arguments, once for each choice of them.
func (in *Interpreter) expand(definition *symbol, args []term) term {
	in.share()
	key := call{definition: definition}
	for _, arg := range args {
		key.arguments += fmt.Sprintf("%p", arg.Expr)
	}
	if known, ok := in.calls[key]; ok {
		return known.result
	}
	scope := &scope{definition: definition}
	for i, formal := range definition.formals {
		scope.bind(formal, args[i])
	}
	result := in.term(definition.body, scope)
	in.calls[key] = expansion{args, result}
	return result
}

// over returns the term for an expression built from args.
func over(args []term, of *sort, e *expr.Expr) term {
	t := term{Expr: e, sort: of}
	for _, arg := range args {
		t.depth, t.quantified = max(t.depth, arg.depth+1), t.quantified || arg.quantified
	}
	return t
}

func expressions(ts []term) []*expr.Expr {
	es := make([]*expr.Expr, len(ts))
	for i, t := range ts {
		es[i] = t.Expr
	}
	return es
}

func plural(count int, noun string) string {
	if count == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", count, noun)
}
