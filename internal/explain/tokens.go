package explain

import (
	"iter"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/setverify/setverify/lang"
)

var keywords = sync.OnceValue(lang.Keywords)

func isKeyword(word string) bool { return slices.Contains(keywords(), word) }

func inWord(r rune) bool {
	return r == '_' || '₀' <= r && r <= '₉' || r != '𝒰' && unicode.In(r, unicode.L, unicode.Nd, unicode.M)
}

// tokens cuts printed code into words and the runs of signs and blanks between them.
func tokens(code string) iter.Seq2[string, bool] {
	return func(yield func(token string, isWord bool) bool) {
		for isWord := false; code != ""; isWord = !isWord {
			end := strings.IndexFunc(code, func(r rune) bool { return inWord(r) != isWord })
			if end < 0 {
				end = len(code)
			}
			if end > 0 && !yield(code[:end], isWord) {
				return
			}
			code = code[end:]
		}
	}
}
