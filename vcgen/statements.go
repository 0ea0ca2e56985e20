package vcgen

import (
	"slices"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/lang"
)

// body writes the statements of one procedure as guarded commands.
type body struct {
	*machine
	*Generator
	Options
	procedure *lang.Procedure
	reuses    bool // it may allocate an object that was allocated on entry

	depth   depth
	returns exits
	breaks  *exits
	cutter  *cutter // nil unless long blocks are to be cut
}

func (b *body) statements(block *lang.Block) {
	if b.cutter != nil && b.cutter.isLong(block) {
		b.cutter.statements(block)
		return
	}
	for _, s := range block.Stmts {
		b.statement(s)
	}
}

func (b *body) statement(s *lang.Stmt) {
	b.deepen(s)
	before, changed := b.state, targets(s)
	switch s.Kind {
	case lang.StmtIf:
		b.conditional(s)
		return
	case lang.StmtEither:
		b.either(s, 0, len(s.Blocks)-1)
		return
	case lang.StmtBlock:
		b.statements(s.Blocks[0])
		return
	case lang.StmtWhile:
		b.loop(s)
		return
	case lang.StmtReturn:
		b.note(s, 0, before, nil)
		if b.cutter != nil {
			b.cutter.returnEarly()
		} else {
			b.leave(&b.returns)
		}
		return
	case lang.StmtBreak:
		b.note(s, 0, before, nil)
		b.leave(b.breaks)
		return
	case lang.StmtVar:
		changed = s.Declares
		b.havoc(changed...)
	case lang.StmtAssign:
		b.assignment(s)
	case lang.StmtChoose:
		b.choose(s)
	case lang.StmtSuchThat:
		b.suchThat(s)
	case lang.StmtCall:
		changed = append(changed, b.call(s)...)
	case lang.StmtAssert:
		b.demand(obligation("assertion", s), s.Cond, b.now())
	case lang.StmtAssume:
		b.restrict(s, []*lang.Expr{s.Cond}, b.now())
	case lang.StmtHavoc:
		b.havoc(changed...)
	case lang.StmtRelation:
		b.havoc(changed...)
		b.restrict(s, []*lang.Expr{s.Cond}, b.between(before, b.state))
	case lang.StmtNew:
		b.allocate(s)
		changed = slices.Concat(changed, []*lang.Symbol{b.program.Alloc}, b.program.Fields)
	case lang.StmtSkip:
	default:
		panic("vcgen: a statement is not translated")
	}
	b.note(s, 0, before, changed)
}

// obligation returns one that is reported at the statement.
func obligation(kind string, s *lang.Stmt) Obligation {
	return Obligation{Kind: kind, Clause: lang.Clause{Span: s.Span}, Stmt: s}
}

// targets returns the variables and fields on the left of a statement.
func targets(s *lang.Stmt) []*lang.Symbol {
	symbols := make([]*lang.Symbol, len(s.Targets))
	for i, target := range s.Targets {
		if target.Op == lang.OpRead {
			target = target.Args[1]
		}
		symbols[i] = target.Symbol
	}
	return symbols
}

func (b *body) assignment(s *lang.Stmt) {
	b.checkDereferences(s, slices.Concat(s.Targets, s.Values)...)
	before := b.now()
	values := b.terms(s.Values, before)
	for _, target := range s.Targets {
		if target.Op == lang.OpRead {
			b.checkWrite(s, target.Span, target, before)
		}
	}
	for i, symbol := range targets(s) {
		if target := s.Targets[i]; target.Op == lang.OpRead {
			object := b.term(target.Args[0], before)
			b.objects = append(b.objects, object)
			values[i] = decide.Write(b.values.in(symbol, b.state), object, values[i])
		}
		b.assign(symbol, values[i])
	}
}

func (b *body) choose(s *lang.Stmt) {
	from, target := s.Values[0], s.Targets[0].Symbol
	b.checkDereferences(s, from)
	o := obligation("choice", s)
	o.Span = from.Span
	// Not |from| > 0: an infinite set has size zero.
	b.judge(o, formula(lang.OpNe, from, &lang.Expr{Op: lang.OpEmpty, Type: lang.Set}), b.now())
	member := b.values.fresh(target.Name, decide.Element)
	b.assume(decide.Member(member, b.term(from, b.now())))
	b.assign(target, member)
}

