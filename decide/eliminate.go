package decide

import (
	"context"
	"errors"
	"fmt"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/limit"
	"github.com/setverify/setverify/decide/internal/model"
	"github.com/setverify/setverify/decide/internal/qf"
	"github.com/setverify/setverify/decide/internal/quant"
	"github.com/setverify/setverify/decide/internal/quant/tidy"
	"github.com/setverify/setverify/decide/internal/term"
	"github.com/setverify/setverify/decide/internal/walk"
)

var errFieldUnderQuantifier = errors.New("a quantifier with a field under it cannot be eliminated")

// Eliminate returns a formula with no quantifier that is equivalent to f in the
// universes that options selects. It mentions only free variables of f, and is
// simplified for a person to read, even if f had no quantifier.
//
// It fails if a field is used under a quantifier, or if a limit on time, memory
// or effort is reached before the quantifiers are gone. If the context ended,
// the error is the context's.
func Eliminate(ctx context.Context, f *Term, options Options) (result *Term, err error) {
	formula := And(f).expr().Args()[0]
	defer func() {
		if r := recover(); r != nil {
			result, err = nil, fmt.Errorf("internal error: %v", r)
		}
	}()
	budget := limit.New(ctx, options.Effort)
	tb := term.NewTable(budget)
	solver := quant.New(&qf.Solver{Table: tb, Universes: model.Universe(options.Universe)})
	err = budget.Run(func() {
		goal := tb.Import(formula)
		term.Walk(func(t *term.Term) bool {
			if t.Op == term.Exists && t.Has&term.HasHeap != 0 {
				limit.Stop(errFieldUnderQuantifier)
			}
			return t.Op != term.Exists
		}, goal)
		var original *expr.Expr
		if !walk.Any(formula, walk.IsQuantifier) {
			original = formula
		}
		result = (*Term)(tidy.Formula(tb, solver.Solve, solver.Eliminate(goal), original))
	})
	return result, err
}
