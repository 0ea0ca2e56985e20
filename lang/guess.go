package lang

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/setverify/setverify/internal/spell"
)

// horizon is how many tokens after an edit are parsed to judge it.
const horizon = 12

// guess tries small edits, and returns the one after which most tokens fit.
func (r *reader) guess(f *failure) *repair {
	var best *repair
	most := 2
	for _, fix := range slices.Concat(wordRepairs(f), insertions(f), replacements(f), deletions(f)) {
		fit, stuck := r.tokensThatFit(f, fix.edit)
		// A semicolon left off the end of a line is likely enough to need less evidence.
		if fit > 0 && len(fix.edit.with) == 1 && fix.edit.with[0].kind == tSemi && f.token(-1).endsLineBefore(f.token(0)) {
			fit += horizon / 2
		} else if stuck {
			continue
		}
		if fit > most {
			best, most = fix, fit
		}
	}
	return best
}

// tokensThatFit parses a copy of the declaration with the edit made. The copy
// leaves out the statements that are already finished, so its cost is small.
// It is stuck if it fails again in the same phrase, other than for the same slip.
func (r *reader) tokensThatFit(f *failure, e *edit) (fit int, stuck bool) {
	var tokens []*token
	next := f.start
	for _, n := range f.open {
		if n.rule != rStatements {
			continue
		}
		for _, kid := range slices.Backward(n.kids) {
			if kid.rule != terminal && kid.index < e.from {
				tokens = append(tokens, f.tokens[next:n.index]...)
				next = kid.index
				break
			}
		}
	}
	resume := max(e.to, f.at)
	rest := f.tokens[resume:min(resume+horizon, len(f.tokens)-1)]
	tokens = slices.Concat(tokens, f.tokens[next:e.from], e.with, f.tokens[e.to:resume])
	before := len(tokens)
	tokens = append(append(tokens, rest...), f.tokens[len(f.tokens)-1])
	r.reparsed += len(tokens)
	_, again := attempt(r.reporter, tokens, 0, r.trial)
	if again == nil {
		return horizon, false
	}
	fit, t := max(again.at-before, 0), again.token(0)
	return fit, t.kind != tEOF && t.kind != f.token(0).kind && !f.token(0).endsLineBefore(t) &&
		!slices.ContainsFunc(rest[:fit], func(t *token) bool { return t.is(tSemi, tLbrace) })
}

// tokensOf returns the tokens of text, all placed at span.
func tokensOf(text string, span Span) []*token {
	var tokens []*token
	run(context.Background(), func(r *reporter) { tokens = lex(r, text) })
	for _, t := range tokens {
		t.span = span
	}
	return tokens[:len(tokens)-1]
}

func tokenOf(text string, span Span) *token { return tokensOf(text, span)[0] }

func (f *failure) replace(distance int, text string) *edit {
	return &edit{f.at + distance, f.at + distance + 1, tokensOf(text, f.token(distance).span)}
}

// gap returns the empty span just after the last token that fitted.
func (f *failure) gap() Span {
	if f.at == 0 {
		return f.token(0).span
	}
	return Span{f.token(-1).span.End, f.token(-1).span.End}
}

func (f *failure) insert(text string) *edit { return &edit{f.at, f.at, tokensOf(text, f.gap())} }

func insertions(f *failure) []*repair {
	if f.at == f.start || f.top().rule == rProcedure && f.token(0).kind == tVar {
		return nil
	}
	missing := func(text, purpose string) *repair {
		return &repair{fmt.Sprintf("missing %s %s", quote(text), purpose), f.gap(), f.insert(text)}
	}
	after := "after " + describe(f.token(-1))
	var fixes []*repair
	if top := f.top(); top.index < f.at && (top.first.is(tLparen, tBar) || top.rule == rPrimary || top.has(tLbracket)) {
		opener, at := top.first, top.index
		if i := slices.IndexFunc(top.kids, func(n *node) bool { return n.first.is(tLparen, tLbracket) }); i >= 0 && !opener.is(tBar, tLbrace) {
			opener, at = top.kids[i].first, top.kids[i].index
		}
		if closer := closerOf(opener); closer != "" && (opener.kind != tLbracket || f.endOfGroup(at) == 0) {
			// Where the closer belongs is a guess, so the error is at the opener.
			fixes = append(fixes, &repair{neverClosed(opener, closer), opener.span, f.insert(closer)})
		}
	}
	fixes = append(fixes, missing(";", after), missing(":", after))
	if !f.token(-1).endsLineBefore(f.token(0)) && f.token(0).kind != tBar && mayBeList(f) {
		fixes = append(fixes, missing(",", after))
	}
	if f.after(rExpr) == nil { // an operator that is missing could be any operator
		fixes = append(fixes, missing("⟺", after), missing("=", after))
	}
	if f.top().rule == rPrefix && f.expects(tDot) {
		fixes = []*repair{missing(".", "between the quantifier's variables and its formula")}
	}
	if f.top().rule == rParameters && f.top().index == f.at {
		fixes = append(fixes, missing("()", after+": a procedure has a list of parameters, even an empty one"))
	}
	return fixes
}

