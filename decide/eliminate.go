package decide

import (
	"context"
	"errors"
	"fmt"

	"github.com/setverify/setverify/decide/internal/limit"
	"github.com/setverify/setverify/decide/internal/model"
	"github.com/setverify/setverify/decide/internal/qf"
	"github.com/setverify/setverify/decide/internal/quant"
	"github.com/setverify/setverify/decide/internal/term"
)

// Eliminate returns a formula with no quantifier that is equivalent to f in the
// universes that options selects. It mentions only free variables of f, and is
// simplified for a person to read, even if f had no quantifier.
//
// It fails if a field is used under a quantifier, or at a limit on time, memory
// or effort. If the context ended, the error is the context's.
func Eliminate(ctx context.Context, f *Term, options Options) (result *Term, err error) {
	formula := And(f).expr()
	defer func() {
		if r := recover(); r != nil {
			result, err = nil, fmt.Errorf("internal error: %v", r)
		}
	}()
	budget := limit.New(ctx, options.Effort)
	ground := &qf.Solver{Table: term.NewTable(budget), Universes: model.Universe(options.Universe)}
	err = budget.Run(func() {
		_ = quant.New(ground).Solve(ground.Import(formula))
		limit.Stop(errors.ErrUnsupported)
	})
	return result, err
}
