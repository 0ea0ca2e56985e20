package interp

import (
	"math/big"
	"slices"

	"github.com/setverify/setverify/lang"
)

// EachExpr calls visit on every whole expression that a program spells out.
func EachExpr(program *lang.Program, visit func(*lang.Expr)) {
	walk := func(es ...*lang.Expr) {
		for _, e := range es {
			if e != nil {
				visit(e)
			}
		}
	}
	clauses := func(ranking *lang.Ranking, lists ...[]lang.Clause) {
		for _, clause := range slices.Concat(lists...) {
			walk(clause.Expr)
		}
		if ranking != nil {
			walk(ranking.Terms...)
		}
	}
	clauses(nil, program.Axioms)
	for _, symbol := range slices.Concat(program.Constants, program.Invariants, program.Functions) {
		walk(symbol.Body)
	}
	for _, lemma := range program.Lemmas {
		walk(lemma.Body)
	}
	for _, simulation := range program.Simulations {
		walk(simulation.Relation)
	}
	for _, p := range program.Procedures {
		clauses(p.Decreases, p.Requires, p.Ensures)
		lang.WalkStmts(p.Body, func(s *lang.Stmt) bool {
			walk(s.Targets...)
			walk(s.Values...)
			walk(s.Cond)
			if s.Loop != nil {
				clauses(s.Loop.Decreases, s.Loop.Invariants)
			}
			return true
		})
	}
}

func eachPart(program *lang.Program, visit func(*lang.Expr)) {
	EachExpr(program, func(whole *lang.Expr) {
		lang.Walk(whole, func(e *lang.Expr) bool { visit(e); return true })
	})
}

func (in *Interpreter) mentionsUniverse() bool {
	found := false
	eachPart(in.program, func(e *lang.Expr) {
		found = found || e.Op == lang.OpUniverse || e.Op == lang.OpComplement
	})
	return found
}

// Universes lists the values of Search.Infinite that a program is meant for.
func Universes(program *lang.Program) []bool {
	switch program.Universe {
	case lang.FiniteUniverse:
		return []bool{false}
	case lang.InfiniteUniverse:
		return []bool{true}
	}
	return []bool{false, true}
}

// Numbers returns the integers at and next to the program's own, where its behaviour
// is likely to change, and the size of a universe whose random subsets are about as large.
func Numbers(program *lang.Program) (integers []*big.Int, members int) {
	const most, largestSet = 24, 100
	eachPart(program, func(e *lang.Expr) {
		if e.Value == nil || len(integers) >= most || slices.ContainsFunc(integers, func(n *big.Int) bool { return n.Cmp(e.Value) == 0 }) {
			return
		}
		for _, offset := range []int64{1, 0, -1} {
			integers = append(integers, new(big.Int).Add(e.Value, big.NewInt(offset)))
		}
		if e.Value.IsInt64() && e.Value.Int64() < largestSet {
			members = max(members, 2*int(e.Value.Int64())+2)
		}
	})
	return integers, members
}
