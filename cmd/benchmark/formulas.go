package main

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
)

func formulaFamilies() []family {
	return []family{
		{"union-bound", 1, []int{4, 8, 16, 64, 256}, unionBound},
		{"disjoint-sum", 1, []int{4, 8, 16, 32, 64}, disjointSum},
		{"fresh-inserts", 1, []int{3, 6, 12, 32, 100}, freshInserts},
		{"growth-chain", 1, []int{4, 8, 16, 64, 256}, growthChain},
		{"quorum-meet", 1, []int{3, 6, 12, 32, 100}, quorums(">", "unsat")},
		{"quorum-miss", 1, []int{3, 6, 12, 32, 100}, quorums(">=", "sat")},
		{"large-sizes", 1, []int{1, 2, 4, 9, 30}, largeSizes},
		{"even-overlaps", 1, []int{3, 5, 7, 10, 14}, evenOverlaps},
		{"parity-ring", 1, []int{3, 5, 8, 16, 40}, parityRing},
		{"equal-split", 1, []int{2, 3, 4, 6, 8}, equalSplit},
		{"halving-game", 1, []int{1, 2, 3, 4, 6}, halvingGame},
	}
}

const emptySet = "(as set.empty (Set E))"

// formula is a script with one check.
type formula struct {
	answer                   string
	sets, elements, integers []string
	facts                    []string
}

func (f *formula) assert(format string, args ...any) {
	f.facts = append(f.facts, fmt.Sprintf(format, args...))
}

func (g *generator) script(f formula) files {
	lines := slices.Concat(
		[]string{"(set-logic ALL)", "(set-info :status " + f.answer + ")", "(declare-sort E 0)"},
		g.anyOrder(slices.Concat(
			each("(declare-const %s (Set E))", f.sets),
			each("(declare-const %s E)", f.elements),
			each("(declare-const %s Int)", f.integers))),
		each("(assert %s)", g.anyOrder(f.facts)),
		[]string{"(check-sat)", ""})
	return files{".smt2": strings.Join(lines, "\n")}
}

// combine nests an associative and commutative operator, which cvc5 takes with two operands only.
func (g *generator) combine(operator string, sets []string) string {
	sets = g.anyOrder(sets)
	return strings.Repeat("("+operator+" ", len(sets)-1) + sets[0] + strings.Join(each(" %s)", sets[1:]), "")
}

func (g *generator) totalSize(sets []string) string {
	sizes := each("(set.card %s)", g.anyOrder(sets))
	if len(sizes) == 1 {
		return sizes[0]
	}
	return "(+ " + strings.Join(sizes, " ") + ")"
}

// unionBound: a union is no larger than the sum of its parts.
func unionBound(g *generator, n int) files {
	f := formula{answer: "unsat", sets: g.names("a", n)}
	f.assert("(> (set.card %s) %s)", g.combine("set.union", f.sets), g.totalSize(f.sets))
	return g.script(f)
}

// disjointSum: the sizes of disjoint sets add up.
func disjointSum(g *generator, n int) files {
	f := formula{answer: "unsat", sets: g.names("a", n)}
	f.facts = eachPair("(= (set.inter %s %s) "+emptySet+")", f.sets)
	f.assert("(distinct (set.card %s) %s)", g.combine("set.union", f.sets), g.totalSize(f.sets))
	return g.script(f)
}

// freshInserts: n objects, each new to a growing heap, enlarge a container by n.
func freshInserts(g *generator, n int) files {
	heap, content := g.names("heap", n+1), g.name("content")
	f := formula{answer: "unsat", sets: append(heap, content), elements: g.names("x", n)}
	f.assert("(set.subset %s %s)", content, heap[0])
	for i, x := range f.elements {
		f.assert("(not (set.member %s %s))", x, heap[i])
		f.assert("(set.subset (set.union %s (set.singleton %s)) %s)", heap[i], x, heap[i+1])
	}
	grown := g.combine("set.union", append([]string{content}, each("(set.singleton %s)", f.elements)...))
	f.assert("(distinct (set.card %s) (+ (set.card %s) %d))", grown, content, n)
	return g.script(f)
}

// growthChain: n steps that each add at most k objects add at most n·k.
func growthChain(g *generator, n int) files {
	a, k := g.names("a", n+1), g.name("k")
	f := formula{answer: "unsat", sets: a, integers: []string{k}}
	for i := range n {
		f.assert("(<= (set.card (set.minus %s %s)) %s)", a[i+1], a[i], k)
	}
	f.assert("(> (set.card (set.minus %s %s)) (* %d %s))", a[n], a[0], n, k)
	return g.script(f)
}

