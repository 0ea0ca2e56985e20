package replay

import (
	"fmt"
	"slices"
	"strings"

	"github.com/setverify/setverify/internal/infer"
	"github.com/setverify/setverify/internal/interp"
	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

// blame names the annotation that allows the counterexample to o, which no run has matched.
func (h *hunt) blame(o *verify.Obligation) *verify.Diagnosis {
	suspects := suspects(o)
	culprit, strengthening := suspects[0], ""
	if slices.ContainsFunc(suspects, func(s *lang.Stmt) bool { return s.Loop != nil }) && h.affords(o.Procedure, proofsPerInference) {
		if additions := infer.Strengthen(h.ctx, h.file.Tree, o); additions != nil {
			culprit, strengthening = additions[len(additions)-1].Loop, describe(additions)
		}
	}
	for _, s := range suspects[:min(len(suspects), maxCallees)] {
		if strengthening == "" && s.Callee != nil && s.Callee.Body != nil {
			if strengthening = h.strengthenContract(o, s.Callee); strengthening != "" {
				culprit = s
			}
		}
	}
	d := &verify.Diagnosis{Kind: verify.WeakInvariant, Strengthening: strengthening}
	var allows string
	switch {
	case culprit.Callee != nil:
		d.Kind, d.Blame = verify.WeakContract, culprit.Callee.Header
		allows = "the contract of " + culprit.Callee.Name + " allows this state"
	case len(culprit.Loop.Invariants) == 0:
		d.Blame = culprit.Loop.Header
		allows = fmt.Sprintf("the loop at line %d has no invariant, so it allows this state", d.Blame.Start.Line)
	default:
		d.Blame = culprit.Loop.Invariants[0].Span
		allows = fmt.Sprintf("the invariant at line %d allows this state", d.Blame.Start.Line)
	}
	switch {
	case strengthening != "" || h.runs > 0:
		d.Message = "no short execution breaks it: " + allows
	default:
		d.Message = "no execution was short enough to try, so this may be a real failure: " + allows
	}
	return d
}

// betterRanking returns a ranking function with which a loop is proved to end, if o is about a stated one.
func (h *hunt) betterRanking(o *verify.Obligation) string {
	if o.Kind != "termination" || o.Stmt.Loop == nil || o.Stmt.Loop.Decreases == nil || !h.affords(o.Procedure, proofsPerInference) {
		return ""
	}
	options := verify.Options{Jobs: 1, VerdictsOnly: true, Effort: proofEffort}
	options.Loops = map[*lang.Loop]verify.Annotation{o.Stmt.Loop: {Invariants: o.Stmt.Loop.Invariants}}
	ranking := ""
	for _, r := range verify.Procedure(h.ctx, h.file.Tree, o.Procedure, options) {
		switch {
		case r.Stmt != nil && r.Status != verify.Proved:
			return "" // the proof may rest on it
		case r.Stmt == o.Stmt && r.Ranking != nil:
			ranking = r.Ranking.Text
		}
	}
	return ranking
}

func describe(additions []infer.Addition) string {
	var clauses []string
	for _, a := range additions {
		clause := "invariant " + a.Invariant.String()
		if len(additions) > 1 {
			clause += fmt.Sprintf(" (line %d)", a.Loop.Span.Start.Line)
		}
		clauses = append(clauses, clause)
	}
	return strings.Join(clauses, "; ")
}

// suspects orders the loops and calls on the failing path. First come those that
// change what the goal depends on, the latest first. Last come the procedures
// with no body, whose contract is all there is to them.
func suspects(o *verify.Obligation) []*lang.Stmt {
	relevant := interp.Symbols{}
	relevant.Add(o.Goal)
	if o.Ranking != nil {
		relevant.Add(o.Ranking.Terms...)
	}
	if o.Stmt != nil {
		addRead(relevant, o.Stmt)
	}
	var likely, others, trusted []*lang.Stmt
	if isCalleeFrame(o) {
		others = append(others, o.Stmt)
	}
	for _, step := range slices.Backward(o.Counterexample.Steps) {
		matters := slices.ContainsFunc(step.Changed, func(b verify.Binding) bool { return relevant[b.Symbol] })
		if matters || len(step.Changed) == 0 {
			addRead(relevant, step.Stmt)
		}
		switch {
		case step.Kind == verify.StepCall && step.Stmt.Callee.Body == nil:
			trusted = append(trusted, step.Stmt)
		case step.Kind != verify.StepCall && step.Kind != verify.StepLoop:
		case matters:
			likely = append(likely, step.Stmt)
		default:
			others = append(others, step.Stmt)
		}
	}
	return slices.Concat(likely, others, trusted)
}

func addRead(set interp.Symbols, s *lang.Stmt) {
	set.Add(s.Cond)
	set.Add(s.Values...)
	for _, target := range s.Targets {
		set.Add(target.Args...)
	}
}
