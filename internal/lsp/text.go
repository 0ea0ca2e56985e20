package lsp

import (
	"slices"
	"strings"
	"unicode/utf16"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/setverify/setverify/lang"
)

// lines converts between offsets in a text and the protocol's positions, which
// count UTF-16 units in lines that end at LF, CRLF or CR. A lang.Pos has a column
// too, but that counts what a reader sees, so only its offset is of use here.
type lines struct {
	text   string
	starts []int
}

func newLines(text string) lines {
	starts := []int{0}
	for i := range len(text) {
		if text[i] == '\n' || text[i] == '\r' && !strings.HasPrefix(text[i+1:], "\n") {
			starts = append(starts, i+1)
		}
	}
	return lines{text, starts}
}

// line returns a line without its end.
func (l lines) line(n int) string {
	if n+1 == len(l.starts) {
		return l.text[l.starts[n]:]
	}
	return strings.TrimRight(l.text[l.starts[n]:l.starts[n+1]], "\r\n")
}

func (l lines) lineOf(offset int) int {
	after, _ := slices.BinarySearch(l.starts, offset+1)
	return after - 1
}

// offset moves a position that is past the end of its line or of the text, or
// inside a surrogate pair, back to the nearest real one.
func (l lines) offset(p protocol.Position) int {
	if uint64(p.Line) >= uint64(len(l.starts)) {
		return len(l.text)
	}
	start, line := l.starts[p.Line], l.line(int(p.Line))
	var units protocol.UInteger
	for i, char := range line {
		if units += protocol.UInteger(utf16.RuneLen(char)); units > p.Character {
			return start + i
		}
	}
	return start + len(line)
}

func (l lines) position(offset int) protocol.Position {
	n := l.lineOf(offset)
	p := protocol.Position{Line: protocol.UInteger(n)}
	for _, char := range l.text[l.starts[n]:offset] {
		p.Character += protocol.UInteger(utf16.RuneLen(char))
	}
	return p
}

func (l lines) between(start, end int) protocol.Range {
	return protocol.Range{Start: l.position(start), End: l.position(max(start, end))}
}

func (l lines) rangeOf(span lang.Span) protocol.Range {
	return l.between(span.Start.Offset, span.End.Offset)
}

func (l lines) source(span lang.Span) string {
	return l.text[span.Start.Offset:max(span.Start.Offset, span.End.Offset)]
}

// lineEnd returns how the first line ends.
func (l lines) lineEnd() string {
	if len(l.starts) == 1 {
		return "\n"
	}
	return l.text[len(l.line(0)):l.starts[1]]
}

// placed reports whether a span is in the text, which that of alloc is not.
func placed(span lang.Span) bool { return span.Start.Line > 0 }

// touches includes the end, where the cursor is after typing.
func touches(span lang.Span, offset int) bool {
	return placed(span) && span.Start.Offset <= offset && offset <= span.End.Offset
}

// withoutComments replaces each byte of a comment by a NUL, so that offsets still hold.
func withoutComments(text string) string {
	code := []byte(text)
	for i := 0; i < len(text); i++ {
		closer := ""
		switch {
		case strings.HasPrefix(text[i:], "//"):
			closer = "\n"
		case strings.HasPrefix(text[i:], "/*"):
			closer = "*/"
		default:
			continue
		}
		end := len(text)
		if n := strings.Index(text[i+2:], closer); n >= 0 {
			end = i + 2 + n + len(strings.TrimSpace(closer))
		}
		clear(code[i:end])
		i = end - 1
	}
	return string(code)
}
