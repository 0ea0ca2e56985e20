package lang

import (
	"crypto/sha256"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/setverify/setverify/lang/internal/parser"
)

func mustCheck(t testing.TB, text string) *Program {
	t.Helper()
	p, diagnostics := Check(t.Context(), text)
	if diagnostics != nil {
		t.Fatalf("%v in\n%s", diagnostics, shorten(text))
	}
	return p
}

func names(symbols []*Symbol) string {
	var list []string
	for _, s := range symbols {
		list = append(list, s.Name)
	}
	return strings.Join(list, " ")
}

func cut(text string, span Span) string { return text[span.Start.Offset:span.End.Offset] }

func TestGeneratedParserIsFresh(t *testing.T) {
	grammar, err := os.ReadFile("../grammar/SetVerify.g4")
	if err != nil {
		t.Fatal(err)
	}
	text := strings.ReplaceAll(string(grammar), "\r\n", "\n")
	if fmt.Sprintf("%x", sha256.Sum256([]byte(text))) != parser.GrammarSHA256 {
		t.Error("the grammar has changed: run grammar/generate")
	}
	var words []string
	for _, match := range regexp.MustCompile(`[:|] '([A-Za-z]+)'`).FindAllStringSubmatch(text, -1) {
		words = append(words, match[1])
	}
	if slices.Sort(words); !slices.Equal(words, Keywords()) {
		t.Errorf("the grammar's keywords are %v", words)
	}
}

func TestFrames(t *testing.T) {
	p := mustCheck(t, `
		var a, b, n : set; field f, g : set;
		invariant I <=> a = b; invariant J <=> I && forall o : element :: o.g = a;
		procedure direct(x : element) returns (r : set) { var l := a; b, r := l, l; x.f := l; }
		procedure stated(x : element) modifies n, x.g, x.f, f, n { skip; }
		procedure caller(x : element) { stated(x); }
		procedure trusted() maintains J ensures n' = a;
		procedure throughInvariant() ensures J';
		procedure allocates() { var y : element; new y; }
		procedure ping() { a := b; pong(); }
		procedure pong() { ping(); allocates(); }
		procedure relates() { relation I'; }
		procedure nothing() modifies {} { skip; }`)
	want := []string{"b / f / []", "n / f / [x.g]", "n / f g / []", "n /  / []", "a b / g / []",
		"alloc /  / []", "a alloc /  / []", "a alloc /  / []", "a b /  / []", " /  / []"}
	for i, procedure := range p.Procedures {
		f := procedure.Frame
		if got := fmt.Sprint(names(f.Globals), " / ", names(f.Fields), " / ", f.Locations); got != want[i] {
			t.Errorf("the frame of %s is %q, want %q", procedure.Name, got, want[i])
		}
		if f.Allocates != strings.Contains(want[i], "alloc") {
			t.Errorf("%s: Allocates is %v", procedure.Name, f.Allocates)
		}
	}
}

func TestCycles(t *testing.T) {
	p := mustCheck(t, `procedure a() { b(); e(); } procedure b() { c(); d(); c(); } procedure c() { b(); }
		procedure d() { c(); f(); } procedure e() { e(); b(); } procedure f();`)
	for i, want := range []string{"", "bcd", "bcd", "bcd", "e", ""} {
		got := ""
		for _, member := range p.Procedures[i].Cycle {
			got += member.Name
		}
		if got != want {
			t.Errorf("the cycle of %s is %q, want %q", p.Procedures[i].Name, got, want)
		}
	}
	if got := len(p.Procedures[1].Callees); got != 2 {
		t.Errorf("b has %d callees", got)
	}
}

