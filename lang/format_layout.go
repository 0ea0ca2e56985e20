package lang

import "slices"

// The formatter works in two steps. This file walks the parsed declarations and
// turns them into words, each with the gap that goes before it. format_lines.go
// then places the comments and breaks the lines that are too long. The result
// depends only on the tokens, the comments and the blank lines between statements.

// gap is what separates a word from the one before it.
type gap uint8

const (
	tight gap = iota
	space
	newLine
	newParagraph // a new line, after a blank one if the text had that
	newSection   // a new line, after a blank one
)

type word struct {
	text   string
	gap    gap
	indent int // of the line that it starts, or would start
	// rank is not zero if a long line may break before the word; the lowest rank breaks first.
	rank     int
	closer   bool      // comments before it belong to the block that it closes
	comments []comment // those before it
	blank    bool      // the text had a blank line just before it
}

type comment struct {
	text    string
	ownLine bool // nothing comes before it on its line
	endLine bool // nothing may come after it
	blank   bool // a blank line comes before it
}

type layout struct {
	*reporter
	spelling Spelling
	words    []word
	next     word // what is known so far of the next word
	lastLine int  // of the text, where the last token or comment ended
	indent   int
	nesting  int // of brackets, within an expression
}

func layOut(r *reporter, declarations []*node, end *token, spelling Spelling) string {
	l := &layout{reporter: r, spelling: spelling}
	for i, n := range declarations {
		if l.line(newParagraph); i > 0 && (standsApart(n) || standsApart(declarations[i-1])) {
			l.line(newSection)
		}
		l.declaration(n)
	}
	l.line(newParagraph)
	l.putAs(end, "")
	return render(r, l.words)
}

func standsApart(n *node) bool {
	return n.rule == rSimulation || n.rule == rProcedure && (n.kid(rBlock) != nil || n.kid(rClause) != nil)
}

func (l *layout) line(g gap) { l.next.gap, l.next.indent = g, l.indent }

func (l *layout) space() { l.next.gap = max(l.next.gap, space) }

// mayBreak puts a space at which a long line can break.
func (l *layout) mayBreak(at level) {
	l.space()
	l.next.rank = 1 + l.nesting*int(levelAtom+1) + int(at)
}

// drop leaves a token out, but keeps the comments before it.
func (l *layout) drop(t *token) {
	for i, c := range t.comments {
		following := t
		if i+1 < len(t.comments) {
			following = t.comments[i+1]
		}
		l.next.comments = append(l.next.comments, comment{
			text:    commentText(c),
			ownLine: c.span.Start.Line > l.lastLine,
			endLine: c.kind == tLineComment || c.endsLineBefore(following),
			blank:   c.span.Start.Line > l.lastLine+1,
		})
		l.lastLine = c.span.End.Line
	}
	l.next.blank = t.span.Start.Line > l.lastLine+1
	l.lastLine = t.span.End.Line
}

func (l *layout) putAs(t *token, text string) {
	l.drop(t)
	l.next.text = text
	l.emit()
}

func (l *layout) emit() {
	l.step()
	if l.next.gap < newLine {
		l.next.indent = l.indent + 2
	}
	l.words, l.next = append(l.words, l.next), word{}
}

// add writes a word that the text does not have at this place.
func (l *layout) add(text string) {
	pending := l.next.comments
	l.next.text, l.next.comments = text, nil
	l.emit()
	l.next.comments = pending
}

func (l *layout) put(t *token) { l.putAs(t, respell(t, l.spelling)) }

// respell returns the text of a token in the spelling.
func respell(t *token, spelling Spelling) string {
	if spelling == AsWritten || t.kind == tName || spelling == ASCII && t.text[0] < 0x80 {
		return t.text
	}
	op := max(opOf(t.kind, true), opOf(t.kind, false))
	switch {
	case t.onSets:
		return opOf(t.kind, true).onSets().text(spelling)
	case t.kind == tPrime:
		return "'"
	case t.kind == tBox:
		return "[]"
	case t.kind == tColons:
		return "."
	case op == 0 || t.is(tDiv, tMod):
		return t.text
	}
	return op.text(spelling)
}

func (l *layout) declaration(n *node) {
	switch n.rule {
	case rProcedure:
		l.procedure(n)
	case rSimulation:
		l.phrase(n.kids[:4])
		l.space()
		l.put(n.kids[4].first)
		body := n.kids[5:]
		if n.last.kind == tSemi {
			body = body[:len(body)-1]
			defer l.drop(n.last)
		}
		l.statements(body[:len(body)-1])
		l.close(body[len(body)-1].first, true)
	default:
		body := slices.IndexFunc(n.kids, func(kid *node) bool { return kid.rule == rExpr })
		if body < 2 {
			l.phrase(n.kids)
			return
		}
		l.nesting++
		l.phrase(n.kids[:body])
		l.nesting--
		l.mayBreak(levelOpen)
		l.phrase(n.kids[body:])
	}
}

func (l *layout) procedure(n *node) {
	header := 3
	if n.has(tReturns) {
		header = 5
	}
	l.phrase(n.kids[:header])
	l.clausesAndBody(n.kids[header:], true)
	if n.kid(rBlock) == nil {
		l.add(";")
	}
}

// clausesAndBody puts each clause on a line, and the block after them on its own.
func (l *layout) clausesAndBody(kids []*node, ownLine bool) {
	for _, kid := range kids {
		switch kid.rule {
		case terminal:
			l.drop(kid.first)
		case rBlock:
			if l.space(); ownLine {
				l.line(newLine)
			}
			l.block(kid)
		default:
			l.indent++
			l.line(newLine)
			l.phrase(kid.kids)
			l.indent--
			ownLine = true
		}
	}
}

func (l *layout) block(n *node) {
	l.putAligned(n.first)
	l.close(n.last, l.statements(n.kids[1].kids) || n.first.kind == tDo)
}

// putAligned puts a word that stays under its statement if a comment pushes it to a new line.
func (l *layout) putAligned(t *token) {
	l.put(t)
	l.words[len(l.words)-1].indent = l.indent
}

func (l *layout) close(t *token, ownLine bool) {
	if ownLine || len(t.comments)+len(l.next.comments) > 0 {
		l.line(newLine)
	}
	l.next.closer = true
	l.put(t)
}

// statements lays out the inside of a block, and reports whether there is any.
func (l *layout) statements(kids []*node) bool {
	l.indent++
	g := newLine
	for i := 0; i < len(kids); i++ {
		n := kids[i]
		if n.rule == terminal {
			l.drop(n.first)
			continue
		}
		l.line(g)
		g = newParagraph
		if n.rule != rSimple && n.rule != rRefinement {
			l.compound(n)
		} else if l.phrase(n.kids); i+1 < len(kids) {
			i++
			l.put(kids[i].first)
		} else {
			l.add(";")
		}
	}
	l.indent--
	return g == newParagraph
}

func (l *layout) compound(n *node) {
	if n.rule == rLoop {
		header := 2
		if n.has(tLbracket) {
			header = 5
		}
		l.phrase(n.kids[:header])
		l.clausesAndBody(n.kids[header:], false)
		return
	}
	for _, kid := range n.kids {
		l.space()
		switch {
		case kid.rule == rBlock:
			l.block(kid)
		case kid.rule == rStatements:
			l.statements(kid.kids)
		case kid.rule == rConditional:
			l.compound(kid)
		case kid.rule == rExpr:
			l.expr(kid)
		case kid.first.is(tElse, tEnd):
			l.close(kid.first, true)
		default:
			l.putAligned(kid.first)
		}
	}
}
