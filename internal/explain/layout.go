package explain

import (
	"fmt"
	"slices"
	"strings"

	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

type lineKind uint8

const (
	headingLine lineKind = iota // the declaration, or a pair of a simulation
	codeLine
	commentLine
	assertionLine
	implicationLine // between its hypothesis and its conclusion
	findingsLine    // below the conclusion of an implication that was not proved
)

// line is one entry of an outline, however many lines it takes to print.
type line struct {
	kind   lineKind
	depth  int
	number int    // in the source, or 0
	text   string // of an assertion, without its braces
	label  string // the name of an assertion
	aside  string // the comment at the end of a statement's line
	note   string // the rule of a statement, or where an assertion comes from

	rule        *rule
	implication *implication
}

// deepest bounds the indentation, which deep nesting would drive off the page.
const deepest = 10

// layout writes the lines of one proof, from the top.
type layout struct {
	*calculus
	preface      []string
	lines        []line
	depth        int
	source       string
	comments     []comment // those not yet shown
	implications int
}

func (p *program) layOut(unit verify.Unit, obligations []*verify.Obligation, all comments) *layout {
	l := &layout{source: all.text}
	if all.text != "" {
		l.comments = all.from(all.above(unit.Span.Start.Offset))
	}
	if unit.Procedure != nil {
		d := p.derive(unit.Procedure, obligations)
		l.calculus = d.calculus
		procedureLayout{l, d}.procedure()
		return l
	}
	l.calculus = p.newCalculus()
	if i := slices.IndexFunc(p.tree.Lemmas, func(lemma *lang.Lemma) bool { return lemma.Name == unit.Name }); i >= 0 {
		l.lemma(p.tree.Lemmas[i], obligations)
	}
	if i := slices.IndexFunc(p.tree.Simulations, func(s *lang.Simulation) bool { return s.Name == unit.Name }); i >= 0 {
		l.simulation(p.tree.Simulations[i], obligations)
	}
	return l
}

func (l *layout) add(next line) {
	next.depth = min(l.depth, deepest)
	l.lines = append(l.lines, next)
}

// commentsBefore shows the comments that start before an offset.
func (l *layout) commentsBefore(offset int) {
	for ; len(l.comments) > 0 && l.comments[0].start < offset; l.comments = l.comments[1:] {
		for _, text := range l.comments[0].lines {
			l.add(line{kind: commentLine, text: text})
		}
	}
}

// asideAfter gives the last line the comment that follows an offset on its line, with no code between.
func (l *layout) asideAfter(offset int) {
	if len(l.comments) == 0 {
		return
	}
	if c := l.comments[0]; c.start >= offset && len(c.lines) == 1 && strings.TrimLeft(l.source[offset:c.start], " \t;{)]") == "" {
		l.lines[len(l.lines)-1].aside, l.comments = c.lines[0], l.comments[1:]
	}
}

// heading opens a proof, and shows the comments on its declaration up to an offset.
func (l *layout) heading(text string, span lang.Span, offset int) {
	l.commentsBefore(span.Start.Offset)
	for _, above := range l.lines {
		l.preface = append(l.preface, above.text)
	}
	l.lines = []line{{kind: headingLine, text: text, number: span.Start.Line}}
	l.commentsBefore(offset)
}

func (l *layout) assert(f *lang.Expr, note string) { l.state(&assertion{formula: f}, note) }

// state shows an assertion at its own place, with its name if it has one.
func (l *layout) state(a *assertion, note string) {
	l.free(a.formula) // so that what it names is defined somewhere
	above, shown := l.lines[len(l.lines)-1], line{kind: assertionLine, text: l.show(a.formula), note: note}
	if a.part != nil {
		shown.label = a.part.Name
	}
	if l.add(shown); above.kind == implicationLine && above.implication.status != verify.Proved {
		l.add(line{kind: findingsLine, implication: above.implication})
	}
}

// imply shows the hypothesis and the verdict. The conclusion is the next assertion.
func (l *layout) imply(m *implication, source, claim string) {
	if m.kept {
		source += ", kept facts"
	}
	if m.carried {
		claim += ", given the assertion before the loop"
	}
	l.implications++
	m.number, m.claim = l.implications, claim
	l.assert(m.hypothesis, source)
	l.add(line{kind: implicationLine, implication: m})
}

type procedureLayout struct {
	*layout
	d *derivation
}

func (l procedureLayout) procedure() {
	p := l.d.procedure
	header := fmt.Sprintf("procedure %s(%s)", p.Name, binders(p.Params))
	if len(p.Results) > 0 {
		header += " returns (" + binders(p.Results) + ")"
	}
	l.heading(header, p.Span, p.Body.Span.Start.Offset)
	l.imply(l.d.entry, "precondition", "the precondition is strong enough")
	l.statements(p.Body)
	l.state(l.d.exit, "postcondition")
}

func (l procedureLayout) statements(b *lang.Block) {
	for _, s := range b.Stmts {
		l.state(l.d.before[s], "")
		l.commentsBefore(s.Span.Start.Offset)
		if s.Kind == lang.StmtWhile {
			l.loop(s)
		} else {
			l.statement(s)
		}
	}
	l.commentsBefore(b.Span.End.Offset)
}

func (l procedureLayout) code(s *lang.Stmt, text string) {
	r := ruleOf(s)
	note := r.name
	if ranking := l.d.ranking(s); ranking != nil && s.Kind == lang.StmtCall {
		note = "call, decreases " + ranking.Text
	}
	l.add(line{kind: codeLine, number: s.Span.Start.Line, text: text, note: note, rule: r})
}

func (l *layout) word(text string) { l.add(line{kind: codeLine, text: text}) }

// statement writes blocks with words, so that braces mean assertions alone.
func (l procedureLayout) statement(s *lang.Stmt) {
	open, between, end := "do", "done [] do", "done"
	switch s.Kind {
	case lang.StmtIf:
		open, between, end = s.String()+" then", "else", "end"
	case lang.StmtEither, lang.StmtBlock:
	default:
		l.code(s, s.String()+";")
		l.asideAfter(s.Span.End.Offset)
		return
	}
	if l.code(s, open); s.Cond != nil {
		l.asideAfter(s.Cond.Span.End.Offset)
	}
	for i, b := range s.Blocks {
		if i > 0 {
			l.word(between)
		}
		if s.Kind == lang.StmtIf && i == 1 && len(b.Stmts) == 1 && b.Stmts[0].Kind == lang.StmtIf && b.Span.Start == b.Stmts[0].Span.Start {
			l.statements(b) // an else if stays at this depth, and brings the end
			return
		}
		l.depth++
		if l.statements(b); !jumps(b) {
			l.assert(l.d.after[s].use(), "")
		}
		l.depth--
	}
	l.word(end)
}

func jumps(b *lang.Block) bool {
	if len(b.Stmts) == 0 {
		return false
	}
	last := b.Stmts[len(b.Stmts)-1].Kind
	return last == lang.StmtReturn || last == lang.StmtBreak
}

func (l procedureLayout) loop(s *lang.Stmt) {
	proof := l.d.loops[s]
	l.code(s, s.String())
	l.asideAfter(s.Loop.Header.End.Offset)
	l.depth++
	for _, clause := range s.Loop.Invariants {
		l.commentsBefore(clause.Span.Start.Offset)
		l.add(line{kind: codeLine, number: clause.Span.Start.Line, text: "invariant " + clause.Expr.String()})
		l.asideAfter(clause.Span.End.Offset)
	}
	start, end, claim := "invariant, guard", "invariant", "the body keeps the invariant"
	switch stated := s.Loop.Decreases; {
	case proof.ranking != nil:
		clause := line{kind: codeLine, text: "decreases " + proof.ranking.Text, note: "found by search"}
		if stated != nil {
			clause.number, clause.note = stated.Span.Start.Line, ""
		}
		if l.add(clause); stated != nil {
			l.asideAfter(stated.Span.End.Offset)
		}
		start, end, claim = start+", rank", end+", lower rank", claim+" and lowers the rank"
	case stated != nil && stated.Star:
		l.add(line{kind: codeLine, number: stated.Span.Start.Line, text: "decreases *", note: "may never end"})
	case l.d.owed(s, "termination").Sign() != 0:
		claim += " and the loop ends"
	}
	l.commentsBefore(s.Blocks[0].Span.Start.Offset)
	if proof.head != nil {
		l.imply(proof.head, "invariant", "the guard takes no field of null")
		l.state(proof.head.conclusion, "")
	}
	l.depth--
	l.word("do")
	l.depth++
	l.imply(proof.body, start, claim)
	if l.statements(s.Blocks[0]); !jumps(s.Blocks[0]) || proof.again.part != nil {
		l.state(proof.again, end)
	}
	l.depth--
	l.word("done")
	l.imply(proof.exit, "invariant, guard false", "the invariant is strong enough for what follows")
}
