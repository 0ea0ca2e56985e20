package lsp

import (
	"context"
	"slices"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/setverify/setverify/internal/infer"
	"github.com/setverify/setverify/lang"
)

// useAt returns the name at offset or, failing that, the one that ends there.
func useAt(tree *lang.Program, offset int) (lang.Use, bool) {
	for _, use := range slices.Backward(tree.Uses) {
		if touches(use.Span, offset) {
			return use, true
		}
	}
	return lang.Use{}, false
}

// occurrences returns the symbol at a position and the places that name it, or nothing.
func (d *snapshot) occurrences(ctx context.Context, at protocol.Position) (symbol *lang.Symbol, spans []lang.Span, err error) {
	c, err := d.check(ctx)
	if err != nil {
		return nil, nil, err
	}
	found, _ := useAt(c.tree, d.offset(at))
	for _, use := range c.tree.Uses {
		if use.Symbol == found.Symbol {
			spans = append(spans, use.Span)
		}
	}
	return found.Symbol, slices.Compact(spans), nil
}

func definition(ctx context.Context, d *snapshot, params protocol.DefinitionParams) (*protocol.Location, error) {
	symbol, _, err := d.occurrences(ctx, params.Position)
	if symbol == nil || !placed(symbol.Span) {
		return nil, err
	}
	return new(d.location(symbol.Span)), nil
}

func references(ctx context.Context, d *snapshot, params protocol.ReferenceParams) (list []protocol.Location, err error) {
	symbol, spans, err := d.occurrences(ctx, params.Position)
	for _, span := range spans {
		if span != symbol.Span || params.Context.IncludeDeclaration {
			list = append(list, d.location(span))
		}
	}
	return list, err
}

func highlights(ctx context.Context, d *snapshot, params protocol.DocumentHighlightParams) (list []protocol.DocumentHighlight, err error) {
	_, spans, err := d.occurrences(ctx, params.Position)
	for _, span := range spans {
		list = append(list, protocol.DocumentHighlight{Range: d.rangeOf(span)})
	}
	return list, err
}

// rename checks the renamed text, and refuses unless every name in it means what it did.
func (s *server) rename(ctx context.Context, d *snapshot, params protocol.RenameParams) (*protocol.WorkspaceEdit, error) {
	symbol, spans, err := d.occurrences(ctx, params.Position)
	if err != nil {
		return nil, err
	}
	before := d.checked.Load()
	switch {
	case len(before.errors) > 0:
		return nil, failure(codeRequestFailed, "correct the errors first: they may hide uses of the name")
	case symbol == nil || !placed(symbol.Span):
		return nil, failure(codeRequestFailed, "there is no declared name here")
	case !isName(params.NewName):
		return nil, failure(codeRequestFailed, "%q cannot be a name", params.NewName)
	}
	var edits []infer.Edit
	for _, span := range spans {
		edits = append(edits, infer.Edit{Start: span.Start.Offset, End: span.End.Offset, Text: params.NewName})
	}
	after, errors := lang.Check(ctx, infer.Apply(d.text, edits))
	if len(errors) > 0 {
		return nil, failure(codeRequestFailed, "with that name, %s", errors[0].Message)
	}
	if !slices.Equal(bindings(before.tree), bindings(after)) {
		return nil, failure(codeRequestFailed, "%s would be confused with another %[1]s", params.NewName)
	}
	return s.client.workspaceEdit(d, d.edits(edits)), nil
}

// bindings gives for each use of a name the rank of its declaration.
func bindings(tree *lang.Program) []int {
	ranks := map[*lang.Symbol]int{}
	for rank, symbol := range tree.Symbols {
		ranks[symbol] = rank
	}
	list := make([]int, len(tree.Uses))
	for i, use := range tree.Uses {
		list[i] = ranks[use.Symbol]
	}
	return list
}
