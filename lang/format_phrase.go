package lang

import "strings"

// phrase lays out what holds no block: a declaration, clause, simple statement or expression.
func (l *layout) phrase(kids []*node) {
	for i, n := range kids {
		switch n.rule {
		case terminal:
			l.terminal(n.first, i == 0)
		case rOperator:
			l.operator(n)
		case rOperand:
			l.operand(n)
		case rParameters, rArguments:
			l.bracketed(n.kids)
		case rExpr:
			l.expr(n)
		default:
			l.phrase(n.kids)
		}
	}
}

func (l *layout) expr(n *node) {
	outer := l.nesting
	l.phrase(n.kids)
	l.nesting = outer
}

func (l *layout) terminal(t *token, first bool) {
	switch t.kind {
	case tName, tSemi, tPrime, tComplement, tDot, tSet, tElement, tInteger, tBoolean, tLbracket, tStar:
		l.put(t)
	case tComma:
		l.put(t)
		l.mayBreak(levelOpen)
	case tRbracket:
		l.put(t)
		l.space()
	case tColon, tEq, tIff:
		l.space()
		l.put(t)
		l.space()
	default:
		if t.kind == tReturns {
			l.mayBreak(levelOpen)
		} else if !first || t.is(tAssign, tSuchThat) {
			l.space()
		}
		if l.put(t); !t.is(tSkip, tReturn, tBreak) {
			l.space()
		}
	}
}

// bracketed lays out an opening bracket, what is inside, and the closing one.
func (l *layout) bracketed(kids []*node) {
	l.put(kids[0].first)
	l.nesting++
	l.phrase(kids[1 : len(kids)-1])
	l.nesting--
	l.put(kids[len(kids)-1].first)
}

func (l *layout) operator(n *node) {
	op := binaryOp(n)
	l.mayBreak(op.level())
	switch {
	case n.first == n.last:
		l.put(n.first)
	case l.spelling == Unicode:
		l.putAs(n.first, op.text(Unicode))
		l.drop(n.last)
	default:
		l.sign(n.first)
		l.put(n.last)
	}
	l.space()
}

// sign puts a prefix operator, with a space after it only if it is a word.
func (l *layout) sign(t *token) {
	if l.put(t); isKeyword(l.words[len(l.words)-1].text) {
		l.space()
	}
}

func (l *layout) operand(n *node) {
	// ASCII has no suffix for the complement, so those at the end move to the front.
	kids := n.kids
	for l.spelling == ASCII && kids[len(kids)-1].first.kind == tComplement {
		kids = kids[:len(kids)-1]
	}
	for _, kid := range kids {
		switch {
		case kid.rule == rPrefix:
			l.prefix(kid)
		case kid.rule == rPrimary:
			l.primary(kid, len(n.kids)-len(kids))
		case kid.first.kind == tLbracket:
			l.bracketed(kid.kids)
		default:
			l.phrase(kid.kids)
		}
	}
	for _, moved := range n.kids[len(kids):] {
		l.drop(moved.first)
	}
}

func (l *layout) prefix(n *node) {
	if len(n.kids) == 1 {
		l.sign(n.first)
		return
	}
	l.put(n.first)
	l.space()
	l.nesting += 2
	l.phrase(n.kids[1 : len(n.kids)-1])
	l.nesting -= 2
	if l.space(); n.last.kind == tElse {
		l.mayBreak(levelAtom)
	}
	l.put(n.last)
	if l.space(); n.last.kind != tElse {
		l.mayBreak(levelAtom)
	}
	l.nesting++ // the rest of the expression is the operand
}

func (l *layout) primary(n *node, complements int) {
	start := len(l.words)
	switch t := n.first; {
	case t.kind == tLbrace && len(n.kids) == 2 && l.spelling == Unicode:
		l.putAs(t, OpEmpty.text(Unicode))
		l.drop(n.last)
	case t.is(tLparen, tLbrace, tBar):
		l.bracketed(n.kids)
	case t.is(tCard, tFin, tOld):
		l.put(t)
		l.bracketed(n.kids[1:])
	default:
		l.put(t)
		l.phrase(n.kids[1:])
	}
	l.words[start].text = strings.Repeat("~", complements) + l.words[start].text
}
