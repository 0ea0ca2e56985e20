package lang

import "math/big"

// grouper applies precedence to the flat run of operands and operators that
// the grammar gives for an expression.
type grouper struct {
	*builder
	items []*node // prefixes, operands and operators, in order
	last  *token  // the last token taken
}

func (b *builder) expr(n *node) *Expr {
	g := grouper{builder: b, items: make([]*node, 0, len(n.kids))}
	for _, kid := range n.kids {
		for _, prefix := range kid.kids {
			if prefix.rule == rPrefix {
				g.items = append(g.items, prefix)
			}
		}
		g.items = append(g.items, kid)
	}
	return g.group(levelOpen)
}

func (b *builder) exprs(n *node) []*Expr {
	if n == nil {
		return nil
	}
	var list []*Expr
	for _, kid := range n.all(rExpr) {
		list = append(list, b.expr(kid))
	}
	return list
}

func (g *grouper) take() *node {
	n := g.items[0]
	g.items, g.last = g.items[1:], n.last
	return n
}

// group takes an operand and the operators after it that bind at least as tightly as floor.
func (g *grouper) group(floor level) *Expr {
	g.step()
	start := g.items[0].first.span.Start
	if g.items[0].rule == rOperand {
		start = g.items[0].kid(rPrimary).first.span.Start
	}
	if g.depth++; g.depth > maxHeight {
		g.tooHigh(g.items[0].span())
	}
	defer func() { g.depth-- }()

	left := g.unary()
	var link, run *Expr // the last comparison of a chain, and the ∧ or ∨, that can still grow
	var linkStart Pos   // of the right operand of link
	for height := g.depth; len(g.items) > 0; {
		op := binaryOp(g.items[0])
		if op.level() < floor {
			break
		}
		sign := g.take().first
		tighter := op.level() + 1
		if op == OpImplies {
			tighter = levelImplies
		}
		rightStart := g.items[0].first.span.Start
		right := g.group(tighter)
		span := Span{start, g.last.span.End}
		switch {
		case op.level() == levelCompare && link != nil:
			if left == link {
				left = &Expr{Op: OpAnd, Args: []*Expr{link}, token: sign, chain: true}
			}
			link = &Expr{Op: op, Args: []*Expr{link.Args[1], right}, Span: Span{linkStart, span.End}, token: sign}
			left.Args, left.Span = append(left.Args, link), span
		case left == run && op == run.Op:
			left.Args, left.Span = append(left.Args, right), span
		default:
			if height++; height > maxHeight {
				g.tooHigh(sign.span)
			}
			left, link, run = &Expr{Op: op, Args: []*Expr{left, right}, Span: span, token: sign}, nil, nil
			if op.level() == levelCompare {
				link = left
			} else if op == OpAnd || op == OpOr {
				run = left
			}
		}
		linkStart = rightStart
	}
	return left
}

func (r *reporter) tooHigh(span Span) {
	r.refuse(span, "operators are nested deeper than the limit of %d", maxHeight)
}

func (g *grouper) unary() *Expr {
	n := g.take()
	if n.rule == rOperand {
		return g.operand(n)
	}
	e := &Expr{Op: opOf(n.first.kind, false), Args: g.exprs(n), token: n.first}
	if list := n.kid(rBinders); list != nil {
		e.Bound = g.binders(list, BoundVariable, true)
	}
	e.Args = append(e.Args, g.group(e.Op.level()))
	e.Span = Span{n.first.span.Start, g.last.span.End}
	return e
}

func (b *builder) operand(n *node) *Expr {
	primary := n.kid(rPrimary)
	e := b.primary(primary)
	suffixes := n.all(rSuffix)
	if len(suffixes) > maxHeight {
		b.tooHigh(n.span())
	}
	for _, suffix := range suffixes {
		span := Span{primary.first.span.Start, suffix.last.span.End}
		switch suffix.first.kind {
		case tPrime:
			b.prime(e, suffix.first)
		case tComplement:
			e = &Expr{Op: OpComplement, Args: []*Expr{e}, Span: span, token: suffix.first}
		case tDot:
			e = &Expr{Op: OpRead, Args: []*Expr{e, name(suffix.last)}, Span: span, token: suffix.first}
		default:
			e = &Expr{Op: OpUpdate, Args: append([]*Expr{e}, b.exprs(suffix)...), Span: span, token: suffix.first}
		}
	}
	return e
}

func (b *builder) prime(e *Expr, prime *token) {
	named := e
	if e.Op == OpRead {
		named = e.Args[1]
	}
	switch {
	case named.Op != OpName:
		b.errorf(prime.span, "syntax", "a prime goes on a name, not on a whole expression: write |s'| or x.f', for example")
	case named.Primed:
		b.errorf(prime.span, "syntax", "a name takes only one prime")
	default:
		named.Primed = true
		named.Span.End, e.Span.End = prime.span.End, prime.span.End
	}
}

// name returns a name that the checker has yet to resolve.
func name(t *token) *Expr { return &Expr{Op: OpName, Span: t.span, token: t} }

func (b *builder) primary(n *node) *Expr {
	t := n.first
	e := &Expr{Span: n.span(), token: t}
	switch t.kind {
	case tLparen:
		return b.expr(n.kids[1])
	case tName:
		if e.Op = OpName; len(n.kids) > 1 {
			e.Op, e.Args = OpApply, b.exprs(n.kids[1].kid(rExprs))
		}
	case tNumber:
		if len(t.text) > maxDigits {
			b.refuse(t.span, "this number is longer than the limit of %d digits", maxDigits)
		}
		e.Op = OpInt
		e.Value, _ = new(big.Int).SetString(t.text, 10)
	case tMaxc:
		e.Op, e.Args = OpCard, []*Expr{{Op: OpUniverse, Span: e.Span, token: t}}
	case tBar:
		e.Op, e.Args = OpCard, b.exprs(n)
	case tLbrace:
		if e.Op, e.Args = OpSetOf, b.exprs(n.kid(rExprs)); e.Args == nil {
			e.Op = OpEmpty
		}
	default:
		e.Op, e.Args = opOf(t.kind, false), b.exprs(n)
	}
	return e
}
