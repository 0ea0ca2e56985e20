package lang

import "slices"

// builder turns parsed declarations into a tree whose names and types the
// checker has yet to fill in.
type builder struct {
	*reporter
	draft
	depth    int
	universe *token
}

// draft is a program as it was written.
type draft struct {
	program *Program
	names   []*Symbol // the top-level ones
	// What the checker turns into a Frame, and into the procedures of a Refinement.
	modifies [][]*Expr // for each procedure
	pairs    [][2]*Expr
	usesNew  bool
}

func build(r *reporter, eachDeclaration func(func(*node))) draft {
	b := &builder{reporter: r, draft: draft{program: &Program{}}}
	eachDeclaration(b.declaration)
	return b.draft
}

func (b *builder) declaration(n *node) {
	p := b.program
	switch n.first.kind {
	case tVar:
		p.Globals = append(p.Globals, b.topLevel(n, b.binders(n.kid(rBinders), Global, true))...)
	case tField:
		p.Fields = append(p.Fields, b.topLevel(n, b.binders(n.kid(rBinders), Field, true))...)
	case tConst:
		p.Constants = append(p.Constants, b.topLevel(n, b.constants(n))...)
	case tAxiom:
		p.Axioms = append(p.Axioms, b.clause(n))
	case tInvariant:
		p.Invariants = append(p.Invariants, b.definition(n, Invariant))
	case tPredicate, tFunction:
		p.Functions = append(p.Functions, b.definition(n, Function))
	case tLemma:
		s := b.named(n, LemmaName)
		p.Lemmas = append(p.Lemmas, &Lemma{s.Name, s.Decl, b.parameters(n.kid(rParameters), Parameter), b.expr(n.kid(rExpr))})
	case tUniverse:
		p.Universe = b.chooseUniverse(n)
	case tProcedure:
		p.Procedures = append(p.Procedures, b.procedure(n))
	case tSimulation:
		p.Simulations = append(p.Simulations, b.simulation(n))
	}
}

func (b *builder) topLevel(n *node, symbols []*Symbol) []*Symbol {
	for _, s := range symbols {
		s.Decl = n.span()
	}
	b.names = append(b.names, symbols...)
	return symbols
}

// named declares the name that follows the keyword of n.
func (b *builder) named(n *node, kind SymbolKind) *Symbol {
	t := n.kids[1].first
	return b.topLevel(n, []*Symbol{{Name: t.text, Kind: kind, Span: t.span}})[0]
}

// binders returns the symbols of "a, b : set, n : integer". Those at the end
// with no type keep the zero Type, and are an error if typed is set.
func (b *builder) binders(n *node, kind SymbolKind, typed bool) []*Symbol {
	var symbols []*Symbol
	untyped := 0
	for _, binder := range n.all(rBinder) {
		symbols = append(symbols, &Symbol{Name: binder.first.text, Kind: kind, Span: binder.first.span, Decl: binder.span()})
		if binder.kid(rTypeName) != nil {
			for _, s := range symbols[untyped:] {
				s.Type, s.Decl.End = typeOf(binder.last), binder.last.span.End
			}
			untyped = len(symbols)
		}
	}
	for _, s := range symbols[untyped:] {
		if typed {
			b.errorf(s.Span, "type", "%s needs a type: write %[1]s : %s", shorten(s.Name), typeList)
			break
		}
		if (kind == Parameter || kind == Result) && s.Name != "" {
			s.Type = Set
		}
	}
	return symbols
}

func typeOf(t *token) Type {
	switch {
	case t.hole:
		return 0
	case t.kind == tElement:
		return Element
	case t.kind == tInteger:
		return Integer
	case t.kind == tBoolean:
		return Boolean
	}
	return Set
}

func (b *builder) parameters(n *node, kind SymbolKind) []*Symbol {
	if n == nil || n.kid(rBinders) == nil {
		return nil
	}
	return b.binders(n.kid(rBinders), kind, false)
}

