package lsp

import (
	"math/rand/v2"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/setverify/setverify/internal/replay"
	"github.com/setverify/setverify/internal/report"
	"github.com/setverify/setverify/internal/verify"
)

const insert = `var content : set;
var size : integer;

// The size is cached.
invariant I ⟺ size = |content|;

// Adds e,
// which must be new.
procedure insert(e : element)
  maintains I
  requires |e| = 1 ∧ e ∉ content
  ensures size' > size
{
  content := content ∪ e;
  size := size + 1;
}
`

const count = `procedure count(s : set) returns (n : integer)
  ensures n = |s|
{
  var rest := s;
  n := 0;
  while rest ≠ ∅
    invariant n ≥ 0
    decreases rest
  {
    var e := choose rest;
    rest := rest \ e;
    n := n + 1;
  }
}
`

func (e *editor) wantOne(severity protocol.DiagnosticSeverity, code, part string, words ...string) diagnostic {
	e.Helper()
	list := e.diagnostics()
	if len(list) != 1 || list[0].Severity != severity || list[0].Code != code || list[0].Range != e.find(part) {
		e.Fatalf("got %+v, want one %s of severity %d at %v", list, code, severity, e.find(part))
	}
	wantWords(e.T, list[0].Message, words...)
	return list[0]
}

func wantWords(t *testing.T, text string, words ...string) {
	t.Helper()
	for _, word := range words {
		if !strings.Contains(text, word) {
			t.Errorf("no %q in\n%s", word, text)
		}
	}
}

func TestBreakAndRepair(t *testing.T) {
	e := edit(t, insert)
	e.wantVerified()
	e.replace(" ∧ e ∉ content", "")
	failure := e.wantOne(protocol.DiagnosticSeverityError, "invariant", "maintains ‹I›", "insert does not maintain I", "counterexample", "content = {a}")
	if related := failure.RelatedInformation; len(related) != 1 || related[0].Location.Range != e.find("size = |content|") {
		t.Errorf("it links to %+v", related)
	}
	e.replace("size + 1", "|contnt|")
	e.wantOne(protocol.DiagnosticSeverityError, "name", "contnt", "did you mean content?")
	e.replace("contnt", "content")
	e.wantOne(protocol.DiagnosticSeverityError, "postcondition", "size' > size")
	e.replace("size' > size", "size' > 0")
	e.wantVerified()
}

func TestBugOrWeakAnnotation(t *testing.T) {
	e := edit(t, count)
	weak := e.wantOne(protocol.DiagnosticSeverityError, "postcondition", "n = |s|", "counterexample", "weak invariant")
	if related := weak.RelatedInformation; len(related) != 1 || related[0].Location.Range != e.find("invariant n ≥ 0") {
		t.Errorf("it blames %+v", related)
	}
	e.replace("n + 1", "n + 2")
	e.wantOne(protocol.DiagnosticSeverityError, "postcondition", "n = |s|", "real failure", "setverify run", filepath.FromSlash("week 1/a.sv"))
}

func TestWarningsAndAssumptions(t *testing.T) {
	e := edit(t, "procedure p(n : integer) requires n < n { }")
	e.wantOne(protocol.DiagnosticSeverityWarning, "vacuous", "procedure p(n : integer)")
	e.retype("procedure p(n : integer) { assume n > 0; }")
	e.wantOne(protocol.DiagnosticSeverityHint, "assumed", "assume n > 0")
	e.retype("module adder(input a);\nendmodule\n")
	e.wantOne(protocol.DiagnosticSeverityError, "input", "‸module", "SystemVerilog")
	e.retype("")
	e.wantVerified()
}

// One server sees them all, so its cache does too.
func TestExamplesReadAsOnTheCommandLine(t *testing.T) {
	paths, _ := filepath.Glob("../../examples/failing/*.sv")
	if len(paths) == 0 {
		t.Fatal("no examples")
	}
	e := edit(t, "")
	for _, path := range paths {
		e.retype(example(t, "failing/"+filepath.Base(path)))
		file := verify.Text(t.Context(), filepath.FromSlash("week 1/a.sv"), e.text, verify.Options{})
		replay.Diagnose(t.Context(), file)
		var got, want []string
		for i, o := range file.Obligations {
			if o.Status == verify.Failed {
				want = append(want, report.Failure(file, &file.Obligations[i]))
			}
		}
		for _, d := range e.diagnostics() {
			if d.Severity == protocol.DiagnosticSeverityError {
				got = append(got, d.Message)
			}
		}
		if !slices.Equal(slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(want))) {
			t.Errorf("%s: got %q, want %q", path, got, want)
		}
	}
}

func TestHardObligationHoldsUpNothing(t *testing.T) {
	e := edit(t, "lemma Wrong : 1 = 2;\n"+hardLemma()) // with no time limit
	list := e.await(saying("Wrong"))
	if len(list) != 2 || list[1].Code != "pending" || list[1].Range.Start.Line != 1 {
		t.Fatalf("got %.300v", list)
	}

	// Unless the run is cancelled, this never gets its turn.
	e.retype(insert)
	e.wantVerified()
	for _, p := range e.published {
		if slices.ContainsFunc(p.Diagnostics, func(d diagnostic) bool { return d.Severity == protocol.DiagnosticSeverityWarning }) {
			t.Errorf("the cancelled run was published: %.300v", p)
		}
	}
}

