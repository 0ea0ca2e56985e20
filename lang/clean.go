package lang

import (
	"unicode"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"
	"golang.org/x/text/unicode/norm"
)

// cleanText is a text with the artefacts of pasting undone, as the lexer reads it.
type cleanText struct {
	antlr.CharStream // nil: the lexer needs only the methods below

	*reporter
	runes   []rune
	offsets []int32 // of each rune in the original text, and then of its end
	next    int

	// The last position asked for.
	cursor int
	pos    Pos
}

func clean(r *reporter, text string) *cleanText {
	size := utf8.RuneCountInString(text) + 1
	c := &cleanText{reporter: r, runes: make([]rune, 0, size), offsets: make([]int32, 0, size), pos: startOfText.Start}
	for offset, char := range text {
		r.step()
		if char < utf8.RuneSelf && char != '\x1a' {
			c.add(char, offset)
		} else if plain, ok := plainForm(char); ok {
			for _, char := range plain {
				c.add(char, offset)
			}
		} else {
			c.add(char, offset)
		}
	}
	c.offsets = append(c.offsets, int32(len(text)))
	return c
}

// add appends char, or merges it with the character before it if one is an
// accent or a stroke on the other.
func (c *cleanText) add(char rune, offset int) {
	const stroke = '\u0338'
	if last := len(c.runes) - 1; last >= 0 && (isMark(char) || c.runes[last] == stroke) {
		base, mark := c.runes[last], char
		if base == stroke && (char == '=' || char == '∈' || char == '⊆') {
			base, mark = char, stroke // TeX draws the stroke of ≠ first
		}
		if merged := []rune(norm.NFC.String(string([]rune{base, mark}))); len(merged) == 1 {
			c.runes[last] = merged[0]
			return
		}
	}
	c.runes = append(c.runes, char)
	c.offsets = append(c.offsets, int32(offset))
}

func isMark(char rune) bool { return char >= '\u0300' && unicode.IsMark(char) }

// plainForm returns what char stands for, if it is a typographic variant whose
// meaning is beyond doubt.
func plainForm(char rune) (string, bool) {
	switch char {
	case '\u200b', '\u200c', '\u200d', '\u200e', '\u200f', '\u2060', '\u2061', '\ufeff', '\u00ad', '\ufe0e', '\ufe0f', '\x1a':
		return "", true
	case '’', 'ʼ', 'ʹ':
		return "'", true
	case '−', '–', '‐', '‑', '‒':
		return "-", true
	case '∣', '│':
		return "|", true
	case '∗', '×', '⋅', '∙':
		return "*", true
	case '⧵':
		return `\`, true
	case '∕':
		return "/", true
	case '∼', '˜':
		return "~", true
	case '∶':
		return ":", true
	case '≔':
		return ":=", true
	case '\u037e': // the Greek question mark
		return ";", true
	case '⩽', '≦':
		return "≤", true
	case '⩾', '≧':
		return "≥", true
	case '∊':
		return "∈", true
	case '⊊':
		return "⊂", true
	case '⊋':
		return "⊃", true
	case '⟼':
		return "↦", true
	case '◻', '☐', '▯':
		return "□", true
	}
	switch {
	case 'ﬀ' <= char && char <= 'ﬆ', '！' <= char && char <= '～': // ligatures and full-width forms
		return norm.NFKC.String(string(char)), true
	case unicode.Is(unicode.Zs, char):
		return " ", true
	}
	return "", false
}

// position returns the place of the rune at index, which never decreases.
func (c *cleanText) position(index int) Pos {
	for ; c.cursor < index; c.cursor++ {
		switch char := c.runes[c.cursor]; {
		case char == '\n' && c.cursor > 0 && c.runes[c.cursor-1] == '\r':
		case char == '\n' || char == '\r':
			c.pos.Line, c.pos.Column = c.pos.Line+1, 1
		case !isMark(char):
			c.pos.Column++
		}
	}
	c.pos.Offset = int(c.offsets[index])
	return c.pos
}

func (c *cleanText) LA(ahead int) int {
	if i := c.next + ahead - 1; i < len(c.runes) {
		return int(c.runes[i])
	}
	return antlr.TokenEOF
}

func (c *cleanText) Consume() {
	c.step() // one token, such as a comment, can be very long
	c.next++
}

func (c *cleanText) Index() int     { return c.next }
func (c *cleanText) Seek(index int) { c.next = index }
func (c *cleanText) Size() int      { return len(c.runes) }
func (c *cleanText) Mark() int      { return -1 }
func (c *cleanText) Release(int)    {}
