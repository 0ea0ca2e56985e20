// Package pretty writes expressions in the syntax of the setverify language.
//
// The language has no "let", and reads only fields that have a name, so two things
// are restated. A large subterm that is used again gets a variable, bound by ∀ and
// fixed by an equation. A read of a changed field becomes an "if".
package pretty

import (
	"context"
	"math/big"
	"slices"
	"strings"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/limit"
	"github.com/setverify/setverify/decide/internal/rewrite"
	"github.com/setverify/setverify/decide/internal/walk"
)

const (
	// A subterm is named if writing it again each time would add more nodes than this.
	repeatedNodes = 40
	// Every read may pass every write. Past this many steps they stay as they
	// are, in the form x.(f[y ↦ a]), which is for reading only.
	pointwiseEffort = 5_000_000
)

// Text returns e in lines of about the given width, or on one line if that is not positive.
func Text(e *expr.Expr, ascii bool, width int) string {
	budget := limit.New(context.Background(), pointwiseEffort)
	restated := budget.Run(func() { e = rewrite.Pointwise(budget, e, isUpdate) }) == nil
	var scopes walk.Scopes
	p := &printer{names: walk.NewNames(scopes.FreeVars(e), identifier)}
	if ascii {
		p.spelling = asciiSpelling()
	}
	p.tree = walk.Unshare(e, func(e *expr.Expr, uses, size int) bool {
		return size > 3 && (uses-1)*size > repeatedNodes && !(restated && isUpdate(e))
	})
	out := page{width: width}
	out.write(group(sequence, p.root().block), 0)
	return out.String()
}

// isUpdate reports whether e has the form f[x ↦ a][y ↦ b]…, the one field expression in the language.
func isUpdate(e *expr.Expr) bool {
	for e.Op() == expr.Write {
		e = e.Args()[0]
	}
	return e.Op() == expr.Var && e.Sort().IsField()
}

// level is how tightly an operator binds.
type level uint8

const (
	levelOpen level = iota // ∀, ∃ and if, which extend as far right as they can
	levelIff
	levelImplies
	levelOr
	levelAnd
	levelNot
	levelCompare
	levelSum
	levelProduct
	levelSign
	levelAtom
)

type phrase struct {
	*block
	level level
	open  bool // it would swallow what came after it
}

type printer struct {
	spelling map[string]string
	names    *walk.Names
	tree     walk.Tree
}

func (p *printer) symbol(s string) string {
	if spelt, ok := p.spelling[s]; ok {
		return spelt
	}
	return s
}

func atom(parts ...*block) phrase { return phrase{group(sequence, parts...), levelAtom, false} }

// operand puts parentheses round x if it binds less tightly than floor.
func operand(x phrase, floor level, last bool) phrase {
	if x.open && !last || x.level < floor && (x.level != levelOpen || floor > levelSum) {
		return atom(text("("), x.block, text(")"))
	}
	return x
}

func (p *printer) root() phrase {
	definitions := p.tree.Definitions[nil]
	if p.tree.Root.Sort() == expr.Bool || definitions == nil {
		return p.defining(definitions, p.tree.Root)
	}
	vars, equations := equations(definitions)
	p.names.Bind(vars...)
	return atom(p.phrase(p.tree.Root).block, newGap(0), text("where "), p.phrase(equations).block)
}

func equations(definitions []walk.Definition) (vars []*expr.Expr, all *expr.Expr) {
	var each []*expr.Expr
	for _, d := range definitions {
		vars, each = append(vars, d.Var), append(each, expr.New(expr.Equal, d.Var, d.Value))
	}
	return vars, expr.New(expr.And, each...)
}

func (p *printer) defining(definitions []walk.Definition, body *expr.Expr) phrase {
	if definitions == nil {
		return p.phrase(body)
	}
	vars, all := equations(definitions)
	return p.quantifier("∀", vars, nil, expr.New(expr.Implies, all, body))
}

