package pretty

import (
	"strings"
	"unicode"
)

const keywords = " MAXC and assert assume axiom bool boolean break card choose const decreases div do done dvd" +
	" element else end ensures exists false field fin forall function havoc if in int integer inter invariant lemma" +
	" maintains mod modifies new not null old or predicate procedure refines relation requires return returns set" +
	" simulation skip subset then true union univ universe var via while "

// identifier returns the nearest thing to name that the language reads as a name, with any primes.
func identifier(name string) string {
	stem := strings.TrimRight(name, "'")
	primes := name[len(stem):]
	isLetter := func(r rune) bool { return r == '_' || unicode.IsLetter(r) && r != 'ᶜ' && r != '𝒰' }
	stem = strings.Map(func(r rune) rune {
		if isLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r) || '₀' <= r && r <= '₉' {
			return r
		}
		return '_'
	}, stem)
	if strings.IndexFunc(stem, isLetter) != 0 {
		stem = "_" + stem
	}
	if strings.Contains(keywords, " "+stem+" ") {
		stem += "_"
	}
	return stem + primes
}

func asciiSpelling() map[string]string {
	return map[string]string{
		"∀": "forall", "∃": "exists", ".": "::", "⟺": "<=>", "⇒": "=>", "∨": "||", "∧": "&&", "¬": "!",
		"≠": "!=", "≤": "<=", "≥": ">=", "⊆": "subset", "⊈": "!subset", "⊂": "<", "∈": "in", "∉": "!in",
		"∪": "union", "∩": "inter", "∅": "{}", "𝒰": "univ", "↦": "|->",
	}
}
