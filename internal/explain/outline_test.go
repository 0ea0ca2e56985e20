package explain

import (
	"context"
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/aymanbagabas/go-udiff"

	"github.com/setverify/setverify/internal/report"
	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

var update = flag.Bool("update", false, "rewrite the golden files")

func verified(t testing.TB, path, text string, options verify.Options) *verify.File {
	t.Helper()
	file := verify.Text(t.Context(), path, text, options)
	if file.Status == verify.FileError {
		t.Fatal(file.Diagnostics)
	}
	return file
}

func example(t *testing.T, name string) *verify.File {
	t.Helper()
	text, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return verified(t, name, string(text), verify.Options{})
}

// withoutEvidence keeps the solver's choice of a counterexample out of a golden file.
func withoutEvidence(o *Outline) *Outline {
	for i := range o.File.Obligations {
		o.File.Obligations[i].Counterexample = nil
	}
	return o
}

func TestGolden(t *testing.T) {
	outline := func(name string) *Outline { return New(t.Context(), example(t, name)) }
	for name, actual := range map[string]string{
		"language.txt":  withoutEvidence(outline("language.sv")).Text(report.Options{Verbose: true}),
		"objects.txt":   withoutEvidence(outline("objects.sv")).Text(report.Options{Width: 70}),
		"pictures.html": outline("pictures.sv").Fragment(),
		"pictures.tex":  outline("pictures.sv").LaTeX(),
	} {
		path := "testdata/" + name
		expected, _ := os.ReadFile(path)
		if *update {
			if err := os.WriteFile(path, []byte(actual), 0o666); err != nil {
				t.Fatal(err)
			}
		} else if actual != string(expected) {
			t.Errorf("the output has changed (-update accepts it):\n%s", udiff.Unified(path, "actual", string(expected), actual))
		}
	}
}

func verdicts(o *Outline, name string) (list []string) {
	for _, l := range o.Proofs[slices.IndexFunc(o.Proofs, func(p Proof) bool { return p.Name == name })].lines {
		if l.kind == implicationLine {
			list = append(list, string(l.implication.status))
		}
	}
	return list
}

func TestAFailureCondemnsOnlyItsOwnImplication(t *testing.T) {
	file := example(t, "language.sv")
	if got := fmt.Sprint(verdicts(New(t.Context(), file), "twoWays")); got != "[failed proved unknown]" {
		t.Errorf("with a counterexample: %s", got)
	}
	file = verified(t, "", file.Text, verify.Options{VerdictsOnly: true})
	if got := fmt.Sprint(verdicts(New(t.Context(), file), "twoWays")); got != "[unknown proved unknown]" {
		t.Errorf("with none: %s", got)
	}
}

func TestNothingIsProvedIfTheDriverGaveUp(t *testing.T) {
	for _, name := range []string{"language.sv", "objects.sv"} {
		ended, cancel := context.WithCancel(t.Context())
		cancel()
		file := verify.Program(ended, example(t, name).Tree, verify.Options{})
		for _, proof := range New(t.Context(), file).Proofs {
			for _, l := range proof.lines {
				if m := l.implication; m != nil && m.status == verify.Proved && m.conclusion.formula.Op != lang.OpTrue {
					t.Errorf("%s: (%d) is marked proved", proof.Name, m.number)
				}
			}
		}
	}
}

func TestPrecondition(t *testing.T) {
	file := example(t, "language.sv")
	for line, expected := range map[int]string{
		23: "∀ y : element . ∃ x : element . x ≠ z ∨ x = y ∨ x = null",
		53: "i ≥ 0 ∧ found = null ∧ n ≥ 0",
		62: "i + 1 ≥ 0 ∧ found = null ∧ n - (i + 1) < t₁ ∧ t₁ ≥ 0\nt₁ is the value of n - i at the start of an iteration.",
		40: "(k < 0 ⇒ size > old(size) ∨ k < 0) ∧ (k ≥ 0 ⇒ Q₁)\nwhere Q₁ ⟺ (∃ half : integer . 2 * half ≤ k ∧ k ≤ 2 * half + 1)\n…",
	} {
		actual := ""
		for _, p := range file.Tree.Procedures {
			lang.WalkStmts(p.Body, func(s *lang.Stmt) bool {
				if s.Span.Start.Line == line {
					actual = Precondition(t.Context(), file.Tree, p, s)
				}
				return true
			})
		}
		if start, open := strings.CutSuffix(expected, "…"); actual != expected && !(open && strings.HasPrefix(actual, start)) {
			t.Errorf("line %d: got\n%s\nwant\n%s", line, actual, expected)
		}
	}
}

// longPrograms are those on which plain substitution doubles the assertion at each step.
func longPrograms(n int) map[string]string {
	program := func(step string) string {
		return "field f : integer; var x, y : integer; var o, p : element;\n" +
			"procedure step() ensures x' = x + y ∧ y' > x;\n" +
			"procedure long() requires o ≠ null ∧ p ≠ null ensures x' + y' + o.f' ≥ 0 ∨ x' + y' + o.f' < 0 {\n" + strings.Repeat(step+"\n", n) + "}"
	}
	return map[string]string{
		"sums":    program("x := x + x + y;"),
		"ifs":     program("if x > y { x := x - y; } else { y := y + 1; }"),
		"returns": program("if x > y { return; } x := x + y;"),
		"writes":  program("o.f := p.f + o.f; o, p := p, o;"),
		"calls":   program("step();"),
		"loops":   program("while x > y decreases * { if y = 0 { break; } x := x - 1; }"),
	}
}

// unproved stands for a run of the driver, which is not what is measured.
func unproved(t testing.TB, text string) *verify.File {
	tree, diagnostics := lang.Check(t.Context(), text)
	if diagnostics != nil {
		t.Fatal(diagnostics)
	}
	p := tree.Procedures[1]
	return &verify.File{Text: text, Tree: tree, Units: []verify.Unit{{Name: p.Name, Span: p.Span, Procedure: p}}}
}

func TestOutlinesAreLinear(t *testing.T) {
	short, long := longPrograms(40), longPrograms(160)
	for name := range short {
		size := func(text string) int { return len(New(t.Context(), unproved(t, text)).Text(report.Options{})) }
		if a, b := size(short[name]), size(long[name]); b > 5*a || b > 160*1500 {
			t.Errorf("%s: %d bytes for 40 steps, and %d for 160", name, a, b)
		}
	}
}

func BenchmarkLongProcedures(b *testing.B) {
	for name, text := range longPrograms(1000) {
		b.Run(name, func(b *testing.B) {
			file := unproved(b, text)
			for b.Loop() {
				New(b.Context(), file).Text(report.Options{})
			}
		})
	}
}
