package pretty

import (
	"strings"
	"unicode/utf8"
)

// block is text with places where a line may end, after D. Oppen's "Prettyprinting".
type block struct {
	kind  blockKind
	text  string
	parts []*block
	width int // on one line
}

type blockKind uint8

const (
	word     blockKind = iota
	padding            // shown only if the enclosing block is broken
	gap                // a space, or a new line and then the text
	sequence           // its gaps all break or none does; new lines start at its first column
	filled             // a gap breaks only if what comes next does not fit
)

func text(s string) *block { return &block{text: s, width: utf8.RuneCountInString(s)} }

func newGap(indent int) *block { return &block{kind: gap, text: strings.Repeat(" ", indent), width: 1} }

func group(kind blockKind, parts ...*block) *block {
	b := &block{kind: kind, parts: parts}
	for _, part := range parts {
		b.width += part.width
	}
	return b
}

type page struct {
	strings.Builder
	width, column int
}

func (p *page) put(s string) {
	p.WriteString(s)
	p.column += utf8.RuneCountInString(s)
}

// write lays out b, which is followed by after columns that cannot be broken.
func (p *page) write(b *block, after int) {
	fits := func(width int) bool { return p.width <= 0 || p.column+width <= p.width }
	if b.kind == word {
		p.put(b.text)
		return
	}
	broken := !fits(b.width + after)
	// Deep nesting would otherwise push the text off the page.
	margin := min(p.column, p.width/2)
	for i, part := range b.parts {
		switch part.kind {
		case padding:
			if broken {
				p.put(part.text)
			}
		case gap:
			if !broken || b.kind == filled && fits(1+run(b.parts[i+1:], after)) {
				p.put(" ")
			} else {
				p.WriteByte('\n')
				p.column = 0
				p.put(strings.Repeat(" ", margin) + part.text)
			}
		default:
			p.write(part, run(b.parts[i+1:], after))
		}
	}
}

// run returns the width of parts up to the first gap, with after if there is none.
func run(parts []*block, after int) (width int) {
	for _, part := range parts {
		if part.kind == gap {
			return width
		}
		width += part.width
	}
	return width + after
}
