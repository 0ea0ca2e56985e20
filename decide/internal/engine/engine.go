// Package engine takes a question through the layers of the solver. Each layer
// removes one thing and asks the next: heap removes fields and functions, quant
// removes quantifiers, and qf decides what is left. A model then goes to the
// evaluator, and is withheld unless the question is true in it.
package engine

import (
	"context"
	"errors"
	"fmt"

	"github.com/setverify/setverify/decide/internal/eval"
	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/heap"
	"github.com/setverify/setverify/decide/internal/limit"
	"github.com/setverify/setverify/decide/internal/model"
	"github.com/setverify/setverify/decide/internal/qf"
	"github.com/setverify/setverify/decide/internal/quant"
	"github.com/setverify/setverify/decide/internal/term"
)

// Options adjusts a question.
type Options struct {
	Universe model.Universe
	Minimize bool
	Effort   int64
	// CheckEffort, if positive, bounds the evaluator's work on quantifiers. A
	// model that it cannot judge within that comes with ErrUnconfirmed.
	CheckEffort int64

	// Counts and Narrow are for tests: see limit.Budget and qf.Solver.
	Counts map[string]int
	Narrow int
}

// ErrUnconfirmed accompanies a model that only the solver vouches for.
var ErrUnconfirmed = errors.New("the evaluator could not confirm the model within its limit")

// Solve returns a model of f, nil if there is none, or the reason why it cannot tell.
func Solve(ctx context.Context, f *expr.Expr, options Options) (*model.Model, error) {
	if options.Effort > 0 || ctx.Done() == nil {
		return solve(ctx, f, options)
	}
	// A search with no bound on its effort can fill the heap, and then be held for
	// half a second to help the collector. The caller need not wait for it to notice ctx.
	type outcome struct {
		found *model.Model
		err   error
	}
	done := make(chan outcome, 1)
	go func() {
		found, err := solve(ctx, f, options)
		done <- outcome{found, err}
	}()
	select {
	case o := <-done:
		return o.found, o.err
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

func solve(ctx context.Context, f *expr.Expr, options Options) (found *model.Model, err error) {
	defer func() {
		if r := recover(); r != nil {
			found, err = nil, fmt.Errorf("internal error: %v", r)
		}
	}()
	budget := limit.New(ctx, options.Effort)
	budget.Counts = options.Counts
	tb := term.NewTable(budget)
	solver := heap.New(quant.New(&qf.Solver{Table: tb, Universes: options.Universe, Narrow: options.Narrow}))
	var goal *term.Term
	var m *term.Model
	if err := budget.Run(func() {
		goal = tb.Import(f)
		m = solver.Solve(goal)
	}); err != nil || m == nil {
		return nil, err
	}
	if options.Minimize {
		m = minimize(tb, solver.Solve, goal, m)
	}
	return confirm(ctx, f, export(tb, m), options)
}

func export(tb *term.Table, m *term.Model) *model.Model {
	exported := &model.Model{
		Blocks:    m.Blocks,
		Values:    map[*expr.Expr]model.Value{},
		Functions: map[*expr.Expr][]model.Entry{},
	}
	for v, value := range m.Values {
		if source := tb.Source(v); source != nil {
			exported.Values[source] = value
		}
	}
	for function, entries := range m.Functions {
		if source := tb.Source(function); source != nil {
			exported.Functions[source] = entries
		}
	}
	return exported
}

func confirm(ctx context.Context, f *expr.Expr, m *model.Model, options Options) (*model.Model, error) {
	if err := wellFormed(m, options.Universe); err != nil {
		return nil, fmt.Errorf("internal error: the solver's model %w", err)
	}
	effort := options.CheckEffort
	if effort <= 0 {
		effort = options.Effort
	}
	values, err := eval.Values(ctx, m, []*expr.Expr{f}, effort)
	switch {
	case errors.Is(err, limit.ErrEffort) && options.CheckEffort > 0:
		return m, ErrUnconfirmed
	case err != nil:
		return nil, err
	case !values[0].Bool:
		return nil, errors.New("internal error: the evaluator rejected the solver's model")
	}
	return m, nil
}
