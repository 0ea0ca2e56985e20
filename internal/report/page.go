package report

import (
	"fmt"
	"strings"

	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

// page is a text report in the making.
type page struct {
	Options
	file *verify.File
	out  strings.Builder

	shown map[string]int // the long counterexamples so far, each with the line of its failure
}

func (p *page) width() int {
	const usual, narrowest = 100, 40
	if p.Width == 0 {
		return usual
	}
	return max(p.Width, narrowest)
}

func (p *page) paint(role Role, s string) string {
	if p.Paint == nil || s == "" {
		return s
	}
	return p.Paint(role, s)
}

// line writes parts that are already clean.
func (p *page) line(parts ...string) {
	p.out.WriteString(strings.TrimRight(strings.Join(parts, ""), " "))
	p.out.WriteByte('\n')
}

// prose writes indented text in one role.
func (p *page) prose(indent string, role Role, text string) {
	for _, line := range Wrap(abridge(Clean(text)), p.width()-len(indent)) {
		p.line(indent, p.paint(role, line))
	}
}

// labelled writes "label: text", with any further lines of the text indented more.
func (p *page) labelled(role Role, label, text string) {
	label += ":"
	for i, line := range Wrap(label+" "+abridge(Clean(text)), p.width()-4) {
		if rest, ok := strings.CutPrefix(line, label); ok && i == 0 {
			p.line("  ", p.paint(role, label), rest)
		} else {
			p.line("    ", line)
		}
	}
}

// place returns "path:line:column:", or "path:" for the whole file.
func (p *page) place(pos lang.Pos) string {
	if pos.Line == 0 {
		return p.paint(Strong, Clean(p.file.Path)+":")
	}
	return p.paint(Strong, fmt.Sprintf("%s:%d:%d:", Clean(p.file.Path), pos.Line, pos.Column))
}

// headline is never wrapped, so that an editor can read it.
func (p *page) headline(pos lang.Pos, role Role, label, message string) {
	p.line(p.place(pos), " ", p.paint(role, label+":"), " ", abridge(Clean(message)))
}
