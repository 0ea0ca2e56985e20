package lsp

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	protocol "github.com/tliron/glsp/protocol_3_16"
	"golang.org/x/text/unicode/norm"

	"github.com/setverify/setverify/lang"
)

// placeholder stands for the word being typed, so that an unfinished expression
// parses and the scopes around it reach the cursor.
const placeholder = "_typing_"

// typedSymbols pairs each symbol with its name in TeX.
const typedSymbols = "cup ∪ cap ∩ setminus ∖ subseteq ⊆ subset ⊂ supseteq ⊇ supset ⊃ nsubseteq ⊈ in ∈ notin ∉ emptyset ∅ univ 𝒰 " +
	"complement ᶜ forall ∀ exists ∃ land ∧ lor ∨ neg ¬ implies ⇒ iff ⟺ le ≤ ge ≥ ne ≠ mapsto ↦ Box □"

// completion offers what can stand at the cursor. The client filters by what was typed.
func completion(ctx context.Context, d *snapshot, params protocol.CompletionParams) ([]protocol.CompletionItem, error) {
	cursor := d.offset(params.Position)
	start := len(strings.TrimRightFunc(d.text[:cursor], inName))
	end := len(d.text) - len(strings.TrimLeftFunc(d.text[cursor:], inName))
	text := d.text[:start] + placeholder + d.text[end:]
	code := withoutComments(text)
	m := &menu{items: []protocol.CompletionItem{}, taken: map[string]bool{placeholder: true}}
	if code[start] == 0 {
		return m.items, nil
	}
	if strings.HasSuffix(code[:start], `\`) {
		m.addTypedSymbols(d, start-1, cursor)
	}
	tree, errors := lang.Check(ctx, text)
	wanted := wantedAfter(code[:start])
	for _, s := range visible(tree, code[:start]) {
		if wanted.symbol(s) {
			m.add(s.Name, kindOf(s).completion, signature(s))
		}
	}
	if wanted.anyName && slices.ContainsFunc(errors, func(e lang.Diagnostic) bool { return e.Code == "syntax" }) {
		m.addLostNames(tree, code)
	}
	for _, word := range wanted.words {
		m.add(word, protocol.CompletionItemKindKeyword, "")
	}
	return m.items, nil
}

// inName follows NAME in the grammar.
func inName(char rune) bool {
	return unicode.IsLetter(char) && char != 'ᶜ' && char != '𝒰' || char == '_' || unicode.In(char, unicode.Nd, unicode.M) || '₀' <= char && char <= '₉'
}

func isName(word string) bool {
	first, _ := utf8.DecodeRuneInString(word)
	return (unicode.IsLetter(first) || first == '_') && strings.TrimFunc(word, inName) == "" && !slices.Contains(lang.Keywords(), word)
}

// visible lists the symbols in scope at the end of code, the innermost first.
func visible(tree *lang.Program, code string) []*lang.Symbol {
	var inner, top []*lang.Symbol
	var around lang.Span
	for _, s := range tree.Symbols {
		if isTopLevel(s) {
			if top = append(top, s); s.Decl.Start.Offset < len(code) {
				around = s.Decl
			}
		}
	}
	offset := len(code)
	if open := code[around.Start.Offset:]; strings.Count(open, "{") > strings.Count(open, "}") {
		offset = min(offset, around.End.Offset) // recovery may have closed the body too soon
	}
	for _, s := range tree.Symbols {
		if touches(s.Scope, offset) {
			inner = append(inner, s)
		}
	}
	slices.Reverse(inner)
	return append(inner, top...)
}

// wanted is what may follow some code.
type wanted struct {
	symbol  func(*lang.Symbol) bool
	words   []string
	anyName bool // also one of which nothing is known
}

func wantedAfter(code string) wanted {
	only := func(kinds ...lang.SymbolKind) func(*lang.Symbol) bool {
		return func(s *lang.Symbol) bool { return slices.Contains(kinds, s.Kind) }
	}
	types := []string{"set", "element", "integer", "boolean", "int", "bool"}
	code, last := lastToken(code)
	_, previous := lastToken(code)
	opener := last // of the list of names that ends here
	for rest := code; opener == ","; {
		rest, _ = lastToken(rest)
		rest, opener = lastToken(rest)
	}
	switch {
	case last == "." && !slices.Contains(types, previous): // not the dot of a quantifier
		return wanted{symbol: only(lang.Field)}
	case last == ":" && previous != ":" && !opensLemma(code):
		return wanted{symbol: only(), words: types}
	case last == "universe":
		return wanted{symbol: only(), words: []string{"finite", "infinite", "any"}}
	case opener == "maintains":
		return wanted{symbol: only(lang.Invariant)}
	case last == "refines":
		return wanted{symbol: only(lang.ProcedureName)}
	case slices.Contains([]string{"var", "const", "field", "predicate", "function", "procedure", "lemma", "simulation", "forall", "exists", "∀", "∃"}, opener):
		return wanted{symbol: only()} // a new name is being chosen
	}
	usable := func(s *lang.Symbol) bool { return s.Kind != lang.LemmaName && s.Kind != lang.SimulationName }
	return wanted{symbol: usable, words: lang.Keywords(), anyName: true}
}

// lastToken splits a word or one other character from the end of code.
func lastToken(code string) (rest, token string) {
	code = strings.TrimRightFunc(code, func(char rune) bool { return char == 0 || unicode.IsSpace(char) })
	if rest = strings.TrimRightFunc(code, inName); rest == code {
		_, size := utf8.DecodeLastRuneInString(code)
		rest = code[:len(code)-size]
	}
	return rest, code[len(rest):]
}

// opensLemma reports whether code ends with a lemma's name and parameters, after which a colon brings no type.
func opensLemma(code string) bool {
	if rest, last := lastToken(code); last == ")" {
		code = rest[:max(strings.LastIndex(rest, "("), 0)]
	}
	code, _ = lastToken(code)
	_, keyword := lastToken(code)
	return keyword == "lemma"
}

// menu is a list of completions, in the order to show them.
type menu struct {
	items []protocol.CompletionItem
	taken map[string]bool
}

func (m *menu) add(label string, kind protocol.CompletionItemKind, detail string) {
	if m.taken[label] {
		return
	}
	m.taken[label] = true
	item := protocol.CompletionItem{Label: label, Kind: &kind, SortText: new(fmt.Sprintf("%06d", len(m.items)))}
	if detail != "" {
		item.Detail = &detail
	}
	m.items = append(m.items, item)
}

// addLostNames offers the words that the tree knows nothing of: their
// declarations may be in the text that a syntax error made the parser skip.
func (m *menu) addLostNames(tree *lang.Program, code string) {
	seen := map[string]bool{}
	for _, s := range tree.Symbols {
		seen[s.Name] = true
	}
	for word := range strings.FieldsFuncSeq(code, func(char rune) bool { return !inName(char) }) {
		if word = norm.NFC.String(word); !seen[word] && isName(word) {
			m.add(word, protocol.CompletionItemKindText, "")
		}
		seen[word] = true
	}
}

// addTypedSymbols offers to replace a backslash, and the letters after it, by a symbol.
func (m *menu) addTypedSymbols(d *snapshot, start, end int) {
	for pair := range slices.Chunk(strings.Fields(typedSymbols), 2) {
		if name, symbol := `\`+pair[0], pair[1]; strings.HasPrefix(name, d.text[start:end]) {
			m.add(name, protocol.CompletionItemKindOperator, symbol)
			m.items[len(m.items)-1].TextEdit = d.edit(start, end, symbol)
		}
	}
}