func TestLoops(t *testing.T) {
	const text = `var g, h : set; field f : set;
		procedure touch(x : element) modifies h, x.f;
		procedure p(x : element) returns (r : integer) {
		  var i, kept : integer;
		  { var gone := 0; }
		  while [i ≥ 0] (i > 0) invariant r = 0; decreases i, g {
		    var inner := 0;
		    while true { inner := 1; touch(x); }
		    if i > 1 { r := 1; } else { havoc i; }
		  }
		}`
	p := mustCheck(t, text)
	procedure := p.Procedures[1]
	outer := procedure.Body.Stmts[2]
	loop, inner := outer.Loop, outer.Blocks[0].Stmts[1].Loop
	got := []string{
		names(loop.Assigned), names(loop.Fields), names(loop.Visible), names(inner.Assigned), cut(text, loop.Header),
		cut(text, loop.Invariants[0].Span), cut(text, loop.Invariants[1].Span), cut(text, loop.Decreases.Span), cut(text, procedure.Header),
	}
	want := []string{
		"h r i", "f", "x r i kept", "h inner", "while [i ≥ 0] (i > 0)",
		"[i ≥ 0]", "invariant r = 0", "decreases i, g", "procedure p(x : element) returns (r : integer)",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
	if e, diagnostics := p.CheckExpr(t.Context(), procedure, loop, "kept + |old(g)|"); diagnostics != nil || e.Args[0].Symbol != loop.Visible[3] {
		t.Errorf("got %v, %v", e, diagnostics)
	}
	for _, bad := range []string{"inner", "gone", "g'", "i +"} {
		if e, _ := p.CheckExpr(t.Context(), procedure, loop, bad); e != nil {
			t.Errorf("%s is accepted at the loop", bad)
		}
	}
	if e, _ := p.CheckExpr(t.Context(), procedure, nil, "r"); e != nil {
		t.Error("a result is accepted on entry")
	}
}

func TestElseBelongsToTheNearestIfThatCanTakeIt(t *testing.T) {
	for body, branches := range map[string][2]int{
		"if p then if p {} else {} end":            {1, 2},
		"if p then if p {} else skip end":          {2, 1},
		"if p then while p {} else {} end":         {2, 1},
		"if p then if p {}; else {} end":           {2, 1},
		"if p then if {} = {} {} else if p {} end": {1, 2},
	} {
		outer := mustCheck(t, "procedure q(p : bool) {"+body+"}").Procedures[0].Body.Stmts[0]
		if got := [2]int{len(outer.Blocks), len(outer.Blocks[0].Stmts[0].Blocks)}; got != branches {
			t.Errorf("%s has branches %v, want %v", body, got, branches)
		}
	}
}

func TestConstantsAreFolded(t *testing.T) {
	for text, want := range map[string]string{
		"-7 / 2": "-4", "-7 % 2": "1", "7 div -2": "-3", "7 mod -2": "1", "2 * K - 1": "19", "007": "7",
		"if 1 < K ≤ 10 ∧ ¬OFF then 1 else 2": "1", "if 3 dvd K ∨ (true ⇒ OFF) then 1 else 2": "2",
		"if OFF = (K ≠ 10) then 1 else 2": "1", "n + 1": "<nil>", "if n > 0 then 1 else 1": "<nil>", "0 * n": "<nil>",
	} {
		p := mustCheck(t, "const X = "+text+"; const K = 10; const OFF = false; const n : integer;")
		if got := p.Constants[0].Body.Value.String(); got != want {
			t.Errorf("%s is %s, want %s", text, got, want)
		}
	}
}

func TestStatementsPrintAsWritten(t *testing.T) {
	lines := []string{
		"var a, b : set, k : integer", "var e := choose a ∪ b", "a, e.f := b, ∅", "var c : set :| c ⊆ a", "a, b :| a = b",
		"var r := q(a)", "p()", "havoc a, k", "new e", "relation k' > k", "assert 0 ≤ k < 2", "assume true", "skip", "return",
	}
	p := mustCheck(t, "field f : set; procedure q(s) returns (t); procedure p() {"+strings.Join(lines, ";")+"}")
	for i, s := range p.Procedures[1].Body.Stmts {
		if s.String() != lines[i] {
			t.Errorf("%s prints as %s", lines[i], s)
		}
	}
}

func TestEveryNameIsResolvedAndRecorded(t *testing.T) {
	for _, text := range readFiles(t, "testdata/programs/*.sv") {
		p, count := mustCheck(t, text), 0
		run(t.Context(), func(r *reporter) {
			for _, token := range lex(r, text) {
				if token.kind == tName && token.text != "any" {
					count++
				}
			}
		})
		if len(p.Uses) != count {
			t.Errorf("%d uses for %d names", len(p.Uses), count)
		}
		for _, use := range p.Uses {
			if cut(text, use.Span) != use.Symbol.Name {
				t.Errorf("%q is recorded as %s", cut(text, use.Span), use.Symbol.Name)
			}
		}
	}
}

func TestPastedTextReadsAsCleanText(t *testing.T) {
	const clean = "field é : set;\nvar n : int;\nprocedure p(x : element)\n  ensures fin(x.é') ∧ n' ≠ |x.é| - 1 - n ∧ x ∉ x.é\n{ n := oops; }"
	_, want := Check(t.Context(), clean)
	for _, changes := range [][]string{
		{"\n", "\r\n"}, {"\n", "\r"}, {" ", "\u00a0"}, {" ", "\t"}, {" ", "\u200b \u2060"}, {"field", "\ufefffield"},
		{"fi", "ﬁ"}, {"'", "’"}, {"-", "−"}, {"-", "–"}, {"|", "∣"}, {"é", "e\u0301"}, {"x.é", "x.e\u0301"},
		{"≠", "=\u0338"}, {"≠", "\u0338="}, {"∉", "∈\u0338"}, {"(", "（"},
	} {
		text := strings.ReplaceAll(clean, changes[0], changes[1])
		_, got := Check(t.Context(), text)
		if fmt.Sprint(got) != fmt.Sprint(want) || len(got) != 1 || cut(text, got[0].Span) != "oops" {
			t.Errorf("with %+q for %q: %v, want %v", changes[1], changes[0], got, want)
		}
	}
}

func TestUnclearCharactersAreNamed(t *testing.T) {
	for text, want := range map[string]string{
		"lemma L : true \u202e;":             "U+202E",
		"// hides\u2028axiom false;":         "U+2028",
		"lemma L : 1 \uf0a3 2;":              "U+F0A3",
		"lemma L : 1 \xff 2;":                "U+FFFD",
		"lemma L : true;\x01":                "U+0001",
		"lemma L : true; /* open\nvar a : b": "never closed",
		"/*/":                                "never closed",
	} {
		if _, got := Check(t.Context(), text); len(got) != 1 || !strings.Contains(got[0].Message, want) {
			t.Errorf("%+q gives %v", text, got)
		}
	}
}

func TestFormulas(t *testing.T) {
	for text, want := range map[string]string{
		`∃ b : set . b ⊆ a ∧ |b| = |a \ b|`:     "a:set",
		"a, b : set, n : integer . |a| = n":     "a:set b:set n:integer",
		"var p : bool; universe any; p;":        "p:boolean",
		"x ⊆ s ∧ x ∈ t":                         "x:element s:set t:set",
		"i < j + k ∧ k = |s|":                   "i:integer j:integer k:integer s:set",
		"a + b = c":                             "a:set b:set c:set",
		"p = q ∧ (q ⇒ x ≠ null)":                "p:boolean q:boolean x:element",
		"(∀ n : set . n = m) ∧ n > 0":           "m:set n:integer",
		"(if p then i else 0) = j":              "p:boolean i:integer j:integer",
		"a < b < 3":                             "a:integer b:integer",
		"x : element . x' = x ∧ n' > 0 ∧ n = m": "x:element x':element n':integer n:integer m:integer",
	} {
		f, diagnostics := CheckFormula(t.Context(), text)
		if diagnostics != nil {
			t.Errorf("%s: %v", text, diagnostics)
			continue
		}
		var got []string
		for _, s := range f.Free {
			got = append(got, s.Name+":"+s.Type.String())
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s has %v", text, got)
		}
	}
	for _, text := range []string{"", "|a| + 1", "a ⊆ b ∧ a > 0", "a' ⊆ b ∧ a > 0", "x.f = x", "a, b . a = b", "∃ b . b = a", "a = (b", "n * n > 0"} {
		if f, diagnostics := CheckFormula(t.Context(), text); f != nil || len(diagnostics) != 1 {
			t.Errorf("%q gives %v", text, diagnostics)
		}
	}
}

func TestConcurrentUse(t *testing.T) {
	var group sync.WaitGroup
	for _, text := range readFiles(t, "testdata/*/*.sv") {
		_, want := Check(t.Context(), text)
		for range 2 {
			group.Go(func() {
				if _, got := Check(t.Context(), text); !slices.Equal(got, want) {
					t.Errorf("got %v, want %v", got, want)
				}
			})
		}
	}
	group.Wait()
}
