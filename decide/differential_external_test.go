package decide_test

import (
	"context"
	"fmt"
	"os/exec"
	"strings"
	"testing"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/walk"
	"github.com/setverify/setverify/decide/smtlib"
	"github.com/setverify/setverify/internal/testtool"
)

// otherSolver is a program that reads one of the exports. Its limit counts steps, so that runs repeat.
type otherSolver struct {
	program string
	args    []string
	export  func(context.Context, *decide.Term, decide.Universe) (string, error)
	suits   func(question) bool
}

// Scripts longer than this take seconds each.
const maxScript = 40_000

func (c *campaign) askOtherSolvers(questions []question) {
	if !*external {
		return
	}
	for _, s := range []otherSolver{
		{"z3", []string{"-in", "rlimit=150000", "-t:2000"}, smtlib.ExportLIA, func(question) bool { return true }},
		{"cvc5", []string{"--lang=smt2", "--rlimit-per=6000", "--tlimit-per=2000"}, smtlib.ExportSets, func(q question) bool {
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

// run gives all the scripts to one process.
func (s otherSolver) run(scripts ...string) ([]verdict, error) {
	command := exec.Command(s.program, s.args...)
	command.Stdin = strings.NewReader(strings.Join(scripts, "(reset)\n"))
	output, err := command.Output()
	var verdicts []verdict
	for line := range strings.Lines(string(output)) {
		v := verdict(strings.TrimSpace(line))
		if v != sat && v != unsat && v != unknown {
			return nil, fmt.Errorf("%s answers %s to\n%s", s.program, v, scripts[min(len(verdicts), len(scripts)-1)])
		}
		verdicts = append(verdicts, v)
	}
	if len(verdicts) != len(scripts) {
		return nil, fmt.Errorf("%s answered %d of %d scripts: %v", s.program, len(verdicts), len(scripts), err)
	}
	return verdicts, nil
}