// mayBeList reports whether a comma is a likely thing to miss. In a statement it
// would make an assignment multiple, which takes a second comma on the line.
func mayBeList(f *failure) bool {
	s := f.statement()
	return s == nil || s.first.kind == tHavoc || f.inside(rArguments, rPrimary) != nil || f.after(rBinder) != nil ||
		slices.ContainsFunc(f.tokens[s.index:f.endOfLine()], func(t *token) bool { return t.kind == tComma })
}

func neverClosed(opener *token, closer string) string {
	return fmt.Sprintf("this %s is never closed: a %s is missing", describe(opener), quote(closer))
}

func closerOf(opener *token) string {
	switch opener.kind {
	case tLparen:
		return ")"
	case tLbracket:
		return "]"
	case tLbrace:
		return "}"
	case tBar:
		return "|"
	case tDo:
		return "done"
	case tIf:
		return "end"
	}
	return ""
}

func replacements(f *failure) []*repair {
	var options string
	switch t := f.token(0); t.kind {
	case tEq:
		options = ":= ⟺ :"
	case tAssign:
		options = "= ⟺"
	case tIff, tImplies:
		options = "= : ."
	case tColon:
		options = ". ⟺ ;"
	case tColons:
		options = ":"
	case tComma:
		options = "∧ ; ."
	case tSemi:
		options = ","
	case tBar:
		if !f.token(-1).endsLineBefore(t) {
			options = ". ∨"
		}
	case tThen:
		options = "do"
	case tReturn:
		options = "returns"
	case tReturns:
		options = "return"
	case tRparen, tRbracket, tRbrace, tDone, tEnd:
		options = ") ] } done end"
	}
	var fixes []*repair
	for option := range strings.FieldsSeq(options) {
		if option == "." && !f.expects(tDot) {
			continue
		}
		message := fmt.Sprintf("write %s here, not %s", quote(option), describe(f.token(0)))
		if option == ":=" {
			message = "write := to assign; " + f.token(0).text + " compares two values"
		}
		fixes = append(fixes, &repair{message: message, edit: f.replace(0, option)})
	}
	return fixes
}

func deletions(f *failure) []*repair {
	var fixes []*repair
	if t := f.token(0); t.is(tRparen, tRbracket, tRbrace, tDone, tEnd) && f.after(rOperand) != nil == t.is(tRparen, tRbracket) && !f.expects(tNumber) {
		fixes = append(fixes, &repair{message: "this " + describe(t) + " closes nothing", edit: &edit{f.at, f.at + 1, nil}})
	} else if (t.is(tSemi, tComma, tColon, tVar) || isModifier(t.text)) && !f.expects(tNumber) || t.kind != tEOF && t.text == f.token(-1).text {
		fixes = append(fixes, &repair{message: "remove this " + describe(t), edit: &edit{f.at, f.at + 1, nil}})
	}
	if t := f.token(-1); f.at > f.start+1 && (t.is(tSemi, tComma) || isModifier(t.text)) {
		fixes = append(fixes, &repair{"remove this " + describe(t), t.span, &edit{f.at - 1, f.at, nil}})
	}
	return fixes
}

// wordRepairs offers keywords in the place of the names near the failure.
func wordRepairs(f *failure) []*repair {
	distances := []int{0}
	if f.at > f.start {
		distances = append(distances, -1)
	}
	if s := f.statement(); s != nil && s.index < f.at-1 {
		distances = append(distances, s.index-f.at)
	}
	var fixes []*repair
	for _, distance := range distances {
		t := f.token(distance)
		if t.kind != tName || t.hole {
			continue
		}
		for _, word := range slices.Concat(ourWordFor(t.text), spell.Similar(t.text, Keywords())) {
			fixes = append(fixes, notAKeyword(f, distance, word))
		}
	}
	return fixes
}

func notAKeyword(f *failure, distance int, meant string) *repair {
	t := f.token(distance)
	return say("%s is not a keyword: write %s", describe(t), quote(meant)).at(t.span).with(f.replace(distance, meant))
}
