package verify

import (
	"cmp"
	"slices"
	"sync"
	"time"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/lang"
	"github.com/setverify/setverify/vcgen"
)

// work is one task in progress.
type work struct {
	*run
	task
	unit      *vcgen.Unit
	goals     []*goal // in the order of execution
	key       cacheKey
	stretches func() stretches // finds them once
}

// goal is an obligation on its way to a verdict.
type goal struct {
	*vcgen.Obligation
	unit        *vcgen.Unit   // that the obligation is from: the work's own, or a special case of it
	index       int           // in that unit
	result      Obligation    // has no Status while the goal is open
	model       *decide.Model // falsifies it, if one is known
	asIs        bool          // its model is not worth making smaller
	unexplained bool          // or putting into words
	timedOut    bool
	// searched marks a goal about a ranking function that we chose, whose failure says nothing of the program.
	searched bool
}

type outcome struct {
	obligations []Obligation
	warnings    []lang.Diagnostic
}

func (r *run) verify(t task) (result outcome) {
	err := guarded(func() error {
		w := r.prepare(t)
		w.recallTimeouts()
		w.findRankings()
		w.recallProofs()
		w.prove()
		w.remember()
		if result.obligations = w.verdicts(); !r.VerdictsOnly {
			result.warnings = w.vacuous()
		}
		return nil
	})
	if err != nil {
		return outcome{obligations: r.newWork(t, &vcgen.Unit{Err: err}).verdicts()}
	}
	return result
}

func (w *work) verdicts() []Obligation {
	var verdicts []Obligation
	for _, g := range w.inReportOrder() {
		g.result.Message = w.message(g, g.result.Status)
		verdicts = append(verdicts, g.result)
	}
	return verdicts
}

func (r *run) prepare(t task) *work {
	start := time.Now()
	w := r.newWork(t, r.generate(t))
	if r.Cache != nil {
		w.key = r.fingerprint(t)
	}
	charge(w.goals, start)
	return w
}

func (r *run) newWork(t task, unit *vcgen.Unit) *work {
	w := &work{run: r, task: t, unit: unit}
	w.stretches = sync.OnceValue(w.findStretches)
	obligations := w.unit.Obligations
	if w.unit.Err != nil && len(obligations) == 0 && (t.procedure == nil || t.procedure.Body != nil) {
		// Some may be missing, and then the unit must not pass for proved.
		obligations = []*vcgen.Obligation{{Kind: t.kind, Clause: lang.Clause{Span: t.head}, Span: t.head}}
	}
	for i, o := range obligations {
		g := &goal{Obligation: o, unit: unit, index: i, result: Obligation{
			Unit: t.name, Kind: o.Kind, Pos: o.Clause.Span.Start, Span: o.Span, Clause: o.Clause.Span, Related: o.Related,
			Procedure: t.procedure, Stmt: o.Stmt,
		}}
		if o.Span.Start.Line == g.result.Pos.Line {
			g.result.Pos = o.Span.Start
		}
		if o.Claim != nil && o.Kind != "simulation-step" {
			g.result.Goal = o.Claim.Expr
		}
		if o.Descent != nil && o.Descent.From != nil {
			g.result.Ranking = newRanking(o.Descent.From, false)
		}
		if w.unit.Err != nil {
			w.giveUp(g, w.unit.Err)
		}
		w.goals = append(w.goals, g)
	}
	return w
}

func (w *work) giveUp(g *goal, why error) {
	g.result.Status, g.result.Reason = Unknown, w.reason(why)
	g.timedOut = w.isTimeout(why)
}

func open(goals []*goal) []*goal {
	return slices.DeleteFunc(slices.Clone(goals), func(g *goal) bool { return g.result.Status != "" })
}

func (w *work) inReportOrder() []*goal {
	goals := slices.Clone(w.goals)
	slices.SortStableFunc(goals, func(a, b *goal) int { return cmp.Compare(a.result.Pos.Offset, b.result.Pos.Offset) })
	return goals
}
