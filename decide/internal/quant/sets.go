package quant

import (
	"fmt"
	"slices"

	"github.com/setverify/setverify/decide/internal/model"
	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/quant/algebra"
	"github.com/setverify/setverify/decide/internal/term"
)

// Beyond this many parts, and one for each count, those that are empty in the model are left alone.
const fewParts = 6

// demands are the literals about one set variable, sorted by kind.
type demands struct {
	empty            algebra.Set
	finite, infinite []*term.Term
	counts           []constraint // all the sizes in them that depend on the variable are of finite sets
}

// part is a piece of the universe in which a set variable is free. Each member
// on which it departs from its base value adds change[i] to the i-th count.
type part struct {
	set    algebra.Set
	change []num.Int
}

// eliminateSet builds x from a base value, which obeys all inclusions and makes
// finite what must be, by moving finitely many members in or out. Where that
// changes no finite set, x may just as well take half of every infinite region,
// which makes as many sets infinite as any choice can.
func (p *projection) eliminateSet(x *term.Term) {
	sets := p.sets
	d := p.demandsOn(x)
	least, excluded := sets.Split(d.empty, x)
	p.assume(p.IsEmpty(sets.Term(sets.Inter(least, excluded))))
	room := sets.Not(sets.Union(least, excluded))

	base := least
	if p.Universes != model.Finite {
		base = p.settleFiniteness(x, d, least, room)
	}
	parts := p.cut(x, d.counts, base, room)
	moved := sets.Differ(sets.Of(x), base)
	counters := make([]*term.Term, len(parts))
	for j, part := range parts {
		p.Budget.Note("quant: region split")
		whole := sets.Term(part.set)
		counters[j] = p.newInteger(p.values.Int(p.Card(sets.Term(sets.Inter(part.set, moved)))))
		p.counters[counters[j]] = true
		p.assume(p.LessEq(p.Int(0), counters[j]))
		finite := p.values.Holds(p.finite(whole))
		p.assume(p.signed(p.finite(whole), finite))
		if finite {
			p.assume(p.LessEq(counters[j], p.Card(whole)))
		} else {
			p.Budget.Note("quant: infinite region split")
		}
	}
	for i, c := range d.counts {
		monomials := []term.Monomial{times(num.One, p.mapSizes(c.sum, x, func(set *term.Term) *term.Term {
			return p.Card(sets.Term(p.at(set, x, base)))
		}))}
		for j, part := range parts {
			monomials = append(monomials, times(part.change[i], counters[j]))
		}
		c.sum = p.Sum(num.Int{}, monomials...)
		p.assume(p.formula(c))
	}
}

func (p *projection) demandsOn(x *term.Term) demands {
	var d demands
	count := func(c constraint) {
		c.sum = p.mapSizes(c.sum, x, func(set *term.Term) *term.Term {
			if !p.values.Holds(p.finite(set)) {
				d.infinite = append(d.infinite, set)
				return p.Int(0)
			}
			d.finite = append(d.finite, set)
			return p.Card(set)
		})
		d.counts = append(d.counts, c)
	}
	for _, literal := range p.tighten(p.take(x)) {
		switch atom, positive := atomOf(literal); {
		case atom.Op == term.Member:
			if positive {
				p.assume(p.NonNull(atom.Args[0]))
			}
			d.empty = p.sets.Union(d.empty, p.sets.Of(p.Inter(p.Single(atom.Args[0]), p.signed(x, !positive))))
		case atom.Op == term.IsEmpty && positive:
			d.empty = p.sets.Union(d.empty, p.sets.Of(atom.Args[0]))
		case atom.Op == term.Finite && positive:
			d.finite = append(d.finite, atom.Args[0])
		case atom.Op == term.IsEmpty && p.values.Holds(p.finite(atom.Args[0])):
			count(constraint{relation: atMost, sum: p.Sub(p.Int(1), p.Card(atom.Args[0]))})
		case atom.Op == term.IsEmpty, atom.Op == term.Finite:
			d.infinite = append(d.infinite, atom.Args[0])
		default:
			c, _ := p.constraintOf(literal)
			count(c)
		}
	}
	return d
}

