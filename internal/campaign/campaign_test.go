package campaign

import (
	"strings"
	"testing"
	"time"

	"github.com/setverify/setverify/internal/interp"
	"github.com/setverify/setverify/internal/testtool"
	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

func requireAgreement(t *testing.T, disagreements []Disagreement) {
	t.Helper()
	for _, d := range disagreements {
		d = Shrink(t.Context(), d)
		t.Fatalf("%s: %s: %s\n%s", d.Kind, d.Origin, d.Message, d.Program)
	}
}

func examples(t *testing.T) []Example {
	t.Helper()
	found, err := Examples("../../examples")
	if err != nil || len(found) == 0 {
		t.Fatalf("%d examples: %v", len(found), err)
	}
	return found
}

func TestRandomPrograms(t *testing.T) {
	t.Parallel()
	seeds := 30
	if testing.Short() {
		seeds = 10
	}
	var tally Tally
	for seed := range seeds {
		tally.Random(t.Context(), uint64(seed), nil)
	}
	requireAgreement(t, tally.Disagreements)
	if tally.Meaningful < seeds/2 || tally.Replayed < 2*seeds {
		t.Errorf("%d seeds gave only %d programs that verify and run, and %d replays", seeds, tally.Meaningful, tally.Replayed)
	}
}

func TestMutantsOfExamples(t *testing.T) {
	t.Parallel()
	stride := 50
	if testing.Short() {
		stride = 150
	}
	var tally Tally
	for _, example := range examples(t) {
		tally.Mutate(t.Context(), example, stride)
	}
	requireAgreement(t, tally.Disagreements)
	if tally.Mutants.Refuted == 0 {
		t.Errorf("no mutant was refuted: %+v", tally.Mutants)
	}
}

func TestOtherSolversAgreeOnExamples(t *testing.T) {
	t.Parallel()
	for _, solver := range []Solver{Z3(testtool.Path(t, "z3")), CVC5(testtool.Path(t, "cvc5"))} {
		exports := Exports{Solvers: []Solver{solver}, Limit: time.Minute}
		for _, example := range examples(t) {
			if strings.HasSuffix(example.Path, "insert.sv") {
				exports.Check(t.Context(), example)
			}
		}
		if len(exports.Disagreements) > 0 || len(exports.Unanswered) > 0 || exports.Confirmed[solver.name] == 0 {
			t.Errorf("%s: %+v", solver.name, exports)
		}
	}
}

// The verdicts are falsified here, to show that the comparison would notice.
func TestWrongVerdictsAreNoticed(t *testing.T) {
	const text = `procedure p(s, t) ensures s ⊆ t ensures s ⊆ s ∪ t { } procedure q() { while true { } }`
	x := examine(t.Context(), text, searchBudget)
	if x.disagreement != nil || x.replayed != 1 || !x.broken {
		t.Fatalf("got %+v", x)
	}
	failed, proved := x.Obligations[0], &x.Obligations[1]
	proved.Counterexample = failed.Counterexample
	if x.replay(t.Context(), proved); x.disagreement == nil || x.disagreement.Kind != wrongFailure {
		t.Errorf("a counterexample to a true clause gives %+v", x.disagreement)
	}
	for i := range x.Obligations {
		x.Obligations[i].Status = verify.Proved
	}
	noticed := map[string]bool{}
	execute(t.Context(), x.Tree, searchBudget, false, func(outcome *interp.Outcome) {
		noticed[outcome.Failures[0].Kind] = x.proved(outcome.Failures[0])
	})
	if !noticed["postcondition"] || !noticed["termination"] {
		t.Errorf("of the wrong proofs, only %v were noticed", noticed)
	}
}

func TestStepThatChangesNothingIsReplayed(t *testing.T) {
	x := examine(t.Context(), `field c : set, k : integer; const o : element;
		procedure mayShrink() ensures o.c' ⊆ o.c;
		procedure count() requires o.k > 0 ensures o.k' < o.k;
		simulation S via o.k = |o.c| { mayShrink refines count; }`, searchBudget)
	if x.disagreement != nil || x.replayed != 1 {
		t.Errorf("%d replays, and %+v", x.replayed, x.disagreement)
	}
}

func TestShrinkKeepsOnlyWhatMatters(t *testing.T) {
	const text = `var a, b : set;
var n : integer;
procedure q() { n := 1; }
procedure p(x : element) requires x ∈ a ensures a' = a {
  if n > 0 { b := a; assert a = a ∧ |b| > 3 + n; } else { q(); }
}`
	small := shrink(t.Context(), text, func(text string) bool {
		for _, o := range verifyText(t.Context(), text, true).Obligations {
			if o.Kind == "assertion" && o.Status == verify.Failed {
				return true
			}
		}
		return false
	})
	if got, want := strings.Join(strings.Fields(small), " "), "var a, b : set; var n : integer; procedure p(x : element) { assert |b| > n; }"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestMutations(t *testing.T) {
	const text = "procedure p(n : int) requires (n + 1) < n { skip; }"
	tree, _ := lang.Check(t.Context(), text)
	var got []string
	for _, e := range mutations(tree, text) {
		got = append(got, strings.TrimPrefix(apply(text, e), "procedure p(n : int) "))
	}
	want := ` { skip; }
requires (n + 1) < n {  }
requires n + 1 ≤ n { skip; }
requires n + 1 > n { skip; }
requires n - 1 < n { skip; }
requires n + 0 < n { skip; }
requires n + 2 < n { skip; }`
	if strings.Join(got, "\n") != want {
		t.Errorf("got\n%s", strings.Join(got, "\n"))
	}
}
