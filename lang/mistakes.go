package lang

import (
	"fmt"
	"slices"
	"strings"

	"github.com/setverify/setverify/internal/spell"
)

// diagnose names the mistake behind a failure: one that people are known to
// make, else one that a small edit mends, else just what was expected.
func (r *reader) diagnose(f *failure) *repair {
	for _, known := range []func(*failure) *repair{
		foreignComment, latexCommand, statementHabit, declarationHabit, unknownSymbol, r.keywordAsName, evidentKeyword, exprHabit,
		missingName, blockAsOperand, typeMistake, declarationMistake, statementMistake, exprMistake,
		nestedDeclaration, r.unclosedBlock, r.guess, missingBlock,
	} {
		if fix := known(f); fix != nil {
			return fix
		}
	}
	return expectation(f)
}

func say(format string, args ...any) *repair { return &repair{message: fmt.Sprintf(format, args...)} }

func (fix *repair) with(e *edit) *repair {
	fix.edit = e
	return fix
}

func (fix *repair) at(span Span) *repair {
	fix.span = span
	return fix
}

func quote(text string) string { return `"` + shorten(text) + `"` }

func describe(t *token) string {
	if t.kind == tEOF {
		return "the end of the text"
	}
	return quote(t.text)
}

func unknownSymbol(f *failure) *repair {
	t := f.token(0)
	for _, word := range []*token{f.token(-1), t} {
		// In Windows-1252, the bytes of a mathematical symbol read as â and two more characters.
		if rest, ok := strings.CutPrefix(word.text, "â"); ok && (rest == "" && word.touches(t) || strings.IndexAny(rest, "ˆŠŸ") == 0) || word.text == "Â" {
			return say("%s is a symbol garbled by reading UTF-8 as Windows-1252: type it again, and save the file as UTF-8", describe(word)).at(word.span)
		}
	}
	if t.kind != tUnknown {
		return nil
	}
	message, meant := foreignSymbol(t.text)
	if meant == "" {
		return &repair{message: message}
	}
	return &repair{message: message, edit: f.replace(0, meant)}
}

func (r *reader) keywordAsName(f *failure) *repair {
	t, next := f.token(0), f.token(1)
	distance := 0
	switch {
	case t.isKeyword() && (r.asNames[t.text] || next.kind == tAssign):
	case t.isKeyword() && f.wantsName() && followsName(next) && t.kind != tReturns && !f.token(-1).endsLineBefore(t):
	case f.at > f.start && f.token(-1).isKeyword() && (r.asNames[f.token(-1).text] || t.kind == tAssign && !f.token(-1).isType() && f.token(-1).kind != tVar):
		t, distance = f.token(-1), -1
	default:
		return nil
	}
	fix := &repair{span: t.span, edit: &edit{f.at + distance, f.at + distance + 1, []*token{{kind: tName, text: t.text, span: t.span}}}}
	if !r.asNames[t.text] {
		fix.message = describe(t) + " is a keyword, and cannot be a name: choose another, such as " + t.text + "_"
		r.asNames[t.text] = true
	}
	return fix
}

// wantsName reports whether the failure is where a name is declared.
func (f *failure) wantsName() bool {
	return f.expects(tName) && !f.expects(tNumber) || f.top().rule == rParameters && f.top().index < f.at && f.token(-1).kind == tLparen
}

func followsName(t *token) bool {
	return t.is(tColon, tComma, tLparen, tRparen, tSemi, tEq, tIff, tVia, tAssign)
}

func missingName(f *failure) *repair {
	t := f.token(0)
	if !f.wantsName() || !followsName(t) || t.is(tComma, tRparen, tSemi) || f.token(-1).kind == tInvariant && t.kind == tLparen {
		return nil
	}
	return say("missing a name before %s", describe(t)).with(&edit{f.at, f.at, []*token{{kind: tName, hole: true, span: f.gap()}}})
}

const typeList = "set, element, integer or boolean"

