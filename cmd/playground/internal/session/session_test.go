package session

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"
)

// The comment has characters of two, three and four bytes, which every offset must allow for.
const miscount = `// é ∪ 𝒰
var content : set;
var size : integer;
procedure insert(e : element)
  requires |e| = 1 ∧ size = |content|
  ensures content' ⊆ 𝒰 ∧ size' = |content'|
{
  content := content ∪ e;
  size := size + 1;
}
lemma Bound(a, b : set) : |a ∪ b| ≤ |a| + |b|;
`

const weak = `// 𝒰
procedure count(s : set) returns (n : integer)
  ensures n = |s|
{
  var rest := s;
  n := 0;
  while rest ≠ ∅ {
    var e := choose rest;
    rest := rest \ e;
    n := n + 1;
  }
}
`

func try[Result any](t *testing.T, ctx context.Context, s *Session, r request) (Result, string) {
	t.Helper()
	message, err := json.Marshal(r)
	if err != nil {
		t.Fatal(err)
	}
	var answer struct {
		Result Result
		Error  string
	}
	if err := json.Unmarshal(s.Answer(ctx, message), &answer); err != nil {
		t.Fatal(err)
	}
	return answer.Result, answer.Error
}

func ask[Result any](t *testing.T, r request) Result {
	t.Helper()
	result, problem := try[Result](t, t.Context(), new(Session), r)
	if problem != "" {
		t.Fatalf("%s: %s", r.Ask, problem)
	}
	return result
}

func about(ask, text string) request { return request{Ask: ask, program: program{Text: text}} }

func cut(text string, e extent) string {
	return string(utf16.Decode(utf16.Encode([]rune(text))[e.From:e.To]))
}

func apply(text string, edits []edit) string {
	units := utf16.Encode([]rune(text))
	slices.SortStableFunc(edits, func(a, b edit) int { return cmp.Compare(a.From, b.From) })
	for _, e := range slices.Backward(edits) {
		units = slices.Replace(units, e.From, e.To, utf16.Encode([]rune(e.Insert))...)
	}
	return string(utf16.Decode(units))
}

func TestFailureComesFirstWithItsPlaceInUTF16(t *testing.T) {
	v := ask[verdict](t, about("verify", miscount))
	if v.Status != "failed" || v.Summary != "1 failed, 2 proved" || !slices.Equal(v.Units, []string{"insert", "Bound"}) {
		t.Fatalf("got %s, %q, %v", v.Status, v.Summary, v.Units)
	}
	f := v.Findings[0]
	if f.Status != "failed" || f.Line != 6 || cut(miscount, f.extent) != "size' = |content'|" {
		t.Errorf("got %s on line %d, at %q", f.Status, f.Line, cut(miscount, f.extent))
	}
	if !strings.Contains(f.Detail, "2 ≠ 1") || !strings.Contains(f.Counterexample, "<svg") {
		t.Errorf("got the detail %q and the counterexample %q", f.Detail, f.Counterexample)
	}
}

func TestKindsOfFinding(t *testing.T) {
	for text, want := range map[string][]string{
		"":                                  nil,
		"var x : set":                       {"error"},
		"lemma L : y = 1; lemma M : z = 1;": {"error", "error"},
		"procedure p(); lemma L : true;":    {"assumed", "proved"},
		"procedure p() requires false { assert false; }": {"warning", "proved"},
	} {
		var got []string
		for _, f := range ask[verdict](t, about("verify", text)).Findings {
			got = append(got, f.Status)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%q: got %v, want %v", text, got, want)
		}
	}
}

func TestDiagnosis(t *testing.T) {
	if d := ask[verdict](t, about("verify", weak)).Findings[0].Diagnosis; d == nil || d.Kind != "weak-invariant" {
		t.Errorf("a missing invariant: got %+v", d)
	}
	r := about("verify", strings.Replace(weak, "n + 1", "n + 2", 1))
	r.Path = "twice.sv"
	if d := ask[verdict](t, r).Findings[0].Diagnosis; d == nil || d.Kind != "real" || !strings.Contains(d.Run, "twice.sv") {
		t.Errorf("a bug: got %+v", d)
	}
}

