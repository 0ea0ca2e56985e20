// Package sexpr reads the S-expressions of SMT-LIB 2.6, one at a time and with
// no look-ahead past a closing parenthesis, so that a program at the other end of
// a pipe gets its answer without sending more.
package sexpr

import (
	"fmt"
	"strings"
)

// Kind says what a node is.
type Kind uint8

// The kinds. Literal is a decimal, hexadecimal or binary one.
const (
	List Kind = iota
	Symbol
	Keyword
	Numeral
	Literal
	String
)

// Position is a line and a column in characters, both from 1.
type Position struct{ Line, Column int32 }

// Node is an S-expression.
type Node struct {
	Kind   Kind
	Quoted bool // a symbol between bars, which is never a reserved word
	Position
	Text  string // without the bars of a symbol or the quoting of a string
	Items []*Node
}

// Error is a fault in a script.
type Error struct {
	Position
	Message string
}

func (e *Error) Error() string { return fmt.Sprintf("%d:%d: %s", e.Line, e.Column, e.Message) }

// Head returns the unquoted symbol that a list starts with, or "".
func (n *Node) Head() string {
	if len(n.Items) == 0 || n.Items[0].Kind != Symbol || n.Items[0].Quoted {
		return ""
	}
	return n.Items[0].Text
}

// String returns n in SMT-LIB's syntax.
func (n *Node) String() string {
	var text strings.Builder
	n.write(&text)
	return text.String()
}

func (n *Node) write(text *strings.Builder) {
	switch {
	case n.Kind == List:
		text.WriteByte('(')
		for i, item := range n.Items {
			if i > 0 {
				text.WriteByte(' ')
			}
			item.write(text)
		}
		text.WriteByte(')')
	case n.Kind == String:
		text.WriteString(Quote(n.Text))
	case n.Quoted:
		text.WriteString("|" + n.Text + "|")
	default:
		text.WriteString(n.Text)
	}
}

// Quote returns the string literal for s.
func Quote(s string) string { return `"` + strings.ReplaceAll(s, `"`, `""`) + `"` }
