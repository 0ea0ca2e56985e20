package lsp

import (
	"encoding/json"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/setverify/setverify/lang"
)

func (e *editor) hover(part string) string {
	e.Helper()
	var hover struct{ Contents protocol.MarkupContent }
	e.call("textDocument/hover", e.at(part), &hover)
	return hover.Contents.Value
}

func TestHover(t *testing.T) {
	e := edit(t, insert+"const K = 6 * 7;\n// ```\nfield my_f : set;\nprocedure q(x : element) ensures x.my_f' = alloc;\n"+
		"lemma L : ∀ k : integer . k = K;\n")
	e.diagnostics()
	for part, words := range map[string][]string{
		"∪ ‸e":         {"```setverify\ne : element\n```\n\nParameter."},
		"maintains ‸I": {"// The size is cached.\ninvariant I ⟺ size = |content|\n```"},
		"‸insert": {
			"// Adds e,\n// which must be new.\nprocedure insert(e : element)\n  maintains I\n", "ensures size' > size\n```",
			"It modifies content, size.", "Proved 2 of 2 obligations",
		},
		"‸size' >":     {"size : integer", "on exit"},
		"size' > ‸siz": {"on entry"},
		"x.‸my_f'":     {"````setverify\n// ```\nmy_f : set\n````", "Field.", "on exit"},
		"‸q(":          {`my\_f`, "trusted"},
		"‸alloc":       {"alloc : set", "Built in"},
		"k = ‸K":       {"const K = 6 * 7", "Its value is 42."},
		". ‸k":         {"k : integer", "Bound variable."},
		"lemma ‸L":     {"Proved 0 of 1 obligation, 1 failed"},
	} {
		wantWords(t, e.hover(part), words...)
	}
	for _, part := range []string{"‸var content", "The ‸size", "‸requires"} {
		if got := e.hover(part); got != "" {
			t.Errorf("at %s there is %q", part, got)
		}
	}
	e.replace("size + 1", "size + ")
	wantWords(t, e.hover("∪ ‸e"), "e : element")
}

func TestHoverShowsWeakestPrecondition(t *testing.T) {
	e := edit(t, "procedure p(a : set) returns (b : set)\n  ensures |b| > 7\n{\n  if a ≠ ∅ {\n    b := a ∪ b;\n  }\n  b := b ∩ a;\n}\n")
	wantWords(t, e.hover("b ‸:= b ∩"), "Weakest precondition of the statement on line 7", "|b ∩ a| > 7")
	wantWords(t, e.hover("‸b := a"), "b : set", "line 5", "|(a ∪ b) ∩ a| > 7")
	wantWords(t, e.hover("‸if"), "line 4", "∅")
}

func TestPlainClient(t *testing.T) {
	e := connect(t)
	e.call("initialize", object{"capabilities": object{}}, nil)
	e.open(count)
	if got := e.hover("count(‸s"); got != "s : set\n\nParameter." {
		t.Errorf("the hover is %q", got)
	}
	var symbols []protocol.SymbolInformation
	if e.call("textDocument/documentSymbol", e.at("s"), &symbols); len(symbols) != 1 || symbols[0].Location.URI != testURI {
		t.Errorf("the symbols are %+v", symbols)
	}
	if fixes := e.fixes("while"); len(fixes) != 1 || len(fixes[0].Edit.Changes[testURI]) == 0 {
		t.Errorf("the fixes are %+v", fixes)
	}
}

const shadows = `var x, y : set;
procedure p(x : set) ensures y' = x { y := x; assert ∀ x : set . x ⊆ 𝒰; }
procedure q() { p(x); var z := x; }
`

