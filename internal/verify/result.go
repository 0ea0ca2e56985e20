package verify

import (
	"time"

	"github.com/setverify/setverify/lang"
)

// FileStatus is the verdict on a whole file.
type FileStatus string

// The verdicts on a file. An error hides a failure, and a failure an unknown.
const (
	FileVerified FileStatus = "verified"
	FileFailed   FileStatus = "failed"
	FileUnknown  FileStatus = "unknown"
	FileError    FileStatus = "error"
)

// Status is the verdict on one obligation.
type Status string

// The verdicts on an obligation.
const (
	Proved  Status = "proved"
	Failed  Status = "failed"
	Unknown Status = "unknown"
)

// File is all that is known about one program. Front ends only render it.
type File struct {
	Path   string
	Text   string        // what the spans refer to
	Tree   *lang.Program // nil if the file could not be read
	Status FileStatus
	// Diagnostics holds the errors or, if there is none, the warnings, in the order of the text.
	Diagnostics []lang.Diagnostic
	Assumptions []Assumption // in the order of the text
	Units       []Unit       // those that Options.Only selects, in the order of the text
	Obligations []Obligation // unit by unit, and in each by position
	Time        time.Duration
}

// Count returns how many obligations have the given status.
func (f *File) Count(status Status) int {
	n := 0
	for i := range f.Obligations {
		if f.Obligations[i].Status == status {
			n++
		}
	}
	return n
}

// Unit is a procedure with a body, a lemma or a simulation.
type Unit struct {
	Name      string
	Span      lang.Span       // the whole declaration
	Procedure *lang.Procedure // nil for a lemma or a simulation
	Status    Status          // the worst among its obligations; Proved if it has none
}

// AssumptionKind says what sort of thing a verdict takes on trust.
type AssumptionKind string

// The kinds of assumption.
const (
	AssumedTrusted  AssumptionKind = "trusted"  // a procedure with no body
	AssumedAxiom    AssumptionKind = "axiom"    // an axiom
	AssumedAssume   AssumptionKind = "assume"   // an assume statement
	AssumedRelation AssumptionKind = "relation" // a relation statement
	AssumedPartial  AssumptionKind = "partial"  // decreases *, or a call that reaches one
)

// Assumption is something that the verdicts rest on and that was not proved.
type Assumption struct {
	Kind    AssumptionKind
	Unit    string // empty for an axiom
	Span    lang.Span
	Message string // such as "fetch has no body, so its contract is trusted"
}

// Obligation is one thing to prove, with its verdict.
type Obligation struct {
	Unit string
	// Kind is postcondition, invariant, precondition, assertion, choice,
	// null-dereference, frame, loop-entry, loop-preserved, termination,
	// simulation-precondition, simulation-step or lemma.
	Kind string
	// Pos is the line and column to report. The line is that on which the clause or
	// statement starts; the column is that of Span if Span starts on the same line.
	Pos    lang.Pos
	Span   lang.Span // what to underline: the conjunct, dereference, call or ranking function
	Clause lang.Span // the whole clause or statement
	// Related is the callee's clause for a precondition, the conjunct in the
	// invariant's declaration for an invariant, and otherwise zero.
	Related lang.Span

	Status Status
	// Message is worded for the status: "insert maintains I", "insert does not
	// maintain I" or "could not decide whether insert maintains I".
	Message string
	Reason  string        // why the status is Unknown
	Time    time.Duration // obligations that were proved together share the time equally

	Procedure *lang.Procedure // nil in a lemma or a simulation
	Stmt      *lang.Stmt      // the statement or loop that it belongs to; nil for a contract clause
	Goal      *lang.Expr      // the conjunct to prove; nil where the program does not spell one out

	Ranking *Ranking // of a termination obligation, unless none was stated and none found

	// Counterexample is set when the status is Failed, unless Options.VerdictsOnly
	// is or the unit has a hundred counterexamples already.
	Counterexample *Counterexample
	// Abstracted lists the loops and calls on the failing path, in order. Their
	// annotations stood for their code, so the counterexample may not be an execution.
	Abstracted []*lang.Stmt
	// Diagnosis is left nil by this package, for package replay to fill in.
	Diagnosis *Diagnosis
}

// Ranking is the ranking function that a termination obligation is about.
type Ranking struct {
	Terms []*lang.Expr // those that were found have no Span
	Text  string       // as it would follow "decreases"
	Found bool         // by search, because the program states none
}

// DiagnosisKind says whether the code or its annotations are to blame.
type DiagnosisKind string

// The diagnoses.
const (
	RealFailure   DiagnosisKind = "real"           // an execution breaks the obligation
	WeakInvariant DiagnosisKind = "weak-invariant" // none was found, and a loop invariant allows the state
	WeakContract  DiagnosisKind = "weak-contract"  // none was found, and a callee's contract allows the state
)

// Diagnosis tells a real bug from a weak annotation.
type Diagnosis struct {
	Kind          DiagnosisKind
	Message       string
	Run           string    // for a real failure, the command that reproduces it
	Blame         lang.Span // for a weak annotation, the invariant, loop or contract
	Strengthening string    // a clause that repairs the proof, if one was proved
}
