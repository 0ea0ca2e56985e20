package sexpr

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"
)

// The limits on one expression.
const (
	MaxDepth  = 20_000
	MaxNodes  = 4_000_000
	MaxDigits = 10_000
	MaxBytes  = 64 << 20 // of all its symbols and literals
)

const end = -1

// Reader reads expressions from a stream.
type Reader struct {
	in  *bufio.Reader
	err error    // of the stream, once it has ended
	at  Position // of the next byte

	token []byte
	spare []Node // allocated together, for speed

	// Of the current expression. After a fault it is only read to its end.
	fault        *Error
	nodes, bytes int
}

// NewReader returns a reader of in.
func NewReader(in io.Reader) *Reader { return &Reader{in: bufio.NewReader(in), at: Position{1, 1}} }

// Read returns the next expression, or io.EOF if there is none. If the error is
// an *Error, the faulty expression has been skipped and reading may go on; the
// node is then as much of its top level as came before the fault.
func (r *Reader) Read() (*Node, error) {
	r.fault, r.nodes, r.bytes = nil, 0, 0
	c := r.skipSpace()
	if c == end {
		return nil, r.err
	}
	root := r.newNode()
	switch c {
	case '(':
		r.list(root)
	case ')':
		r.fail(r.at, "this ) closes nothing")
		r.advance(c)
	default:
		r.atom(root, c)
	}
	switch {
	case r.err != nil && r.err != io.EOF:
		return nil, r.err
	case r.fault != nil:
		return root, r.fault
	}
	return root, nil
}

func (r *Reader) list(root *Node) {
	var items []*Node // the open lists, each followed by its items so far
	var starts []int  // where the items of each open list start
	for depth := 0; ; {
		c := r.skipSpace()
		if c == end {
			r.fail(root.Position, "this ( is never closed")
			break
		}
		if c == ')' {
			r.advance(c)
			if depth--; r.fault == nil {
				start := starts[depth]
				items[start-1].Items = slices.Clone(items[start:])
				items, starts = items[:start], starts[:depth]
			}
			if depth == 0 {
				break
			}
			continue
		}
		n := root
		if depth > 0 {
			n = r.newNode()
		}
		if c != '(' {
			r.atom(n, c)
		} else if r.advance(c); depth == MaxDepth {
			r.fail(n.Position, "parentheses are nested more than %d deep", MaxDepth)
		}
		if r.fault == nil {
			items = append(items, n)
		}
		if c == '(' {
			if depth++; r.fault == nil {
				starts = append(starts, len(items))
			}
		}
	}
	if r.fault != nil && len(items) > 1 {
		root.Items = items[1:2]
	}
}

func (r *Reader) newNode() *Node {
	if r.nodes++; r.nodes > MaxNodes {
		r.fail(r.at, "the command has more than %d parts", MaxNodes)
	}
	if len(r.spare) == 0 {
		r.spare = make([]Node, 64)
	}
	n := &r.spare[0]
	r.spare, n.Position = r.spare[1:], r.at
	return n
}

func (r *Reader) atom(n *Node, c int) {
	r.token = r.token[:0]
	switch c {
	case '"':
		n.Kind = String
		for r.delimited(n, c); r.peek() == c; r.delimited(n, c) {
			r.keep(c) // a doubled quote stands for one
		}
	case '|':
		n.Kind, n.Quoted = Symbol, true
		r.delimited(n, c)
	default:
		for ; c != end && !isSpace(c) && strings.IndexByte(`()";|`, byte(c)) < 0; c = r.peek() {
			r.keep(c)
			r.advance(c)
		}
	}
	n.Text = string(r.token)
	if n.Kind == List && r.fault == nil {
		r.classify(n)
	}
}

func (r *Reader) delimited(n *Node, delimiter int) {
	r.advance(delimiter)
	for c := r.peek(); c != delimiter; c = r.peek() {
		if c == end {
			r.fail(n.Position, "this %c is never closed", delimiter)
			return
		}
		r.keep(c)
		r.advance(c)
	}
	r.advance(delimiter)
}

func (r *Reader) keep(c int) {
	if r.bytes++; r.bytes > MaxBytes {
		r.fail(r.at, "the command is longer than %d bytes", MaxBytes)
	} else {
		r.token = append(r.token, byte(c))
	}
}

func (r *Reader) classify(n *Node) {
	text := n.Text
	switch first := text[0]; {
	case IsNumeral(text):
		if n.Kind = Numeral; len(text) > MaxDigits {
			r.fail(n.Position, "the numeral has more than %d digits", MaxDigits)
		}
		return
	case first == '#' || '0' <= first && first <= '9':
		n.Kind, text = Literal, text[1:]
	case first == ':':
		n.Kind, text = Keyword, text[1:]
	default:
		n.Kind = Symbol
	}
	if i := strings.IndexFunc(text, func(c rune) bool { return !inSymbol(c) }); i >= 0 {
		at := Position{n.Line, n.Column + int32(i+len(n.Text)-len(text))}
		if c, _ := utf8.DecodeRuneInString(text[i:]); c == utf8.RuneError || c == 0 {
			r.fail(at, "the byte 0x%02X is not UTF-8 text", text[i])
		} else {
			r.fail(at, "the character %#U may stand only in a string, a comment or a symbol between bars", c)
		}
	}
}

// IsNumeral reports whether text is one or more digits.
func IsNumeral(text string) bool { return text != "" && strings.TrimLeft(text, "0123456789") == "" }

func inSymbol(c rune) bool {
	return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || '0' <= c && c <= '9' || strings.ContainsRune("~!@$%^&*_-+=<>.?/", c)
}

func isSpace(c int) bool { return c == ' ' || '\t' <= c && c <= '\r' }

// skipSpace skips comments and an initial byte-order mark too, and returns the next byte.
func (r *Reader) skipSpace() int {
	const mark = "\uFEFF"
	for comment := false; ; {
		c := r.peek()
		if c == int(mark[0]) && r.at == (Position{1, 1}) {
			if start, _ := r.in.Peek(len(mark)); string(start) == mark {
				_, _ = r.in.Discard(len(mark))
				continue
			}
		}
		comment = c == ';' || comment && c != '\n' && c != '\r'
		if c == end || !comment && !isSpace(c) {
			return c
		}
		r.advance(c)
		if c == '\r' && r.peek() != '\n' {
			r.at = Position{r.at.Line + 1, 1}
		}
	}
}

func (r *Reader) peek() int {
	if r.err != nil {
		return end
	}
	next, err := r.in.Peek(1)
	if r.err = err; err != nil {
		return end
	}
	return int(next[0])
}

// advance consumes c, which peek has just returned.
func (r *Reader) advance(c int) {
	_, _ = r.in.ReadByte()
	if c == '\n' {
		r.at = Position{r.at.Line + 1, 1}
	} else if utf8.RuneStart(byte(c)) {
		r.at.Column++
	}
}

func (r *Reader) fail(at Position, format string, args ...any) {
	if r.fault == nil {
		r.fault = &Error{at, fmt.Sprintf(format, args...)}
	}
}
