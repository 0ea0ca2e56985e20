package decide

import (
	"context"

	"github.com/setverify/setverify/decide/internal/alpha"
	"github.com/setverify/setverify/decide/internal/limit"
	"github.com/setverify/setverify/decide/internal/model"
)

// Region says that an integer variable of a Presburger sentence is the size of a set.
type Region struct{ Size, Set *Term }

// Presburger returns a sentence about integers that is true exactly if f is
// [Valid], and the regions of the Venn diagram that its variables stand for. It
// is the plain algorithm α of Kuncak, Nguyen and Rinard, which doubles the regions
// with each set and element; [Valid] does not use it.
//
// It returns an error if more than ten sets and elements are in scope at once, if
// the sentence would be huge, or if f reads a field under a quantifier.
func Presburger(ctx context.Context, f *Term, universe Universe) (sentence *Term, regions []Region, err error) {
	budget := limit.New(ctx, 0)
	err = budget.Run(func() {
		translated, table := alpha.Sentence(budget, f.expr(), model.Universe(universe))
		sentence = (*Term)(translated)
		for _, r := range table {
			regions = append(regions, Region{(*Term)(r.Size), (*Term)(r.Set)})
		}
	})
	return sentence, regions, err
}