func TestDefinitionAndReferences(t *testing.T) {
	e := edit(t, shadows)
	for use, declaration := range map[string]string{
		"y := ‸x": "p(‹x› :", "y := x‸": "p(‹x› :", ". ‸x": "∀ ‹x›", "p(‸x)": "var ‹x›", "‸p(x)": "procedure ‹p›", "‸y'": ", ‹y›",
	} {
		var got protocol.Location
		if e.call("textDocument/definition", e.at(use), &got); got != (protocol.Location{URI: testURI, Range: e.find(declaration)}) {
			t.Errorf("%s leads to %v, want %s", use, got, declaration)
		}
	}
	if m := e.response(e.ask("textDocument/definition", e.at("en‸sures"))); string(m.Result) != "null" {
		t.Errorf("a keyword leads to %s", m.Result)
	}
	all := []protocol.Range{e.find("var ‹x›"), e.find("p(‹x›)"), e.find("z := ‹x›")}
	for method, want := range map[string][]protocol.Range{"references": all[1:], "documentHighlight": all} {
		var got []protocol.Location
		e.call("textDocument/"+method, e.at("z := ‸x"), &got)
		if !slices.EqualFunc(got, want, func(l protocol.Location, r protocol.Range) bool { return l.Range == r }) {
			t.Errorf("%s gives %v, want %v", method, got, want)
		}
	}
}

func TestRename(t *testing.T) {
	e := edit(t, shadows)
	renaming := func(part, name string) object {
		params := e.at(part)
		params["newName"] = name
		return params
	}
	for _, test := range [][3]string{
		{"p(‸x :", "y", "with that name"}, {"var ‸z", "while", "cannot be a name"}, {"var ‸z", "a, b", "cannot be a name"},
		{"var ‸z", "", "cannot be a name"}, {"‸ensures", "w", "no declared name"},
	} {
		wantWords(t, e.refused(e.ask("textDocument/rename", renaming(test[0], test[1])), codeRequestFailed), test[2])
	}
	var edit workspaceEdit
	e.call("textDocument/rename", renaming("‸y'", "é₁"), &edit)
	if e.applyVersioned(edit); e.text != strings.ReplaceAll(shadows, "y", "é₁") {
		t.Errorf("renamed to\n%s", e.text)
	}
	e.retype("lemma L(a : set) : ∃ b : set . a ≠ b;")
	wantWords(t, e.refused(e.ask("textDocument/rename", renaming("∃ ‸b", "a")), codeRequestFailed), "confused")
}

func TestSymbols(t *testing.T) {
	e := edit(t, insert+count+"axiom ∀ k : integer . k = k;\nfield f : bool;\npredicate big(a) ⟺ |a| > ;\n")
	var symbols []protocol.DocumentSymbol
	e.call("textDocument/documentSymbol", e.at("var"), &symbols)
	var got []string
	for _, s := range symbols {
		line := s.Name + " " + *s.Detail
		for _, child := range s.Children {
			line += " " + child.Name
		}
		got = append(got, line)
	}
	want := []string{
		"content set", "size integer", "I invariant", "insert (e : element) e",
		"count (s : set) returns (n : integer) s n rest e", "f boolean", "big (a : set) : boolean a",
	}
	if !slices.Equal(got, want) || symbols[4].Range != e.find(strings.TrimSpace(count)) || symbols[4].SelectionRange != e.find("count") {
		t.Errorf("got %q in %+v", got, symbols)
	}
}

