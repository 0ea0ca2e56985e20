package interp

import "github.com/setverify/setverify/lang"

// Status says how a run ended.
type Status uint8

// The ways to end.
const (
	Finished   Status = iota // every check held
	Failed                   // a check was false; see Outcome.Failures
	Rejected                 // the inputs break the precondition or an axiom
	Blocked                  // an assumption was false, so this is no execution at all
	Endless                  // a state came back under decreases *
	OutOfSteps               // the step limit was reached
	Undecided                // a value is too large, or the solver gave no answer
)

// Failure is a check that was false. Unit, Kind and the first line of Span are
// those of the obligation that stands for the check.
type Failure struct {
	Unit    string
	Kind    string
	Span    lang.Span
	Message string
	Detail  string // the conjunct that is false, with its values; empty in a search
	// Parts are the conjuncts that are false, or the dereference. A check with no parts has none.
	Parts   []lang.Span
	Endless bool // a state came back, so the run can go on for ever
}

// Outcome is the record of one run.
type Outcome struct {
	Status   Status
	Failures []Failure // all the clauses that were false at the point where it stopped
	Reason   string    // why it stopped, unless it Finished or Failed
	Span     lang.Span // and where
	Steps    int
	Trusted  *lang.Procedure // the last procedure with no body whose contract left a value to be chosen

	machine *machine
	cramped bool  // a larger universe might have let it go on
	err     error // a fault in the request, or the end of the context
}
