package quant

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/term"
)

// describe returns a formula that fixes the universe and the free variables of
// q as they are in a model, up to a renaming of the members. It names only the
// regions that are inhabited.
func (s *Solver) describe(q *quantifier, at *solution) *term.Term {
	var facts, sets, elements []*term.Term
	for _, v := range q.free {
		switch v.Sort {
		case expr.Bool:
			facts = append(facts, s.signed(v, at.values.Holds(v)))
		case expr.Int:
			facts = append(facts, s.Equal(v, s.Sum(at.values.Int(v))))
		case expr.Set:
			sets = append(sets, v)
		default:
			elements = append(elements, v)
		}
	}
	if !q.spatial {
		return s.And(facts...)
	}

	regions := make([]*term.Term, len(at.model.Blocks))
	for block := range regions {
		factors := make([]*term.Term, len(sets))
		for i, set := range sets {
			_, inside := slices.BinarySearch(at.values.Value(set).Blocks, block)
			factors[i] = s.signed(set, inside)
		}
		regions[block] = s.Inter(factors...)
	}
	facts = append(facts, s.IsEmpty(s.Not(s.Union(regions...))))
	sizes, infinite := map[*term.Term]num.Int{}, map[*term.Term]bool{}
	for block, region := range regions {
		size := at.model.Blocks[block].Size
		sizes[region], infinite[region] = sizes[region].Add(num.FromBig(size)), infinite[region] || size == nil
	}
	for _, region := range regions {
		if infinite[region] {
			facts = append(facts, s.Not(s.Finite(region)))
		} else {
			facts = append(facts, s.Equal(s.Card(region), s.Sum(sizes[region])))
		}
	}

	names := map[int]*term.Term{}
	named := map[*term.Term][]*term.Term{}
	for _, e := range elements {
		blocks := at.values.Value(e).Blocks
		switch {
		case len(blocks) == 0:
			facts = append(facts, s.Same(s.Null, e))
		case names[blocks[0]] != nil:
			facts = append(facts, s.Same(names[blocks[0]], e))
		default:
			region := regions[blocks[0]]
			facts = append(facts, s.Member(e, region))
			for _, other := range named[region] {
				facts = append(facts, s.Not(s.Same(other, e)))
			}
			names[blocks[0]], named[region] = e, append(named[region], e)
		}
	}
	return s.And(facts...)
}
