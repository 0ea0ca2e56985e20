package verify

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/setverify/setverify/decide"
)

// An attempt that has a fallback gets this much effort, and more for each node of the unit.
const (
	attemptEffort = 400_000
	effortPerNode = 400
)

// A unit up to the size smallUnit is first tried as a whole, and again without
// the goals that were false, for a few rounds.
const smallUnit, quickRounds = 1500, 8

// Of the counterexamples of one unit, so many are put into words; and if the unit
// is not small, so many are made smaller.
const maxExplained, maxMinimized = 100, 3

func (r *run) effortFor(nodes int) decide.Options {
	effort := attemptEffort + effortPerNode*int64(nodes)
	if r.Effort > 0 {
		effort = min(effort, r.Effort)
	}
	return decide.Options{Universe: r.universe, Effort: effort}
}

func (w *work) attempt() decide.Options { return w.effortFor(w.unit.Size) }

// glance is for a question that is worth asking only if the answer comes at once.
func (w *work) glance() decide.Options { return w.effortFor(w.unit.Size / 8) }

// prove gives every open goal a verdict.
func (w *work) prove() {
	_ = guarded(func() error { // after a fault in a shortcut, each goal still gets its own question
		w.takeShortcuts()
		return nil
	})
	rest, suspects := open(w.goals), 0
	for _, g := range rest {
		if g.model != nil {
			g.asIs = g.asIs || w.isLarge() && suspects >= maxMinimized
			g.unexplained = suspects >= maxExplained
			suspects++
		}
	}
	w.each(len(rest), func(i int) { w.settle(rest[i]) })
}

func (w *work) isLarge() bool { return w.unit.Size > smallUnit }

// takeShortcuts tries what is cheap first. Each attempt is bounded by effort
// rather than time, so that which one succeeds is the same on every run.
func (w *work) takeShortcuts() {
	if w.isLarge() {
		w.tryAliases(1, w.glance())
	} else {
		for range quickRounds {
			if goals := w.undecided(); len(goals) == 0 || w.together(w.ctx, goals, w.effortFor(0)) != decide.No {
				break
			}
		}
	}
	w.proveInStretches()
	if w.isLarge() {
		w.trySmallestInput()
		for _, elements := range []int{1, 2, 3, 5} {
			w.tryAliases(elements, w.attempt())
		}
	}
	w.sift(w.ctx, w.undecided(), 2, w.attempt())
}

// undecided returns the goals that have neither a verdict nor a counter-model.
func (w *work) undecided() []*goal { return unsuspected(open(w.goals)) }

// unsuspected returns the goals that have no counter-model.
func unsuspected(goals []*goal) []*goal {
	return slices.DeleteFunc(slices.Clone(goals), func(g *goal) bool { return g.model != nil })
}

// sift proves goals together, since they share most of their formulas. It leaves
// open those that turn out false, with their model, and those that are hard.
// It does not ask about fewer goals than fewest.
func (w *work) sift(ctx context.Context, goals []*goal, fewest int, options decide.Options) {
	if len(goals) < fewest || ctx.Err() != nil {
		return
	}
	answer := w.together(ctx, goals, options)
	if answer == decide.Yes || len(goals) == 1 {
		return
	}
	rest := unsuspected(goals)
	if len(rest) < len(goals) && len(rest) < 8 {
		w.sift(ctx, rest, fewest, options)
		return
	}
	halves := [][]*goal{rest[:len(rest)/2], rest[len(rest)/2:]}
	w.each(len(halves), func(i int) { w.sift(ctx, halves[i], fewest, options) })
}

// together asks whether all the goals hold. If so they are proved, and if not
// each that is false in the solver's model gets that model.
func (w *work) together(ctx context.Context, goals []*goal, options decide.Options) decide.Answer {
	start := time.Now()
	ctx, cancel := w.limitedWithin(ctx, goals[0].result.Time)
	defer cancel()
	result := decide.Valid(ctx, conjunction(goals), options)
	if result.Answer == decide.No {
		blame(ctx, goals, result.Model)
	}
	charge(goals, start)
	if result.Answer == decide.Yes {
		for _, g := range goals {
			g.result.Status = Proved
		}
	}
	return result.Answer
}

// charge shares the time since start among the goals.
func charge(goals []*goal, start time.Time) {
	spent := time.Since(start)
	for _, g := range goals {
		g.result.Time += spent / time.Duration(len(goals))
	}
}

// conjunction states the hypotheses once for goals that follow each other on one path.
func conjunction(goals []*goal) *decide.Term {
	var parts, claims []*decide.Term
	for i, g := range goals {
		claims = append(claims, g.Claim.Term)
		if i+1 == len(goals) || goals[i+1].Path != g.Path {
			parts, claims = append(parts, decide.Implies(g.Path.Holds(), decide.And(claims...))), nil
		}
	}
	return decide.And(parts...)
}

func blame(ctx context.Context, goals []*goal, model *decide.Model) {
	formulas := make([]*decide.Term, len(goals))
	for i, g := range goals {
		formulas[i] = g.Formula()
	}
	_ = guarded(func() error { // with nobody blamed, the goals are just tried apart
		values, err := model.Eval(ctx, formulas...)
		for i, v := range values {
			if !v.Bool {
				goals[i].model = model
			}
		}
		return err
	})
}

// settle gives one goal its verdict, with all the time that it has left.
func (w *work) settle(g *goal) {
	start := time.Now()
	ctx, cancel := w.limited(g.result.Time)
	defer cancel()
	defer func() { g.result.Time += time.Since(start) }()
	err := guarded(func() error {
		small := !w.VerdictsOnly && !g.asIs && !g.unexplained // the model is to be made small
		if g.model == nil {
			// In a large unit, making a model small can cost many times what finding it does.
			options := decide.Options{Universe: w.universe, Minimize: small && !w.isLarge(), Effort: w.Effort}
			result := decide.Valid(ctx, g.Formula(), options)
			if result.Answer == decide.Yes {
				g.result.Status = Proved
			}
			if result.Answer != decide.No {
				return result.Reason
			}
			g.model, small = result.Model, small && !options.Minimize
		}
		if small {
			options := w.glance()
			options.Minimize, options.Effort = true, 4*options.Effort
			g.model = cmp.Or(decide.Valid(ctx, g.Formula(), options).Model, g.model)
		}
		if g.searched {
			return errNoRanking
		}
		if g.Stronger != nil {
			return g.Stronger
		}
		g.result.Status = Failed
		if !w.VerdictsOnly && !g.unexplained {
			w.explain(g, time.Since(start))
		}
		return nil
	})
	if err != nil {
		w.giveUp(g, err)
	}
}
