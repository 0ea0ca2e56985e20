// Package smtlib reads and writes SMT-LIB 2.6. [Run] is a solver for scripts
// about integers, declared sorts and finite sets of either; [ExportSets] and
// [ExportLIA] write a formula for another solver to read.
package smtlib

import (
	"context"
	"io"
	"time"

	"github.com/setverify/setverify/decide/smtlib/internal/script"
)

// Options adjusts a run. The zero value is ready to use.
type Options struct {
	// Timeout, if positive, bounds each check-sat, which then answers unknown.
	Timeout time.Duration
}

// Summary counts the responses that a caller may want to reflect in an exit status.
type Summary struct {
	Errors   int // commands answered with (error "…")
	Unknowns int // checks answered with unknown
}

// Run executes the script read from in until it ends or exits. Each command is
// answered on out before the next is read, so the two may be pipes to another
// program. A fault in the script is a response, and the script goes on; the
// error is that of in, out or ctx.
func Run(ctx context.Context, in io.Reader, out io.Writer, options Options) (Summary, error) {
	interpreter := script.New(ctx, options.Timeout)
	err := interpreter.Run(in, out)
	return Summary{Errors: interpreter.Errors, Unknowns: interpreter.Unknowns}, err
}
