package lang

import (
	"slices"
	"strings"

	"github.com/setverify/setverify/internal/spell"
)

// The mistakes here are right in another notation: a programming language, Dafny,
// LaTeX or a textbook. Each message says what this language has instead.

// startsLine reports whether the token at the distance is the first on its line.
func (f *failure) startsLine(distance int) bool {
	return f.at+distance <= 0 || f.token(distance-1).endsLineBefore(f.token(distance))
}

// spells reports whether the tokens from the distance on are the characters of text, with no space.
func (f *failure) spells(distance int, text string) bool {
	for i, char := range text {
		if t := f.token(distance + i); t.text != string(char) || i > 0 && !f.token(distance+i-1).touches(t) {
			return false
		}
	}
	return true
}

// endOfLine returns the index after the last token on the line of the failure.
func (f *failure) endOfLine() int {
	end := f.at
	for f.tokens[end].kind != tEOF && !f.token(0).endsLineBefore(f.tokens[end]) {
		end++
	}
	return end
}

// endOfGroup returns the index after the bracket that closes the one at from, or
// zero if a semicolon or the end of the line comes first.
func (f *failure) endOfGroup(from int) int {
	depth := 0
	for i := from; !f.tokens[i].is(tSemi, tEOF) && !f.tokens[from].endsLineBefore(f.tokens[i]); i++ {
		if f.tokens[i].is(tLparen, tLbracket, tLbrace) {
			depth++
		} else if f.tokens[i].is(tRparen, tRbracket, tRbrace) {
			if depth--; depth == 0 {
				return i + 1
			}
		}
	}
	return 0
}

func foreignComment(f *failure) *repair {
	const ours = "a comment starts with //, or stands between /* and */"
	for _, distance := range []int{0, -1} {
		if !f.spells(distance, "(*") {
			continue
		}
		for end := distance + 2; f.token(end).kind != tEOF; end++ {
			if f.spells(end, "*)") {
				return say(ours).at(f.token(distance).span).with(&edit{f.at + distance, f.at + end + 2, nil})
			}
		}
	}
	betweenPhrases := f.token(-1).is(tSemi, tRbrace) || f.startsLine(0) && !f.expects(tNumber)
	if betweenPhrases && (f.spells(0, "#") || f.spells(0, "%") || f.spells(0, "--") || f.spells(0, `\\`)) {
		return say(ours).with(&edit{f.at, f.endOfLine(), nil})
	}
	return nil
}