func typeMistake(f *failure) *repair {
	t, next := f.token(0), f.token(1)
	switch {
	case t.isType() && next.kind == tName && f.inside(rExpr) == nil:
		text := next.text + " : " + t.text
		if !f.token(-1).is(tLparen, tComma, tVar, tConst, tField) {
			text = "var " + text
		}
		return say("the type comes after the name: write %s", text).with(&edit{f.at, f.at + 2, tokensOf(text, next.span)})
	case f.top().rule == rTypeName && t.kind == tName:
		fix := say("%s is not a type: write %s", describe(t), typeList)
		if meant := slices.Concat(ourWordFor(t.text), spell.Similar(t.text, strings.Fields("set element integer int boolean bool"))); len(meant) > 0 && tokenOf(meant[0], t.span).isType() {
			return say("%s is not a type: write %s", describe(t), meant[0]).with(f.replace(0, meant[0]))
		}
		return fix.with(&edit{f.at, f.at + 1, []*token{{kind: tSet, hole: true, span: t.span}}})
	case f.token(-1).kind == tSet && (t.is(tLt, tLbracket) && f.token(2).is(tGt, tRbracket) || t.text == "of" && next.kind != tEOF):
		end := f.at + 3
		if t.text == "of" {
			end--
		}
		if f.token(-1).hole {
			return &repair{edit: &edit{f.at, end, nil}}
		}
		return say("the members of a set have no type of their own: write just set").with(&edit{f.at, end, nil})
	}
	return nil
}

func declarationMistake(f *failure) *repair {
	t, top := f.token(0), f.top()
	switch {
	case top.rule == rState && t.is(tAssign, tEq):
		return say("a global or a field has no initial value: state one in a requires clause, or declare a const").
			with(&edit{f.at, endOfExpr(f, f.at), nil})
	case top.rule == rDefinition && top.first.kind == tInvariant && f.at <= f.start+2 && (!t.is(tEq, tAssign, tColon) || f.usedBefore(f.token(-1))):
		return say("write invariant Name ⟺ F here; a procedure keeps one by maintains Name, and a loop's own goes after the loop's guard").at(top.first.span)
	case top.rule == rProcedure && t.kind == tColon && f.token(1).isType() && len(top.kids) == 3:
		return say("a procedure names its results: write returns (r : %s)", f.token(1).text).
			with(&edit{f.at, f.at + 2, []*token{tokenOf("returns", t.span), tokenOf("(", t.span), {kind: tName, hole: true, span: t.span}, tokenOf(")", t.span)}})
	case top.rule == rParameters && f.token(-1).kind == tReturns, f.token(-2).kind == tReturns && t.isType():
		return say("a procedure names its results, in parentheses: write returns (r : integer)")
	case top.rule == rProcedure && t.kind == tLparen && len(top.kids) == 3:
		return say(`missing "returns" before the results`).with(f.insert("returns"))
	case top.rule == rProcedure && t.kind == tReturns:
		return say("returns comes once, straight after the parameters")
	case top.rule == rDefinition && top.first.kind == tFunction && f.expects(tColon) && t.is(tEq, tReturns, tLbrace):
		return say("a function states its type and value: write function f(s : set) : integer = |s|;")
	case top.rule == rLemma && t.is(tRequires, tEnsures, tLbrace):
		return say("a lemma is one formula: write lemma Name(a : set) : F ⇒ G;")
	case top.rule == rDeclaration && t.startsClause():
		return say("%s belongs in a procedure's contract, between its parameters and its body", describe(t))
	case top.rule == rDeclaration && (t.startsStatement() && t.kind != tName || t.kind == tName && f.token(1).is(tAssign, tLparen, tDot, tSuchThat)):
		return say("a statement must be inside the body of a procedure; if this one should be, there is a } too many above it")
	}
	return nil
}

// usedBefore reports whether a name occurs in an earlier declaration.
func (f *failure) usedBefore(name *token) bool {
	return slices.ContainsFunc(f.tokens[:f.start], func(t *token) bool { return t.text == name.text })
}

