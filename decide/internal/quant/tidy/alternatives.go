package tidy

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/quant/algebra"
	"github.com/setverify/setverify/decide/internal/term"
)

const (
	maxExpansions = 12 // guesses from which further ones are made
	maxResidues   = 12
	maxRegrouped  = 6 // sets in a sum whose regions are regrouped
)

// guesser proposes other forms of a literal, given what is known around it.
type guesser struct {
	*tidier
	vacant    algebra.Set
	equations []*term.Term // sums that are zero
}

// alternatives returns shorter formulas, shortest first, that may agree with the literal where care holds.
func (t *tidier) alternatives(literal, care *term.Term) []*term.Term {
	g := guesser{tidier: t}
	for _, fact := range term.Conjuncts(care) {
		if set := algebra.Emptied(t.Table, fact); set != nil {
			g.vacant = t.sets.Union(g.vacant, t.sets.Of(set))
		} else if fact.Op == term.Equals0 {
			g.equations = append(g.equations, fact.Args[0])
		}
	}
	shortestFirst := func(a, b *term.Term) int { return t.cost(a) - t.cost(b) }
	guesses := []*term.Term{literal}
	for i := 0; i < min(len(guesses), maxExpansions); i++ {
		atom, negated := guesses[i], guesses[i].Op == term.Not
		if negated {
			atom = atom.Args[0]
		}
		for _, guess := range g.variants(atom) {
			if negated {
				guess = t.Not(guess)
			}
			if guess != t.True && guess != t.False && !slices.Contains(guesses, guess) {
				guesses = append(guesses, guess)
			}
		}
		slices.SortStableFunc(guesses[i+1:], shortestFirst)
	}
	slices.SortStableFunc(guesses, shortestFirst)
	return guesses[:slices.Index(guesses, literal)]
}

func (g guesser) variants(atom *term.Term) []*term.Term {
	var variants []*term.Term
	if isConnective(atom) {
		return nil
	}
	for _, ite := range subterms(atom, term.Ite) {
		variants = append(variants, g.replace(atom, ite, ite.Args[1]), g.replace(atom, ite, ite.Args[2]))
	}
	switch atom.Op {
	case term.IsEmpty, term.Finite:
		return append(variants, g.Map(atom, func(set *term.Term) *term.Term { return g.short(g.sets.Of(set)) }))
	case term.AtMost0:
		variants = append(variants, g.Equals0(atom.Args[0]), g.Not(g.Equal(atom.Args[0], g.Int(1))))
	case term.Equals0:
		variants = append(variants, g.AtMost0(atom.Args[0]), g.LessEq(g.Int(0), atom.Args[0]))
	case term.Divides:
		for n := int64(2); n < maxResidues && atom.K.Cmp(num.Of(n)) > 0; n++ {
			if atom.K.GCD(num.Of(n)).Is(1) {
				variants = append(variants, g.Divides(atom.K, g.Scale(num.Of(n), atom.Args[0])))
			}
		}
		if atom.K.Is(2) {
			variants = append(variants, g.Not(g.Divides(atom.K, g.Add(atom.Args[0], g.Int(1)))))
		}
	default:
		return variants
	}
	sum := atom.Args[0]
	for _, other := range slices.Concat(g.regrouped(sum), g.unrounded(sum), g.substituted(sum)) {
		variants = append(variants, g.Map(atom, func(*term.Term) *term.Term { return other }))
	}
	return slices.Concat(variants, g.asEmptiness(sum), g.asCongruence(sum))
}

func (g guesser) short(set algebra.Set) *term.Term {
	return g.shortSet(g.sets.Minus(set, g.vacant), g.sets.Union(set, g.vacant))
}

// asEmptiness guesses that comparing a sum of sizes with a constant only asks whether they are all zero.
func (g guesser) asEmptiness(sum *term.Term) []*term.Term {
	_, monomials := sum.Linear()
	var sets []*term.Term
	for _, m := range monomials {
		if m.Term.Op != term.Card || m.Coef.Sign() < 0 {
			return nil
		}
		sets = append(sets, m.Term.Args[0])
	}
	return []*term.Term{g.IsEmpty(g.Union(sets...))}
}

// asCongruence guesses that a comparison with a quotient in it only asks about the remainder.
func (g guesser) asCongruence(sum *term.Term) []*term.Term {
	var guesses []*term.Term
	for _, div := range subterms(sum, term.Div) {
		for _, r := range []int64{0, 1, -1} {
			multiple := g.Divides(div.K, g.Add(div.Args[0], g.Int(r)))
			guesses = append(guesses, multiple, g.Not(multiple))
		}
	}
	return guesses
}

// unrounded returns multiples of sum in which a quotient has its least or its greatest value.
func (g guesser) unrounded(sum *term.Term) []*term.Term {
	var sums []*term.Term
	_, monomials := sum.Linear()
	for _, m := range monomials {
		if div := m.Term; div.Op == term.Div {
			exact := g.Sum(num.Int{}, times(div.K, sum), times(m.Coef, g.Mod(div.Args[0], div.K)))
			sums = append(sums, exact, g.Add(exact, g.Sum(m.Coef.Mul(num.One.Sub(div.K)))))
		}
	}
	return sums
}

