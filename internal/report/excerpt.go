package report

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/setverify/setverify/lang"
)

// excerpt shows the line on which span starts, with the span underlined and a
// caption. If the clause starts on an earlier line, that line comes first.
func (p *page) excerpt(clause lang.Pos, span lang.Span, role Role, caption string) {
	if span.Start.Line == 0 || span.Start.Offset > len(p.file.Text) {
		p.prose("  ", role, caption)
		return
	}
	digits := len(strconv.Itoa(span.Start.Line))
	room := p.width() - digits - len("   | ")
	gutter := func(label any) string { return p.paint(Faint, fmt.Sprintf("  %*v |", digits, label)) }

	if 0 < clause.Line && clause.Line < span.Start.Line {
		before, _, after := cutLine(p.file.Text, lang.Span{Start: clause, End: clause}, room)
		p.line(gutter(clause.Line), " ", before, after)
	}
	before, marked, after := cutLine(p.file.Text, span, room)
	p.line(gutter(span.Start.Line), " ", before, marked, after)

	indent, carets := spaces(Cells(before)), strings.Repeat("^", max(Cells(marked), 1))
	caption = abridge(Clean(caption))
	if caption == "" || len(indent)+len(carets)+1+Cells(caption) <= room {
		p.line(gutter(""), " ", indent, p.paint(role, strings.TrimSpace(carets+" "+caption)))
		return
	}
	p.line(gutter(""), " ", indent, p.paint(role, carets))
	indent = spaces(min(len(indent), room-Cells(caption)))
	for _, line := range Wrap(caption, room) {
		p.line(gutter(""), " ", indent, p.paint(role, line))
	}
}

// cutLine returns the line on which span starts, fit to show in room columns, in
// three parts. Of a longer line it keeps the surroundings of the span's start.
func cutLine(text string, span lang.Span, room int) (before, marked, after string) {
	// Only this much is looked at, so that many errors on one huge line stay cheap.
	reach := 16 * room
	start := min(span.Start.Offset, len(text))
	from, to := max(start-reach, 0), min(start+reach, len(text))
	from += strings.LastIndexAny(text[from:start], "\r\n") + 1
	if i := strings.IndexAny(text[start:to], "\r\n"); i >= 0 {
		to = start + i
	}
	for from < start && !utf8.RuneStart(text[from]) {
		from++
	}
	end := min(max(span.End.Offset, start), to)

	column := 0
	before, marked = expand(text[from:start], &column), expand(text[start:end], &column)
	after = strings.TrimRight(expand(text[end:to], &column), " ")
	if after == "" {
		marked = strings.TrimRight(marked, " ")
	}
	before = tail(before, max(room/3, room-Cells(marked)-Cells(after)))
	room -= Cells(before)
	if Cells(marked) >= room && Cells(marked)+Cells(after) > room {
		return before, Clip(marked+after, room), ""
	}
	return before, marked, Clip(after, room-Cells(marked))
}

// expand cleans a part of a line that starts at column, and turns its tabs into spaces.
func expand(part string, column *int) string {
	var b strings.Builder
	for _, r := range part {
		if r == '\t' {
			n := tabStop - *column%tabStop
			b.WriteString(spaces(n))
			*column += n
		} else if r = visible(r); r >= 0 {
			b.WriteRune(r)
			*column += runeCells(r)
		}
	}
	return b.String()
}
