package cooper

import (
	"math/big"
	"slices"
)

// rewrite replaces the outermost parts of f for which image is not nil.
func (t *Table) rewrite(f *Formula, image func(*Formula) *Formula) *Formula {
	done := map[*Formula]*Formula{}
	var visit func(*Formula) *Formula
	visit = func(f *Formula) *Formula {
		t.budget.Tick(2)
		if done[f] == nil {
			g := image(f)
			if g == nil {
				g = t.rebuild(f, visit)
			}
			done[f] = g
		}
		return done[f]
	}
	return visit(f)
}

// rebuild replaces each argument of f, which is not an atom, by its image.
func (t *Table) rebuild(f *Formula, image func(*Formula) *Formula) *Formula {
	switch f.kind {
	case existential:
		return t.Exists(f.bound, image(f.args[0]))
	case universal:
		return t.Not(t.Exists(f.bound, t.Not(image(f.args[0]))))
	}
	unit := t.Truth(f.kind == conjunction)
	args := slices.Clone(f.args)
	// A quantifier is costly, and another argument may settle the matter first.
	for _, costly := range []bool{false, true} {
		for i, arg := range f.args {
			if arg.quantified == costly {
				if args[i] = image(arg); args[i] == unit.negation {
					return args[i]
				}
			}
		}
	}
	if slices.Equal(args, f.args) {
		return f
	}
	return t.junction(unit, args)
}

// substitute replaces each x in f by values[x] / divisor, which the caller
// knows to be an integer. The divisor is positive.
func (t *Table) substitute(f *Formula, values map[Var]Sum, divisor *big.Int) *Formula {
	replaced := func(x Var) bool { _, ok := values[x]; return ok }
	return t.rewrite(f, func(g *Formula) *Formula {
		if !slices.ContainsFunc(g.free, replaced) {
			return g
		}
		if !g.isAtom() {
			return nil
		}
		var kept Sum
		var parts []Sum
		for _, m := range g.form.terms {
			if value, ok := values[m.x]; ok {
				parts = append(parts, value.Times(m.k))
			} else {
				kept.terms = append(kept.terms, m)
			}
		}
		t.budget.Tick(5 * len(g.form.terms))
		s := Add(append(parts, kept.Times(divisor))...)
		if g.kind == within {
			in := g.times(divisor)
			return t.Between(in.lo, s, in.hi)
		}
		holds := t.Divides(mul(g.modulus, divisor), s.Minus(Constant(mul(g.residue, divisor))))
		if g.kind == incongruent {
			return t.Not(holds)
		}
		return holds
	})
}

// facts is a conjunction of atoms that may be taken for granted. Nil is True.
type facts struct {
	outer      *facts
	atoms      []*Formula
	intervals  map[*form]interval
	variables  map[Var]interval
	simplified map[*Formula]*Formula
}

func (known *facts) and(atoms []*Formula) *facts {
	more := &facts{outer: known, atoms: atoms, intervals: map[*form]interval{}, variables: map[Var]interval{}, simplified: map[*Formula]*Formula{}}
	for _, atom := range atoms {
		if atom.kind == within && len(atom.free) == 1 {
			more.variables[atom.free[0]] = more.variables[atom.free[0]].meet(atom.interval)
		} else if atom.kind == within {
			more.intervals[atom.form] = more.intervals[atom.form].meet(atom.interval)
		}
	}
	return more
}

func (known *facts) all() (atoms []*Formula) {
	for ; known != nil; known = known.outer {
		atoms = append(atoms, known.atoms...)
	}
	return atoms
}

// bounds returns an interval for f, from the facts about it and about each of its variables.
func (known *facts) bounds(f *form) interval {
	total := interval{zero, zero}
	for _, m := range f.terms {
		var in interval
		for k := known; k != nil; k = k.outer {
			in = in.meet(k.variables[m.x])
		}
		if total = total.plus(in.times(m.k)); total == (interval{}) {
			break
		}
	}
	for k := known; k != nil; k = k.outer {
		total = total.meet(k.intervals[f])
	}
	return total
}

// A formula no larger than this, as a tree, has each part simplified in the
// light of its neighbours. That forgoes sharing, so larger ones do without.
const contextualSize = 3000

// simplify returns a formula that is equivalent to f wherever the facts hold.
func (t *Table) simplify(f *Formula, known *facts) *Formula {
	if known == nil {
		known = known.and(nil)
	}
	if f.kind == conjunction && f.size > contextualSize {
		return t.simplifyJunction(f, known)
	}
	return t.simplifyPart(f, known)
}

func (t *Table) simplifyPart(f *Formula, known *facts) *Formula {
	t.budget.Tick(8)
	g := known.simplified[f]
	switch {
	case g != nil:
		return g
	case f.isAtom():
		g = t.simplifyAtom(f, known)
	case f.bound != nil:
		g = f
	case f.size > contextualSize:
		g = t.rebuild(f, func(arg *Formula) *Formula { return t.simplifyPart(arg, known) })
	default:
		g = t.simplifyJunction(f, known)
	}
	known.simplified[f] = g
	return g
}

func (t *Table) simplifyAtom(f *Formula, known *facts) *Formula {
	t.budget.Tick(3 * len(f.free))
	bounds := known.bounds(f.form)
	if f.kind != within {
		if bounds.single() {
			return t.Truth((new(big.Int).Mod(bounds.lo, f.modulus).Cmp(f.residue) == 0) == (f.kind == congruent))
		}
		for _, atom := range known.all() {
			if atom.kind != within && atom.form == f.form && atom.modulus.Cmp(f.modulus) == 0 {
				if same := atom.residue.Cmp(f.residue) == 0; same || atom.kind == congruent {
					return t.Truth((same && atom.kind == congruent) == (f.kind == congruent))
				}
			}
		}
		return f
	}
	needed := f.interval
	if bounds.startsBy(needed) {
		needed.lo = nil
	}
	if bounds.endsBy(needed) {
		needed.hi = nil
	}
	switch {
	case bounds.meet(f.interval).empty():
		return t.False
	case needed == f.interval, f.single() && needed != (interval{}):
		return f
	}
	return t.within(f.form, needed)
}

// simplifyJunction assumes the atoms of a conjunction, or the negated atoms of a
// disjunction, in its other arguments, for as long as that brings new atoms to light.
func (t *Table) simplifyJunction(f *Formula, known *facts) *Formula {
	unit := t.Truth(f.kind == conjunction)
	for {
		var tiers [3][]*Formula // atoms of one variable, other atoms, the rest
		for _, arg := range f.args {
			tier := 2
			if arg.isAtom() {
				tier = min(len(arg.free), 2) - 1
			}
			tiers[tier] = append(tiers[tier], arg)
		}
		var args []*Formula
		inner, surfaced := known, false
		for tier, parts := range tiers {
			var assumed []*Formula
			for _, part := range parts {
				g := t.simplifyPart(part, inner)
				if g == unit.negation {
					return g
				}
				args = append(args, g)
				surfaced = surfaced || tier == 2 && g != unit && (g.isAtom() || g.kind == unit.kind)
				if tier < 2 && unit == t.False {
					g = t.Not(g)
				}
				if g.isAtom() {
					assumed = append(assumed, g)
				}
			}
			if len(assumed) > 0 && len(args) < len(f.args) {
				t.budget.Tick(nodeSteps + 4*len(assumed))
				inner = inner.and(assumed)
			}
		}
		if f = t.junction(unit, args); !surfaced || f.kind != unit.kind {
			return f
		}
	}
}
