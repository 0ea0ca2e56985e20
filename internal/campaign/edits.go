package campaign

import (
	"cmp"
	"math/big"
	"regexp"
	"slices"
	"strings"

	"github.com/setverify/setverify/internal/interp"
	"github.com/setverify/setverify/lang"
)

// edit replaces the bytes of a text from start up to end.
type edit struct {
	start, end  int
	replacement string
}

func replace(span lang.Span, replacement string) edit {
	return edit{span.Start.Offset, span.End.Offset, replacement}
}

var blankLines = regexp.MustCompile(`\n\s*\n`)

// apply makes the edits, but for those inside another.
func apply(text string, edits ...edit) string {
	edits = slices.SortedFunc(slices.Values(edits), func(a, b edit) int { return cmp.Or(a.start-b.start, b.end-a.end) })
	var out strings.Builder
	at := 0
	for _, e := range edits {
		if e.start < at {
			continue
		}
		out.WriteString(text[at:e.start] + e.replacement)
		if at = e.end; e.replacement == "" && strings.HasPrefix(text[at:], ";") {
			at++
		}
	}
	return blankLines.ReplaceAllString(out.String()+text[at:], "\n")
}

var modifiesClause = regexp.MustCompile(`(?m)^[ \t]*modifies [^\n;{]*`)

// drops lists the removals of one statement, clause, lemma or line of a simulation.
func drops(tree *lang.Program, text string) []edit {
	var edits []edit
	clauses := func(ranking *lang.Ranking, lists ...[]lang.Clause) {
		for _, clause := range slices.Concat(lists...) {
			edits = append(edits, replace(clause.Span, ""))
		}
		if ranking != nil {
			edits = append(edits, replace(ranking.Span, ""))
		}
	}
	clauses(nil, tree.Axioms)
	for _, unit := range interp.Units(tree) {
		p := unit.Procedure
		if p == nil {
			edits = append(edits, replace(unit.Span, ""))
			continue
		}
		clauses(p.Decreases, p.Maintains, p.Requires, p.Ensures)
		lang.WalkStmts(p.Body, func(s *lang.Stmt) bool {
			if edits = append(edits, replace(s.Span, "")); s.Loop != nil {
				clauses(s.Loop.Decreases, s.Loop.Invariants)
			}
			return true
		})
	}
	for _, found := range modifiesClause.FindAllStringIndex(text, -1) {
		edits = append(edits, edit{start: found[0], end: found[1]})
	}
	return slices.Compact(edits)
}

// dropAt returns the removals of what starts at the given offsets.
func dropAt(tree *lang.Program, text string, offsets []int) []edit {
	return slices.DeleteFunc(drops(tree, text), func(e edit) bool { return !slices.Contains(offsets, e.start) })
}

// rewrites lists the edits that put one of the alternatives in place of a part of an expression.
func rewrites(tree *lang.Program, alternatives func(lang.Expr) []lang.Expr) []edit {
	var edits []edit
	interp.EachExpr(tree, func(root *lang.Expr) {
		span := root.Span
		lang.Walk(root, func(e *lang.Expr) bool {
			original := *e
			for _, *e = range alternatives(original) {
				edits = append(edits, replace(span, root.String()))
			}
			*e = original
			return true
		})
	})
	return edits
}

// swaps has, for an operator, those that are easily written in its place.
var swaps = map[lang.Op][]lang.Op{
	lang.OpAnd: {lang.OpOr}, lang.OpOr: {lang.OpAnd}, lang.OpImplies: {lang.OpAnd, lang.OpIff}, lang.OpIff: {lang.OpImplies},
	lang.OpForall: {lang.OpExists}, lang.OpExists: {lang.OpForall}, lang.OpTrue: {lang.OpFalse}, lang.OpFalse: {lang.OpTrue},
	lang.OpEq: {lang.OpNe}, lang.OpNe: {lang.OpEq}, lang.OpIn: {lang.OpNotIn}, lang.OpNotIn: {lang.OpIn},
	lang.OpLt: {lang.OpLe, lang.OpGt}, lang.OpLe: {lang.OpLt, lang.OpGe}, lang.OpGt: {lang.OpGe, lang.OpLt}, lang.OpGe: {lang.OpGt, lang.OpLe},
	lang.OpSubset: {lang.OpProperSubset, lang.OpSuperset}, lang.OpProperSubset: {lang.OpSubset}, lang.OpNotSubset: {lang.OpSubset},
	lang.OpSuperset: {lang.OpProperSuperset, lang.OpSubset}, lang.OpProperSuperset: {lang.OpSuperset},
	lang.OpAdd: {lang.OpSub}, lang.OpSub: {lang.OpAdd}, lang.OpMul: {lang.OpAdd}, lang.OpDiv: {lang.OpMod}, lang.OpMod: {lang.OpDiv},
	lang.OpUnion: {lang.OpInter, lang.OpDiff}, lang.OpInter: {lang.OpUnion, lang.OpDiff}, lang.OpDiff: {lang.OpUnion, lang.OpInter},
	lang.OpEmpty: {lang.OpUniverse}, lang.OpUniverse: {lang.OpEmpty},
}

// mutations lists the edits that drop a statement or a clause, swap an operator or shift a constant.
func mutations(tree *lang.Program, text string) []edit {
	return append(drops(tree, text), rewrites(tree, func(e lang.Expr) (variants []lang.Expr) {
		for _, op := range swaps[e.Op] {
			variants = append(variants, lang.Expr{Op: op, Type: e.Type, Args: e.Args, Bound: e.Bound})
		}
		for _, shift := range []int64{-1, 1} {
			if e.Op == lang.OpInt {
				variants = append(variants, lang.Expr{Op: e.Op, Type: e.Type, Value: new(big.Int).Add(e.Value, big.NewInt(shift))})
			}
		}
		return variants
	})...)
}

// simplifications lists the edits that make a program shorter, the boldest first.
func simplifications(tree *lang.Program, text string) []edit {
	edits := drops(tree, text)
	for _, symbol := range slices.Concat(tree.Globals, tree.Constants, tree.Fields, tree.Invariants, tree.Functions) {
		if symbol != tree.Alloc {
			edits = append(edits, replace(symbol.Decl, ""))
		}
	}
	for _, p := range tree.Procedures {
		edits = append(edits, replace(p.Span, ""))
		lang.WalkStmts(p.Body, func(s *lang.Stmt) bool {
			for _, block := range s.Blocks {
				if n := len(block.Stmts); n > 0 {
					edits = append(edits, replace(s.Span, text[block.Stmts[0].Span.Start.Offset:block.Stmts[n-1].Span.End.Offset]+";"))
				}
			}
			return true
		})
	}
	slices.SortStableFunc(edits, func(a, b edit) int { return b.saves() - a.saves() })
	return append(edits, rewrites(tree, func(e lang.Expr) (parts []lang.Expr) {
		for _, arg := range e.Args {
			if arg.Type == e.Type {
				parts = append(parts, *arg)
			}
		}
		return parts
	})...)
}

func (e edit) saves() int { return e.end - e.start - len(e.replacement) }
