package lang

import "unicode/utf8"

// regroupBars splits each run of bars into the bars of sizes and the || of
// "or". A size directly inside a size is never well typed, so there is only one
// way to do it. It also splits the :| of "lemma L :|s| ≥ 0".
func regroupBars(tokens []*token, text string) []*token {
	g := barGrouper{out: make([]*token, 0, len(tokens)), open: []int{0}}
	inLemma := false
	for _, t := range tokens {
		if len(g.run) > 0 && !g.run[len(g.run)-1].touches(t) {
			g.flush()
		}
		switch {
		case t.kind == tBar:
			g.run = append(g.run, t)
		case t.text == "||":
			first, second := splitToken(t, text, tBar)
			g.run = append(g.run, first, second)
		case t.kind == tSuchThat && inLemma:
			colon, bar := splitToken(t, text, tColon)
			g.add(colon)
			g.run = append(g.run, bar)
		default:
			g.add(t)
			inLemma = t.kind == tLemma || inLemma && !t.is(tSemi, tProcedure)
		}
	}
	return g.out
}

// splitToken cuts a token of two characters into one of the given kind and a bar.
func splitToken(t *token, text string, kind int) (first, bar *token) {
	_, size := utf8.DecodeRuneInString(text[t.span.Start.Offset:])
	middle := advance(t.span.Start, size, 1)
	return &token{kind: kind, text: t.text[:1], span: Span{t.span.Start, middle}, comments: t.comments},
		&token{kind: tBar, text: "|", span: Span{middle, t.span.End}}
}

type barGrouper struct {
	out  []*token
	run  []*token // bars that touch, not yet in out
	open []int    // how many sizes are open, within each enclosing bracket
}

func (g *barGrouper) add(t *token) {
	g.flush()
	g.out = append(g.out, t)
	switch {
	case t.is(tLparen, tLbracket, tLbrace, tIf):
		g.open = append(g.open, 0)
	case t.is(tRparen, tRbracket, tRbrace, tThen) && len(g.open) > 1:
		g.open = g.open[:len(g.open)-1]
	case t.kind == tSemi:
		g.open = append(g.open[:0], 0)
	}
}

func (g *barGrouper) flush() {
	open := &g.open[len(g.open)-1]
	for run := g.run; len(run) > 0; run = run[1:] {
		bar := run[0]
		afterOperand := len(g.out) > 0 && g.out[len(g.out)-1].endsOperand()
		switch {
		case afterOperand && *open > 0 && (len(run) != 2 || *open > 1):
			bar.closing = true
			*open--
		case afterOperand && len(run) > 1:
			run = run[1:]
			bar.kind, bar.text, bar.span.End = tOr, "||", run[0].span.End
		default:
			*open++
		}
		g.out = append(g.out, bar)
	}
	g.run = g.run[:0]
}

// tagElses gives the kind tBlockElse to each "else" that continues an
// "if F BLOCK", as far as the next procedure. Every other one belongs to a "then".
func tagElses(tokens []*token) {
	const (
		guard   = iota // after an "if", before its "then" or its block
		ifBlock        // in the block of an "if"
		other          // in any other braces
	)
	var open []int
	top := func() int {
		if len(open) == 0 {
			return other
		}
		return open[len(open)-1]
	}
	closedIfBlock := false
	for i := 1; i < len(tokens) && tokens[i].kind != tProcedure; i++ {
		t, afterIfBlock := tokens[i], closedIfBlock
		closedIfBlock = false
		switch t.kind {
		case tIf:
			open = append(open, guard)
		case tLbrace, tDo:
			if top() == guard && tokens[i-1].endsOperand() {
				open[len(open)-1] = ifBlock
			} else {
				open = append(open, other)
			}
		case tThen:
			if top() == guard {
				open = open[:len(open)-1]
			}
		case tRbrace, tDone:
			closedIfBlock = top() == ifBlock
			open = open[:max(len(open)-1, 0)]
		case tElse, tBlockElse:
			t.kind = tElse
			if afterIfBlock && tokens[i+1].is(tLbrace, tDo, tIf) {
				t.kind = tBlockElse
			}
		}
	}
}
