package verify

import (
	"context"
	"slices"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/lang"
)

// Inductive returns, for each loop of p, the largest subset of its candidates that
// hold on entry and are preserved, given each other and the loop's own invariants.
// The order is kept. A candidate that cannot be decided is dropped.
//
// This is Flanagan and Leino's Houdini: assume them all, drop those that fail, repeat.
func Inductive(ctx context.Context, tree *lang.Program, p *lang.Procedure, candidates map[*lang.Loop][]*lang.Expr, options Options) map[*lang.Loop][]*lang.Expr {
	options.VerdictsOnly, options.Cache = true, nil
	stated := newRun(ctx, tree, options)
	kept := map[*lang.Loop][]*lang.Expr{}
	for loop, formulas := range candidates {
		kept[loop] = slices.Clone(formulas)
	}
	for {
		r := newRun(ctx, tree, options)
		r.Loops = map[*lang.Loop]Annotation{}
		for loop, a := range options.Loops {
			r.Loops[loop] = a
		}
		alive := map[candidate]bool{}
		for loop, formulas := range kept {
			invariants, decreases := stated.clauses(loop)
			invariants = slices.Clone(invariants)
			for _, f := range formulas {
				invariants = append(invariants, lang.Clause{Expr: f})
				alive[candidate{loop, f}] = true
			}
			r.Loops[loop] = Annotation{invariants, decreases}
		}
		w := r.prepare(r.procedureTask(p))
		if w.unit.Err != nil || ctx.Err() != nil {
			return nil
		}
		goals := slices.DeleteFunc(w.goals, func(g *goal) bool { return !alive[candidateOf(g)] })
		refuted := w.refuteSome(goals)
		if len(refuted) == 0 {
			return kept
		}
		for _, g := range refuted {
			alive[candidateOf(g)] = false
		}
		for loop := range kept {
			kept[loop] = slices.DeleteFunc(kept[loop], func(f *lang.Expr) bool { return !alive[candidate{loop, f}] })
		}
	}
}

type candidate struct {
	loop    *lang.Loop
	formula *lang.Expr
}

func candidateOf(g *goal) candidate {
	if g.Kind != "loop-entry" && g.Kind != "loop-preserved" {
		return candidate{}
	}
	return candidate{g.Stmt.Loop, g.Clause.Expr}
}

// refuteSome returns goals that are false or undecided, and none only if all are proved.
// It stops at the first path that has any: those after it assumed them.
func (w *work) refuteSome(goals []*goal) []*goal {
	if len(goals) == 0 {
		return nil
	}
	split := slices.IndexFunc(goals, func(g *goal) bool { return g.Path != goals[0].Path })
	if split < 0 {
		options := w.attempt()
		if len(goals) == 1 {
			options.Effort = w.Effort
		}
		if w.together(w.ctx, goals, options) == decide.Yes {
			return nil
		}
		if refuted := slices.DeleteFunc(slices.Clone(goals), func(g *goal) bool { return g.model == nil }); len(refuted) > 0 {
			return refuted
		}
		if len(goals) == 1 {
			return goals
		}
		split = len(goals) / 2
	}
	if refuted := w.refuteSome(goals[:split]); len(refuted) > 0 {
		return refuted
	}
	return w.refuteSome(goals[split:])
}
