package lang

import (
	"strings"
	"unicode/utf8"
)

const (
	lineWidth   = 100
	indentWidth = 2
	// Deeper code is not indented further, so the output stays linear in the input.
	maxIndent = 40
)

// page receives words and comments, line by line.
type page struct {
	*reporter
	strings.Builder
	opened bool // the last word opens a block
}

func render(r *reporter, words []word) string {
	p := &page{reporter: r}
	for start := 0; start < len(words); {
		end := start + 1
		for end < len(words) && words[end].gap < newLine {
			end++
		}
		breakLine(r, words[start:end], words[start].indent*indentWidth, words[start].indent+2)
		for _, w := range words[start:end] {
			p.word(w)
		}
		start = end
	}
	return p.String()
}

func (w word) width() int { return int(min(w.gap, space)) + utf8.RuneCountInString(w.text) }

func width(words []word) int {
	total := 0
	for _, w := range words {
		total += w.width()
	}
	return total
}

// breakLine breaks words, which start at the column, until they fit: at the
// loosest operator first, with as much on each line as goes. The new lines get
// the indent. It returns the column at which the words end.
func breakLine(r *reporter, words []word, column, indent int) int {
	lowest := 0
	for _, w := range words[1:] {
		if r.step(); w.rank != 0 && (lowest == 0 || w.rank < lowest) {
			lowest = w.rank
		}
	}
	if end := column + width(words); end <= lineWidth+1 || lowest == 0 {
		return end
	}
	broken := false // the part before this one takes several lines
	for start := 0; start < len(words); {
		end := start + 1
		for end < len(words) && words[end].rank != lowest {
			end++
		}
		part := words[start:end]
		if start > 0 && (broken || column+width(part) > lineWidth+1) {
			part[0].gap, part[0].indent, column = newLine, indent, min(indent, maxIndent)*indentWidth
		}
		unbroken := column + width(part)
		column = breakLine(r, part, column, indent+1)
		broken, start = column != unbroken, end
	}
	return column
}

// word writes w and the comments before it. A comment that followed code stays
// at the end of that line, and one that started a line starts one.
func (p *page) word(w word) {
	p.step()
	g, indent := w.gap, w.indent
	if w.closer {
		indent++
	}
	// A blank line is kept between statements and comments, but not at the edge of a block or inside a statement.
	keepBlank := g >= newParagraph || w.closer && !p.opened
	mustBreak := false
	for _, c := range w.comments {
		if c.ownLine || mustBreak || p.Len() == 0 {
			p.startLine(indent, g == newSection || keepBlank && c.blank)
			keepBlank, g = w.gap >= newLine, space
		} else {
			p.WriteString(" ")
			g = max(g, space)
		}
		p.WriteString(c.text)
		mustBreak = c.endLine
	}
	if w.text == "" { // the end of the text
		p.startLine(0, false)
		return
	}
	switch {
	case g >= newLine || mustBreak || w.closer && w.gap >= newLine:
		p.startLine(w.indent, g == newSection || keepBlank && w.blank && !w.closer)
	case g == space:
		p.WriteString(" ")
	}
	p.WriteString(w.text)
	p.opened = w.text == "{" || w.text == "do" || w.text == "then" || w.text == "else"
}

func (p *page) startLine(indent int, blank bool) {
	if p.Len() == 0 {
		return
	}
	if p.WriteString("\n"); blank {
		p.WriteString("\n")
	}
	p.WriteString(strings.Repeat(" ", min(indent, maxIndent)*indentWidth))
}
