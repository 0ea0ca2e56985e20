package cli

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/setverify/setverify/internal/replay"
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
	out := &reporter{console: c, style: c.style(c.stdout.to), verdicts: map[verify.FileStatus]int{}}
	out.style.Verbose, out.style.Strict = v.verbose, v.strict
	switch {
	case v.json:
		out.document = report.JSON
	case v.sarif:
		out.document = report.SARIF
	}

	var units []string
	for _, in := range inputs(operands) {
		file := c.verify(in, v.options)
		if file.Status != verify.FileError && len(v.options.Only) > 0 {
			names := unitNames(file.Tree)
			if units = append(units, names...); !selects(v.options.Only, names) {
				continue
			}
		}
		if out.add(file); c.stdout.err != nil {
			return inputError
		}
	}
	result := out.finish()
	if result != inputError { // the name may be in a file with errors
		result = worse(result, c.requireUnits(v.options.Only, units))
	}
	return result
}

// reporter prints text file by file, or one document at the end.
type reporter struct {
	console  *console
	style    report.Options
	document func([]*verify.File, report.Options) []byte // nil for text

	files       []*verify.File // kept only for a document
	verdicts    map[verify.FileStatus]int
	count       int
	hadProblems bool // the file before this one
}

func (r *reporter) add(file *verify.File) {
	r.verdicts[r.style.Status(file)]++
	r.count++
	switch {
	case r.document != nil:
		r.files = append(r.files, file)
	case file.Tree == nil:
		r.console.reject(file.Path, file.Text, file.Diagnostics)
	default:
		hasProblems := len(file.Diagnostics) > 0 || file.Status != verify.FileVerified
		if r.count > 1 && (hasProblems || r.hadProblems) {
			r.console.print("\n")
		}
		r.console.print(report.Text(file, r.style))
		r.hadProblems = hasProblems
	}
}

func (r *reporter) finish() status {
	if r.document != nil {
		r.console.stdout.Write(r.document(r.files, r.style))
	} else if r.count > 1 {
		r.console.print("\n" + report.Total(r.verdicts, r.style))
	}
	switch {
	case r.verdicts[verify.FileError] > 0:
		return inputError
	case r.verdicts[verify.FileFailed] > 0:
		return failure
	case r.verdicts[verify.FileUnknown] > 0:
		return undecided
	}
	return success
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
	// The commands in a diagnosis name the file as an operand does.
	file := verify.Text(context.Background(), in.operand(), text.Text, options)
	ctx, cancel := within(timeLeft(file, options.Timeout))
	defer cancel()
	replay.Diagnose(ctx, file)
	file.Path = in.path
	return file
}

// timeLeft returns how long diagnoses may take: not so long that they prolong a time-out.
func timeLeft(file *verify.File, limit time.Duration) time.Duration {
	if limit == 0 {
		return 0
	}
	left := limit
	for i := range file.Obligations {
		left = min(left, limit-file.Obligations[i].Time)
	}
	return max(left, 100*time.Millisecond)
}
