package lsp

import (
	"context"
	"strings"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/setverify/setverify/lang"
)

// kind is how a sort of symbol is shown. The icons are among those that every client has.
type kind struct {
	name       string
	symbol     protocol.SymbolKind
	completion protocol.CompletionItemKind
}

func kindOf(s *lang.Symbol) kind {
	if s.Kind == lang.Function && s.Type == lang.Boolean {
		return kind{"predicate", protocol.SymbolKindFunction, protocol.CompletionItemKindFunction}
	}
	return [...]kind{
		lang.Global:         {"global variable", protocol.SymbolKindVariable, protocol.CompletionItemKindVariable},
		lang.Constant:       {"constant", protocol.SymbolKindConstant, protocol.CompletionItemKindValue},
		lang.Field:          {"field", protocol.SymbolKindField, protocol.CompletionItemKindField},
		lang.Invariant:      {"invariant", protocol.SymbolKindProperty, protocol.CompletionItemKindProperty},
		lang.Function:       {"function", protocol.SymbolKindFunction, protocol.CompletionItemKindFunction},
		lang.Parameter:      {"parameter", protocol.SymbolKindVariable, protocol.CompletionItemKindVariable},
		lang.Result:         {"result", protocol.SymbolKindVariable, protocol.CompletionItemKindVariable},
		lang.Local:          {"local variable", protocol.SymbolKindVariable, protocol.CompletionItemKindVariable},
		lang.BoundVariable:  {"bound variable", protocol.SymbolKindVariable, protocol.CompletionItemKindVariable},
		lang.ProcedureName:  {"procedure", protocol.SymbolKindMethod, protocol.CompletionItemKindMethod},
		lang.LemmaName:      {"lemma", protocol.SymbolKindBoolean, protocol.CompletionItemKindReference},
		lang.SimulationName: {"simulation", protocol.SymbolKindInterface, protocol.CompletionItemKindInterface},
	}[s.Kind]
}

func isTopLevel(s *lang.Symbol) bool { return !placed(s.Scope) }

// signature is a symbol's type, with its parameters and results, on one line.
func signature(s *lang.Symbol) string {
	list := func(symbols []*lang.Symbol) string {
		var parts []string
		for _, s := range symbols {
			parts = append(parts, s.Name+" : "+s.Type.String())
		}
		return "(" + strings.Join(parts, ", ") + ")"
	}
	switch p := s.Procedure; {
	case p != nil && len(p.Results) > 0:
		return list(p.Params) + " returns " + list(p.Results)
	case p != nil:
		return list(p.Params)
	case s.Kind == lang.Function:
		return list(s.Params) + " : " + s.Type.String()
	case s.Kind == lang.Invariant || s.Type == 0:
		return kindOf(s).name
	}
	return s.Type.String()
}

// symbols lists the declarations, each with its parameters, results and locals.
func (s *server) symbols(ctx context.Context, d *snapshot, _ protocol.DocumentSymbolParams) (any, error) {
	c, err := d.check(ctx)
	if err != nil {
		return nil, err
	}
	outline := []protocol.DocumentSymbol{}
	var outer *lang.Symbol
	for _, symbol := range c.tree.Symbols {
		switch {
		case !placed(symbol.Span) || symbol.Kind == lang.BoundVariable:
		case isTopLevel(symbol):
			outline, outer = append(outline, d.documentSymbol(symbol)), symbol
		case outer != nil && touches(outer.Decl, symbol.Span.Start.Offset):
			last := &outline[len(outline)-1]
			last.Children = append(last.Children, d.documentSymbol(symbol))
		}
	}
	if s.client.nestedSymbols {
		return outline, nil
	}
	flat := []protocol.SymbolInformation{}
	for _, symbol := range outline {
		flat = append(flat, protocol.SymbolInformation{Name: symbol.Name, Kind: symbol.Kind, Location: protocol.Location{URI: d.uri, Range: symbol.Range}})
	}
	return flat, nil
}

func (d *snapshot) documentSymbol(s *lang.Symbol) protocol.DocumentSymbol {
	return protocol.DocumentSymbol{
		Name:   s.Name,
		Detail: new(signature(s)),
		Kind:   kindOf(s).symbol,
		// A client drops the whole list if one name is outside its declaration, as it can be after a syntax error.
		Range:          d.between(min(s.Decl.Start.Offset, s.Span.Start.Offset), max(s.Decl.End.Offset, s.Span.End.Offset)),
		SelectionRange: d.rangeOf(s.Span),
	}
}
