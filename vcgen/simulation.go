package vcgen

import (
	"context"
	"errors"
	"slices"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/lang"
)

var errFieldWitness = errors.New("the abstract procedure may change a whole field, and the changes that were tried do not match the step")

// Refinement returns the obligations of one pair of a simulation.
func (g *Generator) Refinement(ctx context.Context, simulation *lang.Simulation, pair lang.Refinement) *Unit {
	m := g.start(ctx)
	concrete, abstract := pair.Concrete, pair.Abstract
	params := make([]*decide.Term, len(concrete.Params))
	for i, param := range concrete.Params {
		params[i] = m.values.in(param, nil)
	}
	scope := m.now().with(abstract.Params, params)
	m.assume(m.term(simulation.Relation, scope))
	m.restrict(nil, precondition(abstract), scope)

	o := Obligation{Kind: "simulation-precondition", Clause: lang.Clause{Span: pair.Span}, Span: pair.Span}
	for _, f := range precondition(concrete) {
		m.judge(o, f, scope)
	}

	changed := m.havocFrame(g.program, g.FrameOf(ctx, concrete), scope)
	results := m.havoc(concrete.Results...)
	scope = scope.with(concrete.Results, results).with(abstract.Results, results)
	scope.primed = m.state
	m.restrict(nil, postcondition(concrete), scope)
	m.note(nil, 0, nil, slices.Concat(changed, concrete.Results))

	match := matcher{machine: m, scope: scope, goal: append(postcondition(abstract), primed(simulation.Relation))}
	frame := g.FrameOf(ctx, abstract)
	m.changeFrame(g.program, frame, scope, match.variable, func(f *lang.Symbol) *decide.Term {
		return m.values.in(f, m.state)
	})
	match.chooseFields(g.program, frame)
	o.Kind, o.Stronger = "simulation-step", match.stronger
	o.Claim = match.claim(frame)
	m.state = scope.primed
	m.assert(o)

	m.unit.Restrictions = nil // they are the procedures' own
	return m.finish()
}

// matcher builds "the abstract procedure has a final state that satisfies the goal".
//
// The solver has no quantifier over fields. Where the goal says f' = e, that is
// the field. Otherwise f' is f with arbitrary values at the objects where the
// goal reads it, which loses nothing unless a quantifier or an equation looks further.
type matcher struct {
	*machine
	scope    Scope
	goal     []*lang.Expr
	vars     []*decide.Term
	stronger error
}

func (m *matcher) variable(base string, sort decide.Sort) *decide.Term {
	m.vars = append(m.vars, m.values.fresh(base, sort))
	return m.vars[len(m.vars)-1]
}

func (m *matcher) after() Scope {
	scope := m.scope
	scope.primed = m.state
	return scope
}

func (m *matcher) claim(frame lang.Frame) *Claim {
	objects := len(m.objects)
	term := decide.Exists(m.vars, decide.And(m.terms(m.goal, m.after())...))
	m.objects = m.objects[:objects]
	text := m.goal[0]
	if len(m.goal) > 1 {
		text = formula(lang.OpAnd, m.goal...)
	}
	if changed := slices.Concat(frame.Globals, frame.Fields); len(changed) > 0 {
		text = formula(lang.OpExists, text)
		for _, symbol := range changed {
			text.Bound = append(text.Bound, &lang.Symbol{Name: symbol.Name + "'", Kind: lang.BoundVariable, Type: symbol.Type})
		}
	} else if len(m.vars) == 0 {
		return (&claimBuilder{machine: m.machine}).claim(text, m.after())
	}
	return &Claim{Expr: text, Scope: m.after(), Term: term}
}

func (m *matcher) chooseFields(program *lang.Program, frame lang.Frame) {
	fields := frame.Fields
	if frame.Allocates {
		fields = program.Fields
	}
	var conjuncts []*lang.Expr
	seen := map[unfolding]bool{}
	for _, f := range m.goal {
		m.conjuncts(f, nil, seen, func(conjunct, _ *lang.Expr) { conjuncts = append(conjuncts, conjunct) })
	}
	for _, f := range fields {
		value := m.definedBy(f, conjuncts)
		if value == nil {
			value = m.changedWhereRead(f, conjuncts)
		}
		if !slices.Contains(frame.Fields, f) {
			value = decide.Override(value, m.values.in(program.Alloc, nil), m.values.in(f, m.state))
		}
		m.assign(f, value)
	}
}

// definedBy returns e if a conjunct is f' = e and e reads no field of the final state.
func (m *matcher) definedBy(f *lang.Symbol, conjuncts []*lang.Expr) *decide.Term {
	for _, c := range conjuncts {
		if c.Op != lang.OpEq {
			continue
		}
		for i, side := range c.Args {
			if other := c.Args[1-i]; side.Symbol == f && side.Primed && !readsFinalField(other) {
				return m.term(other, m.after())
			}
		}
	}
	return nil
}

func (m *matcher) changedWhereRead(f *lang.Symbol, conjuncts []*lang.Expr) *decide.Term {
	value := m.values.in(f, m.state)
	var visit func(e *lang.Expr) bool
	visit = func(e *lang.Expr) bool {
		switch {
		case !m.spend(1):
			return false
		case isInvariant(e) && e.Primed:
			lang.Walk(definition(e), visit)
		case e.Op == lang.OpRead && e.Args[1].Symbol == f && e.Args[1].Primed:
			if object := e.Args[0]; !readsFinalField(object) && !mentionsBoundVariable(object) {
				value = decide.Write(value, m.term(object, m.after()), m.variable(f.Name, sortOf(f.Type)))
				return false
			}
		case e.Symbol == f && e.Primed:
			m.stronger = errFieldWitness
		}
		return true
	}
	for _, c := range conjuncts {
		lang.Walk(c, visit)
	}
	return value
}

func readsFinalField(e *lang.Expr) bool {
	return mentions(e, func(name *lang.Expr) bool {
		return name.Primed && (name.Symbol.Kind == lang.Field || name.Symbol.Kind == lang.Invariant)
	})
}

func mentionsBoundVariable(e *lang.Expr) bool {
	return mentions(e, func(name *lang.Expr) bool { return name.Symbol.Kind == lang.BoundVariable })
}

func mentions(e *lang.Expr, wanted func(name *lang.Expr) bool) bool {
	found := false
	lang.Walk(e, func(e *lang.Expr) bool {
		found = found || e.Op == lang.OpName && wanted(e)
		return !found
	})
	return found
}
