package explain

import (
	"encoding/xml"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/setverify/setverify/internal/report"
	"github.com/setverify/setverify/internal/testtool"
	"github.com/setverify/setverify/internal/verify"
)

const markupText = `<script>alert("1")</script> &amp; \input{missing} \end{document} 100% a_b #1 $x^^5c ~ }{ ]]> --> ?` + "` \x1b[2J"

// awkward has markup in its path and its comments, and names from many scripts.
func awkward(t *testing.T) *Outline {
	long := strings.Repeat("名", 3000)
	text := fmt.Sprintf(`// %[1]s 🙂 עברית ǅ ẫ й ё
procedure größe_размер(script : set, 大小_α : element, _input : set, %[2]s : integer) returns (end_ : set) /* %[1]s */
  requires 大小_α ∈ script
  ensures end_ = _input ∧ %[2]s > 0
{
  /* %[1]s
     %[1]s */
  end_ := ~script \ 大小_α; // %[1]s
}`, markupText, long)
	return New(t.Context(), verified(t, markupText+".sv", text, verify.Options{}))
}

// elements parses a fragment strictly, and returns the names of its elements and its text.
func elements(t *testing.T, fragment string) ([]string, string) {
	t.Helper()
	var names []string
	var text strings.Builder
	decoder := xml.NewDecoder(strings.NewReader(strings.ReplaceAll(fragment, `" open>`, `">`)))
	for {
		token, err := decoder.Token()
		if err == io.EOF {
			return names, text.String()
		} else if err != nil {
			t.Fatal(err)
		}
		switch token := token.(type) {
		case xml.StartElement:
			names = append(names, token.Name.Local)
		case xml.CharData:
			text.Write(token)
		}
	}
}

func TestSourceStaysTextInHTML(t *testing.T) {
	outline := awkward(t)
	names, text := elements(t, outline.Fragment())
	if slices.Contains(names, "script") || !slices.Contains(names, "svg") || !strings.Contains(text, report.Clean(markupText)) {
		t.Errorf("elements %v, with the text\n%s", names, text)
	}
	page := outline.HTML()
	if found := regexp.MustCompile(`<script|\x1b|src=|href=|url\(|@import|%!\w`).FindString(page); found != "" {
		t.Errorf("the page has %q", found)
	}
	if !strings.Contains(page, "<h1>&#60;script&#62;") {
		t.Error("the page does not show the path")
	}
}

func TestSourceStaysTextInATerminal(t *testing.T) {
	if text := awkward(t).Text(report.Options{}); strings.Contains(text, "\x1b") || !strings.Contains(text, "<script>") {
		t.Error(text)
	}
}

func TestSourceStaysTextInLaTeX(t *testing.T) {
	_, body, _ := strings.Cut(awkward(t).LaTeX(), `\begin{document}`)
	if found := regexp.MustCompile(`\\input|[^\x20-\x7e\n]|\^\^|[^\\]%.|[^\\][#&]`).FindString(body); found != "" {
		t.Errorf("the document has %q", found)
	}
	if strings.Count(body, `\end{document}`) != 1 {
		t.Error("a comment ends the document")
	}
}

func TestLaTeXCompiles(t *testing.T) {
	pdflatex := testtool.Path(t, "pdflatex")
	var alphabet strings.Builder
	for r := rune(' '); r < 0x530; r++ {
		if alphabet.WriteRune(r); r%64 == 0 {
			alphabet.WriteString("\n// ")
		}
	}
	every := "// " + alphabet.String() + mathSigns + textSigns + "\nlemma L : true;"
	all := awkward(t)
	for _, file := range []*verify.File{example(t, "language.sv"), example(t, "objects.sv"), example(t, "pictures.sv"), verified(t, "", every, verify.Options{})} {
		outline := New(t.Context(), file)
		all.Proofs, all.definitions = append(all.Proofs, outline.Proofs...), append(all.definitions, outline.definitions...)
	}
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "outline.tex"), []byte(all.LaTeX()), 0o666); err != nil {
		t.Fatal(err)
	}
	command := exec.CommandContext(t.Context(), pdflatex, "-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape", "outline.tex")
	command.Dir = folder
	output, err := command.CombinedOutput()
	log, _ := os.ReadFile(filepath.Join(folder, "outline.log"))
	if err != nil || strings.Contains(string(log), "Missing character") || strings.Contains(string(output), "mktexpk") {
		t.Errorf("%v\n%s", err, log)
	}
}

