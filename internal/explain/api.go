// Package explain writes proof outlines.
package explain

import (
	"context"

	"github.com/setverify/setverify/internal/report"
	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

// Outline is the proof of each unit of a file.
type Outline struct {
	File   *verify.File
	Proofs []Proof
}

// Proof is the outline of one procedure, lemma or simulation.
type Proof struct {
	Name   string
	Status verify.Status
}

// New outlines the units that were verified in file, which has no error.
func New(ctx context.Context, file *verify.File) *Outline { return &Outline{File: file} }

// Text returns the outline for a terminal.
func (o *Outline) Text(options report.Options) string { return "" }

// HTML returns the outline as a page that needs no other file and has no script.
func (o *Outline) HTML() string { return "" }

// Fragment returns the outline as elements for a page that has CSS.
func (o *Outline) Fragment() string { return "" }

// LaTeX returns the outline as a document for pdflatex.
func (o *Outline) LaTeX() string { return "" }

// CSS styles the fragments. Its selectors are all below the class sv.
const CSS = ""

// Counterexample returns the steps of a failed obligation, each with its Venn
// diagram, as elements for a page that has CSS. It is empty if there are none.
func Counterexample(o *verify.Obligation) string { return "" }

// Precondition returns what must hold before s, a statement of p, for the rest of
// the proof to go through. If it is long, it ends in lines that define its parts.
func Precondition(ctx context.Context, tree *lang.Program, p *lang.Procedure, s *lang.Stmt) string {
	return ""
}
