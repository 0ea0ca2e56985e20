// Package formula builds and rewrites expressions of the language, for the parts
// of the tool that show formulas to people rather than to the solver.
//
// Variables are told apart by their symbols and never by their names, so a
// replacement cannot be captured by a quantifier that merely has the same name.
package formula

import (
	"math/big"
	"slices"

	"github.com/setverify/setverify/lang"
)

// Name returns the plain name of a symbol.
func Name(s *lang.Symbol) *lang.Expr {
	if s.Kind == lang.Field {
		return &lang.Expr{Op: lang.OpName, Type: lang.FieldMap, Symbol: s}
	}
	return &lang.Expr{Op: lang.OpName, Type: s.Type, Symbol: s}
}

// Number returns a literal.
func Number(n int64) *lang.Expr { return BigNumber(big.NewInt(n)) }

// BigNumber returns a literal.
func BigNumber(n *big.Int) *lang.Expr {
	return &lang.Expr{Op: lang.OpInt, Type: lang.Integer, Value: n}
}

// Make applies an operator that has no symbol and binds nothing.
func Make(op lang.Op, args ...*lang.Expr) *lang.Expr {
	e := &lang.Expr{Op: op, Type: lang.Boolean, Args: args}
	switch op {
	case lang.OpNull:
		e.Type = lang.Element
	case lang.OpEmpty, lang.OpUniverse, lang.OpUnion, lang.OpInter, lang.OpDiff, lang.OpComplement:
		e.Type = lang.Set
	case lang.OpAdd, lang.OpSub, lang.OpMul, lang.OpDiv, lang.OpMod, lang.OpNeg, lang.OpCard:
		e.Type = lang.Integer
	case lang.OpOld, lang.OpUpdate:
		e.Type = args[0].Type
	case lang.OpRead:
		e.Type = args[1].Symbol.Type
	case lang.OpIf:
		if e.Type = args[1].Type; e.Type != args[2].Type {
			e.Type = lang.Set
		}
	}
	return e
}

// Fold joins one or more operands with a binary operator, from the left.
func Fold(op lang.Op, operands []*lang.Expr) *lang.Expr {
	e := operands[0]
	for _, next := range operands[1:] {
		e = Make(op, e, next)
	}
	return e
}

// And returns a flat conjunction with no true in it.
func And(fs ...*lang.Expr) *lang.Expr { return junction(lang.OpAnd, lang.OpTrue, lang.OpFalse, fs) }

// Or returns a flat disjunction with no false in it.
func Or(fs ...*lang.Expr) *lang.Expr { return junction(lang.OpOr, lang.OpFalse, lang.OpTrue, fs) }

func junction(op, neutral, absorbing lang.Op, fs []*lang.Expr) *lang.Expr {
	if len(fs) == 1 {
		return fs[0]
	}
	var parts []*lang.Expr
	for _, f := range fs {
		switch f.Op {
		case absorbing:
			return f
		case op:
			parts = append(parts, f.Args...)
		case neutral:
		default:
			parts = append(parts, f)
		}
	}
	switch len(parts) {
	case 0:
		return Make(neutral)
	case 1:
		return parts[0]
	}
	return Make(op, parts...)
}

// Implies returns f ⇒ g, with a ⇒ b ⇒ c written as a ∧ b ⇒ c.
func Implies(f, g *lang.Expr) *lang.Expr {
	switch {
	case f.Op == lang.OpTrue || g.Op == lang.OpTrue:
		return g
	case f.Op == lang.OpFalse:
		return Make(lang.OpTrue)
	case g.Op == lang.OpFalse:
		return Not(f)
	case g.Op == lang.OpImplies:
		return Make(lang.OpImplies, And(f, g.Args[0]), g.Args[1])
	}
	return Make(lang.OpImplies, f, g)
}

var opposites = [...][2]lang.Op{
	{lang.OpTrue, lang.OpFalse}, {lang.OpEq, lang.OpNe}, {lang.OpLt, lang.OpGe}, {lang.OpGt, lang.OpLe},
	{lang.OpIn, lang.OpNotIn}, {lang.OpSubset, lang.OpNotSubset},
}

// Not returns the negation of f, pushed inward where the language has a sign for the result.
func Not(f *lang.Expr) *lang.Expr {
	for _, pair := range opposites {
		if i := slices.Index(pair[:], f.Op); i >= 0 {
			return Make(pair[1-i], f.Args...)
		}
	}
	switch f.Op {
	case lang.OpNot:
		return f.Args[0]
	case lang.OpAnd:
		return Or(Each(f.Args, Not)...)
	case lang.OpOr:
		return And(Each(f.Args, Not)...)
	}
	return Make(lang.OpNot, f)
}

// Each returns the expression that convert gives for each item.
func Each[T any](items []T, convert func(T) *lang.Expr) []*lang.Expr {
	es := make([]*lang.Expr, len(items))
	for i, item := range items {
		es[i] = convert(item)
	}
	return es
}

