package cooper

import (
	"iter"
	"math/big"
	"slices"

	"github.com/setverify/setverify/decide/internal/walk"
)

// project returns a formula with no quantifier that is equivalent to ∃ vars . f
// wherever the facts hold. The facts mention none of vars, which are in increasing order.
func (t *Table) project(vars []Var, f *Formula, known *facts) *Formula {
	f = t.simplify(f, known)
	if vars = common(vars, f.free); len(vars) == 0 {
		return t.eliminateInner(f, known)
	}
	if len(vars) == len(f.free) {
		known = nil
	}
	if f.kind == disjunction {
		return t.projectAny(vars, slices.Values(f.args), known)
	}
	conjuncts := f.conjuncts()
	var independent, atoms, groups []*Formula
	for _, group := range walk.Components(len(conjuncts), func(i int) []Var { return common(vars, conjuncts[i].free) }) {
		parts := make([]*Formula, len(group))
		for i, index := range group {
			parts[i] = conjuncts[index]
		}
		switch part := t.And(parts...); {
		case len(common(vars, part.free)) > 0 || part.quantified:
			groups = append(groups, part)
		case part.isAtom():
			atoms = append(atoms, part)
		default:
			independent = append(independent, part)
		}
	}
	if len(groups) == 1 && groups[0] == f {
		return (&problem{t, vars, f, known}).solve()
	}
	slices.SortStableFunc(groups, func(a, b *Formula) int { return a.size - b.size })
	inner := known.and(atoms)
	for _, group := range groups {
		g := t.project(vars, group, inner)
		if g == t.False {
			return g
		}
		independent = append(independent, g)
	}
	return t.And(append(independent, atoms...)...)
}

// projectAny projects the disjunction of the cases.
func (t *Table) projectAny(vars []Var, cases iter.Seq[*Formula], known *facts) *Formula {
	var results []*Formula
	for f := range cases {
		t.budget.Tick(nodeSteps)
		if f == t.False || len(common(vars, f.free)) < len(f.free) && t.refuted(f, known) {
			continue
		}
		g := t.project(vars, f, known)
		if g != t.True && g != t.False {
			g = t.prune(g.conjuncts(), known)
		}
		if g == t.True {
			return g
		}
		if g != t.False {
			results = append(results, g)
		}
	}
	return t.Or(results...)
}

// refuted reports whether the bounds among f's conjuncts contradict the facts.
func (t *Table) refuted(f *Formula, known *facts) bool {
	s := t.newTableau(append(known.all(), f.conjuncts()...))
	return s != nil && !s.feasible()
}

// eliminateInner replaces the quantifiers in f.
func (t *Table) eliminateInner(f *Formula, known *facts) *Formula {
	if !f.quantified {
		return f
	}
	inner := known.and(slices.DeleteFunc(slices.Clone(f.conjuncts()), func(g *Formula) bool { return !g.isAtom() }))
	return t.rewrite(f, func(g *Formula) *Formula {
		switch {
		case !g.quantified:
			return g
		case g.kind == existential:
			return t.project(g.bound, g.args[0], inner)
		case g.kind == universal:
			return t.Not(t.project(g.bound, t.Not(g.args[0]), inner))
		}
		return nil
	})
}

// problem is ∃ vars . f, where each conjunct of f mentions some of vars.
type problem struct {
	*Table
	vars  []Var
	f     *Formula
	known *facts
}

const (
	shortEquation = 3   // substituting one of at most this many variables cannot hurt
	maxBranches   = 40  // for an integer point, before turning to elimination
	fewValues     = 200 // so many cases cost less than eliminating an inner quantifier
)

// solve takes the first step that applies, from the cheapest to the most general.
func (p *problem) solve() *Formula {
	equation := p.bestEquation()
	if equation != nil && len(equation.free) <= shortEquation {
		return p.useEquation(equation)
	}
	if g := p.openExistentials(); g != nil {
		return g
	}
	if p.closed() {
		if g := p.search(); g != nil {
			return g
		}
	}
	if equation != nil {
		return p.useEquation(equation)
	}
	if p.f.quantified {
		if p.closed() && p.hasFewValues() {
			return p.any(p.values(p.narrowest()))
		}
		return p.then(p.eliminateInner(p.f, p.known))
	}
	if g := p.nameQuotient(); g != nil {
		return g
	}
	return p.eliminate()
}

func (p *problem) closed() bool { return len(p.vars) == len(p.f.free) }

// then goes on with an equivalent formula, which may bind fresh variables too.
func (p *problem) then(f *Formula, fresh ...Var) *Formula {
	return p.project(slices.Concat(p.vars, fresh), f, p.known)
}

func (p *problem) any(cases iter.Seq[*Formula]) *Formula { return p.projectAny(p.vars, cases, p.known) }

// replacing returns f with g in place of one of its conjuncts.
func (p *problem) replacing(conjunct, g *Formula) *Formula {
	args := slices.Clone(p.f.conjuncts())
	args[slices.Index(args, conjunct)] = g
	return p.And(args...)
}

// bestEquation returns the shortest equation among the conjuncts, or nil.
func (p *problem) bestEquation() (best *Formula) {
	for _, g := range p.f.conjuncts() {
		if g.kind == within && g.single() && (best == nil || len(g.free) < len(best.free)) {
			best = g
		}
	}
	return best
}

func (p *problem) useEquation(equation *Formula) *Formula {
	return p.then(p.solveFor(p.f, equation.form.Minus(Constant(equation.lo))))
}

