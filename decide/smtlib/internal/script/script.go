// Package script executes SMT-LIB commands.
//
// A term is sort-checked and turned into an expression in one pass (terms.go,
// operators.go). The solver has one universe and no sorts, and all sorts share
// it: terms of different sorts never meet, so each sort may read a model as its
// own copy. An integer becomes a member of a set through an injection, which is
// a function with an inverse. Only a quantifier can tell how many members a sort
// has, so only one that no set confines brings in the sort's domain
// (quantifiers.go). Each check adds the few facts that the symbols in its formula
// call for (check.go), and values are read back from the model (model.go).
package script

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/setverify/setverify/decide/smtlib/internal/sexpr"
)

// Interpreter holds the state of one script.
type Interpreter struct {
	Errors, Unknowns int

	ctx     context.Context
	timeout time.Duration
	exited  bool

	settings
	*stack
	builder

	// Of the last check, while it still describes the assertions.
	model         *solution
	reasonUnknown string
}

// New returns an interpreter whose checks each end after timeout, if that is positive.
func New(ctx context.Context, timeout time.Duration) *Interpreter {
	return &Interpreter{ctx: ctx, timeout: timeout, stack: newStack()}
}

// Run answers the commands of in on out.
func (in *Interpreter) Run(from io.Reader, out io.Writer) error {
	for reader := sexpr.NewReader(from); !in.exited; {
		command, err := reader.Read()
		var response string
		var fault *sexpr.Error
		switch {
		case err == io.EOF:
			return nil
		case err == nil:
			response, fault = in.attempt(command)
		case !errors.As(err, &fault):
			return err
		}
		if err := in.ctx.Err(); err != nil {
			return err
		}
		if fault != nil {
			in.Errors++
			in.noteRejected(command, fault)
			response = "(error " + sexpr.Quote(fault.Error()) + ")"
		}
		if response != "" {
			if _, err := io.WriteString(out, response+"\n"); err != nil {
				return err
			}
		}
	}
	return nil
}

// fail abandons the current command.
func fail(at *sexpr.Node, format string, args ...any) {
	panic(&sexpr.Error{Position: at.Position, Message: fmt.Sprintf(format, args...)})
}

// brief returns n for a message.
func brief(n *sexpr.Node) string {
	const most = 60
	text := n.String()
	if len(text) > most {
		text = strings.ToValidUTF8(text[:most], "") + "…"
	}
	return strings.Join(strings.Fields(text), " ")
}

// attempt executes a command, which has no effect if it fails.
func (in *Interpreter) attempt(command *sexpr.Node) (response string, fault *sexpr.Error) {
	declared := len(in.declared)
	defer func() {
		switch r := recover().(type) {
		case nil:
			return
		case *sexpr.Error:
			fault = r
		default:
			fault = &sexpr.Error{Position: command.Position, Message: fmt.Sprint("internal error: ", r)}
		}
		in.forgetFrom(declared)
	}()
	in.builder = builder{}
	wasPrinting := in.printSuccess
	response = in.execute(command)
	if response == "" && (in.printSuccess || wasPrinting && command.Head() == "reset") {
		response = "success"
	}
	return response, nil
}

// noteRejected keeps later checks from answering as if a rejected command had not been meant.
func (in *Interpreter) noteRejected(command *sexpr.Node, fault *sexpr.Error) {
	name, level := command.Head(), in.level
	switch {
	case isQuery(name) || strings.HasPrefix(name, "set-"):
		return
	case name != "assert" && !strings.HasPrefix(name, "declare-") && !strings.HasPrefix(name, "define-"):
		level = 0 // it may have been meant to change the levels
	}
	if in.rejected == nil || level < in.rejectedLevel {
		in.rejected, in.rejectedLevel = fault, level
	}
	in.model = nil
}

func isQuery(name string) bool {
	return name == "echo" || name == "check-sat" || name == "check-sat-assuming" || strings.HasPrefix(name, "get-")
}

// execute returns the response to a command, or "" for plain success.
func (in *Interpreter) execute(command *sexpr.Node) string {
	name := command.Head()
	if name == "" {
		fail(command, "expected a command such as (assert …), not %s", brief(command))
	}
	switch name {
	case "set-logic":
		arguments(command, "LOGIC", sexpr.Symbol)
	case "set-info":
		attribute(command)
	case "set-option":
		return in.setOption(command)
	case "get-option":
		return in.getOption(arguments(command, ":OPTION", sexpr.Keyword)[0])
	case "get-info":
		return in.getInfo(arguments(command, ":FLAG", sexpr.Keyword)[0])
	case "echo":
		return arguments(command, `"TEXT"`, sexpr.String)[0].String()
	case "check-sat":
		arguments(command, "")
		return in.check(nil)
	case "check-sat-assuming":
		return in.check(arguments(command, "(FORMULA…)", sexpr.List)[0].Items)
	case "get-model":
		arguments(command, "")
		return in.getModel(command)
	case "get-value":
		return in.getValue(arguments(command, "(TERM…)", sexpr.List)[0])
	case "get-assertions":
		arguments(command, "")
		return in.getAssertions()
	case "exit":
		arguments(command, "")
		in.exited = true
	default:
		in.change(command)
		in.model, in.reasonUnknown = nil, ""
	}
	return ""
}

// change executes a command that changes the assertion stack.
func (in *Interpreter) change(command *sexpr.Node) {
	switch command.Head() {
	case "assert":
		source := arguments(command, "FORMULA", anything)[0]
		in.assertions = append(in.assertions, assertion{in.formula(source), source, in.level})
	case "declare-sort":
		in.declareSort(command)
	case "define-sort":
		in.defineSort(arguments(command, "NAME (PARAMETER…) SORT", sexpr.Symbol, sexpr.List, anything))
	case "declare-const":
		args := arguments(command, "NAME SORT", sexpr.Symbol, anything)
		in.declareFunction(args[0], nil, args[1])
	case "declare-fun":
		args := arguments(command, "NAME (SORT…) SORT", sexpr.Symbol, sexpr.List, anything)
		in.declareFunction(args[0], args[1].Items, args[2])
	case "define-const":
		args := arguments(command, "NAME SORT TERM", sexpr.Symbol, anything, anything)
		in.defineFunction(args[0], nil, args[1], args[2])
	case "define-fun":
		args := arguments(command, "NAME ((NAME SORT)…) SORT TERM", sexpr.Symbol, sexpr.List, anything, anything)
		in.defineFunction(args[0], args[1].Items, args[2], args[3])
	case "push":
		in.level += levels(command)
	case "pop":
		count := levels(command)
		if count > in.level {
			fail(command, "cannot pop %d of %d levels", count, in.level)
		}
		in.popTo(in.level - count)
	case "reset-assertions":
		arguments(command, "")
		in.popTo(-1)
		in.level = 0
	case "reset":
		arguments(command, "")
		in.stack, in.settings = newStack(), settings{}
	default:
		fail(command, "the command %s is not supported", brief(command.Items[0]))
	}
}

const anything = sexpr.Kind(255)

// arguments returns what follows the head of a list, which must be of the given kinds.
func arguments(list *sexpr.Node, usage string, kinds ...sexpr.Kind) []*sexpr.Node {
	args := list.Items[1:]
	ok := len(args) == len(kinds)
	for i := 0; ok && i < len(args); i++ {
		ok = kinds[i] == anything || kinds[i] == args[i].Kind
	}
	if !ok {
		fail(list, "expected (%s)", strings.TrimSpace(list.Head()+" "+usage))
	}
	return args
}
