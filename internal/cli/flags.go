package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/pflag"

	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

const (
	defaultTimeout = 10 * time.Second
	formulaWidth   = 100
	asciiUsage     = "spell operators as &&, union and subset"
)

// flags is the flag set of one command, with the flags that all of them have.
type flags struct {
	*pflag.FlagSet
	color         string
	help, version bool
	exclusive     [][2]string
}

func newFlags(cmd command) (*flags, action) {
	f := &flags{FlagSet: pflag.NewFlagSet(cmd.name, pflag.ContinueOnError)}
	f.SortFlags = false
	f.SetOutput(io.Discard)
	act := cmd.define(f)
	f.choice(&f.color, "color", "use colour `WHEN`", "auto", "always", "never")
	f.BoolVarP(&f.help, "help", "h", false, "show this help")
	if cmd.name == "verify" {
		f.BoolVarP(&f.version, "version", "V", false, "show the version")
	}
	return f, act
}

// parse reads flags and operands in any order.
func (f *flags) parse(args []string) error {
	args = slices.Clone(args)
	for i, arg := range args {
		if arg == "--" {
			break
		}
		// Go's own tools take -json for --json, and so do we.
		if name, _, _ := strings.Cut(arg, "="); strings.HasPrefix(name, "-") && f.Lookup(name[1:]) != nil {
			args[i] = "-" + arg
		}
	}
	if err := f.Parse(args); err != nil {
		return f.reword(err)
	}
	for _, pair := range f.exclusive {
		if f.Changed(pair[0]) && f.Changed(pair[1]) {
			return fmt.Errorf("--%s and --%s cannot be used together", pair[0], pair[1])
		}
	}
	return nil
}

func (f *flags) reword(err error) error {
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		name := unknown.GetSpecifiedName()
		if unknown.GetSpecifiedShortnames() != "" {
			return fmt.Errorf("there is no flag -%s", name)
		}
		var names []string
		f.VisitAll(func(flag *pflag.Flag) { names = append(names, flag.Name) })
		return fmt.Errorf("there is no flag --%s%s", name, didYouMean(name, names, "--"))
	}
	if missing, ok := errors.AsType[*pflag.ValueRequiredError](err); ok {
		return fmt.Errorf("--%s needs a value", missing.GetFlag().Name)
	}
	if bad, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		wanted := bad.Unwrap().Error()
		if _, ok := errors.AsType[*strconv.NumError](err); ok {
			wanted = "a whole number, 0 or more"
			if bad.GetFlag().Value.Type() == "bool" {
				wanted = "no value"
			}
		}
		return fmt.Errorf("--%s takes %s, not %q", bad.GetFlag().Name, wanted, bad.GetValue())
	}
	return err
}

// exclude forbids two flags together.
func (f *flags) exclude(a, b string) { f.exclusive = append(f.exclusive, [2]string{a, b}) }

// The values below fail with an error that completes "--flag takes …".

// choiceValue is one word from a list.
type choiceValue struct {
	word  *string
	words []string
}

// choice declares a flag that takes one of some words. The first is its default.
func (f *flags) choice(word *string, name, usage string, words ...string) {
	*word = words[0]
	f.Var(choiceValue{word, words}, name, usage+": "+either(words))
}

func (v choiceValue) String() string { return *v.word }
func (v choiceValue) Type() string   { return "word" }

func (v choiceValue) Set(text string) error {
	if !slices.Contains(v.words, text) {
		return errors.New(either(v.words))
	}
	*v.word = text
	return nil
}

// either returns "a, b or c".
func either(words []string) string {
	last := len(words) - 1
	return strings.Join(words[:last], ", ") + " or " + words[last]
}

// timeLimit is a duration, or a number of seconds. Zero is no limit.
type timeLimit time.Duration

func (f *flags) timeout(limit *time.Duration, initial time.Duration, what string) {
	*limit = initial
	f.Var((*timeLimit)(limit), "timeout", "give up on "+what+" after `TIME`, such as 500ms or 2m; 0 is never")
}

func (v *timeLimit) String() string { return time.Duration(*v).String() }
func (v *timeLimit) Type() string   { return "time" }

func (v *timeLimit) Set(text string) error {
	limit, err := time.ParseDuration(text)
	if _, numberErr := strconv.ParseFloat(text, 64); numberErr == nil {
		limit, err = time.ParseDuration(text + "s")
	}
	if err != nil || limit < 0 {
		return errors.New("a time such as 500ms, 10s or 2m")
	}
	*v = timeLimit(limit)
	return nil
}

// within returns a context that ends after limit, unless that is zero.
func within(limit time.Duration) (context.Context, context.CancelFunc) {
	if limit == 0 {
		return context.WithCancel(context.Background())
	}
	return context.WithTimeout(context.Background(), limit)
}

// countValue is a positive number.
type countValue int

func (f *flags) count(n *int, name, shorthand string, initial int, usage string) {
	*n = initial
	f.VarP((*countValue)(n), name, shorthand, usage)
}

func (v *countValue) String() string { return strconv.Itoa(int(*v)) }
func (v *countValue) Type() string   { return "count" }

func (v *countValue) Set(text string) error {
	n, err := strconv.Atoi(text)
	if err != nil || n < 1 {
		return errors.New("a whole number, 1 or more")
	}
	*v = countValue(n)
	return nil
}

// proving declares the flags of every command that proves obligations.
func (f *flags) proving() *verify.Options {
	var options verify.Options
	f.timeout(&options.Timeout, defaultTimeout, "an obligation")
	f.count(&options.Jobs, "jobs", "j", runtime.GOMAXPROCS(0), "run `N` proofs at once (default: one for each processor)")
	f.Lookup("jobs").DefValue = ""
	return &options
}

func (f *flags) only(names *[]string) {
	f.StringSliceVar(names, "only", nil, "take only the procedure, lemma or simulation `NAME`; repeat it for more")
}

// spelling declares --unicode and --ascii, and returns the choice once they are parsed.
func (f *flags) spelling() func() lang.Spelling {
	unicode := f.Bool("unicode", false, "spell operators as ∧, ∪ and ⊆")
	ascii := f.Bool("ascii", false, asciiUsage)
	f.exclude("unicode", "ascii")
	return func() lang.Spelling {
		switch {
		case *unicode:
			return lang.Unicode
		case *ascii:
			return lang.ASCII
		}
		return lang.AsWritten
	}
}
