package vcgen

import (
	"context"
	"fmt"
	"math/big"
	"time"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/lang"
)

// Moment says which value of a variable an expression asks for.
type Moment uint8

// The moments.
const (
	Plain  Moment = iota // x
	Primed               // x'
	Old                  // old(x)
)

// Term translates e, with invariants, functions and constants that have a value
// expanded. For every other free name, value gives the term that stands for it.
// It fails if ctx ends or the expansion is too large.
func Term(ctx context.Context, e *lang.Expr, value func(*lang.Symbol, Moment) *decide.Term) (*decide.Term, error) {
	s := Scope{plain: new(store), primed: new(store), old: new(store)}
	moments := map[*store]Moment{s.primed: Primed, s.old: Old}
	t := newTranslator(ctx, func(symbol *lang.Symbol, state *store) *decide.Term { return value(symbol, moments[state]) })
	term := t.term(e, s)
	if t.err != nil {
		return nil, t.err
	}
	return term, nil
}

// Sort returns the sort of the terms that stand for a variable, constant or field.
func Sort(s *lang.Symbol) decide.Sort {
	if s.Kind == lang.Field {
		return decide.FieldOf(sortOf(s.Type))
	}
	return sortOf(s.Type)
}

func sortOf(t lang.Type) decide.Sort {
	return [...]decide.Sort{lang.Set: decide.Set, lang.Element: decide.Element, lang.Integer: decide.Int, lang.Boolean: decide.Bool}[t]
}

// Universe returns the solver's name for a program's choice of universe.
func Universe(u lang.Universe) decide.Universe {
	return [...]decide.Universe{lang.FiniteUniverse: decide.FiniteUniverse, lang.InfiniteUniverse: decide.InfiniteUniverse, lang.AnyUniverse: decide.AnyUniverse}[u]
}

// maxNodes bounds the formulas of one unit, and with them its memory.
const maxNodes = 2_000_000

var errTooLarge = fmt.Errorf("with its predicates, functions and contracts expanded, the formula has more than %d parts", maxNodes)

// translator turns expressions into terms. Once it has an error it returns
// placeholders, so that callers need to look at the error only when they finish.
type translator struct {
	ctx   context.Context
	value func(*lang.Symbol, *store) *decide.Term
	err   error
	nodes int

	junctions    map[occurrence]*decide.Term
	applications map[*lang.Symbol]*application

	quantifiers int            // around the expression in hand
	objects     []*decide.Term // dereferenced outside any quantifier
}

type occurrence struct {
	expr  *lang.Expr
	scope Scope
}

// application is a node in the trie of a function's arguments.
type application struct {
	value *decide.Term
	next  map[*decide.Term]*application
}

func newTranslator(ctx context.Context, value func(*lang.Symbol, *store) *decide.Term) *translator {
	return &translator{ctx: ctx, value: value, junctions: map[occurrence]*decide.Term{}, applications: map[*lang.Symbol]*application{}}
}

// spend accounts for n new nodes, and reports whether to go on.
func (t *translator) spend(n int) bool {
	const pollInterval = 1024
	polled := t.nodes / pollInterval
	t.nodes += n
	switch {
	case t.err != nil:
	case t.nodes > maxNodes:
		t.err = errTooLarge
	case t.nodes/pollInterval != polled:
		t.err = expired(t.ctx)
	}
	return t.err == nil
}

// expired is ctx.Err, also under WebAssembly, where no timer fires while we compute.
func expired(ctx context.Context) error {
	if deadline, ok := ctx.Deadline(); ok && ctx.Err() == nil && !time.Now().Before(deadline) {
		return context.DeadlineExceeded
	}
	return ctx.Err()
}

func (t *translator) terms(es []*lang.Expr, s Scope) []*decide.Term {
	terms := make([]*decide.Term, len(es))
	for i, e := range es {
		terms[i] = t.term(e, s)
	}
	return terms
}

func (t *translator) term(e *lang.Expr, s Scope) *decide.Term {
	if !t.spend(1) && e.Type != lang.FieldMap {
		return defaultValue(e.Type)
	}
	if e.Value != nil {
		return decide.BigNumber(e.Value)
	}
	switch e.Op {
	case lang.OpName:
		return t.name(e, s)
	case lang.OpOld:
		s.plain = s.old
		return t.term(e.Args[0], s)
	case lang.OpApply:
		return t.apply(e.Symbol, t.terms(e.Args, s))
	case lang.OpForall, lang.OpExists:
		return t.quantifier(e, s)
	case lang.OpAnd, lang.OpOr:
		return t.shared(e, s, func() *decide.Term { return operator(e, t.terms(e.Args, s)) })
	}
	args := t.terms(e.Args, s)
	if e.Op == lang.OpRead && t.quantifiers == 0 {
		t.objects = append(t.objects, args[0])
	}
	return operator(e, args)
}

// shared translates an expression once for each scope, however many others it is part of.
func (t *translator) shared(e *lang.Expr, s Scope, translate func() *decide.Term) *decide.Term {
	key := occurrence{e, s}
	term := t.junctions[key]
	if term == nil {
		term = translate()
		t.junctions[key] = term
	}
	return term
}

