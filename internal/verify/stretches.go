package verify

import (
	"context"
	"time"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/vcgen"
)

// stretchOptions bounds each question about a stretch of a few statements.
func (w *work) stretchOptions() decide.Options { return w.effortFor(6000) }

// pooledTime is the time limit for work that serves so many goals.
func (w *work) pooledTime(goals int) time.Duration {
	const most = 1000 // or the product might overflow
	return w.Timeout + min(w.Timeout, time.Hour)*time.Duration(min(goals, most)-1)
}

// stretches is a long procedure's obligations as vcgen.Stretches restates them.
type stretches struct {
	list    []vcgen.Stretch
	standIn map[*goal]*vcgen.Obligation // for each goal, one of those that stand for it
}

func (w *work) findStretches() (s stretches) {
	if w.procedure == nil || w.procedure.Body == nil {
		return s
	}
	ctx, cancel := w.limited(w.Timeout - w.pooledTime(len(w.goals))/2) // the exact formulas must still have their turn
	defer cancel()
	err := guarded(func() error {
		s.list = w.generator.Stretches(ctx, w.procedure, vcgen.Options{Clauses: w.clauses}, w.stretchOptions().Effort)
		s.standIn = map[*goal]*vcgen.Obligation{}
		for _, stretch := range s.list {
			for i, o := range stretch.Obligations {
				g := w.goals[stretch.Indices[i]]
				if o.Kind != g.Kind || o.Span != g.Span {
					panic("the obligations of a stretch are out of step")
				}
				s.standIn[g] = o
			}
		}
		return nil
	})
	if err != nil {
		return stretches{} // the exact formulas remain
	}
	return s
}

// proveInStretches proves what it can of a long procedure from a few statements
// at a time. That loses hypotheses, so it never finds a goal false.
func (w *work) proveInStretches() {
	goals := w.undecided()
	if len(goals) == 0 {
		return
	}
	start := time.Now()
	defer charge(goals, start)
	s := w.stretches()
	if len(s.list) == 0 {
		return
	}
	// All stretches together get the time that all their goals have left, and no more.
	ctx, cancel := w.limited(w.Timeout - w.pooledTime(len(goals)) + time.Since(start) + goals[0].result.Time)
	defer cancel()
	proved := make([][]bool, len(s.list))
	w.each(len(s.list), func(i int) {
		_ = guarded(func() error {
			proved[i] = w.proveStretch(ctx, s.list[i])
			return nil
		})
	})
	doubted := map[*goal]bool{}
	for i, stretch := range s.list {
		for k, index := range stretch.Indices {
			if proved[i] == nil || !proved[i][k] {
				doubted[w.goals[index]] = true
			}
		}
	}
	for _, g := range goals {
		if s.standIn[g] != nil && !doubted[g] {
			g.result.Status = Proved
		}
	}
}

// proveStretch reports which obligations of the stretch it proved.
func (w *work) proveStretch(ctx context.Context, stretch vcgen.Stretch) []bool {
	local := make([]*goal, len(stretch.Obligations))
	for i, o := range stretch.Obligations {
		local[i] = &goal{Obligation: o}
		switch g := w.goals[stretch.Indices[i]]; {
		case g.result.Status != "" || g.model != nil:
			local[i].result.Status = Unknown
		case g.searched:
			descent := vcgen.Descent{Before: o.Descent.Before, After: o.Descent.After, From: g.Descent.From, To: g.Descent.To}
			claim, err := descent.Claim(ctx)
			must(err)
			o.Claim = claim
		}
	}
	// A descent compares the two ends of a body. If a cut lies between them, little is known of that.
	var descents, others []*goal
	for _, g := range open(local) {
		if g.Descent != nil {
			descents = append(descents, g)
		} else {
			others = append(others, g)
		}
	}
	w.sift(ctx, descents, 1, w.effortFor(0))
	w.sift(ctx, others, 1, w.stretchOptions())
	for _, earlier := range stretch.Earlier {
		for _, g := range open(others) {
			g.Claim, g.model = &vcgen.Claim{Term: decide.Implies(earlier, g.Claim.Term)}, nil
		}
		w.sift(ctx, open(others), 1, w.stretchOptions())
	}
	proved := make([]bool, len(local))
	for i, g := range local {
		proved[i] = g.result.Status == Proved
	}
	return proved
}
