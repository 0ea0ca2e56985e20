package verify

import (
	"context"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/setverify/setverify/lang"
)

// repeated joins n copies of a format, in which # is the number of the copy.
func repeated(n int, format, separator string) string {
	parts := make([]string, n)
	for i := range parts {
		parts[i] = strings.ReplaceAll(format, "#", fmt.Sprint(i))
	}
	return strings.Join(parts, separator)
}

// pigeonhole is a false formula that takes the solver far longer than any test.
func pigeonhole() (declarations, formula string) {
	const pigeons = 20
	formula = repeated(pigeons, fmt.Sprintf("0 ≤ x# < %d", pigeons-1), " ∧ ")
	for i := 1; i < pigeons; i++ {
		formula += " ∧ " + repeated(i, fmt.Sprintf("x# ≠ x%d", i), " ∧ ")
	}
	return repeated(pigeons, "var x# : integer;", ""), formula
}

func TestTimeoutEndsEveryPhase(t *testing.T) {
	declarations, hard := pigeonhole()
	for name, unit := range map[string]string{
		"proof":          "lemma L : ¬(" + hard + ");",
		"ranking search": "procedure p() requires " + hard + " { while true { skip; } }",
		"cuts":           "var m : integer; procedure p() requires " + hard + " ensures m' < m {" + repeated(20, "if x# > m { m := m + 1; }", "") + "}",
	} {
		file := Text(t.Context(), "", declarations+unit, Options{Timeout: 50 * time.Millisecond})
		expect(t, "the reason in "+name, file.Obligations[0].Reason, "the time limit of 50ms was reached")
	}
}

func TestInterruptedRunProvesNothing(t *testing.T) {
	tree := checked(t, "lemma L : true; procedure p() { assert true; } procedure q() { skip; }")
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, unit := range Program(ctx, tree, Options{}).Units {
		if unit.Status != Unknown {
			t.Errorf("%s is %s", unit.Name, unit.Status)
		}
	}
}

func TestTooLargeAnExpansionIsUnknown(t *testing.T) {
	text := "var n : integer; function f0(x : integer) : integer = x + 1; lemma L : true;"
	for i := range 12 {
		text += fmt.Sprintf("function f%d(x : integer) : integer = f%d(f%[2]d(x));", i+1, i)
	}
	file := Text(t.Context(), "", text+"procedure p() {"+strings.Repeat("assume f12(n) > 0; havoc n;", 100)+"assert n > 0; }", Options{})
	if len(file.Obligations) != 2 || file.Obligations[0].Status != Proved || !strings.Contains(file.Obligations[1].Reason, "more than 2000000 parts") {
		t.Errorf("got %v %+v", file.Diagnostics, file.Obligations)
	}
}

func TestTooDeepATermIsUnknown(t *testing.T) {
	text := "var s : set; function f(x : set) : set = " + strings.Repeat("~", 900) + "x; procedure p() ensures s' ≠ s {" + strings.Repeat("s := f(s);", 2000) + "}"
	if o := Program(t.Context(), checked(t, text), Options{}).Obligations[0]; !strings.Contains(o.Reason, "100000 operators deep") {
		t.Errorf("it is %s: %s", o.Status, o.Reason)
	}
}

func TestInternalErrorCostsOnlyItsOwnVerdict(t *testing.T) {
	tree := checked(t, "procedure p() { assert true; } procedure q() { skip; } procedure r() { assert true; }")
	tree.Procedures[1].Body.Stmts[0].Kind = lang.StmtKind(255)
	for _, jobs := range []int{1, 3} {
		verdicts := Program(t.Context(), tree, Options{Jobs: jobs}).Obligations
		if len(verdicts) != 3 || verdicts[0].Status != Proved || !strings.HasPrefix(verdicts[1].Reason, "internal error") || verdicts[2].Status != Proved {
			t.Errorf("with %d jobs: %+v", jobs, verdicts)
		}
	}

	r := newRun(t.Context(), checked(t, "lemma L : 1 = 1 ∧ 2 = 2 ∧ 3 = 4;"), Options{})
	w := r.prepare(r.tasks()[0])
	w.goals[1].Claim.Term = nil
	w.prove()
	for i, want := range []Status{Proved, Unknown, Failed} {
		expect(t, fmt.Sprint("conjunct ", i), string(w.goals[i].result.Status), string(want))
	}
}

func TestPanicOnAnyGoroutineReachesTheCaller(t *testing.T) {
	r := newRun(t.Context(), checked(t, "lemma L : true;"), Options{Jobs: 4})
	if guarded(func() error { r.each(16, func(int) { panic("fault") }); return nil }) == nil {
		t.Error("the fault was lost")
	}
}

