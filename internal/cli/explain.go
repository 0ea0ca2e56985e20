package cli

import (
	"context"
	"slices"

	"golang.org/x/text/unicode/norm"

	"github.com/setverify/setverify/internal/explain"
	"github.com/setverify/setverify/internal/replay"
	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

func explainCommand() command {
	return command{
		name:     "explain",
		operands: "FILE|- [PROCEDURE …]",
		summary:  "print the proof outline, as text, HTML or LaTeX",
		about: `Prints the program with the weakest precondition between its statements, the
rule used at each step, and the verdict on each implication that remains. Read
it from the bottom up. A lemma or a simulation can be named like a procedure.

  { F }        F must hold here
  ⇓            the assertion above must imply the one below
  old(x)       the value of x on entry
  Q₁           an assertion that is written out where it has the label Q₁
  Q₁[x := e]   that assertion with e in place of x
  kept facts   what held before a loop, of variables that it leaves alone

The HTML page needs no other file, and draws each counterexample step by step.
The LaTeX document is for pdflatex. The exit status is that of verifying.`,
		examples: []string{
			"explain insert.sv",
			"explain --format html loops.sv moveAll > proof.html",
			"explain --format latex insert.sv > handout.tex",
		},
		extension: "sv",
		define: func(f *flags) action {
			e := &explanation{}
			f.choice(&e.format, "format FORMAT", "print in FORMAT", "text", "html", "latex")
			f.toggle(&e.verbose, "v,verbose", "also state the rules that are used, as HTML and LaTeX always do")
			f.proving(&e.options)
			return e.run
		},
	}
}

type explanation struct {
	format  string
	verbose bool
	options verify.Options
}

func (e *explanation) run(c *console, operands []string) status {
	if len(operands) == 0 {
		return c.usage("name a file to explain, or - for standard input")
	}
	for _, name := range operands[1:] {
		e.options.Only = append(e.options.Only, norm.NFC.String(name))
	}
	p := c.load(inputAt(operands[0]))
	if p == nil || c.requireUnits(e.options.Only, unitNames(p.tree)) != success {
		return inputError
	}
	trusted := func(p *lang.Procedure) bool { return p.Body == nil && slices.Contains(e.options.Only, p.Name) }
	if i := slices.IndexFunc(p.tree.Procedures, trusted); i >= 0 {
		return c.fail("%s has no body, so it has no proof: its contract is trusted", p.tree.Procedures[i].Name)
	}
	progress := c.startProgress("verifying " + p.path)
	e.options.Progress = progress.update
	file := verify.Program(context.Background(), p.tree, e.options)
	file.Path, file.Text = p.path, p.Text
	ctx, cancel := within(e.options.Timeout)
	defer cancel()
	replay.Diagnose(ctx, file)
	outline := explain.New(context.Background(), file)
	progress.stop()

	switch e.format {
	case "html":
		c.print(outline.HTML())
	case "latex":
		c.print(outline.LaTeX())
	default:
		style := c.style(c.stdout.to)
		style.Verbose = e.verbose
		c.print(outline.Text(style))
	}
	return map[verify.FileStatus]status{verify.FileFailed: failure, verify.FileUnknown: undecided}[file.Status]
}