// Of returns the formulas of some lists of clauses.
func Of(clauses ...[]lang.Clause) []*lang.Expr {
	return Each(slices.Concat(clauses...), func(c lang.Clause) *lang.Expr { return c.Expr })
}

// Conjuncts takes formulas apart at ∧, and leaves out true.
func Conjuncts(fs ...*lang.Expr) []*lang.Expr {
	var parts []*lang.Expr
	for _, f := range fs {
		if f.Op == lang.OpAnd {
			parts = append(parts, Conjuncts(f.Args...)...)
		} else if f.Op != lang.OpTrue {
			parts = append(parts, f)
		}
	}
	return parts
}

// Replace returns e with each outermost part for which with gives an expression
// replaced by it. What has no such part is shared with e. If tidy is not nil,
// each node that had to be rebuilt goes through it.
func Replace(e *lang.Expr, with, tidy func(*lang.Expr) *lang.Expr) *lang.Expr {
	done := map[*lang.Expr]*lang.Expr{}
	var replace func(e *lang.Expr) *lang.Expr
	replace = func(e *lang.Expr) *lang.Expr {
		if result := done[e]; result != nil {
			return result
		}
		result := with(e)
		if result == nil {
			result = e
			if args := Each(e.Args, replace); !slices.Equal(args, e.Args) {
				rebuilt := *e
				rebuilt.Args, rebuilt.Span = args, lang.Span{}
				if result = &rebuilt; tidy != nil {
					result = tidy(result)
				}
			}
		}
		done[e] = result
		return result
	}
	return replace(e)
}

// Free returns the variables, constants, fields, invariants and functions that
// the expressions name, in order of first use, and those in the invariants too.
func Free(es ...*lang.Expr) []*lang.Symbol {
	var free []*lang.Symbol
	listed, visited := map[*lang.Symbol]bool{}, map[*lang.Expr]bool{}
	var visit func(e *lang.Expr) bool
	visit = func(e *lang.Expr) bool {
		if visited[e] {
			return false
		}
		visited[e] = true
		for _, s := range e.Bound {
			listed[s] = true
		}
		if s := e.Symbol; s != nil && !listed[s] {
			free, listed[s] = append(free, s), true
			if s.Kind == lang.Invariant {
				lang.Walk(s.Body, visit)
			}
		}
		return true
	}
	for _, e := range es {
		lang.Walk(e, visit)
	}
	return free
}

// Mentions reports whether one of the symbols is free in e.
func Mentions(e *lang.Expr, symbols ...*lang.Symbol) bool {
	return slices.ContainsFunc(Free(e), func(s *lang.Symbol) bool { return slices.Contains(symbols, s) })
}

// Size returns the number of nodes in e, or limit if that is less.
func Size(e *lang.Expr, limit int) int {
	size := 0
	lang.Walk(e, func(*lang.Expr) bool {
		size++
		return size < limit
	})
	return min(size, limit)
}

// Same reports whether two expressions are written alike and name the same symbols.
func Same(a, b *lang.Expr) bool {
	return a == b || a.Op == b.Op && a.Symbol == b.Symbol && a.Primed == b.Primed &&
		(a.Op != lang.OpInt || a.Value.Cmp(b.Value) == 0) &&
		slices.Equal(a.Bound, b.Bound) && slices.EqualFunc(a.Args, b.Args, Same)
}

// Changes returns the variables and fields that the statements of b may change,
// and those that they declare.
func Changes(tree *lang.Program, b *lang.Block) []*lang.Symbol {
	var changed []*lang.Symbol
	listed := map[*lang.Symbol]bool{}
	add := func(symbols ...*lang.Symbol) {
		for _, s := range symbols {
			if !listed[s] {
				changed, listed[s] = append(changed, s), true
			}
		}
	}
	addTargets := func(targets []*lang.Expr) {
		for _, target := range targets {
			if target.Op == lang.OpRead {
				target = target.Args[1]
			}
			add(target.Symbol)
		}
	}
	lang.WalkStmts(b, func(s *lang.Stmt) bool {
		add(s.Declares...)
		addTargets(s.Targets)
		if s.Kind == lang.StmtCall {
			add(slices.Concat(s.Callee.Frame.Globals, s.Callee.Frame.Fields)...)
			addTargets(s.Callee.Frame.Locations)
		}
		if s.Kind == lang.StmtNew || s.Kind == lang.StmtCall && s.Callee.Frame.Allocates {
			add(tree.Alloc)
			add(tree.Fields...)
		}
		return true
	})
	return changed
}

// Loops returns the while statements of b in the order of the text.
func Loops(b *lang.Block) []*lang.Stmt {
	var loops []*lang.Stmt
	lang.WalkStmts(b, func(s *lang.Stmt) bool {
		if s.Kind == lang.StmtWhile {
			loops = append(loops, s)
		}
		return true
	})
	return loops
}
