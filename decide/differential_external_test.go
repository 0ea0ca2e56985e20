package decide_test

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"os/exec"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/walk"
	"github.com/setverify/setverify/decide/smtlib"
	"github.com/setverify/setverify/internal/testtool"
)

// otherSolver is a program that reads one of the exports. Its limit counts steps, so that runs repeat.
type otherSolver struct {
	program  string
	args     []string
	patience time.Duration // how long it may be silent
	export   func(context.Context, *decide.Term, decide.Universe) (string, error)
	suits    func(question) bool
}

// Scripts longer than this take seconds each.
const maxScript = 40_000

// A solver's own time limit is not enough: z3 4.8.12 has been seen to hang, idle, despite one.
const patience = 30 * time.Second

func (c *campaign) askOtherSolvers(questions []question) {
	if !*external {
		return
	}
	for _, s := range []otherSolver{
		{"z3", []string{"-in", "rlimit=150000", "-t:2000"}, patience, smtlib.ExportLIA, func(question) bool { return true }},
		{"cvc5", []string{"--lang=smt2", "--rlimit-per=6000", "--tlimit-per=2000"}, patience, smtlib.ExportSets, func(q question) bool {
			return q.seed%5 == 0 && (q.verdict == unsat || !walk.Any(q.f, walk.IsQuantifier))
		}},
	} {
		c.Run(s.program, func(t *testing.T) {
			s.program = testtool.Path(t, s.program)
			inner := *c
			inner.T = t
			inner.confront(s, questions)
		})
	}
}

func (c *campaign) confront(s otherSolver, all []question) {
	var questions []question
	var scripts []string
	for _, q := range all {
		if script, ok := s.script(q); ok && q.verdict != unknown && s.suits(q) {
			questions, scripts = append(questions, q), append(scripts, script)
		}
	}
	other := referee{s.program[strings.LastIndexAny(s.program, `/\`)+1:], func(q question) (verdict, error) {
		script, ok := s.script(q)
		if !ok {
			return unknown, nil
		}
		verdicts, err := s.run(script)
		if err != nil {
			return unknown, err
		}
		return verdicts[0], nil
	}}
	verdicts, err := s.run(scripts...)
	if err != nil {
		c.Fatal(err)
	}
	for i, v := range verdicts {
		count(c.tally, other.name, v)
		if q := questions[i]; v != unknown && v != q.verdict {
			c.disagree(q, c.solver(0), q.verdict, other, v)
		}
	}
}

func (s otherSolver) script(q question) (string, bool) {
	script, err := s.export(context.Background(), (*decide.Term)(expr.New(expr.Not, q.f)), decide.Universe(q.universe))
	return script, err == nil && len(script) <= maxScript
}

// run gives the scripts to one process. If that falls silent, the script it was on is unknown and a new one gets the rest.
func (s otherSolver) run(scripts ...string) ([]verdict, error) {
	var verdicts []verdict
	for len(verdicts) < len(scripts) {
		more, err := s.runUntilSilent(scripts[len(verdicts):])
		if err != nil {
			return nil, err
		}
		verdicts = append(verdicts, more...)
	}
	return verdicts, nil
}

func (s otherSolver) runUntilSilent(scripts []string) (verdicts []verdict, err error) {
	ctx, stop := context.WithCancel(context.Background())
	defer stop()
	command := exec.CommandContext(ctx, s.program, s.args...)
	command.Stdin = strings.NewReader(strings.Join(scripts, "(reset)\n"))
	output, err := command.StdoutPipe()
	if err != nil {
		return nil, err
	}
	if err := command.Start(); err != nil {
		return nil, err
	}
	watchdog := time.AfterFunc(s.patience, stop)
	defer watchdog.Stop()
	for lines := bufio.NewScanner(output); lines.Scan(); watchdog.Reset(s.patience) {
		v := verdict(strings.TrimSpace(lines.Text()))
		if v != sat && v != unsat && v != unknown {
			stop()
			return nil, errors.Join(fmt.Errorf("%s answers %s to\n%s", s.program, v, scripts[min(len(verdicts), len(scripts)-1)]), command.Wait())
		}
		verdicts = append(verdicts, v)
	}
	switch err := command.Wait(); {
	case len(verdicts) == len(scripts):
		return verdicts, nil
	case len(verdicts) < len(scripts) && ctx.Err() != nil:
		return append(verdicts, unknown), nil
	default:
		return nil, fmt.Errorf("%s answered %d of %d scripts: %v", s.program, len(verdicts), len(scripts), err)
	}
}

func TestOtherSolverThatHangsCostsOneAnswer(t *testing.T) {
	echo := `while read -r line; do case $line in hang) exec sleep 600;; crash) exit 1;; "(reset)") ;; *) echo "$line";; esac; done`
	s := otherSolver{program: testtool.Path(t, "sh"), args: []string{"-c", echo}, patience: 2 * time.Second}
	if got, err := s.run("sat\n", "hang\n", "unsat\n"); err != nil || !slices.Equal(got, []verdict{sat, unknown, unsat}) {
		t.Errorf("got %v, %v", got, err)
	}
	for _, fault := range []string{"crash\n", "(error)\n", "sat\nsat\n"} {
		if got, err := s.run("sat\n", fault, "unsat\n"); err == nil {
			t.Errorf("%q is taken for %v", fault, got)
		}
	}
}
