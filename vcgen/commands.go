package vcgen

import (
	"slices"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/lang"
)

// flow is what is known at one place: the ways there, and the state they lead to.
type flow struct {
	path  *Path
	state *store
}

// machine runs guarded commands symbolically. The methods in this file are the
// whole intermediate language: assume, assert, assign, havoc, branch, block,
// leave and stop. Every feature of the source language is written in them.
type machine struct {
	flow
	*translator
	values   *values
	unit     *Unit
	asserted func(*Obligation) // if set, is told of each obligation
}

// now is the scope of a statement.
func (m *machine) now() Scope { return m.between(m.state, m.state) }

// between is the scope in which plain names are read before, and primed ones after.
func (m *machine) between(before, after *store) Scope {
	return Scope{values: m.values, plain: before, primed: after}
}

func (m *machine) assume(fact *decide.Term) { m.path = m.path.then(Path{fact: fact}) }

// assert adds the obligation that its goal holds here. It does not assume it.
func (m *machine) assert(o Obligation) {
	o.Path, o.State = m.path, m.now()
	m.unit.Obligations = append(m.unit.Obligations, &o)
	if m.asserted != nil {
		m.asserted(&o)
	}
	m.spend(8)
}

func (m *machine) assign(symbol *lang.Symbol, term *decide.Term) {
	m.state = m.values.changed(m.state, symbol, term)
	m.spend(2)
}

// havoc gives the variables arbitrary values, and returns those.
func (m *machine) havoc(symbols ...*lang.Symbol) []*decide.Term {
	terms := m.values.arbitrary(symbols)
	for i, symbol := range symbols {
		m.assign(symbol, terms[i])
	}
	return terms
}

// branch is (assume condition; then) [] (assume ¬condition; otherwise).
func (m *machine) branch(condition *decide.Term, then, otherwise func()) {
	start := m.flow
	m.path = start.path.then(Path{guard: condition, condition: condition})
	then()
	first := m.flow
	m.flow = flow{start.path.then(Path{guard: decide.Not(condition), condition: condition}), start.state}
	otherwise()
	m.join(first)
}

// exits collects the flows that leave a block early.
type exits []flow

// block runs body, and goes on from its end and from wherever it left through to.
func (m *machine) block(to *exits, body func()) {
	body()
	// The last exit forked off last, so this order looks at each node once.
	for _, exit := range slices.Backward(*to) {
		m.join(exit)
	}
}

func (m *machine) leave(to *exits) {
	*to = append(*to, m.flow)
	m.stop()
}

// stop is assume false.
func (m *machine) stop() { m.path = m.path.then(Path{fact: decide.False(), dead: true}) }

// join merges another flow into the present one. No variable is made: one that
// differs becomes a conditional term.
func (m *machine) join(other flow) {
	if other.path.dead {
		return
	}
	if m.path.dead {
		m.flow = other
		return
	}
	path, selector := meet(other.path, m.path)
	m.spend(other.path.length + m.path.length - 2*path.before.length)
	m.path = path
	if m.err != nil {
		return
	}
	mine := m.state
	differences(other.state, mine, func(symbol *lang.Symbol, a, b *decide.Term) {
		if symbol.Kind == lang.Local && (a == nil || b == nil) {
			return // declared on one side only, and so out of scope
		}
		a, b = m.values.peek(symbol, other.state), m.values.peek(symbol, mine)
		if record := m.values.record; record != nil {
			record(use{symbol: symbol, term: a, joined: true})
			record(use{symbol: symbol, term: b, joined: true})
		}
		m.assign(symbol, decide.If(selector, a, b))
	})
}

// note records a step for counterexamples. It means nothing to the proof.
func (m *machine) note(s *lang.Stmt, branch int, before *store, changed []*lang.Symbol) {
	m.path = m.path.then(Path{step: &Step{s, branch, changed, m.between(before, before), m.now()}})
}
