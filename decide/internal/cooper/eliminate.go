package cooper

import (
	"iter"
	"math/big"
	"slices"
)

// occurrences is how one variable appears in a problem.
type occurrences struct {
	x      Var
	atoms  []*Formula // the bounds, at any depth
	period *big.Int   // after which every congruence repeats
	cases  *big.Int   // into which the disjunctions that mention it multiply out
	nested bool       // it is in a conjunct that is not a bound
}

// eliminate removes one variable from a problem with no inner quantifier and no
// equation, or splits the problem, whichever makes the fewest cases.
func (p *problem) eliminate() *Formula {
	all := p.occurrences()
	var exact *occurrences
	growth := 0
	for _, o := range all {
		if g, ok := o.shadowGrowth(); ok && (exact == nil || g < growth) {
			exact, growth = o, g
		}
	}
	if exact != nil {
		shadow := p.shadow(exact)
		if growth > 0 {
			shadow = p.prune(shadow.conjuncts(), p.known)
		}
		return p.then(shadow)
	}
	var cases iter.Seq[*Formula]
	var fewest *big.Int
	consider := func(count *big.Int, candidate iter.Seq[*Formula]) {
		if fewest == nil || count.Cmp(fewest) < 0 {
			fewest, cases = count, candidate
		}
	}
	for _, o := range all {
		if split := p.smallestDisjunction(o.x); split != nil {
			consider(o.cases, p.alternatives(split))
		}
		for _, direction := range []*big.Int{one, minusOne} {
			consider(p.leastSolutions(o, direction))
		}
	}
	if g := p.narrowest(); g != nil {
		consider(g.count(), p.values(g))
	}
	return p.any(cases)
}

func (p *problem) occurrences() []*occurrences {
	all := make([]*occurrences, len(p.vars))
	for i, x := range p.vars {
		all[i] = &occurrences{x: x, period: one, cases: one}
	}
	each := func(f *Formula, do func(*occurrences)) {
		p.budget.Tick(2 + 2*len(f.free))
		for _, x := range f.free {
			if i, ok := slices.BinarySearch(p.vars, x); ok {
				do(all[i])
			}
		}
	}
	seen := map[*Formula]bool{}
	var visit func(*Formula)
	visit = func(f *Formula) {
		if seen[f] {
			return
		}
		seen[f] = true
		for _, arg := range f.args {
			visit(arg)
		}
		if f.kind == within {
			each(f, func(o *occurrences) { o.atoms = append(o.atoms, f) })
		} else if f.isAtom() {
			each(f, func(o *occurrences) {
				period := floor(f.modulus, new(big.Int).GCD(nil, nil, f.modulus, f.form.coefficient(o.x)))
				o.period = mul(o.period, floor(period, new(big.Int).GCD(nil, nil, period, o.period)))
			})
		}
	}
	for _, g := range p.f.conjuncts() {
		visit(g)
		if g.kind != within {
			each(g, func(o *occurrences) {
				o.nested, o.cases = true, mul(o.cases, big.NewInt(int64(max(1, len(g.args)))))
			})
		}
	}
	return all
}

func (p *problem) smallestDisjunction(x Var) (best *Formula) {
	for _, g := range p.f.conjuncts() {
		if g.kind == disjunction && has(g.free, x) && (best == nil || len(g.args) < len(best.args)) {
			best = g
		}
	}
	return best
}

// bound says that slack is not negative, and grows by step as x goes one way.
type bound struct {
	atom  *Formula
	slack Sum
	step  *big.Int
}

// bounds returns the lower bounds on x if direction is 1, and the upper if it is -1.
func (o *occurrences) bounds(direction *big.Int) (bounds []bound) {
	for _, atom := range o.atoms {
		k := atom.form.coefficient(o.x)
		if rising := k.Sign() == direction.Sign(); rising && atom.lo != nil {
			bounds = append(bounds, bound{atom, atom.form.Minus(Constant(atom.lo)), abs(k)})
		} else if !rising && atom.hi != nil {
			bounds = append(bounds, bound{atom, Constant(atom.hi).Minus(atom.form.Sum), abs(k)})
		}
	}
	return bounds
}

// shadowGrowth returns how many bounds Fourier–Motzkin elimination adds, if it is
// exact over the integers: between each two bounds that face each other, one has
// a unit step, or they are the ends of an atom wide enough to hold a multiple.
func (o *occurrences) shadowGrowth() (int, bool) {
	if o.nested {
		return 0, false
	}
	lower, upper := o.bounds(one), o.bounds(minusOne)
	for _, l := range lower {
		for _, u := range upper {
			if !isUnit(l.step) && !isUnit(u.step) && (l.atom != u.atom || l.atom.count().Cmp(l.step) < 0) {
				return 0, false
			}
		}
	}
	return len(lower)*len(upper) - len(lower) - len(upper), true
}

func (p *problem) shadow(o *occurrences) *Formula {
	rest := slices.DeleteFunc(slices.Clone(p.f.conjuncts()), func(g *Formula) bool { return has(g.free, o.x) })
	upper := o.bounds(minusOne)
	for _, l := range o.bounds(one) {
		for _, u := range upper {
			rest = append(rest, p.Between(zero, Add(l.slack.Times(u.step), u.slack.Times(l.step)), nil))
		}
	}
	return p.And(rest...)
}

// leastSolutions is Cooper's step, and also counts its cases. Either there are
// solutions as far back, against the direction, as one cares to go, or there is a
// first: a period before it some bound is false, so that bound's slack is small.
func (p *problem) leastSolutions(o *occurrences, direction *big.Int) (*big.Int, iter.Seq[*Formula]) {
	bounds := o.bounds(direction)
	slacks := func(b bound) *big.Int {
		n := mul(b.step, o.period)
		if b.atom.bounded() && b.atom.count().Cmp(n) < 0 {
			return b.atom.count()
		}
		return n
	}
	count := new(big.Int)
	for _, b := range bounds {
		count.Add(count, slacks(b))
	}
	confined := slices.ContainsFunc(bounds, func(b bound) bool { return slices.Contains(p.f.conjuncts(), b.atom) })
	if !confined {
		count.Add(count, o.period)
	}
	return count, func(yield func(*Formula) bool) {
		if !confined {
			far := p.farBack(o, bounds)
			for n := zero; n.Cmp(o.period) < 0; n = add(n, one) {
				if !yield(p.substitute(far, map[Var]Sum{o.x: Constant(n)}, one)) {
					return
				}
				if !has(far.free, o.x) {
					break
				}
			}
		}
		for _, b := range bounds {
			for n, end := zero, slacks(b); n.Cmp(end) < 0; n = add(n, one) {
				if !yield(p.solveFor(p.f, b.slack.Minus(Constant(n)))) {
					return
				}
			}
		}
	}
}

// farBack returns the formula as it is where x has left all the given bounds behind.
func (p *problem) farBack(o *occurrences, bounds []bound) *Formula {
	failed := map[*Formula]bool{}
	for _, b := range bounds {
		failed[b.atom] = true
	}
	return p.rewrite(p.f, func(g *Formula) *Formula {
		switch {
		case !has(g.free, o.x):
			return g
		case g.kind == within:
			return p.Truth(!failed[g])
		case g.isAtom():
			return g
		}
		return nil
	})
}
