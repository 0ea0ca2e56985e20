package source

import (
	"slices"
	"strings"
)

// isSystemVerilog reports whether text opens, after its comments, as a
// SystemVerilog file does. No setverify program starts with any of these words.
func isSystemVerilog(text string) bool {
	text = skipComments(text)
	end := strings.IndexAny(text, " \t\n(;")
	if end < 0 {
		return false
	}
	switch word := text[:end]; word {
	case "module", "interface", "package", "program", "class", "checker", "primitive":
		return strings.Contains(text, "end"+word)
	case "virtual":
		return strings.Contains(text, "endclass")
	default:
		return slices.Contains([]string{
			"`timescale", "`include", "`define", "`ifndef", "`ifdef", "`default_nettype", "`resetall",
			"timeunit", "typedef", "localparam",
		}, word) || word == "import" && strings.Contains(text, "::*;")
	}
}

func skipComments(text string) string {
	for {
		text = strings.TrimSpace(text)
		switch {
		case strings.HasPrefix(text, "//"):
			_, text, _ = strings.Cut(text, "\n")
		case strings.HasPrefix(text, "/*"):
			_, text, _ = strings.Cut(text[2:], "*/")
		default:
			return text
		}
	}
}
