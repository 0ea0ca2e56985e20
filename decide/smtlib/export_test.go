package smtlib_test

import (
	"context"
	"strings"
	"testing"
	"time"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/decide/internal/randformula"
	"github.com/setverify/setverify/decide/smtlib"
)

type exportFunc func(context.Context, *decide.Term, decide.Universe) (string, error)

func exportedAnswer(t *testing.T, script string) string {
	var out strings.Builder
	if summary, err := smtlib.Run(t.Context(), strings.NewReader(script), &out, smtlib.Options{Timeout: time.Second}); err != nil || summary.Errors > 0 {
		t.Fatalf("%v %s in\n%s", err, out.String(), script)
	}
	return strings.TrimSpace(out.String())
}

// The differential test of package decide gives the exports to z3 and cvc5.
func TestExportsReadBack(t *testing.T) {
	for name, export := range map[string]exportFunc{"sets": smtlib.ExportSets, "integers": smtlib.ExportLIA} {
		agreed := map[string]int{}
		for seed := range uint64(250) {
			p := randformula.New(seed)
			f, universe := decide.Not((*decide.Term)(p.Conjunction(3))), decide.Universe(p.Universe)
			script, err := export(t.Context(), f, universe)
			// Run takes no function of a bound variable, which is what a field under a quantifier becomes.
			if err != nil || len(script) > 8000 || strings.Contains(script, "declare-fun") {
				continue
			}
			want := map[decide.Answer]string{decide.Yes: "unsat", decide.No: "sat"}[decide.Valid(t.Context(), f, decide.Options{Universe: universe, Effort: 1_000_000}).Answer]
			if got := exportedAnswer(t, script); got == want {
				agreed[got]++
			} else if got != "unknown" && want != "" {
				t.Fatalf("%s, seed %d: got %s, want %s for %v\n%s", name, seed, got, want, f, script)
			}
		}
		if min(agreed["sat"], agreed["unsat"]) < 30 {
			t.Errorf("%s: too few scripts were compared: %v", name, agreed)
		}
	}
}

func TestExportsKeepNullAndTheEmptyUniverse(t *testing.T) {
	x, a := decide.Var("null", decide.Element), decide.Var("universe", decide.Set)
	inhabited := decide.Not(decide.Equal(decide.All(), decide.Empty()))
	for f, want := range map[*decide.Term]string{
		inhabited:                      "sat",
		decide.Member(x, decide.All()): "sat",
		decide.Not(decide.Member(decide.Null(), decide.Complement(a))):                              "unsat",
		decide.Implies(decide.Not(decide.Equal(x, decide.Null())), inhabited):                       "unsat",
		decide.Equal(decide.Size(decide.Union(a, decide.Complement(a))), decide.Size(decide.All())): "unsat",
	} {
		for _, export := range []exportFunc{smtlib.ExportSets, smtlib.ExportLIA} {
			script, err := export(t.Context(), f, decide.FiniteUniverse)
			if err != nil {
				t.Fatal(err)
			}
			if got := exportedAnswer(t, script); got != want {
				t.Errorf("%v: got %s, want %s for\n%s", f, got, want, script)
			}
		}
	}
}

func TestExportLIASpendsFewRegions(t *testing.T) {
	// Thirty sets, each within the one before; thirty more defined from them; twenty elements.
	var given, elements []*decide.Term
	first := decide.Var("s", decide.Set)
	for range 20 {
		elements = append(elements, decide.Var("e", decide.Element))
	}
	last := first
	for i := range 30 {
		next := decide.Var("s", decide.Set)
		given = append(given, decide.Subset(next, last), decide.Equal(decide.Var("d", decide.Set), decide.Union(next, elements[i%20])))
		last = next
	}
	f := decide.Implies(decide.And(given...), decide.LessEq(decide.Size(last), decide.Size(first)))
	script, err := smtlib.ExportLIA(t.Context(), f, decide.FiniteUniverse)
	if integers := strings.Count(script, " Int) ;"); err != nil || integers > 33 {
		t.Errorf("%d regions, %v", integers, err)
	}
}

func TestExportsRefuseWhatTheyCannotSay(t *testing.T) {
	if _, err := smtlib.ExportSets(t.Context(), decide.True(), decide.AnyUniverse); err == nil {
		t.Error("an infinite universe was exported as finite sets")
	}
	x := decide.Var("x", decide.Element)
	everywhere := decide.Forall([]*decide.Term{x}, decide.Read(decide.Var("f", decide.FieldOf(decide.Bool)), x))
	if _, err := smtlib.ExportLIA(t.Context(), everywhere, decide.FiniteUniverse); err == nil {
		t.Error("a field under a quantifier was exported as integers")
	}
}
