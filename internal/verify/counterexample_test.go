package verify

import (
	"slices"
	"strings"
	"testing"
)

func firstFailure(t *testing.T, text string) Obligation {
	t.Helper()
	obligations := Program(t.Context(), checked(t, text), Options{}).Obligations
	i := slices.IndexFunc(obligations, func(o Obligation) bool { return o.Status == Failed })
	if i < 0 {
		t.Fatalf("nothing fails in %s", text)
	}
	return obligations[i]
}

func shown(bindings []Binding) string {
	var parts []string
	for _, b := range bindings {
		parts = append(parts, b.Name+" = "+b.Value.Text)
	}
	return strings.Join(parts, "; ")
}

func expect(t *testing.T, what, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("%s is %q, want %q", what, got, want)
	}
}

func TestExplanations(t *testing.T) {
	const declarations = "var s, t : set; var n : integer; predicate apart(a : set, b : set) ⟺ a ∩ b = ∅;\n"
	for _, c := range []struct{ program, want string }{
		{"lemma L : n ≥ 0 ⇒ n ≥ 0 ∧ n < 3;", "n < 3 is false: 3 ≥ 3"},
		{"lemma L : apart(s, t);", "a ∩ b = ∅ is false: {c} ≠ ∅"},
		{"lemma L : ¬apart(s, t);", "¬(a ∩ b = ∅) is false: both sides are ∅"},
		{"lemma L : if n = 0 then true else n < 0;", "n < 0 is false: 1 ≥ 0"},
		{"lemma L : n = 0 ⟺ n ≥ 0;", "n = 0 ⟺ n ≥ 0 is false: the left side is false, and the right true"},
		{"lemma L : n < 0 ∨ n > 0;", "n < 0 ∨ n > 0 is false: no alternative holds"},
		{"lemma L : ¬∃ k : integer . k = 4;", "¬(k = 4) is false: both sides are 4"},
		{"lemma L(e : element) : |s| = 3 ∧ e ∉ s ⇒ s ∪ e ⊆ s;", "s ∪ e ⊆ s is false: {a, b, c, d} ⊈ {a, b, c} (d is only on the left)"},
		{"lemma L : |s| < 1000000;", "|s| < 1000000 is false: 1000000 ≥ 1000000"},
		{"procedure p() { t :| t ⊂ s; }", "∃ t : set . t ⊂ s has no witness"},
		{"procedure p() { while n > 0 decreases n { skip; } }", "n does not fall: it goes from 1 to 1"},
		{"procedure p() { while n ≥ -1 decreases n { n := n - 1; } }", "n falls, but from below zero: it goes from -1 to -2"},
		{"field k : integer; procedure p(x : element) requires x ≠ null modifies n { x.k := 1; }", "x.k is a.k, which p may not change"},
	} {
		expect(t, "the explanation of "+c.program, firstFailure(t, declarations+c.program).Counterexample.Conjunct.Explanation, c.want)
	}
}

func TestCounterexampleFollowsThePathTaken(t *testing.T) {
	o := firstFailure(t, `var s : set; var n : integer;
		procedure insert(e : element) requires e ≠ null ∧ n = |s| ensures n' = |s'| {
			if e ∉ s { s := s ∪ e; } else { n := n - 1; }
			n := n + 1;
			if n = 2 { n := 7; return; }
			skip;
		}`)
	expect(t, "the entry", shown(o.Counterexample.Entry), "s = {a}; n = 1; e = b")
	var steps []string
	for _, step := range o.Counterexample.Steps {
		steps = append(steps, step.Note+shown(step.Changed))
	}
	expect(t, "the path", strings.Join(steps, " / "), "true / s = {a, b} / n = 2 / true / n = 7 / ")
	if len(o.Abstracted) > 0 {
		t.Error("a path with no loop or call is not exact")
	}
}