func TestCompletion(t *testing.T) {
	const globals = "var all : set;\nfield next : element;\ninvariant I ⟺ true;\nlemma L : true;\nprocedure other(foreign : set) { var hidden := 1; }\n"
	for _, test := range []struct{ text, offered, withheld string }{
		{"procedure p(a) { var b := a; b := ‸; var c := a; }", "a b all other p choose", "c foreign hidden L"},
		{"procedure p(a) { var b := a; if true { var c := b; } b := b ∪ al‸", "a b all", "c al foreign"},
		{"procedure p(a) {\n  var b := a;\n  while ‸\n\nprocedure q(z) { }", "a b q", "z"},
		{"procedure p(a) returns (r : int)\n  ensures r = |‸\n{ }", "a r all", "foreign"},
		{"procedure p(a) { var b := (a ∪ ; var c : = 3; assert ∀ d : set . ‸ }", "a c d all", "foreign"},
		{"procedure p(a : element) { a.‸ }", "next", "a all while"},
		{"procedure p(a : element) { a := a.next.ne‸ }", "next", "a all"},
		{"procedure p(a : ‸", "set element integer", "all while"},
		{"procedure p(a) maintains I, ‸", "I", "all a while"},
		{"procedure p(a) { other(a, ‸", "a all", ""},
		{"procedure p(a) { assert ∀ b : set :: ‸", "a b", ""},
		{"lemma M(a, b : set) : ‸", "a b all", ""},
		{"procedure p(a) { var al‸", "", "all while"},
		{"procedure p(a) { var b, al‸", "", "all while"},
		{"procedure p(a) { /* al‸ */ }", "", "all while"},
		{"// al‸", "", "all while"},
		{"proc‸", "procedure", "proc"},
		{"universe ‸", "infinite", "all"},
		{"procedure p(a) { a := ‸ /* never closed", "a all", "never"},
		{"procedure p(a) { all := all \\‸ }", `\cup \forall a all`, ""},
		{"procedure p(a) { all := all \\su‸ }", `\subseteq a`, `\cup`},
	} {
		e := edit(t, globals+strings.Replace(test.text, "‸", "", 1))
		var items []protocol.CompletionItem
		e.call("textDocument/completion", e.at(globals+test.text), &items)
		labels := map[string]bool{}
		for _, item := range items {
			labels[item.Label] = true
		}
		for want, words := range map[bool]string{true: test.offered, false: test.withheld} {
			for word := range strings.FieldsSeq(words) {
				if labels[word] != want {
					t.Errorf("in %q, offering %s is %v", test.text, word, !want)
				}
			}
		}
	}
}

func TestTypingASymbol(t *testing.T) {
	e := edit(t, `lemma L(a) : 𝒰 = 𝒰 \cu a;`)
	var items []struct{ TextEdit protocol.TextEdit }
	e.call("textDocument/completion", e.at(`\cu‸`), &items)
	if e.apply([]protocol.TextEdit{items[0].TextEdit}); e.text != "lemma L(a) : 𝒰 = 𝒰 ∪ a;" {
		t.Errorf("got %q", e.text)
	}
	for pair := range slices.Chunk(strings.Fields(typedSymbols), 2) {
		_, errors := lang.Check(t.Context(), "axiom "+pair[1]+";")
		if len(errors) > 0 && strings.Contains(errors[0].Message, "U+") {
			t.Errorf("the language lacks %s: %v", pair[1], errors[0])
		}
	}
}

func TestFormatting(t *testing.T) {
	const messy, tidy = "var  a:set;\n\n// 𝒰\nprocedure p()\n{\na:=𝒰\\a}", "var a : set;\n\n// 𝒰\nprocedure p()\n{\n  a := 𝒰 \\ a;\n}\n"
	for _, mark := range []string{"", byteOrderMark} {
		for _, end := range []string{"\n", "\r\n", "\r"} {
			e := edit(t, mark+strings.ReplaceAll(messy, "\n", end))
			var edits []protocol.TextEdit
			e.call("textDocument/formatting", e.at("var"), &edits)
			if e.apply(edits); e.text != mark+strings.ReplaceAll(tidy, "\n", end) || len(edits) != 2 {
				t.Errorf("got %q by %+v", e.text, edits)
			}
			for _, text := range []string{e.text, "var a : ;"} {
				e.retype(text)
				if e.call("textDocument/formatting", e.at("var"), &edits); len(edits) > 0 {
					t.Errorf("%q is changed by %+v", text, edits)
				}
			}
		}
	}
}

type fix struct {
	Title, Kind string
	IsPreferred bool
	Edit        workspaceEdit
}

func (e *editor) fixes(part string) (fixes []fix) {
	e.Helper()
	e.call("textDocument/codeAction", e.at(part), &fixes)
	return fixes
}

