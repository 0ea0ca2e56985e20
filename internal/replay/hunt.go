package replay

import (
	"math/big"
	"slices"

	"github.com/setverify/setverify/internal/interp"
	"github.com/setverify/setverify/internal/verify"
)

// Budgets are in operators evaluated. Most searches run out of executions first.
const (
	replayBudget = 300_000
	stageBudget  = 25_000
	shortRun     = 300
	longRun      = 50_000
	smallest     = 3 // every universe up to this size is searched
	maxReplays   = 8 // counterexamples for one procedure
)

// hunt looks for runs of one procedure that break some of its obligations.
type hunt struct {
	*diagnosis
	unit interp.Unit
	open []*verify.Obligation // those that no run has broken yet
	runs int                  // that came to an end
}

// search tries small inputs first, because they make the clearest command.
func (h *hunt) search() {
	for size := range smallest + 1 {
		h.explore(interp.Search{Strategy: interp.Exhaustive, Members: size, Steps: shortRun, Budget: stageBudget})
	}
	for _, o := range slices.Clone(h.open[:min(len(h.open), maxReplays)]) {
		if search, ok := Along(o); ok && slices.Contains(h.open, o) {
			search.Steps, search.Budget = longRun, stageBudget
			h.exploreAtLeastOnce(search)
			search.Choices = nil
			h.exploreAtLeastOnce(search)
		}
	}
	h.exploreAtLeastOnce(interp.Search{Members: smallest, MayGrow: true, Steps: longRun, Budget: stageBudget})
	integers, size := interp.Numbers(h.file.Tree)
	if large := slices.DeleteFunc(slices.Clone(integers), func(n *big.Int) bool { return n.BitLen() < 3 }); len(large) > 0 {
		h.exploreAtLeastOnce(interp.Search{Strategy: interp.Exhaustive, Members: 1, Integers: large, Steps: longRun, Budget: stageBudget})
	}
	for _, members := range slices.Compact([]int{smallest + 2, max(size, smallest+2)}) {
		h.exploreAtLeastOnce(interp.Search{
			Strategy: interp.Random, Members: members, MayGrow: true, Integers: integers, Steps: longRun / 10, Budget: stageBudget,
		})
	}
}

// exploreAtLeastOnce lets a run that is under way go on past the budget, as a large input needs.
func (h *hunt) exploreAtLeastOnce(search interp.Search) {
	search.Overdraft = replayBudget
	h.explore(search)
}

func (h *hunt) explore(search interp.Search) {
	search.KeepGoing = true
	kinds := interp.Universes(h.file.Tree)
	if search.Arguments != nil {
		kinds = kinds[:1] // the arguments say which it is
	}
	for _, search.Infinite = range kinds {
		if len(h.open) == 0 {
			return
		}
		// An error means that the context has ended or the counterexample is too large to run.
		_, _ = h.interpreter.Explore(h.ctx, h.unit, search, func(outcome *interp.Outcome) bool {
			if outcome.Status == interp.Finished || outcome.Status == interp.Failed {
				h.runs++
			}
			h.open = slices.DeleteFunc(h.open, func(o *verify.Obligation) bool {
				_, broken := FailureOf(outcome, o)
				return broken && h.reproduce(outcome.Request(), o, search.Steps)
			})
			return len(h.open) > 0
		})
	}
}

// reproduce leaves out of a request what the failure does not need, and runs it as the command would.
func (h *hunt) reproduce(request interp.Request, o *verify.Obligation, steps int) bool {
	var failed *interp.Outcome
	works := func(r interp.Request) bool {
		r.Steps = steps
		outcome, err := h.interpreter.Run(h.ctx, r)
		if err != nil {
			return false
		}
		_, broken := FailureOf(outcome, o)
		if broken {
			request, failed = r, outcome
			request.Steps = 0
		}
		return broken
	}
	if !works(request) {
		return false
	}
	for _, shorten := range []func(*interp.Request){
		func(r *interp.Request) { r.KeepGoing = false },
		func(r *interp.Request) { r.Choices = "" },
		func(r *interp.Request) { r.Arguments = r.Arguments[:len(r.Arguments)-1] }, // the universe
	} {
		shorter := request
		shorten(&shorter)
		works(shorter)
	}
	h.convict(o, failed, request)
	return true
}