func (b *builder) constants(n *node) []*Symbol {
	value := n.kid(rExpr)
	symbols := b.binders(n.kid(rBinders), Constant, value == nil)
	if value != nil {
		symbols[0].Body = b.expr(value)
		if len(symbols) > 1 {
			b.errorf(symbols[1].Span, "syntax", "a const with a value declares one name: give each its own declaration")
		}
	}
	return symbols
}

func (b *builder) definition(n *node, kind SymbolKind) *Symbol {
	s := b.named(n, kind)
	s.Type, s.Params, s.Body = Boolean, b.parameters(n.kid(rParameters), Parameter), b.expr(n.kid(rExpr))
	if t := n.kid(rTypeName); t != nil {
		s.Type = typeOf(t.first)
	}
	return s
}

func (b *builder) chooseUniverse(n *node) Universe {
	t := n.kids[1].first
	if b.universe != nil {
		b.errorf(n.span(), "name", "the universe is already declared, on line %d", b.universe.span.Start.Line)
	}
	b.universe = t
	choice := slices.Index([]string{FiniteUniverse: "finite", InfiniteUniverse: "infinite", AnyUniverse: "any"}, t.text)
	if choice < 0 {
		b.errorf(t.span, "syntax", "the universe is finite, infinite or any, not %s", describe(t))
	}
	return Universe(max(choice, 0))
}

// clause returns a keyword and the expression after it.
func (b *builder) clause(n *node) Clause {
	e := n.kid(rExpr)
	return Clause{Span{n.first.span.Start, e.last.span.End}, b.expr(e)}
}

func (b *builder) procedure(n *node) *Procedure {
	s := b.named(n, ProcedureName)
	lists := n.all(rParameters)
	p := &Procedure{Name: s.Name, Symbol: s, Span: s.Decl, Params: b.parameters(lists[0], Parameter)}
	s.Procedure = p
	header := lists[len(lists)-1]
	p.Header = Span{p.Span.Start, header.last.span.End}
	if len(lists) > 1 {
		p.Results = b.parameters(header, Result)
	}
	if n.last == header.last {
		b.errorf(Span{p.Header.End, p.Header.End}, "syntax", `missing the body of %s in braces, or ";" if it has none`, p.Name)
	}
	var modifies []*Expr
	for _, clause := range n.all(rClause) {
		switch clause.first.kind {
		case tRequires:
			p.Requires = append(p.Requires, b.clause(clause))
		case tEnsures:
			p.Ensures = append(p.Ensures, b.clause(clause))
		case tMaintains:
			for _, e := range b.exprs(clause.kid(rExprs)) {
				p.Maintains = append(p.Maintains, Clause{clause.span(), e})
			}
		case tModifies:
			p.Frame.Stated, modifies = true, append(modifies, b.exprs(clause.kid(rExprs))...)
		default:
			p.Decreases = b.ranking(p.Decreases, clause.kid(rRanking))
		}
	}
	b.modifies = append(b.modifies, modifies)
	if body := n.kid(rBlock); body != nil {
		p.Body = b.block(body)
	}
	return p
}

// ranking adds a decreases clause to those before it.
func (b *builder) ranking(r *Ranking, n *node) *Ranking {
	star := n.has(tStar)
	if r == nil {
		r = &Ranking{Span: n.span(), Star: star}
	} else if r.Star != star {
		b.errorf(n.span(), "usage", "decreases * gives up the proof of termination, so it cannot go with a ranking function")
	}
	r.Terms = append(r.Terms, b.exprs(n.kid(rExprs))...)
	return r
}

func (b *builder) simulation(n *node) *Simulation {
	s := b.named(n, SimulationName)
	simulation := &Simulation{Name: s.Name, Span: s.Decl, Relation: b.expr(n.kid(rExpr))}
	for _, pair := range n.all(rRefinement) {
		simulation.Pairs = append(simulation.Pairs, Refinement{Span: pair.span()})
		b.pairs = append(b.pairs, [2]*Expr{name(pair.first), name(pair.last)})
	}
	if simulation.Pairs == nil {
		b.errorf(s.Span, "usage", "simulation %s relates no procedures: add a line such as concrete refines abstract;", s.Name)
	}
	return simulation
}
