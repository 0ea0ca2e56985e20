package lang

import (
	"slices"

	"github.com/antlr4-go/antlr/v4"
)

// Recovery from a syntax error works on tokens. The parser stops at the first
// one that does not fit. The mistake is diagnosed (mistakes.go, guess.go), the
// tokens are edited into what was probably meant, and the declaration is parsed
// again. So the later passes only ever see trees that fit the grammar.

// failure is the state in which the parser stopped.
type failure struct {
	tokens   []*token
	start    int     // of the declaration
	at       int     // the token that does not fit
	open     []*node // the rules under way, outermost first
	expected *antlr.IntervalSet
}

// token returns the token at the given distance from the one that does not fit.
func (f *failure) token(distance int) *token {
	if f.at+distance < 0 {
		return &token{kind: tSemi}
	}
	return f.tokens[min(f.at+distance, len(f.tokens)-1)]
}

func (f *failure) top() *node { return f.open[len(f.open)-1] }

func (f *failure) expects(kind int) bool {
	return slices.ContainsFunc(f.expected.GetIntervals(), func(i antlr.Interval) bool { return i.Contains(kind) })
}

// inside returns the innermost rule under way that is one of rules, or nil.
func (f *failure) inside(rules ...int) *node {
	for _, n := range slices.Backward(f.open) {
		if slices.Contains(rules, n.rule) {
			return n
		}
	}
	return nil
}

// after returns the outermost finished node of the rule that ends just before
// the failure, or nil.
func (f *failure) after(rule int) *node {
	var n *node
	for _, open := range f.open {
		if open.index < f.at {
			n = open
		}
	}
	for n != nil {
		kids := n.kids
		for len(kids) > 0 && kids[len(kids)-1].index >= f.at {
			kids = kids[:len(kids)-1]
		}
		if len(kids) == 0 {
			break
		}
		if n = kids[len(kids)-1]; n.rule == rule {
			return n
		}
	}
	return nil
}

// statement returns the simple statement that the failure is in or just after, or nil.
func (f *failure) statement() *node {
	if n := f.inside(rSimple); n != nil {
		return n
	}
	return f.after(rSimple)
}

// expression returns the outermost expression that the failure is in or just after, or nil.
func (f *failure) expression() *node {
	if i := slices.IndexFunc(f.open, func(n *node) bool { return n.rule == rExpr }); i >= 0 {
		return f.open[i]
	}
	return f.after(rExpr)
}

// edit puts tokens in the place of those from index from up to index to.
type edit struct {
	from, to int
	with     []*token
}

// repair is a diagnosis.
type repair struct {
	message string // empty if it was reported before
	span    Span   // of the token that does not fit, if zero
	edit    *edit  // nil if what was meant is unknown: the text around is then skipped
}

// reader parses a text and recovers from its errors.
type reader struct {
	*reporter
	tokens   []*token
	trial    goal            // what an edit is tried on
	asNames  map[string]bool // the keywords that were used as names
	reparsed int
}

func newReader(r *reporter, text string, whole goal) *reader {
	return &reader{reporter: r, tokens: lex(r, text), trial: whole, asNames: map[string]bool{}}
}

// declarations calls use on each declaration that could be parsed or repaired.
func (r *reader) declarations(use func(*node)) {
	for start := 0; r.tokens[start].kind != tEOF; {
		n, f := r.parse(start, oneDeclaration)
		if n == nil {
			start = r.skipDeclaration(f)
			continue
		}
		use(n.kids[0])
		for r.tokens[start] != n.last {
			start++
		}
		start++
	}
}

// parse returns what rule matches from start, or the failure that was beyond repair.
func (r *reader) parse(start int, rule goal) (*node, *failure) {
	var previous, resumed *token
	for repeats := 0; ; {
		n, f := attempt(r.reporter, r.tokens, start, rule)
		if f == nil {
			return n, nil
		}
		t := f.token(0)
		if r.reparsed += f.at - start + len(r.tokens)/64; r.reparsed > 2*maxTokens {
			r.refuse(t.span, "stopped here, after too many syntax errors")
		}
		if t != previous {
			previous, repeats = t, 0
		} else if repeats++; repeats > 8 {
			return nil, f
		}
		fix := r.diagnose(f)
		if fix.span == (Span{}) {
			fix.span = t.span
		}
		if fix.message != "" && repeats == 0 && t != resumed {
			r.add(fix.span, "syntax", fix.message)
		}
		r.mute(fix.span, fix.span)
		if expr := f.expression(); expr != nil {
			r.mute(expr.first.span, f.gap())
		}
		if fix.edit == nil {
			if fix.edit = skipPhrase(f); fix.edit == nil || t == resumed {
				return nil, f
			}
			resumed = r.tokens[fix.edit.to]
			r.suspect(r.tokens[fix.edit.from:fix.edit.to])
		}
		r.tokens = slices.Replace(r.tokens, fix.edit.from, fix.edit.to, fix.edit.with...)
		if r.tokens[start].kind == tEOF {
			return nil, &failure{tokens: r.tokens, start: start, at: start}
		}
	}
}

