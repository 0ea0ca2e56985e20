package lang

import (
	"fmt"
	"unicode"
	"unicode/utf8"
)

// foreignSymbol explains a symbol that the language lacks, and returns the one
// to go on with if that is evident.
func foreignSymbol(symbol string) (message, meant string) {
	name := symbol
	char, size := utf8.DecodeRuneInString(symbol)
	if size > 1 {
		name = fmt.Sprintf("%s (U+%04X)", symbol, char)
	}
	instead := func(unicode, ascii string) (string, string) {
		return fmt.Sprintf("%s is not a symbol of the language: write %s or %s", name, unicode, ascii), unicode
	}
	switch symbol {
	case "&":
		return `& is not a symbol of the language: write ∧ or && for "and", and ∩ or inter for sets`, "∧"
	case `/\`, "⋀":
		return instead("∧", "&&")
	case `\/`, "⋁":
		return instead("∨", "||")
	case "<->", "↔", "⟷", "≡":
		return instead("⟺", "<=>")
	case "<>", "/=", "!==":
		return instead("≠", "!=")
	case "===":
		return instead("=", "==")
	case "⋃", "⊔":
		return instead("∪", "union")
	case "⋂", "⊓":
		return instead("∩", "inter")
	case "⌀", "⦰":
		return instead("∅", "{}")
	case "÷":
		return instead("/", "div")
	case "⊤":
		return name + " is not a symbol of the language: write true", "true"
	case "⊥":
		return name + " is not a symbol of the language: write false", "false"
	case "←":
		return name + " is not a symbol of the language: write := to assign", ":="
	case "`", "´", "‘":
		return name + " is not a prime: write '", "'"
	case "—", "―":
		return name + " is a long dash, as word processors make of --: write - for minus", "-"
	}
	return unclearSymbol(symbol, name, char), ""
}

func unclearSymbol(symbol, name string, char rune) string {
	switch symbol {
	case "->", "→", "⟶":
		return name + " is not a symbol of the language: write ⇒ or => for implication, and ↦ or |-> in a field update"
	case "++", "+=", "-=", "*=":
		return fmt.Sprintf("there is no %s: write the assignment in full, as in x := x %c 1", symbol, char)
	case "#":
		return "# is not a symbol of the language: a comment starts with //, and the size of S is |S|"
	case "^", "²", "³":
		return name + " is not a symbol of the language: there are no powers, \"and\" is ∧ or &&, and the complement of S is ~S"
	case "?":
		return "there is no F ? a : b: write if F then a else b"
	case `"`, "“", "”", "″":
		return name + " is a quotation mark, and the language has no strings; a prime is one '"
	case "‖", "∥":
		return name + " is a double bar, as a PDF makes of two: write || for \"or\", and |S| for a size"
	case "⊄", "⊉", "⊅", "∋", "∌", "⇐", "≮", "≯", "≰", "≱":
		return name + " is not a symbol of the language: turn the comparison round, or negate it with ¬"
	case "…":
		return name + " is an ellipsis: write out what it stands for"
	}
	switch {
	case char == utf8.RuneError:
		return "a character was lost here (U+FFFD) when the text was saved or pasted in another encoding: type it again"
	case unicode.Is(unicode.Co, char):
		return fmt.Sprintf("U+%04X is a private character of some font, as a paste from slides brings: type the symbol again", char)
	case isMark(char):
		return fmt.Sprintf("U+%04X is an accent or a stroke with no letter under it, as a paste from a PDF brings: type the symbol again", char)
	case char == '\u2028' || char == '\u2029':
		return fmt.Sprintf("U+%04X is a line separator that only some editors show: replace it with an ordinary line break", char)
	case unicode.Is(unicode.Bidi_Control, char):
		return fmt.Sprintf("U+%04X is an invisible character that changes the direction in which text is shown: delete it", char)
	case !unicode.IsGraphic(char):
		return fmt.Sprintf("U+%04X is an invisible control character: delete it", char)
	}
	return name + " is not a symbol of the language"
}
