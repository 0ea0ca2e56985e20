package session

import (
	"unicode/utf16"

	"github.com/setverify/setverify/lang"
)

// extent is a part of the text, counted in UTF-16 code units as the editor counts.
type extent struct {
	From int `json:"from"`
	To   int `json:"to"`
}

// ruler gives, for each byte offset at which a character starts, its offset in UTF-16.
type ruler []int32

func newRuler(text string) ruler {
	r := make(ruler, len(text)+1)
	var units int32
	for offset, character := range text {
		r[offset] = units
		units += int32(utf16.RuneLen(character))
	}
	r[len(text)] = units
	return r
}

func (r ruler) between(start, end int) extent { return extent{int(r[start]), int(r[end])} }

func (r ruler) span(s lang.Span) extent { return r.between(s.Start.Offset, s.End.Offset) }
