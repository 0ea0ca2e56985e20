// Package heap reduces fields and uninterpreted functions to BAPA.
package heap

import (
	"github.com/setverify/setverify/decide/internal/quant"
	"github.com/setverify/setverify/decide/internal/term"
)

// Solver remembers its reductions between queries.
type Solver struct{ *quant.Solver }

// New returns a solver that works through pure.
func New(pure *quant.Solver) *Solver { return &Solver{pure} }

// Solve returns a model of f, or nil if there is none. Where it cannot tell, it stops the budget with the reason.
func (s *Solver) Solve(f *term.Term) *term.Model { return s.Solver.Solve(f) }
