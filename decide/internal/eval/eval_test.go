package eval

import (
	"context"
	"errors"
	"flag"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/setverify/setverify/decide/internal/brute"
	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/limit"
	"github.com/setverify/setverify/decide/internal/model"
	"github.com/setverify/setverify/decide/internal/pretty"
	"github.com/setverify/setverify/decide/internal/randformula"
	"github.com/setverify/setverify/decide/internal/rewrite"
	"github.com/setverify/setverify/decide/internal/walk"
)

var formulas = flag.Uint64("formulas", 3000, "how many random formulas to evaluate")

// twins returns a random model of a few objects, as blocks and as a world for brute force.
func twins(r *rand.Rand, vars []*expr.Expr) (*model.Model, *brute.World) {
	m := &model.Model{Values: map[*expr.Expr]model.Value{}}
	w := &brute.World{Budget: limit.New(context.Background(), 1_000_000), Values: map[*expr.Expr]brute.Value{}}
	var blockOf []int
	for left := r.IntN(brute.MaxObjects + 1); left > 0; {
		size := 1 + r.IntN(left)*r.IntN(2)
		for range size {
			blockOf = append(blockOf, len(m.Blocks))
		}
		m.Blocks, left = append(m.Blocks, model.Block{Size: big.NewInt(int64(size))}), left-size
	}
	w.Objects = len(blockOf)
	draw := func(sort expr.Sort) (v model.Value, n int64) {
		if !sort.IsSet() {
			domain := w.Domain(sort)
			n = domain[r.IntN(len(domain))]
			return model.Value{Bool: n == 1, Int: big.NewInt(n)}, n
		}
		for b, block := range m.Blocks {
			if r.IntN(2) == 0 && (sort == expr.Set || n == 0 && block.Size.Int64() == 1) {
				v.Blocks = append(v.Blocks, b)
				for object := range blockOf {
					if blockOf[object] == b {
						n |= 1 << object
					}
				}
			}
		}
		return v, n
	}
	for _, v := range vars {
		var value model.Value
		var naive brute.Value
		if !v.Sort().IsField() {
			value, naive[0] = draw(v.Sort())
		} else {
			value.Field = map[int]model.Value{}
			for object, b := range blockOf {
				if object > 0 && blockOf[object-1] == b {
					naive[object] = naive[object-1]
				} else {
					value.Field[b], naive[object] = draw(v.Sort().Range())
				}
			}
		}
		m.Values[v], w.Values[v] = value, naive
	}
	return m, w
}

func TestAgreesWithBruteForce(t *testing.T) {
	outcomes := map[bool]uint64{}
	for seed := range *formulas {
		f := randformula.New(seed).Next()
		vars := new(walk.Scopes).FreeVars(f)
		// Binding a variable sends a formula down the symbolic path even if it had no quantifier.
		if seed%5 < 2 && len(vars) > 0 && !vars[0].Sort().IsField() {
			f = expr.NewQuantifier(expr.Forall+expr.Op(seed%5), vars[:1], f)
		}
		f = brute.Confine(f)
		m, w := twins(rand.New(rand.NewPCG(seed, 1)), vars)
		var want bool
		if w.Budget.Run(func() { want = w.Holds(f) }) != nil {
			continue
		}
		got, err := Values(t.Context(), m, []*expr.Expr{f}, 50_000_000)
		if err != nil || got[0].Bool != want {
			t.Fatalf("seed %d: got %v, %v; want %v for %s", seed, got, err, want, pretty.Text(f, false, 0))
		}
		outcomes[want]++
	}
	if min(outcomes[true], outcomes[false]) < *formulas/4 {
		t.Errorf("too few formulas of one kind were compared: %v", outcomes)
	}
}

func size(set *expr.Expr) *expr.Expr { return expr.New(expr.Card, set) }

func equal(a, b *expr.Expr) *expr.Expr { return expr.New(expr.Equal, a, b) }

func times(k int64, t *expr.Expr) *expr.Expr { return expr.NewNumeric(expr.Scale, big.NewInt(k), t) }

