package cli

import (
	stdflag "flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/aymanbagabas/go-udiff"

	"github.com/setverify/setverify/lang"
)

var update = stdflag.Bool("update", false, "rewrite the console blocks whose output has changed")

var (
	fence = regexp.MustCompile("(?ms)^```(\\w*)\n(.*?)^```$")
	times = regexp.MustCompile(`\d+\.\d+ m?s\b`)
)

// TestDocs checks that every sv block of the manual is a program with no errors,
// and that every console block shows what its commands print.
func TestDocs(t *testing.T) { testPages(t, append(filesUnder(t, "docs", ".md"), "README.md")) }

// TestGolden does the same for pages that exist only to pin the output.
func TestGolden(t *testing.T) { testPages(t, filesUnder(t, "internal/cli/testdata", ".md")) }

func testPages(t *testing.T, pages []string) {
	for _, page := range pages {
		t.Run(page, func(t *testing.T) {
			path, err := filepath.Abs(filepath.Join(root, page))
			must(t, err)
			text := readFile(t, path)
			enterCopyOfPrograms(t)
			actual := fence.ReplaceAllStringFunc(text, func(block string) string {
				switch m := fence.FindStringSubmatch(block); m[1] {
				case "sv":
					if _, diagnostics := lang.Check(t.Context(), m[2]); len(diagnostics) > 0 {
						t.Errorf("%v in\n%s", diagnostics, block)
					}
				case "console":
					return "```console\n" + replayTranscript(t, m[2]) + "```"
				}
				return block
			})
			if actual != text && *update {
				writeFile(t, path, actual)
			} else if actual != text {
				t.Errorf("the output has changed (go test ./internal/cli -update accepts it):\n%s", udiff.Unified(page, "actual", text, actual))
			}
		})
	}
}

// enterCopyOfPrograms moves to a copy of the repository's programs, which a page may rewrite.
func enterCopyOfPrograms(t *testing.T) {
	scratch := t.TempDir()
	for _, folder := range []string{"examples", "testdata", "internal/cli/testdata"} {
		must(t, os.CopyFS(filepath.Join(scratch, folder), os.DirFS(filepath.Join(root, folder))))
	}
	t.Chdir(scratch)
}

// replayTranscript runs the commands of a console block, and returns the block
// with the actual output wherever it does not match what is shown.
func replayTranscript(t *testing.T, block string) string {
	if !strings.HasPrefix(block, "$ ") {
		t.Errorf("a console block must start with a command:\n%s", block)
		return block
	}
	var actual strings.Builder
	lines, last := slices.Collect(strings.Lines(block)), 0
	for len(lines) > 0 {
		end := 1
		for end < len(lines) && !strings.HasPrefix(lines[end], "$ ") {
			end++
		}
		shown, printed := strings.Join(lines[1:end], ""), execute(t, lines[0][2:], &last)
		if shows(shown, printed) {
			printed = shown
		}
		actual.WriteString(lines[0] + printed)
		lines = lines[end:]
	}
	return actual.String()
}

// shows reports whether shown stands for printed. Times may differ, and a line
// with only an ellipsis stands for any lines.
func shows(shown, printed string) bool {
	var pattern strings.Builder
	for line := range strings.Lines(times.ReplaceAllString(strings.TrimRight(shown, "\n")+"\n", "TIME")) {
		if strings.TrimSpace(line) == "…" {
			pattern.WriteString(`(?:.*\n)*`)
		} else {
			pattern.WriteString(regexp.QuoteMeta(line))
		}
	}
	return regexp.MustCompile("^" + pattern.String() + "$").MatchString(times.ReplaceAllString(strings.TrimRight(printed, "\n")+"\n", "TIME"))
}

// execute understands setverify with < and >, cat FILE and echo $?.
func execute(t *testing.T, line string, last *int) string {
	var screen strings.Builder
	words := shellWords(line)
	switch {
	case slices.Equal(words, []string{"echo", "$?"}):
		return fmt.Sprintln(*last)
	case len(words) == 2 && words[0] == "cat":
		return readFile(t, words[1])
	case len(words) == 0 || words[0] != "setverify" || slices.Contains(words, "|"):
		t.Fatalf("this test cannot run %q; show it in an sh block", line)
	}
	var stdin io.Reader = strings.NewReader("")
	var stdout io.Writer = &screen
	if i := slices.Index(words, "<"); i >= 0 {
		stdin, words = strings.NewReader(readFile(t, words[i+1])), slices.Delete(words, i, i+2)
	}
	if i := slices.Index(words, ">"); i >= 0 {
		file, err := os.Create(words[i+1])
		must(t, err)
		defer file.Close()
		stdout, words = file, slices.Delete(words, i, i+2)
	}
	*last = Run(words[1:], stdin, stdout, &screen)
	return screen.String()
}

var shellPiece = regexp.MustCompile(`'[^']*'|"[^"]*"|\\.|\s+(?:#.*\s*)?|[^'"\\\s]+`)

func shellWords(line string) []string {
	words := []string{""}
	for _, piece := range shellPiece.FindAllString(strings.TrimSpace(line), -1) {
		switch piece[0] {
		case ' ', '\t':
			if !strings.Contains(piece, "#") {
				words = append(words, "")
			}
			continue
		case '\'', '"':
			piece = piece[1 : len(piece)-1]
		case '\\':
			piece = piece[1:]
		}
		words[len(words)-1] += piece
	}
	return words
}

func TestTranscriptsCanDiffer(t *testing.T) {
	for _, test := range []struct {
		shown, printed string
		want           bool
	}{
		{"a\nb\n", "a\nb\n", true},
		{"a\n", "a\nb\n", false},
		{"", "a\n", false},
		{"a\n…\nd\n", "a\nb\nc\nd\n", true},
		{"a\n…\nd\n", "a\nb\nc\n", false},
		{"[1.20 ms]\n", "[3.45 s]\n", true},
		{"size = 1\n", "size = 2\n", false},
	} {
		if got := shows(test.shown, test.printed); got != test.want {
			t.Errorf("shows(%q, %q) = %v", test.shown, test.printed, got)
		}
	}
}
