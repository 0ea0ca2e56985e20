package explain

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/setverify/setverify/internal/report"
	"github.com/setverify/setverify/internal/verify"
)

// terminal is an outline in the making, as text.
type terminal struct {
	*Outline
	out           strings.Builder
	painter       func(report.Role, string) string
	width, gutter int
}

// Text returns the outline for a terminal.
func (o *Outline) Text(options report.Options) string {
	t := &terminal{Outline: o, painter: options.Paint, width: min(max(cmp.Or(options.Width, 100), 60), 140)}
	t.gutter = len(strconv.Itoa(strings.Count(o.File.Text, "\n")+1)) + 2
	for _, definition := range o.definitions {
		for _, row := range hang(report.Clean(definition), t.width) {
			t.println(row)
		}
	}
	for i, proof := range o.Proofs {
		if i > 0 || o.definitions != nil {
			t.println()
		}
		t.proof(proof)
	}
	if options.Verbose {
		t.rules()
	}
	if len(o.Proofs) > 0 {
		t.println()
	}
	t.println(t.paint(report.Strong, report.Clean(o.File.Path)+":"), " ", o.tally())
	return t.out.String()
}

func (t *terminal) paint(role report.Role, text string) string {
	if t.painter == nil || text == "" {
		return text
	}
	return t.painter(role, text)
}

func (t *terminal) println(parts ...string) {
	t.out.WriteString(strings.TrimRight(strings.Join(parts, ""), " ") + "\n")
}

func blanks(n int) string { return strings.Repeat(" ", max(n, 0)) }

func (t *terminal) margin(l line) int { return t.gutter + 2*l.depth }

// noteColumn returns where the notes of a proof start: past the lines that have one, if there is room.
func (t *terminal) noteColumn(proof Proof) int {
	const gap = 3
	widest, longestNote := 0, 0
	for _, l := range proof.lines {
		if l.note != "" {
			widest = max(widest, t.margin(l)+length(strings.TrimSpace(l.rows(t.width * 2)[0]+" "+l.aside)))
			longestNote = max(longestNote, length(l.note))
		}
	}
	return min(widest+gap, t.width-min(longestNote, t.width*7/20))
}

func (t *terminal) proof(proof Proof) {
	for _, comment := range proof.preface {
		t.prose(0, report.Faint, comment)
	}
	column := t.noteColumn(proof)
	for _, l := range proof.lines {
		switch l.kind {
		case headingLine:
			for _, row := range l.rows(t.width) {
				t.println(t.paint(report.Strong, row))
			}
		case implicationLine:
			t.implication(l)
		case findingsLine:
			t.findings(l)
		default:
			t.line(l, column)
		}
	}
	for _, remark := range proof.remarks {
		t.prose(t.gutter, report.Faint, remark)
	}
}

func (t *terminal) line(l line, column int) {
	room := t.width
	if l.note != "" {
		room = column - 3
	}
	rows, aside := l.rows(room-t.margin(l)), report.Clean(l.aside)
	for i, row := range rows {
		number, note, used := "", "", t.margin(l)+length(row)
		if aside != "" && i == len(rows)-1 && used+1+length(aside) <= room {
			row, used, aside = row+" "+t.paint(report.Faint, aside), used+1+length(aside), ""
		}
		if i == 0 && l.number > 0 {
			number = strconv.Itoa(l.number)
		}
		if i == 0 && l.note != "" {
			note = blanks(max(column-used, 2)) + t.paint(report.Faint, report.Clean(l.note))
		}
		switch l.kind {
		case assertionLine:
			row = t.paint(report.Literal, row)
		case commentLine:
			row = t.paint(report.Faint, row)
		}
		t.println(blanks(t.gutter-2-len(number)), t.paint(report.Faint, number), blanks(2+2*l.depth), row, note)
	}
	t.prose(t.margin(l)+2, report.Faint, aside)
}

func (t *terminal) prose(margin int, role report.Role, text string) {
	for _, row := range report.Wrap(report.Clean(text), max(t.width-margin, narrowest)) {
		t.println(blanks(margin), t.paint(role, row))
	}
}

func (t *terminal) implication(l line) {
	m, margin, role := l.implication, t.margin(l), roleOf(l.implication.status)
	head := "⇓ " + m.verdict()
	for i, row := range report.Wrap(report.Clean(m.caption()), max(t.width-margin-length(head)-2, narrowest)) {
		if i == 0 {
			t.println(blanks(margin), t.paint(role, head), "  ", row)
		} else {
			t.println(blanks(margin+length(head)+2), row)
		}
	}
}

func roleOf(status verify.Status) report.Role {
	return map[verify.Status]report.Role{verify.Proved: report.Good, verify.Failed: report.Bad, verify.Unknown: report.Doubt}[status]
}

func (t *terminal) findings(l line) {
	margin, role := t.margin(l), roleOf(l.implication.status)
	findings, more := l.implication.findings()
	for _, f := range findings {
		t.prose(margin+2, role, f.headline)
		for _, row := range t.evidence(f) {
			t.println(blanks(margin+2), row)
		}
	}
	if more > 0 {
		t.prose(margin+2, role, fmt.Sprintf("and %d more", more))
	}
}

func (t *terminal) rules() {
	rules, column := t.legend(), 0
	if rules == nil {
		return
	}
	for _, r := range rules {
		column = max(column, length(r.statement))
	}
	t.println()
	t.println(t.paint(report.Strong, legendTitle+":"))
	for _, r := range rules {
		t.println(fmt.Sprintf("  %-13s%-*s   ", r.name, column, r.statement), t.paint(report.Literal, r.precondition), r.words)
	}
}