func (b *body) suchThat(s *lang.Stmt) {
	before := b.state
	witnesses := b.havoc(targets(s)...)
	after := b.state
	condition := b.term(s.Cond, b.now())

	b.state = before
	exists := formula(lang.OpExists, s.Cond)
	exists.Bound = targets(s)
	o := obligation("choice", s)
	o.Span = s.Cond.Span
	o.Claim = &Claim{Expr: exists, Scope: b.now(), Term: decide.Exists(witnesses, condition)}
	b.assert(o)

	b.state = after
	b.assume(condition)
}

func (b *body) conditional(s *lang.Stmt) {
	b.checkDereferences(s, s.Cond)
	b.fork(s, b.term(s.Cond, b.now()), func() { b.enter(s, 0) }, func() { b.enter(s, 1) })
}

// either chooses among the blocks of s from first to last, by halves, so that no path is long.
func (b *body) either(s *lang.Stmt, first, last int) {
	if first == last {
		b.enter(s, first)
		return
	}
	middle := (first + last) / 2
	b.fork(s, b.values.fresh("branch", decide.Bool), func() { b.either(s, first, middle) }, func() { b.either(s, middle+1, last) })
}

func (b *body) fork(s *lang.Stmt, condition *decide.Term, first, second func()) {
	if b.cutter != nil && b.cutter.inside[s] >= longWeight {
		b.cutter.cutArms(s, condition, first, second)
	} else {
		b.branch(condition, first, second)
	}
}

func (b *body) enter(s *lang.Stmt, branch int) {
	b.note(s, branch, b.state, nil)
	if branch < len(s.Blocks) {
		b.statements(s.Blocks[branch])
	}
}

func (b *body) clausesOf(loop *lang.Loop) ([]lang.Clause, *lang.Ranking) {
	if b.Clauses != nil {
		return b.Clauses(loop)
	}
	return loop.Invariants, loop.Decreases
}

// loop is: assert the invariant; havoc what the body changes; assume the
// invariant; and then either leave, or run the body once, assert the invariant
// and the descent, and stop.
func (b *body) loop(s *lang.Stmt) {
	invariants, ranking := b.clausesOf(s.Loop)
	judgeInvariants := func(kind string) {
		for _, clause := range invariants {
			b.judge(Obligation{Kind: kind, Clause: clause, Stmt: s}, clause.Expr, b.now())
		}
	}
	judgeInvariants("loop-entry")
	before := b.state
	changed := b.havocFrame(b.program, b.loopFrame(s), b.now())
	if b.cutter != nil && b.cutter.isLong(s.Blocks[0]) {
		b.cutter.cutAtHead(invariants)
	} else {
		for _, clause := range invariants {
			b.assume(b.term(clause.Expr, b.now()))
		}
	}
	head := b.now()
	b.note(s, -1, before, changed)
	b.checkDereferences(s, s.Cond)

	outer := b.breaks
	b.breaks = new(exits)
	b.block(b.breaks, func() {
		b.branch(b.term(s.Cond, head), func() {
			b.enter(s, 0)
			judgeInvariants("loop-preserved")
			b.checkIteration(s, ranking, head)
			b.stop()
		}, func() { b.enter(s, 1) })
	})
	b.breaks = outer
}

// call returns the globals and fields that it may change.
func (b *body) call(s *lang.Stmt) []*lang.Symbol {
	callee := s.Callee
	b.checkDereferences(s, s.Values...)
	scope := b.now().with(callee.Params, b.terms(s.Values, b.now()))
	scope.old = b.state
	for _, f := range precondition(callee) {
		o := obligation("precondition", s)
		o.Span = s.Span
		b.demand(o, f, scope)
	}
	b.checkRecursion(s, scope)
	frame := b.FrameOf(b.ctx, callee)
	b.checkCalleeFrame(s, frame, scope)

	changed := b.havocFrame(b.program, frame, scope)
	results := b.values.arbitrary(callee.Results)
	scope = scope.with(callee.Results, results)
	scope.primed = b.state
	b.restrict(s, postcondition(callee), scope)
	for i, target := range s.Targets {
		b.assign(target.Symbol, results[i])
	}
	return changed
}
