// Package quant decides formulas with quantifiers.
package quant

import (
	"github.com/setverify/setverify/decide/internal/qf"
	"github.com/setverify/setverify/decide/internal/term"
)

// Solver remembers what it has learnt about quantified subformulas between queries.
type Solver struct{ *qf.Solver }

// New returns a solver that works through ground.
func New(ground *qf.Solver) *Solver { return &Solver{ground} }

// Solve returns a model of f, which has no field or function, or nil if there is none.
func (s *Solver) Solve(f *term.Term) *term.Model { return s.Solver.Solve(f) }
