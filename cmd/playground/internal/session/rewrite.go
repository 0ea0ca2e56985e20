package session

import (
	"context"
	"fmt"

	"github.com/aymanbagabas/go-udiff"

	"github.com/setverify/setverify/internal/infer"
	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

// rewrite is a change to the text. It is made of small edits, so that the cursor stays where it was.
type rewrite struct {
	Edits    []edit   `json:"edits"`
	Clauses  []string `json:"clauses"`  // those that were inferred
	Unproved int      `json:"unproved"` // how many obligations inference left so
}

type edit struct {
	extent
	Insert string `json:"insert"`
}

func (s *Session) infer(ctx context.Context, p program) (*rewrite, error) {
	file, err := s.checked(ctx, p)
	if err != nil {
		return nil, err
	}
	options := s.options(p)
	options.VerdictsOnly = true
	found, r := infer.File(ctx, file, options), newRuler(p.Text)
	result := &rewrite{Edits: []edit{}, Clauses: []string{}, Unproved: len(found.After.Obligations) - found.After.Count(verify.Proved)}
	for _, proposal := range found.Proposals {
		result.Clauses = append(result.Clauses, proposal.Clauses...)
		for _, e := range proposal.Edits {
			result.Edits = append(result.Edits, edit{r.between(e.Start, e.End), e.Text})
		}
	}
	return result, nil
}

func format(ctx context.Context, r request) (*rewrite, error) {
	spelling, ok := map[string]lang.Spelling{"": lang.AsWritten, "unicode": lang.Unicode, "ascii": lang.ASCII}[r.Spelling]
	if !ok {
		return nil, fmt.Errorf("there is no spelling called %q", r.Spelling)
	}
	text, diagnostics := lang.Format(ctx, r.Text, spelling)
	if len(diagnostics) > 0 {
		return nil, firstError(diagnostics)
	}
	result, ruler := &rewrite{Edits: []edit{}, Clauses: []string{}}, newRuler(r.Text)
	for _, e := range udiff.Strings(r.Text, text) {
		result.Edits = append(result.Edits, edit{ruler.between(e.Start, e.End), e.New})
	}
	return result, nil
}
