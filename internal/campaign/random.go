package campaign

import (
	"context"
	"fmt"
	"maps"
	"math/rand/v2"
	"regexp"
	"slices"

	"github.com/setverify/setverify/internal/campaign/generate"
	"github.com/setverify/setverify/internal/interp"
	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

const (
	siftBudget   = 8_000
	siftRounds   = 4
	repairRounds = 6
	nearMisses   = 3 // false clauses that are kept because few runs break them
)

// Random examines up to three programs that come from one seed:
//
//  1. the random program, with the clauses that survive execution and a few that do not;
//  2. what is left of it when all that was not proved is taken out;
//  3. a mutant of that.
//
// It passes over a seed whose program does not match the pattern, if there is one.
func (t *Tally) Random(ctx context.Context, seed uint64, pattern *regexp.Regexp) {
	draft := generate.Program(seed)
	if pattern != nil && !pattern.MatchString(draft) {
		return
	}
	origin, random := fmt.Sprint("seed ", seed), rand.New(rand.NewPCG(seed, 2))
	x := t.examine(ctx, origin, sift(ctx, draft, random), searchBudget)
	if x.Status != verify.FileVerified {
		text, ok := repair(ctx, x.File)
		if !ok {
			return
		}
		x = t.examine(ctx, origin, text, searchBudget)
	}
	if x.Status != verify.FileVerified {
		return
	}
	tree, _ := lang.Check(ctx, x.Text) // afresh, as examining it added ranking functions
	if edits := mutations(tree, x.Text); len(edits) > 0 {
		t.examine(ctx, origin, apply(x.Text, edits[random.IntN(len(edits))]), searchBudget)
	}
}

// sift removes the statements and clauses that runs break. It spares the clauses that
// are broken most rarely, as a small mistake in the verifier would prove those, and
// some others. Of the clauses that hide later ones when they fail it spares fewer.
func sift(ctx context.Context, text string, random *rand.Rand) string {
	tree, _ := lang.Check(ctx, text)
	for range siftRounds {
		failures, kinds, fatal := map[int]int{}, map[int]string{}, false
		execute(ctx, tree, siftBudget, true, func(outcome *interp.Outcome) {
			for _, f := range outcome.Failures {
				failures[f.Span.Start.Offset]++
				kinds[f.Span.Start.Offset] = f.Kind
			}
		})
		offsets := slices.Sorted(maps.Keys(failures))
		slices.SortStableFunc(offsets, func(a, b int) int { return failures[a] - failures[b] })
		var statements, clauses []int
		for rank, offset := range offsets {
			switch kind := kinds[offset]; {
			case kind == "precondition" || kind == "choice" || kind == "null-dereference":
				if random.IntN(5) > 0 {
					statements, fatal = append(statements, offset), true
				}
			case kind == "assertion":
				if random.IntN(3) > 0 {
					clauses = append(clauses, offset)
				}
			case kind == "loop-entry" || kind == "loop-preserved":
				if random.IntN(12) > 0 && (rank >= nearMisses || random.IntN(2) == 0) {
					clauses = append(clauses, offset)
				}
			case kind == "postcondition" && rank >= nearMisses && random.IntN(3) > 0:
				clauses = append(clauses, offset)
			}
		}
		if fatal { // the runs ended early, so the clauses must wait
			shorter := apply(text, dropAt(tree, text, statements)...)
			if checked, diagnostics := lang.Check(ctx, shorter); len(diagnostics) == 0 {
				text, tree = shorter, checked
				continue
			}
		}
		return apply(text, dropAt(tree, text, clauses)...)
	}
	return text
}

// repair takes out what is not proved until the rest is, and reports whether it got there.
func repair(ctx context.Context, file *verify.File) (string, bool) {
	for round := 0; round < repairRounds && file.Status != verify.FileError && file.Status != verify.FileVerified; round++ {
		var offsets []int
		for _, o := range file.Obligations {
			if o.Status != verify.Proved {
				offsets = append(offsets, o.Clause.Start.Offset)
			}
		}
		tree, _ := lang.Check(ctx, file.Text)
		file = verifyText(ctx, apply(file.Text, dropAt(tree, file.Text, offsets)...), true)
	}
	return file.Text, file.Status == verify.FileVerified
}