func statementMistake(f *failure) *repair {
	t, before := f.token(0), f.token(-1)
	inBody := f.inside(rStatements, rBlock, rConditional)
	var first *token
	if s := f.statement(); s != nil {
		first = s.first
	}
	inTarget := f.inside(rExpr) == nil && f.after(rExpr) == nil && first != nil && first.kind == tName
	switch {
	case inBody == nil:
	case before.kind == tReturn && !before.endsLineBefore(t) && !t.is(tEOF, tRbrace):
		return say("return takes no value: assign the results named after returns, then write return;")
	case inTarget && first.text == "continue" && before == first:
		return say("there is no continue: put the rest of the loop's body under an if").at(first.span)
	case inTarget && t.kind == tPrime:
		return say("an assignment takes no prime: write %s := …", before.text).with(&edit{f.at, f.at + 1, nil})
	case inTarget && t.kind == tMinus && f.token(1).kind == tMinus:
		return say("there is no --: write %s := %[1]s - 1", before.text)
	case inTarget && t.kind == tLt && f.token(1).kind == tMinus, t.kind == tColon && f.token(1).kind == tEq:
		return say("write := to assign").with(&edit{f.at, f.at + 2, tokensOf(":=", t.span)})
	case inTarget && t.kind == tColon && f.token(1).isType():
		return say("a declaration starts with var").at(first.span).with(&edit{f.statement().index, f.statement().index, tokensOf("var", first.span)})
	case inTarget && t.kind == tLparen && f.token(-2).kind == tDot:
		return say("there are no methods: change a set by an assignment such as s := s ∪ {e}, and call a procedure as p(x)")
	case inTarget && t.kind == tSemi && before == first && bareStatement(first.text) != "":
		return notAKeyword(f, -1, bareStatement(first.text))
	case inTarget && t.kind == tSemi && before == first:
		return say("%s alone is not a statement: call a procedure as %s(), or assign with :=", describe(first), shorten(first.text)).at(first.span)
	case t.kind == tNew && before.kind == tAssign:
		return say("new is a statement of its own: declare an element y, then write new y;")
	case t.startsClause() && f.inside(rExpr) == nil && f.token(2).kind != tIff:
		return misplacedClause(f)
	case t.kind == tElse && inBody.rule == rBlock && inBody.first.kind == tLbrace && f.open[len(f.open)-2].rule == rConditional && braceBalance(f) > 0:
		return say(`missing "}" before this else`).with(f.insert("}"))
	case t.kind == tElse && before.is(tRbrace, tDone) && f.after(rConditional) != nil && f.tokens[f.endOfLine()-1].kind == tLbrace:
		return say("an else has no guard of its own: write else if").with(&edit{f.at + 1, f.at + 1, tokensOf("if", t.span)})
	case t.kind == tElse && before.is(tRbrace, tDone) && f.after(rConditional) != nil && f.token(1).startsStatement():
		return braceStatement(f, f.at+1, "the else branch")
	case t.kind == tElse && f.inside(rExpr) == nil && before.kind != tSemi && f.after(rSimple) == nil:
		return say("this else follows no if")
	}
	return nil
}

// bareStatement returns the statement of one word that word is a slip for, if there is one.
func bareStatement(word string) string {
	return append(spell.Similar(word, []string{"skip", "return", "break"}), "")[0]
}

func misplacedClause(f *failure) *repair {
	t := f.token(0)
	fix := say("%s belongs in the procedure's contract, before its body; to check a formula here, write assert", describe(t))
	if f.top().first.kind == tWhile || f.top().rule == rBlock && f.top().index == f.at {
		fix = say("%s does not belong on a loop, which takes only invariant and decreases clauses", describe(t))
	} else if t.is(tInvariant, tDecreases) {
		fix = say("%s belongs between the guard of a while and its body", describe(t))
	}
	rest := *f
	rest.at++
	return fix.with(&edit{f.at, endOfExpr(&rest, rest.at), nil})
}

