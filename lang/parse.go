package lang

import (
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/setverify/setverify/lang/internal/parser"
)

// node is a rule of the grammar with what it matched, or one token.
type node struct {
	rule        int
	index       int    // of first among the tokens, when it was parsed
	first, last *token // last is the token before first if the node is empty
	kids        []*node
}

const terminal = -1

func (n *node) span() Span { return Span{n.first.span.Start, n.last.span.End} }

// kid returns the first child made by rule, or nil.
func (n *node) kid(rule int) *node {
	for _, kid := range n.kids {
		if kid.rule == rule {
			return kid
		}
	}
	return nil
}

// all returns the children made by rule.
func (n *node) all(rule int) []*node {
	var kids []*node
	for _, kid := range n.kids {
		if kid.rule == rule {
			kids = append(kids, kid)
		}
	}
	return kids
}

// has reports whether a token of the kind is a child of n.
func (n *node) has(kind int) bool {
	return slices.ContainsFunc(n.kids, func(kid *node) bool { return kid.rule == terminal && kid.first.kind == kind })
}

// goal is a rule at which parsing can start.
type goal func(*parser.SetVerifyParser)

func wholeProgram(p *parser.SetVerifyParser)    { p.Program() }
func oneDeclaration(p *parser.SetVerifyParser)  { p.Declaration() }
func wholeFormula(p *parser.SetVerifyParser)    { p.Formula() }
func wholeExpression(p *parser.SetVerifyParser) { p.Expression() }

// attempt parses tokens from start, and stops at the first one that does not fit.
func attempt(r *reporter, tokens []*token, start int, rule goal) (n *node, f *failure) {
	if tokens[start].kind == tProcedure {
		tagElses(tokens[start:])
	}
	stream := &tokenStream{tokens: tokens, next: start}
	tree := &treeListener{reporter: r, stream: stream, open: []*node{{}}}
	p := parser.NewSetVerifyParser(stream)
	p.BuildParseTrees = false
	p.AddParseListener(tree)
	p.RemoveErrorListeners()
	p.SetErrorHandler(bailOut{antlr.NewDefaultErrorStrategy()})
	p.Interpreter.SetPredictionMode(antlr.PredictionModeSLL)
	defer func() {
		switch cause := recover(); cause {
		case nil:
		case mismatch{}:
			f = &failure{tokens: tokens, start: start, at: stream.next, open: tree.open[1:], expected: p.GetExpectedTokens()}
		default:
			panic(cause)
		}
	}()
	rule(p)
	n = tree.open[0].kids[0]

	// A contract may end anywhere, so only what follows shows that it is cut short.
	if n.rule == rDeclaration && n.first.kind == tProcedure && n.kids[0].kid(rBlock) == nil {
		f = &failure{tokens: tokens, start: start, at: stream.next, open: []*node{n, n.kids[0]}, expected: antlr.NewIntervalSet()}
		if next := f.token(0); next.kind != tEOF && !next.startsDeclaration() || next.kind == tVar && lacksOpeningBrace(f) || isInvariantClause(f) {
			return nil, f
		}
	}
	return n, nil
}

// mismatch is the panic with which the parser gives up.
type mismatch struct{}

// bailOut replaces ANTLR's recovery, which guesses silently, by that of recover.go.
type bailOut struct{ antlr.ErrorStrategy }

func (bailOut) Sync(antlr.Parser)                                    {}
func (bailOut) RecoverInline(antlr.Parser) antlr.Token               { panic(mismatch{}) }
func (bailOut) ReportError(antlr.Parser, antlr.RecognitionException) { panic(mismatch{}) }

// treeListener builds nodes as the parser enters and leaves rules.
type treeListener struct {
	*reporter
	stream           *tokenStream
	open             []*node
	nesting, elseIfs int
	spare            []node
}

func (l *treeListener) newNode(rule, index int) *node {
	if len(l.spare) == 0 {
		l.spare = make([]node, 32)
	}
	n := &l.spare[0]
	l.spare = l.spare[1:]
	t := l.stream.tokens[index]
	*n = node{rule: rule, index: index, first: t, last: t}
	parent := l.open[len(l.open)-1]
	parent.kids = append(parent.kids, n)
	return n
}

func (l *treeListener) EnterEveryRule(ctx antlr.ParserRuleContext) {
	l.step()
	n := l.newNode(ctx.GetRuleIndex(), l.stream.next)
	l.open = append(l.open, n)
	l.deepen(n, 1)
	if l.nesting > maxNesting {
		l.refuse(n.span(), "brackets and blocks are nested deeper than the limit of %d", maxNesting)
	}
	if l.elseIfs > maxHeight {
		l.refuse(n.span(), "the chain of else ifs is longer than the limit of %d", maxHeight)
	}
}

func (l *treeListener) ExitEveryRule(antlr.ParserRuleContext) {
	n := l.open[len(l.open)-1]
	l.open = l.open[:len(l.open)-1]
	n.last = l.stream.tokens[max(l.stream.next-1, 0)]
	l.deepen(n, -1)
}

func (l *treeListener) deepen(n *node, by int) {
	switch n.rule {
	case rExpr, rStatements:
		l.nesting += by
	case rConditional:
		l.elseIfs += by
	}
}

func (l *treeListener) VisitTerminal(leaf antlr.TerminalNode) {
	if leaf.GetSymbol().GetTokenType() != tEOF {
		l.newNode(terminal, l.stream.next-1)
	}
}

func (l *treeListener) VisitErrorNode(antlr.ErrorNode) {}

// tokenStream feeds tokens to the parser.
type tokenStream struct {
	antlr.TokenStream // nil: the parser needs only the methods below

	tokens []*token
	next   int
}

func (s *tokenStream) LT(ahead int) antlr.Token {
	if ahead > 0 {
		ahead--
	}
	return s.Get(s.next + ahead)
}

func (s *tokenStream) Get(index int) antlr.Token {
	return s.tokens[max(0, min(index, len(s.tokens)-1))]
}

func (s *tokenStream) LA(ahead int) int { return s.LT(ahead).GetTokenType() }
func (s *tokenStream) Consume()         { s.next++ }
func (s *tokenStream) Index() int       { return s.next }
func (s *tokenStream) Seek(index int)   { s.next = index }
func (s *tokenStream) Mark() int        { return -1 }
func (s *tokenStream) Release(int)      {}
