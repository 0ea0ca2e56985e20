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

// similar returns the words that name may be a slip for, the closest first.
func similar(name string, words []string) []string {
	typed := []rune(strings.ToLower(name))
	allowed := min(len(typed)/3, 2)
	var byDistance [3][]string
	for _, word := range words {
		meant := []rune(strings.ToLower(word))
		if word == name || len(typed) > 64 || max(len(typed)-len(meant), len(meant)-len(typed)) > allowed {
			continue
		}
		if d := editDistance(typed, meant); d <= allowed {
			byDistance[d] = append(byDistance[d], word)
		}
	}
	return slices.Concat(byDistance[:]...)
}

// editDistance counts the insertions, deletions, changes and swaps of
// neighbours that turn a into b.
func editDistance(a, b []rune) int {
	older, above, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range a {
		older, above, row = above, row, older
		row[0] = i + 1
		for j := range b {
			change := above[j]
			if a[i] != b[j] {
				change++
			}
			row[j+1] = min(change, above[j+1]+1, row[j]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
	}
	return row[len(b)]
}
