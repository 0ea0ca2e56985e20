package qf

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/model"
	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/simplex"
	"github.com/setverify/setverify/decide/internal/term"
	"github.com/setverify/setverify/decide/internal/venn"
)

// model turns the solution at hand into blocks: one for each named member, then the regions of the others.
func (s *search) model(members []member, wideRegions []venn.Region) *term.Model {
	m := &term.Model{Values: map[*term.Term]model.Value{}}
	for _, v := range s.variables {
		if v.Sort == expr.Bool {
			m.Values[v] = model.Value{Bool: s.sat.Holds(s.encoded[v].lit)}
		} else {
			m.Values[v] = model.Value{Int: s.value(s.integers[v]).Big()}
		}
	}
	addBlock := func(size num.Int, holders []*term.Term) {
		s.Budget.Tick(4 + 2*len(holders))
		for _, v := range holders {
			m.Values[v] = model.Value{Blocks: append(m.Values[v].Blocks, len(m.Blocks))}
		}
		m.Blocks = append(m.Blocks, model.Block{Size: size.Big()})
	}
	for _, named := range members {
		addBlock(num.One, slices.Concat(named.Sets, named.elements))
	}
	anonymous := wideRegions
	for _, g := range s.groups {
		flow := make([]num.Int, len(g.flows))
		for edge, elements := range s.onEdges(g, members) {
			flow[edge] = s.value(simplex.Of(g.flows[edge])).Sub(num.Of(int64(len(elements))))
		}
		anonymous = overlay(anonymous, g.diagram.Regions(s.Budget, flow), s.universal)
	}
	for _, r := range anonymous {
		addBlock(r.Size, r.Sets)
	}
	return m
}

// overlay puts the regions of two groups, which share no set, on the same
// members, as far as they go. If the universe is measured both have all of it.
func overlay(a, b []venn.Region, universal bool) (both []venn.Region) {
	if !universal {
		b = slices.DeleteFunc(b, func(r venn.Region) bool { return len(r.Sets) == 0 })
	}
	for len(a) > 0 && len(b) > 0 {
		size := a[0].Size
		if b[0].Size.Cmp(size) < 0 {
			size = b[0].Size
		}
		both = append(both, venn.Region{Sets: slices.Concat(a[0].Sets, b[0].Sets), Size: size})
		for _, rest := range []*[]venn.Region{&a, &b} {
			if (*rest)[0].Size = (*rest)[0].Size.Sub(size); (*rest)[0].Size.IsZero() {
				*rest = (*rest)[1:]
			}
		}
	}
	return slices.Concat(both, a, b)
}
