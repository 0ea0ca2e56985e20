package report

import (
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

const tabStop = 4

// Clean returns s as one line with nothing in it that a terminal would obey.
func Clean(s string) string { return strings.Map(visible, s) }

// visible returns what to show for r, or -1 for nothing.
func visible(r rune) rune {
	const controlPictures = 0x2400
	switch {
	case r == '\t':
		return ' '
	case r < ' ':
		return controlPictures + r
	case r < unicode.MaxASCII:
		return r
	case unicode.In(r, unicode.Cc, unicode.Bidi_Control, unicode.Zl, unicode.Zp):
		return unicode.ReplacementChar
	case unicode.Is(unicode.Cf, r):
		return -1
	}
	return r
}

// runeCells returns how many columns of a terminal a visible rune takes.
func runeCells(r rune) int {
	switch {
	case r < unicode.MaxASCII:
		return 1
	case unicode.In(r, unicode.Mn, unicode.Me), 0x1160 <= r && r <= 0x11FF: // the tails of Hangul syllables
		return 0
	}
	if kind := width.LookupRune(r).Kind(); kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
		return 2
	}
	return 1
}

// Cells returns how many columns of a terminal s takes.
func Cells(s string) int {
	n := 0
	for _, r := range s {
		n += runeCells(r)
	}
	return n
}

func spaces(n int) string { return strings.Repeat(" ", max(n, 0)) }

// pad returns s filled with spaces to n columns.
func pad(s string, n int) string { return s + spaces(n-Cells(s)) }

// Clip returns s, or as much of its start as fits in n columns with an ellipsis.
func Clip(s string, n int) string {
	if Cells(s) <= n {
		return s
	}
	used := 0
	for i, r := range s {
		if used += runeCells(r); used >= n {
			return s[:i] + "…"
		}
	}
	return s
}

// tail returns s, or as much of its end as fits in n columns with an ellipsis.
func tail(s string, n int) string {
	left := Cells(s)
	if left <= n {
		return s
	}
	for i, r := range s {
		if left < n && runeCells(r) > 0 {
			return "…" + s[i:]
		}
		left -= runeCells(r)
	}
	return "…"
}

// abridge keeps both ends of a text that no one would read whole.
func abridge(s string) string {
	const longest = 600
	if Cells(s) <= longest {
		return s
	}
	return Clip(s, longest/2) + " " + tail(s, longest/2)
}

// fill joins items with gap, in lines of at most n columns. An item is never split.
func fill(items []string, gap string, n int) [][]string {
	var lines [][]string
	used := 0
	for _, item := range items {
		size := Cells(item)
		if len(lines) == 0 || used+len(gap)+size > n {
			lines, used = append(lines, nil), -len(gap)
		}
		lines[len(lines)-1] = append(lines[len(lines)-1], item)
		used += len(gap) + size
	}
	return lines
}

// Wrap breaks prose into lines of at most n columns.
func Wrap(prose string, n int) []string {
	var lines []string
	for _, words := range fill(strings.Fields(prose), " ", n) {
		lines = append(lines, strings.Join(words, " "))
	}
	return lines
}
