package cli

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestExplain(t *testing.T) {
	const program = `procedure trusted(); procedure good() { skip; } procedure bad() { assert false; }`
	for _, test := range []struct {
		input  string
		args   []string
		status status
		has    string
	}{
		{program, []string{"-", "good"}, success, "1 implication: 1 proved"},
		{program, []string{"-"}, failure, "2 implications: 1 failed, 1 proved"},
		{program, []string{"--format", "html", "-", "bad"}, failure, "<!DOCTYPE html>"},
		{program, []string{"--format", "latex", "-", "good"}, success, `\end{document}`},
		{program, []string{"-v", "-", "bad"}, failure, "F ∧ Q"},
		{"procedure p() { while true { skip; } }", []string{"-"}, failure, "(2) failed"},
		{"", []string{"-"}, success, "nothing to explain"},
		{program, []string{"-", "goood"}, inputError, "did you mean good?"},
		{program, []string{"-", "trusted"}, inputError, "trusted has no body"},
		{program, []string{"--format", "pdf", "-"}, inputError, "text, html or latex"},
		{program, nil, inputError, "name a file"},
		{"procedure (", []string{"-"}, inputError, "<stdin>:1:"},
	} {
		run := setverify(test.input, append([]string{"explain"}, test.args...)...)
		if run.status != test.status || !strings.Contains(run.stdout+run.stderr, test.has) || run.status == inputError && run.stdout != "" {
			t.Errorf("explain %v: want status %d and %q, got %+v", test.args, test.status, test.has, run)
		}
	}
}

func TestTutorialExercises(t *testing.T) {
	exercises := filesUnder(t, "examples/tutorial/exercises", ".sv")
	if solutions := filesUnder(t, "examples/tutorial/solutions", ".sv"); len(solutions) != len(exercises) {
		t.Errorf("%d exercises have %d solutions", len(exercises), len(solutions))
	}
	tutorial := readFile(t, filepath.Join(root, "docs/tutorial.md"))
	for _, exercise := range exercises {
		solution := strings.Replace(exercise, "exercises", "solutions", 1)
		if run := setverify("", filepath.Join(root, exercise)); run.status != failure {
			t.Errorf("%s must fail until it is solved:\n%s", exercise, run.stdout)
		}
		if run := setverify("", "--strict", filepath.Join(root, solution)); run.status != success {
			t.Errorf("%s must verify with no warning and no assumption:\n%s%s", solution, run.stdout, run.stderr)
		}
		if !strings.HasPrefix(readFile(t, filepath.Join(root, exercise)), "// Exercise ") || !strings.Contains(tutorial, exercise) {
			t.Errorf("%s must state its task, and the tutorial must set it", exercise)
		}
	}
}

// The programs that the tutorial prints are those that its transcripts run.
func TestTutorialShowsItsPrograms(t *testing.T) {
	var programs []string
	for _, path := range filesUnder(t, "examples/tutorial", ".sv") {
		programs = append(programs, readFile(t, filepath.Join(root, path)))
	}
	for _, block := range fence.FindAllStringSubmatch(readFile(t, filepath.Join(root, "docs/tutorial.md")), -1) {
		if block[1] == "sv" && !slices.Contains(programs, block[2]) {
			t.Errorf("no file under examples/tutorial is\n%s", block[2])
		}
	}
}

func TestTutorialEditsDoWhatItSays(t *testing.T) {
	for _, edit := range []struct {
		file, old, new string
		status         status
	}{
		{"majority.sv", " > ", " ≥ ", failure},
		{"jobs.sv", "|waiting| + |running|", "2 * |waiting| + |running|", success},
		{"jobs.sv", "|waiting| + |running|", "waiting, running", success},
		{"jobs.sv", "decreases |waiting| + |running|", "", success},
		{"accounts.sv", "  modifies", "  requires from ≠ to modifies", success},
	} {
		text := strings.ReplaceAll(readFile(t, filepath.Join(root, "examples/tutorial", edit.file)), edit.old, edit.new)
		if run := setverify(text, "-"); run.status != edit.status {
			t.Errorf("%s with %q:\n%s%s", edit.file, edit.new, run.stdout, run.stderr)
		}
	}
}
