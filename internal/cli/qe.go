package cli

import (
	"context"
	"errors"
	"strings"
	"time"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/internal/report"
	"github.com/setverify/setverify/internal/source"
	"github.com/setverify/setverify/lang"
	"github.com/setverify/setverify/vcgen"
)

func qeCommand() command {
	return command{
		name:     "qe",
		operands: "[FORMULA|-]",
		summary:  "remove the quantifiers from a formula",
		about: `Prints a simple formula with no quantifier that is equivalent to the one given,
which is read from standard input if there is no argument.

A free variable takes its type from its uses, and is a set if they leave a
choice. To state types, start with "var a, b : set;" or "n : integer . ". A primed
name is a variable of its own.`,
		examples: []string{
			`qe '∃ b : set . b ⊆ a ∧ |b| = |a \ b|'`,
			`qe --ascii 'var n : int; exists s : set . s subset a && |s| = 2 * n'`,
			`qe --universe any 'exists e : element . e != null && e !in a'`,
		},
		define: func(f *flags) action {
			e := &elimination{}
			f.choice(&e.universe, "universe KIND", "take the universe to be KIND, unless the formula declares it", "finite", "infinite", "any")
			f.toggle(&e.ascii, "ascii", asciiUsage)
			f.timeout(&e.limit, defaultTimeout, "the formula")
			return e.run
		},
	}
}

type elimination struct {
	universe string
	ascii    bool
	limit    time.Duration
}

func (e *elimination) run(c *console, operands []string) status {
	in, stream := inputAt("-"), c.stdin
	switch {
	case len(operands) > 1:
		return c.usage("give one formula, in quotes")
	case len(operands) == 0 && c.typing():
		return c.usage("give a formula, or - to type one")
	case len(operands) == 1 && strings.HasSuffix(operands[0], ".sv"):
		return c.usage("give a formula, not a program; setverify vc %s prints the program's formulas", operands[0])
	case len(operands) == 1 && operands[0] != "-":
		in, stream = input{path: "<formula>"}, strings.NewReader(operands[0])
	}
	file, err := source.ReadFrom(stream)
	if err != nil {
		return c.refuse(in.path, err)
	}
	formula, diagnostics := lang.CheckFormula(context.Background(), file.Text)
	if formula == nil {
		return c.reject(in.path, file.Text, diagnostics)
	}
	if formula.Universe == lang.FiniteUniverse {
		formula.Universe = map[string]lang.Universe{"infinite": lang.InfiniteUniverse, "any": lang.AnyUniverse}[e.universe]
	}

	progress := c.startProgress("eliminating quantifiers")
	answer, err := e.eliminate(formula)
	progress.stop()
	if errors.Is(err, context.DeadlineExceeded) {
		err = errors.New("no answer within " + e.limit.String() + "; --timeout allows more")
	}
	if err != nil {
		c.complain(report.Doubt, "unknown", err.Error())
		return undecided
	}
	c.print(answer.Text(decide.Layout{ASCII: e.ascii, Width: terminalWidth(c.stdout.to)}) + "\n")
	return success
}

func (e *elimination) eliminate(formula *lang.Formula) (*decide.Term, error) {
	ctx, cancel := within(e.limit)
	defer cancel()
	variables := map[*lang.Symbol]*decide.Term{}
	for _, symbol := range formula.Free {
		variables[symbol] = decide.Var(symbol.Name, vcgen.Sort(symbol))
	}
	term, err := vcgen.Term(ctx, formula.Body, func(symbol *lang.Symbol, _ vcgen.Moment) *decide.Term { return variables[symbol] })
	if err != nil {
		return nil, err
	}
	return decide.Eliminate(ctx, term, decide.Options{Universe: vcgen.Universe(formula.Universe)})
}
