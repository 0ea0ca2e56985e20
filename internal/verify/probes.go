package verify

import (
	"slices"
	"time"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/lang"
	"github.com/setverify/setverify/vcgen"
)

// The exact formula of a long procedure may be too hard to falsify although most
// inputs break it. The probes in this file try special cases, and prove nothing.

// trySmallestInput evaluates the goals on one input that meets the precondition.
func (w *work) trySmallestInput() {
	goals, restrictions := w.undecided(), w.unit.Restrictions
	if len(goals) == 0 {
		return
	}
	defer charge(goals, time.Now())
	ctx, cancel := w.limited(goals[0].result.Time)
	defer cancel()
	precondition := decide.True()
	if len(restrictions) > 0 && restrictions[0].Stmt == nil {
		precondition = restrictions[0].After.Holds()
	}
	options := w.glance()
	options.Minimize = true
	if result := decide.Satisfiable(ctx, precondition, options); result.Answer == decide.Yes {
		blame(ctx, goals, result.Model)
		for _, g := range goals {
			g.asIs = g.model != nil
		}
	}
}

// tryAliases looks for counterexamples in which many element variables share a few values on entry.
func (w *work) tryAliases(values int, options decide.Options) {
	const many = 6
	goals := slices.DeleteFunc(w.undecided(), func(g *goal) bool { return g.searched })
	elements := slices.DeleteFunc(slices.Clone(w.unit.Inputs), func(s *lang.Symbol) bool { return vcgen.Sort(s) != decide.Element })
	if w.procedure == nil || len(goals) == 0 || len(elements) < many {
		return
	}
	defer charge(goals, time.Now())
	ctx, cancel := w.limited(goals[0].result.Time)
	defer cancel()
	unit := w.generator.Procedure(ctx, w.procedure, vcgen.Options{Clauses: w.clauses, Elements: values})
	if unit.Err != nil {
		return
	}
	special := make([]*goal, len(goals))
	for i, g := range goals {
		special[i] = &goal{Obligation: unit.Obligations[g.index]}
	}
	for range quickRounds {
		rest := unsuspected(special)
		if len(rest) == 0 {
			break
		}
		result := decide.Valid(ctx, conjunction(rest), options)
		if result.Answer != decide.No {
			break
		}
		blame(ctx, rest, result.Model)
	}
	for i, g := range goals {
		if special[i].model != nil {
			g.unit, g.Obligation, g.model = unit, special[i].Obligation, special[i].model
		}
	}
}
