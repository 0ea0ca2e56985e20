package campaign

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/setverify/setverify/internal/interp"
	"github.com/setverify/setverify/internal/replay"
	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

// Limits count steps, so that a seed does the same on every machine.
const (
	proofEffort  = 1_000_000
	searchBudget = 40_000
	mutantBudget = 100_000
	replayBudget = 400_000
)

// The kinds of disagreement.
const (
	wrongProof   = "wrong-proof"
	wrongFailure = "wrong-failure"
	crash        = "crash"
	otherSolver  = "other-solver"
)

// Disagreement is a verdict that something else contradicts.
type Disagreement struct {
	Kind    string
	Origin  string // the seed or the example
	Message string
	Program string
}

// examination is a program with its verdicts held against its runs.
type examination struct {
	*verify.File
	execution
	broken       bool // some run fails
	replayed     int  // counterexamples
	unrunnable   int  // counterexamples with values that a run cannot hold
	disagreement *Disagreement
}

func verifyText(ctx context.Context, text string, verdictsOnly bool) *verify.File {
	return verify.Text(ctx, "", text, verify.Options{Jobs: 1, Effort: proofEffort, VerdictsOnly: verdictsOnly})
}

// examine verifies and executes a program. Each search gets the given budget.
func examine(ctx context.Context, text string, budget int) (x *examination) {
	x = &examination{File: &verify.File{Text: text, Status: verify.FileError}}
	defer func() {
		if r := recover(); r != nil {
			x.disagree(crash, "panic: %v", r)
		}
	}()
	if x.File = verifyText(ctx, text, false); x.Status == verify.FileError {
		return x
	}
	for i := range x.Obligations {
		switch o := &x.Obligations[i]; {
		case strings.Contains(o.Reason, "internal error"):
			x.disagree(crash, "line %d: %s", o.Pos.Line, o.Reason)
		case o.Status == verify.Failed && replay.Exact(o):
			x.replay(ctx, o)
		}
	}
	x.stateFoundRankings()
	x.execution = execute(ctx, x.Tree, budget, false, func(outcome *interp.Outcome) {
		x.broken = true
		for _, f := range outcome.Failures {
			if x.disagreement == nil && x.proved(f) {
				x.disagree(wrongProof, "line %d: %s was proved, but %s in\n%s", f.Span.Start.Line, f.Kind, f.Message, outcome.Request().Command("FILE"))
			}
		}
	})
	return x
}

func (x *examination) disagree(kind, format string, args ...any) {
	if x.disagreement == nil {
		x.disagreement = &Disagreement{Kind: kind, Message: fmt.Sprintf(format, args...), Program: x.Text}
	}
}

// proved reports whether the verdicts rule out a failure that a run met first.
func (x *examination) proved(f interp.Failure) bool {
	allProved := func(standsFor func(*verify.Obligation) bool) bool {
		for i := range x.Obligations {
			if o := &x.Obligations[i]; o.Status != verify.Proved && standsFor(o) {
				return false
			}
		}
		return true
	}
	if f.Endless && !x.isLoop(f.Span) { // any call of the cycle may be the one to blame
		return allProved(func(o *verify.Obligation) bool {
			return isRecursion(o) && slices.ContainsFunc(o.Procedure.Cycle, named(f.Unit))
		})
	}
	parts := f.Parts
	if f.Kind == "assertion" || f.Kind == "precondition" {
		parts = parts[:1] // the later conjuncts are proved on the assumption that it holds
	}
	for i := range max(len(parts), 1) {
		if parts != nil {
			f.Parts = parts[i : i+1]
		}
		if allProved(func(o *verify.Obligation) bool { return replay.Breaks(f, o) }) {
			return true
		}
	}
	return false
}

func named(name string) func(*lang.Procedure) bool {
	return func(p *lang.Procedure) bool { return p.Name == name }
}

func (x *examination) isLoop(at lang.Span) bool {
	return strings.HasPrefix(x.Text[at.Start.Offset:], "while")
}

func isRecursion(o *verify.Obligation) bool {
	return o.Kind == "termination" && o.Stmt != nil && o.Stmt.Kind == lang.StmtCall
}

// stateFoundRankings writes into the tree the ranking functions that the verifier
// found and proved, so that runs check them too.
func (x *examination) stateFoundRankings() {
	for _, o := range x.Obligations {
		if o.Status != verify.Proved || o.Ranking == nil || !o.Ranking.Found {
			continue
		}
		ranking := &lang.Ranking{Span: o.Clause, Terms: o.Ranking.Terms}
		if o.Stmt.Loop != nil {
			o.Stmt.Loop.Decreases = ranking
		} else {
			o.Procedure.Decreases = ranking
		}
	}
}

// replay runs a counterexample: first with all its choices, and then with its inputs alone.
func (x *examination) replay(ctx context.Context, o *verify.Obligation) {
	search, ok := replay.Along(o)
	if !ok {
		x.unrunnable++
		return
	}
	units := interp.Units(x.Tree)
	unit := units[slices.IndexFunc(units, func(u interp.Unit) bool {
		return u.Span.Start.Offset <= o.Clause.Start.Offset && o.Clause.Start.Offset < u.Span.End.Offset
	})]
	search.Steps, search.Budget, search.KeepGoing = longestRun, replayBudget, true
	interpreter, found, undecided := interp.New(x.Tree), false, false
	for _, search.Choices = range []map[*lang.Stmt]string{search.Choices, nil} {
		complete, err := interpreter.Explore(ctx, unit, search, func(outcome *interp.Outcome) bool {
			_, found = replay.FailureOf(outcome, o)
			return !found
		})
		switch {
		case found:
			x.replayed++
			return
		case err != nil && ctx.Err() == nil:
			x.disagree(wrongFailure, "line %d: the counterexample to the %s cannot be read: %v", o.Pos.Line, o.Kind, err)
			return
		case search.Choices != nil:
			undecided = !complete
		}
	}
	if undecided {
		x.unrunnable++
		return
	}
	x.disagree(wrongFailure, "line %d: the %s failed, but no run from its counterexample breaks it: %s", o.Pos.Line, o.Kind, strings.Join(search.Arguments, " "))
}
