package lang

import (
	"slices"
	"strings"
)

// ourWordFor returns what this language has for a word of other languages.
func ourWordFor(word string) []string {
	switch strings.ToLower(word) {
	case "method", "def", "proc", "func", "fun", "fn", "void":
		return []string{"procedure"}
	case "let", "local", "global", "val":
		return []string{"var"}
	case "constant":
		return []string{"const"}
	case "theorem":
		return []string{"lemma"}
	case "pre", "precondition":
		return []string{"requires"}
	case "post", "postcondition":
		return []string{"ensures"}
	case "modify", "assigns", "writes":
		return []string{"modifies"}
	case "preserves":
		return []string{"maintains"}
	case "variant", "decreasing", "measure":
		return []string{"decreases"}
	case "inv", "loop_invariant":
		return []string{"invariant"}
	case "elif", "elsif", "elseif":
		return []string{"else if"}
	case "fi", "endif":
		return []string{"end"}
	case "od", "endwhile":
		return []string{"done"}
	case "begin":
		return []string{"do"}
	case "intersect", "intersection", "cap":
		return []string{"inter"}
	case "cup", "u":
		return []string{"union"}
	case "minus", "setminus", "without":
		return []string{`\`}
	case "subseteq", "subsetof":
		return []string{"subset"}
	case "notin":
		return []string{"not in"}
	case "implies":
		return []string{"=>"}
	case "iff":
		return []string{"<=>"}
	case "divides":
		return []string{"dvd"}
	case "nat", "natural", "number", "long", "z":
		return []string{"integer"}
	case "object", "obj", "ref", "elem":
		return []string{"element"}
	case "pick", "select", "some", "any":
		return []string{"choose"}
	case "nil", "none":
		return []string{"null"}
	case "empty", "emptyset", "nothing", "ø", "φ", "ϕ":
		return []string{"∅"}
	}
	return nil
}

// isModifier reports whether other languages put the word before a declaration or a call.
func isModifier(word string) bool {
	return slices.Contains([]string{"call", "ghost", "static", "public", "private", "final"}, word)
}

// latexSymbol returns the symbol that a LaTeX command sets, if the language has it.
func latexSymbol(command string) string {
	return map[string]string{
		"cup": "∪", "cap": "∩", "setminus": "∖", "emptyset": "∅", "varnothing": "∅",
		"in": "∈", "notin": "∉", "subseteq": "⊆", "subset": "⊂", "supseteq": "⊇", "supset": "⊃",
		"le": "≤", "leq": "≤", "ge": "≥", "geq": "≥", "ne": "≠", "neq": "≠", "cdot": "*",
		"land": "∧", "wedge": "∧", "lor": "∨", "vee": "∨", "lnot": "¬", "neg": "¬",
		"implies": "⇒", "Rightarrow": "⇒", "iff": "⟺", "Leftrightarrow": "⟺", "forall": "∀", "exists": "∃",
	}[command]
}
