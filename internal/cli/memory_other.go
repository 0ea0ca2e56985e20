//go:build !linux

package cli

// Elsewhere the solver's own bound on the heap applies, or GOMEMLIMIT.

func addressSpaceLeft() int64 { return 0 }
func containerMemory() int64  { return 0 }
