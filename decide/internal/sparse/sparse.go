// Package sparse solves a conjunction of constraints on sizes whose Venn diagram
// is too wide to build. By Kuncak's "Quantifier-Free Boolean Algebra with
// Presburger Arithmetic is NP-Complete", a solution needs only a few regions; the
// work is to find them.
//
// It starts from the simplest regions and solves over the rationals. When that
// fails, the simplex's certificate weighs the terms, and a region helps exactly
// if the weights of its terms have a positive sum. Either one is found and added,
// or none exists, and the weights are an inequality that all sizes obey. Once
// the rationals are satisfied, integers are sought with ever more steps: by
// rounding, over the regions at hand, over the whole diagram if the terms now known to be empty make
// it small enough, and over as many unknown regions as the paper's bound allows.
package sparse

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/omega"
	"github.com/setverify/setverify/decide/internal/sat"
	"github.com/setverify/setverify/decide/internal/simplex"
	"github.com/setverify/setverify/decide/internal/term"
	"github.com/setverify/setverify/decide/internal/venn"
)

// Measure ties a variable of the constraints to the size of a term.
type Measure struct {
	Term  *term.Term
	Size  simplex.Var
	Named num.Int // how many members it has besides those of the regions sought
}

// Problem is the conjunction.
type Problem struct {
	Constraints []omega.Constraint
	Measures    []Measure
	Empty       []*term.Term
	// Hints are regions that were of use before. Solve adds to them.
	Hints []venn.Region
	// Narrow is as in package qf.
	Narrow int
}

// Outcome is a solution, a cut or a core.
type Outcome struct {
	Values  omega.Solution // nil if there is no solution
	Regions []venn.Region

	// Weights, by measure, if the rationals fail: over any members at all, the
	// weighted sum of the sizes is at most zero, yet the constraints need more.
	Weights []num.Int
	// Core holds the literals of the constraints that fail, if only the integers do.
	Core []sat.Lit
	// Empty holds the positions of the empty terms that either of them relies on.
	Empty []int
}

type solver struct {
	*Problem
	tb      *term.Table
	circuit *venn.Circuit // of the measured terms, then the empty ones
	columns []column
	known   map[string]bool
	start   int64 // the budget's steps at the beginning
	vars    int   // the constraints' variables are below this
}

// column is a region that may have members, with the measures that it counts in.
type column struct {
	region   venn.Region
	measures []int
}

// Solve decides p.
func Solve(tb *term.Table, p *Problem) Outcome {
	s := &solver{Problem: p, tb: tb, known: map[string]bool{}, start: tb.Budget.Steps()}
	var terms []*term.Term
	for _, m := range p.Measures {
		terms, s.vars = append(terms, m.Term), max(s.vars, int(m.Size)+1)
	}
	for _, c := range p.Constraints {
		s.vars = max(s.vars, int(c.Sum[len(c.Sum)-1].Var)+1)
	}
	s.circuit = venn.NewCircuit(tb.Budget, slices.Concat(terms, p.Empty))
	if p.Narrow != 1 {
		s.seed()
	}
	for _, r := range p.Hints {
		s.add(r)
	}
	relaxed, cut := s.relax()
	if relaxed == nil {
		tb.Budget.Note("rational certificate")
		return cut
	}
	return s.integers(relaxed)
}

// add makes r a column unless it is in an empty term or counts as another does.
func (s *solver) add(r venn.Region) bool {
	measures := s.circuit.Containing(r)
	if len(measures) == 0 || measures[len(measures)-1] >= len(s.Measures) {
		return false
	}
	key := make([]byte, (len(s.Measures)+7)/8)
	for _, m := range measures {
		key[m/8] |= 1 << (m % 8)
	}
	if s.known[string(key)] {
		return false
	}
	s.known[string(key)] = true
	s.columns = append(s.columns, column{r, measures})
	return true
}

// seed adds the regions that small models are made of: for each set, a least and a greatest region in it.
func (s *solver) seed() {
	finder := sat.New(s.tb.Budget)
	sets, terms := s.circuit.Encode(finder)
	for _, empty := range terms[len(s.Measures):] {
		finder.Add(empty.Not())
	}
	for _, greatest := range []bool{false, true} {
		for _, in := range append([]sat.Lit{sat.True}, sets...) {
			finder.Reset()
			for _, l := range sets {
				finder.Suggest(l.If(greatest))
			}
			if finder.Solve(in) {
				s.add(s.circuit.Decode(finder, sets))
			}
		}
	}
}