func TestOnlySoManyFailuresAreExplained(t *testing.T) {
	file := Text(t.Context(), "", "lemma L(n : integer) : "+repeated(maxExplained+5, "n > #", " ∧ ")+";", Options{})
	explained := 0
	for _, o := range file.Obligations {
		if o.Counterexample != nil {
			explained++
		}
	}
	if file.Count(Failed) != maxExplained+5 || explained != maxExplained {
		t.Errorf("%d failed and %d explained", file.Count(Failed), explained)
	}
}

type longProgram struct {
	name, text string
	failures   int
}

// longPrograms returns programs of about n statements or conjuncts.
func longPrograms(n int) []longProgram {
	const cached = "var s : set; var size : integer; invariant I ⟺ size = |s|;\n"
	elements := "procedure p(" + repeated(n/3, "e# : element", ", ") + ") " + repeated(n/3, "requires e# ≠ null", " ")
	inserts := repeated(n/3, "if e# ∉ s { s := s ∪ e#; size := size + 1; }", "\n")
	containers := func(move string) string {
		return "field c : set; field k : integer; procedure p(y : element, " + repeated(n/30, "x# : element", ", ") + ") requires y ≠ null ∧ y.k = |y.c| " +
			repeated(n/30, "requires x# ≠ null ∧ x#.k = |x#.c| ensures x#.k' = |x#.c'|", "\n") + "{" + repeated(n/30, move, "\n") + "}"
	}
	const pass = "var e := choose x#.c; x#.c := x#.c \\ e; x#.k := x#.k - 1; if e ∉ y.c { y.c := y.c ∪ e; y.k := y.k + 1; }"
	return []longProgram{
		{"branches", cached + elements + " maintains I {" + inserts + "}", 0},
		{"branches that end badly", cached + elements + " maintains I {" + inserts + "size := size + 1; }", 1},
		{"branches within a bound", cached + elements + fmt.Sprintf(" ensures size' ≤ size + %d {", n/3) + inserts + "}", 0},
		{"branches on copies", cached + elements + " maintains I { var t := s; var k := size;" +
			repeated(n/3, "if e# ∉ t { t := t ∪ e#; k := k + 1; }", "\n") + "s, size := t, k; }", 0},
		{"branches and an assertion", cached + elements + " { s, size := ∅, 0;" + inserts + "assert size = |s|; }", 0},
		{"branches after a long contract", cached + repeated(600, "var k# : integer;", "") + elements + repeated(600, " requires k# > 0 ensures k#' > 0", "") +
			" requires size = |s| ensures size' = |s'| {" + inserts + "}", 0},
		{"removals", cached + fmt.Sprintf("procedure p() maintains I requires size ≥ %d { var e : element;", n/3) +
			repeated(n/3, "e := choose s; s := s \\ e; size := size - 1;", "\n") + "}", 0},
		{"calls", cached + "procedure add(e : element) maintains I modifies s, size ensures s' = s ∪ e;" + elements + " maintains I {" + repeated(n/3, "add(e#);", "") + "}", 0},
		{"else ifs", "procedure p(k : integer) returns (r : integer) ensures r ≥ 0 {" + repeated(n/2, "if k = # { r := #; } else ", "") + "{ r := 0; } }", 0},
		{"alternatives", "procedure p() returns (r : integer) ensures r ≥ 0 {" + repeated(n, "{ r := #; }", " [] ") + "}", 0},
		{"conjuncts", repeated(n, "var s# : set; var k# : integer;", "") + "procedure p() requires " + repeated(n, "|s#| < k#", " ∧ ") +
			" ensures " + repeated(n, "k# > 0", " ∧ ") + " { skip; }", 0},
		{"containers", containers("if x#.c ≠ ∅ { " + pass + " }"), 0},
		{"containers in loops", containers("if x# ≠ y { while x#.c ≠ ∅ invariant " + repeated(n/30, "x#.k = |x#.c|", " ∧ ") + " { " + pass + " } }"), 0},
	}
}

// No question may take more effort than a short procedure does.
func TestLongProgramsNeedOnlySmallQuestions(t *testing.T) {
	if testing.Short() {
		t.Skip("takes a few seconds")
	}
	for _, p := range longPrograms(450) {
		file := Text(t.Context(), "", p.text, Options{Effort: 1_500_000})
		if file.Count(Failed) != p.failures || file.Count(Unknown) > 0 || len(file.Obligations) == 0 {
			t.Errorf("%s: %d failed and %d unknown of %d %v", p.name, file.Count(Failed), file.Count(Unknown), len(file.Obligations), file.Diagnostics)
		}
	}
}

func BenchmarkLongPrograms(b *testing.B) {
	for _, n := range []int{500, 2000} {
		for _, p := range longPrograms(n) {
			b.Run(fmt.Sprintf("%s/%d", p.name, n), func(b *testing.B) {
				tree := checked(b, p.text)
				for b.Loop() {
					Program(b.Context(), tree, Options{Jobs: 1})
				}
			})
		}
	}
}
