// Package replay tells a bug from a weak annotation. A proof sees a loop only
// through its invariant and a call only through its contract, so a
// counterexample that passes one may be no execution at all. This package looks
// for a real one: first along the counterexample, then among short runs from the
// precondition. What it finds it turns into a command, and runs that command to
// make sure. If it finds nothing, it names the annotation that let the
// counterexample through.
//
// Every budget is counted in steps, so the answer is the same on every machine.
package replay

import (
	"context"
	"slices"

	"github.com/setverify/setverify/internal/interp"
	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

// maxProcedures bounds the searches for one file. A longer list of failures is
// not read to its end, and should not have to be waited for.
const maxProcedures = 50

// diagnosis is the work on one file.
type diagnosis struct {
	ctx         context.Context
	file        *verify.File
	interpreter *interp.Interpreter
	spent       int                            // of proofAllowance
	frames      map[*lang.Procedure]lang.Frame // the narrowest that each keeps to
}

// Diagnose fills in the Diagnosis of each failure that involves a loop or a
// call. If a run breaks an obligation that was left unknown, that obligation,
// its unit and the file become failed. If ctx ends, the rest stay as they were.
func Diagnose(ctx context.Context, file *verify.File) {
	if file.Status != verify.FileFailed && file.Status != verify.FileUnknown {
		return
	}
	var procedures []*lang.Procedure
	doubts := map[*lang.Procedure][]*verify.Obligation{}
	for i := range file.Obligations {
		o := &file.Obligations[i]
		if o.Procedure != nil && (o.Status == verify.Unknown || o.Status == verify.Failed && involvesLoopOrCall(o)) {
			if doubts[o.Procedure] == nil {
				procedures = append(procedures, o.Procedure)
			}
			doubts[o.Procedure] = append(doubts[o.Procedure], o)
		}
	}
	d := &diagnosis{ctx: ctx, file: file, interpreter: interp.New(file.Tree), frames: map[*lang.Procedure]lang.Frame{}}
	for _, p := range procedures[:min(len(procedures), maxProcedures)] {
		h := &hunt{diagnosis: d, unit: interp.UnitOf(p), open: doubts[p]}
		h.search()
		for _, o := range h.open {
			if o.Status != verify.Failed || Exact(o) || ctx.Err() != nil {
				continue
			}
			if blamed := h.blame(o); ctx.Err() == nil {
				o.Diagnosis = blamed
			}
		}
	}
}

// Exact reports whether the counterexample to o is sure to be an execution:
// it rests on no invariant and no contract, not even on a callee's frame.
func Exact(o *verify.Obligation) bool {
	return o.Counterexample != nil && len(o.Abstracted) == 0 && !isCalleeFrame(o)
}

func involvesLoopOrCall(o *verify.Obligation) bool {
	return len(o.Abstracted) > 0 || o.Counterexample != nil && o.Stmt != nil && (o.Stmt.Loop != nil || o.Stmt.Callee != nil)
}

func isCalleeFrame(o *verify.Obligation) bool { return o.Kind == "frame" && o.Stmt.Callee != nil }

// FailureOf returns the failure by which a run breaks o, if it does.
func FailureOf(outcome *interp.Outcome, o *verify.Obligation) (interp.Failure, bool) {
	for _, f := range outcome.Failures {
		if Breaks(f, o) {
			return f, true
		}
		if f.Kind == "assertion" {
			break // the proof of what follows assumes it
		}
	}
	return interp.Failure{}, false
}

// Breaks reports whether a failure in a run is a failure of the obligation.
func Breaks(f interp.Failure, o *verify.Obligation) bool {
	if f.Unit != o.Unit || f.Kind != o.Kind || f.Span.Start != o.Clause.Start {
		return false
	}
	switch {
	case f.Parts == nil:
		return true
	case f.Kind == "null-dereference":
		return slices.Contains(f.Parts, o.Span)
	}
	return o.Goal == nil || slices.Contains(f.Parts, o.Goal.Span)
}

// convict records that a run breaks o.
func (h *hunt) convict(o *verify.Obligation, outcome *interp.Outcome, request interp.Request) {
	f, _ := FailureOf(outcome, o)
	message := "this input really breaks it"
	if f.Endless {
		message = "with this input " + f.Message
	}
	if outcome.Trusted != nil {
		message += ", given values that the contract of " + outcome.Trusted.Name + " allows"
	}
	path := h.file.Path
	if path == "" {
		path = "FILE"
	}
	o.Diagnosis = &verify.Diagnosis{Kind: verify.RealFailure, Message: message, Run: request.Command(path)}
	if ranking := h.betterRanking(o); ranking != "" {
		o.Diagnosis.Message += ", though the loop does end: only its decreases clause is wrong"
		o.Diagnosis.Strengthening = "decreases " + ranking
	}
	if o.Status == verify.Unknown {
		o.Status, o.Reason, o.Message = verify.Failed, "", f.Message
		if o.Ranking != nil && o.Ranking.Found {
			o.Ranking = nil
		}
		h.file.Status = verify.FileFailed
		for i, unit := range h.file.Units {
			if unit.Procedure == o.Procedure {
				h.file.Units[i].Status = verify.Failed
			}
		}
	}
}
