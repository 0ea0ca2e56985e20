package verify

import (
	"context"
	"slices"
	"time"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/lang"
	"github.com/setverify/setverify/vcgen"
)

// warningGrace is the least time that the search for a unit's warnings gets.
const warningGrace = 50 * time.Millisecond

// vacuous warns of each restriction that some state reaches and none passes.
// A question that the solver cannot answer quickly gives no warning.
func (w *work) vacuous() []lang.Diagnostic {
	var warnings []lang.Diagnostic
	for _, i := range remembered(w.Cache, w.key.with("vacuous", 0), w.emptyRestrictions) {
		switch s := w.unit.Restrictions[i].Stmt; {
		case s == nil:
			warnings = append(warnings, warning("vacuous", w.head, "no state satisfies the precondition of %s, so it can never be called and anything can be proved of it", w.name))
		case s.Kind == lang.StmtCall:
			warnings = append(warnings, warning("vacuous", s.Span, "no state satisfies the postcondition of %s here, so anything can be proved after this call", s.Callee.Name))
		case s.Kind == lang.StmtNew:
			warnings = append(warnings, warning("vacuous", s.Span, "every object is in alloc here, so none can be new and anything can be proved after this statement"))
		default:
			warnings = append(warnings, warning("vacuous", s.Span, "no state satisfies this statement here, so anything can be proved after it"))
		}
	}
	return warnings
}

func (r *run) vacuousAxioms() []lang.Diagnostic {
	if len(r.tree.Axioms) == 0 {
		return nil
	}
	ctx, cancel := r.limited(0)
	defer cancel()
	w := &work{run: r, unit: r.generator.Axioms(ctx)}
	if empty, _ := w.emptyRestrictions(); len(empty) == 0 {
		return nil
	}
	return []lang.Diagnostic{warning("vacuous", r.tree.Axioms[0].Span, "the axioms contradict each other, so anything can be proved")}
}

func (w *work) emptyRestrictions() (indices []int, final bool) {
	restrictions := w.unit.Restrictions
	if w.unit.Err != nil || len(restrictions) == 0 {
		return nil, w.unit.Err == nil
	}
	// Warnings get the time that the slowest goal has left, so that they do not prolong a time-out.
	var spent time.Duration
	for _, g := range w.goals {
		spent = max(spent, g.result.Time)
	}
	ctx, cancel := w.limited(min(spent, w.Timeout-min(w.Timeout, warningGrace)))
	defer cancel()
	err := guarded(func() error {
		after := make([]*vcgen.Path, len(restrictions))
		for i, r := range restrictions {
			after[i] = r.After
		}
		passed := w.reachable(ctx, after)
		var before []*vcgen.Path
		for i, r := range restrictions {
			if passed[r.After] == decide.No {
				indices, before = append(indices, i), append(before, r.Before)
			}
		}
		entered := w.reachable(ctx, before)
		indices = slices.DeleteFunc(indices, func(i int) bool { return entered[restrictions[i].Before] != decide.Yes })
		return ctx.Err()
	})
	if err != nil {
		return nil, false
	}
	return indices, true
}

// reachable says of each path whether it has a model. One model of the last path
// usually shows that most of the others have one too.
func (w *work) reachable(ctx context.Context, paths []*vcgen.Path) map[*vcgen.Path]decide.Answer {
	const maxHardQuestions, maxQuestions = 3, 64
	answers := map[*vcgen.Path]decide.Answer{}
	lastFailed := false
	for asked, hard := 0, 0; len(paths) > 0 && asked < maxQuestions && hard < maxHardQuestions; asked++ {
		formulas := make([]*decide.Term, len(paths))
		for i, p := range paths {
			formulas[i] = p.Holds()
		}
		// After a path with no model ask for any of the rest, so that a long dead tail costs one question.
		first := len(paths) - 1
		if lastFailed {
			first = 0
		}
		result := decide.Satisfiable(ctx, decide.Or(formulas[first:]...), w.glance())
		lastFailed = lastFailed && result.Answer == decide.Yes || result.Answer == decide.No
		switch result.Answer {
		case decide.Yes:
			values, err := result.Model.Eval(ctx, formulas...)
			if err != nil {
				return answers
			}
			for i, p := range paths {
				if values[i].Bool {
					answers[p] = decide.Yes
				}
			}
		case decide.No:
			for _, p := range paths[first:] {
				answers[p] = decide.No
			}
		default:
			// Earlier paths are easier, and the first is the precondition, which matters most.
			if hard++; hard == maxHardQuestions-1 {
				paths = paths[:min(len(paths)-1, 1)]
			} else {
				paths = paths[:len(paths)/2]
			}
		}
		paths = slices.DeleteFunc(paths, func(p *vcgen.Path) bool { return answers[p] != decide.Unknown })
	}
	return answers
}