func (t *translator) name(e *lang.Expr, s Scope) *decide.Term {
	symbol, state := e.Symbol, s.plain
	if e.Primed {
		state = s.primed
	}
	switch {
	case symbol.Kind == lang.Invariant:
		// Keyed by the name's own state alone: the body has no prime, no old and no local.
		inner := Scope{plain: state}
		return t.shared(symbol.Body, inner, func() *decide.Term { return t.term(symbol.Body, inner) })
	case symbol.Kind == lang.Constant && symbol.Body != nil:
		return t.apply(symbol, nil)
	case symbol.Kind == lang.Constant:
		return t.value(symbol, nil)
	}
	if term := s.bound.lookup(symbol); term != nil {
		return term
	}
	return t.value(symbol, state)
}

func (t *translator) apply(function *lang.Symbol, args []*decide.Term) *decide.Term {
	node := t.applications[function]
	if node == nil {
		node = new(application)
		t.applications[function] = node
	}
	for _, arg := range args {
		if node.next == nil {
			node.next = map[*decide.Term]*application{}
		}
		if node.next[arg] == nil {
			node.next[arg] = new(application)
			t.spend(4)
		}
		node = node.next[arg]
	}
	if node.value == nil {
		node.value = t.term(function.Body, Scope{}.with(function.Params, args))
	}
	return node.value
}

func (t *translator) quantifier(e *lang.Expr, s Scope) *decide.Term {
	vars := make([]*decide.Term, len(e.Bound))
	for i, symbol := range e.Bound {
		vars[i] = decide.Var(symbol.Name, Sort(symbol))
	}
	t.quantifiers++
	body := t.term(e.Args[0], s.with(e.Bound, vars))
	t.quantifiers--
	if e.Op == lang.OpForall {
		return decide.Forall(vars, body)
	}
	return decide.Exists(vars, body)
}

// operator translates what needs only the terms of its operands.
func operator(e *lang.Expr, args []*decide.Term) *decide.Term {
	var a, b *decide.Term
	if len(args) > 0 {
		a, b = args[0], args[min(1, len(args)-1)]
	}
	switch e.Op {
	case lang.OpTrue:
		return decide.True()
	case lang.OpFalse:
		return decide.False()
	case lang.OpNull:
		return decide.Null()
	case lang.OpEmpty:
		return decide.Empty()
	case lang.OpUniverse:
		return decide.All()
	case lang.OpNot:
		return decide.Not(a)
	case lang.OpAnd:
		return decide.And(args...)
	case lang.OpOr:
		return decide.Or(args...)
	case lang.OpImplies:
		return decide.Implies(a, b)
	case lang.OpIf:
		return decide.If(a, b, args[2])
	case lang.OpEq, lang.OpIff:
		return decide.Equal(a, b)
	case lang.OpNe:
		return decide.Not(decide.Equal(a, b))
	case lang.OpLt:
		return decide.Less(a, b)
	case lang.OpLe:
		return decide.LessEq(a, b)
	case lang.OpGt:
		return decide.Less(b, a)
	case lang.OpGe:
		return decide.LessEq(b, a)
	case lang.OpSubset:
		return decide.Subset(a, b)
	case lang.OpProperSubset:
		return properSubset(a, b)
	case lang.OpSuperset:
		return decide.Subset(b, a)
	case lang.OpProperSuperset:
		return properSubset(b, a)
	case lang.OpNotSubset:
		return decide.Not(decide.Subset(a, b))
	case lang.OpIn:
		return decide.Member(a, b)
	case lang.OpNotIn:
		return decide.Not(decide.Member(a, b))
	case lang.OpDivides:
		return decide.Divides(e.Args[0].Value, b)
	case lang.OpFinite:
		return decide.IsFinite(a)
	case lang.OpAdd:
		return decide.Add(a, b)
	case lang.OpSub:
		return decide.Sub(a, b)
	case lang.OpMul:
		if k := e.Args[0].Value; k != nil {
			return decide.Mul(k, b)
		}
		return decide.Mul(e.Args[1].Value, a)
	case lang.OpDiv:
		return decide.Div(a, e.Args[1].Value)
	case lang.OpMod:
		return decide.Mod(a, e.Args[1].Value)
	case lang.OpNeg:
		return decide.Mul(big.NewInt(-1), a)
	case lang.OpCard:
		return decide.Size(a)
	case lang.OpUnion, lang.OpSetOf:
		if len(args) == 1 {
			return a
		}
		return decide.Union(args...)
	case lang.OpInter:
		return decide.Inter(a, b)
	case lang.OpDiff:
		return decide.Minus(a, b)
	case lang.OpComplement:
		return decide.Complement(a)
	case lang.OpRead:
		return decide.Read(b, a)
	case lang.OpUpdate:
		return decide.Write(a, b, args[2])
	}
	panic(fmt.Sprintf("vcgen: operator %d is not translated", e.Op))
}

func properSubset(a, b *decide.Term) *decide.Term {
	return decide.And(decide.Subset(a, b), decide.Not(decide.Subset(b, a)))
}

// defaultValue is what the fields of null and of a new object hold.
func defaultValue(t lang.Type) *decide.Term {
	switch t {
	case lang.Set:
		return decide.Empty()
	case lang.Element:
		return decide.Null()
	case lang.Integer:
		return decide.Number(0)
	}
	return decide.False()
}
