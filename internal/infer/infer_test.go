package infer

import (
	"flag"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

var update = flag.Bool("update", false, "rewrite the .clauses files in testdata")

func inferred(t *testing.T, text string) *Result {
	t.Helper()
	options := verify.Options{VerdictsOnly: true}
	file := verify.Text(t.Context(), "", text, options)
	if file.Status == verify.FileError {
		t.Fatal(file.Diagnostics)
	}
	return File(t.Context(), file, options)
}

// The .clauses files pin how the proposals read. That they are right and minimal is checked afresh.
func TestUnannotatedLoops(t *testing.T) {
	for _, stem := range []string{"testdata/sets", "testdata/objects"} {
		t.Run(stem, func(t *testing.T) {
			if t.Parallel(); testing.Short() && stem == "testdata/sets" {
				t.Skip("takes a few seconds")
			}
			text, err := os.ReadFile(stem + ".sv")
			if err != nil {
				t.Fatal(err)
			}
			result := inferred(t, string(text))
			if status := verify.Text(t.Context(), "", result.Text, verify.Options{}).Status; status != verify.FileVerified {
				t.Fatalf("the annotated program is %s", status)
			}
			checkMinimal(t, result.After.Tree)

			got := ""
			for _, p := range result.Proposals {
				got += strings.Join(p.Procedures, ", ") + "\n  " + strings.Join(p.Clauses, "\n  ") + "\n"
			}
			if *update {
				if err := os.WriteFile(stem+".clauses", []byte(got), 0o666); err != nil {
					t.Fatal(err)
				}
			}
			if want, _ := os.ReadFile(stem + ".clauses"); got != string(want) {
				t.Errorf("the proposals differ from %s.clauses:\n%s", stem, got)
			}
		})
	}
}

func checkMinimal(t *testing.T, tree *lang.Program) {
	for _, p := range tree.Procedures {
		lang.WalkStmts(p.Body, func(s *lang.Stmt) bool {
			if s.Loop == nil {
				return true
			}
			for i, clause := range s.Loop.Invariants {
				fewer := verify.Annotation{Invariants: slices.Delete(slices.Clone(s.Loop.Invariants), i, i+1), Decreases: s.Loop.Decreases}
				verdicts := verify.Procedure(t.Context(), tree, p, verify.Options{VerdictsOnly: true, Loops: map[*lang.Loop]verify.Annotation{s.Loop: fewer}})
				if !slices.ContainsFunc(verdicts, func(o verify.Obligation) bool { return o.Status == verify.Failed }) {
					t.Errorf("%s can do without %s", p.Name, clause.Expr)
				}
			}
			return true
		})
	}
}

func TestEdits(t *testing.T) {
	const head = "procedure p(n : integer) returns (i : integer) requires n >= 0 ensures i = n {"
	for _, c := range []struct{ name, before, after string }{
		{"brace on the line of the guard",
			head + "\n  i := 0;\n  while i < n {\n    i := i + 1;\n  }\n}",
			head + "\n  i := 0;\n  while i < n\n    invariant i <= n\n    decreases n - i\n  {\n    i := i + 1;\n  }\n}"},
		{"tabs and CRLF",
			head + "\r\n\ti := 0;\r\n\twhile i < n // up\r\n\tdo\r\n\t\ti := i + 1;\r\n\tdone\r\n}",
			head + "\r\n\ti := 0;\r\n\twhile i < n // up\r\n\t\tinvariant i <= n\r\n\t\tdecreases n - i\r\n\tdo\r\n\t\ti := i + 1;\r\n\tdone\r\n}"},
		{"CR alone",
			head + "\r  i := 0;\r  while i < n\r  { i := i + 1; }\r}",
			head + "\r  i := 0;\r  while i < n\r    invariant i <= n\r    decreases n - i\r  { i := i + 1; }\r}"},
		{"one line",
			head + " i := 0; while (i < n){ i := i + 1; } }",
			head + " i := 0; while (i < n) invariant i <= n decreases n - i { i := i + 1; } }"},
		{"a stated invariant stays, and the spelling is the file's",
			head + " i := 0; while [i ≥ 0] i < n decreases n - i { i := i + 1; } }",
			head + " i := 0; while [i ≥ 0] i < n invariant i ≤ n decreases n - i { i := i + 1; } }"},
		{"a wrong ranking function is replaced",
			head + " i := 0; while i < n invariant i <= n decreases i { i := i + 1; } }",
			head + " i := 0; while i < n invariant i <= n decreases n - i { i := i + 1; } }"},
		{"a ranking function that lacks an invariant is kept",
			head + " i := 0; while i != n decreases 2 * (n - i) { i := i + 1; } }",
			head + " i := 0; while i != n invariant i <= n decreases 2 * (n - i) { i := i + 1; } }"},
		{"a waiver is kept",
			head + " i := 0; while i < n decreases * { i := i + 1; } }",
			head + " i := 0; while i < n invariant i <= n decreases * { i := i + 1; } }"},
		{"a cycle of calls",
			"procedure p(k : integer) decreases 0 { if k > 0 { q(k - 1); } }\nprocedure q(j : integer) { if j > 0 { p(j - 1); } }",
			"procedure p(k : integer) decreases k { if k > 0 { q(k - 1); } }\nprocedure q(j : integer)\n  decreases j\n{ if j > 0 { p(j - 1); } }"},
	} {
		result := inferred(t, c.before)
		if result.Text != c.after || result.After.Status != verify.FileVerified {
			t.Errorf("%s: got %q, which is %s", c.name, result.Text, result.After.Status)
		}
		if again := inferred(t, result.Text); again.Proposals != nil {
			t.Errorf("%s: a second run proposes %v", c.name, again.Proposals)
		}
	}
}

func TestNoInvariantHidesABug(t *testing.T) {
	for _, body := range []string{
		"while i < n decreases n - i { i := i + 2; }",
		"while i < n invariant i = 0 decreases n - i { i := i + 1; }",
		"while i < n decreases n - i { if i = 50 { i := n; } i := i + 1; }",
	} {
		result := inferred(t, "procedure p(n : integer) returns (i : integer) requires n ≥ 0 ensures i = n { i := 0; "+body+" }")
		if result.Proposals != nil || result.After.Status != verify.FileFailed {
			t.Errorf("%s: proposed %v, and the verdict is %s", body, result.Proposals, result.After.Status)
		}
	}
}

func TestStrengthen(t *testing.T) {
	file := verify.Text(t.Context(), "", `procedure p(s : set) returns (n : integer) ensures n = |s| {
		var rest := s; n := 0;
		while rest ≠ ∅ invariant n ≥ 0 decreases rest { var e := choose rest; rest := rest \ e; n := n + 1; } }`, verify.Options{})
	additions := Strengthen(t.Context(), file.Tree, &file.Obligations[0])
	if len(additions) != 1 || additions[0].Invariant.String() != "n + |rest| = |s|" {
		t.Errorf("got %v", additions)
	}
}
