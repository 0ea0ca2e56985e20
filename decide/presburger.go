package decide

import (
	"context"
	"errors"
)

// Region says that an integer variable of a Presburger sentence is the size of a set.
type Region struct{ Size, Set *Term }

// Presburger returns a sentence about integers that is true exactly if f is [Valid].
func Presburger(ctx context.Context, f *Term, universe Universe) (*Term, []Region, error) {
	return nil, nil, errors.ErrUnsupported
}
