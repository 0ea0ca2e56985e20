package qf

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/omega"
	"github.com/setverify/setverify/decide/internal/sat"
	"github.com/setverify/setverify/decide/internal/simplex"
	"github.com/setverify/setverify/decide/internal/sparse"
	"github.com/setverify/setverify/decide/internal/term"
	"github.com/setverify/setverify/decide/internal/venn"
)

const (
	// After this many cases have failed one by one, a diagram of up to
	// lateEdges edges that settles them all together is the better bargain.
	patience  = 40
	lateEdges = 6_000
)

// wideGroup is terms whose diagram is too large. Small diagrams of a few sets
// each, which share the sizes that they have in common, rule out much; what they
// allow goes to package sparse one case at a time.
type wideGroup struct {
	group
	relaxed map[simplex.Var]bool // the flows of the small diagrams
	hints   []venn.Region
	rounds  int
}

func (s *search) relax(groups []*group) {
	s.Budget.Note("small diagrams")
	w := &wideGroup{relaxed: map[simplex.Var]bool{}}
	for _, g := range groups {
		w.measured, w.empty = append(w.measured, g.measured...), append(w.empty, g.empty...)
	}
	slices.SortFunc(w.measured, term.ByID)
	w.measured = slices.Compact(w.measured)
	terms := slices.Concat(w.measured, w.empty)
	w.circuit, s.wide = venn.NewCircuit(s.Budget, terms), w
	for _, t := range slices.Concat(w.measured, w.circuit.Sets) {
		old, known := s.sizes[t]
		if known && t != s.Universe {
			continue
		}
		s.sizes[t] = simplex.Of(s.arithmetic.NewNatural())
		if known { // as a sum of another group's flows
			s.arithmetic.RequireEqual(sat.True, s.sizes[t].Minus(old), num.Int{})
		}
	}

	supports := make([]venn.Region, len(terms))
	byFirst := map[*term.Term][]int{}
	for i, t := range terms {
		supports[i].Sets = term.FreeVars(t)
		if s.Budget.Tick(4 * len(supports[i].Sets)); len(supports[i].Sets) > 0 {
			byFirst[supports[i].Sets[0]] = append(byFirst[supports[i].Sets[0]], i)
		}
	}
	largestFirst := make([]int, len(terms))
	for i := range largestFirst {
		largestFirst[i] = i
	}
	slices.SortStableFunc(largestFirst, func(a, b int) int { return len(supports[b].Sets) - len(supports[a].Sets) })
	covered, supersets := make([]bool, len(terms)), s.supersets(w.empty)
	for _, i := range largestFirst {
		if covered[i] || len(supports[i].Sets) == 0 {
			continue
		}
		support := supports[i]
		if common := commonSuperset(support.Sets, supersets); common != nil {
			support.Sets = slices.SortedFunc(slices.Values(append(slices.Clip(support.Sets), common)), term.ByID)
		}
		var within []int
		for _, set := range support.Sets {
			s.Budget.Tick(len(byFirst[set]))
			for _, j := range byFirst[set] {
				if !slices.ContainsFunc(supports[j].Sets, func(v *term.Term) bool { return !support.Has(v) }) {
					within = append(within, j)
				}
			}
		}
		if s.drawSmall(terms, within, support.Sets) {
			for _, j := range within {
				covered[j] = true
			}
		} else {
			s.drawSmall(terms, []int{i}, supports[i].Sets)
		}
	}
}

// supersets returns, for each set variable, the variables that the empty terms say it is within.
func (s *search) supersets(empty []*term.Term) map[*term.Term][]*term.Term {
	supersets := map[*term.Term][]*term.Term{}
	for _, t := range empty {
		if t.Op != term.And || len(t.Args) != 2 {
			continue
		}
		for i, inner := range t.Args {
			if outer := s.Not(t.Args[1-i]); inner.Op == term.Var && outer.Op == term.Var {
				supersets[inner] = append(supersets[inner], outer)
			}
		}
	}
	return supersets
}

// commonSuperset returns a set that all the given ones are within, or nil. Its
// size is what forces them to overlap, so their diagram is of little use without it.
func commonSuperset(sets []*term.Term, supersets map[*term.Term][]*term.Term) *term.Term {
	for _, outer := range supersets[sets[0]] {
		if !slices.ContainsFunc(sets, func(set *term.Term) bool { return !slices.Contains(supersets[set], outer) }) {
			return outer
		}
	}
	return nil
}

