package qf

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/term"
)

// Conditionals are taken out case by case while that gives at most this many pure terms.
const skeletonLimit = 32

// purifier rewrites the counted uses of sets into uses of pure terms: Boolean
// combinations of set variables, with no element or conditional.
type purifier struct {
	*term.Table
	limit       int
	cards       map[*term.Term]*term.Term
	empties     map[*term.Term]*term.Term
	skeletons   map[*term.Term][]*term.Term
	names       map[*term.Term]*term.Term
	definitions []*term.Term
}

func (s *Solver) purify(f *term.Term) *term.Term {
	groups := newGrouping(s.Table, f)
	if !slices.ContainsFunc(groups.uses, func(use *term.Term) bool {
		return use.Args[0].Has&term.Varies != 0 && groups.isCounted(use)
	}) {
		return f
	}
	p := &purifier{
		Table: s.Table, limit: skeletonLimit,
		cards: map[*term.Term]*term.Term{}, empties: map[*term.Term]*term.Term{},
		skeletons: map[*term.Term][]*term.Term{}, names: map[*term.Term]*term.Term{},
	}
	if s.Narrow > 0 {
		p.limit = s.Narrow
	}
	f = term.Rewriter(func(t *term.Term, rewrite func(*term.Term) *term.Term) *term.Term {
		switch {
		case t.Op == term.Card:
			return p.card(rewrite(t.Args[0]))
		case t.Op == term.IsEmpty && groups.isCounted(t):
			return p.empty(rewrite(t.Args[0]))
		}
		return s.Map(t, rewrite)
	})(f)
	return s.And(f, s.And(p.definitions...))
}

// card returns |set|.
func (p *purifier) card(set *term.Term) *term.Term {
	size := p.cards[set]
	if size != nil {
		return size
	}
	if size = p.Card(set); size.Op == term.Card && set.Has&term.Varies != 0 {
		switch top := p.surface(set); {
		case top.single != nil:
			// The set differs from the one without the element in that member alone.
			p.Budget.Note("element out of a size")
			e, without := top.single.Args[0], p.replace(set, top.single, p.Empty)
			size = p.card(without)
			if top.signs[top.single]&positive != 0 {
				size = p.Add(size, p.Indicator(p.And(p.Member(e, set), p.Not(p.Contains(without, e)))))
			}
			if top.signs[top.single]&negative != 0 {
				size = p.Sub(size, p.Indicator(p.And(p.Member(e, without), p.Not(p.Contains(set, e)))))
			}
		default:
			size = p.byCases(set, top, p.card)
		}
	}
	p.cards[set] = size
	return size
}

// empty returns set = ∅.
func (p *purifier) empty(set *term.Term) *term.Term {
	empty := p.empties[set]
	if empty != nil {
		return empty
	}
	switch empty = p.IsEmpty(set); {
	case set.Has&term.Varies == 0:
	case empty.Op != term.IsEmpty || empty.Args[0] != set:
		if set.Op == term.Not && set.Args[0].Op == term.And { // a union
			var parts []*term.Term
			for _, a := range set.Args[0].Args {
				parts = append(parts, p.empty(p.Not(a)))
			}
			empty = p.And(parts...)
		}
	default:
		switch top := p.surface(set); {
		case top.single == nil:
			empty = p.byCases(set, top, p.empty)
		case top.signs[top.single] == positive:
			p.Budget.Note("element out of an inclusion")
			empty = p.And(p.empty(p.replace(set, top.single, p.Empty)), p.Not(p.Member(top.single.Args[0], set)))
		default:
			empty = p.AtMost0(p.card(set))
		}
	}
	p.empties[set] = empty
	return empty
}

// byCases applies use to set on each side of its latest condition or, if there
// would be too many cases, to set with its conditionals replaced by variables.
func (p *purifier) byCases(set *term.Term, top surface, use func(*term.Term) *term.Term) *term.Term {
	if atom, _ := literal(set); atom.Op != term.Ite && p.skeletonsOf(set) == nil {
		named := p.rewriteSurface(set, func(t *term.Term) *term.Term {
			if len(p.skeletonsOf(t)) == 1 {
				return t
			}
			return p.name(t)
		})
		if named != set {
			return use(named)
		}
	}
	p.Budget.Note("conditional out of a set")
	condition := top.conditional.Args[0]
	branch := func(i int) *term.Term {
		return use(p.rewriteSurface(set, func(t *term.Term) *term.Term {
			if t.Op == term.Ite && t.Args[0] == condition {
				return t.Args[i]
			}
			return t
		}))
	}
	return p.Ite(condition, branch(1), branch(2))
}

