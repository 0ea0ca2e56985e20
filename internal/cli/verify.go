package cli

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/setverify/setverify/internal/report"
	"github.com/setverify/setverify/internal/verify"
)

func verifyCommand() command {
	return command{
		name:     "verify",
		operands: "FILE|DIR|- …",
		summary:  "prove programs or show counterexamples (the default)",
		about: `Proves that programs about sets and integers keep their contracts and come to
an end, or shows a counterexample. A folder stands for every .sv file in and
below it, and - for standard input.`,
		examples: []string{
			"insert.sv",
			"--only insert --verbose container.sv",
			"--strict --json submissions/",
			"help run",
		},
		extension: "sv",
		define: func(f *flags) action {
			v := &verification{}
			f.toggle(&v.verbose, "v,verbose", "list every obligation, with its time")
			f.toggle(&v.strict, "strict", "fail on warnings, and on anything assumed or trusted")
			f.toggle(&v.json, "json", "print one JSON document")
			f.toggle(&v.sarif, "sarif", "print a SARIF 2.1.0 log, for code hosts")
			f.exclude("json", "sarif")
			f.proving(&v.options)
			f.only(&v.options.Only)
			return v.run
		},
	}
}

type verification struct {
	options                      verify.Options
	verbose, strict, json, sarif bool
}

func (v *verification) run(c *console, operands []string) status {
	if len(operands) == 0 {
		return c.usage("name a file or a folder to verify, or - for standard input")
	}
	if first := operands[0]; !strings.ContainsAny(first, `./\`) {
		if _, err := os.Stat(first); errors.Is(err, fs.ErrNotExist) && commandHint(first) != "" {
			return c.usage("there is no file or command %s%s", first, commandHint(first))
		}
	}
	style := c.style(c.stdout.to)
	style.Verbose, style.Strict = v.verbose, v.strict

	var (
		files    []*verify.File // kept only for a report that is one document
		units    []string
		verdicts = map[verify.FileStatus]int{}
		result   = success
		all      = inputs(operands)
	)
	for _, in := range all {
		file := c.verify(in, v.options)
		if file.Status != verify.FileError && len(v.options.Only) > 0 {
			units = append(units, unitNames(file.Tree)...)
			if !selects(v.options.Only, unitNames(file.Tree)) {
				continue
			}
		}
		verdicts[style.Status(file)]++
		result = worse(result, exitFor(style.Status(file)))
		switch {
		case v.json || v.sarif:
			files = append(files, file)
		case file.Tree == nil:
			c.reject(file.Path, file.Text, file.Diagnostics)
		default:
			c.print(report.Text(file, style))
		}
		if c.stdout.err != nil {
			return inputError
		}
	}
	if verdicts[verify.FileError] == 0 {
		result = worse(result, c.requireUnits(v.options.Only, units))
	}
	switch {
	case v.json:
		c.stdout.Write(report.JSON(files, style))
	case v.sarif:
		c.stdout.Write(report.SARIF(files, style))
	case len(all) > 1 && len(verdicts) > 0:
		c.print("\n" + report.Total(verdicts, style))
	}
	return result
}

func selects(wanted, names []string) bool {
	return slices.ContainsFunc(wanted, func(name string) bool { return slices.Contains(names, name) })
}

func (c *console) verify(in input, options verify.Options) *verify.File {
	text, err := c.read(in)
	if err != nil {
		return report.Unreadable(in.path, err)
	}
	progress := c.startProgress("verifying " + in.path)
	defer progress.stop()
	options.Progress = progress.update
	return verify.Text(context.Background(), in.path, text.Text, options)
}

func exitFor(verdict verify.FileStatus) status {
	switch verdict {
	case verify.FileVerified:
		return success
	case verify.FileFailed:
		return failure
	case verify.FileUnknown:
		return undecided
	}
	return inputError
}