func latexCommand(f *failure) *repair {
	for _, distance := range []int{0, -1, -2} {
		slash, word := f.token(distance), f.token(distance+1)
		if meant := latexSymbol(word.text); slash.text == `\` && slash.touches(word) && meant != "" {
			return say(`\%s is LaTeX: write %s`, word.text, meant).at(slash.span).
				with(&edit{f.at + distance, f.at + distance + 2, tokensOf(meant, slash.span)})
		}
	}
	return nil
}

// evidentKeyword mends a keyword in capitals, or the word that starts a declaration
// or a clause. Unlike a guess, it needs no evidence from what follows.
func evidentKeyword(f *failure) *repair {
	t, next, top := f.token(0), f.token(1), f.top()
	inHeader := top.rule == rProcedure || top.rule == rBlock && top.index == f.at
	switch {
	case t.kind == tColon && f.token(-1).startsClause() && f.expects(tNumber):
		return say(`remove this ":"`).with(&edit{f.at, f.at + 1, nil})
	case t.kind == tInvariant && top.rule == rProcedure:
		return say("a procedure keeps a named invariant by maintains Name; a loop's invariant goes after the loop's guard").with(f.replace(0, "maintains"))
	case t.kind == tName && isKeyword(strings.ToLower(t.text)) && f.expects(tokenOf(strings.ToLower(t.text), t.span).kind) && top.rule != rTypeName && next.kind != tAssign:
		return notAKeyword(f, 0, strings.ToLower(t.text))
	case t.kind != tName || !f.startsLine(0):
		return nil
	}
	for _, word := range slices.Concat(ourWordFor(t.text), spell.Similar(t.text, Keywords())) {
		meant := tokenOf(word, t.span)
		if inHeader && meant.startsClause() && !next.is(tAssign, tSuchThat) || top.rule == rDeclaration && meant.startsDeclaration() && next.kind == tName {
			fix := notAKeyword(f, 0, word)
			if next.kind == tColon {
				fix.edit.to++
			}
			return fix
		}
	}
	return nil
}

func declarationHabit(f *failure) *repair {
	t, next, top := f.token(0), f.token(1), f.top()
	atStart := top.rule == rDeclaration
	declaring := f.inside(rExpr) == nil && (f.wantsName() || f.after(rBinder) != nil && f.token(-1).kind == tName)
	switch {
	case atStart && slices.Contains([]string{"class", "struct", "record", "datatype", "type"}, t.text):
		return say("there are no classes or types of your own: an element is an object, and field f : set; gives every object a field")
	case atStart && slices.Contains([]string{"import", "include", "use", "using"}, t.text):
		return say("there is no %s: a program is one file", t.text)
	case atStart && t.kind == tLbrace && f.endOfGroup(f.at) > 0 && f.token(-1).kind != tRbrace:
		return say("a Hoare triple {P} S {Q} is written as a procedure: procedure p() requires P ensures Q { S }")
	case top.rule == rDefinition && t.kind == tLbrace && top.first.kind == tFunction && f.token(-1).isType():
		return say("a function has no braces: write function f(s : set) : integer = |s|;")
	case top.rule == rDefinition && t.kind == tLbrace && top.first.kind == tPredicate:
		return say("a predicate has no braces: write predicate p(s : set) ⟺ s ≠ ∅;")
	case top.rule == rDefinition && t.kind == tLparen && top.first.kind == tInvariant && f.at == f.start+2:
		return say("an invariant has no parameters: for a formula that does, declare a predicate")
	case top.rule == rProcedure && (t.text == "->" || t.text == "→") && len(top.kids) == 3,
		f.token(-2).kind == tReturns && t.isType() && next.kind == tRparen:
		return say("a procedure names its results: write returns (r : integer)")
	case f.inside(rParameters) != nil && t.kind == tVar && next.kind == tName:
		return parameterMode(f, 0)
	case f.inside(rParameters) != nil && t.kind == tName && slices.Contains([]string{"ref", "out", "inout", "mut"}, f.token(-1).text):
		return parameterMode(f, -1)
	case f.inside(rParameters) != nil && t.is(tEq, tAssign):
		return say("a parameter has no default value")
	case declaring && t.kind == tNumber && t.touches(next) && next.kind == tName:
		return say("a name cannot start with a digit")
	case declaring && t.kind == tMinus && f.token(-1).touches(t) && t.touches(next):
		return say("a name has only letters, digits and _")
	case declaring && t.kind == tPrime:
		return say("a prime is not part of a name: declare %s, and %[1]s' is its value on exit", shorten(f.token(-1).text)).with(&edit{f.at, f.at + 1, nil})
	}
	return nil
}

func parameterMode(f *failure, distance int) *repair {
	return say("remove this %s: a parameter is read-only, and results are listed after returns", describe(f.token(distance))).
		at(f.token(distance).span).with(&edit{f.at + distance, f.at + distance + 1, nil})
}

func statementHabit(f *failure) *repair {
	t, top := f.token(0), f.top()
	if s := f.statement(); s != nil && s.first.kind == tName && !f.tokens[s.index+1].is(tEq, tAssign, tSuchThat, tComma, tDot) {
		if s.index == f.at-1 && t.kind == tName && slices.Contains(ourWordFor(s.first.text), "var") {
			return notAKeyword(f, -1, "var")
		}
		if message := missingStatement(s.first.text); message != "" {
			return say("%s", message).at(s.first.span).with(&edit{s.index, endOfStatement(f, s.index), nil})
		}
	}
	if t.text == "->" && f.token(-1).kind == tName && f.token(-1).touches(t) && f.statement() != nil && f.statement().index == f.at-1 {
		return say("write . for a field, not ->").with(f.replace(0, "."))
	}
	if f.expects(tAssign) && t.is(tUnion, tInter, tSetminus) && f.token(1).kind == tEq && t.touches(f.token(1)) {
		return say("there is no %s=: write %s := %[2]s %[1]s …", t.text, shorten(f.token(-1).text)).with(&edit{f.at, f.at + 2, tokensOf(":=", t.span)})
	}
	if t.kind == tStar && f.token(-1).is(tIf, tWhile) {
		return say("for an arbitrary choice write { … } [] { … }, or test a boolean after havoc").with(f.replace(0, "true"))
	}
	if t.kind == tSemi && top.rule == rBlock && top.index == f.at {
		loop := f.open[len(f.open)-2]
		if block := f.open[max(len(f.open)-4, 0)]; loop.rule == rLoop && block.first.kind == tDo && f.tokens[block.index+1].kind == tLbrace {
			return say("there is no do … while: a loop tests its guard first, as in while F { … }").at(block.first.span).with(f.replace(0, "{} done"))
		}
	}
	// An assertion of a proof outline is a formula alone in braces.
	if block, either := f.inside(rBlock), f.inside(rAlternatives); either != nil && block != nil && block.index == either.index {
		end := f.endOfGroup(block.index)
		if end > f.at && !f.tokens[end].is(tBox, tAssign) && !slices.ContainsFunc(f.tokens[block.index:end], func(t *token) bool { return t.is(tAssign, tSuchThat) }) {
			return say("braces hold statements: to claim a formula at this point, write assert F;").at(block.first.span).with(&edit{block.index, end, nil})
		}
	}
	return nil
}

func missingStatement(word string) string {
	switch word {
	case "for", "foreach":
		return "there is no for loop: use while, and take the members of a set one at a time with choose"
	case "repeat", "loop":
		return "the only loop is while F { … }"
	case "switch", "match", "case":
		return "there is no " + word + ": use if and else if"
	case "goto":
		return "there is no goto: use while, break and return"
	case "print", "println", "printf":
		return "a program has no output: setverify run --trace shows its values, and assert checks them"
	}
	return ""
}

func exprHabit(f *failure) *repair {
	t, before, top := f.token(0), f.token(-1), f.top()
	isQuantifier := top.rule == rPrefix && top.first.is(tForall, tExists)
	switch {
	case t.kind == tLparen && f.token(-2).kind == tDot && before.kind == tName && f.expression() != nil:
		return say("there are no methods%s", operationHint(before.text)).at(before.span)
	case t.kind == tLparen && before.is(tForall, tExists):
		return say("a quantifier's variables take no parentheses: write %s x : element . F", before.text)
	case isQuantifier && t.kind == tBar && slices.ContainsFunc(f.tokens[f.at:f.endOfLine()], func(t *token) bool { return t.kind == tColons }):
		return say("a quantifier has no range: write ∀ x : T . R ⇒ F, or ∃ x : T . R ∧ F")
	case top.rule == rPrefix && t.kind == tLbrace && f.expects(tThen) && f.statement() != nil:
		return say("an if inside an expression has no braces: write if F then a else b").
			with(&edit{f.statement().index, endOfStatement(f, f.statement().index), nil})
	case t.kind == tBar && !isQuantifier && f.after(rOperand) != nil && !f.startsLine(0) && !t.touches(f.token(1)) && !before.touches(t) && f.inside(rPrimary) == nil:
		return say(`one bar opens a size, as in |S|: write ∨ or || for "or", ∪ for union, and K dvd t for "divides"`).with(f.replace(0, "∨"))
	case f.spells(-1, "!!") && f.token(-2).endsOperand():
		return say("there is no !!: write A ∩ B = ∅").at(before.span)
	case t.kind == tSet && f.token(1).kind == tLparen && f.expects(tNumber):
		return say("a set is written in braces: {} or {a, b}")
	case t.is(tLbracket, tBox) && (before.isType() || f.expects(tNumber) || f.expects(tAssign)):
		return say("there are no arrays or lists: use a set, such as {a, b}, or a field of objects")
	}
	return nil
}

// operationHint says how to write what other languages have a method or a function for.
func operationHint(name string) string {
	switch strings.ToLower(strings.ReplaceAll(name, "_", "")) {
	case "size", "len", "length", "cardinality":
		return "; the size of a set S is written |S|"
	case "contains", "has", "member", "includes":
		return "; membership is written e ∈ S or e in S"
	case "isempty", "empty":
		return "; write S = ∅"
	case "disjoint", "isdisjoint":
		return "; write A ∩ B = ∅"
	case "add", "insert", "push":
		return "; S with e added is S ∪ {e}"
	case "remove", "delete":
		return `; S with e removed is S \ {e}`
	case "max":
		return "; write if a < b then b else a"
	case "min":
		return "; write if a < b then a else b"
	case "abs":
		return "; write if n < 0 then -n else n"
	}
	return ""
}
