package infer

import (
	"cmp"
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
	return a, s.trim(a, best.invariants, best.proved)
}

// trim leaves in a only the invariants that the goals need, in the order of the
// pool. It reports false if the budget ran out, so that some may be left that could go.
func (s *search) trim(a annotations, pool facts, goals []goal) bool {
	for s.shed(a, goals) {
	}
	for loop, kept := range a.invariants {
		a.invariants[loop] = filter(pool[loop], func(f *lang.Expr) bool { return slices.Contains(kept, f) })
	}
	return s.left > 0 && s.ctx.Err() == nil
}

// plainest returns invariants that do what those of a do and read best. Which
// minimal set is found depends on the first fact taken, so it tries several.
func (s *search) plainest(a annotations, proof attempt) facts {
	const plainEnough, mostFacts, starts = 14, 10, 12
	best := a.invariants
	if cost, count := best.cost(); cost <= plainEnough || count > mostFacts {
		return best
	}
	s.budget, s.left = quick, quick.nodes
	pool := proof.invariants
	if proof.tier < regions {
		if wider := s.strongest(regions); wider != nil {
			pool = wider
		}
	}
	s.left = quick.nodes
	for start := 0; start < starts && s.left > 0; start++ {
		other := annotations{facts{}, a.rankings}
		for loop, list := range pool {
			// Equations come first: each can stand for several other facts.
			equations := filter(list, func(f *lang.Expr) bool { return f.Op == lang.OpEq })
			if 0 < start && start <= len(equations) {
				other.invariants[loop] = []*lang.Expr{equations[start-1]}
			}
		}
		if start > 0 && len(other.invariants) == 0 {
			break
		}
		if s.gather(other, pool, proof.proved) && s.trim(other, pool, proof.proved) && other.invariants.isPlainerThan(best) {
			best = other.invariants
		}
	}
	return best
}

// cost returns how hard the facts are to read, and how many there are.
func (fs facts) cost() (cost, count int) {
	const perClause = 3
	for _, list := range fs {
		for _, f := range list {
			cost, count = cost+perClause+plainness(f), count+1
		}
	}
	return cost, count
}

func (fs facts) isPlainerThan(others facts) bool {
	mine, _ := fs.cost()
	theirs, _ := others.cost()
	return mine < theirs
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
		leastPlainFirst := func(f, g *lang.Expr) int { return cmp.Compare(plainness(g), plainness(f)) }
		for _, f := range slices.SortedStableFunc(slices.Values(a.invariants[stmt.Loop]), leastPlainFirst) {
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
