package cli

import (
	"context"
	"os"

	"github.com/setverify/setverify/decide/smtlib"
)

func solveCommand() command {
	return command{
		name:     "solve",
		operands: "[FILE|- …]",
		summary:  "answer an SMT-LIB 2.6 script on sets and integers",
		about: `Runs SMT-LIB 2.6 scripts, and prints sat, unsat or unknown for each check-sat.
With no file it reads standard input, and answers each command as it arrives.

It exits with 2 if a command was an error, else with 3 if an answer was unknown.`,
		examples:  []string{"solve quorums.smt2", "solve --timeout 2s < quorums.smt2"},
		extension: "smt2",
		define: func(f *flags) action {
			var options smtlib.Options
			f.timeout(&options.Timeout, 0, "a check-sat")
			return func(c *console, operands []string) status {
				if len(operands) == 0 {
					operands = []string{"-"}
				}
				result := success
				for _, operand := range operands {
					result = worse(result, c.solve(inputAt(operand), options))
				}
				return result
			}
		},
	}
}

func (c *console) solve(in input, options smtlib.Options) status {
	script := c.stdin
	if !in.stdin {
		file, err := os.Open(in.path)
		if err != nil {
			return c.refuse(in.path, withoutPath(err))
		}
		defer file.Close()
		script = file
	}
	summary, err := smtlib.Run(context.Background(), script, c.stdout, options)
	switch {
	case c.stdout.err != nil, summary.Errors > 0:
		return inputError
	case err != nil:
		return c.refuse(in.path, withoutPath(err))
	case summary.Unknowns > 0:
		return undecided
	}
	return success
}
