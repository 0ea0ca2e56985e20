package venn

import (
	"encoding/binary"
	"slices"

	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/term"
)

// Weighted is a term whose members each score its weight.
type Weighted struct {
	Term   *term.Term
	Weight num.Int
}

// partial is a region of which the first few sets are settled.
type partial struct {
	score num.Int
	open  []Weighted
	empty []*term.Term
	sets  []*term.Term
}

// Heaviest returns the region outside the empty terms with the highest score, if
// that is positive. It walks the layers as Build does, but terms with the same
// remainder pool their weights. So if n sets are alike, all that is left of a
// member's answers is how many were yes, where a search would try each choice.
func Heaviest(tb *term.Table, terms []Weighted, empty []*term.Term) (best Region, found bool) {
	all := slices.Clone(empty)
	for _, t := range terms {
		all = append(all, t.Term)
	}
	order := append([]*term.Term{nil}, narrowOrder(tb, all, term.FreeVars(all...))...)
	layers := newLayering(tb, order)
	starting := make([]partial, len(order))
	var unstarted num.Int // the most that the terms of later layers can add
	for _, t := range terms {
		first := &starting[layers.first(t.Term)]
		first.open, unstarted = append(first.open, t), unstarted.Add(gain(t))
	}
	for _, t := range empty {
		first := &starting[layers.first(t)]
		first.empty = append(first.empty, t)
	}
	partials := []partial{{}}
	for layer, set := range order {
		unstarted = unstarted.Sub(gain(starting[layer].open...))
		var next []partial
		known := map[string]int{}
		for _, from := range partials {
			for _, in := range []bool{false, true} {
				to, possible := layers.score(layer, in, from, starting[layer])
				if !possible || to.score.Add(gain(to.open...)).Add(unstarted).Sign() <= 0 {
					continue
				}
				if to.sets = from.sets; in && set != nil {
					to.sets = append(slices.Clip(to.sets), set)
				}
				key := to.key()
				if i, seen := known[key]; !seen {
					known[key], next = len(next), append(next, to)
				} else if to.score.Cmp(next[i].score) > 0 {
					next[i] = to
				}
			}
		}
		partials = next
	}
	if len(partials) == 0 {
		return Region{}, false
	}
	return Region{Sets: slices.SortedFunc(slices.Values(partials[0].sets), term.ByID)}, true
}

func gain(terms ...Weighted) (total num.Int) {
	for _, t := range terms {
		if t.Weight.Sign() > 0 {
			total = total.Add(t.Weight)
		}
	}
	return total
}

// score is answer for weighted terms.
func (l *layering) score(layer int, in bool, from, starting partial) (to partial, possible bool) {
	rest, _, possible := l.answer(layer, in, state{empty: from.empty}, state{empty: starting.empty})
	if !possible {
		return to, false
	}
	to.empty, to.score = rest.empty, from.score
	open := slices.Concat(from.open, starting.open)
	l.tb.Budget.Tick(8 * len(open))
	for i := range open {
		open[i].Term = l.cofactor(open[i].Term, layer, in)
	}
	slices.SortFunc(open, func(a, b Weighted) int { return term.ByID(a.Term, b.Term) })
	for _, t := range open {
		switch last := len(to.open) - 1; {
		case t.Term.Op == term.True:
			to.score = to.score.Add(t.Weight)
		case t.Term.Op == term.False:
		case last >= 0 && to.open[last].Term == t.Term:
			to.open[last].Weight = to.open[last].Weight.Add(t.Weight)
		default:
			to.open = append(to.open, t)
		}
	}
	return to, true
}

func (p partial) key() string {
	key := binary.AppendUvarint(nil, uint64(len(p.open)))
	for _, t := range p.open {
		key = append(append(binary.AppendUvarint(key, uint64(t.Term.ID)), t.Weight.String()...), ' ')
	}
	return string(key) + state{empty: p.empty}.key()
}
