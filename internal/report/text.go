package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

// Text returns the whole report on a file: its problems in the order of the
// text, its ranking functions and assumptions, and one line that sums it up.
func Text(f *verify.File, options Options) string {
	p := &page{Options: options, file: f}
	if f.Tree == nil {
		return Diagnostics(f.Path, f.Text, f.Diagnostics, options)
	}
	p.problems()
	p.proofs()
	p.assumptions()
	p.summary()
	return p.out.String()
}

// Diagnostics returns messages about a text, each with its line.
func Diagnostics(path, text string, diagnostics []lang.Diagnostic, options Options) string {
	p := &page{Options: options, file: &verify.File{Path: path, Text: text}}
	for _, d := range diagnostics {
		p.diagnostic(d)
	}
	return p.out.String()
}

// Failure returns, as plain text, all that is known of an obligation that was
// not proved. It is for a front end that shows the place itself.
func Failure(f *verify.File, o *verify.Obligation) string {
	p := &page{file: f}
	p.line(Clean(o.Message))
	p.prose("  ", Bad, caption(o))
	p.evidence(o)
	return strings.TrimSuffix(p.out.String(), "\n")
}

// Total returns one line that sums up several files, from how many had each verdict.
func Total(files map[verify.FileStatus]int, options Options) string {
	p := &page{Options: options}
	all := files[verify.FileError] + files[verify.FileFailed] + files[verify.FileUnknown] + files[verify.FileVerified]
	p.line(p.paint(Strong, Count(all, "file")+":"), " ", p.tally([]amount{
		{files[verify.FileError], Bad, "with errors"},
		{files[verify.FileFailed], Bad, "failed"},
		{files[verify.FileUnknown], Doubt, "unknown"},
		{files[verify.FileVerified], Good, "verified"},
	}))
	return p.out.String()
}

func (p *page) problems() {
	type problem struct {
		line int
		show func()
	}
	var problems []problem
	for _, d := range p.file.Diagnostics {
		problems = append(problems, problem{d.Span.Start.Line, func() { p.diagnostic(d) }})
	}
	for i := range p.file.Obligations {
		if o := &p.file.Obligations[i]; o.Status != verify.Proved {
			problems = append(problems, problem{o.Pos.Line, func() { p.obligation(o) }})
		}
	}
	slices.SortStableFunc(problems, func(a, b problem) int { return cmp.Compare(a.line, b.line) })
	for _, problem := range problems {
		problem.show()
		p.line()
	}
}

func (p *page) diagnostic(d lang.Diagnostic) {
	role, message := Bad, d.Message
	if d.Severity == lang.Warning {
		role, message = Doubt, message+" ["+d.Code+"]"
	}
	p.headline(d.Span.Start, role, string(d.Severity), message)
	p.excerpt(d.Span.Start, d.Span, role, "")
}

func (p *page) obligation(o *verify.Obligation) {
	role, label := Bad, "error"
	if o.Status == verify.Unknown {
		role, label = Doubt, "unknown"
	}
	p.headline(o.Pos, role, label, o.Message)
	p.excerpt(o.Pos, o.Span, role, caption(o))
	if o.Kind == "precondition" && o.Related.Start.Line > 0 {
		p.excerpt(o.Related.Start, o.Related, Faint, "required here")
	}
	p.evidence(o)
}

// caption says in one line what is false, or why nothing is known.
func caption(o *verify.Obligation) string {
	if c := o.Counterexample; c != nil && c.Conjunct != nil {
		return c.Conjunct.Explanation
	}
	return o.Reason
}

// proofs names the ranking functions that were proved or, if Verbose, lists every obligation.
func (p *page) proofs() {
	for i := range p.file.Obligations {
		o := &p.file.Obligations[i]
		message, ranked := o.Message, o.Status == verify.Proved && o.Ranking != nil
		if ranked {
			message = progress(o)
		}
		switch {
		case p.Verbose:
			p.headline(o.Pos, roleOf(o.Status), string(o.Status), fmt.Sprintf("%s [%s, %s]", message, o.Kind, duration(o.Time)))
		case ranked:
			p.headline(o.Pos, Good, "proved", message)
		}
	}
}

// progress names a ranking function in the form that a program would state it.
func progress(o *verify.Obligation) string {
	message := "the recursive call is nearer to the end: decreases " + o.Ranking.Text
	if o.Stmt != nil && o.Stmt.Loop != nil {
		message = "the loop ends: decreases " + o.Ranking.Text
	}
	if o.Ranking.Found {
		message += " (found by search)"
	}
	return message
}

func roleOf(status verify.Status) Role {
	switch status {
	case verify.Proved:
		return Good
	case verify.Failed:
		return Bad
	}
	return Doubt
}

func (p *page) assumptions() {
	for _, a := range p.file.Assumptions {
		if p.Strict {
			p.headline(a.Span.Start, Bad, "error", "--strict allows no assumption: "+a.Message)
		} else {
			p.headline(a.Span.Start, Doubt, "assumed", a.Message)
		}
	}
}

func (p *page) summary() {
	f := p.file
	verdict := p.tally([]amount{
		{f.Count(verify.Failed), Bad, "failed"},
		{f.Count(verify.Unknown), Doubt, "unknown"},
		{f.Count(verify.Proved), Good, "proved"},
	})
	var caveats []string
	if n := len(f.Assumptions); n > 0 {
		caveats = append(caveats, Count(n, "assumption"))
	}
	if n := len(f.Diagnostics); n > 0 {
		caveats = append(caveats, Count(n, "warning"))
	}
	switch {
	case f.Status == verify.FileError:
		verdict, caveats = p.paint(Bad, Count(len(f.Diagnostics), "error")), nil
	case verdict == "":
		verdict = p.paint(Doubt, "nothing to verify")
	case p.Status(f) == verify.FileVerified:
		verdict = p.paint(Good, "verified") + ", " + verdict
	}
	if len(caveats) > 0 {
		verdict += ", with " + p.paint(Doubt, strings.Join(caveats, " and "))
	}
	if p.Status(f) != f.Status {
		verdict = p.paint(Bad, "refused by --strict") + ", " + verdict
	}
	if p.Verbose {
		verdict += p.paint(Faint, " ["+duration(f.Time)+"]")
	}
	p.line(p.place(lang.Pos{}), " ", verdict)
}

type amount struct {
	n    int
	role Role
	what string
}

// tally lists the amounts that are not zero.
func (p *page) tally(amounts []amount) string {
	var parts []string
	for _, a := range amounts {
		if a.n > 0 {
			parts = append(parts, p.paint(a.role, fmt.Sprintf("%d %s", a.n, a.what)))
		}
	}
	return strings.Join(parts, ", ")
}

func duration(d time.Duration) string {
	if d >= time.Second {
		return fmt.Sprintf("%.2f s", d.Seconds())
	}
	return fmt.Sprintf("%.2f ms", milliseconds(d))
}

func milliseconds(d time.Duration) float64 { return float64(d.Microseconds()) / 1000 }