func TestViewsOfOneUnit(t *testing.T) {
	r := about("conditions", miscount)
	var got []string
	for _, c := range ask[conditions](t, r).Conditions {
		got = append(got, fmt.Sprint(c.Line, " ", c.Status))
	}
	if want := []string{"6 proved", "6 failed", "11 proved"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	r.Unit = "Bound"
	if c := ask[conditions](t, r).Conditions; len(c) != 1 || c[0].Status != "proved" || c[0].Formula != "|a ∪ b| ≤ |a| + |b|" {
		t.Errorf("got %+v", c)
	}
	r.Ask = "outline"
	if html := ask[outline](t, r).HTML; !strings.Contains(html, "Bound") || strings.Contains(html, "insert") {
		t.Errorf("got the outline %s", html)
	}
}

func TestInferredEditsRepairTheProgram(t *testing.T) {
	result := ask[rewrite](t, about("infer", weak))
	repaired := apply(weak, result.Edits)
	if v := ask[verdict](t, about("verify", repaired)); v.Status != "verified" || result.Unproved != 0 || len(result.Clauses) == 0 {
		t.Errorf("got %+v, and %s for\n%s", result, v.Summary, repaired)
	}
	if result := ask[rewrite](t, about("infer", miscount)); len(result.Edits) != 0 || result.Unproved != 1 {
		t.Errorf("with no loop to annotate, got %+v", result)
	}
}

func TestFormat(t *testing.T) {
	const text = "lemma   L(a:set):𝒰 ∩ a subset 𝒰;"
	for spelling, want := range map[string]string{
		"":        "lemma L(a : set) : 𝒰 ∩ a subset 𝒰;\n",
		"unicode": "lemma L(a : set) : 𝒰 ∩ a ⊆ 𝒰;\n",
		"ascii":   "lemma L(a : set) : univ inter a subset univ;\n",
	} {
		r := about("format", text)
		r.Spelling = spelling
		if got := apply(text, ask[rewrite](t, r).Edits); got != want {
			t.Errorf("%q: got %q, want %q", spelling, got, want)
		}
	}
}

func TestRefusals(t *testing.T) {
	for r, want := range map[request]string{
		about("outline", "\nlemma"):        "line 2 has an error",
		about("conditions", "\nlemma"):     "line 2 has an error",
		about("infer", "\nlemma"):          "line 2 has an error",
		about("format", "\nlemma"):         "line 2 has an error",
		about("dance", ""):                 "no request",
		{Ask: "format", Spelling: "morse"}: "no spelling",
	} {
		if _, got := try[any](t, t.Context(), new(Session), r); !strings.Contains(got, want) {
			t.Errorf("%+v: got %q, want %q", r, got, want)
		}
	}
	if got := string(new(Session).Answer(t.Context(), []byte("{"))); !strings.HasPrefix(got, `{"error":`) {
		t.Errorf("got %s", got)
	}
}

func TestCancelledRunIsNotRemembered(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	runs := 0
	s := &Session{Progress: func(done, _ int) {
		if cancel(); done == 1 {
			runs++
		}
	}}
	if _, problem := try[verdict](t, ctx, s, about("verify", miscount)); problem == "" {
		t.Error("a cancelled run gave a verdict")
	}
	for range 2 {
		if v, _ := try[verdict](t, t.Context(), s, about("verify", miscount)); v.Summary != "1 failed, 2 proved" {
			t.Errorf("after a cancelled run, got %q", v.Summary)
		}
	}
	if runs != 2 {
		t.Errorf("got %d runs, want the cancelled one and one more", runs)
	}
}

func TestLongerTimeLimitVerifiesAgain(t *testing.T) {
	s, r := new(Session), about("verify", miscount)
	r.Seconds = 1e-9
	if v, _ := try[verdict](t, t.Context(), s, r); v.Status != "unknown" || !strings.Contains(v.Findings[0].Detail, "time limit") {
		t.Errorf("with no time, got %+v", v)
	}
	r.Seconds = 600
	if v, _ := try[verdict](t, t.Context(), s, r); v.Status != "failed" {
		t.Errorf("with time, got %+v", v)
	}
}

func TestRepliesAreBounded(t *testing.T) {
	const lemmas = maxConditions + 5
	var text strings.Builder
	for i := range lemmas {
		fmt.Fprintf(&text, "lemma L%d(a : set) : a = ∅;\n", i)
	}
	findings := ask[verdict](t, about("verify", text.String())).Findings
	if drawn := slices.IndexFunc(findings, func(f finding) bool { return f.Counterexample == "" }); len(findings) != lemmas || drawn != maxExplained {
		t.Errorf("got %d findings, of which %d are drawn", len(findings), drawn)
	}
	if c := ask[conditions](t, about("conditions", text.String())); len(c.Conditions) != maxConditions || c.Omitted != 5 {
		t.Errorf("got %d conditions, and %d omitted", len(c.Conditions), c.Omitted)
	}
}
