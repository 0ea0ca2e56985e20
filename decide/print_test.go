package decide_test

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/randformula"
	"github.com/setverify/setverify/decide/internal/walk"
	"github.com/setverify/setverify/lang"
	"github.com/setverify/setverify/vcgen"
)

func TestTextOfEachForm(t *testing.T) {
	a, b, c := decide.Var("a", decide.Set), decide.Var("b", decide.Set), decide.Var("c", decide.Set)
	x, y := decide.Var("x", decide.Element), decide.Var("y", decide.Element)
	n, p, q := decide.Var("n", decide.Int), decide.Var("p", decide.Bool), decide.Var("q", decide.Bool)
	f, g := decide.Var("f", decide.FieldOf(decide.Set)), decide.Var("g", decide.FieldOf(decide.Set))
	zero, two := decide.Number(0), big.NewInt(2)
	some := decide.Exists([]*decide.Term{b, c, n}, decide.Subset(b, c))
	for _, test := range []struct {
		term           *decide.Term
		unicode, ascii string
	}{
		{decide.Not(decide.Member(x, decide.Inter(a, decide.Union(b, c)))), "x ∉ a ∩ (b ∪ c)", "x !in a inter (b union c)"},
		{decide.Not(decide.Equal(decide.Union(x, y), decide.Empty())), "{x, y} ≠ ∅", "{x, y} != {}"},
		{decide.And(decide.Subset(a, b), decide.Not(decide.Equal(a, b))), "a ⊂ b", "a < b"},
		{decide.Less(zero, decide.Size(decide.Complement(decide.All()))), "|~𝒰| > 0", "|~univ| > 0"},
		{decide.And(decide.LessEq(zero, n), decide.Less(n, decide.Size(a))), "0 ≤ n < |a|", "0 <= n < |a|"},
		{decide.Add(n, decide.Number(-1), decide.Mul(big.NewInt(-2), decide.Div(n, two))), "n - 1 - 2 * (n / 2)", ""},
		{decide.Sub(n, decide.Sub(n, n)), "n - (n - n)", ""},
		{decide.Not(decide.Divides(two, n)), "¬(2 dvd n)", "!(2 dvd n)"},
		{decide.Implies(decide.Implies(p, q), decide.Implies(q, decide.Or(p, decide.And(p, q)))), "(p ⇒ q) ⇒ q ⇒ p ∨ p ∧ q", "(p => q) => q => p || p && q"},
		{decide.And(p, some), "p ∧ ∃ b, c : set, n : integer . b ⊆ c", "p && exists b, c : set, n : integer :: b subset c"},
		{decide.Or(decide.Not(some), p), "(¬∃ b, c : set, n : integer . b ⊆ c) ∨ p", "(!exists b, c : set, n : integer :: b subset c) || p"},
		{decide.Equal(g, decide.Write(f, x, decide.Read(f, y))), "g = f[x ↦ y.f]", "g = f[x |-> y.f]"},
		{decide.Read(decide.Write(f, x, a), y), "if y = x ∧ y ≠ null then a else y.f", "if y = x && y != null then a else y.f"},
		{decide.Union(a, decide.Var("a", decide.Set), decide.Var("a_2", decide.Set)), "a ∪ a_3 ∪ a_2", "a union a_3 union a_2"},
		{decide.Add(decide.Var("end", decide.Int), decide.Var("2 x'", decide.Int)), "end_ + _2_x'", ""},
	} {
		if test.ascii == "" {
			test.ascii = test.unicode
		}
		if got, ascii := test.term.String(), test.term.Text(decide.Layout{ASCII: true}); got != test.unicode || ascii != test.ascii {
			t.Errorf("got %s and %s, want %s and %s", got, ascii, test.unicode, test.ascii)
		}
	}
}

func TestTextAvoidsEveryKeyword(t *testing.T) {
	for _, keyword := range lang.Keywords() {
		if decide.Var(keyword, decide.Set).String() == keyword {
			t.Errorf("a variable is written as the keyword %s", keyword)
		}
	}
}

func TestTextNamesWhatIsShared(t *testing.T) {
	n := decide.Var("n", decide.Int)
	sum := n
	for range 200 {
		sum = decide.If(decide.Less(sum, n), decide.Add(sum, sum), sum)
	}
	positive := decide.Less(decide.Number(0), sum)
	for _, term := range []*decide.Term{sum, positive, decide.And(positive, decide.Exists([]*decide.Term{n}, positive))} {
		text := term.Text(decide.Layout{Width: 80})
		if len(text) > 100_000 {
			t.Fatalf("%d bytes for a term of 600 nodes", len(text))
		}
		for line := range strings.Lines(text) {
			if utf8.RuneCountInString(line) > 81 {
				t.Fatalf("too long: %s", line)
			}
		}
	}
}

// readBack parses the text of f as a lemma, over the variables of f.
func readBack(t *testing.T, f *expr.Expr, layout decide.Layout) *decide.Term {
	program := "universe any;\n"
	free := new(walk.Scopes).FreeVars(f)
	for _, v := range free {
		if v.Sort().IsField() {
			program += fmt.Sprintf("field %s : %v;\n", v.Name(), v.Sort().Range())
		} else {
			program += fmt.Sprintf("var %s : %v;\n", v.Name(), v.Sort())
		}
	}
	program += "lemma Text : " + (*decide.Term)(f).Text(layout) + ";"
	checked, diagnostics := lang.Check(t.Context(), program)
	if len(diagnostics) > 0 {
		t.Fatalf("%s\n%+v", program, diagnostics)
	}
	term, err := vcgen.Term(t.Context(), checked.Lemmas[0].Body, func(s *lang.Symbol, _ vcgen.Moment) *decide.Term {
		return (*decide.Term)(free[slices.IndexFunc(free, func(v *expr.Expr) bool { return v.Name() == s.Name })])
	})
	if err != nil {
		t.Fatal(err)
	}
	return term
}

func TestTextReadsBack(t *testing.T) {
	const problems = 600
	proved := 0
	for seed := range uint64(problems) {
		p := randformula.New(seed)
		f := p.Conjunction(1 + int(seed%5)/4)
		again := readBack(t, f, decide.Layout{ASCII: seed%7 < 3, Width: int(seed%11) * 8})
		switch same := decide.Valid(t.Context(), decide.Equal((*decide.Term)(f), again), decide.Options{Universe: decide.Universe(p.Universe), Effort: 200_000}); same.Answer {
		case decide.No:
			t.Errorf("seed %d: %v\nreads back as %v", seed, (*decide.Term)(f), again)
		case decide.Yes:
			proved++
		}
	}
	if proved < problems*9/10 {
		t.Errorf("only %d of %d formulas were proved to read back", proved, problems)
	}
}

func TestTextOfManyReadsAndWritesStaysSmall(t *testing.T) {
	field := decide.Var("f", decide.FieldOf(decide.Int))
	var x *decide.Term
	for range 2000 {
		x = decide.Var("x", decide.Element)
		field = decide.Write(field, x, decide.Add(decide.Read(field, x), decide.Number(1)))
	}
	if text := decide.Less(decide.Number(0), decide.Read(field, x)).String(); len(text) > 500_000 {
		t.Errorf("%d bytes for 2000 writes", len(text))
	}
}
