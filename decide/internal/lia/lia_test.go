package lia

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/setverify/setverify/decide/internal/limit"
	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/sat"
	"github.com/setverify/setverify/decide/internal/simplex"
)

// band is low ≤ Σ coefs[i]·x[i] ≤ high.
type band struct {
	coefs     []int64
	low, high int64
}

func (b band) holds(x []int64) bool {
	var sum int64
	for i, c := range b.coefs {
		sum += c * x[i]
	}
	return b.low <= sum && sum <= b.high
}

// A problem needs one band of each of its clauses.
type problem [][]band

func (p problem) holds(x []int64) bool {
	return !slices.ContainsFunc(p, func(clause []band) bool {
		return !slices.ContainsFunc(clause, func(b band) bool { return b.holds(x) })
	})
}

func (p problem) solve(t *testing.T, eager bool, counts map[string]int) (solvable bool) {
	budget := limit.New(context.Background(), 50_000_000)
	budget.Counts = counts
	clauses := sat.New(budget)
	s := New(clauses, budget)
	s.Eager = eager
	x := make([]int64, len(p[0][0].coefs))
	for range x {
		s.NewVar()
	}
	err := budget.Run(func() {
		for _, clause := range p {
			var options []sat.Lit
			for _, b := range clause {
				var entries []simplex.Entry
				for i, c := range b.coefs {
					entries = append(entries, simplex.Entry{Var: simplex.Var(i), Coef: num.Of(c)})
				}
				sum := simplex.NewSum(entries...)
				options = append(options, clauses.And(s.AtLeast(sum, num.Of(b.low)), s.AtMost(sum, num.Of(b.high))))
			}
			clauses.Add(options...)
		}
		solvable = clauses.Solve()
	})
	for i := range x {
		x[i], _ = s.Value(simplex.Var(i)).Int64()
	}
	if err != nil || solvable && !p.holds(x) {
		t.Fatalf("%v: got %v, %v", p, x, err)
	}
	return solvable
}

func TestAgreesWithEnumerationEvenWhenUnbounded(t *testing.T) {
	const radius = 5
	random := rand.New(rand.NewPCG(2, 2))
	between := func(low, high int64) int64 { return low + random.Int64N(high-low+1) }
	counts := map[string]int{}
	for range 600 {
		var p problem
		for i := range 3 {
			box := band{make([]int64, 3), -radius, radius}
			box.coefs[i] = 1
			p = append(p, []band{box})
		}
		for range between(2, 4) {
			var clause []band
			for range between(1, 2) {
				low := between(-20, 20)
				clause = append(clause, band{[]int64{between(-9, 9), between(-9, 9), between(-9, 9)}, low, low + between(0, 5)})
			}
			p = append(p, clause)
		}
		want := false
		for i := range int64(11 * 11 * 11) {
			want = want || p.holds([]int64{i%11 - radius, i/11%11 - radius, i/121 - radius})
		}
		// Adding multiples of a fourth variable to each of the others makes the same problem unbounded.
		skew := []int64{between(-2, 2), between(-2, 2), between(1, 3)}
		var unbounded problem
		for _, clause := range p {
			clause = slices.Clone(clause)
			for i, b := range clause {
				clause[i].coefs = append(slices.Clip(b.coefs), b.coefs[0]*skew[0]+b.coefs[1]*skew[1]+b.coefs[2]*skew[2])
			}
			unbounded = append(unbounded, clause)
		}
		for _, version := range []problem{p, unbounded} {
			for _, eager := range []bool{false, true} {
				if got := version.solve(t, eager, counts); got != want {
					t.Fatalf("%v: solvable is %v with Eager %v", version, got, eager)
				}
			}
		}
	}
	for _, method := range []string{"branch", "Gomory cut", "gcd test", "lattice search", "dark shadow", "splinters"} {
		if counts[method] == 0 {
			t.Errorf("no problem reached %q", method)
		}
	}
}
