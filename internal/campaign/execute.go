package campaign

import (
	"context"

	"github.com/setverify/setverify/internal/interp"
	"github.com/setverify/setverify/lang"
)

const (
	largestExhausted = 3   // members in a universe
	longestRun       = 400 // steps
)

// execution is what the runs of a program came to.
type execution struct {
	runs       int
	unfinished bool // some unit has no run that comes to its end
	// exhausted is the size up to which every universe was searched in full, for all units; or -1.
	exhausted int
}

// execute runs every unit, and shows visit the runs that fail. It goes through the
// small universes in full for as long as the budget of each allows, and then draws runs at random.
func execute(ctx context.Context, tree *lang.Program, budget int, keepGoing bool, visit func(*interp.Outcome)) execution {
	interpreter := interp.New(tree)
	result := execution{exhausted: largestExhausted}
	integers, _ := interp.Numbers(tree)
	for _, unit := range interp.Units(tree) {
		if unit.Procedure != nil && unit.Procedure.Body == nil {
			continue
		}
		finished := false
		explore := func(search interp.Search) bool {
			search.Steps, search.KeepGoing = longestRun, keepGoing
			complete, _ := interpreter.Explore(ctx, unit, search, func(outcome *interp.Outcome) bool {
				result.runs++
				finished = finished || outcome.Status == interp.Finished
				if outcome.Status == interp.Failed {
					visit(outcome)
				}
				return true
			})
			return complete // the only error is the end of ctx
		}
		for _, infinite := range interp.Universes(tree) {
			size := 0
			for size <= largestExhausted && explore(interp.Search{Strategy: interp.Exhaustive, Members: size, Infinite: infinite, Budget: budget}) {
				size++
			}
			result.exhausted = min(result.exhausted, size-1)
			for _, members := range []int{2, 4} {
				explore(interp.Search{Strategy: interp.Random, Members: members, Infinite: infinite, MayGrow: true, Integers: integers, Budget: budget})
			}
		}
		result.unfinished = result.unfinished || !finished
	}
	return result
}
