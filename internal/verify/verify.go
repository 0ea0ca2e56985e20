// Package verify is the driver: it takes a program through lang, vcgen and
// decide, and returns the one result type that every front end renders.
package verify

import (
	"context"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/lang"
)

// Text checks and verifies the program in text, which is already decoded. The
// path is only recorded. If ctx ends, it returns at once with the rest Unknown.
func Text(ctx context.Context, path, text string, options Options) *File {
	tree, diagnostics := lang.Check(ctx, text)
	return &File{Path: path, Text: text, Tree: tree, Status: FileError, Diagnostics: diagnostics}
}

// Program verifies a tree that was checked with no error. Path and Text are left empty.
func Program(ctx context.Context, tree *lang.Program, options Options) *File {
	return &File{Tree: tree, Status: FileUnknown}
}

// Procedure verifies one procedure with a body, and returns its obligations. It
// may be a changed copy of one of the tree's, or be built by hand. Of its callees
// only the contracts are read.
func Procedure(ctx context.Context, tree *lang.Program, p *lang.Procedure, options Options) []Obligation {
	return nil
}

// Inductive returns, for each loop of p, the largest subset of its candidates that
// hold on entry and are preserved, given each other and the loop's own invariants.
// The order is kept. A candidate that cannot be decided is dropped.
func Inductive(ctx context.Context, tree *lang.Program, p *lang.Procedure, candidates map[*lang.Loop][]*lang.Expr, options Options) map[*lang.Loop][]*lang.Expr {
	return nil
}

// Condition is an obligation as a formula.
type Condition struct {
	// Obligation has no Status, and its Message is the claim: "insert maintains I".
	Obligation
	// Formula is valid in Universe exactly if the obligation holds. It has every
	// hypothesis and no guessed lemma. Its variables are distinctly named: "size"
	// on entry, then "size_1", "size_2" for values that become arbitrary. It is
	// nil if there is none, and then Reason says why.
	Formula  *decide.Term
	Universe decide.Universe
}

// Conditions returns the obligations that [Program] would, in the same order, as
// formulas. It proves nothing, but does search for the ranking functions that
// the program leaves out.
func Conditions(ctx context.Context, tree *lang.Program, options Options) []Condition {
	return nil
}

// Cache remembers what was proved. The zero value is empty; it is safe for
// concurrent use, and bounded in size.
type Cache struct{}