// splits says that a is the union of n sets of equal size that do not overlap.
func splits(a *expr.Expr, n int64) *expr.Expr {
	var parts, claims []*expr.Expr
	for i := range n {
		parts = append(parts, expr.NewVar("p", expr.Set))
		claims = append(claims, equal(times(n, size(parts[i])), size(a)))
	}
	return expr.NewQuantifier(expr.Exists, parts, rewrite.And(append(claims, equal(expr.New(expr.Union, parts...), a))...))
}

// halves says that every subset of a whose size step divides has a half, and so on for some rounds.
func halves(a *expr.Expr, step int64, rounds int) *expr.Expr {
	if rounds == 0 {
		return rewrite.Truth(true)
	}
	s, h := expr.NewVar("s", expr.Set), expr.NewVar("h", expr.Set)
	half := rewrite.And(expr.New(expr.Subset, h, s), equal(times(2, size(h)), size(s)), halves(h, step, rounds-1))
	chosen := rewrite.And(expr.New(expr.Subset, s, a), expr.NewNumeric(expr.Divides, big.NewInt(step), size(s)))
	return expr.NewQuantifier(expr.Forall, []*expr.Expr{s}, rewrite.Implies(chosen, expr.NewQuantifier(expr.Exists, []*expr.Expr{h}, half)))
}

func TestHugeAndInfiniteBlocks(t *testing.T) {
	huge, endless, s := expr.NewVar("huge", expr.Set), expr.NewVar("endless", expr.Set), expr.NewVar("s", expr.Set)
	m := &model.Model{
		Blocks: []model.Block{{Size: new(big.Int).Exp(big.NewInt(10), big.NewInt(23), nil)}, {}},
		Values: map[*expr.Expr]model.Value{huge: {Blocks: []int{0}}, endless: {Blocks: []int{1}}},
	}
	infiniteHalves := func(a *expr.Expr) *expr.Expr {
		infinite := func(op expr.Op) *expr.Expr { return rewrite.Not(expr.New(expr.Finite, expr.New(op, a, s))) }
		return expr.NewQuantifier(expr.Exists, []*expr.Expr{s}, rewrite.And(infinite(expr.Inter), infinite(expr.Minus)))
	}
	for name, c := range map[string]struct {
		f    *expr.Expr
		want bool
	}{
		"eight parts":          {splits(huge, 8), true},
		"seven parts":          {splits(huge, 7), false},
		"even subsets":         {halves(huge, 2, 6), true},
		"multiples of three":   {halves(huge, 3, 6), false},
		"two infinite halves":  {infiniteHalves(endless), true},
		"not of a finite set":  {infiniteHalves(huge), false},
		"infinite has no size": {equal(size(expr.New(expr.Universe)), rewrite.Number(0)), true},
	} {
		if got, err := Values(t.Context(), m, []*expr.Expr{c.f}, 5_000_000); err != nil || got[0].Bool != c.want {
			t.Errorf("%s: got %v, %v; want %v", name, got, err, c.want)
		}
	}
	if _, err := Values(t.Context(), m, []*expr.Expr{splits(huge, 30)}, 100_000); !errors.Is(err, limit.ErrEffort) {
		t.Errorf("thirty parts: got %v, want the effort limit", err)
	}
}

func TestFunctions(t *testing.T) {
	function, n := expr.NewVar("f", expr.Int), expr.NewVar("n", expr.Int)
	number := func(n int64) model.Value { return model.Value{Int: big.NewInt(n)} }
	m := &model.Model{Functions: map[*expr.Expr][]model.Entry{function: {{Args: []model.Value{number(3)}, Result: number(7)}}}}
	takes := func(value int64) *expr.Expr {
		return expr.NewQuantifier(expr.Exists, []*expr.Expr{n}, equal(expr.New(expr.Apply, function, n), rewrite.Number(value)))
	}
	at := func(n int64) *expr.Expr { return expr.New(expr.Apply, function, rewrite.Number(n)) }
	got, err := Values(t.Context(), m, []*expr.Expr{at(3), at(4), takes(7), takes(0), takes(3)}, 0)
	if err != nil || got[0].Int.Int64() != 7 || got[1].Int.Sign() != 0 || !got[2].Bool || !got[3].Bool || got[4].Bool {
		t.Errorf("got %v, %v", got, err)
	}
}
