package formula_test

import (
	"testing"

	"github.com/setverify/setverify/internal/formula"
	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

func TestTidy(t *testing.T) {
	const declarations = "universe any; var s, t : set; var e : element; var n : integer; var b, c : boolean;"
	tree, _ := lang.Check(t.Context(), declarations)
	for text, expected := range map[string]string{
		"s ∪ ∅": "s", "∅ ∪ s": "s", "s ∪ s": "s", "s ∩ s": "s", "s ∩ null": "∅", `s \ s`: "∅", `∅ \ s`: "∅", `s \ ∅`: "s", `s \ t`: `s \ t`,
		"|∅|": "0", "n + 1 + 1": "n + 2", "n - 3 + 1": "n - 2", "n + 1 - 1": "n", "0 + n": "n", "0 - n": "0 - n", "1 - 3": "-2", "n - (n + 1)": "n - (n + 1)",
		"1 < 2": "true", "-1 = 1": "false", "2 ≤ 1": "false", "n > n": "false", "n ≥ n": "true", "n ≠ n": "false", "2 dvd 2": "2 dvd 2", "n * 2": "n * 2",
		"s ⊆ s": "true", "s ⊂ s": "false", "s ⊃ s": "false", "s ⊇ s": "true", "s ⊈ s": "false", "∅ ⊆ s": "true", "∅ ⊂ s": "∅ ⊂ s",
		"e ∈ ∅": "false", "null ∉ s": "true", "e ∈ e": "e ∈ e",
		"b ∧ c ∧ b": "b ∧ c", "b ∨ false": "b", "b ⇒ b": "true", "false ⟺ b": "¬b", "true ⟺ b": "b", "¬¬b": "b",
		"if true then s else t": "s", "if false then s else t": "t", "if b then s else s": "s", "∃ x : element . true": "true",
	} {
		e, diagnostics := tree.CheckExpr(t.Context(), nil, nil, text)
		if e == nil {
			t.Fatal(text, diagnostics)
		}
		if actual := formula.Tidy(e).String(); actual != expected {
			t.Errorf("%s became %s, want %s", text, actual, expected)
		}
		lemma := declarations + "lemma Same : (" + text + ") = (" + expected + ");"
		if file := verify.Text(t.Context(), "", lemma, verify.Options{}); file.Status != verify.FileVerified {
			t.Errorf("%s is not %s: %s", text, expected, file.Status)
		}
	}
}