func TestQuickFixes(t *testing.T) {
	for _, test := range []struct {
		text, part, title string
		preferred         bool
	}{
		{count, "n = |s|", "Add invariant ", true},
		{strings.ReplaceAll(count, "\n", "\r\n"), "‸while", "Add invariant ", true},
		{strings.ReplaceAll(count, "\n", "\r"), "‸while", "Add invariant ", true},
		{"procedure p(s) { var r := s ∩ 𝒰; while r ≠ ∅ { var e := choose r; r := r \\ e; } }", "while", "Add decreases ", false},
		{"procedure p() {\n  var i := 0;\n  while i < 9\n    decreases i\n  { i := i + 1; }\n}", "decreases i", "Use decreases ", true},
		{"procedure even(n : int) { if n > 0 { odd(n - 1); } }\nprocedure odd(n : int) { if n > 0 { even(n - 1); } }", "}\nprocedure odd", "Add decreases ", false},
	} {
		e := edit(t, test.text)
		fixes := e.fixes(test.part)
		if len(fixes) != 1 || !strings.HasPrefix(fixes[0].Title, test.title) || fixes[0].Kind != "quickfix" || fixes[0].IsPreferred != test.preferred {
			t.Errorf("got %+v for\n%s", fixes, test.text)
			continue
		}
		e.applyVersioned(fixes[0].Edit)
		e.wantVerified()
		if cr, lf := strings.Count(e.text, "\r"), strings.Count(e.text, "\n"); cr != lf && cr > 0 && lf > 0 {
			t.Errorf("the line ends are mixed in %q", e.text)
		}
		if left := e.fixes(e.text); len(left) > 0 {
			t.Errorf("there is still %+v for\n%s", left, e.text)
		}
	}
}

func TestNoQuickFix(t *testing.T) {
	e := edit(t, insert+count)
	refactoring := e.at("while")
	refactoring["context"] = object{"only": []string{"refactor"}}
	var other []fix
	e.call("textDocument/codeAction", refactoring, &other)
	elsewhere := e.fixes("maintains")
	e.replace("n + 1", "n + 2") // no invariant repairs a bug
	bug := e.fixes("while")
	e.replace("n + 2", "n +")
	if all := slices.Concat(other, elsewhere, bug, e.fixes("while")); len(all) > 0 {
		t.Errorf("got %+v", all)
	}
}

func TestQuickFixStopsWhenUnwanted(t *testing.T) {
	parameters, formula := pigeonhole()
	e := edit(t, "procedure p("+parameters+") { while false { } assert "+formula+"; }")
	id := e.ask("textDocument/codeAction", e.at("while"))
	e.notify("$/cancelRequest", object{"id": id})
	e.refused(id, codeRequestCancelled)
	id = e.ask("textDocument/codeAction", e.at("while"))
	e.retype("")
	e.refused(id, codeContentModified)
}

// Every request must cope with a text that is half typed.
func TestDamagedTexts(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	whole := []string{insert + count, example(t, "scheduler.sv"), example(t, "quorums.sv"), shadows + "field f : set;\nprocedure r(o : element) { new y; o.f := alloc; }"}
	e := edit(t, "")
	rounds := 400
	if testing.Short() {
		rounds = 40
	}
	for round := range rounds {
		runes := []rune(whole[round%len(whole)])
		cut := random.IntN(len(runes))
		before := string(runes[:cut])
		e.retype(before + string(runes[min(cut+1<<random.IntN(10), len(runes)):]))
		for _, method := range strings.Fields("hover definition references completion formatting") {
			e.call("textDocument/"+method, e.at(before+"‸"), nil)
		}
		var symbols []protocol.DocumentSymbol
		e.call("textDocument/documentSymbol", e.at("‸"), &symbols)
		if shown, _ := json.Marshal(symbols); strings.Contains(string(shown), `"name":""`) {
			t.Errorf("a symbol has no name in\n%s", e.text)
		}
		if e.await(func([]diagnostic) bool { return true }); e.log.String() != "" {
			t.Fatalf("%s in\n%s", &e.log, e.text)
		}
	}
}