// name returns a variable that is required to equal the conditional set t.
func (p *purifier) name(t *term.Term) *term.Term {
	if p.names[t] == nil {
		p.Budget.Note("name for a conditional set")
		v := p.Var("case", expr.Set)
		p.names[t] = v
		definition := term.Rewriter(func(u *term.Term, define func(*term.Term) *term.Term) *term.Term {
			if u.Op == term.Ite {
				return p.Ite(u.Args[0], define(u.Args[1]), define(u.Args[2]))
			}
			return p.And(p.empty(p.Inter(v, p.Not(u))), p.empty(p.Inter(u, p.Not(v))))
		})(t)
		p.definitions = append(p.definitions, definition)
	}
	return p.names[t]
}

// skeletonsOf returns the pure terms that t can be once its elements are
// dropped and its conditions settled, or nil if they are too many.
func (p *purifier) skeletonsOf(t *term.Term) []*term.Term {
	if t.Has&term.Varies == 0 {
		return []*term.Term{t}
	}
	all, known := p.skeletons[t]
	if known {
		return all
	}
	switch t.Op {
	case term.Single:
		all = []*term.Term{p.Empty}
	case term.Not:
		for _, s := range p.skeletonsOf(t.Args[0]) {
			all = append(all, p.Not(s))
		}
	case term.Ite:
		if a, b := p.skeletonsOf(t.Args[1]), p.skeletonsOf(t.Args[2]); a != nil && b != nil {
			all = p.distinct(slices.Concat(a, b))
		}
	case term.And:
		all = []*term.Term{p.Universe}
		for _, a := range t.Args {
			var product []*term.Term
			for _, right := range p.skeletonsOf(a) {
				for _, left := range all {
					product = append(product, p.Inter(left, right))
				}
			}
			all = p.distinct(product)
		}
	}
	p.skeletons[t] = all
	return all
}

func (p *purifier) distinct(terms []*term.Term) []*term.Term {
	slices.SortFunc(terms, term.ByID)
	if terms = slices.Compact(terms); len(terms) > p.limit {
		return nil
	}
	return terms
}

// surface describes the elements and conditionals that only intersections and complements lead to.
type surface struct {
	// The latest of each kind: undoing a program's updates in reverse makes the cases meet again.
	single, conditional *term.Term
	signs               map[*term.Term]polarity
}

func (p *purifier) surface(set *term.Term) surface {
	top := surface{signs: map[*term.Term]polarity{}}
	var visit func(t *term.Term, sign polarity)
	visit = func(t *term.Term, sign polarity) {
		p.Budget.Tick(2)
		if t.Has&term.Varies == 0 || top.signs[t]&sign != 0 {
			return
		}
		top.signs[t] |= sign
		switch t.Op {
		case term.Not:
			visit(t.Args[0], sign.flipped())
		case term.And:
			for _, a := range t.Args {
				visit(a, sign)
			}
		case term.Single:
			if top.single == nil || t.ID > top.single.ID {
				top.single = t
			}
		case term.Ite:
			if top.conditional == nil || t.ID > top.conditional.ID {
				top.conditional = t
			}
		}
	}
	visit(set, positive)
	return top
}

func (p *purifier) rewriteSurface(set *term.Term, rule func(*term.Term) *term.Term) *term.Term {
	return term.Rewriter(func(t *term.Term, rewrite func(*term.Term) *term.Term) *term.Term {
		switch {
		case t.Has&term.Varies == 0:
			return t
		case t.Op == term.Not || t.Op == term.And:
			return p.Map(t, rewrite)
		}
		return rule(t)
	})(set)
}

func (p *purifier) replace(set, old, replacement *term.Term) *term.Term {
	return p.rewriteSurface(set, func(t *term.Term) *term.Term {
		if t == old {
			return replacement
		}
		return t
	})
}
