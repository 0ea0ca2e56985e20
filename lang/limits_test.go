package lang

import (
	"context"
	"fmt"
	"strings"
	"testing"
)

// repeat joins n copies of the format, in which %[1]d counts from 0 and %[2]d from 1.
func repeat(format string, n int) string {
	var text strings.Builder
	for i := range n {
		if strings.Contains(format, "%") {
			fmt.Fprintf(&text, format, i, i+1)
		} else {
			text.WriteString(format)
		}
	}
	return text.String()
}

// largePrograms are the shapes whose cost must be linear in n.
func largePrograms(n int) map[string]string {
	const header = "var s : set; var n : integer; "
	return map[string]string{
		"procedures":   header + repeat("procedure p%[1]d(e : element)\n ensures |s'| ≥ |s|\n{ s := s ∪ e;\n p%[2]d(e); }\n", n) + fmt.Sprintf("procedure p%d(e : element);", n),
		"statements":   header + "procedure p() {" + repeat("if n > %[1]d { n := n - %[2]d; }\n", n) + "}",
		"conjunction":  header + "lemma L : " + repeat("|s| + %[1]d ≠ n ∧ ", n) + "true;",
		"implications": header + "lemma L : " + repeat("n > %[1]d ⇒ ", n) + "true;",
		"sum":          header + "lemma L : " + repeat("n + ", n) + "0 = 0;",
		"else ifs":     header + "procedure p() {" + repeat("if n = %[1]d { skip; } else ", n) + "{} }",
	}
}

func TestLargeProgramsAreAccepted(t *testing.T) {
	for name, text := range largePrograms(5000) {
		t.Run(name, func(t *testing.T) { mustCheck(t, text) })
	}
}

func TestLimitsAreRefusals(t *testing.T) {
	for name, text := range map[string]string{
		"size":         strings.Repeat(" ", 9<<20),
		"parentheses":  "lemma L : " + repeat("(", 20_000),
		"bars":         "lemma L : " + repeat("|", 20_000),
		"blocks":       "procedure p() " + repeat("{", 20_000),
		"then":         "procedure p() {" + repeat("if true then ", 2000),
		"else ifs":     "procedure p() {" + repeat("if true {} else ", maxHeight+1) + "{} }",
		"negations":    "lemma L : " + repeat("¬", 20_000) + "true;",
		"quantifiers":  "lemma L : " + repeat("∀x:set.", maxHeight+1) + "true;",
		"sum":          "lemma L : " + repeat("1+", 20_000) + "1 = 0;",
		"fields":       "field f : element; lemma L : null" + repeat(".f", 20_000) + " = null;",
		"literal":      "const K = " + repeat("9", maxDigits+1) + ";",
		"squaring":     "const K0 = 10;" + repeat("const K%[2]d = K%[1]d * K%[1]d;", 64),
		"doubling":     "predicate p0 ⟺ true;" + repeat("predicate p%[2]d ⟺ p%[1]d ∧ p%[1]d;", 64),
		"definitions":  repeat("predicate p%[1]d ⟺ p%[2]d;", maxHeight+1),
		"chains":       "lemma L : " + repeat("true = (", 64) + "true" + repeat(") = true", 64) + ";",
		"many errors":  repeat("var : ;\n", 1000),
		"type errors":  repeat("lemma L%[1]d : 1;\n", 1000),
		"many symbols": repeat(";", maxTokens+1),
	} {
		_, diagnostics := Check(t.Context(), text)
		limits := 0
		for _, d := range diagnostics {
			if d.Code == "limit" {
				limits++
			}
		}
		if limits != 1 {
			t.Errorf("%s: got %s", name, shorten(fmt.Sprint(diagnostics)))
		}
	}
}

// countdown is a context that ends after it has been asked a number of times.
type countdown struct {
	context.Context
	left *int
}

func (c countdown) Err() error {
	if *c.left--; *c.left < 0 {
		return context.Canceled
	}
	return nil
}

func TestCancellationInEveryPhase(t *testing.T) {
	text := largePrograms(100)["procedures"]
	for name, work := range map[string]func(context.Context) []Diagnostic{
		"Check":  func(ctx context.Context) []Diagnostic { _, d := Check(ctx, text); return d },
		"Format": func(ctx context.Context) []Diagnostic { _, d := Format(ctx, text, Unicode); return d },
	} {
		for allowed := 0; ; allowed += 3 {
			left := allowed
			diagnostics := work(countdown{t.Context(), &left})
			if left >= 0 && allowed > 10 && diagnostics == nil {
				break
			}
			if len(diagnostics) != 1 || diagnostics[0].Code != "cancelled" {
				t.Fatalf("%s, cancelled at look %d: %v", name, allowed, diagnostics)
			}
		}
	}
}

func BenchmarkCheck(b *testing.B) {
	for _, n := range []int{500, 5000} {
		for name, text := range largePrograms(n) {
			b.Run(fmt.Sprint(name, "/", n), func(b *testing.B) {
				b.SetBytes(int64(len(text)))
				for b.Loop() {
					mustCheck(b, text)
				}
			})
		}
	}
}
