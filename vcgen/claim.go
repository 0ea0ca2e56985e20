package vcgen

import (
	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/lang"
)

// Claim is a formula to be proved, taken apart so that a counterexample can say
// which part is to blame: where a claim with parts is false, so is one of them.
type Claim struct {
	Expr  *lang.Expr // nil if the language cannot spell it
	Scope Scope
	// Term has free variables in place of the outer universal quantifiers, so a
	// model gives them values.
	Term *decide.Term
	// Parts are the conjuncts, the conclusion of an implication, the two cases of
	// an if, or the body of a universal quantifier, a predicate or an invariant.
	// The body of a negated predicate or existential quantifier is negated in turn.
	Parts []*Claim
}

// maxUnfoldings bounds the definitions that one claim is taken apart through.
// The rest are translated whole, which shares what they repeat.
const maxUnfoldings = 32

type claimBuilder struct {
	*machine
	unfoldings int
	opened     bool // a quantifier was dropped, so the term may not be assumed
}

func (b *claimBuilder) claim(e *lang.Expr, s Scope) *Claim {
	c := &Claim{Expr: e, Scope: s}
	part := func(e *lang.Expr, s Scope) *decide.Term {
		c.Parts = append(c.Parts, b.claim(e, s))
		return c.Parts[len(c.Parts)-1].Term
	}
	switch {
	case !b.spend(2):
		c.Term = decide.False()
	case e.Op == lang.OpAnd:
		terms := make([]*decide.Term, len(e.Args))
		for i, arg := range e.Args {
			terms[i] = part(arg, s)
		}
		c.Term = decide.And(terms...)
	case e.Op == lang.OpImplies:
		c.Term = decide.Implies(b.term(e.Args[0], s), part(e.Args[1], s))
	case e.Op == lang.OpIf:
		condition, then, otherwise := b.term(e.Args[0], s), b.claim(e.Args[1], s), b.claim(e.Args[2], s)
		given := func(condition *decide.Term, branch *Claim) *Claim {
			return &Claim{Expr: e, Scope: s, Term: decide.Implies(condition, branch.Term), Parts: []*Claim{branch}}
		}
		c.Parts = []*Claim{given(condition, then), given(decide.Not(condition), otherwise)}
		c.Term = decide.If(condition, then.Term, otherwise.Term)
	case e.Op == lang.OpNot && e.Args[0].Op == lang.OpExists:
		b.opened = true
		denied := e.Args[0]
		c.Term = part(formula(lang.OpNot, denied.Args[0]), s.with(denied.Bound, b.values.arbitrary(denied.Bound)))
	case e.Op == lang.OpNot && e.Args[0].Op == lang.OpApply && b.unfoldings < maxUnfoldings:
		b.unfoldings++
		denied := e.Args[0]
		c.Term = part(formula(lang.OpNot, denied.Symbol.Body), s.with(denied.Symbol.Params, b.terms(denied.Args, s)))
	case e.Op == lang.OpForall:
		b.opened = true
		c.Term = part(e.Args[0], s.with(e.Bound, b.values.arbitrary(e.Bound)))
	case e.Op == lang.OpApply && b.unfoldings < maxUnfoldings:
		b.unfoldings++
		c.Term = part(e.Symbol.Body, s.with(e.Symbol.Params, b.terms(e.Args, s)))
	case isInvariant(e) && b.unfoldings < maxUnfoldings:
		b.unfoldings++
		c.Term = part(definition(e), s)
	default:
		c.Term = b.term(e, s)
	}
	return c
}

// judge asserts each conjunct of e, like o, and assumes none.
func (m *machine) judge(o Obligation, e *lang.Expr, s Scope) { m.check(o, e, s, false) }

// demand asserts each conjunct of e and then assumes it, so that one mistake gives one failure.
func (m *machine) demand(o Obligation, e *lang.Expr, s Scope) {
	if m.path.cut != nil && len(e.Args) > longRun { // in a stretch, fewer hypotheses are better
		m.judge(o, e, s)
		m.assume(m.term(e, s))
		return
	}
	m.check(o, e, s, true)
}

// check underlines each conjunct where it stands, unless o has a Span already.
func (m *machine) check(o Obligation, e *lang.Expr, s Scope, thenAssume bool) {
	m.conjuncts(e, nil, map[unfolding]bool{}, func(conjunct, through *lang.Expr) {
		o := o
		switch {
		case o.Span != lang.Span{}:
			o.Related = conjunct.Span
		case through != nil:
			o.Span, o.Related = through.Span, conjunct.Span
		default:
			o.Span = conjunct.Span
		}
		builder := claimBuilder{machine: m}
		m.values.judging = !thenAssume
		o.Claim = builder.claim(conjunct, s)
		m.values.judging = false
		m.assert(o)
		if thenAssume && builder.opened {
			m.assume(m.term(conjunct, s))
		} else if thenAssume {
			m.assume(o.Claim.Term)
		}
	})
}

type unfolding struct {
	invariant *lang.Symbol
	primed    bool
}

// conjuncts visits the conjuncts of e, and those of each invariant among them
// once. With one of the latter comes the name in e that led to it.
func (t *translator) conjuncts(e, through *lang.Expr, seen map[unfolding]bool, visit func(conjunct, through *lang.Expr)) {
	switch {
	case t.err != nil:
		visit(e, through)
	case e.Op == lang.OpAnd:
		for _, arg := range e.Args {
			if t.conjuncts(arg, through, seen, visit); t.err != nil {
				return
			}
		}
	case isInvariant(e):
		if through == nil {
			through = e
		}
		if key := (unfolding{e.Symbol, e.Primed}); !seen[key] {
			seen[key] = true
			t.conjuncts(definition(e), through, seen, visit)
		}
	default:
		visit(e, through)
	}
}

func isInvariant(e *lang.Expr) bool { return e.Op == lang.OpName && e.Symbol.Kind == lang.Invariant }

// definition returns what the name of an invariant stands for.
func definition(name *lang.Expr) *lang.Expr {
	if name.Primed {
		return primed(name.Symbol.Body)
	}
	return name.Symbol.Body
}

// primed returns a formula on the state as one on the final state.
func primed(e *lang.Expr) *lang.Expr {
	return renamed(e, func(name *lang.Expr) *lang.Expr {
		result := *name
		result.Primed = isState(name.Symbol)
		return &result
	})
}

func isState(s *lang.Symbol) bool {
	return s.Kind == lang.Global || s.Kind == lang.Field || s.Kind == lang.Invariant
}

// renamed returns a copy of e with each name replaced.
func renamed(e *lang.Expr, replace func(name *lang.Expr) *lang.Expr) *lang.Expr {
	if e.Op == lang.OpName {
		return replace(e)
	}
	result := *e
	result.Args = make([]*lang.Expr, len(e.Args))
	for i, arg := range e.Args {
		result.Args[i] = renamed(arg, replace)
	}
	return &result
}

func formula(op lang.Op, args ...*lang.Expr) *lang.Expr {
	return &lang.Expr{Op: op, Type: lang.Boolean, Args: args}
}

func nameOf(symbol *lang.Symbol) *lang.Expr {
	return &lang.Expr{Op: lang.OpName, Type: symbol.Type, Symbol: symbol}
}
