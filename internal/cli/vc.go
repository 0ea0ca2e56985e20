package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/decide/smtlib"
	"github.com/setverify/setverify/internal/report"
	"github.com/setverify/setverify/internal/verify"
)

// formulaWidth is where a formula is broken into lines, even on a wider terminal.
const formulaWidth = 100

func vcCommand() command {
	return command{
		name:     "vc",
		operands: "FILE|-",
		summary:  "print the verification conditions, or export them to SMT-LIB",
		about: `Prints each obligation as a formula that is valid exactly if the obligation
holds. It proves none of them.

  readable     in the syntax of the language
  presburger   on integers alone, as algorithm α gives it, with its regions
  smtlib       an SMT-LIB script with finite sets, for cvc5
  smtlib-lia   an SMT-LIB script on integers alone, for any solver

A solver answers unsat to a script whose obligation holds. An obligation that
has no form in the format is named on standard error, and the exit status is 3.`,
		examples: []string{
			"vc insert.sv",
			"vc --format presburger --only insert insert.sv",
			"vc --format smtlib-lia insert.sv | z3 -in",
			"vc --format smtlib --out conditions insert.sv",
		},
		extension: "sv",
		define: func(f *flags) action {
			e := &export{}
			f.choice(&e.format, "format FORMAT", "print in FORMAT", "readable", "presburger", "smtlib", "smtlib-lia")
			f.text(&e.folder, "o,out DIR", "write one file for each obligation into DIR")
			f.toggle(&e.layout.ASCII, "ascii", asciiUsage)
			f.timeout(&e.options.Timeout, defaultTimeout, "an obligation")
			f.only(&e.options.Only)
			return e.run
		},
	}
}

type export struct {
	format, folder string
	layout         decide.Layout
	options        verify.Options
}

func (e *export) isScript() bool { return strings.HasPrefix(e.format, "smtlib") }

func (e *export) run(c *console, operands []string) status {
	if len(operands) != 1 {
		return c.usage("name one file")
	}
	p := c.load(inputAt(operands[0]))
	if p == nil || c.requireUnits(e.options.Only, unitNames(p.tree)) != success {
		return inputError
	}
	style := report.Options{}
	if e.folder == "" {
		style = c.style(c.stdout.to)
	} else if err := os.MkdirAll(e.folder, 0o777); err != nil {
		return c.refuse(e.folder, withoutPath(err))
	}
	e.layout.Width = min(cmp.Or(style.Width, formulaWidth), formulaWidth)

	conditions := verify.Conditions(context.Background(), p.tree, e.options)
	if len(conditions) == 0 {
		c.complain(report.Doubt, "note", p.path+" has no obligations")
	}
	result, separator := success, ""
	for i, condition := range conditions {
		place := fmt.Sprintf("%s:%d:%d", p.path, condition.Pos.Line, condition.Pos.Column)
		body, err := e.render(condition)
		if err != nil {
			c.complain(report.Doubt, "left out", fmt.Sprintf("%s: %s: %v", place, condition.Kind, err))
			result = undecided
			continue
		}
		comment, extension, between := "//", ".txt", "\n"
		if e.isScript() {
			comment, extension, between = ";", ".smt2", "(reset)\n\n"
		}
		title := report.Clean(fmt.Sprintf("%s %s: %s: %s", comment, place, condition.Kind, condition.Message))
		text := paint(style, report.Strong, title) + "\n" + strings.TrimRight(body, "\n") + "\n"
		if e.folder == "" {
			c.print(separator + text)
			separator = between
			continue
		}
		number := fmt.Sprintf("%0*d", len(fmt.Sprint(len(conditions))), i+1)
		path := filepath.Join(e.folder, fmt.Sprintf("%s-%.40s-%s%s", number, condition.Unit, condition.Kind, extension))
		if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
			return c.refuse(path, withoutPath(err))
		}
		c.print(report.Clean(path) + "\n")
	}
	return result
}

func (e *export) render(condition verify.Condition) (string, error) {
	if condition.Formula == nil {
		return "", errors.New(condition.Reason)
	}
	ctx, cancel := within(e.options.Timeout)
	defer cancel()
	switch e.format {
	case "smtlib":
		return smtlib.ExportSets(ctx, condition.Formula, condition.Universe)
	case "smtlib-lia":
		return smtlib.ExportLIA(ctx, condition.Formula, condition.Universe)
	case "presburger":
		sentence, regions, err := decide.Presburger(ctx, condition.Formula, condition.Universe)
		if err != nil {
			return "", err
		}
		return sentence.Text(e.layout) + "\n" + e.regionTable(regions), nil
	}
	return condition.Formula.Text(e.layout), nil
}

func (e *export) regionTable(regions []decide.Region) string {
	if len(regions) == 0 {
		return ""
	}
	oneLine, column := decide.Layout{ASCII: e.layout.ASCII}, 0
	for _, region := range regions {
		column = max(column, len(region.Size.Text(oneLine)))
	}
	var table strings.Builder
	table.WriteString("// where\n")
	for _, region := range regions {
		fmt.Fprintf(&table, "//   %-*s = |%s|\n", column, region.Size.Text(oneLine), region.Set.Text(oneLine))
	}
	return table.String()
}