func (r *reader) suspect(tokens []*token) {
	for _, t := range tokens {
		r.suspects[t.text] = true
		if t.is(tField, tNew) {
			r.suspects[allocName] = true
		}
	}
}

// skipDeclaration returns the index of the first declaration after the one that failed.
func (r *reader) skipDeclaration(f *failure) int {
	margin, depth := r.tokens[f.start].span.Start.Column, 0
	i := f.start
	for ; r.tokens[i].kind != tEOF; i++ {
		t := r.tokens[i]
		// "var" and "invariant" also occur inside procedures, where they are indented.
		topLevel := !t.is(tVar, tInvariant) || depth <= 0 && t.span.Start.Column <= margin
		if i > f.start && i >= f.at && t.startsDeclaration() && topLevel {
			break
		}
		depth += braceStep(t)
	}
	r.suspect(r.tokens[f.start:i])
	return i
}

func braceStep(t *token) int {
	switch t.kind {
	case tLbrace, tDo:
		return 1
	case tRbrace, tDone:
		return -1
	}
	return 0
}

// skipPhrase returns an edit that removes the smallest expression, statement or
// part of a procedure's header around the failure, or nil if there is none.
func skipPhrase(f *failure) *edit {
	hole := &token{kind: tName, hole: true, span: f.token(0).span}
	if expr := f.expression(); expr != nil {
		if end := endOfExpr(f, expr.index); end > f.at || f.inside(rExpr) != nil {
			hole.span.Start = expr.first.span.Start
			return &edit{expr.index, end, []*token{hole}}
		}
	}
	switch {
	case f.statement() != nil:
		return &edit{f.statement().index, endOfStatement(f, f.statement().index), nil}
	case f.expects(tNumber):
		return &edit{f.at, endOfExpr(f, f.at), []*token{hole}}
	case f.inside(rBlock, rConditional) != nil:
		if end := endOfStatement(f, f.at); end > f.at {
			return &edit{f.at, end, nil}
		}
	case f.inside(rProcedure) != nil:
		end := f.at
		for t := f.tokens[end]; !t.is(tDo, tEOF) && !f.opensBlock(end) && !t.startsClause() && !t.startsDeclaration(); t = f.tokens[end] {
			end++
		}
		if len(f.inside(rProcedure).kids) < 3 {
			return nil
		}
		if list := f.inside(rParameters); list != nil {
			if closed := f.endOfGroup(list.index); closed > f.at && f.tokens[list.index].kind == tLparen {
				end = closed
			}
			return &edit{list.index, end, []*token{tokenOf("(", hole.span), hole, tokenOf(")", hole.span), tokenOf(";", hole.span)}}
		}
		if end > f.at {
			return &edit{f.at, end, []*token{tokenOf(";", hole.span)}}
		}
	}
	return nil
}

// opensBlock guesses whether the token at index is the brace of a block, and not of a set.
func (f *failure) opensBlock(index int) bool {
	return f.tokens[index].kind == tLbrace && (f.tokens[index-1].endsOperand() || f.tokens[index-1].kind == tSemi || f.endOfGroup(index) == 0)
}

// endOfExpr guesses where the damaged expression that starts at index from ends.
func endOfExpr(f *failure, from int) int {
	braces, ifs, thens := 0, 0, 0
	for i := from; ; i++ {
		t := f.tokens[i]
		if i >= f.at {
			afterOperand := i > from && f.tokens[i-1].endsOperand()
			switch {
			case t.is(tSemi, tEOF, tDone, tEnd), t.startsClause(), t.startsDeclaration(), t.onlyStartsStatement(),
				t.kind == tRbrace && braces == 0, t.kind == tThen && ifs == 0, t.is(tElse, tBlockElse) && thens == 0,
				t.kind == tLbrace && (afterOperand || i > from && f.tokens[i-1].endsLineBefore(t)),
				t.startsStatement() && afterOperand && f.tokens[i-1].endsLineBefore(t):
				return i
			}
		}
		braces += braceStep(t)
		switch t.kind {
		case tIf:
			ifs++
		case tThen:
			ifs, thens = ifs-1, thens+1
		case tElse:
			thens--
		}
	}
}

// endOfStatement guesses where the damaged statement that starts at index from ends.
func endOfStatement(f *failure, from int) int {
	depth, parens := 0, 0
	for i := from; ; i++ {
		t := f.tokens[i]
		if i >= f.at {
			newLine := i > from && f.tokens[i-1].endsLineBefore(t)
			switch {
			case t.kind == tEOF, t.startsDeclaration() && !t.is(tVar, tInvariant, tConst):
				return i
			case depth > 0:
			case t.is(tRbrace, tDone, tEnd), t.kind == tSemi && (parens <= 0 || t.endsLineBefore(f.tokens[i+1])),
				newLine && (t.startsStatement() || t.kind == tConst) && f.tokens[i-1].endsOperand():
				return i
			}
		}
		depth += braceStep(t)
		switch t.kind {
		case tLparen:
			parens++
		case tRparen:
			parens--
		}
	}
}