// substituted returns positive multiples of sum from which a known equation has removed a term.
func (g guesser) substituted(sum *term.Term) []*term.Term {
	var sums []*term.Term
	_, monomials := sum.Linear()
	for _, equation := range g.equations {
		_, known := equation.Linear()
		for _, k := range known {
			if i := slices.IndexFunc(monomials, func(m term.Monomial) bool { return m.Term == k.Term }); i >= 0 {
				factor := monomials[i].Coef.Mul(num.Of(int64(-k.Coef.Sign())))
				sums = append(sums, g.Sum(num.Int{}, times(k.Coef.Abs(), sum), times(factor, equation)))
			}
		}
	}
	return sums
}

// region is one combination of being in and out of some sets.
type region struct {
	set    algebra.Set
	inside []*term.Term
	weight num.Int // what each of its members adds to a sum
}

// regrouped returns sums that count the members of each region as often as sum does, through other sets.
func (g guesser) regrouped(sum *term.Term) []*term.Term {
	k, monomials := sum.Linear()
	var sizes, others []term.Monomial
	var sets []algebra.Set
	for _, m := range monomials {
		if m.Term.Op == term.Card {
			sizes, sets = append(sizes, m), append(sets, g.sets.Of(m.Term.Args[0]))
		} else {
			others = append(others, m)
		}
	}
	if len(sizes) == 0 {
		return nil
	}
	rest := g.Sum(k, others...)
	sameSets := rest
	for i, m := range sizes {
		sameSets = g.Add(sameSets, g.weighted(m.Coef, sets[i]))
	}
	atoms := g.sets.Atoms(sets...)
	if len(atoms) > maxRegrouped {
		return []*term.Term{sameSets}
	}
	regions := g.regions(atoms)
	for i, m := range sizes {
		regions = g.reweighed(regions, sets[i], m.Coef)
	}
	sums := []*term.Term{sameSets, g.Add(rest, g.byWeight(regions)), g.Add(rest, g.byIntersection(regions))}
	for _, atom := range append(atoms, g.Universe) {
		whole := g.sets.Of(atom)
		for _, m := range sizes {
			sums = append(sums, g.Add(rest, g.weighted(m.Coef, whole), g.byWeight(g.reweighed(regions, whole, m.Coef.Neg()))))
		}
	}
	return sums
}

func (g guesser) weighted(coef num.Int, set algebra.Set) *term.Term {
	return g.Scale(coef, g.Card(g.short(set)))
}

// regions returns those that are not known to be vacant, each after all that are inside fewer of its atoms.
func (g guesser) regions(atoms []*term.Term) []region {
	regions := []region{{set: g.sets.Not(g.vacant)}}
	for _, atom := range atoms {
		for i, r := range slices.Clone(regions) {
			regions[i].set = g.sets.Minus(r.set, g.sets.Of(atom))
			regions = append(regions, region{set: g.sets.Inter(r.set, g.sets.Of(atom)), inside: append(slices.Clip(r.inside), atom)})
		}
	}
	return slices.DeleteFunc(regions, func(r region) bool { return r.set == algebra.Empty })
}

// reweighed returns the regions with weight added to those within set.
func (g guesser) reweighed(regions []region, set algebra.Set, weight num.Int) []region {
	regions = slices.Clone(regions)
	g.Budget.Tick(2 * len(regions))
	for i, r := range regions {
		if g.sets.Inter(r.set, set) != algebra.Empty {
			regions[i].weight = r.weight.Add(weight)
		}
	}
	return regions
}

// byWeight has one size for each weight.
func (g guesser) byWeight(regions []region) *term.Term {
	var classes []region
	for _, r := range regions {
		if i := slices.IndexFunc(classes, func(c region) bool { return c.weight.Equal(r.weight) }); i >= 0 {
			classes[i].set = g.sets.Union(classes[i].set, r.set)
		} else if !r.weight.IsZero() {
			classes = append(classes, r)
		}
	}
	sum := g.Int(0)
	for _, c := range classes {
		sum = g.Add(sum, g.weighted(c.weight, c.set))
	}
	return sum
}

// byIntersection is inclusion and exclusion: it has only sizes of intersections of atoms.
func (g guesser) byIntersection(regions []region) *term.Term {
	sum := g.Int(0)
	for i := range regions {
		if r := regions[i]; !r.weight.IsZero() {
			set := g.sets.Of(g.Inter(r.inside...))
			sum, regions = g.Add(sum, g.weighted(r.weight, set)), g.reweighed(regions, set, r.weight.Neg())
		}
	}
	return sum
}

func times(coef num.Int, t *term.Term) term.Monomial { return term.Monomial{Coef: coef, Term: t} }
