package lang

import (
	"flag"
	"os"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "rewrite the golden files")

var spellings = map[string]Spelling{"written": AsWritten, "unicode": Unicode, "ascii": ASCII}

func mustFormat(t *testing.T, text string, spelling Spelling) string {
	t.Helper()
	formatted, diagnostics := Format(t.Context(), text, spelling)
	if diagnostics != nil {
		t.Fatalf("%v in\n%s", diagnostics, text)
	}
	return formatted
}

func TestFormatMatchesGoldenFiles(t *testing.T) {
	for path, text := range readFiles(t, "testdata/programs/*.sv") {
		for name, spelling := range spellings {
			got, golden := mustFormat(t, text, spelling), strings.TrimSuffix(path, "sv")+name
			if *update {
				if err := os.WriteFile(golden, []byte(got), 0o644); err != nil {
					t.Fatal(err)
				}
			}
			if want := readFiles(t, golden)[golden]; got != want {
				t.Errorf("%s differs; got\n%s", golden, got)
			}
			if again := mustFormat(t, got, spelling); again != got {
				t.Errorf("%s changes when formatted again:\n%s", golden, again)
			}
			if crlf := mustFormat(t, strings.ReplaceAll(text, "\n", "\r\n"), spelling); crlf != got {
				t.Errorf("%s depends on the line ends:\n%s", golden, crlf)
			}
			if spelling == ASCII && strings.ContainsFunc(got, func(r rune) bool { return r > '~' }) {
				t.Errorf("%s is not ASCII", golden)
			}
			mustCheck(t, got)
		}
	}
}

func TestFormatIgnoresLineBreaksInsideAStatement(t *testing.T) {
	want := "procedure p(a : set)\n{\n  assert a ⊆ a ∧ true;\n}\n"
	if got := mustFormat(t, "procedure\np(a\n:set){assert a\n\n⊆a\n∧true}", AsWritten); got != want {
		t.Errorf("got\n%s", got)
	}
}

func TestFormatNeedsOnlySyntax(t *testing.T) {
	if got := mustFormat(t, "lemma L:a+b<=c;", Unicode); got != "lemma L : a + b ≤ c;\n" {
		t.Errorf("got %q", got)
	}
	if got, diagnostics := Format(t.Context(), "lemma L : a +;", Unicode); got != "" || len(diagnostics) != 1 {
		t.Errorf("got %q and %v for a syntax error", got, diagnostics)
	}
	if got := mustFormat(t, " \n", Unicode); got != "" {
		t.Errorf("got %q for an empty program", got)
	}
}

func TestSameDraftSeesEveryChangeOfMeaning(t *testing.T) {
	const text = "var a, b : set; procedure p(n : int) ensures a' = b { if n > 1 { a := b + a; } else { havoc a; } while n > 0 { break; } }"
	draftOf := func(text string) (d draft) {
		if problems := run(t.Context(), func(r *reporter) { d = build(r, newReader(r, text, wholeProgram).declarations) }); problems != nil {
			t.Fatal(problems)
		}
		return d
	}
	for _, change := range [][2]string{
		{"a' =", "a ="}, {"> 1", "> 2"}, {"> 1", "≥ 1"}, {"b + a", "a + b"}, {"b + a", "b - a"}, {"int", "set"},
		{"ensures", "requires"}, {"havoc", "new"}, {"break", "skip"}, {"} else {", ""}, {"var a", "var c"},
	} {
		if sameDraft(draftOf(text), draftOf(strings.Replace(text, change[0], change[1], 1))) {
			t.Errorf("%q for %q went unnoticed", change[1], change[0])
		}
	}
	if !sameDraft(draftOf(text), draftOf(strings.Replace(text, "b + a", "(b) ∪\n a", 1))) {
		t.Error("spelling and layout count as a change")
	}
}
