package cli

import (
	"strconv"
	"strings"
	"time"

	"github.com/setverify/setverify/internal/interp"
	"github.com/setverify/setverify/internal/report"
)

func runCommand() command {
	return command{
		name:     "run",
		operands: "FILE PROCEDURE [NAME=VALUE …]",
		summary:  "execute a procedure, checking its contracts as it goes",
		about: `Executes a procedure, and checks contracts, invariants and ranking functions on
the way. It exits with 0 if they all held, 1 if one was false, and 3 if the run
could not be finished.

` + interp.Syntax,
		examples: []string{
			"run insert.sv insert 'content={a,b}' size=2 e=c",
			"run --trace --seed 7 iterate.sv iterate 'iter={a,b,c}'",
		},
		extension: "sv",
		define: func(f *flags) action {
			e := &execution{}
			f.toggle(&e.Trace, "trace", "show each statement and what it changes")
			f.add("seed N", "make open choices at random, from the seed N", "a whole number, 0 or more", func(text string) bool {
				var err error
				e.Seed, err = strconv.ParseUint(text, 10, 64)
				return err == nil
			})
			f.text(&e.Choices, "choices LIST", "make open choices, in order, as in LIST")
			f.toggle(&e.KeepGoing, "keep-going", "carry on past a false assertion or clause")
			f.count(&e.Steps, "steps N", "stop after N statements").initial = strconv.Itoa(interp.DefaultSteps)
			f.timeout(&e.limit, time.Minute, "the run")
			return e.run
		},
	}
}

type execution struct {
	interp.Request
	limit time.Duration
}

func (e *execution) run(c *console, operands []string) status {
	if len(operands) == 0 {
		return c.usage("name a file and a procedure to run")
	}
	p := c.load(inputAt(operands[0]))
	if p == nil {
		return inputError
	}
	if e.Arguments = operands[1:]; len(e.Arguments) > 0 && !strings.Contains(e.Arguments[0], "=") {
		e.Procedure, e.Arguments = e.Arguments[0], e.Arguments[1:]
	}
	ctx, cancel := within(e.limit)
	defer cancel()
	progress := c.startProgress("running " + e.Procedure)
	outcome, err := interp.Run(ctx, p.tree, e.Request)
	progress.stop()
	if err != nil && ctx.Err() != nil {
		c.complain(report.Doubt, "note", "the run was not over after "+e.limit.String()+"; --timeout raises the limit")
		return undecided
	}
	if err != nil {
		return c.fail("%v", err)
	}
	c.print(outcome.Text(report.Clean(p.path)))
	switch outcome.Status {
	case interp.Finished:
		return success
	case interp.Failed:
		return failure
	}
	return undecided
}
