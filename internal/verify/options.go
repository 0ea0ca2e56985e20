package verify

import (
	"time"

	"github.com/setverify/setverify/lang"
)

// Options adjusts a run. The zero value is ready to use.
type Options struct {
	Timeout time.Duration // for each obligation; zero is none
	Jobs    int           // how many proofs run at once; zero is one for each processor
	// Only names the procedures, lemmas and simulations to verify; empty is all.
	// A name that the file lacks selects nothing: see File.Units.
	Only []string
	// Progress, if set, is called as units finish, never by two goroutines at once.
	Progress func(done, total int, unit string)
	// Cache, if set, remembers what was proved, so that a later run on an edited
	// text proves only what changed.
	Cache *Cache

	// VerdictsOnly leaves out counterexamples and warnings.
	VerdictsOnly bool
	// Effort, if positive, bounds the work on each question as decide.Options.Effort does.
	Effort int64
	// Loops replaces the clauses of some loops, so that annotations can be tried
	// without changing the tree.
	Loops map[*lang.Loop]Annotation
}

// Annotation is what stands for the clauses of a loop.
type Annotation struct {
	Invariants []lang.Clause
	Decreases  *lang.Ranking // nil asks for a search
}