// quorums: n quorums that each miss at most t nodes must meet if there are more than n·t nodes, and not otherwise.
func quorums(relation, answer string) func(*generator, int) files {
	return func(g *generator, n int) files {
		q, nodes, t := g.names("q", n), g.name("nodes"), g.name("t")
		f := formula{answer: answer, sets: append(q, nodes), integers: []string{t}}
		f.assert("(> %s 0)", t)
		f.assert("(%s (set.card %s) (* %d %s))", relation, nodes, n, t)
		for _, quorum := range q {
			f.assert("(set.subset %s %s)", quorum, nodes)
			f.assert("(>= (set.card %s) (- (set.card %s) %s))", quorum, nodes, t)
		}
		f.assert("(= %s %s)", g.combine("set.inter", q), emptySet)
		return g.script(f)
	}
}

// largeSizes: three sets of 3·10^n members with given overlaps.
func largeSizes(g *generator, n int) files {
	f := formula{answer: "sat", sets: []string{g.name("a"), g.name("b"), g.name("c")}}
	zeros := strings.Repeat("0", n-1)
	f.facts = slices.Concat(
		each("(= (set.card %s) 3"+zeros+"0)", f.sets),
		eachPair("(= (set.card (set.inter %s %s)) 1"+zeros+"1)", f.sets))
	return g.script(f)
}

// evenOverlaps: n sets of 20 among 10n + 10, of which every two share 10.
func evenOverlaps(g *generator, n int) files {
	a, all := g.names("a", n), g.name("u")
	f := formula{answer: "sat", sets: append(a, all)}
	f.assert("(= (set.card %s) %d)", all, 10*n+10)
	f.facts = slices.Concat(f.facts,
		each("(and (set.subset %s "+all+") (= (set.card %[1]s) 20))", a),
		eachPair("(= (set.card (set.union %s %s)) 30)", a))
	return g.script(f)
}

// parityRing: round a ring of sets, the symmetric differences have an even total.
func parityRing(g *generator, n int) files {
	a, k := g.names("a", n), g.name("k")
	f := formula{answer: "unsat", sets: a, integers: []string{k}}
	gaps := make([]string, n)
	for i := range gaps {
		gaps[i] = fmt.Sprintf("(set.union (set.minus %s %s) (set.minus %[2]s %[1]s))", a[i], a[(i+1)%n])
	}
	f.assert("(= %s (+ (* 2 %s) 1))", g.totalSize(gaps), k)
	return g.script(f)
}

// equalSplit: a set of n·k members is the union of n sets of k.
func equalSplit(g *generator, n int) files {
	parts, a, k := g.names("p", n), g.name("a"), g.name("k")
	f := formula{answer: "unsat", sets: []string{a}, integers: []string{k}}
	claims := append([]string{fmt.Sprintf("(= %s %s)", g.combine("set.union", parts), a)}, each("(= (set.card %s) "+k+")", parts)...)
	f.assert("(= (set.card %s) (* %d %s))", a, n, k)
	f.assert("(not (exists (%s) (and %s)))",
		strings.Join(each("(%s (Set E))", g.anyOrder(parts)), " "), strings.Join(g.anyOrder(claims), " "))
	return g.script(f)
}

// halvingGame: for n rounds, every even subset has a half, which takes 2n - 1 alternations to say.
func halvingGame(g *generator, n int) files {
	h, s := g.names("h", n+1), g.names("s", n+1)
	f := formula{answer: "unsat", sets: h[:1]}
	claim := fmt.Sprintf("(<= (* %v (set.card %s)) (set.card %s))", new(big.Int).Lsh(big.NewInt(1), uint(n)), h[n], h[0])
	for i := n; i > 0; i-- {
		even := g.anyOrder([]string{
			fmt.Sprintf("(set.subset %s %s)", s[i], h[i-1]),
			fmt.Sprintf("(= (mod (set.card %s) 2) 0)", s[i]),
		})
		half := g.anyOrder([]string{
			fmt.Sprintf("(set.subset %s %s)", h[i], s[i]),
			fmt.Sprintf("(= (* 2 (set.card %s)) (set.card %s))", h[i], s[i]),
			claim,
		})
		claim = fmt.Sprintf("(forall ((%s (Set E))) (=> (and %s) (exists ((%s (Set E))) (and %s))))",
			s[i], strings.Join(even, " "), h[i], strings.Join(half, " "))
	}
	f.assert("(not %s)", claim)
	return g.script(f)
}
