package lsp

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/setverify/setverify/internal/explain"
	"github.com/setverify/setverify/internal/report"
	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

// hoverLimit bounds the work on a weakest precondition: nobody holds a pointer still for longer.
const hoverLimit = 2 * time.Second

// hover describes the name under the cursor, and then the statement around it.
func (s *server) hover(ctx context.Context, d *snapshot, params protocol.HoverParams) (*protocol.Hover, error) {
	c, err := d.check(ctx)
	if err != nil {
		return nil, err
	}
	offset := d.offset(params.Position)
	note := &note{markdown: s.client.markdown}
	var about lang.Span
	if use, ok := useAt(c.tree, offset); ok {
		about = use.Span
		d.describe(note, c, use)
	}
	if p, stmt := statementAt(c, offset); stmt != nil {
		ctx, cancel := context.WithTimeout(ctx, hoverLimit)
		defer cancel()
		if formula := explain.Precondition(ctx, c.tree, p, stmt); formula != "" && ctx.Err() == nil {
			note.prose(fmt.Sprintf("Weakest precondition of the statement on line %d:", stmt.Span.Start.Line))
			note.code(formula)
			if !placed(about) {
				about = head(stmt)
			}
		}
	}
	if note.parts == nil {
		return nil, nil
	}
	return &protocol.Hover{Contents: note.content(), Range: new(d.rangeOf(about))}, nil
}

// statementAt returns the statement whose own text, outside its blocks, is at offset.
func statementAt(c *checked, offset int) (procedure *lang.Procedure, found *lang.Stmt) {
	if len(c.errors) > 0 {
		return nil, nil
	}
	for _, p := range c.tree.Procedures {
		lang.WalkStmts(p.Body, func(s *lang.Stmt) bool {
			if touches(head(s), offset) {
				procedure, found = p, s
			}
			return touches(s.Span, offset)
		})
	}
	return procedure, found
}

// head is a statement up to its first block or clause.
func head(s *lang.Stmt) lang.Span {
	switch {
	case s.Loop != nil:
		return s.Loop.Header
	case s.Kind == lang.StmtIf:
		return lang.Span{Start: s.Span.Start, End: s.Cond.Span.End}
	case len(s.Blocks) > 0:
		return lang.Span{Start: s.Span.Start, End: s.Span.Start}
	}
	return s.Span
}

func (d *snapshot) describe(note *note, c *checked, use lang.Use) {
	s := use.Symbol
	note.code(d.commentAbove(s) + d.declaration(s))
	facts := []string{capitalized(kindOf(s).name) + "."}
	if !placed(s.Span) {
		facts = []string{"Built in: the objects that exist."}
	}
	if len(c.errors) == 0 {
		facts = append(facts, momentOf(c.tree, use), valueOf(s), inferredFrame(s.Procedure), d.verdict(s))
	}
	note.prose(strings.Join(slices.DeleteFunc(facts, func(fact string) bool { return fact == "" }), " "))
}

func capitalized(ascii string) string { return strings.ToUpper(ascii[:1]) + ascii[1:] }

// declaration quotes a definition or a contract, and gives the type of anything else.
func (d *snapshot) declaration(s *lang.Symbol) string {
	const mostLines = 40
	if s.Body == nil && s.Type != 0 {
		return s.Name + " : " + s.Type.String()
	}
	if s.Body == nil && !isUnit(s) {
		return s.Name
	}
	span := s.Decl
	if p := s.Procedure; p != nil && p.Body != nil {
		span.End = p.Body.Span.Start
	}
	quoted := strings.Split(strings.TrimRight(d.source(span), "; \t\n"), "\n")
	if len(quoted) > mostLines {
		quoted = append(quoted[:mostLines], "  …")
	}
	return strings.Join(quoted, "\n")
}

func isUnit(s *lang.Symbol) bool {
	return s.Kind == lang.ProcedureName || s.Kind == lang.LemmaName || s.Kind == lang.SimulationName
}

