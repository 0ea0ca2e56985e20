package report

import (
	"math/rand/v2"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"github.com/setverify/setverify/lang"
)

// show returns the excerpt for a one-line text whose span is between « and ».
func show(marked string, width int) []string {
	start := strings.Index(marked, "«")
	end := strings.Index(marked, "»") - len("«")
	span := lang.Span{Start: lang.Pos{Offset: start, Line: 1, Column: 1}, End: lang.Pos{Offset: end, Line: 1}}
	text := strings.NewReplacer("«", "", "»", "").Replace(marked)
	out := Diagnostics("f.sv", text, []lang.Diagnostic{{Severity: lang.Error, Message: "m", Span: span}}, Options{Width: width})
	lines := strings.Split(strings.TrimSuffix(out, "\n"), "\n")[1:]
	for i := range lines {
		lines[i] = lines[i][min(len("  1 | "), len(lines[i])):]
	}
	return lines
}

func TestCaretsStandUnderTheirText(t *testing.T) {
	long := strings.Repeat("a + ", 5000)
	for _, test := range []struct{ text, line, carets string }{
		{"x := «y»;", "x := y;", "     ^"},
		{"\tx\t:= «a\tb»", "    x   := a    b", "           ^^^^^^"},
		{"集合 ∪ «要素»", "集合 ∪ 要素", "       ^^^^"},
		{"e\u0301 ∪ «e\u0301»", "e\u0301 ∪ e\u0301", "    ^"},
		{"𝒰 ∪ «s»", "𝒰 ∪ s", "    ^"},
		{"a\u200b ∪ «\u200b»b", "a ∪ b", "    ^"},
		{"/*\x1b[2J\u009b\u202e*/ «x»", "/*␛[2J��*/ x", "           ^"},
		{"x := «»", "x :=", "     ^"},
		{"«a ∧  \nb»", "a ∧", "^^^"},
		{long + "«b» + " + long, "…+ a + a + b + a + a + a + a + a …", "           ^"},
		{long + "«b»", "…a + a + a + a + a + a + a + a + b", strings.Repeat(" ", 33) + "^"},
		{"«" + long + "»", "a + a + a + a + a + a + a + a + a…", strings.Repeat("^", 34)},
	} {
		if got := show(test.text, 40); got[0] != test.line || got[1] != test.carets {
			t.Errorf("%.40q:\n%s\n%s\nwant\n%s\n%s", test.text, got[0], got[1], test.line, test.carets)
		}
	}
}

func TestExcerptsFitAndAreHarmless(t *testing.T) {
	alphabet := []rune("ab \t集𝒰∪\u0301\u200b\x1b\x00\x7f\u0085\u202e\u2028")
	random := rand.New(rand.NewPCG(1, 2))
	piece := func() string {
		runes := make([]rune, random.IntN(1<<random.IntN(11)))
		for i := range runes {
			runes[i] = alphabet[random.IntN(len(alphabet))]
		}
		return string(runes)
	}
	for range 2000 {
		text, width := piece()+"«"+piece()+"»"+piece(), 40+random.IntN(60)
		for _, line := range show(text, width) {
			// One more column is allowed for a caret past the end of the line.
			if !utf8.ValidString(line) || Cells(line)+len("  1 | ") > width+1 || strings.ContainsFunc(line, func(r rune) bool { return !unicode.IsGraphic(r) }) {
				t.Fatalf("width %d, %q gives %q", width, text, line)
			}
		}
	}
}