func TestTimeLimit(t *testing.T) {
	for _, limit := range []time.Duration{glance / 2, 3 * glance} {
		e := edit(t, hardLemma(), func(s *server) { s.options.Timeout = limit })
		if list := e.diagnostics(); len(list) != 1 || list[0].Severity != protocol.DiagnosticSeverityWarning || !strings.Contains(list[0].Message, limit.String()) {
			t.Errorf("with %v, got %.300v", limit, list)
		}
	}
}

func TestPublicationsMatchTheirVersions(t *testing.T) {
	e := edit(t, insert)
	for i := range 100 {
		if i%2 == 0 {
			e.replace("size + 1", "size + 2")
		} else {
			e.replace("size + 2", "size + 1")
		}
		if i%10 == 0 {
			e.diagnostics()
		}
	}
	e.wantVerified()
	last := 0
	for _, p := range e.published {
		failed := slices.ContainsFunc(p.Diagnostics, func(d diagnostic) bool { return d.Code == "invariant" })
		pending := slices.ContainsFunc(p.Diagnostics, func(d diagnostic) bool { return d.Code == "pending" })
		if *p.Version < last || failed != (*p.Version%2 == 0) && !pending {
			t.Errorf("after version %d came %d with %+v", last, *p.Version, p.Diagnostics)
		}
		last = *p.Version
	}
}

// Allocations stand for work here, since they do not depend on the machine's load.
func TestUnchangedProceduresAreNotProvedAgain(t *testing.T) {
	e := edit(t, "")
	work := func(text string) uint64 {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		e.retype(text)
		e.wantVerified()
		runtime.ReadMemStats(&after)
		return after.TotalAlloc - before.TotalAlloc
	}
	library := example(t, "library.sv")
	first, second := work(library+insert), work("// moves every line\n"+library+strings.Replace(insert, "size + 1", "1 + size", 1))
	if t.Logf("%d bytes, then %d", first, second); second > first/3 {
		t.Error("the second run did too much of the work again")
	}
	e.replace("size = |content|", "size = 0") // insert itself is unchanged
	e.await(saying("insert does not maintain I"))
}

func TestCloseClearsAndReopenRestores(t *testing.T) {
	e := edit(t, "var a : ;")
	e.await(saying(""))
	closing := object{"textDocument": object{"uri": testURI}}
	e.notify("textDocument/didClose", closing)
	if p := e.next().Params; p.URI != testURI || p.Diagnostics == nil || len(p.Diagnostics) > 0 {
		t.Errorf("closing published %+v", p)
	}
	e.open(hardLemma())
	e.notify("textDocument/didClose", closing)
	e.open("lemma Wrong : 1 = 2;")
	e.wantOne(protocol.DiagnosticSeverityError, "lemma", "1 = 2")
}

func TestPositions(t *testing.T) {
	const program = "var cafe\u0301 : set; /* 😀 */ lemma L : 𝒰 = ~∅ ∧ |café| < 0;\n\n" +
		"procedure ﬁll()\n{\n\tcafe\u0301 := 𝒰 ∩ 𝒰; assert cafe\u0301 = 𝒰;\n}\n"
	for _, mark := range []string{"", byteOrderMark} {
		for _, end := range []string{"\n", "\r\n", "\r"} {
			e := edit(t, mark+strings.ReplaceAll(program, "\n", end))
			e.wantOne(protocol.DiagnosticSeverityError, "lemma", "|café| < 0")
			e.replace("| < 0", "| ≥ 0")
			e.replace("𝒰; assert", "∅; assert")
			e.wantOne(protocol.DiagnosticSeverityError, "assertion", "cafe\u0301 = 𝒰")
			var declared protocol.Location
			if e.call("textDocument/definition", e.at("assert cafe\u0301‸"), &declared); declared.Range != e.find("cafe\u0301") {
				t.Errorf("with %q and %q, the definition is at %v", mark, end, declared)
			}
		}
	}
}

func TestImpossiblePositions(t *testing.T) {
	l := newLines("a𝒰\r\nb\r")
	for p, want := range map[protocol.Position]int{
		{Line: 0, Character: 2}: 1, {Line: 0, Character: 3}: 5, {Line: 0, Character: 99}: 5,
		{Line: 1, Character: 99}: 8, {Line: 2, Character: 1}: 9, {Line: 1<<32 - 1}: 9,
	} {
		if got := l.offset(p); got != want {
			t.Errorf("%v is at %d, want %d", p, got, want)
		}
	}
}

func TestRandomChangesKeepTheTextsEqual(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	pieces := []string{"", "\n", "\r", "\r\n", "𝒰", "e\u0301", byteOrderMark, "∪", "ab", "😀\n"}
	e := edit(t, "")
	for range 300 {
		var changes []object
		for range 1 + random.IntN(3) {
			runes := []rune(e.text)
			start := random.IntN(len(runes) + 1)
			end := min(start+random.IntN(3), len(runes))
			before, through, after := string(runes[:start]), string(runes[:end]), string(runes[end:])
			splits := func(prefix string) bool {
				return strings.HasSuffix(prefix, "\r") && strings.HasPrefix(e.text[len(prefix):], "\n")
			}
			if !splits(before) && !splits(through) {
				piece := pieces[random.IntN(len(pieces))]
				changes = append(changes, object{"range": protocol.Range{Start: positionAfter(before), End: positionAfter(through)}, "text": piece})
				e.text = before + piece + after
			}
		}
		e.change(changes...)
	}
	e.diagnostics()
	if got := e.server.documents[testURI].exact.text; got != e.text {
		t.Errorf("the server has %q, and the editor %q", got, e.text)
	}
}
