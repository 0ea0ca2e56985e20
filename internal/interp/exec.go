package interp

import (
	"strconv"

	"github.com/setverify/setverify/lang"
)

// exit says how a statement ended.
type exit uint8

const (
	onward exit = iota
	byBreak
	byReturn
)

func (m *machine) block(b *lang.Block) exit {
	if m.nesting++; m.nesting > maxNesting {
		m.stop(OutOfSteps, "calls and blocks are nested %d deep, which is the most a run can hold", maxNesting)
	}
	how := onward
	for _, s := range b.Stmts {
		if how = m.exec(s); how != onward {
			break
		}
	}
	m.nesting--
	return how
}

func (m *machine) exec(s *lang.Stmt) exit {
	m.top.stmt = s
	m.step()
	switch s.Kind {
	case lang.StmtVar:
		for _, symbol := range s.Declares {
			m.forget(symbol)
		}
		return onward
	case lang.StmtBlock:
		return m.block(s.Blocks[0])
	case lang.StmtIf:
		switch {
		case m.guard(s):
			return m.block(s.Blocks[0])
		case len(s.Blocks) > 1:
			return m.block(s.Blocks[1])
		}
		return onward
	case lang.StmtEither:
		taken := m.chooseBranch(len(s.Blocks))
		m.log(s, "branch "+strconv.Itoa(taken+1))
		return m.block(s.Blocks[taken])
	case lang.StmtWhile:
		return m.loop(s)
	case lang.StmtCall:
		m.call(s)
		return onward
	}
	m.log(s, "")
	switch s.Kind {
	case lang.StmtAssign:
		m.assign(s)
	case lang.StmtChoose:
		m.choose(s)
	case lang.StmtSuchThat:
		m.suchThat(s)
	case lang.StmtAssert:
		m.check(kindAssertion, s.Span, claim{s.Cond, m.here()}, "the assertion is false")
		m.pauseIfFailed()
	case lang.StmtAssume:
		m.require(claim{s.Cond, m.here()}, "the assumption is false")
	case lang.StmtHavoc:
		m.forgetTargets(s)
	case lang.StmtRelation:
		before := m.now.copy()
		m.forgetTargets(s)
		m.require(claim{s.Cond, scope{before, m.now, m.top.entry}}, "the relation allows no next state")
	case lang.StmtNew:
		m.allocate(s)
	case lang.StmtReturn:
		return byReturn
	case lang.StmtBreak:
		return byBreak
	}
	return onward
}

func (m *machine) guard(s *lang.Stmt) bool {
	m.checkDereferences(s.Cond)
	holds := m.holds(s.Cond, m.here())
	m.log(s, strconv.FormatBool(holds))
	return holds
}

// set gives a variable or a field of one object a new value.
func (m *machine) set(p place, v value) {
	if p.symbol.Kind == lang.Field {
		field := &m.now.fields[m.slots[p.symbol]]
		m.spend(len(*field) / 4)
		*field = field.with(p.object, v)
	} else {
		*m.variable(m.now, p.symbol) = v
	}
	m.logChange(p, v)
}

// forget makes a variable arbitrary.
func (m *machine) forget(symbol *lang.Symbol) value {
	v := m.arbitrary(place{symbol: symbol})
	*m.variable(m.now, symbol) = v
	return v
}

func (m *machine) forgetTargets(s *lang.Stmt) {
	for _, target := range s.Targets {
		m.logChange(place{symbol: target.Symbol}, m.forget(target.Symbol))
	}
}

func (m *machine) assign(s *lang.Stmt) {
	m.checkDereferences(s.Targets...)
	m.checkDereferences(s.Values...)
	places := make([]place, len(s.Targets))
	for i, target := range s.Targets {
		places[i].symbol = target.Symbol
		if target.Op == lang.OpRead {
			places[i] = place{target.Args[1].Symbol, m.eval(target.Args[0], m.here()).object()}
			m.checkWrite(places[i])
		}
	}
	for i, v := range m.evalAll(s.Values, m.here()) {
		m.set(places[i], v)
	}
}

func (m *machine) choose(s *lang.Stmt) {
	m.checkDereferences(s.Values...)
	set := m.eval(s.Values[0], m.here())
	if set.isZero() {
		m.fail(kindChoice, s.Span, "there is nothing to choose from", func() string { return s.Values[0].String() + " is empty" })
		m.stopIfFailed()
	}
	target := s.Targets[0].Symbol
	m.set(place{symbol: target}, m.chooseMember(target, set))
}

func (m *machine) suchThat(s *lang.Stmt) {
	before := m.cells
	m.forgetTargets(s)
	condition := claim{s.Cond, m.here()}
	if !m.possible([]claim{condition}, before) {
		m.fail(kindChoice, s.Span, "no values satisfy "+s.Cond.String(), nil)
		m.stopIfFailed()
	}
	m.require(condition, "the values chosen do not satisfy the condition")
}

// require assumes a claim, and gives up the run if it is false.
func (m *machine) require(c claim, complaint string) {
	if m.assume([]claim{c}, false) >= 0 {
		m.stop(Blocked, "%s: %s", complaint, m.explain(c))
	}
}

func (m *machine) allocate(s *lang.Stmt) {
	alloc := m.force(*m.variable(m.now, m.program.Alloc))
	free := m.universe.minus(alloc)
	if free.isZero() {
		m.outcome.cramped = true
		m.stop(Blocked, "every member of the universe is in alloc, so none is new")
	}
	target := s.Targets[0].Symbol
	// By default, prefer a member that no input names: it is less of a surprise.
	if _, scripted := m.nextInScript(place{symbol: target}, s); m.chooser == (first{}) && !scripted {
		if spare := free.minus(firstMembers(len(m.given.members.names))); !spare.isZero() {
			free = spare
		}
	}
	object := m.chooseMember(target, free)
	m.set(place{symbol: target}, object)
	m.set(place{symbol: m.program.Alloc}, alloc.union(object))
	for _, field := range m.program.Fields {
		p := place{field, object.object()}
		m.checkWrite(p)
		m.set(p, value{})
	}
}

func (m *machine) loop(s *lang.Stmt) exit {
	m.checkInvariants(s, kindLoopEntry, "the invariant is false on entry to the loop")
	m.pauseIfFailed()
	progress := m.watchLoop(s)
	for m.guard(s) {
		progress.startIteration()
		switch m.block(s.Blocks[0]) {
		case byBreak:
			return onward
		case byReturn:
			return byReturn
		}
		m.top.stmt = s
		m.step()
		m.checkInvariants(s, kindLoopPreserved, "the loop does not preserve the invariant")
		progress.endIteration()
		m.pauseIfFailed()
	}
	return onward
}

func (m *machine) checkInvariants(s *lang.Stmt, kind, message string) {
	for _, clause := range s.Loop.Invariants {
		m.check(kind, clause.Span, claim{clause.Expr, m.here()}, message)
	}
}
