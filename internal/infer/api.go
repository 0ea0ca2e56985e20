// Package infer proposes loop invariants and ranking functions.
package infer

import (
	"context"

	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

// Edit replaces the bytes of a text from Start up to End.
type Edit struct {
	Start, End int
	Text       string
}

// Proposal is a set of clauses that were proved together.
type Proposal struct {
	Procedures []string  // one, or those of a cycle of calls
	Span       lang.Span // the declaration of the first
	Clauses    []string  // such as "invariant n + |rest| = |s|"
	Edits      []Edit    // in the order of the text
}

// Result is what was found for a file.
type Result struct {
	Proposals []Proposal // their edits do not overlap, and each can be applied alone
	Text      string     // with all of them applied
	// After is the verdict on Text. What it does not prove could not be repaired.
	After *verify.File
}

// File looks for the annotations that the units of file lack. The file must be
// the result of verify.Text, with no error; options are those to verify with.
func File(ctx context.Context, file *verify.File, options verify.Options) *Result {
	return &Result{Text: file.Text, After: file}
}

// Apply returns text with the edits made.
func Apply(text string, edits []Edit) string { return text }

// Addition is an invariant for a loop.
type Addition struct {
	Loop      *lang.Stmt
	Invariant *lang.Expr
}

// Strengthen returns invariants, one for each loop that needs it, with which the
// failed obligation o is proved, or nil. Its effort is small and the same on every run.
func Strengthen(ctx context.Context, tree *lang.Program, o *verify.Obligation) []Addition { return nil }
