package venn

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/lia"
	"github.com/setverify/setverify/decide/internal/limit"
	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/sat"
	"github.com/setverify/setverify/decide/internal/simplex"
	"github.com/setverify/setverify/decide/internal/term"
)

// Region is some members that are in the same set variables.
type Region struct {
	Sets []*term.Term // in order of ID
	Size num.Int
}

// Has reports whether the members are in the set variable.
func (r Region) Has(set *term.Term) bool {
	_, found := slices.BinarySearchFunc(r.Sets, set, term.ByID)
	return found
}

// Constrain makes a variable for the flow on each edge, and returns them with
// the size of each measured term as their sum.
func (d *Diagram) Constrain(arithmetic *lia.Solver) (flows []simplex.Var, sizes []simplex.Sum) {
	sizes = make([]simplex.Sum, d.measured)
	balances := make([]simplex.Sum, len(d.leaving))
	for _, e := range d.Edges {
		flow := arithmetic.NewNatural()
		flows = append(flows, flow)
		for _, i := range e.counts {
			sizes[i] = append(sizes[i], simplex.Entry{Var: flow, Coef: num.One})
		}
		balances[e.To] = append(balances[e.To], simplex.Entry{Var: flow, Coef: num.One})
		balances[e.From] = append(balances[e.From], simplex.Entry{Var: flow, Coef: num.Of(-1)})
	}
	for _, balance := range balances[sink+1:] {
		arithmetic.RequireEqual(sat.True, balance, num.Int{})
	}
	return flows, sizes
}

// Path returns the edges that the members of r take. They are in no empty term.
func (d *Diagram) Path(r Region) []int {
	var path []int
	for node := source; node != sink; node = d.Edges[path[len(path)-1]].To {
		out := d.leaving[node]
		path = append(path, out[slices.IndexFunc(out, func(e int) bool {
			return !slices.ContainsFunc(d.Edges[e].Answers, func(a Answer) bool { return r.Has(a.Set) != a.In })
		})])
	}
	return path
}

// Takes returns the formula that the element e, if it is not null, takes the edge.
func (d *Diagram) Takes(tb *term.Table, e *term.Term, edge int) *term.Term {
	reaches := map[int]*term.Term{source: tb.True}
	var takes func(edge int) *term.Term
	takes = func(edge int) *term.Term {
		from := d.Edges[edge].From
		if reaches[from] == nil {
			var ways []*term.Term
			for _, in := range d.entering[from] {
				ways = append(ways, takes(in))
			}
			reaches[from] = tb.Or(ways...)
		}
		conditions := []*term.Term{reaches[from]}
		for _, a := range d.Edges[edge].Answers {
			conditions = append(conditions, tb.Iff(tb.Member(e, a.Set), tb.Bool(a.In)))
		}
		return tb.And(conditions...)
	}
	return takes(edge)
}

// Regions splits a flow, which it uses up, into paths.
func (d *Diagram) Regions(budget *limit.Budget, flow []num.Int) []Region {
	var regions []Region
	for {
		var r Region
		var path []int
		for node := source; node != sink; node = d.Edges[path[len(path)-1]].To {
			budget.Tick(1 + len(d.leaving[node]))
			i := slices.IndexFunc(d.leaving[node], func(e int) bool { return flow[e].Sign() > 0 })
			if i < 0 {
				return regions // only the source can have run dry
			}
			e := d.leaving[node][i]
			if path == nil || flow[e].Cmp(r.Size) < 0 {
				r.Size = flow[e]
			}
			path = append(path, e)
		}
		for _, e := range path {
			flow[e] = flow[e].Sub(r.Size)
			for _, a := range d.Edges[e].Answers {
				if a.In {
					r.Sets = append(r.Sets, a.Set)
				}
			}
		}
		slices.SortFunc(r.Sets, term.ByID)
		regions = append(regions, r)
	}
}
