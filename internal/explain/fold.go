package explain

import (
	"strings"

	"github.com/setverify/setverify/internal/report"
)

// narrowest is the width below which a formula is no longer indented by its structure.
const narrowest = 24

func length(s string) int { return report.Cells(s) }

// fold breaks a printed formula into lines of about width columns, before its
// loosest operators. It changes nothing but blanks.
func fold(text string, width int) []string {
	if length(text) <= width {
		return []string{text}
	}
	if width < narrowest {
		return report.Wrap(text, narrowest)
	}
	for _, operator := range []string{", ", " ⟺ ", " ⇒ ", " ∨ ", " ∧ "} {
		if pieces := split(text, operator); len(pieces) > 1 {
			return foldPieces(pieces, strings.TrimSpace(operator), width)
		}
	}
	if head, body, found := strings.Cut(text, " . "); found && startsQuantifier(text) {
		return append(report.Wrap(head+" .", width), foldAfter("  ", body, width)...)
	}
	if pieces := split(text, " else "); strings.HasPrefix(text, "if ") && len(pieces) > 1 {
		return foldPieces(pieces, "else", width)
	}
	if open := opener(text); open >= 0 && length(text[:open]) < width/4 {
		lines := foldAfter(text[:open+1], text[open+1:len(text)-1], width-1)
		lines[len(lines)-1] += text[len(text)-1:]
		return lines
	}
	for _, operator := range []string{" = ", " ⊆ ", " then "} {
		if pieces := split(text, operator); len(pieces) > 1 {
			return foldPieces(pieces, strings.TrimSpace(operator), width)
		}
	}
	return report.Wrap(text, width)
}

// foldAfter folds text so that it stands to the right of a prefix.
func foldAfter(prefix, text string, width int) []string {
	lines := fold(text, width-length(prefix))
	for i := range lines {
		lines[i] = prefix + lines[i]
		prefix = strings.Repeat(" ", length(prefix))
	}
	return lines
}

// foldPieces puts as many pieces on a line as fit. A piece that is itself folded shares no line.
func foldPieces(pieces []string, operator string, width int) []string {
	var lines []string
	roomy := false
	for i, piece := range pieces {
		prefix := ""
		if operator == "," && i < len(pieces)-1 {
			piece += ","
		} else if operator != "," && i > 0 {
			prefix = operator + " "
		}
		if last := len(lines) - 1; roomy && length(lines[last])+1+length(prefix+piece) <= width {
			lines[last] += " " + prefix + piece
			continue
		}
		if i == 0 && operator == "∨" && length(piece) > width {
			prefix = "  " // so that its own operators do not line up with ours
		}
		folded := foldAfter(prefix, strings.TrimSuffix(piece, ","), width)
		if strings.HasSuffix(piece, ",") {
			folded[len(folded)-1] += ","
		}
		lines, roomy = append(lines, folded...), len(folded) == 1
	}
	return lines
}

func startsQuantifier(text string) bool {
	return strings.HasPrefix(text, "∀") || strings.HasPrefix(text, "∃")
}

// split cuts text at an operator, outside brackets and before any quantifier or if that reaches to the end.
func split(text, operator string) []string {
	var pieces []string
	depth, start := 0, 0
	inIf := operator == " then " || operator == " else "
	for i := range len(text) {
		startsIf := strings.HasPrefix(text[i:], "if ") && (i == 0 || text[i-1] == ' ')
		if depth == 0 && (startsQuantifier(text[i:]) || startsIf && !inIf) {
			break
		}
		if depth += nesting(text, i); depth == 0 && i >= start && strings.HasPrefix(text[i:], operator) {
			pieces, start = append(pieces, text[start:i]), i+len(operator)
		}
	}
	return append(pieces, text[start:])
}

// opener returns where the bracket that ends text was opened, or -1.
func opener(text string) int {
	depth := 0
	for i := len(text) - 1; i >= 0; i-- {
		if depth += nesting(text, i); depth == 0 && i == len(text)-1 {
			break
		} else if depth == 0 {
			return i
		}
	}
	return -1
}

// nesting returns 1 if a bracket opens at text[i], and -1 if one closes.
func nesting(text string, i int) int {
	switch text[i] {
	case '|':
		if before := strings.TrimSuffix(text[:i], "¬"); before == "" || strings.Contains(" ([{-", before[len(before)-1:]) {
			return 1
		}
		return -1
	case '(', '[', '{':
		return 1
	case ')', ']', '}':
		return -1
	}
	return 0
}