// solveFor returns a formula with the same projection as s = 0 ∧ f and one bound
// variable fewer. Euclid's algorithm, as changes of variable, first leaves s with
// a coefficient of ±1 or with a single bound variable.
func (p *problem) solveFor(f *Formula, s Sum) *Formula {
	for {
		bound := slices.DeleteFunc(slices.Clone(s.terms), func(m monomial) bool { return !has(p.vars, m.x) })
		slices.Reverse(bound)
		least := slices.MinFunc(bound, func(a, b monomial) int { return a.k.CmpAbs(b.k) })
		if least.k.Sign() < 0 {
			s = s.Times(minusOne)
			continue
		}
		x := least.x.Sum()
		if isUnit(least.k) || len(bound) == 1 {
			value := x.Times(least.k).Minus(s)
			whole := p.Divides(least.k, value)
			if whole == p.False {
				return whole
			}
			return p.And(whole, p.substitute(f, map[Var]Sum{least.x: value}, least.k))
		}
		var shift Sum
		for _, m := range bound {
			if m.x != least.x {
				shift = Add(shift, m.x.Sum().Times(nearest(m.k, least.k)))
			}
		}
		f = p.substitute(f, map[Var]Sum{least.x: x.Minus(shift)}, one)
		s = s.Minus(shift.Times(least.k))
	}
}

// openExistentials adds to vars those of the outermost inner ∃, if there is one.
func (p *problem) openExistentials() *Formula {
	var fresh []Var
	f := p.rewrite(p.f, func(g *Formula) *Formula {
		if g.kind == existential {
			// Substitution copies quantifiers, so two of them may bind one variable.
			renamed := map[Var]Sum{}
			for _, x := range g.bound {
				fresh = append(fresh, p.NewVar())
				renamed[x] = fresh[len(fresh)-1].Sum()
			}
			return p.substitute(g.args[0], renamed, one)
		}
		if !g.quantified || g.kind == universal {
			return g
		}
		return nil
	})
	if fresh == nil {
		return nil
	}
	return p.then(f, fresh...)
}

// search tries an integer point of the bounds of a closed problem, and splits a
// disjunction that is false there. It returns nil if that leads nowhere.
func (p *problem) search() *Formula {
	s := p.newTableau(p.f.conjuncts())
	if s == nil {
		return nil
	}
	branches := maxBranches
	point := s.integerPoint(&branches)
	if point == nil {
		if branches < 0 {
			return nil
		}
		return p.False
	}
	for _, x := range p.vars {
		point[x] = Constant(point[x].offset)
	}
	var split *Formula
	for _, g := range p.f.conjuncts() {
		if g.kind == disjunction && !g.quantified && (split == nil || len(g.args) < len(split.args)) && p.substitute(g, point, one) == p.False {
			split = g
		}
	}
	if split != nil {
		return p.any(p.alternatives(split))
	}
	if p.substitute(p.f, point, one) == p.True {
		return p.True
	}
	return nil
}

// alternatives lists the cases of a conjunct that is a disjunction.
func (p *problem) alternatives(split *Formula) iter.Seq[*Formula] {
	return func(yield func(*Formula) bool) {
		tried := p.True
		for _, g := range split.args {
			if !yield(p.replacing(split, p.And(g, tried))) {
				return
			}
			if p.closed() && g.isAtom() && p.Not(g).kind == within {
				tried = p.And(tried, p.Not(g))
			}
		}
	}
}

// narrowest returns the conjunct that confines a sum to the fewest values, or nil.
func (p *problem) narrowest() (best *Formula) {
	for _, g := range p.f.conjuncts() {
		if g.kind == within && g.bounded() && (best == nil || g.count().Cmp(best.count()) < 0) {
			best = g
		}
	}
	return best
}

// hasFewValues reports whether the conjuncts confine all the variables to a small box.
func (p *problem) hasFewValues() bool {
	box := p.known.and(p.f.conjuncts())
	points := big.NewInt(1)
	for _, x := range p.vars {
		in := box.variables[x]
		if !in.bounded() {
			return false
		}
		points.Mul(points, in.count())
	}
	return points.Cmp(big.NewInt(fewValues)) <= 0
}

// values lists a case for each value of a conjunct that is bounded at both ends.
func (p *problem) values(g *Formula) iter.Seq[*Formula] {
	return func(yield func(*Formula) bool) {
		for n := g.lo; n.Cmp(g.hi) <= 0 && yield(p.replacing(g, p.within(g.form, interval{n, n}))); {
			n = add(n, one)
		}
	}
}

// nameQuotient turns a conjunct about divisibility into bounds on a remainder.
// With free variables about, eliminating an inexact quotient would only bring the conjunct back.
func (p *problem) nameQuotient() *Formula {
	for _, g := range p.f.conjuncts() {
		if g.kind == congruent || g.kind == incongruent && p.closed() {
			quotient := p.NewVar()
			remainder := g.form.Minus(Add(Constant(g.residue), quotient.Sum().Times(g.modulus)))
			if g.kind == incongruent {
				return p.then(p.replacing(g, p.Between(one, remainder, sub(g.modulus, one))), quotient)
			}
			wider := &problem{p.Table, slices.Concat(p.vars, []Var{quotient}), p.f, p.known}
			return wider.then(wider.solveFor(p.replacing(g, p.True), remainder))
		}
	}
	return nil
}
