package lsp

import (
	"context"
	"slices"
	"strings"

	"github.com/aymanbagabas/go-udiff"
	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/setverify/setverify/internal/infer"
	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

const byteOrderMark = "\ufeff"

func (d *snapshot) edits(edits []infer.Edit) []protocol.TextEdit {
	var list []protocol.TextEdit
	for _, e := range edits {
		list = append(list, d.edit(e.Start, e.End, e.Text))
	}
	return list
}

// formatting changes only the lines that differ, so that marks and the cursor stay
// put. A text that does not parse is left alone, and its diagnostics say why.
func formatting(ctx context.Context, d *snapshot, _ protocol.DocumentFormattingParams) ([]protocol.TextEdit, error) {
	text := strings.TrimPrefix(d.text, byteOrderMark)
	formatted, errors := lang.Format(ctx, text, lang.AsWritten)
	if len(errors) > 0 {
		return nil, nil
	}
	edits, mark := []protocol.TextEdit{}, len(d.text)-len(text)
	for _, e := range udiff.Lines(text, formatted) {
		edits = append(edits, d.edit(mark+e.Start, mark+e.End, e.New))
	}
	return edits, nil
}

// quickFixes offers the clauses that inference proves for the procedures in a range.
func (s *server) quickFixes(ctx context.Context, d *snapshot, params protocol.CodeActionParams) ([]protocol.CodeAction, error) {
	actions := []protocol.CodeAction{}
	only := params.Context.Only
	if len(only) > 0 && !slices.Contains(only, protocol.CodeActionKindQuickFix) && !slices.Contains(only, protocol.CodeActionKindEmpty) {
		return actions, nil
	}
	c, err := d.check(ctx)
	if err != nil || len(c.errors) > 0 {
		return actions, err
	}
	// The search can be long, and is of no use once the text has changed.
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	defer context.AfterFunc(d.fresh, cancel)()

	start, end := d.offset(params.Range.Start), d.offset(params.Range.End)
	searched := map[*lang.Procedure]bool{}
	for _, p := range c.tree.Procedures {
		if end < p.Span.Start.Offset || p.Span.End.Offset < start || searched[p] || p.Cycle == nil && !hasLoop(p) {
			continue
		}
		group := p.Cycle
		if group == nil {
			group = []*lang.Procedure{p}
		}
		for _, member := range group {
			searched[member] = true
		}
		// An editor asks again at each move of the cursor.
		found, known := d.repairs.Load(group[0])
		if !known {
			if found = s.repairs(ctx, d, c.tree, group); ctx.Err() != nil {
				return nil, failure(codeContentModified, "the document has changed")
			}
			d.repairs.Store(group[0], found)
		}
		actions = append(actions, found.([]protocol.CodeAction)...)
	}
	return actions, nil
}

func hasLoop(p *lang.Procedure) (found bool) {
	lang.WalkStmts(p.Body, func(s *lang.Stmt) bool {
		found = found || s.Loop != nil
		return !found
	})
	return found
}

// repairs infers for one procedure, or for a cycle of calls.
func (s *server) repairs(ctx context.Context, d *snapshot, tree *lang.Program, group []*lang.Procedure) (actions []protocol.CodeAction) {
	options := s.options
	options.VerdictsOnly = true
	for _, p := range group {
		options.Only = append(options.Only, p.Name)
	}
	before := d.prove(ctx, tree, options)
	found := infer.File(ctx, before, options)
	for _, proposal := range found.Proposals {
		verb := "Add "
		if slices.ContainsFunc(proposal.Edits, func(e infer.Edit) bool { return strings.Contains(d.text[e.Start:e.End], "decreases") }) {
			verb = "Use " // in the place of a ranking function that does not work
		}
		actions = append(actions, protocol.CodeAction{
			Title:       verb + strings.Join(proposal.Clauses, "; "),
			Kind:        new(protocol.CodeActionKindQuickFix),
			IsPreferred: new(before.Status != verify.FileVerified && found.After.Status == verify.FileVerified),
			Edit:        s.client.workspaceEdit(d, d.edits(proposal.Edits)),
		})
	}
	return actions
}
