package interp

import (
	"slices"

	"github.com/setverify/setverify/lang"
)

// preconditions lists what p may assume in the state on entry.
func preconditions(p *lang.Procedure, entry *state) []claim {
	var claims []claim
	for _, clause := range slices.Concat(p.Maintains, p.Requires) {
		claims = append(claims, claim{clause.Expr, only(entry)})
	}
	return claims
}

// postconditions lists the maintains clauses of p, and then the ensures clauses.
func postconditions(p *lang.Procedure, entry, final *state) []claim {
	var claims []claim
	for _, clause := range p.Maintains {
		claims = append(claims, claim{clause.Expr, only(final)})
	}
	// A result is its final value even with no prime.
	plain := &state{entry.globals, entry.fields, final.locals}
	for _, clause := range p.Ensures {
		claims = append(claims, claim{clause.Expr, scope{plain, final, entry}})
	}
	return claims
}

// enter gives the machine the variables of p, and returns the state on entry.
func (m *machine) enter(p *lang.Procedure, arguments []value) *state {
	m.now.locals = make([]value, len(m.localsOf(p)))
	copy(m.now.locals, arguments)
	for _, result := range p.Results {
		m.forget(result)
	}
	m.spend(8 + (len(m.now.globals)+len(m.now.locals))/4)
	return m.now.copy()
}

func (m *machine) call(s *lang.Stmt) {
	p, caller, locals := s.Callee, m.top, m.now.locals
	m.log(s, "")
	m.checkDereferences(s.Values...)
	arguments := m.evalAll(s.Values, m.here())
	callee := &activation{procedure: p, unit: p.Name, caller: caller, depth: caller.depth + 1}
	callee.entry, callee.picks = m.enter(p, arguments), m.picks
	final := m.now.locals
	for _, c := range preconditions(p, callee.entry) {
		m.check(kindPrecondition, s.Span, c, "the call breaks the precondition of "+p.Name)
	}
	m.stopIfFailed()
	if slices.Contains(p.Cycle, caller.procedure) {
		m.checkRecursion(s, callee)
	}
	if p.Body == nil {
		m.trust(p, callee.entry)
	} else {
		m.top, callee.locals = callee, final
		m.logArguments(p, arguments)
		m.body(p)
		m.top = caller
	}
	m.now.locals = locals
	if len(s.Targets) > 0 && p.Body != nil {
		m.logText(s.Span, p.Name+" returns", "")
	}
	for i, target := range s.Targets {
		m.set(place{symbol: target.Symbol}, m.force(final[len(p.Params)+i]))
	}
}

// body executes the current activation, and checks what it promises.
func (m *machine) body(p *lang.Procedure) {
	m.block(p.Body)
	m.top.stmt = nil
	for i, c := range postconditions(p, m.top.entry, m.now) {
		if i < len(p.Maintains) {
			m.check(kindInvariant, p.Maintains[i].Span, c, p.Name+" does not maintain "+c.formula.Symbol.Name)
		} else {
			m.check(kindPostcondition, p.Ensures[i-len(p.Maintains)].Span, c, p.Name+" does not establish its postcondition")
		}
	}
	m.pauseIfFailed()
}

// trust does anything that the contract of p allows.
func (m *machine) trust(p *lang.Procedure, entry *state) {
	changed := m.forgetFrame(p, entry)
	claims := postconditions(p, entry, m.now)
	if broken := m.assume(claims, false); broken >= 0 {
		m.stop(Blocked, "no values were found that satisfy the contract of %s: %s", p.Name, m.explain(claims[broken]))
	}
	for _, b := range changed {
		if b.symbol.Kind == lang.Field {
			m.checkChange(b.place, entry.fields[m.slots[b.symbol]].at(b.object), b.value)
		}
		if _, read := b.value.settled(); read || b.symbol.Kind != lang.Field {
			m.logChange(b.place, b.value)
		}
	}
}

// forgetFrame makes arbitrary all that the frame of p covers, and lists it.
func (m *machine) forgetFrame(p *lang.Procedure, entry *state) []binding {
	var changed []binding
	for _, global := range p.Frame.Globals {
		changed = append(changed, binding{place{symbol: global}, m.forget(global)})
	}
	for slot, field := range m.program.Fields {
		fresh := make(table, m.size)
		copy(fresh, m.now.fields[slot])
		for object := range fresh {
			if at := (place{field, object}); m.covers(p, entry, at) {
				fresh[object] = m.arbitrary(at)
				changed = append(changed, binding{at, fresh[object]})
			}
		}
		m.now.fields[slot] = fresh
	}
	return changed
}

// covers reports whether the frame of p, called in the state entry, includes a field of an object.
func (m *machine) covers(p *lang.Procedure, entry *state, at place) bool {
	m.spend(1)
	if slices.Contains(p.Frame.Fields, at.symbol) {
		return true
	}
	for _, location := range p.Frame.Locations {
		if location.Args[1].Symbol == at.symbol && m.eval(location.Args[0], only(entry)).object() == at.object {
			return true
		}
	}
	return p.Frame.Allocates && !m.force(*m.variable(entry, m.program.Alloc)).has(at.object)
}

// forbids returns the innermost call in progress whose modifies clauses leave out a place.
func (m *machine) forbids(at place) *activation {
	for a := m.top; a != nil; a = a.caller {
		if a.stmt != nil && a.procedure.Frame.Stated && !m.covers(a.procedure, a.entry, at) {
			return a
		}
	}
	return nil
}

func (m *machine) checkWrite(at place) {
	if a := m.forbids(at); a != nil {
		m.failIn(a.unit, Failure{Kind: kindFrame, Span: a.stmt.Span, Message: a.unit + " writes outside its frame"},
			func() string { return "its modifies clauses do not cover " + m.placeName(at) })
		m.pauseIfFailed()
	}
}

// checkChange is for the writes of a trusted procedure, which count only if they show.
func (m *machine) checkChange(at place, before, after value) {
	if m.forbids(at) != nil && !m.force(before).equal(m.force(after)) {
		m.checkWrite(at)
	}
}
