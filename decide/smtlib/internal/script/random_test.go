package script

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/setverify/setverify/internal/testtool"
)

var scripts = flag.Uint64("scripts", 60, "how many random scripts each random test draws")

// randomAssertions returns assertions over the symbols of the prelude. In a
// pattern, a capital letter after $ stands for a term of that kind.
func randomAssertions(seed uint64, universe bool) []string {
	leaves := map[byte][]string{
		'B': {"p", "q"}, 'I': {"x", "y", "0", "1", "2"}, 'A': {"a", "b", "none"}, 'U': {"u", "v"}, 'S': {"s", "r"},
	}
	patterns := map[byte][]string{
		'B': {
			"(not $B)", "(not $B)", "(or $B $B)", "(xor $B $B)", "(= $I $I)", "(< $I $I)", "(= $A $A)", "(distinct $S $S)", "(= $U $U)",
			"(set.member $I $A)", "(set.member $I $A)", "(set.member $U $S)", "(set.subset $A $A)", "(set.subset $S $S)", "(good $A)",
		},
		'I': {"x", "y", "(+ $I $I)", "(- $I)", "(f $I)", "(set.card $A)", "(set.card $S)", "(mod $I 2)", "(abs $I)", "(ite $B $I $I)"},
		'A': {"a", "b", "(set.singleton $I)", "(set.insert $I $A)", "(set.union $A $A)", "(set.minus $A $A)", "(at $I)", "(ite $B $A $A)"},
		'U': {"u", "v", "(next $U)", "(ite $B $U $U)"},
		'S': {"s", "r", "(set.singleton $U)", "(set.inter $S $S)", "(set.union $S $S)"},
	}
	if universe {
		patterns['A'] = append(patterns['A'], "every", "(set.complement $A)")
	}
	random, hole := rand.New(rand.NewPCG(seed, 1)), regexp.MustCompile(`\$.`)
	var draw func(kind byte, depth int) string
	draw = func(kind byte, depth int) string {
		choices := patterns[kind]
		if depth == 0 {
			choices = leaves[kind]
		}
		return hole.ReplaceAllStringFunc(choices[random.IntN(len(choices))], func(h string) string { return draw(h[1], depth-1) })
	}
	assertions := make([]string, 10)
	for i := range assertions {
		assertions[i] = "(assert " + draw('B', 2+random.IntN(2)) + ")"
	}
	return assertions
}

// Universes are left out: some versions of cvc5 put terms in them that are not declared.
func TestAgreesWithCVC5(t *testing.T) {
	cvc5 := testtool.Path(t, "cvc5")
	declarations, _, _ := strings.Cut(prelude, "(define-fun every")
	var script strings.Builder
	for seed := range *scripts {
		assertions := randomAssertions(seed, false)
		fmt.Fprintf(&script, "(reset) (set-logic ALL) %s %s (check-sat)\n", declarations, strings.Join(assertions[:4+seed%7], ""))
	}
	command := exec.CommandContext(t.Context(), cvc5, "--lang=smt2", "--rlimit-per=50000")
	command.Stdin = strings.NewReader(script.String())
	output, err := command.Output()
	ours, theirs := strings.Fields(respond(t, script.String())), strings.Fields(string(output))
	if err != nil || len(ours) != len(theirs) {
		t.Fatalf("%v: cvc5 said %v where we said %v", err, theirs, ours)
	}
	agreed := map[string]uint64{}
	for seed, answer := range ours {
		if answer == theirs[seed] {
			agreed[answer]++
		} else if theirs[seed] != "unknown" || answer == "unknown" {
			t.Errorf("seed %d: we say %s, cvc5 says %s", seed, answer, theirs[seed])
		}
	}
	if t.Log(agreed); min(agreed["sat"], agreed["unsat"]) < *scripts/10 {
		t.Errorf("too few answers of one kind: %v", agreed)
	}
}

// A printed model, read back as definitions, must leave the assertions no way to be false.
func TestPrintedModelsSatisfyTheScript(t *testing.T) {
	abstract := regexp.MustCompile(`@U_\d+`)
	var checked uint64
	for seed := range *scripts {
		assertions := strings.Join(randomAssertions(seed, true)[:2+seed%6], "")
		formulas := strings.ReplaceAll(assertions, "(assert ", "(and ")
		answer, rest, _ := strings.Cut(respond(t, prelude+assertions+"(check-sat) (get-value ((and "+formulas+") every)) (get-model)"), " ")
		if answer == "unsat" {
			continue
		}
		values, model, _ := strings.Cut(rest, ")) ( ")
		_, universe, holds := strings.Cut(values, " true) (every ")
		if !holds {
			t.Fatalf("seed %d: %s %s", seed, answer, rest)
		}
		members := slices.Compact(slices.Sorted(slices.Values(append(abstract.FindAllString(model, -1), "@other"))))
		replay := "(declare-sort U 0) (declare-sort V 0) (declare-const " + strings.Join(members, " U) (declare-const ") + " U)" +
			"(assert (distinct " + strings.Join(members, " ") + "))" + strings.TrimSuffix(model, ")") +
			"(define-fun none () (Set Int) (as set.empty (Set Int))) (define-fun every () (Set Int) " + universe + ")" +
			"(assert (not (and " + strings.ReplaceAll(formulas, "set.complement", "set.minus every") + "))) (check-sat)"
		if got := respond(t, replay); got != "unsat" {
			t.Errorf("seed %d: %s for\n%s", seed, got, replay)
		}
		checked++
	}
	if checked < *scripts/3 {
		t.Errorf("only %d scripts had models", checked)
	}
}
