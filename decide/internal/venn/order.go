package venn

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/term"
)

// A larger union or intersection costs about one bit a layer in any order, so it says nothing about which sets are close.
const closenessLimit = 8

// narrowOrder orders the sets so that few of those already asked about still wait for a set that they meet in a term.
func narrowOrder(tb *term.Table, terms, sets []*term.Term) []*term.Term {
	if len(sets) <= 2 {
		return sets
	}
	neighbours := closeSets(tb, terms, sets)
	waiting := make([]int, len(sets))  // neighbours not yet placed
	releases := make([]int, len(sets)) // placed neighbours that wait for this set alone
	touched := make([]int, len(sets))  // when a neighbour was last placed
	placed := make([]bool, len(sets))
	for v := range sets {
		waiting[v] = len(neighbours[v])
	}
	cost := func(v int) [4]int {
		untouched := 1 - min(touched[v], 1)
		return [4]int{untouched, min(waiting[v], 1) - releases[v], -touched[v], waiting[v]}
	}
	noteLastWait := func(v int) {
		if placed[v] && waiting[v] == 1 {
			tb.Budget.Tick(len(neighbours[v]))
			releases[neighbours[v][slices.IndexFunc(neighbours[v], func(u int) bool { return !placed[u] })]]++
		}
	}
	order := make([]*term.Term, 0, len(sets))
	for len(order) < len(sets) {
		tb.Budget.Tick(len(sets) / 2)
		best, bestCost := -1, [4]int{}
		for v := range sets {
			if placed[v] {
				continue
			}
			if c := cost(v); best < 0 || slices.Compare(c[:], bestCost[:]) < 0 {
				best, bestCost = v, c
			}
		}
		order, placed[best] = append(order, sets[best]), true
		noteLastWait(best)
		for _, u := range neighbours[best] {
			waiting[u]--
			touched[u] = len(order)
			noteLastWait(u)
		}
	}
	return order
}

// closeSets returns, by position in sets, the others that each shares a small subterm with.
func closeSets(tb *term.Table, terms, sets []*term.Term) [][]int {
	neighbours := make([][]int, len(sets))
	supports := map[*term.Term][]int{}
	for i, set := range sets {
		supports[set] = []int{i}
	}
	var support func(t *term.Term) []int
	support = func(t *term.Term) []int {
		vars, known := supports[t]
		if known {
			return vars
		}
		for _, a := range t.Args {
			vars = append(vars, support(a)...)
		}
		tb.Budget.Tick(4 + len(vars))
		slices.Sort(vars)
		vars = slices.Compact(vars)
		if len(vars) > closenessLimit {
			vars = vars[:closenessLimit+1]
		} else if t.Op == term.And {
			for _, v := range vars {
				neighbours[v] = append(neighbours[v], vars...)
			}
		}
		supports[t] = vars
		return vars
	}
	for _, t := range terms {
		support(t)
	}
	for v, list := range neighbours {
		slices.Sort(list)
		neighbours[v] = slices.DeleteFunc(slices.Compact(list), func(u int) bool { return u == v })
	}
	return neighbours
}
