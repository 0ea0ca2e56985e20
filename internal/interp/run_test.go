package interp

import (
	"context"
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/setverify/setverify/lang"
)

func check(t testing.TB, text string) *lang.Program {
	t.Helper()
	program, diagnostics := lang.Check(t.Context(), text)
	if len(diagnostics) > 0 {
		t.Fatalf("%v in\n%s", diagnostics[0], text)
	}
	return program
}

// run executes the procedure p, and returns the text of the outcome or the error, with single spaces.
func run(t *testing.T, text, arguments string, request Request) string {
	t.Helper()
	request.Procedure, request.Arguments = "p", strings.Fields(arguments)
	outcome, err := Run(t.Context(), check(t, text), request)
	if err != nil {
		return "error: " + err.Error()
	}
	return strings.Join(strings.Fields(outcome.Text("f.sv")), " ")
}

func TestOperators(t *testing.T) {
	const inputs = "a={1,2,3} b={3,4} e=1 none=null univ={1..6}"
	for _, truth := range []string{
		"|a ∪ b| = 4 ∧ |a ∩ b| = 1 ∧ |a \\ b| = 2 ∧ |~a| = 3 ∧ MAXC = 6",
		"a ∩ b ⊂ a ∧ ¬(a ⊂ a) ∧ a ⊇ a ∧ ¬(a ⊃ a) ∧ a ⊈ b",
		"e ∈ a ∧ e ∉ b ∧ none ∉ 𝒰 ∧ none ⊆ b ∧ |{e, none, e}| = 1",
		"-7 / 2 = -4 ∧ -7 % 2 = 1 ∧ 7 / -2 = -3 ∧ -7 % -2 = 1 ∧ (0 - |a|) / 2 = -2 ∧ (0 - |a|) % -2 = 1",
		"3 dvd 0 - |a| ∧ ¬(2 dvd |a|) ∧ 2 < |a| ≤ 3",
		"9223372036854775807 + |e| > 9223372036854775807 ∧ 4611686018427387904 * |a| / 3 = 4611686018427387904",
		"(if e ∈ b then a else b) = b ∧ (false ⇒ false) ∧ (false ⟺ a = b)",
		"(∃ x : element . x = null) ∧ (∀ x : element . x ∈ a ∩ b ⇒ x ≠ e)",
		"∀ s : set . s ⊆ b ⇒ ∃ t : set . t ⊂ a ∧ |t| = |s|",
		"(∃ k : integer . 2 * k = |b|) ∧ ¬(∃ k : integer . 2 * k = |a|)",
		"none.c = ∅ ∧ c[none ↦ a] = c ∧ c[e ↦ a] ≠ c[e ↦ b] ∧ c[e ↦ a][e ↦ b] = c[e ↦ b]",
	} {
		for formula, want := range map[string]string{truth: "p holds", "¬(" + truth + ")": "p does not hold"} {
			if got := run(t, "field c : set; lemma p(a, b : set, e, none : element) : "+formula+";", inputs, Request{}); !strings.Contains(got, want) {
				t.Errorf("%s: %s", formula, got)
			}
		}
	}
}

const (
	counted = `var s : set; var n : integer; invariant I ⟺ n = |s|;
		procedure p(e : element) maintains I requires e ≠ null { s := s ∪ e; n := n + 1; }`
	linked = `field next : element; field k : integer; const C : integer; const FIXED = 1; axiom C > 5;
		procedure p(x : element) returns (r : integer) requires x ≠ null { r := x.next.k + C; }`
	open = `procedure p(s : set) returns (e : element, n : integer) requires s ≠ ∅
		{ e := choose s; { n := 1; } [] { havoc n; assume n > 10; } }`
)