// drawSmall adds the diagram of the chosen terms and of their sets, if it is small.
func (s *search) drawSmall(terms []*term.Term, chosen []int, sets []*term.Term) bool {
	measured := slices.Clone(sets)
	if s.universal {
		measured = append(measured, s.Universe)
	}
	var empty []*term.Term
	for _, i := range chosen {
		if i >= len(s.wide.measured) {
			empty = append(empty, terms[i])
		} else if terms[i].Op != term.Var {
			measured = append(measured, terms[i])
		}
	}
	edgeLimit := baseEdges/4 + edgesPerSet/2*len(sets)
	if s.Narrow > 0 {
		edgeLimit = 4 * s.Narrow
	}
	d := venn.Build(s.Table, measured, empty, edgeLimit)
	if d != nil {
		for _, flow := range s.constrain(d, measured) {
			s.wide.relaxed[flow] = true
		}
	}
	return d != nil
}

// solveWide finds regions, and new values for all integers, for the case that
// the solution at hand has chosen. If there are none it excludes the case.
func (s *search) solveWide(members []member) (regions []venn.Region, solved bool) {
	w := s.wide
	if w.rounds++; w.rounds == patience && s.Narrow == 0 || w.rounds == 3 && s.Narrow == 3 {
		if s.draw(&w.group, lateEdges) {
			s.Budget.Note("late diagram")
			s.groups, s.wide = append(s.groups, &w.group), nil
			return nil, false
		}
	}
	problem := &sparse.Problem{Empty: slices.Clone(w.empty), Hints: w.hints, Narrow: s.Narrow}
	emptyBecause := make([][]sat.Lit, len(w.empty))
	mentioned, zero := map[simplex.Var]bool{}, map[simplex.Var]omega.Constraint{}
	for _, c := range s.arithmetic.Cube() {
		s.Budget.Tick(2 * len(c.Sum))
		if slices.ContainsFunc(c.Sum, func(e simplex.Entry) bool { return w.relaxed[e.Var] }) {
			continue
		}
		problem.Constraints = append(problem.Constraints, c)
		first := c.Sum[0]
		switch {
		case len(c.Sum) == 1 && first.Coef.Sign() < 0 && c.K.IsZero():
			zero[first.Var] = c
		case len(c.Sum) > 1 || first.Coef.Sign() < 0 || c.K.Sign() < 0: // more than that a size is not negative
			for _, e := range c.Sum {
				mentioned[e.Var] = true
			}
		}
	}
	var named [][]*term.Term
	for i, elements := range s.inTerms(&w.group, members)[:len(w.measured)] {
		set := w.measured[i]
		size := s.sizes[set][0].Var
		if c, isZero := zero[size]; isZero {
			problem.Empty, emptyBecause = append(problem.Empty, set), append(emptyBecause, c.Because)
		} else if mentioned[size] || set == s.Universe {
			problem.Measures = append(problem.Measures, sparse.Measure{Term: set, Size: size, Named: num.Of(int64(len(elements)))})
			named = append(named, elements)
		}
	}
	outcome := sparse.Solve(s.Table, problem)
	if w.hints = problem.Hints; outcome.Values != nil {
		s.wideValues = outcome.Values
		return outcome.Regions, true
	}
	blamed := outcome.Core
	for _, i := range outcome.Empty {
		blamed = append(blamed, emptyBecause[i]...)
	}
	clause := []sat.Lit{s.literal(s.wideLemma(problem.Measures, outcome.Weights, members, named), positive)}
	for _, l := range blamed {
		clause = append(clause, l.Not())
	}
	s.sat.Add(clause...)
	return nil, false
}

// wideLemma returns what follows from the blamed literals. With weights, that is
// their inequality on the members that are not named. Without, it is that the
// members named now do not all stay distinct and in the same terms.
func (s *search) wideLemma(measures []sparse.Measure, weights []num.Int, members []member, named [][]*term.Term) *term.Term {
	var elements []*term.Term
	for _, m := range s.inside(&s.wide.group, members) {
		elements = append(elements, m.elements[0])
	}
	distinct := s.firsts(elements)
	if weights == nil {
		unchanged := distinct
		for i, m := range measures {
			for _, e := range elements {
				unchanged = append(unchanged, s.Iff(s.Contains(m.Term, e), s.Bool(slices.Contains(named[i], e))))
			}
		}
		return s.Not(s.And(unchanged...))
	}
	var monomials []term.Monomial
	var namedWeight num.Int
	for i, m := range measures {
		monomials = append(monomials, term.Monomial{Coef: weights[i], Term: s.Card(m.Term)})
		namedWeight = namedWeight.Add(weights[i].Mul(m.Named))
	}
	for i, m := range measures {
		for j, e := range elements {
			if !namedWeight.IsZero() && !weights[i].IsZero() {
				in := s.Indicator(s.And(distinct[j], s.Contains(m.Term, e)))
				monomials = append(monomials, term.Monomial{Coef: weights[i].Neg(), Term: in})
			}
		}
	}
	return s.AtMost0(s.Sum(num.Int{}, monomials...))
}
