package vcgen

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/lang"
)

// writer draws long procedures that mostly keep their contracts, so that cuts
// have lemmas to carry, with a few slips, so that a wrong lemma would show.
type writer struct {
	*rand.Rand
	strings.Builder
	locals int
}

const preamble = `var s, t : set;
var n, m : integer;
field c : set;
field k : integer;
invariant Cached ⟺ n = |s|;
procedure add(e : element) maintains Cached requires e ≠ null modifies s, n ensures s' = s ∪ e;
`

func (w *writer) pick(choices ...string) string { return choices[w.IntN(len(choices))] }

func (w *writer) fact() string {
	return w.pick("n = |s|", "n = |s|", "n ≥ 2", "m ≥ old(m)", "m ≤ old(m) + 4", "m = old(m) + 2", "s ∩ t = ∅", "t ⊆ old(t)",
		"x.k = |x.c|", "y.k = |y.c| ∧ z.k = |z.c| ∧ u.k = |u.c| ∧ x.k = |x.c|", "|s| ≤ |old(s)| + 3")
}

func (w *writer) block(statements, depth int, inLoop bool) {
	w.WriteString("{\n")
	for range statements {
		w.statement(depth, inLoop)
	}
	w.WriteString("}\n")
}

func (w *writer) statement(depth int, inLoop bool) {
	e, o := w.pick("x", "y"), w.pick("x", "y", "z", "u")
	guard := w.pick("m > 1", "n < 4", e+" ∈ s", "x = y", "t = ∅")
	switch kind := w.IntN(40); {
	case kind < 6:
		fmt.Fprintf(w, "if %s ∉ s ∪ t { s := s ∪ %[1]s; n := n + 1; }\n", e)
	case kind < 10:
		fmt.Fprintf(w, "if %s ∈ s { s := s \\ %[1]s; n := n - 1; }\n", e)
	case kind < 14:
		fmt.Fprintf(w, "if x ∉ %s.c { %[1]s.c := %[1]s.c ∪ x; %[1]s.k := %[1]s.k + 1; }\n", o)
	case kind < 16:
		fmt.Fprintf(w, "add(%s);\n", e)
	case kind < 20:
		w.WriteString(w.pick("m := m + 1;\n", "t := t \\ x;\n"))
	case kind < 22:
		w.WriteString(w.pick("n := n + 1;\n", "havoc m;\n", "m := m - 1;\n", "t := s;\n", o+".k := 0;\n", "assume m > 3;\n"))
	case kind < 25:
		fmt.Fprintf(w, "assert %s;\n", w.fact())
	case kind < 26:
		fmt.Fprintf(w, "if %s { %s return; }\n", guard, w.pick("", "", "n := 0;"))
	case kind < 28 && inLoop:
		fmt.Fprintf(w, "if %s { %s break; }\n", guard, w.pick("", "n := 0;"))
	case kind < 30:
		w.locals++
		fmt.Fprintf(w, "var e%d := choose s; s := s \\ e%[1]d; n := n - 1;\n", w.locals)
	case depth == 0:
	case kind < 35:
		fmt.Fprintf(w, "if %s ", guard)
		w.block(w.IntN(6), depth-1, inLoop)
		w.WriteString("else ")
		w.block(w.IntN(4), depth-1, inLoop)
	case kind < 37:
		w.block(w.IntN(5), depth-1, inLoop)
		w.WriteString("[] ")
		w.block(w.IntN(3), depth-1, inLoop)
	default:
		w.locals++
		i := fmt.Sprint("i", w.locals)
		fmt.Fprintf(w, "var %s := n;\nwhile %[1]s > 0 invariant Cached ∧ %s ∧ %s decreases %[1]s {\n%[1]s := %[1]s - 1;\n", i, w.fact(), w.pick("true", i+" ≥ 0", i+" ≤ n"))
		w.block(1+w.IntN(6), depth-1, true)
		w.WriteString("}\n")
	}
}

func randomProgram(seed uint64) string {
	w := &writer{Rand: rand.New(rand.NewPCG(seed, 0))}
	fmt.Fprintf(w, "%sprocedure p(x : element, y : element, z : element, u : element) maintains Cached\n", preamble)
	fmt.Fprintf(w, "requires n ≥ %d ∧ s ∩ t = ∅\n", w.IntN(5))
	for _, o := range []string{"x", "y", "z", "u"} {
		fmt.Fprintf(w, "requires %s ≠ null ∧ %[1]s.k = |%[1]s.c| ensures %[1]s.k' = |%[1]s.c'|\n", o)
	}
	fmt.Fprintf(w, "ensures m' ≤ m + %d ∧ n' ≥ n - %d ∧ s' ∩ t' = ∅\n", w.IntN(4), w.IntN(4))
	w.block(4+w.IntN(6), 2, false)
	return w.String()
}

func TestStretchesProveNothingFalse(t *testing.T) {
	programs := uint64(60)
	if testing.Short() {
		programs = 8
	}
	bounded := decide.Options{Effort: 300_000}
	refuted, proved := 0, 0
	for seed := range programs {
		text := randomProgram(seed)
		tree := checked(t, text)
		g, p := New(tree), tree.Procedures[1]
		exact := g.Procedure(t.Context(), p, Options{}).Obligations
		stoodFor, doubted := map[int]bool{}, map[int]bool{}
		for _, stretch := range g.Stretches(t.Context(), p, Options{}, bounded.Effort) {
			for i, o := range stretch.Obligations {
				index := stretch.Indices[i]
				if o.Kind != exact[index].Kind || o.Span != exact[index].Span {
					t.Fatalf("seed %d: an obligation on line %d stands for one on line %d", seed, o.Span.Start.Line, exact[index].Span.Start.Line)
				}
				question := decide.Implies(decide.And(stretch.Earlier...), o.Formula())
				stoodFor[index], doubted[index] = true, doubted[index] || decide.Valid(t.Context(), question, bounded).Answer != decide.Yes
			}
		}
		for i, o := range exact {
			answer := decide.Valid(t.Context(), o.Formula(), bounded).Answer
			switch {
			case !stoodFor[i]:
				t.Fatalf("seed %d: nothing stands for the obligation on line %d", seed, o.Span.Start.Line)
			case !doubted[i] && answer == decide.No:
				t.Fatalf("seed %d: the false %s on line %d was proved in\n%s", seed, o.Kind, o.Span.Start.Line, text)
			case !doubted[i]:
				proved++
			case answer == decide.No:
				refuted++
			}
		}
	}
	if t.Logf("%d proved, %d refuted", proved, refuted); proved < 10*int(programs) || refuted < int(programs) {
		t.Error("too few of either to mean anything")
	}
}

func checked(t *testing.T, text string) *lang.Program {
	t.Helper()
	tree, diagnostics := lang.Check(t.Context(), text)
	if len(diagnostics) > 0 {
		t.Fatalf("%v in\n%s", diagnostics, text)
	}
	return tree
}
