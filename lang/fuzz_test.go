package lang

import (
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func addSeeds(f *testing.F) {
	for _, text := range readFiles(f, "testdata/*/*.sv") {
		for part := range strings.SplitSeq(text, "\nprocedure") {
			f.Add("var s : set; var n : int; procedure" + part)
		}
		for line := range strings.Lines(text) {
			if strings.HasPrefix(line, "lemma") {
				f.Add(line)
			}
		}
		f.Add(text)
	}
}

func FuzzCheck(f *testing.F) {
	addSeeds(f)
	f.Fuzz(checkAnything)
}

func FuzzFormat(f *testing.F) {
	addSeeds(f)
	f.Fuzz(formatAnything)
}

func checkAnything(t *testing.T, text string) {
	p, diagnostics := Check(t.Context(), text)
	_, formula, _ := strings.Cut(text, " : ")
	_, more := CheckFormula(t.Context(), formula)
	_, most := p.CheckExpr(t.Context(), nil, nil, formula)
	for _, d := range slices.Concat(diagnostics, more, most) {
		s := d.Span
		if s.Start.Line < 1 || s.Start.Column < 1 || s.Start.Offset > s.End.Offset || s.End.Offset > len(text) {
			t.Fatalf("%v at %v in\n%s", d, s, text)
		}
	}
}

func formatAnything(t *testing.T, text string) {
	_, problems := Check(t.Context(), text)
	for _, spelling := range spellings {
		once, diagnostics := Format(t.Context(), text, spelling)
		if diagnostics != nil {
			if problems == nil || strings.Contains(diagnostics[0].Message, "discarded") {
				t.Fatalf("%v in\n%s", diagnostics, text)
			}
			return
		}
		if twice := mustFormat(t, once, spelling); twice != once {
			t.Fatalf("%q formatted once:\n%s\nand twice:\n%s", text, once, twice)
		}
		if _, after := Check(t.Context(), once); problems == nil && after != nil {
			t.Fatalf("%v in\n%s", after, once)
		}
	}
}

// Edits of whole tokens reach recovery and the placing of comments far more often than edits of bytes.
func TestEditedPrograms(t *testing.T) {
	files := readFiles(t, "testdata/*/*.sv")
	var parts [][]string
	for _, path := range slices.Sorted(maps.Keys(files)) {
		for line := range strings.Lines(files[path]) {
			if strings.HasPrefix(line, "procedure") || strings.HasPrefix(line, "lemma") || parts == nil {
				parts = append(parts, nil)
			}
			run(t.Context(), func(r *reporter) {
				for _, token := range lex(r, line) {
					parts[len(parts)-1] = append(parts[len(parts)-1], token.text)
				}
			})
			parts[len(parts)-1] = append(parts[len(parts)-1], "\n")
		}
	}
	all := slices.Concat(parts...)
	layout := []string{"// c\n", "/* c */", "\n", "\n\n", "\n// c\n", "/* c\n */", ";"}
	r := rand.New(rand.NewPCG(3, 4))
	for i := range 600 {
		words := slices.Clone(parts[r.IntN(len(parts))])
		for range 1 + r.IntN(4) {
			at := r.IntN(len(words))
			switch {
			case i%2 == 0:
				words[at] += " " + layout[r.IntN(len(layout))]
			case r.IntN(3) == 0:
				words[at] = ""
			case r.IntN(2) == 0:
				words[at] = all[r.IntN(len(all))]
			default:
				words[at] += " " + all[r.IntN(len(all))]
			}
		}
		text := strings.Join(words, " ")
		if !t.Run("", func(t *testing.T) { checkAnything(t, text); formatAnything(t, text) }) {
			return
		}
	}
}
