package smtlib

import (
	"context"
	"errors"
	"fmt"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/decide/internal/alpha"
	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/limit"
	"github.com/setverify/setverify/decide/internal/model"
	"github.com/setverify/setverify/decide/internal/pretty"
	"github.com/setverify/setverify/decide/internal/rewrite"
	"github.com/setverify/setverify/decide/internal/walk"
)

const exportPreamble = `; The formula is valid exactly if this script is unsat.
(set-info :smt-lib-version 2.6)
`

// The universe is a constant of its own rather than set.universe, so that it may
// be empty, and so that null is a value of the sort that no set holds.
const exportSetsPreamble = `(set-logic ALL)
(declare-sort Object 0)
(declare-const universe (Set Object))
(declare-const null Object)
(assert (not (set.member null universe)))
`

// ExportSets returns a script over cvc5's sets that is unsat exactly if f is
// valid. Those sets are finite, so any other kind of universe is an error.
// Fields become variables or, if one is read under a quantifier, functions.
func ExportSets(ctx context.Context, f *decide.Term, universe decide.Universe) (script string, err error) {
	if universe != decide.FiniteUniverse {
		return "", errors.New("the sets of SMT-LIB solvers are finite and this universe need not be; the export as integers covers it")
	}
	budget := limit.New(ctx, 0)
	err = budget.Run(func() {
		goal, ok := rewrite.WithoutFields(budget, (*expr.Expr)(f))
		if !ok {
			goal = rewrite.Pointwise(budget, (*expr.Expr)(f), func(*expr.Expr) bool { return false })
		}
		script = exportPreamble + exportSetsPreamble + exportRefutation(budget, goal, nil)
	})
	return script, err
}

// ExportLIA returns a script in linear integer arithmetic that is unsat exactly if
// f is valid. It comes from algorithm α, as [decide.Presburger] does, but spends no
// regions on free elements or on sets that f defines. It returns an error if the
// script would still be huge, or if f reads a field under a quantifier.
func ExportLIA(ctx context.Context, f *decide.Term, universe decide.Universe) (script string, err error) {
	budget := limit.New(ctx, 0)
	err = budget.Run(func() {
		goal, regions := alpha.Compact(budget, (*expr.Expr)(f), model.Universe(universe))
		remarks := map[*expr.Expr]string{}
		for _, r := range regions {
			remarks[r.Size] = pretty.Text(expr.New(expr.Card, r.Set), true, 0)
		}
		logic := "QF_LIA"
		if walk.Any(goal, walk.IsQuantifier) {
			logic = "LIA"
		}
		script = fmt.Sprintf("%s(set-logic %s)\n; Sizes leave out the objects 1, 2, ... that free elements refer to.\n%s",
			exportPreamble, logic, exportRefutation(budget, goal, remarks))
	})
	return script, err
}
