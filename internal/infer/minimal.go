package infer

import (
	"maps"
	"slices"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
	"github.com/setverify/setverify/vcgen"
)

// minimal returns annotations that prove what the attempt does, with no invariant to spare.
func (s *search) minimal(best attempt) (annotations, bool) {
	ranked := func(g goal) bool { return g.isLoopTermination() && best.rankings[g.stmt.Loop] != nil }
	a := annotations{facts{}, facts{}}
	if !s.gather(a, best.invariants, filter(best.proved, func(g goal) bool { return !ranked(g) })) {
		return annotations{}, false
	}
	// A ranking function that needs no further invariant is the better one.
	goals := filter(best.proved, ranked)
	for _, g := range goals {
		a.rankings[g.stmt.Loop] = best.rankings[g.stmt.Loop]
	}
	maps.Copy(a.rankings, s.rankings(a.invariants, goals))
	if !s.gather(a, best.invariants, best.proved) {
		return annotations{}, false
	}
	for s.shed(a, best.proved) {
	}
	for loop, kept := range a.invariants {
		a.invariants[loop] = filter(best.invariants[loop], func(f *lang.Expr) bool { return slices.Contains(kept, f) })
	}
	if s.left <= 0 || s.ctx.Err() != nil { // some may be left that could go
		return annotations{}, false
	}
	return a, true
}

// refutation looks for a model in which a goal or an added invariant fails. It
// returns the obligation that does, and nil with the answer Yes if there is none.
func (s *search) refutation(a annotations, goals []goal) (*vcgen.Obligation, decide.Result) {
	unit := s.generate(a)
	if unit == nil {
		return nil, decide.Result{}
	}
	return s.firstFalse(unit, filter(unit.Obligations, func(o *vcgen.Obligation) bool { return isAdded(o) || slices.Contains(goals, goalOf(o)) }))
}

// firstFalse asks about the obligations place by place. It returns one from the
// first place where they do not all hold, or one that cannot be decided.
func (s *search) firstFalse(unit *vcgen.Unit, obligations []*vcgen.Obligation) (*vcgen.Obligation, decide.Result) {
	if len(obligations) == 0 {
		return nil, decide.Result{Answer: decide.Yes}
	}
	split := slices.IndexFunc(obligations, func(o *vcgen.Obligation) bool { return o.Path != obligations[0].Path })
	if split < 0 {
		result := s.ask(unit, obligations)
		if result.Answer != decide.Unknown || len(obligations) == 1 {
			return obligations[0], result
		}
		split = len(obligations) / 2
	}
	if o, result := s.firstFalse(unit, obligations[:split]); result.Answer != decide.Yes {
		return o, result
	}
	return s.firstFalse(unit, obligations[split:])
}

// gather adds facts of the pool to a until the goals and the facts themselves are
// proved: for each counterexample, the plainest one that rules it out.
func (s *search) gather(a annotations, pool facts, goals []goal) bool {
	for {
		o, result := s.refutation(a, goals)
		if result.Answer == decide.Yes {
			return true
		}
		if result.Answer == decide.Unknown || !s.ruleOut(a, pool, o, result.Model) {
			maps.Copy(a.invariants, pool)
			_, result = s.refutation(a, goals)
			return result.Answer == decide.Yes
		}
	}
}

// ruleOut adds a fact that the model breaks at the head of a loop, the last on its path that has one.
func (s *search) ruleOut(a annotations, pool facts, o *vcgen.Obligation, model *decide.Model) bool {
	steps, err := o.Path.Steps(s.ctx, model)
	if err != nil {
		return false
	}
	for _, step := range slices.Backward(steps) {
		if step.Branch >= 0 {
			continue
		}
		loop := step.Stmt.Loop
		unused := filter(pool[loop], func(f *lang.Expr) bool { return !slices.Contains(a.invariants[loop], f) })
		values := s.values(step.After, model, unused)
		if i := slices.IndexFunc(values, func(v decide.Value) bool { return !v.Bool }); i >= 0 {
			a.invariants[loop] = append(a.invariants[loop], unused[i])
			return true
		}
	}
	return false
}

// values evaluates expressions in a state of a model. It returns nil if it cannot.
func (s *search) values(state vcgen.Scope, model *decide.Model, es []*lang.Expr) []decide.Value {
	terms, err := state.Terms(s.ctx, es...)
	if err != nil {
		return nil
	}
	values, _ := model.Eval(s.ctx, terms...)
	return values
}

// shed drops the invariants that the goals can do without, and reports whether
// there were any. With each go those that only held because of it.
func (s *search) shed(a annotations, goals []goal) bool {
	const few = 12 // beyond that, Houdini for each one costs too much
	dropped := false
	for _, stmt := range s.loops {
		for _, f := range slices.Clone(a.invariants[stmt.Loop]) {
			if !slices.Contains(a.invariants[stmt.Loop], f) {
				continue
			}
			rest := maps.Clone(a.invariants)
			rest[stmt.Loop] = filter(rest[stmt.Loop], func(g *lang.Expr) bool { return g != f })
			o, result := s.refutation(annotations{rest, a.rankings}, goals)
			if result.Answer == decide.No && isAdded(o) && len(rest[stmt.Loop]) < few {
				rest = verify.Inductive(s.ctx, s.tree, s.procedure, rest, verify.Options{Jobs: 1, Effort: s.budget.effort})
				_, result = s.refutation(annotations{rest, a.rankings}, goals)
			}
			if result.Answer == decide.Yes {
				clear(a.invariants)
				maps.Copy(a.invariants, rest)
				dropped = true
			}
		}
	}
	return dropped
}
