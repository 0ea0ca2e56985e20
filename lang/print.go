package lang

import "strings"

// Spelling chooses between the Unicode and the ASCII form of each symbol.
type Spelling uint8

// The spellings.
const (
	AsWritten Spelling = iota // for a checked tree, the same as Unicode
	Unicode
	ASCII
)

// Print returns e as text with no more parentheses than it needs, except where
// readers would stumble: ¬(a = b) and (a \ b) ∪ c keep theirs. It looks only at Op,
// Args, Primed, the Value of an OpInt, and the Name and Type of symbols, so e may
// be built by hand.
func Print(e *Expr, spelling Spelling) string {
	p := printer{spelling: spelling}
	p.expr(e, levelOpen, true)
	return p.String()
}

// String returns e in Unicode spelling.
func (e *Expr) String() string { return Print(e, Unicode) }

// String returns s on one line, in Unicode spelling and with no semicolon. Of an
// if or a while it gives only the keyword and the guard.
func (s *Stmt) String() string {
	p := printer{spelling: Unicode}
	p.stmt(s)
	return p.String()
}

type printer struct {
	strings.Builder
	spelling Spelling
	limit    int // if not zero, printing may stop after this many bytes
}

// brief returns e for a message.
func brief(e *Expr) string {
	p := printer{limit: 200}
	p.expr(e, levelOpen, true)
	return shorten(p.String())
}

func (p *printer) write(parts ...string) {
	for _, part := range parts {
		p.WriteString(part)
	}
}

// isChain reports whether e was written as a chain and still has that shape.
func isChain(e *Expr) bool {
	if !e.chain || e.Op != OpAnd {
		return false
	}
	for i, link := range e.Args {
		if link.Op.level() != levelCompare || i > 0 && link.Args[0] != e.Args[i-1].Args[1] {
			return false
		}
	}
	return true
}

func levelOf(e *Expr) level {
	switch {
	case isChain(e):
		return levelCompare
	case e.Op == OpInt && e.Value.Sign() < 0:
		return levelSign
	}
	return e.Op.level()
}

// expr prints e where an operator must bind as tightly as floor. If it is last,
// nothing follows that a quantifier or an if could swallow.
func (p *printer) expr(e *Expr, floor level, last bool) {
	if p.limit > 0 && p.Len() > p.limit {
		return
	}
	own := levelOf(e)
	if own == levelOpen && (!last || floor > levelCompare+1) || own != levelOpen && own < floor {
		p.write("(")
		defer p.write(")")
		last = true
	}
	sign := e.Op.text(p.spelling)
	switch {
	case isChain(e):
		p.expr(e.Args[0].Args[0], own+1, false)
		for i, link := range e.Args {
			p.write(" ", link.Op.text(p.spelling), " ")
			p.expr(link.Args[1], own+1, last && i == len(e.Args)-1)
		}
	case e.Op.isBinary():
		for i, arg := range e.Args {
			if i > 0 {
				p.write(" ", sign, " ")
			}
			floor := operandLevel(e.Op, i)
			if combinesSets(e.Op) && combinesSets(arg.Op) && arg.Op != e.Op {
				floor = levelSign
			}
			p.expr(arg, floor, last && i == len(e.Args)-1)
		}
	case own == levelAtom || e.Op == OpInt:
		p.atom(e)
	case e.Op == OpIf:
		p.write("if ")
		p.expr(e.Args[0], levelOpen, true)
		p.write(" then ")
		p.expr(e.Args[1], levelOpen, true)
		p.write(" else ")
		p.expr(e.Args[2], levelOpen, true)
	case own == levelOpen:
		p.write(sign, " ")
		p.binders(e.Bound)
		if p.spelling == ASCII {
			p.write(" :: ")
		} else {
			p.write(" . ")
		}
		p.expr(e.Args[0], levelOpen, true)
	case e.Op == OpNot && levelOf(e.Args[0]) == levelCompare:
		p.write(sign)
		p.expr(e.Args[0], levelAtom, true)
	default:
		p.write(sign)
		p.expr(e.Args[0], own, last)
	}
}

func combinesSets(op Op) bool { return op == OpUnion || op == OpInter || op == OpDiff }

// operandLevel returns how tightly operand i of a binary operator must bind.
func operandLevel(op Op, i int) level {
	own := op.level()
	switch {
	case op == OpAnd, op == OpOr:
		return own
	case own == levelCompare, (i == 0) == (op == OpImplies):
		return own + 1
	}
	return own
}

func (p *printer) atom(e *Expr) {
	switch e.Op {
	case OpName:
		if p.write(nameOf(e)); e.Primed {
			p.write("'")
		}
	case OpInt:
		p.write(e.Value.String())
	case OpCard:
		if e.Args[0].Op == OpUniverse {
			p.write("MAXC")
		} else {
			p.list("|", e.Args, "|")
		}
	case OpSetOf:
		p.list("{", e.Args, "}")
	case OpApply:
		p.list(nameOf(e)+"(", e.Args, ")")
	case OpFinite, OpOld:
		p.list(e.Op.text(p.spelling)+"(", e.Args, ")")
	case OpRead:
		p.expr(e.Args[0], levelAtom, false)
		p.write(".")
		p.expr(e.Args[1], levelAtom, false)
	case OpUpdate:
		p.expr(e.Args[0], levelAtom, false)
		p.list("[", e.Args[1:2], " "+e.Op.text(p.spelling))
		p.list(" ", e.Args[2:], "]")
	default:
		p.write(e.Op.text(p.spelling))
	}
}

func nameOf(e *Expr) string {
	if e.Symbol != nil {
		return e.Symbol.Name
	}
	return e.token.text
}

func (p *printer) list(open string, list []*Expr, close string) {
	p.write(open)
	for i, e := range list {
		if i > 0 {
			p.write(", ")
		}
		p.expr(e, levelOpen, true)
	}
	p.write(close)
}

func (p *printer) binders(symbols []*Symbol) {
	for i, s := range symbols {
		if i > 0 {
			p.write(", ")
		}
		if p.write(s.Name); i == len(symbols)-1 || symbols[i+1].Type != s.Type {
			p.write(" : ", s.Type.String())
		}
	}
}

func (p *printer) stmt(s *Stmt) {
	switch s.Kind {
	case StmtVar:
		p.write("var ")
		p.binders(s.Declares)
	case StmtAssign, StmtChoose, StmtSuchThat, StmtCall:
		p.update(s)
	case StmtEither:
		p.write("{ … }", strings.Repeat(" [] { … }", len(s.Blocks)-1))
	case StmtBlock:
		p.write("{ … }")
	default:
		p.write(keywordStmts[s.Kind])
		if s.Cond != nil {
			p.list(" ", []*Expr{s.Cond}, "")
		} else if s.Targets != nil {
			p.list(" ", s.Targets, "")
		}
	}
}

func (p *printer) update(s *Stmt) {
	if s.Declares != nil {
		p.write("var ")
	}
	switch {
	case s.Kind == StmtSuchThat && s.Declares != nil:
		p.binders(s.Declares)
		p.write(" :| ")
	case s.Kind == StmtSuchThat:
		p.list("", s.Targets, " :| ")
	case len(s.Targets) > 0:
		p.list("", s.Targets, " := ")
	}
	switch s.Kind {
	case StmtSuchThat:
		p.expr(s.Cond, levelOpen, true)
	case StmtChoose:
		p.list("choose ", s.Values, "")
	case StmtCall:
		p.list(s.Callee.Name+"(", s.Values, ")")
	default:
		p.list("", s.Values, "")
	}
}
