package lang

import (
	"cmp"
	"context"
	"fmt"
	"slices"
)

// reporter collects the errors of one run, and ends the run early when it is
// cancelled or passes a limit.
type reporter struct {
	ctx         context.Context
	diagnostics []Diagnostic
	steps       int

	// After a syntax error the tree holds a guess. Errors on the muted lines, and
	// about suspect names that the skipped text may have declared, would be noise.
	muted    [][2]int
	suspects map[string]bool
}

// stop is the panic that ends a run; see [run].
type stop struct{}

// run calls work and returns what it reported, in the order of the text.
func run(ctx context.Context, work func(*reporter)) (diagnostics []Diagnostic) {
	r := &reporter{ctx: ctx, suspects: map[string]bool{}}
	defer func() {
		if cause := recover(); cause != nil && cause != (stop{}) {
			panic(cause)
		}
		diagnostics = r.diagnostics
		slices.SortStableFunc(diagnostics, func(a, b Diagnostic) int {
			return cmp.Compare(a.Span.Start.Offset, b.Span.Start.Offset)
		})
	}()
	r.step()
	work(r)
	return nil
}

var startOfText = Span{Pos{0, 1, 1}, Pos{0, 1, 1}}

// step marks a small unit of work, and now and then looks at the context.
func (r *reporter) step() {
	if r.steps%1024 == 0 && r.ctx.Err() != nil {
		r.diagnostics = []Diagnostic{{Error, "cancelled", "checking was stopped: " + r.ctx.Err().Error(), startOfText}}
		panic(stop{})
	}
	r.steps++
}

func (r *reporter) add(span Span, code, message string) {
	if len(r.diagnostics) == maxErrors {
		r.refuse(span, "stopped after %d errors", maxErrors)
	}
	r.diagnostics = append(r.diagnostics, Diagnostic{Error, code, message, span})
}

// errorf reports an error, unless it may follow from a syntax error.
func (r *reporter) errorf(span Span, code, format string, args ...any) {
	for _, lines := range r.muted {
		if lines[0] <= span.Start.Line && span.Start.Line <= lines[1] {
			return
		}
	}
	r.add(span, code, fmt.Sprintf(format, args...))
}

// refuse reports that a limit was passed, and ends the run.
func (r *reporter) refuse(span Span, format string, args ...any) {
	r.diagnostics = append(r.diagnostics, Diagnostic{Error, "limit", fmt.Sprintf(format, args...), span})
	panic(stop{})
}

func (r *reporter) mute(from, to Span) {
	r.muted = append(r.muted, [2]int{from.Start.Line, to.End.Line})
}

func (r *reporter) failed() bool { return len(r.diagnostics) > 0 }

// count returns "1 argument" or "2 arguments".
func count(n int, noun string) string {
	switch n {
	case 0:
		return "no " + noun + "s"
	case 1:
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// shorten cuts text to a length that a message can quote.
func shorten(text string) string {
	const most = 40
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most-1]) + "…"
	}
	return text
}
