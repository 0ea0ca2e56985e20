package lang

import "strings"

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
	case "assigns", "writes":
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
	case "nil", "none":
		return []string{"null"}
	case "empty", "emptyset", "ø", "φ", "ϕ":
		return []string{"∅"}
	case "size", "len", "length", "cardinality":
		return []string{"card"}
	}
	return nil
}
