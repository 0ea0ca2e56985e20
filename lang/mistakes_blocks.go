package lang

import (
	"slices"
)

// unclosedBlock handles a block that is still open where the next declaration starts.
func (r *reader) unclosedBlock(f *failure) *repair {
	t, top := f.token(0), f.top()
	inBlock := top.rule == rBlock && top.index < f.at || top.rule == rSimulation && top.has(tLbrace)
	inThen := top.rule == rConditional && top.has(tThen)
	switch {
	case inThen && t.is(tRbrace, tDone) && braceBalance(f) >= 0:
	case inBlock && top.first.kind == tDo && t.kind == tRbrace && braceBalance(f) > 0:
	case (inBlock || inThen) && (t.kind == tEOF || t.startsDeclaration() && t.kind != tVar):
	default:
		return nil
	}
	opener, closer := top.first, "}"
	if top.rule != rSimulation {
		closer = closerOf(opener)
	}
	fix := &repair{edit: f.insert(closer)}
	if opener.kind == tLbrace {
		opener = likelyUnclosed(f, opener)
	}
	r.suspect(f.tokens[f.start:f.at])
	r.mute(opener.span, f.gap())
	fix.span, fix.message = opener.span, neverClosed(opener, closer)
	if inThen {
		fix.message = `this "if … then" has no "end"; each one needs its own, also after an else`
		if then := top.kids[2]; f.tokens[then.index+1].kind == tLbrace {
			fix.span, fix.message = then.span(), `an if has either braces or "then … end": remove this "then"`
		}
	}
	return fix
}

// braceBalance returns how many more blocks the declaration opens than it closes.
func braceBalance(f *failure) int {
	balance := 0
	for _, t := range f.tokens[f.start+1:] {
		if t.kind == tProcedure {
			break
		}
		balance += braceStep(t)
	}
	return balance
}

// lacksOpeningBrace reports whether the "var" after a contract starts the body, and is not a global.
func lacksOpeningBrace(f *failure) bool {
	return f.token(0).span.Start.Column > f.tokens[f.start].span.Start.Column && braceBalance(f) < 0
}

// isInvariantClause reports whether the "invariant" after a contract is meant as part of it.
func isInvariantClause(f *failure) bool {
	return f.token(0).kind == tInvariant && f.token(-1).kind != tSemi && !f.token(2).is(tIff, tColon) && f.token(0).span.Start.Column > f.tokens[f.start].span.Start.Column
}

// nestedDeclaration handles a declaration that is indented inside a block whose braces match.
func nestedDeclaration(f *failure) *repair {
	t, margin := f.token(0), f.tokens[f.start].span.Start.Column
	if f.top().rule != rBlock || f.top().index == f.at || !t.startsDeclaration() || t.is(tVar, tInvariant) || t.span.Start.Column <= margin {
		return nil
	}
	balance := 0
	for _, later := range f.tokens[f.start+1:] {
		if later.startsDeclaration() && later.span.Start.Column <= margin {
			break
		}
		balance += braceStep(later)
	}
	if balance != 0 {
		return nil
	}
	if t.kind == tConst && f.token(2).kind == tEq {
		return say("a const is declared outside procedures: here, write var %s := …", shorten(f.token(1).text)).
			with(&edit{f.at, f.at + 3, []*token{tokenOf("var", t.span), f.token(1), tokenOf(":=", t.span)}})
	}
	rest := *f
	rest.at++
	return say("a %s is declared at the top level, not inside a procedure", t.text).with(&edit{f.at, endOfStatement(&rest, f.at), nil})
}

// blockAsOperand handles a guard or clause that ends in an operator, and so takes
// the block after it for a set.
func blockAsOperand(f *failure) *repair {
	i := slices.IndexFunc(f.open, func(n *node) bool { return n.rule == rPrimary && n.first.kind == tLbrace && n.index < f.at })
	if i < 0 || f.inside(rClause, rLoop, rConditional) == nil || f.inside(rSimple) != nil {
		return nil
	}
	set, t := f.open[i], f.token(0)
	endsLine := set.first.endsLineBefore(f.tokens[set.index+1])
	if !endsLine && !t.is(tAssign, tSuchThat) && !(t.onlyStartsStatement() && set.index == f.at-1) {
		return nil
	}
	before := f.tokens[set.index-1]
	gap := Span{before.span.End, before.span.End}
	return say("expected an expression after %s", describe(before)).at(gap).
		with(&edit{set.index, set.index, []*token{{kind: tName, hole: true, span: gap}}})
}

// likelyUnclosed returns the first brace that was paired with one indented less
// than its own line, as that one was meant for an outer block.
func likelyUnclosed(f *failure, outermost *token) *token {
	type brace struct {
		token  *token
		indent int
	}
	var open []brace
	indent := 0
	for i := f.start; i < f.at; i++ {
		t := f.tokens[i]
		startsLine := i == f.start || f.tokens[i-1].endsLineBefore(t)
		if startsLine {
			indent = t.span.Start.Column
		}
		if t.kind == tLbrace {
			open = append(open, brace{t, indent})
		} else if last := len(open) - 1; t.kind == tRbrace && last >= 0 {
			if startsLine && indent < open[last].indent {
				return open[last].token
			}
			open = open[:last]
		}
	}
	return outermost
}

func missingBlock(f *failure) *repair {
	top := f.top()
	skip := 0
	if f.token(0).kind == tColon {
		skip++
	}
	at, first := f.at+skip, f.token(skip)
	switch {
	case !first.startsStatement(), first.kind == tName && f.token(skip+1).kind != tLparen && !assignsOnLine(f):
	case top.rule == rConditional && !top.has(tThen):
		return braceStatement(f, at, "the branch of an if")
	case top.rule == rBlock && top.index == f.at:
		return braceStatement(f, at, "the body of a loop")
	case top.rule == rProcedure:
		return braceStatement(f, at, "the body of a procedure")
	}
	return nil
}

func assignsOnLine(f *failure) bool {
	end := f.endOfLine()
	if f.token(0).kind == tColon && f.startsLine(1) {
		rest := *f
		rest.at++
		end = rest.endOfLine()
	}
	return slices.ContainsFunc(f.tokens[f.at:end], func(t *token) bool { return t.is(tAssign, tSuchThat) })
}

// braceStatement reports that the statement at index from should be in a block.
func braceStatement(f *failure, from int, what string) *repair {
	fix := say("%s goes in braces: write { … }", what).at(f.tokens[from].span)
	rest := *f
	rest.at = from
	start, end, closer := f.at, endOfStatement(&rest, from), tokensOf("}", fix.span)
	if f.token(0).kind == tElse {
		start = from
	}
	if braceBalance(f) < 0 {
		end, closer = from, nil
	} else if f.tokens[end].kind == tSemi {
		end++
	}
	return fix.with(&edit{start, end, slices.Concat(tokensOf("{", fix.span), f.tokens[from:end], closer)})
}
