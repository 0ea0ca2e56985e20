package interp

import (
	"context"
	"maps"
	"slices"

	"github.com/setverify/setverify/lang"
)

// Unit is something that can be executed: a procedure, a lemma, or one line of a simulation.
type Unit struct {
	Name      string
	Span      lang.Span
	Procedure *lang.Procedure // nil for the others

	params     []*lang.Symbol
	lemma      *lang.Lemma
	simulation *lang.Simulation
	pair       lang.Refinement
}

// UnitOf returns the unit that executes p.
func UnitOf(p *lang.Procedure) Unit {
	return Unit{Name: p.Name, Span: p.Span, Procedure: p, params: p.Params}
}

// Units lists all that a program has to execute.
func Units(program *lang.Program) []Unit {
	var units []Unit
	for _, p := range program.Procedures {
		units = append(units, UnitOf(p))
	}
	for _, l := range program.Lemmas {
		units = append(units, Unit{Name: l.Name, Span: l.Span, lemma: l, params: l.Params})
	}
	for _, s := range program.Simulations {
		for _, pair := range s.Pairs {
			units = append(units, Unit{Name: s.Name, Span: pair.Span, simulation: s, pair: pair, params: pair.Concrete.Params})
		}
	}
	return units
}

// execute makes one run in a universe of the given size.
func (in *Interpreter) execute(ctx context.Context, s settings, size int, from chooser) (outcome *Outcome) {
	m := &machine{Interpreter: in, settings: s, ctx: ctx, chooser: from, fanout: 1, bound: map[*lang.Symbol]value{}}
	m.script = maps.Clone(s.script)
	outcome = &Outcome{machine: m}
	m.outcome = outcome
	defer func() {
		if r := recover(); r != nil && r != (halt{}) {
			panic(r)
		}
		if outcome.Failures != nil {
			outcome.Status = Failed
		}
	}()
	m.spend(40)
	m.resize(size)
	m.top = &activation{procedure: s.unit.Procedure, unit: s.unit.Name}
	m.root = m.top
	arguments := m.makeInputs()
	switch unit := s.unit; {
	case unit.lemma != nil:
		m.runLemma(unit.lemma, arguments)
	case unit.simulation != nil:
		m.runRefinement(unit.simulation, unit.pair, arguments)
	default:
		m.runProcedure(unit.Procedure, arguments)
	}
	return outcome
}

// makeInputs sets up the state on entry, and returns the arguments of the unit.
func (m *machine) makeInputs() []value {
	input := func(p place) value {
		v := m.arbitrary(p)
		v.cell.input = true
		v.cell.value, v.cell.known = m.given.value(p, m.universe)
		m.inputs = append(m.inputs, v.cell)
		return v
	}
	m.now = &state{globals: make([]value, len(m.globals)), fields: make([]table, len(m.program.Fields))}
	for i, symbol := range m.globals {
		m.now.globals[i] = input(place{symbol: symbol})
	}
	arguments := make([]value, len(m.unit.params))
	for i, symbol := range m.unit.params {
		arguments[i] = input(place{symbol: symbol})
	}
	for object := range m.size {
		for i, field := range m.program.Fields {
			m.now.fields[i] = append(m.now.fields[i], input(place{field, object}))
		}
	}
	return arguments
}

// admit assumes the axioms and what the unit requires of its inputs.
func (m *machine) admit(entry *state, required []claim) {
	m.top.entry, m.top.locals = entry, m.now.locals
	var claims []claim
	for _, axiom := range m.program.Axioms {
		claims = append(claims, claim{axiom.Expr, only(entry)})
	}
	claims = append(claims, required...)
	if broken := m.assume(claims, m.mayGrow && !m.infinite); broken >= 0 {
		what := "the precondition of " + m.unit.Name
		if broken < len(m.program.Axioms) {
			what = "the axioms"
		}
		m.outcome.Span = claims[broken].formula.Span
		m.stop(Rejected, "%s, line %d: %s", what, m.outcome.Span.Start.Line, m.explain(claims[broken]))
	}
	m.admitted = true
}

func (m *machine) runProcedure(p *lang.Procedure, arguments []value) {
	entry := m.enter(p, arguments)
	m.admit(entry, preconditions(p, entry))
	if p.Body == nil {
		m.logText(p.Header, "the contract of "+p.Name, "")
		m.trust(p, entry)
	} else {
		m.body(p)
	}
}

func (m *machine) runLemma(l *lang.Lemma, arguments []value) {
	for i, parameter := range l.Params {
		m.bound[parameter] = arguments[i]
	}
	m.admit(m.now, nil)
	m.check(kindLemma, l.Span, claim{l.Body, only(m.now)}, "the lemma "+l.Name+" is false")
}

// runRefinement lets the concrete contract take a step, and looks for an abstract one to match.
// The two procedures number their parameters and results alike, so they can share one state.
func (m *machine) runRefinement(simulation *lang.Simulation, pair lang.Refinement, arguments []value) {
	concrete, abstract := pair.Concrete, pair.Abstract
	m.localsOf(abstract)
	entry := m.enter(concrete, arguments)
	m.admit(entry, append([]claim{{simulation.Relation, only(entry)}}, preconditions(abstract, entry)...))
	for _, c := range preconditions(concrete, entry) {
		m.check(kindSimulationPre, pair.Span, c, abstract.Name+" can be called where "+concrete.Name+" cannot")
	}
	m.logText(pair.Span, "the contract of "+concrete.Name, "")
	m.trust(concrete, entry)
	after := m.cells
	stepped := m.now.copy()
	m.forgetFrame(abstract, entry)
	matched := m.possible(slices.Concat(postconditions(abstract, entry, m.now), []claim{{simulation.Relation, only(m.now)}}), after)
	m.now = stepped
	if !matched {
		m.fail(kindSimulationStep, pair.Span, abstract.Name+" cannot match this step of "+concrete.Name, nil)
	}
}
