package cli

import (
	"context"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/aymanbagabas/go-udiff"

	"github.com/setverify/setverify/internal/infer"
	"github.com/setverify/setverify/internal/report"
	"github.com/setverify/setverify/internal/verify"
)

func inferCommand() command {
	return command{
		name:     "infer",
		operands: "FILE|DIR|- …",
		summary:  "propose loop invariants and ranking functions",
		about: `Looks for the loop invariants and ranking functions that programs lack, and
prints them as a unified diff. Each is proved, and no invariant could be left
out. It never changes code, a contract or a stated invariant; it replaces a
ranking function that does not work.

What it could not repair goes to standard error. The exit status is that of
verifying the programs with the proposals in them.`,
		examples:  []string{"infer count.sv", "infer --write --only moveAll loops.sv"},
		extension: "sv",
		define: func(f *flags) action {
			m := &inference{}
			f.toggle(&m.write, "w,write", "put the proposals into the files")
			f.proving(&m.options)
			f.only(&m.options.Only)
			return m.run
		},
	}
}

type inference struct {
	write   bool
	options verify.Options
}

func (m *inference) run(c *console, operands []string) status {
	if len(operands) == 0 {
		return c.usage("name a file or a folder, or - for standard input")
	}
	if m.write && slices.Contains(operands, "-") {
		return c.usage("--write cannot rewrite standard input")
	}
	result := success
	var units []string
	for _, in := range inputs(operands) {
		p := c.load(in)
		if p == nil {
			result = inputError
			continue
		}
		if units = append(units, unitNames(p.tree)...); m.options.Only == nil || selects(m.options.Only, unitNames(p.tree)) {
			result = worse(result, m.repair(c, p))
		}
	}
	if result == inputError {
		return result
	}
	return worse(result, c.requireUnits(m.options.Only, units))
}

func (m *inference) repair(c *console, p *program) status {
	options := m.options
	options.VerdictsOnly, options.Cache = true, new(verify.Cache)
	progress := c.startProgress("inferring for " + p.path)
	before := verify.Program(context.Background(), p.tree, options)
	before.Path, before.Text = p.path, p.Text
	found := infer.File(context.Background(), before, options)
	progress.stop()

	if m.write && found.Proposals != nil {
		if result := c.rewrite(p.path, p.File, found.Text); result != success {
			return result
		}
	}
	c.printDiff(p.path, p.Text, found.Text)
	io.WriteString(c.stderr, m.summary(found, c.style(c.stderr)))
	return exitFor(found.After.Status)
}

func (c *console) printDiff(path, before, after string) {
	path = report.Clean(filepath.ToSlash(path))
	style := c.style(c.stdout.to)
	for i, line := range slices.Collect(strings.Lines(udiff.Unified(path, path, before, after))) {
		role, marked := map[byte]report.Role{'+': report.Good, '-': report.Bad, '@': report.Faint}[line[0]]
		if i < 2 {
			role = report.Strong
		}
		if marked && style.Paint != nil {
			c.print(paint(style, role, report.Clean(strings.TrimSuffix(line, "\n"))) + "\n")
		} else {
			c.printSource(line)
		}
	}
}

// summary names what is still unproved, with its place in the file as that now is.
func (m *inference) summary(found *infer.Result, style report.Options) string {
	var out strings.Builder
	path, left := report.Clean(found.After.Path), 0
	for _, o := range found.After.Obligations {
		if o.Status == verify.Proved {
			continue
		}
		left++
		line := o.Pos.Line
		if !m.write {
			line = found.LineBefore(o.Pos)
		}
		fmt.Fprintf(&out, "%s %s %s\n", paint(style, report.Strong, fmt.Sprintf("%s:%d:", path, line)), paint(style, report.Doubt, "not repaired:"), report.Clean(o.Message))
	}
	clauses := 0
	for _, p := range found.Proposals {
		clauses += len(p.Clauses)
	}
	done := "proposed " + report.Count(clauses, "clause")
	if clauses == 0 {
		done = "nothing to propose"
	} else if m.write {
		done = "wrote " + report.Count(clauses, "clause")
	}
	outcome := paint(style, report.Good, "everything is proved")
	if left > 0 {
		outcome = paint(style, report.Doubt, report.Count(left, "obligation")+" left unproved")
	}
	fmt.Fprintf(&out, "%s %s; %s\n", paint(style, report.Strong, path+":"), done, outcome)
	return out.String()
}

// exitFor returns the status for a file with no error.
func exitFor(verdict verify.FileStatus) status {
	return map[verify.FileStatus]status{verify.FileFailed: failure, verify.FileUnknown: undecided}[verdict]
}
