package campaign

import (
	"context"

	"github.com/setverify/setverify/lang"
)

// maxShrinkSteps bounds the programs that are tried for one disagreement.
const maxShrinkSteps = 600

// Shrink returns a disagreement of the same kind on a shorter program, or else d.
func Shrink(ctx context.Context, d Disagreement) Disagreement {
	persists := func(text string) bool {
		x := examine(ctx, text, searchBudget)
		if x.disagreement == nil || x.disagreement.Kind != d.Kind {
			return false
		}
		d.Message, d.Program = x.disagreement.Message, text
		return true
	}
	if tidy, diagnostics := lang.Format(ctx, shrink(ctx, d.Program, persists), lang.AsWritten); len(diagnostics) == 0 {
		persists(tidy)
	}
	return d
}

// shrink simplifies a program for as long as it stays interesting.
func shrink(ctx context.Context, text string, interesting func(string) bool) string {
	var edits []edit
	next, fruitless := 0, 0
	for steps := 0; steps < maxShrinkSteps && ctx.Err() == nil; steps++ {
		if edits == nil {
			tree, diagnostics := lang.Check(ctx, text)
			if len(diagnostics) > 0 {
				break
			}
			edits, fruitless = simplifications(tree, text), 0
		}
		if fruitless == len(edits) {
			break
		}
		next %= len(edits)
		if shorter := apply(text, edits[next]); len(shorter) < len(text) && interesting(shorter) {
			text, edits = shorter, nil
		} else {
			next, fruitless = next+1, fruitless+1
		}
	}
	return text
}