func TestRuns(t *testing.T) {
	for _, c := range []struct {
		name, program, arguments string
		request                  Request
		want                     string
	}{
		{"all inputs", counted, "s={a,b} n=2 e=c", Request{}, "on exit s = {a, b, c} n = 3 p finished in 2 steps"},
		{"braces that a shell expanded", counted, "s=a s=b e=c", Request{}, "on entry s = {a, b} n = 2 e = c"},
		{"a space that a shell split at", counted, "s={a, b} e=c", Request{}, "on entry s = {a, b} n = 2 e = c"},
		{"a range", counted, "s={1..500} e=x", Request{}, "on exit s = {x, 1..500} n = 501"},
		{"a complement", counted, "s=~{a} e=a univ=3", Request{}, "on exit s = {a, b, c} n = 3"},
		{"missing inputs", counted, "n=2 s={a,b} univ={a,b}", Request{}, "p does not maintain I n = |s| is false: 3 ≠ 2"},
		{"a universe that must grow", counted, "n=30 e=x", Request{}, "n = 31"},
		{"a trace", counted, "e=a", Request{Trace: true}, "line 2 s := s ∪ e s = {a} line 2 n := n + 1 n = 1"},
		{"fields and constants", linked, "x.next.k=4 C=6", Request{}, "on exit r = 10"},
		{"a constant from the axioms", linked, "x=a a.next=a a.k=1", Request{}, "C = 6"},
		{"null", linked, "x.next=null", Request{}, "x.next.k dereferences null"},
		{"default choices", open, "s={a,b}", Request{}, "on exit e = a n = 1"},
		{"given choices", open, "s={a,b}", Request{Choices: "e=b branch=2 n=50"}, "on exit e = b n = 50"},
		{"the solver's choice", open, "s={a}", Request{Choices: "branch=2"}, "on exit e = a n = 11"},
		{"an unused choice", open, "s={a}", Request{Choices: "n=5"}, "did not use the choices n=5"},
		{"an impossible choice", open, "s={a}", Request{Choices: "e=b"}, "error: in --choices, e=b: on line 2, it must be one member of {a}"},
		{"such that", "procedure p(s) returns (h) { h :| h ⊆ s ∧ 2 * |h| = |s|; assert |h| = 50; }", "s={1..100}", Request{}, "every check held"},
		{"no such", "procedure p(s) returns (h) { h :| h ⊆ s ∧ 2 * |h| = |s|; }", "s={1..101}", Request{}, "no values satisfy"},
		{"a trusted procedure", "var n : int; procedure q(k : int) ensures n' = n + 7 * k; procedure p() { q(3); }", "n=1", Request{}, "on exit n = 22"},
		{"a contract that allows nothing", "procedure q() returns (r : int) ensures r < r; procedure p() { var r := q(); }", "", Request{}, "no values were found that satisfy the contract of q"},
		{"a relation", "var m, n : int; procedure p() { relation n' = n + m + 100; }", "m=1 n=2", Request{}, "on exit n = 103"},
		{"many new objects", "procedure p() returns (n : int) { while |alloc| < 50 { var x : element; new x; } n := |alloc|; }", "", Request{}, "n = 50 p finished"},
		{"an infinite set", "universe infinite; procedure p(s) returns (e : element) ensures |s| = 0 { e := choose s; }", "s=~{a}", Request{}, "e = b p finished"},
		{"the step limit", "procedure p(n : int) decreases * { var i := n; while true { i := i + 1; } }", "", Request{Steps: 50}, "still running after 50 steps"},
		{"endless by permission", "procedure p() { while true decreases * { } }", "", Request{}, "the loop never ends"},
		{"a counter that nothing tests", "procedure p(s) returns (n : int) { while s ≠ ∅ { n := n + 1; } }", "s={a}", Request{}, "the loop can go on for ever"},
		{"a counter that steers from afar", "field k : int; procedure p(x : element) returns (n, m : int) requires x ≠ null { while m < 1 { m := x.k / 50; x.k := n; n := n + 1; } }", "", Request{}, "every check held"},
		{"a counter that is asserted", "procedure p() returns (n : int) { while true { n := n + 1; assert n < 50; } }", "", Request{}, "the assertion is false"},
		{"deep recursion", "procedure p(n : int) decreases * { p(n + 1); }", "", Request{}, "nested 40000 deep"},
		{"a huge integer", "procedure p() returns (n : int) decreases * { n := 1; while true { n := 1000000007 * n; } }", "", Request{}, "more than 131072 bits"},
		{"going on", "procedure p() ensures 1 = 2 { assert false; }", "", Request{KeepGoing: true}, "1 = 2 is false"},
		{"a long set", "procedure p(s) returns (r) { r :| true; assert r = r; }", "s={1..2000}", Request{Seed: 1}, " members) p finished"},

		{"a broken precondition", counted, "s={a} n=2 e=b", Request{}, "error: the inputs break the precondition of p, line 2: n = |s| is false: 2 ≠ 1"},
		{"a broken axiom", linked, "C=0", Request{}, "the axioms, line 1: C > 5 is false: 0 ≤ 5"},
		{"no input at all", "procedure p(n : int) requires n < n {}", "", Request{}, "error: no inputs were found"},
		{"a misspelt name", linked, "x.nxt=a", Request{}, "nxt is not a field; did you mean next?"},
		{"a wrong type", counted, "n={a}", Request{}, "error: n={a}: an integer is written like 3 or -1"},
		{"a set for an element", counted, "e=a e=b", Request{}, "error: e={a,b}: an element is one name"},
		{"two values", counted, "n=1 n=2", Request{}, "error: n=2: n already has a value"},
		{"no value", counted, "n", Request{}, `error: "n" is not of the form name=value`},
		{"an open brace", counted, "s={a, e=b", Request{}, "error: s={a,: a set is written like"},
		{"a fixed constant", linked, "FIXED=2", Request{}, "the program fixes the value of FIXED"},
		{"a field of null", linked, "x=null x.k=1", Request{}, "x is null, so it has no fields"},
		{"a small universe", counted, "s={a,b} univ=1", Request{}, "already name 2 members"},
		{"a huge set", counted, "s={1..99999999999}", Request{}, "at most 10000 members"},
	} {
		if got := run(t, c.program, c.arguments, c.request); !strings.Contains(got, c.want) {
			t.Errorf("%s:\ngot  %s\nwant %s", c.name, got, c.want)
		}
	}
}

