package explain

import (
	"slices"
	"sort"
	"strings"
)

// comment is a comment of the program, which the checked tree does not keep.
type comment struct {
	start, end int
	lines      []string
	trailing   bool // code stands before it on its line
}

type comments struct {
	text string
	list []comment
}

// scanComments needs no lexer, as the language has no strings.
func scanComments(text string) comments {
	var list []comment
	for at := 0; ; {
		slash := strings.IndexByte(text[at:], '/')
		if slash < 0 {
			return comments{text, list}
		}
		start := at + slash
		rest, size := text[start:], 0
		switch {
		case strings.HasPrefix(rest, "//"):
			if size = strings.IndexAny(rest, "\r\n"); size < 0 {
				size = len(rest)
			}
		case strings.HasPrefix(rest, "/*"):
			size = min(strings.Index(rest[2:], "*/")+4, len(rest))
		default:
			at = start + 1
			continue
		}
		at = start + size
		c := comment{start: start, end: at}
		before := strings.TrimRight(text[:start], " \t")
		c.trailing = before != "" && !isLineEnd(rune(before[len(before)-1]))
		for _, line := range strings.FieldsFunc(text[start:at], isLineEnd) {
			c.lines = append(c.lines, strings.TrimSpace(line))
		}
		list = append(list, c)
	}
}

func isLineEnd(r rune) bool { return r == '\n' || r == '\r' }

// from returns the comments that start at or after an offset.
func (c comments) from(offset int) []comment {
	return c.list[sort.Search(len(c.list), func(i int) bool { return c.list[i].start >= offset }):]
}

// above returns where the comments begin that stand right above a declaration.
func (c comments) above(offset int) int {
	for _, earlier := range slices.Backward(c.list[:len(c.list)-len(c.from(offset))]) {
		gap := c.text[earlier.end:offset]
		if earlier.trailing || strings.TrimSpace(gap) != "" || max(strings.Count(gap, "\n"), strings.Count(gap, "\r")) > 1 {
			break
		}
		offset = earlier.start
	}
	return offset
}
