package interp

import (
	"slices"
	"testing"

	"github.com/setverify/setverify/internal/campaign/generate"
)

func TestExhaustiveSearchMakesEachRunOnce(t *testing.T) {
	for text, want := range map[string]int{
		"procedure p(s, t) { }":                                                       1, // nothing is read
		"procedure p(s, t) { assert s = t ∨ true; }":                                  8 * 8,
		"procedure p(s, t) requires s ⊆ t { }":                                        3 * 3 * 3,
		"procedure p(e : element, n : int) { assert n = |e| ∨ true; }":                4 * 5,
		"procedure p(s) requires s ≠ ∅ { var e := choose s; { } [] { } }":             12 * 2,
		"procedure p() { var s := 𝒰; while s ≠ ∅ { var e := choose s; s := s - e } }": 3 * 2 * 1,
		"field b : bool; procedure p(x : element) requires x.b { }":                   3,
	} {
		program, runs := check(t, text), 0
		search := Search{Strategy: Exhaustive, Members: 3, Steps: 100, Budget: 1 << 20}
		complete, err := New(program).Explore(t.Context(), Units(program)[0], search, func(*Outcome) bool { runs++; return true })
		if runs != want || !complete || err != nil {
			t.Errorf("%s: %d runs, complete: %t, error: %v; want %d", text, runs, complete, err, want)
		}
	}
}

func TestSearchAdmitsThatItsBudgetRanOut(t *testing.T) {
	program := check(t, "procedure p(s, t, u) { assert s ∪ t ∪ u ⊆ 𝒰; }")
	search := Search{Strategy: Exhaustive, Members: 6, Steps: 100, Budget: 1000}
	if complete, _ := New(program).Explore(t.Context(), Units(program)[0], search, func(*Outcome) bool { return true }); complete {
		t.Error("the search claims to be complete")
	}
}

func TestSimulations(t *testing.T) {
	for abstract, want := range map[string]string{
		"requires n > 0 ensures n' < n": "",
		"ensures n' < n":                kindSimulationPre,
		"requires n > 0 ensures n' = 0": kindSimulationStep,
	} {
		program := check(t, `var s : set; var n : int; procedure take() requires s ≠ ∅ ensures s' ⊂ s;
			procedure count() `+abstract+`; simulation S via n = |s| { take refines count }`)
		got := ""
		_, err := New(program).Explore(t.Context(), Units(program)[2], Search{Strategy: Exhaustive, Members: 2, Budget: 1 << 22}, func(o *Outcome) bool {
			if o.Status == Failed {
				got = o.Failures[0].Kind
			}
			return got == ""
		})
		if got != want || err != nil {
			t.Errorf("%s: got %q, %v; want %q", abstract, got, err, want)
		}
	}
}

func TestRequestRepeatsTheRun(t *testing.T) {
	seeds, repeated := uint64(150), 0
	if testing.Short() {
		seeds = 30
	}
	for seed := range seeds {
		text := generate.Program(seed)
		program := check(t, text)
		interpreter, unit := New(program), UnitOf(program.Procedures[len(program.Procedures)-1])
		search := Search{Strategy: Random, Members: 3, Infinite: Universes(program)[0], Seed: seed, Steps: 200, Budget: 20_000, Overdraft: 1 << 30, KeepGoing: true}
		left := 3
		_, _ = interpreter.Explore(t.Context(), unit, search, func(first *Outcome) bool {
			if first.Status != Failed && first.Status != Finished {
				return true
			}
			request := first.Request()
			request.Steps = search.Steps
			again, err := interpreter.Run(t.Context(), request)
			if err != nil || again.Steps != first.Steps || !slices.EqualFunc(again.Failures, first.Failures, func(a, b Failure) bool { return a.Span == b.Span }) {
				t.Fatalf("seed %d: %s does not repeat the run (%v)\n%s", seed, request.Command("FILE"), err, text)
			}
			repeated, left = repeated+1, left-1
			return left > 0
		})
	}
	if repeated < int(seeds) {
		t.Errorf("only %d runs were repeated", repeated)
	}
}