func TestEachKindOfCheck(t *testing.T) {
	for program, kind := range map[string]string{
		"var n : int; procedure p() ensures n' = n { n := n + 1; }":                               kindPostcondition,
		"var n : int; invariant I ⟺ n = 0; procedure p() maintains I { n := 1; }":                 kindInvariant,
		"procedure q(n : int) requires n > 0; procedure p() { q(0); }":                            kindPrecondition,
		"var n : int; procedure p() { n := n + 1; assert n = old(n); }":                           kindAssertion,
		"procedure p() { var e := choose ∅; }":                                                    kindChoice,
		"field k : int; procedure p(x : element) { if x = null ∧ x.k = 0 { } }":                   kindNullDereference,
		"field k : int; procedure p(x : element) requires x ≠ null modifies ∅ { x.k := x.k; }":    kindFrame,
		"procedure p() { while false invariant false { } }":                                       kindLoopEntry,
		"procedure p() { var i := 0; while i < 2 invariant i = 0 { i := i + 1; } }":               kindLoopPreserved,
		"procedure p() { var i := 0; while i > -2 decreases i { i := i - 1; } }":                  kindTermination,
		"procedure p() { var i := 0; while i < 1 decreases i, 0 - i { i := i + 1; } }":            kindTermination,
		"procedure p() { var i := 0; while true { i := (i + 1) % 100; } }":                        kindTermination,
		"procedure p(n : int) decreases n { q(n); } procedure q(n : int) decreases n { p(n-1); }": kindTermination,
		"procedure p() { p(); }": kindTermination,
		"lemma p(s) : s ≠ ∅;":    kindLemma,
	} {
		outcome, err := Run(t.Context(), check(t, program), Request{Procedure: "p"})
		if err != nil || outcome.Status != Failed || len(outcome.Failures) != 1 || outcome.Failures[0].Kind != kind {
			t.Errorf("%s: got %+v, %v; want one failure of kind %s", program, outcome, err, kind)
		}
	}
}

func TestSeedsRepeatAndDiffer(t *testing.T) {
	var texts []string
	for seed := range uint64(8) {
		text := run(t, open, "", Request{Seed: seed + 1})
		if again := run(t, open, "", Request{Seed: seed + 1}); again != text || !strings.Contains(text, "every check held") {
			t.Errorf("seed %d gives\n%s\nand then\n%s", seed+1, text, again)
		}
		texts = append(texts, text)
	}
	if slices.Sort(texts); len(slices.Compact(texts)) < 5 {
		t.Errorf("eight seeds give only %q", texts)
	}
}

func TestRunEndsWithItsContext(t *testing.T) {
	program := check(t, "procedure p() decreases * { var i := 0; while true { i := i + 1; } }")
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Run(ctx, program, Request{Procedure: "p", Steps: 1 << 30}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestCommand(t *testing.T) {
	request := Request{Procedure: "p", Arguments: []string{"s={a,b}", "n=-1", "t=~{}"}, Choices: "e=a e=b", KeepGoing: true}
	for path, want := range map[string]string{"f.sv": "f.sv", "-f.sv": "./-f.sv", "my $x's.sv": `'my $x'\''s.sv'`} {
		if got := request.Command(path); got != "setverify run "+want+" p 's={a,b}' n=-1 't=~{}' --choices 'e=a e=b' --keep-going" {
			t.Errorf("got %s", got)
		}
	}
}
