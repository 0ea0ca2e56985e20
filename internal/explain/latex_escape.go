package explain

import (
	"fmt"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/setverify/setverify/internal/report"
)

// Source text reaches LaTeX one character at a time, and only letters, digits
// and a few marks pass as they are. The output is ASCII.

// Each table is a list of characters, each followed by its spelling and a blank.
const (
	mathSigns = `∀\forall ∃\exists ¬\neg ∧\wedge ∨\vee ⇒\Rightarrow ⟹\Longrightarrow ⟺\Longleftrightarrow ⇔\Leftrightarrow ⇐\Leftarrow ` +
		`≠\neq ≤\leq ≥\geq ⊆\subseteq ⊂\subset ⊇\supseteq ⊃\supset ⊈\nsubseteq ∈\in ∉\notin ∪\cup ∩\cap ∖\setminus ∅\emptyset ` +
		`𝒰\mathcal{U} ↦\mapsto →\rightarrow ←\leftarrow ⇓\Downarrow ·\cdot ×\times ∞\infty ≈\approx ∼\sim □\square …\ldots ′' ᶜ^c −- ` +
		`<< >> || == ++ {\{ }\} ` +
		`α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda μ\mu ν\nu ξ\xi οo π\pi ρ\rho ` +
		`ς\varsigma σ\sigma τ\tau υ\upsilon φ\varphi χ\chi ψ\psi ω\omega Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma ` +
		`Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX ℕ\mathbb{N} ℤ\mathbb{Z} ℚ\mathbb{Q} ℝ\mathbb{R} `
	textSigns = `ß\ss{} æ\ae{} Æ\AE{} œ\oe{} Œ\OE{} ø\o{} Ø\O{} ł\l{} Ł\L{} ı\i{} –--{} —---{} ’'{} ‘` + "`{} “``{} ”''{} " +
		`#\# %\% &\& _\_ --{} ''{} !!{} ??{} `
	accents = "\u0300\\` \u0301\\' \u0302\\^ \u0303\\~ \u0304\\= \u0306\\u \u0307\\. \u0308\\\" \u030a\\r \u030b\\H \u030c\\v \u0327\\c "
	// The Cyrillic letters by their places in the wncyr fonts.
	cyrillic = "А65 Б66 В86 Г71 Д68 Е69 Ж17 З90 И73 Й18 К75 Л76 М77 Н78 О79 П80 Р82 С83 Т84 У85 Ф70 Х72 Ц67 Ч81 Ш88 Щ87 " +
		"Ъ95 Ы89 Ь94 Э3 Ю16 Я23 І4 Є5 Ј74 Љ1 Њ0 Џ2 Ђ6 Ћ7 а97 б98 в118 г103 д100 е101 ж25 з122 и105 й26 к107 л108 м109 н110 о111 " +
		"п112 р114 с115 т116 у117 ф102 х104 ц99 ч113 ш120 щ119 ъ127 ы121 ь126 э11 ю24 я31 і12 є13 ј106 љ9 њ8 џ10 ђ14 ћ15 "
)

type texTables struct{ math, text, accents, cyrillic map[rune]string }

var texSpellings = sync.OnceValue(func() texTables {
	table := func(entries string) map[rune]string {
		spellings := map[rune]string{}
		for entry := range strings.FieldsSeq(entries) {
			r, size := utf8.DecodeRuneInString(entry)
			spellings[r] = entry[size:]
		}
		return spellings
	}
	return texTables{table(mathSigns), table(textSigns), table(accents), table(cyrillic)}
})

// texCharacter spells one character for text mode.
func texCharacter(r rune) string {
	t := texSpellings()
	switch {
	case t.math[r] != "":
		return "$" + t.math[r] + "$" // alone, so that TeX adds no space to that of the text
	case t.text[r] != "":
		return t.text[r]
	case t.cyrillic[r] != "":
		return `\svcyrillic{` + t.cyrillic[r] + "}"
	case '₀' <= r && r <= '₉':
		return fmt.Sprintf("$_%d$", r-'₀')
	case r < unicode.MaxASCII && (unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune(" .,:;()[]/*@", r)):
		return string(r)
	case r < unicode.MaxASCII:
		return fmt.Sprintf(`\svtt{%d}`, r)
	}
	if parts := []rune(norm.NFD.String(string(r))); len(parts) == 2 && t.accents[parts[1]] != "" {
		if base := texCharacter(parts[0]); parts[0] == 'i' {
			return t.accents[parts[1]] + `{\i}`
		} else if !strings.HasPrefix(base, `\svchar`) {
			return t.accents[parts[1]] + "{" + base + "}"
		}
	}
	return fmt.Sprintf(`\svchar{%04X}`, r)
}

// texProse spells any text. A long word may break anywhere, and no line of the
// document gets longer than TeX can read.
func texProse(text string) string {
	const longestWord, longestLine, longestText = 40, 2000, 4000
	var b strings.Builder
	word, lineStart := 0, 0
	for _, r := range report.Clip(report.Clean(text), longestText) {
		if word++; r == ' ' {
			word = 0
		} else if word > longestWord {
			b.WriteString(`\allowbreak{}`)
		}
		if b.WriteString(texCharacter(r)); b.Len()-lineStart > longestLine {
			b.WriteString("%\n{}")
			lineStart = b.Len()
		}
	}
	return b.String()
}

// texCode spells code and formulas, with keywords in bold and names in italics.
func texCode(code string) string {
	var b strings.Builder
	count := 0
	for token, isWord := range tokens(code) {
		switch {
		case !isWord:
			b.WriteString(texSigns(token))
		case isKeyword(token):
			b.WriteString(`\svkeyword{` + token + "}")
		case '0' <= token[0] && token[0] <= '9':
			b.WriteString(texProse(token))
		default:
			b.WriteString(`\svname{` + texProse(token) + "}")
		}
		if count++; count%100 == 0 {
			b.WriteString("%\n{}")
		}
	}
	return b.String()
}

// texSigns spells operators, which in code mean what they do in mathematics.
func texSigns(signs string) string {
	const plain, mathematical = `\-'*~`, "∖−′·∼"
	return texProse(strings.Map(func(r rune) rune {
		if i := strings.IndexRune(plain, r); i >= 0 {
			return []rune(mathematical)[i]
		}
		return r
	}, signs))
}
