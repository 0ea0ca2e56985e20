package infer

import (
	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/internal/formula"
	"github.com/setverify/setverify/lang"
	"github.com/setverify/setverify/vcgen"
)

// withoutHopeless drops the goals that fail within the first iterations of the
// loops themselves. No invariant proves those, so no tier need be tried for them.
func (s *search) withoutHopeless(goals []goal) []goal {
	p := *s.procedure
	p.Body = unrolled(p.Body, 0)
	unit := s.generator.Procedure(s.ctx, &p, vcgen.Options{})
	if unit.Err != nil {
		return goals
	}
	return filter(goals, func(g goal) bool {
		kind := g.kind
		if g.isInvariant() {
			kind = "assertion"
		}
		copies := filter(unit.Obligations, func(o *vcgen.Obligation) bool { return o.Kind == kind && o.Span == g.span && o.Related == g.related })
		return kind == "termination" || s.ask(unit, copies).Answer != decide.No
	})
}

// unrolled returns b with each loop cut off after a few iterations, and its invariants asserted.
func unrolled(b *lang.Block, depth int) *lang.Block {
	result := &lang.Block{}
	for _, s := range b.Stmts {
		if s.Kind == lang.StmtWhile {
			s = unrolledLoop(s, depth)
		} else if s.Blocks != nil {
			compound := *s
			compound.Blocks = nil
			for _, inner := range s.Blocks {
				compound.Blocks = append(compound.Blocks, unrolled(inner, depth))
			}
			s = &compound
		}
		result.Stmts = append(result.Stmts, s)
	}
	return result
}

// unrolledLoop wraps the iterations in a loop that assigns nothing and never comes
// round, which is there only for break to leave.
func unrolledLoop(s *lang.Stmt, depth int) *lang.Stmt {
	leave := &lang.Block{Stmts: []*lang.Stmt{{Kind: lang.StmtBreak}}}
	var iteration, all []*lang.Stmt
	for _, clause := range s.Loop.Invariants {
		iteration = append(iteration, &lang.Stmt{Kind: lang.StmtAssert, Cond: clause.Expr})
	}
	iteration = append(iteration, &lang.Stmt{Kind: lang.StmtIf, Cond: s.Cond, Blocks: []*lang.Block{unrolled(s.Blocks[0], depth+1), leave}})
	for range max(3-depth, 1) {
		all = append(all, iteration...)
	}
	all = append(all, &lang.Stmt{Kind: lang.StmtAssume, Cond: formula.Make(lang.OpFalse)})
	return &lang.Stmt{Kind: lang.StmtWhile, Cond: formula.Make(lang.OpTrue), Blocks: []*lang.Block{{Stmts: all}}, Loop: &lang.Loop{Decreases: &lang.Ranking{Star: true}}}
}
