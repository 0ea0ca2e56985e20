// Package spell finds what a misspelt word was meant to be.
package spell

import (
	"slices"
	"strings"
)

// Similar returns the words that name may be a slip for, the closest first.
func Similar(name string, words []string) []string {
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