func exprMistake(f *failure) *repair {
	t, before, top := f.token(0), f.token(-1), f.top()
	switch {
	case top.rule == rPrefix && f.token(-2).kind == tComma && f.token(-3).isType():
		return say(`write "." here, not ",": a dot ends the quantifier's variables`).at(f.token(-2).span).with(f.replace(-2, "."))
	case top.rule == rPrefix && f.after(rBinders) != nil && t.is(tIn, tSubset):
		return say("a quantifier ranges over a type: write ∀ x : element . x ∈ S ⇒ F, or ∃ x : element . x ∈ S ∧ F")
	case top.rule == rPrefix && f.expects(tElse):
		return say("an if inside an expression needs an else: write if F then a else b").at(top.first.span)
	case top.rule == rPrimary && top.first.kind == tLbrace && top.index < f.at && t.is(tBar, tColon, tColons):
		return say("there are no set comprehensions: name the set, and describe its members with ∀")
	case t.kind == tChoose && f.inside(rExpr) == nil && !f.expects(tNumber):
		return say("choose gives a value to assign: write e := choose S;")
	case t.kind == tChoose:
		return say("choose is the whole right side of an assignment: write e := choose S; first")
	case before.kind == tNumber && t.is(tName, tLparen) && before.touches(t):
		return say("write * between a number and what it multiplies; a name cannot start with a digit").with(f.insert("*"))
	case t.kind == tNumber && before.kind == tDot && f.token(-2).kind == tNumber:
		return say("there are only whole numbers: multiply both sides to clear the fraction").at(f.token(-2).span)
	case t.kind == tDot && before.kind == tDot:
		return say("there are no ranges: write a ≤ i ≤ b")
	case before.kind == tEq && t.kind == tLt && before.touches(t):
		return say("write <= or ≤, not =<").at(before.span).with(&edit{f.at - 1, f.at + 1, tokensOf("≤", t.span)})
	case before.kind == tLe && t.kind == tEq && before.touches(t):
		return say("there is no <==: turn the implication round, and write ⇒ or ==>").at(before.span)
	case t.kind == tNumber && t.text == "6" && f.token(1).is(tEq, tIn, tSubset) && t.touches(f.token(1)):
		return say("6%s is what a PDF makes of a crossed-out %[1]s: write ≠, ∉ or ⊈", f.token(1).text)
	case before.is(tCard, tFin, tOld) && f.expects(tLparen):
		return say("%s takes parentheses: write %[1]s(x)", before.text)
	}
	return nil
}

// expectation says what should have come where the failure is.
func expectation(f *failure) *repair {
	var wanted string
	switch top := f.top(); {
	case f.expects(tNumber):
		wanted = "an expression"
	case top.rule == rTypeName:
		wanted = "a type (" + typeList + ")"
	case top.rule == rDeclaration:
		wanted = "a declaration, such as var, const, invariant, lemma or procedure"
	case f.expects(tAssign):
		wanted = `":=" or the "(" of a call`
	case f.after(rOperand) != nil && !f.token(-1).endsLineBefore(f.token(0)) && f.token(0).is(tName, tNumber, tLparen, tBar):
		wanted = "an operator"
	case top.rule == rProcedure && f.expected.GetIntervals() == nil:
		return say("expected the body, or a clause such as requires or ensures, but found %s", describe(f.token(0)))
	case top.rule == rBlock && top.index == f.at:
		wanted = `an invariant or decreases clause, or the "{" of the body`
		if f.open[len(f.open)-2].rule != rLoop {
			wanted = `the "{" of a block`
		}
	case top.rule == rConditional && !top.has(tThen):
		wanted = `"then" or the "{" of a block`
	case top.rule == rBlock || top.rule == rConditional:
		if wanted = "a statement"; f.after(rSimple) != nil {
			wanted = `";"`
		}
	default:
		wanted = expectedToken(f)
	}
	t := f.token(0)
	if wanted == "" {
		return say("%s cannot stand here", describe(t))
	}
	if f.at > f.start && (t.kind == tEOF || f.token(-1).endsLineBefore(t) && !f.token(-1).is(tSemi, tLbrace, tRbrace)) {
		return say("expected %s after %s", wanted, describe(f.token(-1))).at(f.gap())
	}
	return say("expected %s, but found %s", wanted, describe(t))
}

func expectedToken(f *failure) string {
	if f.expects(tName) {
		return "a name"
	}
	for text := range strings.FieldsSeq("; ( ) ] { } | . : ⟺ = ↦ then via refines") {
		if f.expects(tokenOf(text, Span{}).kind) {
			return quote(text)
		}
	}
	return ""
}