func (p *printer) phrase(e *expr.Expr) phrase {
	args := e.Args()
	switch e.Op() {
	case expr.Var:
		return atom(text(p.names.Of(e)))
	case expr.True:
		return atom(text("true"))
	case expr.False:
		return atom(text("false"))
	case expr.Null:
		return atom(text("null"))
	case expr.Empty:
		return atom(text(p.symbol("∅")))
	case expr.Universe:
		return atom(text(p.symbol("𝒰")))
	case expr.Number:
		return number(e.Number())
	case expr.Not:
		return p.negation(args[0])
	case expr.And:
		if chain, ok := p.chain(e); ok {
			return chain
		}
		return p.associative(e, levelAnd, "∧", expr.New(expr.True))
	case expr.Or:
		return p.associative(e, levelOr, "∨", expr.New(expr.False))
	case expr.Implies:
		var operands []phrase
		for ; e.Op() == expr.Implies; e = e.Args()[1] {
			operands = append(operands, p.phrase(e.Args()[0]))
		}
		return p.infix(levelImplies, append(operands, p.phrase(e)), "⇒")
	case expr.Equal:
		if args[0].Sort() == expr.Bool {
			return p.binary(levelIff, args[0], "⟺", args[1])
		}
		return p.binary(levelCompare, args[0], "=", args[1])
	case expr.Ite:
		condition, yes, no := p.phrase(args[0]), p.phrase(args[1]), p.phrase(args[2])
		return phrase{group(sequence, text("if "), condition.block, newGap(0), text("then "), yes.block, newGap(0), text("else "), no.block), levelOpen, true}
	case expr.Forall:
		return p.quantifier("∀", e.Bound(), p.tree.Definitions[e], args[0])
	case expr.Exists:
		return p.quantifier("∃", e.Bound(), p.tree.Definitions[e], args[0])
	case expr.Less, expr.LessEq:
		return p.order(args[0], args[1], e.Op() == expr.Less, false)
	case expr.Divides:
		return p.infix(levelCompare, []phrase{number(e.Number()), p.phrase(args[0])}, "dvd")
	case expr.Add:
		return p.sum(args)
	case expr.Sub:
		return p.binary(levelSum, args[0], "-", args[1])
	case expr.Scale:
		return p.product(e.Number(), args[0])
	case expr.Div:
		return p.infix(levelProduct, []phrase{p.phrase(args[0]), number(e.Number())}, "/")
	case expr.Mod:
		return p.infix(levelProduct, []phrase{p.phrase(args[0]), number(e.Number())}, "%")
	case expr.Union:
		if len(args) > 0 && !slices.ContainsFunc(args, func(a *expr.Expr) bool { return a.Sort() != expr.Element }) {
			return p.list("{", args, "}")
		}
		return p.associative(e, levelSum, "∪", expr.New(expr.Empty))
	case expr.Inter:
		return p.associative(e, levelProduct, "∩", expr.New(expr.Universe))
	case expr.Minus:
		return p.binary(levelSum, args[0], `\`, args[1])
	case expr.Complement:
		return p.prefix("~", levelSign, p.phrase(args[0]))
	case expr.Subset:
		return p.binary(levelCompare, args[0], "⊆", args[1])
	case expr.Member:
		return p.binary(levelCompare, args[0], "∈", args[1])
	case expr.Card:
		return p.list("|", args, "|")
	case expr.Finite:
		return p.list("fin(", args, ")")
	case expr.Read:
		if args[0].Op() != expr.Var {
			return atom(p.tight(args[1]), p.list(".(", args[:1], ")").block)
		}
		return atom(p.tight(args[1]), text("."+p.names.Of(args[0])))
	case expr.Write:
		return atom(p.tight(args[0]), text("["), p.phrase(args[1]).block, text(" "+p.symbol("↦")+" "), p.phrase(args[2]).block, text("]"))
	case expr.Override:
		return p.list("override(", args, ")")
	}
	return p.list(p.names.Of(args[0])+"(", args[1:], ")")
}

func (p *printer) tight(e *expr.Expr) *block { return operand(p.phrase(e), levelAtom, false).block }

func number(n *big.Int) phrase {
	if n.Sign() < 0 {
		return phrase{text(n.String()), levelSign, false}
	}
	return atom(text(n.String()))
}

func (p *printer) list(open string, args []*expr.Expr, close string) phrase {
	var parts []*block
	for i, arg := range args {
		if i > 0 {
			parts = append(parts, text(","), newGap(0))
		}
		parts = append(parts, p.phrase(arg).block)
	}
	return atom(text(open), group(filled, parts...), text(close))
}

func (p *printer) prefix(symbol string, own level, x phrase) phrase {
	x = operand(x, own, true)
	return phrase{group(sequence, text(p.symbol(symbol)), x.block), own, x.open}
}

func (p *printer) binary(own level, a *expr.Expr, symbol string, b *expr.Expr) phrase {
	return p.infix(own, []phrase{p.phrase(a), p.phrase(b)}, symbol)
}

// infix puts the symbols between the operands; the last symbol serves for any that remain.
// Broken over lines, connectives start theirs and the formulas line up.
func (p *printer) infix(own level, operands []phrase, symbols ...string) phrase {
	kind, indent := filled, 0
	var parts []*block
	if own <= levelAnd {
		kind = sequence
		parts = append(parts, &block{kind: padding, text: strings.Repeat(" ", text(p.symbol(symbols[0])).width+1)})
	} else if own == levelCompare {
		indent = 2
	}
	for i := range operands {
		floor := own + 1
		if own == levelAnd || own == levelOr || i == 0 && own > levelCompare {
			floor = own
		}
		operands[i] = operand(operands[i], floor, i == len(operands)-1)
		if i > 0 {
			parts = append(parts, newGap(indent), text(p.symbol(symbols[min(i, len(symbols))-1])+" "))
		}
		parts = append(parts, operands[i].block)
	}
	return phrase{group(kind, parts...), own, operands[len(operands)-1].open}
}

// flatten lists the operands of nested uses of an associative operator.
func flatten(op expr.Op, args, into []*expr.Expr) []*expr.Expr {
	for _, arg := range args {
		if _, _, related := relate(arg); arg.Op() == op && !related {
			into = flatten(op, arg.Args(), into)
		} else {
			into = append(into, arg)
		}
	}
	return into
}

func (p *printer) associative(e *expr.Expr, own level, symbol string, unit *expr.Expr) phrase {
	var operands []phrase
	for _, arg := range flatten(e.Op(), e.Args(), nil) {
		operands = append(operands, p.phrase(arg))
	}
	switch len(operands) {
	case 0:
		return p.phrase(unit)
	case 1:
		return operands[0]
	}
	return p.infix(own, operands, symbol)
}

func (p *printer) quantifier(symbol string, vars []*expr.Expr, definitions []walk.Definition, body *expr.Expr) phrase {
	defer p.names.Bind(vars...)()
	var binders []*block
	for i, v := range vars {
		name := p.names.Of(v)
		if i == len(vars)-1 || vars[i+1].Sort() != v.Sort() {
			name += " : " + v.Sort().String()
		}
		if i < len(vars)-1 {
			binders = append(binders, text(name+","), newGap(0))
		} else {
			binders = append(binders, text(name+" "+p.symbol(".")))
		}
	}
	scope, indent := p.defining(definitions, body), 2
	// A connective pads its first line anyway, and a run of quantifiers reads as one.
	if levelIff <= scope.level && scope.level <= levelAnd || walk.IsQuantifier(body) {
		indent = 0
	}
	return phrase{group(sequence, text(p.symbol(symbol)+" "), group(filled, binders...), newGap(indent), scope.block), levelOpen, true}
}
