// Package cli is the command line.
//
// Each subcommand is one file that describes a command: its flags, its help and
// what it does. Help pages and shell completions are generated from those
// descriptions. Results go to standard output, and whatever keeps a command from
// producing one to standard error.
//
// Ctrl-C and a closed pipe end the process as they do any other, so they act at
// once in every phase. Only the rewriting of a file holds an interrupt back.
package cli

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"slices"
	"strings"

	"github.com/setverify/setverify/internal/report"
	"github.com/setverify/setverify/internal/spell"
	"github.com/setverify/setverify/internal/version"
)

// status is an exit status.
type status int

const (
	success    status = 0
	failure    status = 1
	inputError status = 2
	undecided  status = 3
)

// worse returns the status that a run with both outcomes exits with.
func worse(a, b status) status {
	order := []status{success, undecided, failure, inputError}
	return order[max(slices.Index(order, a), slices.Index(order, b))]
}

// command describes a subcommand.
type command struct {
	name     string
	operands string // as the usage line shows them
	summary  string
	about    string // paragraphs; an indented one is shown as it is
	examples []string
	// extension is that of the files it takes, and words the operands that are
	// not files. A shell completes both.
	extension string
	words     []string
	// define declares the flags, and returns what to do once they are parsed.
	define func(*flags) action
}

type action func(c *console, operands []string) status

// commands lists the subcommands. The first runs when none is named.
func commands() []command {
	return []command{
		verifyCommand(), explainCommand(), runCommand(), inferCommand(), fmtCommand(), vcCommand(), qeCommand(), solveCommand(),
		lspCommand(), completionCommand(), helpCommand(),
	}
}

func findCommand(name string) (command, bool) {
	for _, cmd := range commands() {
		if cmd.name == name {
			return cmd, true
		}
	}
	return command{}, false
}

func commandNames() []string {
	var names []string
	for _, cmd := range commands() {
		names = append(names, cmd.name)
	}
	return names
}

// Run does what the arguments say, and returns the exit status.
func Run(args []string, stdin io.Reader, stdout, stderr io.Writer) (exit int) {
	c := &console{stdin: stdin, stdout: &output{to: stdout}, stderr: stderr}
	defer func() {
		if r := recover(); r != nil {
			exit = int(c.fail("internal error: %v", r))
		}
	}()
	result := c.dispatch(args)
	if err := c.stdout.err; err != nil {
		result = c.fail("cannot write the output: %v", withoutPath(err))
	}
	return int(result)
}

func (c *console) dispatch(args []string) status {
	c.command, args = chooseCommand(args)
	f, act := newFlags(c.command)
	operands, err := f.parse(args)
	c.color = f.color
	switch {
	case err != nil:
		return c.usage("%v", err)
	case f.help:
		c.print(helpPage(c.command, c.style(c.stdout.to)))
	case f.version:
		c.print("setverify " + version.Full() + "\n")
	default:
		return act(c, operands)
	}
	return success
}

// chooseCommand finds the subcommand, which is the first operand, and returns the other arguments.
func chooseCommand(args []string) (command, []string) {
	all := commands()
	for i, arg := range args {
		for _, cmd := range all {
			if cmd.name == arg && (i == 0 || onlyFlags(cmd, args[:i])) {
				return cmd, slices.Concat(args[:i], args[i+1:])
			}
		}
	}
	return all[0], args
}

// onlyFlags reports whether args are whole flags of cmd, with no operand and no "--".
func onlyFlags(cmd command, args []string) bool {
	f, _ := newFlags(cmd)
	operands, err := f.parse(args)
	return err == nil && len(operands) == 0 && !slices.Contains(args, "--")
}

// didYouMean returns "; did you mean X?" for the closest of words, or nothing.
func didYouMean(typed string, words []string, prefix string) string {
	near := spell.Similar(typed, words)
	for _, word := range words {
		if len(typed) >= 3 && strings.HasPrefix(word, typed) {
			near = append(near, word)
		}
	}
	if len(near) == 0 {
		return ""
	}
	return "; did you mean " + prefix + near[0] + "?"
}

// commandHint is didYouMean for a subcommand, and knows other tools' names for them.
func commandHint(typed string) string {
	switch typed {
	case "version":
		return "; did you mean setverify --version?"
	case "check", "prove":
		return "; did you mean setverify verify?"
	case "format":
		return "; did you mean setverify fmt?"
	}
	return didYouMean(typed, commandNames(), "setverify ")
}

// fail reports what keeps the command from going on.
func (c *console) fail(format string, args ...any) status {
	c.complain(report.Bad, "error", fmt.Sprintf(format, args...))
	return inputError
}

// usage reports arguments that make no sense.
func (c *console) usage(format string, args ...any) status {
	message := fmt.Sprintf(format, args...)
	if !strings.HasSuffix(message, "?") {
		message += " (see " + c.command.invocation() + " --help)"
	}
	return c.fail("%s", message)
}

func (cmd command) invocation() string {
	if cmd.name == "verify" {
		return "setverify"
	}
	return "setverify " + cmd.name
}

func withoutPath(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	return err
}
