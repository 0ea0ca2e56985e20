package qf

import (
	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/partition"
	"github.com/setverify/setverify/decide/internal/term"
)

// grouping joins the Card and IsEmpty terms of a formula that share a set variable.
type grouping struct {
	uses []*term.Term // those terms
	// group gives each counted use the number of its group. A group is counted if
	// one of its sizes is asked for, or if some size is and the group constrains
	// the members that are in none of its sets.
	group map[*term.Term]int
	// universal says that a counted use may have such members, so the universe has a size.
	universal bool
}

func newGrouping(tb *term.Table, f *term.Term) grouping {
	g := grouping{group: map[*term.Term]int{}}
	var sets []*term.Term
	position := map[*term.Term]int{}
	anySize := false
	term.Walk(func(t *term.Term) bool {
		tb.Budget.Tick(2 + len(t.Args))
		if t.Op == term.Card || t.Op == term.IsEmpty {
			g.uses, anySize = append(g.uses, t), anySize || t.Op == term.Card
		}
		if t.Sort == expr.Set {
			position[t], sets = len(sets), append(sets, t)
		}
		return true
	}, f)
	if !anySize {
		return g
	}
	parts := partition.New(len(sets))
	for i, t := range sets {
		for _, a := range t.Args {
			if a.Sort == expr.Set && a != tb.Empty {
				parts.Join(i, position[a])
			}
		}
	}
	counted := map[int]bool{}
	outside := outsiders{}
	for _, use := range g.uses {
		universal := outside.in(use.Args[0]).may
		if universal || use.Op == term.Card {
			counted[parts.Find(position[use.Args[0]])] = true
		}
		g.universal = g.universal || universal
	}
	for _, use := range g.uses {
		if part := parts.Find(position[use.Args[0]]); counted[part] {
			g.group[use] = part
		}
	}
	return g
}

func (g grouping) isCounted(use *term.Term) bool {
	_, counted := g.group[use]
	return counted
}

// outsiders tells whether a set term has the members that are in no set variable and that no element refers to.
type outsiders map[*term.Term]possibility

type possibility struct{ may, must bool }

func (o outsiders) in(t *term.Term) possibility {
	p, known := o[t]
	if known {
		return p
	}
	switch t.Op {
	case term.True, term.And:
		p = possibility{true, true}
		for _, a := range t.Args {
			q := o.in(a)
			p = possibility{p.may && q.may, p.must && q.must}
		}
	case term.Not:
		q := o.in(t.Args[0])
		p = possibility{!q.must, !q.may}
	case term.Ite:
		a, b := o.in(t.Args[1]), o.in(t.Args[2])
		p = possibility{a.may || b.may, a.must && b.must}
	}
	o[t] = p
	return p
}
