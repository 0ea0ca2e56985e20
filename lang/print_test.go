package lang

import (
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"
)

const variables = "var a, b, c : set; var i, j : integer; var p, q : boolean; var e : element; "

// shape writes e with all its parentheses. Nested ∧ and ∨ are flattened, as printing may do that.
func shape(e *Expr) string {
	if len(e.Args) == 0 {
		return e.String()
	}
	var parts []string
	for _, arg := range e.Args {
		part := shape(arg)
		if arg.Op == e.Op && (e.Op == OpAnd || e.Op == OpOr) {
			part = part[len(e.Op.text(Unicode))+1 : len(part)-1]
		}
		parts = append(parts, part)
	}
	return e.Op.text(Unicode) + "(" + strings.Join(parts, " ") + ")"
}

func mustParse(t *testing.T, text string) *Expr {
	t.Helper()
	f, diagnostics := CheckFormula(t.Context(), variables+text)
	if diagnostics != nil {
		t.Fatalf("%s: %v", text, diagnostics)
	}
	return f.Body
}

func TestPrecedenceAndOverloading(t *testing.T) {
	for text, want := range map[string]string{
		"p <=> q => p => q || p && !q":       "⟺(p ⇒(q ⇒(p ∨(q ∧(p ¬(q))))))",
		"¬ a = b ∧ p":                        "∧(¬(=(a b)) p)",
		"p = ¬q ∧ p":                         "∧(=(p ¬(q)) p)",
		"0 ≤ i < j = 3":                      "∧(≤(0 i) <(i j) =(j 3))",
		"(p = q) = p":                        "=(=(p q) p)",
		"a - b - c + a * ~bᶜ <= c":           `⊆(∪(\(\(a b) c) ∩(a ~(~(b)))) c)`,
		"-i * 2 - j % 3 > 0":                 ">(-(*(-(i) 2) %(j 3)) 0)",
		"p ∧ ∀ k : int . p ⇒ q ⟺ p":          "∧(p ∀(⟺(⇒(p q) p)))",
		"i = 1 + if p then 1 else 2 + j":     "=(i +(1 if(p 1 +(2 j))))",
		"|a|=|b|||p|||c|>0":                  "∨(=(card(a) card(b)) p >(card(c) 0))",
		"0<|a||||b|>0":                       "∨(<(0 card(a)) >(card(b) 0))",
		"e !in a and e not in b and 2 dvd i": "∧(∉(e a) ∉(e b) dvd(2 i))",
	} {
		if got := shape(mustParse(t, text)); got != want {
			t.Errorf("%s reads as %s, want %s", text, got, want)
		}
	}
}

func TestPrintUsesFewParentheses(t *testing.T) {
	for _, text := range []string{
		"p ∧ 0 ≤ i < j", "(p ⇒ q) ⇒ p ⇒ q", "¬(a = b) ∨ ¬¬p", `a \ (b ∪ c) ⊆ (a ∩ b) ∪ c ∪ (a \ b)`, "i - (j - 1) = -(i + 1) * 2",
		"(∀ x, y : set, k : integer . p) ∧ ∃ x : element . q", "|a| = MAXC ∧ {e, null} ⊈ ∅", "i = if p then 1 else 2",
	} {
		if got := mustParse(t, text).String(); got != text {
			t.Errorf("%s prints as %s", text, got)
		}
	}
}

func randomExpr(r *rand.Rand, t Type, depth int) *Expr {
	pick := func(ops ...Op) Op { return ops[r.IntN(len(ops))] }
	apply := func(op Op, types ...Type) *Expr {
		e := &Expr{Op: op}
		for _, t := range types {
			e.Args = append(e.Args, randomExpr(r, t, depth-1))
		}
		return e
	}
	choice := r.IntN(8)
	switch {
	case depth == 0 || choice == 0 || t == Element:
		return &Expr{Op: OpName, Symbol: &Symbol{Name: [...]string{Set: "a", Element: "e", Integer: "i", Boolean: "p"}[t]}}
	case choice == 1:
		return apply(OpIf, Boolean, t, t)
	case t == Set && choice < 6:
		return apply(pick(OpUnion, OpInter, OpDiff), Set, Set)
	case t == Set && choice == 6:
		return apply(OpComplement, Set)
	case t == Set:
		return apply(OpEmpty)
	case t == Integer && choice < 4:
		return apply(pick(OpAdd, OpSub), Integer, Integer)
	case t == Integer && choice == 4:
		e := apply(pick(OpMul, OpDiv, OpMod), Integer)
		e.Args = append(e.Args, &Expr{Op: OpInt, Value: big.NewInt(3)})
		return e
	case t == Integer && choice == 5:
		return apply(OpNeg, Integer)
	case t == Integer:
		return apply(OpCard, Set)
	case choice < 4:
		return apply(pick(OpAnd, OpOr, OpImplies, OpIff, OpEq), Boolean, Boolean)
	case choice == 4:
		return apply(OpNot, Boolean)
	case choice == 5:
		e := apply(pick(OpForall, OpExists), Boolean)
		e.Bound = []*Symbol{{Name: "a", Type: Set}}
		return e
	case choice == 6:
		return apply(pick(OpLt, OpLe, OpGt, OpGe, OpNe), Integer, Integer)
	}
	return apply(pick(OpSubset, OpProperSubset, OpSuperset, OpProperSuperset, OpNotSubset, OpIn, OpNotIn), Element, Set)
}

func TestPrintedTreesReadBack(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 1500 {
		e := randomExpr(r, Boolean, 5)
		for _, spelling := range []Spelling{Unicode, ASCII} {
			text := Print(e, spelling)
			if got := shape(mustParse(t, text)); got != shape(e) {
				t.Fatalf("%s prints as %s, which reads as %s", shape(e), text, got)
			}
		}
	}
}
