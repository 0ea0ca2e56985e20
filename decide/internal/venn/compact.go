package venn

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/term"
)

// compact drops dead ends and every node with a single way in or out, whose
// equation would only name a sum. What is left of a full Venn diagram is one edge per region.
func compact(tb *term.Table, edges []Edge, nodes, measured int) *Diagram {
	alive := make([]bool, nodes)
	alive[sink] = true
	for _, e := range slices.Backward(edges) {
		alive[e.From] = alive[e.From] || alive[e.To]
	}
	edges = slices.DeleteFunc(edges, func(e Edge) bool { return !alive[e.To] })

	join := func(first, second Edge) Edge {
		tb.Budget.Tick(4 + (len(first.Answers)+len(second.Answers))/2)
		return Edge{first.From, second.To, slices.Concat(first.Answers, second.Answers), slices.Concat(first.counts, second.counts)}
	}
	d := index(edges, nodes, measured)
	for i, e := range edges {
		if in := d.entering[e.From]; len(in) == 1 {
			edges[i] = join(edges[in[0]], e)
		}
	}
	edges = slices.DeleteFunc(edges, func(e Edge) bool { return e.To != sink && len(d.entering[e.To]) == 1 })

	d = index(edges, nodes, measured)
	for i, e := range slices.Backward(edges) {
		if out := d.leaving[e.To]; len(out) == 1 {
			edges[i] = join(e, edges[out[0]])
		}
	}
	edges = slices.DeleteFunc(edges, func(e Edge) bool { return e.From != source && len(d.leaving[e.From]) == 1 })
	return index(edges, nodes, measured)
}

func index(edges []Edge, nodes, measured int) *Diagram {
	d := &Diagram{edges, measured, make([][]int, nodes), make([][]int, nodes)}
	for i, e := range edges {
		d.leaving[e.From] = append(d.leaving[e.From], i)
		d.entering[e.To] = append(d.entering[e.To], i)
	}
	return d
}
