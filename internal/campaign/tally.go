package campaign

import (
	"context"
	"fmt"
	"io"
	"sync"

	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

// Tally is what a campaign has done so far. The zero value is ready to use,
// by many goroutines at once; its fields may be read when they have finished.
type Tally struct {
	lock sync.Mutex

	Programs, Runs int
	Verified       int
	// Meaningful counts the verified programs that have an obligation, and in which every unit has a run that ends.
	Meaningful      int
	Exhausted       [largestExhausted + 1]int // meaningful programs that were run in full on the universes up to each size
	Proved, Unknown int                       // obligations
	Failed          int
	Replayed        int
	Unrunnable      int

	Mutants MutantTally

	Disagreements []Disagreement
}

// MutantTally sorts the well-typed mutants of examples by what became of them.
type MutantTally struct {
	Refuted  int // by the verifier
	Broken   int // unknown to the verifier, and refuted by a run
	Harmless int // verified, and no run fails
	Unproved int // unknown to the verifier, and no run fails
}

func (t *Tally) examine(ctx context.Context, origin, text string, budget int) *examination {
	x := examine(ctx, text, budget)
	t.lock.Lock()
	defer t.lock.Unlock()
	if d := x.disagreement; d != nil && ctx.Err() == nil {
		d.Origin = origin
		t.Disagreements = append(t.Disagreements, *d)
	}
	if x.Status == verify.FileError {
		return x
	}
	t.Programs++
	t.Runs += x.runs
	t.Proved += x.Count(verify.Proved)
	t.Failed += x.Count(verify.Failed)
	t.Unknown += x.Count(verify.Unknown)
	t.Replayed += x.replayed
	t.Unrunnable += x.unrunnable
	if x.Status == verify.FileVerified {
		t.Verified++
		if len(x.Obligations) > 0 && !x.unfinished {
			t.Meaningful++
			for size := range x.exhausted + 1 {
				t.Exhausted[size]++
			}
		}
	}
	return x
}

// Mutate examines the mutants of a program: all of them if stride is 1, and otherwise one in so many.
func (t *Tally) Mutate(ctx context.Context, example Example, stride int) {
	path, text := example.Path, example.Text
	tree, diagnostics := lang.Check(ctx, text)
	if len(diagnostics) > 0 {
		return
	}
	edits := mutations(tree, text)
	for i := stride / 2; i < len(edits) && ctx.Err() == nil; i += stride {
		x := t.examine(ctx, fmt.Sprintf("%s, mutant %d", path, i), apply(text, edits[i]), mutantBudget)
		t.lock.Lock()
		switch {
		case x.Status == verify.FileFailed:
			t.Mutants.Refuted++
		case x.Status == verify.FileVerified && !x.broken:
			t.Mutants.Harmless++
		case x.Status == verify.FileUnknown && x.broken:
			t.Mutants.Broken++
		case x.Status == verify.FileUnknown:
			t.Mutants.Unproved++
		}
		t.lock.Unlock()
	}
}

// Agreed reports whether there has been no disagreement so far.
func (t *Tally) Agreed() bool {
	t.lock.Lock()
	defer t.lock.Unlock()
	return len(t.Disagreements) == 0
}

// Print writes the figures.
func (t *Tally) Print(out io.Writer) {
	row := func(n int, what string) { fmt.Fprintf(out, "%10d  %s\n", n, what) }
	row(t.Programs, "programs verified and executed")
	if m := t.Mutants; m != (MutantTally{}) {
		row(m.Refuted, "  refuted by the verifier")
		row(m.Broken, "  unknown, and refuted by a run")
		row(m.Harmless, "  verified, and no run fails")
		row(m.Unproved, "  unknown, and no run fails")
	} else {
		row(t.Verified, "  with every obligation proved")
		row(t.Meaningful, "    and not vacuously")
		for size := 1; size <= largestExhausted; size++ {
			row(t.Exhausted[size], fmt.Sprintf("      and run in full on every universe up to size %d", size))
		}
	}
	row(t.Runs, "runs")
	row(t.Proved, "obligations proved")
	row(t.Unknown, "obligations unknown")
	row(t.Failed, "obligations failed")
	row(t.Replayed, "  with no loop or call, and replayed")
	row(t.Unrunnable, "  with no loop or call, and beyond what a run can hold or decide")
	row(len(t.Disagreements), "disagreements")
}
