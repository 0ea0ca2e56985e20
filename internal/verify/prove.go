package verify

import (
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

func (r *run) effortFor(nodes int) decide.Options {
	effort := attemptEffort + effortPerNode*int64(nodes)
	if r.Effort > 0 {
		effort = min(effort, r.Effort)
	}
	return decide.Options{Universe: r.universe, Effort: effort}
}

func (w *work) attempt() decide.Options { return w.effortFor(w.unit.Size) }

func (w *work) prove() {
	w.sift(open(w.goals))
	rest := open(w.goals)
	w.each(len(rest), func(i int) { w.settle(rest[i]) })
}

// sift proves goals together, since they share most of their formulas. It leaves
// open those that turn out false, with their model, and those that are hard.
func (w *work) sift(goals []*goal) {
	if len(goals) < 2 {
		return
	}
	answer := w.together(goals, w.attempt())
	if answer == decide.Yes {
		return
	}
	rest := slices.DeleteFunc(slices.Clone(goals), func(g *goal) bool { return g.model != nil })
	if len(rest) < len(goals) && len(rest) < 8 {
		w.sift(rest)
		return
	}
	halves := [][]*goal{rest[:len(rest)/2], rest[len(rest)/2:]}
	w.each(len(halves), func(i int) { w.sift(halves[i]) })
}

// together asks whether all the goals hold. If so they are proved, and if not
// each that is false in the solver's model gets that model.
func (w *work) together(goals []*goal, options decide.Options) decide.Answer {
	start := time.Now()
	ctx, cancel := w.limited(goals[0].result.Time)
	defer cancel()
	result := decide.Valid(ctx, conjunction(goals), options)
	if result.Answer == decide.No {
		blame(ctx, goals, result.Model)
	}
	share := time.Since(start) / time.Duration(len(goals))
	for _, g := range goals {
		g.result.Time += share
		if result.Answer == decide.Yes {
			g.result.Status = Proved
		}
	}
	return result.Answer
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
		options := decide.Options{Universe: w.universe, Minimize: !w.VerdictsOnly, Effort: w.Effort}
		if g.model != nil {
			options.Effort = 4 * w.attempt().Effort // only a smaller model is at stake
		}
		if g.model == nil || options.Minimize {
			switch result := decide.Valid(ctx, g.Formula(), options); {
			case result.Answer == decide.No:
				g.model = result.Model
			case g.model != nil:
			case result.Answer == decide.Yes:
				g.result.Status = Proved
				return nil
			default:
				return result.Reason
			}
		}
		if g.searched {
			return errNoRanking
		}
		if g.Stronger != nil {
			return g.Stronger
		}
		g.result.Status = Failed
		if !w.VerdictsOnly {
			w.explain(g, time.Since(start))
		}
		return nil
	})
	if err != nil {
		w.giveUp(g, err)
	}
}
