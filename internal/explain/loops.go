package explain

import (
	"fmt"
	"slices"

	"github.com/setverify/setverify/internal/formula"
	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

// loop is the part of a proof that belongs to a while statement.
type loop struct {
	invariant, guard *lang.Expr
	defined          []*lang.Expr // the guard takes no field of null
	ranking          *verify.Ranking
	starts           []*lang.Expr // t₀ = t, for each component of the ranking function
	changes          []*lang.Symbol
	facts            []fact // known before the loop, about what it leaves alone

	again            *assertion // at the end of the body
	head, body, exit *implication
}

func (d *derivation) newLoop(s *lang.Stmt) *loop {
	l := &loop{
		invariant: formula.And(d.rewriteAll(formula.Of(s.Loop.Invariants), d.now)...), guard: d.rewrite(s.Cond, d.now),
		defined: d.nullChecks(s), ranking: d.ranking(s), changes: formula.Changes(d.tree, s.Blocks[0]),
	}
	d.loops[s] = l
	if l.ranking != nil {
		for _, term := range formula.Each(d.rewriteAll(l.ranking.Terms, d.now), rank) {
			start := &lang.Symbol{Name: d.numbered("t", &d.ranks), Kind: lang.BoundVariable, Type: lang.Integer}
			d.meanings[start] = fmt.Sprintf("%s is the value of %s at the start of an iteration.", start.Name, d.show(term))
			l.starts = append(l.starts, formula.Make(lang.OpEq, formula.Name(start), term))
		}
	}
	return l
}

// loop returns the invariant, with whatever else the implications of the loop
// need to know about the variables that it leaves alone.
func (d *derivation) loop(s *lang.Stmt, q *assertion) *assertion {
	l := d.loops[s]
	again := l.invariant
	if l.ranking != nil {
		side := func(i int) []*lang.Expr {
			return formula.Each(l.starts, func(f *lang.Expr) *lang.Expr { return f.Args[i] })
		}
		again = formula.All(again, falls(side(0), side(1), l.ranking.Terms))
	}
	l.again = &assertion{formula: again, owes: d.owed(s, "loop-preserved", "termination"), offset: s.Span.End.Offset - 1}
	outer := d.afterBreak
	d.afterBreak = q
	first := d.block(s.Blocks[0], l.again)
	d.afterBreak = outer

	known := append([]*lang.Expr{l.invariant}, l.defined...)
	l.body = d.implication(cut{s, intoBody}, slices.Concat(known, []*lang.Expr{l.guard}, l.starts), first)
	l.exit = d.implication(cut{s, outOfLoop}, append(known, formula.Not(l.guard)), q)
	needs := []*lang.Expr{l.invariant, d.keep(s, l.body), d.keep(s, l.exit)}
	if l.defined != nil {
		l.head = d.implication(cut{s, atGuard}, known[:1], &assertion{formula: formula.All(l.defined...), owes: d.owed(s, "null-dereference")})
		needs = append(needs, d.keep(s, l.head))
	}
	return &assertion{formula: formula.All(needs...), owes: d.owed(s, "loop-entry")}
}

// keep returns what must hold before a loop for one of its implications to be
// true as it is shown.
//
// The driver knows all that held before the loop of the variables that the loop
// leaves alone; a textbook knows only the invariant. So a proved implication may
// lack a hypothesis. The few facts that it needs are added to it, as by the frame
// rule. If there are none that will do, the implication itself is carried back.
func (d *derivation) keep(s *lang.Stmt, m *implication) *lang.Expr {
	if m.status != verify.Proved {
		return formula.Truth(true)
	}
	l := d.loops[s]
	if kept, enough := d.needed(l.facts, m); enough {
		m.hypothesis, m.kept = formula.All(m.hypothesis, formula.And(kept...)), kept != nil
		return formula.And(kept...)
	}
	m.carried = true
	frame := lang.Frame{Globals: s.Loop.Assigned, Fields: s.Loop.Fields, Allocates: slices.Contains(s.Loop.Assigned, d.tree.Alloc)}
	if frame.Allocates && d.frames.Reuses(d.ctx, &lang.Block{Stmts: []*lang.Stmt{s}}) {
		frame.Fields = d.tree.Fields
	}
	iteration := &effect{sets: substitution{}}
	d.havocFrame(iteration, frame, nil)
	for _, start := range l.starts {
		iteration.sets[start.Args[0].Symbol] = d.substitute(start.Args[1], iteration.sets)
	}
	return d.precondition(iteration, formula.Implies(m.hypothesis, d.share(m.conclusion)))
}
