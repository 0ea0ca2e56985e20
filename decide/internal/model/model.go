// Package model is the data that the solver hands to the evaluator. The universe
// is cut into blocks of members that nothing tells apart, and a set is a list of
// blocks, so a set of 10^23 members costs no more than a set of two.
package model

import (
	"math/big"

	"github.com/setverify/setverify/decide/internal/expr"
)

// Universe says which universes a question ranges over.
type Universe uint8

// The kinds of universe. Finite includes the empty one.
const (
	Finite Universe = iota
	Infinite
	Any
)

// Block is a non-empty part of the universe.
type Block struct {
	Size *big.Int // positive, or nil if the block is infinite
}

// Value is a value of any sort. The zero Value is each sort's default: false,
// 0, ∅, null, and the field that maps everything to its range's default.
type Value struct {
	Bool   bool
	Int    *big.Int      // nil is zero
	Blocks []int         // a set, in increasing order; an element has at most one block, of size one
	Field  map[int]Value // by block, the same for all its members; absent is the default
}

// Entry is one point of an uninterpreted function.
type Entry struct {
	Args   []Value
	Result Value
}

// Model gives every variable a value; one that is absent has its default.
type Model struct {
	Blocks    []Block
	Values    map[*expr.Expr]Value
	Functions map[*expr.Expr][]Entry // the default wherever no entry matches
}
