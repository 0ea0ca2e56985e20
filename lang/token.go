package lang

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"
	"golang.org/x/text/unicode/norm"

	"github.com/setverify/setverify/internal/source"
	"github.com/setverify/setverify/lang/internal/parser"
)

// token is a word or a symbol of the text.
type token struct {
	antlr.Token // nil: the parser needs only the methods below

	kind     int
	text     string // cleaned, except in a comment
	span     Span
	comments []*token // those between the token before and this one
	closing  bool     // a bar that ends |S|
	onSets   bool     // an operator such as + whose operands are sets
	hole     bool     // a name or type put in the place of text that did not parse
}

func (t *token) GetTokenType() int { return t.kind }

func (t *token) is(kinds ...int) bool { return slices.Contains(kinds, t.kind) }

func (t *token) isKeyword() bool { return t.kind != tName && isKeyword(t.text) }

func (t *token) isType() bool { return t.is(tSet, tElement, tInteger, tBoolean) }

func (t *token) endsOperand() bool {
	return t.closing || t.is(tName, tNumber, tTrue, tFalse, tNull, tEmpty, tUniv, tMaxc,
		tRparen, tRbracket, tRbrace, tPrime, tComplement)
}

func (t *token) startsDeclaration() bool {
	return t.is(tVar, tField, tConst, tAxiom, tInvariant, tPredicate, tFunction, tLemma, tUniverse, tProcedure, tSimulation)
}

func (t *token) startsClause() bool {
	return t.is(tRequires, tEnsures, tMaintains, tModifies, tDecreases, tInvariant)
}

// onlyStartsStatement reports whether t starts a statement and cannot be part of an expression.
func (t *token) onlyStartsStatement() bool {
	return t.is(tVar, tWhile, tAssert, tAssume, tRelation, tHavoc, tSkip, tReturn, tBreak, tDo)
}

func (t *token) startsStatement() bool { return t.onlyStartsStatement() || t.is(tName, tIf, tNew) }

// touches reports whether next follows t with no space between.
func (t *token) touches(next *token) bool { return t.span.End.Offset == next.span.Start.Offset }

// endsLineBefore reports whether next is on a later line than t.
func (t *token) endsLineBefore(next *token) bool { return t.span.End.Line < next.span.Start.Line }

const keywords = "MAXC and assert assume axiom bool boolean break card choose const decreases div do done dvd " +
	"element else end ensures exists false field fin forall function havoc if in int integer inter invariant " +
	"lemma maintains mod modifies new not null old or predicate procedure refines relation requires return " +
	"returns set simulation skip subset then true union univ universe var via while"

// Keywords returns the reserved words, in sorted order.
func Keywords() []string { return strings.Fields(keywords) }

func isKeyword(word string) bool {
	for keyword := range strings.FieldsSeq(keywords) {
		if keyword == word {
			return true
		}
	}
	return false
}

// lex returns the tokens of text, the last of which is tEOF.
func lex(r *reporter, text string) []*token {
	if len(text) > source.MaxBytes {
		r.refuse(startOfText, "the program is larger than the limit of %d MiB", source.MaxBytes>>20)
	}
	input := clean(r, text)
	lexer := parser.NewSetVerifyLexer(input)
	var tokens, comments []*token
	for total := 0; ; total++ {
		r.step()
		raw := lexer.NextToken()
		start, end := raw.GetStart(), raw.GetStop()+1
		t := &token{kind: raw.GetTokenType(), text: string(input.runes[start:end])}
		t.span = Span{input.position(start), input.position(end)}
		if total > maxTokens {
			r.refuse(t.span, "the program has more words and symbols than the limit of %d", maxTokens)
		}
		switch t.kind {
		case tBlockComment, tLineComment:
			if t.kind == tBlockComment && !strings.HasSuffix(t.text[2:], "*/") {
				r.add(Span{t.span.Start, advance(t.span.Start, 2, 2)}, "syntax", "this comment is never closed: end it with */")
				panic(stop{}) // whatever is missing may be inside it
			}
			t.text = text[t.span.Start.Offset:t.span.End.Offset]
			comments = append(comments, t)
			continue
		case tName:
			if len(t.text) != utf8.RuneCountInString(t.text) {
				t.text = norm.NFC.String(t.text)
			}
		}
		t.comments, comments = comments, nil
		if tokens = append(tokens, t); t.kind == tEOF {
			return regroupBars(tokens, text)
		}
	}
}

func advance(pos Pos, bytes, columns int) Pos {
	return Pos{pos.Offset + bytes, pos.Line, pos.Column + columns}
}
