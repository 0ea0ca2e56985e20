package cli

import (
	"encoding/json"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// testdata/README.md at the root explains the marks.
var markPattern = regexp.MustCompile(`// (fails|unproved|error|warns): (.*)`)

type fileReport struct {
	Path, Status string
	Diagnostics  []struct {
		Severity, Code, Message string
		Line                    int
	}
	Obligations []struct {
		Unit, Kind, Status, Message, Reason string
		Line                                int
		Counterexample                      *struct{}
		Diagnosis                           *struct{ Kind, Run string }
	}
}

func decodeReport(t *testing.T, run outcome) []fileReport {
	t.Helper()
	var document struct {
		Version int
		Files   []fileReport
	}
	if err := json.Unmarshal([]byte(run.stdout), &document); err != nil || document.Version != 1 {
		t.Fatalf("not a report (%v): %+v", err, run)
	}
	return document.Files
}

func TestCases(t *testing.T)    { testMarked(t, "testdata/cases", false) }
func TestExamples(t *testing.T) { testMarked(t, "examples", true) }

func testMarked(t *testing.T, folder string, everyWarningMarked bool) {
	for _, path := range filesUnder(t, folder, ".sv") {
		if strings.HasPrefix(path, "examples/tutorial/") {
			continue // the exercises have tests of their own
		}
		t.Run(path, func(t *testing.T) {
			t.Parallel()
			for _, fault := range disagreements(t, readFile(t, filepath.Join(root, path)), everyWarningMarked) {
				t.Error(fault)
			}
		})
	}
}

// disagreements verifies a program, without its marks, and compares the report with them.
func disagreements(t *testing.T, text string, everyWarningMarked bool) (faults []string) {
	type mark struct {
		line        int
		kind, value string
	}
	var marks []mark
	for i, line := range strings.Split(text, "\n") {
		if m := markPattern.FindStringSubmatch(line); m != nil {
			marks = append(marks, mark{i + 1, m[1], strings.TrimSpace(m[2])})
		}
	}
	met := map[mark]bool{}
	expected := func(line int, matches func(mark) bool) (found bool) {
		for _, m := range marks {
			if m.line == line && matches(m) {
				met[m], found = true, true
			}
		}
		return found
	}

	run := setverify(markPattern.ReplaceAllString(text, ""), "--json", "--timeout=2m", "-")
	file, want := decodeReport(t, run)[0], success
	for _, d := range file.Diagnostics {
		marked := expected(d.Line, func(m mark) bool {
			return d.Severity == "warning" && m.kind == "warns" && m.value == d.Code ||
				d.Severity == "error" && m.kind == "error" && regexp.MustCompile("(?i)"+m.value).MatchString(d.Message)
		})
		if d.Severity == "error" {
			want = inputError
		}
		if !marked && (d.Severity == "error" || everyWarningMarked) {
			faults = append(faults, fmt.Sprintf("line %d: unexpected %s: %s", d.Line, d.Severity, d.Message))
		}
	}
	for _, o := range file.Obligations {
		if o.Status == "proved" {
			continue
		}
		refuted := o.Status == "failed" && o.Counterexample != nil
		want = worse(want, map[string]status{"failed": failure, "unknown": undecided}[o.Status])
		if !expected(o.Line, func(m mark) bool { return m.value == o.Kind && (m.kind == "unproved" || m.kind == "fails" && refuted) }) {
			faults = append(faults, fmt.Sprintf("line %d: %s is %s: %s %s", o.Line, o.Kind, o.Status, o.Message, o.Reason))
		}
	}
	for _, m := range slices.DeleteFunc(marks, func(m mark) bool { return met[m] }) {
		faults = append(faults, fmt.Sprintf("line %d: missing %s: %s", m.line, m.kind, m.value))
	}
	if want != inputError && len(file.Obligations) == 0 {
		faults = append(faults, "no obligations")
	}
	if run.status != want {
		faults = append(faults, fmt.Sprintf("exit status %d, want %d", run.status, want))
	}
	return faults
}

func TestWrongMarksAreNoticed(t *testing.T) {
	for _, text := range []string{
		"lemma L : 1 = 2;",
		"lemma L : 1 = 1; // fails: lemma",
		"lemma L : 1 = 2; // fails: assertion",
		"lemma L : 1 = ; // error: no such message",
		"lemma L : 1 = 1; // warns: vacuous",
		"",
	} {
		if len(disagreements(t, text, true)) == 0 {
			t.Errorf("%q passed", text)
		}
	}
}

func TestExamplesAreFormatted(t *testing.T) {
	if run := setverify("", "fmt", "--check", filepath.Join(root, "examples")); run.status != success {
		t.Error(run.stdout, run.stderr)
	}
}

func TestReportsDoNotDependOnScheduling(t *testing.T) {
	folder := filepath.Join(root, "examples", "failing")
	for _, format := range []string{"--color=never", "--json", "--sarif"} {
		if one, many := setverify("", format, "-j1", folder), setverify("", format, "-j8", folder); one != many {
			t.Errorf("%s differs:\n%s\n%s", format, one.stdout, many.stdout)
		}
	}
}

func TestARealFailureRunsAsPrinted(t *testing.T) {
	program := readFile(t, filepath.Join(root, "examples/failing/off-by-one.sv"))
	commands := 0
	for _, o := range decodeReport(t, setverify(program, "--json", "-"))[0].Obligations {
		if o.Diagnosis != nil {
			commands++
			if run := setverify(program, shellWords(o.Diagnosis.Run)[1:]...); run.status != failure {
				t.Errorf("%s: %+v", o.Diagnosis.Run, run)
			}
		}
	}
	if commands == 0 {
		t.Error("no failure has a command")
	}
}