// settleFiniteness returns a base value for x, and assumes what it takes for
// the sets to be finite or infinite as demanded.
func (p *projection) settleFiniteness(x *term.Term, d demands, least, room algebra.Set) algebra.Set {
	sets := p.sets
	base, unwatched := least, room
	for _, set := range d.finite {
		outside, inside := sets.Split(sets.Of(set), x)
		base = sets.Union(base, sets.Inter(room, sets.Minus(outside, inside)))
		unwatched = sets.Minus(unwatched, sets.Differ(outside, inside))
	}
	for _, set := range d.finite {
		p.assume(p.Finite(sets.Term(p.at(set, x, base))))
	}
	for _, set := range d.infinite {
		p.Budget.Note("quant: set kept infinite")
		largest := sets.Choose(unwatched, sets.Union(sets.Split(sets.Of(set), x)), p.at(set, x, base))
		p.assume(p.Not(p.Finite(sets.Term(largest))))
	}
	return base
}

// cut divides room into the parts that change the counts, and joins those that change them alike.
func (p *projection) cut(x *term.Term, counts []constraint, base, room algebra.Set) []part {
	sets := p.sets
	vacant := algebra.Empty
	for _, literal := range slices.Concat(p.kept, p.live, p.vacant) {
		if literal.Op == term.IsEmpty && len(counts) > 0 {
			vacant = sets.Union(vacant, sets.Of(literal.Args[0]))
		}
	}
	parts := []part{{room, make([]num.Int, len(counts))}}
	for _, size := range p.sizesOf(counts, x) {
		before, after := p.at(size.set, x, base), p.at(size.set, x, sets.Not(base))
		effects := [3]algebra.Set{sets.Minus(before, after), sets.Not(sets.Differ(before, after)), sets.Minus(after, before)}
		var finer []part
		index := map[string]int{}
		for _, whole := range parts {
			for e, effect := range effects {
				piece := sets.Inter(whole.set, effect)
				if sets.Minus(piece, vacant) == algebra.Empty {
					continue
				}
				p.Budget.Tick(8 * len(counts))
				change := make([]num.Int, len(counts))
				for i := range change {
					change[i] = whole.change[i].Add(size.coefs[i].Mul(num.Of(int64(e - 1))))
				}
				key := fmt.Sprint(change)
				if j, known := index[key]; known {
					p.Budget.Note("quant: regions joined")
					finer[j].set = sets.Union(finer[j].set, piece)
				} else {
					index[key], finer = len(finer), append(finer, part{piece, change})
				}
			}
		}
		if parts = finer; len(parts) > p.threshold(max(fewParts, len(counts)+1)) {
			p.Budget.Note("quant: only inhabited regions")
			parts = slices.DeleteFunc(parts, func(q part) bool { return p.values.Holds(p.IsEmpty(sets.Term(q.set))) })
		}
	}
	return slices.DeleteFunc(parts, func(q part) bool {
		return !slices.ContainsFunc(q.change, func(n num.Int) bool { return !n.IsZero() })
	})
}

// size is a set whose size occurs in the counts, with its coefficient in each.
type size struct {
	set   *term.Term
	coefs []num.Int
}

func (p *projection) sizesOf(counts []constraint, x *term.Term) []size {
	var sizes []size
	index := map[*term.Term]int{}
	for i, c := range counts {
		_, monomials := c.sum.Linear()
		for _, m := range monomials {
			if !p.mentions(m.Term, x) {
				continue
			}
			if _, known := index[m.Term]; !known {
				p.Budget.Tick(len(counts))
				index[m.Term], sizes = len(sizes), append(sizes, size{m.Term.Args[0], make([]num.Int, len(counts))})
			}
			sizes[index[m.Term]].coefs[i] = m.Coef
		}
	}
	return sizes
}

// at returns set with value in place of the variable x.
func (p *projection) at(set, x *term.Term, value algebra.Set) algebra.Set {
	outside, inside := p.sets.Split(p.sets.Of(set), x)
	return p.sets.Choose(value, inside, outside)
}

// mapSizes replaces each size in sum of a set that mentions v.
func (p *projection) mapSizes(sum, v *term.Term, replacement func(set *term.Term) *term.Term) *term.Term {
	k, monomials := sum.Linear()
	for i, m := range monomials {
		if p.mentions(m.Term, v) {
			monomials[i].Term = replacement(m.Term.Args[0])
		}
	}
	return p.Sum(k, monomials...)
}
