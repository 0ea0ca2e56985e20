package verify

import (
	"strings"
	"testing"
	"time"
)

// Each edit is outside the procedure p, or hardly shows in it, and must undo its proof.
func TestEditsThatTheCacheMustNotice(t *testing.T) {
	for _, c := range []struct{ program, from, to string }{
		{"const K = 1; procedure p() { assert K = 1; }", "K = 1; proc", "K = 2; proc"},
		{"const k : integer; axiom k > 0; procedure p() { assert k > 0; }", "axiom k > 0", "axiom k ≥ 0"},
		{"procedure p() { assert fin(𝒰); }", "procedure", "universe any; procedure"},
		{"predicate ok(k : integer) ⟺ k > 0; procedure p() { assert ok(1); }", "k > 0", "k > 1"},
		{"function f(a : integer, b : integer) : integer = a; procedure p() { assert f(1, 2) = 1; }", "= a;", "= b;"},
		{"var n : integer; invariant J ⟺ n > 0; invariant I ⟺ J; procedure p() maintains I { n := 1; }", "n > 0", "n > 1"},
		{"var x : element; procedure p() { assert |x| ≤ 1; }", "element", "set"},
		{"var n : integer; procedure q() modifies n ensures n' = 0; procedure p() { q(); assert n = 0; }", "n' = 0", "n = 0"},
		{"var n, m : integer; procedure q() { m := 0; } procedure p() { n := 1; q(); assert n = 1; }", "m := 0", "n := 0"},
		{"procedure q(a : integer, b : integer) requires a < b; procedure p() { q(1, 2); }", "a : integer, b", "b : integer, a"},
		{"field k : integer; procedure q(x : element, y : element) modifies x.k; procedure p(x : element, y : element) modifies x.k { q(x, y); }", "x.k;", "y.k;"},
		{"field k : integer; procedure q() { var y : element; new y; } procedure p(x : element) requires x ∈ alloc { q(); assert x.k = old(x.k); }", "new y", "alloc := ∅; new y"},
		{"procedure p(k : integer) { if k > 0 { q(k - 1); } } procedure q(k : integer) { p(k); }", "p(k);", "p(k + 1);"},
		{"procedure p(k : integer) decreases k { if k > 0 { q(k); } } procedure q(k : integer) decreases k - 1 { assume k > 5; p(k - 2); }", "decreases k - 1", "decreases k"},
	} {
		options := Options{Cache: new(Cache), Only: []string{"p"}}
		if file := Text(t.Context(), "", c.program, options); file.Status != FileVerified {
			t.Errorf("%s is %s: %v", c.program, file.Status, file.Diagnostics)
		}
		edited := strings.Replace(c.program, c.from, c.to, 1)
		if status := Text(t.Context(), "", edited, options).Status; status != FileFailed && status != FileUnknown {
			t.Errorf("%s is %s", edited, status)
		}
	}
}

func TestFingerprintIgnoresLayoutAndOtherProcedures(t *testing.T) {
	key := func(text string) cacheKey {
		r := newRun(t.Context(), checked(t, text), Options{Only: []string{"p"}})
		return r.fingerprint(r.tasks()[0])
	}
	if key("var n : integer; procedure p() { n := n + 1; }") != key("procedure q() { skip; }\nprocedure p() {\n  n := (n + 1); // more\n}\nvar n : int;") {
		t.Error("the fingerprint changed")
	}
}

func TestCacheRemembersTimeoutsUpToTheirLimit(t *testing.T) {
	const limit = time.Hour
	tree, cache := checked(t, "lemma L : true;"), new(Cache)
	r := newRun(t.Context(), tree, Options{Cache: cache})
	cache.put(r.fingerprint(r.tasks()[0]).with("timeouts", 1), timeouts{limit, []int{0}})
	for _, c := range []struct {
		timeout time.Duration
		want    FileStatus
	}{{limit, FileUnknown}, {limit / 2, FileUnknown}, {2 * limit, FileVerified}, {limit, FileVerified}} {
		if got := Program(t.Context(), tree, Options{Cache: cache, Timeout: c.timeout}).Status; got != c.want {
			t.Errorf("within %v it is %s, want %s", c.timeout, got, c.want)
		}
	}
}
