package lang

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func readFiles(t testing.TB, pattern string) map[string]string {
	t.Helper()
	paths, _ := filepath.Glob(pattern)
	if len(paths) == 0 {
		t.Fatalf("no file matches %s", pattern)
	}
	files := map[string]string{}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		files[path] = string(text)
	}
	return files
}

// Each "// error: PATTERN" stands for one error on its line, and there are no others.
func TestErrorsAreWhereTheFilesSay(t *testing.T) {
	for path, text := range readFiles(t, "testdata/errors/*.sv") {
		_, diagnostics := Check(t.Context(), text)
		byLine := map[int][]string{}
		for _, d := range diagnostics {
			byLine[d.Span.Start.Line] = append(byLine[d.Span.Start.Line], d.Message)
		}
		for i, line := range strings.Split(text, "\n") {
			want, got := strings.Split(line, " // error: ")[1:], byLine[i+1]
			ok := len(want) == len(got)
			for j := 0; ok && j < len(want); j++ {
				ok = regexp.MustCompile(want[j]).MatchString(got[j])
			}
			if !ok {
				t.Errorf("%s:%d: %s\ngot %q", path, i+1, line, got)
			}
		}
	}
}

// A name that is left out of its declaration is rightly missed elsewhere too, so names stay.
func TestOneMissingSymbolIsMostlyOneError(t *testing.T) {
	slips, noisy := 0, 0
	for _, text := range readFiles(t, "../examples/[imr]*.sv") {
		var tokens []*token
		run(t.Context(), func(r *reporter) { tokens = lex(r, text) })
		for _, gone := range tokens {
			if gone.is(tName, tEOF) {
				continue
			}
			slips++
			if _, diagnostics := Check(t.Context(), text[:gone.span.Start.Offset]+" "+text[gone.span.End.Offset:]); len(diagnostics) > 1 {
				noisy++
			}
		}
	}
	if t.Logf("%d of %d slips give several errors", noisy, slips); noisy > slips/40 {
		t.Fail()
	}
}