// commentAbove returns the line comments just above a declaration that starts its line.
func (d *snapshot) commentAbove(s *lang.Symbol) (comment string) {
	n := d.lineOf(s.Decl.Start.Offset)
	if !placed(s.Decl) || strings.TrimSpace(d.text[d.starts[n]:s.Decl.Start.Offset]) != "" {
		return ""
	}
	for n--; n >= 0; n-- {
		line := strings.TrimLeft(d.line(n), " \t"+byteOrderMark)
		if !strings.HasPrefix(line, "//") {
			break
		}
		comment = line + "\n" + comment
	}
	return comment
}

// momentOf says which value a piece of state has in an ensures clause, where it is easily mistaken.
func momentOf(tree *lang.Program, use lang.Use) (moment string) {
	if kind := use.Symbol.Kind; kind != lang.Global && kind != lang.Field && kind != lang.Invariant {
		return ""
	}
	for _, p := range tree.Procedures {
		for _, clause := range p.Ensures {
			lang.Walk(clause.Expr, func(e *lang.Expr) bool {
				if e.Op == lang.OpName && e.Symbol == use.Symbol && touches(e.Span, use.Span.Start.Offset) {
					moment = "With no prime, this is its value on entry."
					if e.Primed {
						moment = "With the prime, this is its value on exit."
					}
				}
				return true
			})
		}
	}
	return moment
}

func valueOf(s *lang.Symbol) string {
	switch {
	case s.Kind != lang.Constant:
		return ""
	case s.Body == nil:
		return "Its value is arbitrary but fixed."
	case s.Body.Value != nil && s.Body.Op != lang.OpInt:
		return "Its value is " + report.Clip(s.Body.Value.String(), 80) + "."
	}
	return "Its type is " + s.Type.String() + "."
}

func inferredFrame(p *lang.Procedure) string {
	if p == nil || p.Frame.Stated {
		return ""
	}
	var names []string
	for _, s := range slices.Concat(p.Frame.Globals, p.Frame.Fields) {
		names = append(names, s.Name)
	}
	if names == nil {
		return "It modifies nothing."
	}
	return "It modifies " + strings.Join(names, ", ") + "."
}

// verdict is empty until the snapshot is verified.
func (d *snapshot) verdict(s *lang.Symbol) string {
	if s.Procedure != nil && s.Procedure.Body == nil {
		return "It has no body, so its contract is trusted."
	}
	file := d.verified.Load()
	if file == nil || !isUnit(s) {
		return ""
	}
	counts, all := map[verify.Status]int{}, 0
	for i := range file.Obligations {
		if o := &file.Obligations[i]; o.Unit == s.Name {
			counts[o.Status]++
			all++
		}
	}
	if all == 0 {
		return "There is nothing to prove of it."
	}
	verdict := fmt.Sprintf("Proved %d of %s", counts[verify.Proved], report.Count(all, "obligation"))
	for _, status := range []verify.Status{verify.Failed, verify.Unknown} {
		if counts[status] > 0 {
			verdict += fmt.Sprintf(", %d %s", counts[status], status)
		}
	}
	if n := len(file.Assumptions); n > 0 {
		verdict += "; the file has " + report.Count(n, "assumption")
	}
	return verdict + "."
}

// note is the text of a hover. What comes from the program is never read as Markdown.
type note struct {
	markdown bool
	parts    []string
}

func (n *note) prose(text string) {
	if n.markdown {
		text = strings.ReplaceAll(text, "_", `\_`) // the only markup that a name can hold
	}
	n.parts = append(n.parts, text)
}

func (n *note) code(text string) {
	if text = strings.TrimRight(text, "\n"); n.markdown {
		fence := "```"
		for strings.Contains(text, fence) {
			fence += "`"
		}
		text = fence + "setverify\n" + text + "\n" + fence
	}
	n.parts = append(n.parts, text)
}

func (n *note) content() protocol.MarkupContent {
	kind := protocol.MarkupKindPlainText
	if n.markdown {
		kind = protocol.MarkupKindMarkdown
	}
	return protocol.MarkupContent{Kind: kind, Value: strings.Join(n.parts, "\n\n")}
}