func TestHeapShowsAliases(t *testing.T) {
	c := firstFailure(t, `field k : integer;
		procedure p(x : element, y : element) requires x ≠ null ∧ y ≠ null ensures y.k' = y.k { x.k := x.k + 1; }`).Counterexample
	if len(c.Heap) != 1 || !slices.Equal(c.Heap[0].Before, []string{"x", "y"}) {
		t.Fatalf("the heap is %+v", c.Heap)
	}
	change := c.Heap[0].Fields[0]
	expect(t, "the field", change.Name+": "+change.Before.Text+" to "+change.After.Text, "k: 0 to 1")
}

func TestInfiniteSetsAreNamed(t *testing.T) {
	c := firstFailure(t, "universe any; lemma L(s, t) : s ⊆ t ⇒ |s| ≤ |t|;").Counterexample
	expect(t, "the infinite set", strings.Join(c.Infinite, ", "), "t")
}

func TestQuantifierNamesThePartWithNoWitness(t *testing.T) {
	q := firstFailure(t, "lemma L : ∀ s : set . ∃ h : set . h ⊆ s ∧ 2 * |h| = |s|;").Counterexample.Quantifier
	expect(t, "the universal", shown(q.Universals), "s = {a}")
	expect(t, "the part", q.NoWitness, "∃ h : set . h ⊆ s ∧ 2 * |h| = |s|")
}

func TestSimulationShowsTheUnmatchedStep(t *testing.T) {
	c := firstFailure(t, `var s : set; var n : integer;
		procedure add(e : element) requires e ≠ null ensures s' = s ∪ e;
		procedure count(e : element) requires e ≠ null ensures n' = n + 1;
		simulation S via n = |s| { add refines count; }`).Counterexample
	expect(t, "the related states", shown(c.Entry), "s = {a}; n = 1; e = a")
	expect(t, "the step", shown(c.Simulation.Step), "s = {a}")
}

func TestRejectedRankingShowsBothStates(t *testing.T) {
	step := firstFailure(t, `procedure p(s : set, k : integer) decreases k, s {
		if s ≠ ∅ ∧ k = 0 { var e := choose s; p(s \ e, k + 1); } }`).Counterexample.Ranking
	expect(t, "before", shown(step.Before), "k = 0; s = {a}")
	expect(t, "after", shown(step.After), "k = 1; s = ∅")
	if step.Component != 0 || step.BelowZero {
		t.Errorf("the fault is put in component %d, below zero: %v", step.Component, step.BelowZero)
	}
}

func TestLoopThatForgetsToAdvanceIsPointedOut(t *testing.T) {
	file := Text(t.Context(), "", "procedure p(s) { var rest := s; while rest ≠ ∅ { skip; } }", Options{})
	expect(t, "the reason", file.Obligations[0].Reason, "no ranking function was found: the body changes nothing that the guard rest ≠ ∅ depends on")
}

func TestAssumptionsReachTheCallers(t *testing.T) {
	file := Text(t.Context(), "", `const c : integer; axiom c > 0;
		procedure trusted();
		procedure spin() { while true decreases * { trusted(); } }
		procedure caller() { assume c > 1; spin(); }
		procedure apart() { assume c > 2; }`, Options{Only: []string{"caller"}})
	var listed []string
	for _, a := range file.Assumptions {
		listed = append(listed, string(a.Kind)+" "+a.Unit)
	}
	expect(t, "the list", strings.Join(listed, ", "), "axiom , trusted trusted, partial spin, assume caller, partial caller")
}

func TestUnmatchedStepShowsLocationsThatStayTheSame(t *testing.T) {
	for _, frame := range []string{"modifies c", "modifies o.c"} {
		o := firstFailure(t, `field c : set; const o : element; var n : integer;
			procedure mayShrink() `+frame+` ensures o.c' ⊆ o.c;
			procedure count() requires n > 0 ensures n' < n;
			simulation S via n = |o.c| { mayShrink refines count; }`)
		expect(t, "the step with "+frame, shown(o.Counterexample.Simulation.Step), "a.c = {a}")
	}
}
