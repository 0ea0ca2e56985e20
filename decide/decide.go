package decide

import (
	"context"

	"github.com/setverify/setverify/decide/internal/engine"
	"github.com/setverify/setverify/decide/internal/model"
)

// Universe says which universes a question ranges over.
type Universe uint8

const (
	// FiniteUniverse is every finite set, the empty one included.
	FiniteUniverse = Universe(model.Finite)
	// InfiniteUniverse is every infinite set.
	InfiniteUniverse = Universe(model.Infinite)
	// AnyUniverse is both.
	AnyUniverse = Universe(model.Any)
)

// Options adjusts a question. The zero value is ready to use.
type Options struct {
	Universe Universe
	// Minimize spends a little more work on making a model's sets and numbers small.
	Minimize bool
	// Effort, if positive, bounds the work. Unlike a deadline it gives the same
	// answer on every run. A million is some tens of milliseconds.
	Effort int64
}

// Answer is the outcome of a question.
type Answer uint8

// The answers. Unknown comes with a reason.
const (
	Unknown Answer = iota
	Yes
	No
)

func (a Answer) String() string { return [...]string{"unknown", "yes", "no"}[a] }

// Result is an answer with its evidence.
type Result struct {
	Answer Answer
	// Model satisfies a satisfiable formula, or falsifies one that is not valid.
	Model *Model
	// Reason says why the answer is Unknown. If the context ended, it is the context's error.
	Reason error
}

// Satisfiable decides whether some universe and values of its free variables make f true.
func Satisfiable(ctx context.Context, f *Term, options Options) Result {
	found, err := engine.Solve(ctx, And(f).expr(), engine.Options{
		Universe: model.Universe(options.Universe),
		Minimize: options.Minimize,
		Effort:   options.Effort,
	})
	switch {
	case err != nil:
		return Result{Reason: err}
	case found == nil:
		return Result{Answer: No}
	}
	return Result{Answer: Yes, Model: &Model{found}}
}

// Valid decides whether f is true in every universe, for all values of its free variables.
func Valid(ctx context.Context, f *Term, options Options) Result {
	result := Satisfiable(ctx, Not(f), options)
	switch result.Answer {
	case Yes:
		result.Answer = No
	case No:
		result.Answer = Yes
	}
	return result
}
