package campaign

import (
	"context"
	"fmt"
	"io"
	"os/exec"
	"strings"
	"time"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/decide/smtlib"
	"github.com/setverify/setverify/internal/verify"
)

// Solver is another solver, with the export that it reads.
type Solver struct {
	name    string
	command []string
	export  func(context.Context, *decide.Term, decide.Universe) (string, error)
}

// Z3 returns the z3 at a path, which gets integers alone.
func Z3(path string) Solver { return Solver{"z3", []string{path, "-in"}, smtlib.ExportLIA} }

// CVC5 returns the cvc5 at a path, which gets sets.
func CVC5(path string) Solver {
	return Solver{"cvc5", []string{path, "--lang=smt2"}, smtlib.ExportSets}
}

// ask returns the solver's verdict on a condition. It is unknown if the condition has no export.
func (s Solver) ask(ctx context.Context, c verify.Condition, limit time.Duration) (verify.Status, error) {
	ctx, cancel := context.WithTimeout(ctx, limit)
	defer cancel()
	if c.Formula == nil {
		return verify.Unknown, nil
	}
	script, err := s.export(ctx, c.Formula, c.Universe)
	if err != nil {
		return verify.Unknown, nil
	}
	command := exec.CommandContext(ctx, s.command[0], s.command[1:]...)
	command.Stdin = strings.NewReader(script)
	output, err := command.Output()
	switch answer := strings.TrimSpace(string(output)); {
	case answer == "unsat":
		return verify.Proved, nil
	case answer == "sat":
		return verify.Failed, nil
	case answer == "unknown" || ctx.Err() != nil:
		return verify.Unknown, nil
	}
	return verify.Unknown, fmt.Errorf("%s answers %q (%v)", s.name, output, err)
}

// Exports is what other solvers made of some obligations.
type Exports struct {
	Solvers []Solver      // asked in turn, until one answers
	Limit   time.Duration // for each question

	Confirmed     map[string]int // by solver
	Unanswered    []string
	Disagreements []Disagreement
}

// Check puts each obligation of a program to the solvers.
func (e *Exports) Check(ctx context.Context, example Example) {
	file := verify.Text(ctx, example.Path, example.Text, verify.Options{VerdictsOnly: true})
	if file.Status == verify.FileError {
		return
	}
	if e.Confirmed == nil {
		e.Confirmed = map[string]int{}
	}
	for i, c := range verify.Conditions(ctx, file.Tree, verify.Options{}) {
		if ours := file.Obligations[i].Status; ours != verify.Unknown {
			e.confront(ctx, c, ours, fmt.Sprintf("%s:%d:%d: %s", example.Path, c.Pos.Line, c.Pos.Column, c.Kind))
		}
	}
}

func (e *Exports) confront(ctx context.Context, c verify.Condition, ours verify.Status, place string) {
	for _, solver := range e.Solvers {
		switch theirs, err := solver.ask(ctx, c, e.Limit); {
		case err != nil:
			e.Disagreements = append(e.Disagreements, Disagreement{Kind: otherSolver, Origin: place, Message: err.Error()})
		case theirs == verify.Unknown:
			continue
		case theirs == ours:
			e.Confirmed[solver.name]++
		default:
			e.Disagreements = append(e.Disagreements, Disagreement{Kind: otherSolver, Origin: place, Message: fmt.Sprintf("%s here, but %s by %s", ours, theirs, solver.name)})
		}
		return
	}
	e.Unanswered = append(e.Unanswered, place)
}

// Print writes the figures.
func (e *Exports) Print(out io.Writer) {
	for _, solver := range e.Solvers {
		fmt.Fprintf(out, "%10d  obligations confirmed by %s\n", e.Confirmed[solver.name], solver.name)
	}
	fmt.Fprintf(out, "%10d  that none answers within %v\n", len(e.Unanswered), e.Limit)
	for _, place := range e.Unanswered {
		fmt.Fprintf(out, "%10s    %s\n", "", place)
	}
	fmt.Fprintf(out, "%10d  disagreements\n", len(e.Disagreements))
}
