package infer

import (
	"cmp"
	"slices"
	"strings"

	"github.com/setverify/setverify/lang"
)

// Edit replaces the bytes of a text from Start up to End.
type Edit struct {
	Start, End int
	Text       string
}

func inTextOrder(a, b Edit) int { return cmp.Compare(a.Start, b.Start) }

// Apply returns text with the edits made, which must not overlap.
func Apply(text string, edits []Edit) string {
	var out strings.Builder
	done := 0
	for _, e := range slices.SortedStableFunc(slices.Values(edits), inTextOrder) {
		out.WriteString(text[done:e.Start])
		out.WriteString(e.Text)
		done = e.End
	}
	return out.String() + text[done:]
}

// editAt returns the edit that wrote the byte at an offset of the edited text, or the zero Edit.
func editAt(sorted []Edit, offset int) Edit {
	for _, e := range sorted {
		if offset < e.Start {
			break
		}
		if offset < e.Start+len(e.Text) {
			return e
		}
		offset -= len(e.Text) - (e.End - e.Start)
	}
	return Edit{}
}

// page is a text, with the habits that new clauses should follow.
type page struct {
	text     string
	spelling lang.Spelling
	newline  string
}

func newPage(text string) page {
	p := page{text, lang.ASCII, "\n"}
	for line := range strings.Lines(text) {
		if code, _, _ := strings.Cut(line, "//"); strings.ContainsAny(code, "∪∩⊆⊂⊇⊃∅∈∉≠≤≥∧∨⇒⟺∀∃") {
			p.spelling = lang.Unicode
		}
	}
	if strings.Contains(text, "\r\n") {
		p.newline = "\r\n"
	} else if strings.Contains(text, "\r") && !strings.Contains(text, "\n") {
		p.newline = "\r"
	}
	return p
}

// indentation returns the blanks that start the line of a place, and whether nothing else precedes it.
func (p page) indentation(at lang.Pos) (indent string, first bool) {
	before := p.text[strings.LastIndexAny(p.text[:at.Offset], "\r\n")+1 : at.Offset]
	rest := strings.TrimLeft(before, " \t")
	return before[:len(before)-len(rest)], rest == ""
}

// head is the part of a loop or a procedure where its clauses stand.
type head struct {
	start   lang.Pos
	clauses []lang.Span
	body    *lang.Block
}

func newHead(start lang.Pos, body *lang.Block, ranking *lang.Ranking, clauses []lang.Clause) head {
	h := head{start: start, body: body}
	for _, c := range clauses {
		h.clauses = append(h.clauses, c.Span)
	}
	if ranking != nil {
		h.clauses = append(h.clauses, ranking.Span)
	}
	return h
}

// clauseIndentation copies that of another clause, or else of the body.
func (p page) clauseIndentation(h head) string {
	outer, _ := p.indentation(h.start)
	models := slices.Clone(h.clauses)
	if len(h.body.Stmts) > 0 {
		models = append(models, h.body.Stmts[0].Span)
	}
	for _, span := range models {
		if indent, first := p.indentation(span.Start); first && len(indent) > len(outer) {
			return indent
		}
	}
	if strings.HasSuffix(outer, "\t") {
		return outer + "\t"
	}
	return outer + "  "
}

// insertion puts clauses before a place in the head: on lines of their own, unless
// the loop shares its line with other code.
func (p page) insertion(h head, at lang.Pos, clauses []string) Edit {
	indent := p.clauseIndentation(h)
	lines := indent + strings.Join(clauses, p.newline+indent) + p.newline
	if own, first := p.indentation(at); first {
		return Edit{at.Offset - len(own), at.Offset - len(own), lines}
	}
	if outer, first := p.indentation(h.start); first && at == h.body.Span.Start {
		return Edit{len(strings.TrimRight(p.text[:at.Offset], " \t")), at.Offset, p.newline + lines + outer}
	}
	text := strings.Join(clauses, " ") + " "
	if p.text[at.Offset-1] != ' ' {
		text = " " + text
	}
	return Edit{at.Offset, at.Offset, text}
}

// removal deletes a clause with its semicolon.
func (p page) removal(clause lang.Span) Edit {
	rest := strings.TrimPrefix(strings.TrimLeft(p.text[clause.End.Offset:], " \t"), ";")
	return Edit{clause.Start.Offset, len(p.text) - len(rest), ""}
}

// replaceable reports whether a ranking function is written as one clause, and not waived.
func replaceable(r *lang.Ranking) bool {
	return !r.Star && r.Terms[len(r.Terms)-1].Span.End.Offset <= r.Span.End.Offset
}

func (p page) annotateLoop(proposal *Proposal, s *lang.Stmt, invariants, ranking []*lang.Expr) {
	var clauses []string
	for _, f := range invariants {
		clauses = append(clauses, "invariant "+lang.Print(f, p.spelling))
	}
	stated := s.Loop.Decreases
	p.annotate(proposal, newHead(s.Span.Start, s.Blocks[0], stated, s.Loop.Invariants), clauses, stated, ranking)
}

func (p page) annotateProcedure(proposal *Proposal, proc *lang.Procedure, ranking []*lang.Expr) {
	clauses := slices.Concat(proc.Requires, proc.Ensures, proc.Maintains)
	p.annotate(proposal, newHead(proc.Span.Start, proc.Body, proc.Decreases, clauses), nil, proc.Decreases, ranking)
}

// annotate adds clauses ahead of the ranking function, and states or replaces that if there is a new one.
func (p page) annotate(proposal *Proposal, h head, clauses []string, stated *lang.Ranking, ranking []*lang.Expr) {
	at, inserted := h.body.Span.Start, len(clauses)
	if stated != nil {
		at = stated.Span.Start
	}
	if ranking != nil {
		var terms []string
		for _, t := range ranking {
			terms = append(terms, lang.Print(t, p.spelling))
		}
		if clauses = append(clauses, "decreases "+strings.Join(terms, ", ")); stated == nil {
			inserted++
		}
	}
	if inserted > 0 {
		proposal.Edits = append(proposal.Edits, p.insertion(h, at, clauses[:inserted]))
	}
	if inserted < len(clauses) {
		proposal.Edits = append(proposal.Edits, Edit{at.Offset, stated.Span.End.Offset, clauses[inserted]})
	}
	proposal.Clauses = append(proposal.Clauses, clauses...)
}