func TestMembersAreDrawnInTheirSets(t *testing.T) {
	file := verified(t, "", `lemma L(p, q, r : set) :
	  |p \ q \ r| = 3 ∧ |q \ p \ r| = 2 ∧ |r \ p \ q| = 1 ∧ |(p ∩ q) \ r| = 1 ∧ |(p ∩ r) \ q| = 2 ∧ |(q ∩ r) \ p| = 1 ∧ |p ∩ q ∩ r| = 3 ∧ MAXC = 15 ⇒ false;`, verify.Options{})
	o := &file.Obligations[0]
	drawing := Counterexample(o)
	circles := func(class string) (centres []point, radii []int, names []string) {
		for _, m := range regexp.MustCompile(`<g class="`+class+`"><circle cx="(\d+)" cy="(\d+)" r="(\d+)"/><text[^>]*>(\w+)`).FindAllStringSubmatch(drawing, -1) {
			number := func(i int) int { n, _ := strconv.Atoi(m[i]); return n }
			centres, radii, names = append(centres, point{number(1), number(2)}), append(radii, number(3)), append(names, m[4])
		}
		return centres, radii, names
	}
	centres, radii, sets := circles(`set\d`)
	dots, _, members := circles("member")
	if len(sets) != 3 || len(members) != 15 {
		t.Fatalf("sets %v and members %v in\n%s", sets, members, drawing)
	}
	for i, set := range sets {
		value := o.Counterexample.Entry[slices.IndexFunc(o.Counterexample.Entry, named(set))].Value.Text
		for j, member := range members {
			inside, distance := strings.Contains(value, member), centres[i].distance(dots[j])
			if inside && distance > radii[i]-dotRadius || !inside && distance < radii[i]+dotRadius {
				t.Errorf("%s is on the wrong side of %s = %s, or on its line", member, set, value)
			}
		}
	}
}

func TestLargeCounterexamplesAreAbridged(t *testing.T) {
	var sets, sizes, steps []string
	for i := range 20 {
		sets, sizes = append(sets, fmt.Sprint("s", i)), append(sizes, fmt.Sprintf("|s%d| = 1", i))
		steps = append(steps, fmt.Sprintf("t := t ∪ s%d; n := n + 1;", i))
	}
	text := fmt.Sprintf("procedure p(%s) returns (t : set, n : integer) requires %s ensures t = ∅ { %s }",
		strings.Join(sets, ", "), strings.Join(sizes, " ∧ "), strings.Join(steps, "\n"))
	names, shown := elements(t, Counterexample(&verified(t, "", text, verify.Options{}).Obligations[0]))
	if !slices.Contains(names, "table") || !strings.Contains(shown, "16 more steps") || !strings.Contains(shown, "12 of 21 sets") {
		t.Error(shown)
	}
}

func TestHeapsAreDrawn(t *testing.T) {
	file := example(t, "objects.sv")
	failed := slices.IndexFunc(file.Obligations, func(o verify.Obligation) bool { return o.Status == verify.Failed })
	drawing := Counterexample(&file.Obligations[failed])
	if _, text := elements(t, drawing); strings.Count(drawing, `<svg class="heap"`) != 4 || strings.Count(text, "(unallocated)") != 1 {
		t.Error(drawing)
	}
	if Counterexample(&file.Obligations[len(file.Obligations)-1]) != "" {
		t.Error("a proved obligation has a drawing")
	}
}
