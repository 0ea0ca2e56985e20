// Package venn says, in linear arithmetic, which sizes some set terms can have
// together, without listing the 2^n regions of their Venn diagram.
//
// Picture each member of the universe being asked, set by set, whether it
// belongs. What matters of its answers so far is only what they leave of the
// terms, so members with the same remainders meet in one node of a layered
// graph. A region is a path, and a way of filling the regions is a flow: the size
// of a term is the flow on the edges where it turns out true, and an answer that
// would put a member into a term known to be empty has no edge. Every integer
// flow is a sum of paths, so this is exact. It is the chain of overlapping
// diagrams of Suter, Steiger and Kuncak ("Sets with Cardinality Constraints in
// Satisfiability Modulo Theories"), with the intermediate unions and
// intersections named, and the empty regions dropped, by the construction itself.
// A union of n sets needs two nodes a layer, and so do n disjoint sets.
package venn

import (
	"encoding/binary"
	"slices"

	"github.com/setverify/setverify/decide/internal/term"
)

// Every diagram has these two nodes.
const (
	source = 0
	sink   = 1
)

// Answer says whether a member is in a set variable.
type Answer struct {
	Set *term.Term
	In  bool
}

// Edge carries the members that reach From and give these answers.
type Edge struct {
	From, To int
	Answers  []Answer
	counts   []int // the measured terms that they turn out to be in
}

// Diagram is the graph. Its edges are in order of layer.
type Diagram struct {
	Edges    []Edge
	measured int
	leaving  [][]int // edges by node
	entering [][]int
}

// Build returns the diagram of the measured terms, given that the empty ones
// are; all are Boolean combinations of set variables. It returns nil if it
// finds none with at most edgeLimit edges before they are merged.
func Build(tb *term.Table, measured, empty []*term.Term, edgeLimit int) *Diagram {
	all := slices.Concat(measured, empty)
	written := term.FreeVars(all...)
	narrow := narrowOrder(tb, all, written)
	d := build(tb, measured, empty, narrow, edgeLimit)
	if d == nil && !slices.Equal(narrow, written) {
		d = build(tb, measured, empty, written, edgeLimit)
	}
	return d
}

// state is what is left of the terms that have been asked about and are still undecided.
type state struct {
	node     int
	measured []remainder
	empty    []*term.Term
}

type remainder struct {
	index int
	term  *term.Term
}

func build(tb *term.Table, measured, empty, order []*term.Term, edgeLimit int) *Diagram {
	// The first layer asks nothing; it settles the constants.
	order = append([]*term.Term{nil}, order...)
	layers := newLayering(tb, order)
	starting := make([]state, len(order))
	for i, t := range measured {
		first := &starting[layers.first(t)]
		first.measured = append(first.measured, remainder{i, t})
	}
	for _, t := range empty {
		first := &starting[layers.first(t)]
		first.empty = append(first.empty, t)
	}

	var edges []Edge
	nodes, states := 2, []state{{node: source}}
	for layer, set := range order {
		var next []state
		known := map[string]int{}
		for _, from := range states {
			var out []Edge
			for _, in := range []bool{false, true} {
				to, counts, possible := layers.answer(layer, in, from, starting[layer])
				if !possible {
					continue
				}
				key := to.key()
				node, seen := known[key]
				if !seen {
					node = sink
					if layer < len(order)-1 {
						node, nodes = nodes, nodes+1
					}
					to.node, known[key] = node, node
					next = append(next, to)
				}
				out = append(out, Edge{from.node, node, []Answer{{set, in}}, counts})
			}
			if len(out) == 2 && out[0].To == out[1].To && slices.Equal(out[0].counts, out[1].counts) {
				out[0].Answers, out = nil, out[:1]
			}
			if edges = append(edges, out...); len(edges) > edgeLimit {
				return nil
			}
		}
		states = next
	}
	return compact(tb, edges, nodes, len(measured))
}

func (s state) key() string {
	key := binary.AppendUvarint(nil, uint64(len(s.measured)))
	for _, r := range s.measured {
		key = binary.AppendUvarint(binary.AppendUvarint(key, uint64(r.index)), uint64(r.term.ID))
	}
	for _, t := range s.empty {
		key = binary.AppendUvarint(key, uint64(t.ID))
	}
	return string(key)
}

// layering simplifies terms as the sets are asked about in a fixed order.
type layering struct {
	tb        *term.Table
	firsts    map[*term.Term]int
	cofactors [2]map[*term.Term]*term.Term
}

func newLayering(tb *term.Table, order []*term.Term) *layering {
	l := &layering{tb: tb, firsts: map[*term.Term]int{tb.Empty: 0, tb.Universe: 0}}
	for layer, set := range order {
		l.firsts[set] = layer
	}
	for i := range l.cofactors {
		l.cofactors[i] = map[*term.Term]*term.Term{}
	}
	return l
}

// first returns the first layer that asks about a set of t.
func (l *layering) first(t *term.Term) int {
	layer, known := l.firsts[t]
	if !known {
		l.tb.Budget.Tick(len(t.Args))
		layer = l.first(t.Args[0])
		for _, a := range t.Args[1:] {
			layer = min(layer, l.first(a))
		}
		l.firsts[t] = layer
	}
	return layer
}

// cofactor returns t once the given layer, before which it has no set, is answered.
func (l *layering) cofactor(t *term.Term, layer int, in bool) *term.Term {
	if layer == 0 || l.first(t) != layer {
		return t
	}
	done, value := l.cofactors[0], l.tb.Empty
	if in {
		done, value = l.cofactors[1], l.tb.Universe
	}
	if t.Op == term.Var {
		return value
	}
	if done[t] == nil {
		done[t] = l.tb.Map(t, func(a *term.Term) *term.Term { return l.cofactor(a, layer, in) })
	}
	return done[t]
}

func (l *layering) answer(layer int, in bool, parts ...state) (to state, counts []int, possible bool) {
	for _, part := range parts {
		l.tb.Budget.Tick(8 + 2*len(part.empty) + 2*len(part.measured))
		for _, t := range part.empty {
			switch t = l.cofactor(t, layer, in); t.Op {
			case term.True:
				return to, nil, false
			case term.False:
			default:
				to.empty = append(to.empty, t)
			}
		}
		for _, r := range part.measured {
			switch r.term = l.cofactor(r.term, layer, in); r.term.Op {
			case term.True:
				counts = append(counts, r.index)
			case term.False:
			default:
				to.measured = append(to.measured, r)
			}
		}
	}
	slices.SortFunc(to.empty, term.ByID)
	to.empty = slices.Compact(to.empty)
	return to, counts, true
}
