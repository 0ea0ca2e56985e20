package verify

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/lang"
)

// A program in testdata says in comments what is reported on each line: "fails" and
// "unknown" with a kind of obligation, "warns" with a code, and "ranks" with the
// ranking function of a search. All else is proved. The marks are model-labelled.
var markPattern = regexp.MustCompile(`// (fails|unknown|warns|ranks): ([^/]*)`)

func marksIn(text string) []string {
	var marks []string
	for i, line := range strings.Split(text, "\n") {
		for _, m := range markPattern.FindAllStringSubmatch(line, -1) {
			marks = append(marks, fmt.Sprintf("%d %s: %s", i+1, m[1], strings.TrimSpace(m[2])))
		}
	}
	return marks
}

func marksOf(file *File) []string {
	var marks []string
	add := func(line int, mark, value string) { marks = append(marks, fmt.Sprintf("%d %s: %s", line, mark, value)) }
	for _, d := range file.Diagnostics {
		add(d.Span.Start.Line, "warns", d.Code)
	}
	for _, o := range file.Obligations {
		switch {
		case o.Status == Failed:
			add(o.Pos.Line, "fails", o.Kind)
		case o.Status == Unknown:
			add(o.Pos.Line, "unknown", o.Kind)
		case o.Ranking != nil && (o.Ranking.Found || o.Stmt.Callee != nil && o.Stmt.Callee.Decreases == nil):
			add(o.Pos.Line, "ranks", o.Ranking.Text)
		}
	}
	return marks
}

func checked(t testing.TB, text string) *lang.Program {
	t.Helper()
	tree, diagnostics := lang.Check(t.Context(), text)
	if len(diagnostics) > 0 {
		t.Fatal(diagnostics)
	}
	return tree
}

func eachCase(t *testing.T, test func(t *testing.T, text string)) {
	paths, err := filepath.Glob("testdata/*.sv")
	if err != nil || len(paths) == 0 {
		t.Fatal("no programs: ", err)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			text, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			test(t, string(text))
		})
	}
}

func TestMarkedPrograms(t *testing.T) {
	eachCase(t, func(t *testing.T, text string) {
		tree, cache := checked(t, text), new(Cache)
		for _, run := range []string{"cold", "cached"} {
			file := Program(t.Context(), tree, Options{Cache: cache})
			got, want := marksOf(file), marksIn(text)
			for _, mark := range got {
				if !slices.Contains(want, mark) {
					t.Errorf("%s: unexpected on line %s", run, mark)
				}
			}
			for _, mark := range want {
				if !slices.Contains(got, mark) {
					t.Errorf("%s: missing on line %s", run, mark)
				}
			}
			for _, o := range file.Obligations {
				if o.Status == Failed && o.Counterexample.Conjunct.Explanation == "" || strings.Contains(o.Reason, "internal error") {
					t.Errorf("%s: line %d is not explained: %s", run, o.Pos.Line, o.Reason)
				}
			}
		}
	})
}

// No shortcut may change the answer that an obligation's own formula has.
func TestVerdictsAreThoseOfTheExactFormulas(t *testing.T) {
	eachCase(t, func(t *testing.T, text string) {
		tree := checked(t, text)
		verdicts, conditions := Program(t.Context(), tree, Options{}).Obligations, Conditions(t.Context(), tree, Options{})
		if len(verdicts) != len(conditions) {
			t.Fatalf("%d verdicts and %d conditions", len(verdicts), len(conditions))
		}
		for i, c := range conditions {
			want := Unknown
			if c.Formula != nil {
				answer := decide.Valid(t.Context(), c.Formula, decide.Options{Universe: c.Universe}).Answer
				want = map[decide.Answer]Status{decide.Yes: Proved, decide.No: Failed, decide.Unknown: Unknown}[answer]
			}
			if verdicts[i].Status != want {
				t.Errorf("line %d: %s, but its formula is %s", c.Pos.Line, verdicts[i].Status, want)
			}
		}
	})
}
