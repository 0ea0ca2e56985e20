package lang

// block builds a node of the rule "block", or the bare "statements" after then or else.
func (b *builder) block(n *node) *Block {
	block := &Block{Span: n.span()}
	if n.rule == rBlock {
		n = n.kid(rStatements)
	} else if len(n.kids) == 0 {
		block.Span.Start = block.Span.End
	}
	for _, kid := range n.kids {
		if kid.rule != terminal {
			block.Stmts = append(block.Stmts, b.statement(kid))
		}
	}
	return block
}

func (b *builder) statement(n *node) *Stmt {
	b.step()
	s := &Stmt{Span: n.span()}
	switch n.rule {
	case rSimple:
		b.simple(s, n)
		return s
	case rConditional:
		s.Kind, s.Cond = StmtIf, b.expr(n.kid(rExpr))
	case rLoop:
		b.loop(s, n)
	case rAlternatives:
		if s.Kind = StmtBlock; len(n.kids) > 1 {
			s.Kind = StmtEither
		}
	}
	for _, kid := range n.kids {
		switch kid.rule {
		case rBlock, rStatements:
			s.Blocks = append(s.Blocks, b.block(kid))
		case rConditional:
			s.Blocks = append(s.Blocks, &Block{kid.span(), []*Stmt{b.statement(kid)}})
		}
	}
	return s
}

func (b *builder) loop(s *Stmt, n *node) {
	exprs := n.all(rExpr)
	guard := exprs[len(exprs)-1]
	loop := &Loop{Header: Span{s.Span.Start, guard.last.span.End}}
	if n.has(tLbracket) {
		loop.Invariants = []Clause{{Span{n.kids[1].first.span.Start, n.kids[3].last.span.End}, b.expr(exprs[0])}}
	}
	for _, clause := range n.all(rLoopClause) {
		if clause.first.kind == tInvariant {
			loop.Invariants = append(loop.Invariants, b.clause(clause))
		} else {
			loop.Decreases = b.ranking(loop.Decreases, clause.kid(rRanking))
		}
	}
	s.Kind, s.Cond, s.Loop = StmtWhile, b.expr(guard), loop
}

// keywordStmts gives the statements that a keyword introduces.
var keywordStmts = [...]string{
	StmtAssert: "assert", StmtAssume: "assume", StmtRelation: "relation", StmtHavoc: "havoc", StmtNew: "new",
	StmtSkip: "skip", StmtReturn: "return", StmtBreak: "break", StmtIf: "if", StmtWhile: "while", StmtVar: "var",
}

func (b *builder) simple(s *Stmt, n *node) {
	for kind, keyword := range keywordStmts {
		if n.first.kind != tName && n.first.text == keyword {
			s.Kind = StmtKind(kind)
		}
	}
	update := n.kid(rUpdate)
	switch {
	case s.Kind == StmtVar:
		s.Declares = b.binders(n.kid(rBinders), Local, update == nil || update.first.kind == tSuchThat)
		for _, binder := range n.kid(rBinders).all(rBinder) {
			if update != nil {
				s.Targets = append(s.Targets, name(binder.first))
			}
		}
	case n.kid(rArguments) != nil:
		// The checker finds the calls, among them those on the right of an assignment.
		s.Kind, s.Values = StmtCall, []*Expr{b.primary(n)}
	case n.first.kind == tName:
		s.Targets = []*Expr{b.target(n)}
	case n.kid(rExpr) != nil:
		s.Cond = b.expr(n.kid(rExpr))
	}
	for _, target := range n.all(rTarget) {
		s.Targets = append(s.Targets, b.target(target))
	}
	b.usesNew = b.usesNew || s.Kind == StmtNew
	switch {
	case update == nil:
	case update.first.kind == tSuchThat:
		s.Kind, s.Cond = StmtSuchThat, b.expr(update.kid(rExpr))
	case update.has(tChoose):
		s.Kind, s.Values = StmtChoose, b.exprs(update)
	default:
		s.Kind, s.Values = StmtAssign, b.exprs(update.kid(rExprs))
	}
}

// target builds a name and the selectors after it.
func (b *builder) target(n *node) *Expr {
	e := name(n.first)
	selectors := n.all(rSelector)
	if len(selectors) > maxHeight {
		b.tooHigh(n.span())
	}
	for _, selector := range selectors {
		e = &Expr{Op: OpRead, Args: []*Expr{e, name(selector.last)}, Span: Span{e.Span.Start, selector.last.span.End}, token: selector.first}
	}
	return e
}
