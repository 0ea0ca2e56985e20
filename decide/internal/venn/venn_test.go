package venn

import (
	"context"
	"math/rand/v2"
	"testing"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/limit"
	"github.com/setverify/setverify/decide/internal/term"
)

func TestDiagramsOfSparseShapesStayLinear(t *testing.T) {
	const n = 63
	tb := term.NewTable(limit.New(context.Background(), 0))
	sets := make([]*term.Term, n)
	for _, i := range rand.New(rand.NewPCG(3, 3)).Perm(n) { // the order of the variables must not matter
		sets[i] = tb.Var("s", expr.Set)
	}
	var disjoint, ring, tree, star []*term.Term
	for i, s := range sets {
		for _, earlier := range sets[:i] {
			disjoint = append(disjoint, tb.Inter(s, earlier))
		}
		ring = append(ring, tb.Inter(s, tb.Not(sets[(i+1)%n])))
		if i > 0 {
			tree, star = append(tree, tb.Inter(s, sets[(i-1)/2])), append(star, tb.Inter(s, sets[0]))
		}
	}
	for _, shape := range []struct {
		name            string
		measured, empty []*term.Term
		edgesPerSet     int
	}{
		{"union", append(sets[:n:n], tb.Union(sets...)), nil, 4},
		{"disjoint", sets, disjoint, 3},
		{"ring", ring, nil, 8},
		{"star", star, nil, 4},
		{"tree", tree, nil, 40},
	} {
		if Build(tb, shape.measured, shape.empty, shape.edgesPerSet*n) == nil {
			t.Errorf("%s: more than %d edges a set", shape.name, shape.edgesPerSet)
		}
	}
}

func TestAFullDiagramHasAnEdgePerRegion(t *testing.T) {
	tb := term.NewTable(limit.New(context.Background(), 0))
	a, b, c := tb.Var("a", expr.Set), tb.Var("b", expr.Set), tb.Var("c", expr.Set)
	measured := []*term.Term{a, b, c, tb.Inter(a, b), tb.Inter(b, c), tb.Inter(a, c)}
	if got := len(Build(tb, measured, nil, 100).Edges); got != 8 {
		t.Errorf("got %d edges, want 8", got)
	}
	if got := len(Build(tb, measured, []*term.Term{tb.Inter(a, b, c)}, 100).Edges); got != 7 {
		t.Errorf("got %d edges with one region empty, want 7", got)
	}
}
