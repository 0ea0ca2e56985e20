package interp

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/setverify/setverify/lang"
)

// DefaultSteps is the step limit of a Request that gives none.
const DefaultSteps = 1_000_000

// Syntax explains the arguments of a run, for a help page.
const Syntax = `Each name=value gives a parameter, a global or a constant its value on entry:

  size=2  done=true  e=a  e=null  content={a,b}  content={}  content={1..500}
  x.c={a}  x.next.size=3   a field, of an element input or of a member
  univ=5  univ={a,b,c}     the universe; univ=infinite where the program allows it
  rest=~{a}                all members but a

An input that is left out is 0, false, ∅ or null if the precondition allows it,
and otherwise a small value that does. The universe has the members that are
named, and spare ones as the run needs them.

Where the program leaves a value open (choose, :|, havoc, relation, new, a local
that was never assigned, a procedure with no body) the run takes the first that
fits. --seed draws those values, and the missing inputs, at random. --choices
fixes them by name, in order: --choices 'e=b e=a branch=2', where branch numbers
the blocks of a [].`

// Request is a run as a command line describes it.
type Request struct {
	Procedure string   // or a lemma
	Arguments []string // each name=value
	Choices   string   // name=value for what the program leaves open, in order
	Seed      uint64   // if not zero, what is still open is drawn at random
	Steps     int      // the limit on statements executed
	Trace     bool
	KeepGoing bool // carry on past every false check but a precondition, a choice and a dereference
}

// Command returns the line that makes the request in a POSIX shell.
func (r Request) Command(path string) string {
	if strings.HasPrefix(path, "-") && path != "-" {
		path = "./" + path
	}
	words := append([]string{"setverify", "run", path, r.Procedure}, r.Arguments...)
	if r.Choices != "" {
		words = append(words, "--choices", r.Choices)
	}
	if r.Seed != 0 {
		words = append(words, "--seed", strconv.FormatUint(r.Seed, 10))
	}
	if r.Steps != 0 {
		words = append(words, "--steps", strconv.Itoa(r.Steps))
	}
	if r.KeepGoing {
		words = append(words, "--keep-going")
	}
	if r.Trace {
		words = append(words, "--trace")
	}
	for i, word := range words {
		words[i] = quote(word)
	}
	return strings.Join(words, " ")
}

func quote(word string) string {
	const plain = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=./:"
	if word != "" && word[0] != '=' && strings.Trim(word, plain) == "" {
		return word
	}
	return "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
}

// Run executes a procedure. It returns an error if the request is malformed,
// if no input fits it, or if ctx ends.
func Run(ctx context.Context, program *lang.Program, request Request) (*Outcome, error) {
	return New(program).Run(ctx, request)
}

// Run is as the function [Run].
func (in *Interpreter) Run(ctx context.Context, request Request) (*Outcome, error) {
	s, err := in.settingsFor(request)
	if err != nil {
		return nil, err
	}
	run := func(spare int) *Outcome {
		if request.Seed != 0 {
			return in.execute(ctx, s, s.given.size(spare), newRandom(request.Seed))
		}
		return in.execute(ctx, s, s.given.size(spare), first{})
	}
	// Spare members would show in a complement, so a program that has one starts with none.
	spare, other := usualSpare, 0
	if in.mentionsUniverse() {
		spare, other = 0, usualSpare
	}
	outcome := run(spare)
	if outcome.Status == Rejected && !s.given.fixed {
		if second := run(other); second.Status != Rejected {
			outcome, spare = second, other
		}
	}
	for roomier := outcome; roomier.Status == Blocked && roomier.cramped && !s.given.fixed && spare < MaxMembers; {
		spare = max(4*spare, usualSpare)
		if roomier = run(spare); roomier.machine.admitted && roomier.Status != Blocked && roomier.Status != Undecided {
			outcome = roomier
		}
	}
	switch {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case outcome.err != nil:
		return nil, outcome.err
	case outcome.Status == Rejected:
		return nil, rejection(outcome)
	case !outcome.machine.admitted:
		return nil, fmt.Errorf("cannot find inputs for %s: %s", s.unit.Name, outcome.Reason)
	}
	return outcome, nil
}

const usualSpare = 4

func rejection(o *Outcome) error {
	m := o.machine
	switch given := len(m.given.values); {
	case given == len(m.inputsRead()) && (given > 0 || m.given.fixed):
		return errors.New("the inputs break " + o.Reason)
	case given == 0 && !m.given.fixed:
		return fmt.Errorf("no inputs were found that satisfy the precondition of %s and the axioms", m.unit.Name)
	}
	return fmt.Errorf("no values were found for the other inputs; with %s, the inputs break %s", m.spellAll(m.inputsRead()), o.Reason)
}

func (in *Interpreter) settingsFor(request Request) (settings, error) {
	units := slices.DeleteFunc(Units(in.program), func(u Unit) bool { return u.simulation != nil })
	names := make([]string, len(units))
	for i, unit := range units {
		names[i] = unit.Name
	}
	found := slices.Index(names, norm.NFC.String(request.Procedure))
	if request.Procedure == "" {
		return settings{}, fmt.Errorf("name a procedure to run; %s", listing("procedures", names[:len(in.program.Procedures)]))
	}
	if found < 0 {
		return settings{}, fmt.Errorf("there is no procedure named %s; %s", request.Procedure, suggestion(request.Procedure, "procedures", names[:len(in.program.Procedures)]))
	}
	if request.Steps < 0 {
		return settings{}, errors.New("the step limit cannot be negative")
	}
	given, script, err := in.parse(units[found], request.Arguments, map[*lang.Stmt]string{nil: request.Choices})
	if err != nil {
		return settings{}, err
	}
	s := settings{
		unit: units[found], given: given, script: script, infinite: given.infinite, mayGrow: !given.fixed,
		integers: smallIntegers(big.NewInt(4), big.NewInt(5), big.NewInt(-2), big.NewInt(10)),
		steps:    request.Steps, keepGoing: request.KeepGoing, tracing: request.Trace,
	}
	if s.steps == 0 {
		s.steps = DefaultSteps
	}
	if request.Seed != 0 {
		s.strategy = Random
	}
	return s, nil
}
