package qf

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/congruence"
	"github.com/setverify/setverify/decide/internal/lia"
	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/omega"
	"github.com/setverify/setverify/decide/internal/sat"
	"github.com/setverify/setverify/decide/internal/simplex"
	"github.com/setverify/setverify/decide/internal/term"
	"github.com/setverify/setverify/decide/internal/venn"
)

// A diagram may have this many edges, and so many more for each of its sets.
const (
	baseEdges   = 400
	edgesPerSet = 40
)

// search is the state of one query.
type search struct {
	*Solver
	sat        *sat.Solver
	arithmetic *lia.Solver
	elements   *congruence.Solver

	encoded   map[*term.Term]encoding
	integers  map[*term.Term]simplex.Sum
	sizes     map[*term.Term]simplex.Sum // of the counted sets; nil for one that is asserted empty
	elementOf map[*term.Term]congruence.Element
	named     []*term.Term       // the elements, by number
	sets      map[int]*term.Term // by ID, those that an element may be in
	variables []*term.Term       // Boolean and integer

	claims       []claim
	instantiated bool // see instantiateEagerly
	prepared     map[*term.Term]bool
	universal    bool
	groups       []*group
	wide         *wideGroup // all the groups that have no diagram, as one; or nil

	counted    map[*term.Term][]*term.Term // the elements that each size is known to count
	wideValues omega.Solution              // replaces the arithmetic solver's values once the wide group is solved
}

// claim says that a set that is not counted is empty where lit holds.
type claim struct {
	set *term.Term
	lit sat.Lit
}

// group is counted terms that are connected through their set variables.
type group struct {
	measured, empty []*term.Term
	circuit         *venn.Circuit // of both, in that order
	diagram         *venn.Diagram
	flows           []simplex.Var
	flowTerms       map[int]*term.Term // variables that stand for flows in lemmas
}

func (s *Solver) newSearch(f *term.Term) *search {
	q := &search{
		Solver:    s,
		sat:       sat.New(s.Budget),
		encoded:   map[*term.Term]encoding{},
		integers:  map[*term.Term]simplex.Sum{},
		sizes:     map[*term.Term]simplex.Sum{},
		elementOf: map[*term.Term]congruence.Element{s.Null: congruence.Null},
		named:     []*term.Term{s.Null},
		sets:      map[int]*term.Term{},
		prepared:  map[*term.Term]bool{},
		counted:   map[*term.Term][]*term.Term{},
	}
	q.elements = congruence.New(q.sat, s.Budget)
	q.arithmetic = lia.New(q.sat, s.Budget)
	q.arithmetic.Eager = s.Narrow == 4

	var tooWide []*group
	for _, g := range q.countedGroups(f) {
		edgeLimit := baseEdges + edgesPerSet*len(g.circuit.Sets)
		if 0 < s.Narrow && s.Narrow < 4 && len(g.circuit.Sets) > 1 {
			edgeLimit = 0
		}
		if q.draw(g, edgeLimit) {
			q.groups = append(q.groups, g)
		} else {
			tooWide = append(tooWide, g)
		}
	}
	if tooWide != nil {
		q.relax(tooWide)
	}
	q.require(f)
	return q
}

func (s *search) countedGroups(f *term.Term) []*group {
	grouping := newGrouping(s.Table, f)
	s.universal = grouping.universal
	for _, c := range term.Conjuncts(f) {
		if c.Op == term.IsEmpty && grouping.isCounted(c) {
			s.sizes[c.Args[0]] = nil
		}
	}
	var groups []*group
	byNumber, seen := map[int]*group{}, map[*term.Term]bool{}
	for _, use := range grouping.uses {
		number, counted := grouping.group[use]
		set := use.Args[0]
		if !counted || seen[set] {
			continue
		}
		if set.Has&term.Varies != 0 {
			panic("qf: a counted set has an element or a conditional")
		}
		seen[set] = true
		g := byNumber[number]
		if g == nil {
			g = &group{}
			byNumber[number], groups = g, append(groups, g)
		}
		if s.isCounted(set) {
			g.empty = append(g.empty, set)
		} else {
			g.measured = append(g.measured, set)
		}
	}
	for _, g := range groups {
		if s.universal && !slices.Contains(g.measured, s.Universe) {
			g.measured = append(g.measured, s.Universe)
		}
		g.circuit = venn.NewCircuit(s.Budget, slices.Concat(g.measured, g.empty))
	}
	return groups
}

// draw gives g its exact diagram, unless that is too large.
func (s *search) draw(g *group, edgeLimit int) bool {
	if g.diagram = venn.Build(s.Table, g.measured, g.empty, edgeLimit); g.diagram == nil {
		return false
	}
	s.Budget.Note("diagram")
	g.flows, g.flowTerms = s.constrain(g.diagram, g.measured), map[int]*term.Term{}
	return true
}

// constrain ties the sizes of the measured terms to a diagram of them.
func (s *search) constrain(d *venn.Diagram, measured []*term.Term) []simplex.Var {
	flows, sums := d.Constrain(s.arithmetic)
	for i, t := range measured {
		if size, known := s.sizes[t]; known {
			s.arithmetic.RequireEqual(sat.True, size.Minus(sums[i]), num.Int{})
		} else {
			s.sizes[t] = sums[i]
		}
	}
	return flows
}

// run solves the clauses and adds what they miss until they have a real model or none.
func (s *search) run() *term.Model {
	for round := 0; ; round++ {
		if s.instantiateEagerly(round); !s.arithmetic.Solve() {
			return nil
		}
		s.wideValues = nil
		classes, consistent := s.elements.Classes()
		if !consistent {
			continue
		}
		members := s.members(classes)
		if s.addLemmas(s.missedMembers(members)) {
			continue
		}
		var wideRegions []venn.Region
		if s.wide != nil {
			var solved bool
			if wideRegions, solved = s.solveWide(members); !solved || s.addLemmas(s.missedCounts(s.groups, members)) {
				continue
			}
		}
		return s.model(members, wideRegions)
	}
}

// lemma says that a formula holds wherever a literal does.
type lemma struct {
	when    sat.Lit
	formula *term.Term
}

// addLemmas, which ends the solution at hand if there are any, reports whether there are.
func (s *search) addLemmas(lemmas []lemma) bool {
	for _, l := range lemmas {
		if l.when == sat.True {
			s.require(l.formula)
		} else {
			s.sat.Add(l.when.Not(), s.literal(l.formula, positive))
		}
	}
	return len(lemmas) > 0
}
