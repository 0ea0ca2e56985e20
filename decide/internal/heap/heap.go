// Package heap reduces fields and uninterpreted functions to BAPA, after Kuncak
// and Rinard, "Decision Procedures for Set-Valued Fields".
//
// First every read is pushed through the writes above it, and an equality of
// fields becomes a quantifier over objects (lower.go). Each remaining read or
// application is then replaced by a variable, and each quantifier whose variables
// reach one by a Boolean. That forgets two things: that equal arguments give equal
// results (congruence.go), and what the quantifiers say (instances.go). A little
// of both is restored at once, and the rest only when a model of the reduced
// formula contradicts it (refine.go). So "no model" is always right, and a
// model is returned only after every quantifier has been checked in it.
//
// The refinement ends if the only quantifiers are field equalities, because they
// hold by default at every object that no term names. Otherwise it may go on
// naming new objects for ever, so it is cut short, and alternates with searches
// of heaps that have only a few objects.
package heap

import (
	"errors"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/limit"
	"github.com/setverify/setverify/decide/internal/quant"
	"github.com/setverify/setverify/decide/internal/term"
)

// ErrUndecided is the reason given when the refinement is cut short.
var ErrUndecided = errors.New("a quantifier ranges over the fields of objects, " +
	"and trying it on the objects at hand gave neither a proof nor a small counterexample")

// stages says how many times the search may name new objects before each look
// at small heaps, and how many objects those have besides the formula's own.
var stages = [...]struct{ rounds, spareObjects int }{{2, 1}, {3, 3}, {5, 6}}

const (
	smallHeapRounds = 24
	smallHeapSteps  = 20_000_000
)

// Solver keeps nothing between queries, so an interrupted one does no harm.
type Solver struct{ *quant.Solver }

// New returns a solver that works through pure.
func New(pure *quant.Solver) *Solver { return &Solver{pure} }

// Solve returns a model of f, or nil if there is none. Where it cannot tell, it stops the budget with the reason.
func (s *Solver) Solve(f *term.Term) *term.Model {
	if !hasHeap(f) {
		return s.Solver.Solve(f)
	}
	lowering := newLowering(s.Table, f)
	f = lowering.lower(f)
	unbounded := newSearch(s.Solver, lowering, f)
	for _, stage := range stages {
		m, decided := unbounded.run(stage.rounds)
		if decided {
			return m
		}
		s.Budget.Try(smallHeapSteps, func() {
			small := newSearch(s.Solver, lowering, f)
			small.confine(stage.spareObjects)
			m, _ = small.run(smallHeapRounds)
		})
		if m != nil {
			s.Budget.Note("heap: model among small heaps")
			return m
		}
	}
	limit.Stop(ErrUndecided)
	return nil
}

// search refines the reduction of one lowered formula.
type search struct {
	*lowering
	pure  *quant.Solver
	start int64 // the budget's steps at the beginning

	// asserted is the formula and its lemmas, with Booleans for the quantifiers
	// that reach the heap. Reads and applications are replaced in each round anew.
	asserted []*term.Term
	abstract func(*term.Term) *term.Term

	functions    []*function
	functionOf   map[*term.Term]*function
	applications map[*term.Term]*application

	quantifiers  []*quantifier
	quantifierOf map[*term.Term]*quantifier // by its formula, and by its Boolean
	polarities   map[*term.Term]polarity
	instances    int

	// objects are the ground element terms, oldest first. The first few are
	// original: they were there before any quantifier was instantiated.
	objects  []*term.Term
	original int
	// confined, if positive, is how many of the objects all later ones must be among.
	confined int
}

func newSearch(pure *quant.Solver, l *lowering, f *term.Term) *search {
	s := &search{
		lowering:     l,
		pure:         pure,
		start:        pure.Budget.Steps(),
		functionOf:   map[*term.Term]*function{},
		applications: map[*term.Term]*application{},
		quantifierOf: map[*term.Term]*quantifier{},
		polarities:   map[*term.Term]polarity{},
	}
	s.abstract = term.Rewriter(s.abstractRule)
	if f.Has&term.HasQuantifier != 0 {
		for _, v := range term.FreeVars(f) {
			if v.Sort == expr.Element {
				s.objects = append(s.objects, v)
			}
		}
	}
	s.assert(f)
	s.original = len(s.objects)
	s.instantiateEagerly()
	return s
}

// confine restricts the search to heaps in which every term names an original object or a spare one.
func (s *search) confine(spare int) {
	later := append([]*term.Term{}, s.objects[s.original:]...)
	s.objects = s.objects[:s.original]
	for range spare {
		s.objects = append(s.objects, s.Var("spare", expr.Element))
	}
	s.original, s.confined = len(s.objects), len(s.objects)
	for _, object := range later {
		s.addObject(object)
	}
}

func (s *search) addObject(object *term.Term) {
	s.objects = append(s.objects, object)
	if s.confined > 0 {
		choices := []*term.Term{s.Same(object, s.Null)}
		for _, other := range s.objects[:s.confined] {
			choices = append(choices, s.Same(object, other))
		}
		s.asserted = append(s.asserted, s.Or(choices...))
	}
}

// run refines until it has decided, or has turned to new objects in the given number of rounds.
func (s *search) run(rounds int) (m *term.Model, decided bool) {
	for rounds > 0 && s.instances < maxInstances {
		s.linkEagerly()
		reduce := s.reducer()
		if m = s.pure.Solve(reduce(s.And(s.asserted...))); m == nil {
			return nil, true
		}
		values := s.Evaluator(m)
		value := func(t *term.Term) modelValue { return values.Value(reduce(t)) }
		if s.linkViolations(value) {
			continue
		}
		m = s.withTables(m, value)
		switch s.checkQuantifiers(m, value) {
		case satisfied:
			return m, true
		case extended:
			rounds--
		case stuck:
			return nil, false
		}
	}
	return nil, false
}

func hasHeap(t *term.Term) bool { return t.Has&term.HasHeap != 0 }
