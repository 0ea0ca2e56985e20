package generate

import (
	"testing"

	"github.com/setverify/setverify/lang"
)

func TestProgramsAreWellTypedAndCoverTheLanguage(t *testing.T) {
	statements, operators := map[lang.StmtKind]bool{}, map[lang.Op]bool{}
	note := func(es ...*lang.Expr) {
		for _, e := range es {
			lang.Walk(e, func(e *lang.Expr) bool { operators[e.Op] = true; return true })
		}
	}
	for seed := range uint64(400) {
		text := Program(seed)
		if text != Program(seed) {
			t.Fatalf("seed %d gives two programs", seed)
		}
		tree, diagnostics := lang.Check(t.Context(), text)
		if len(diagnostics) > 0 {
			t.Fatalf("seed %d: %v\n%s", seed, diagnostics[0], text)
		}
		for _, p := range tree.Procedures {
			for _, clause := range p.Ensures {
				note(clause.Expr)
			}
			lang.WalkStmts(p.Body, func(s *lang.Stmt) bool {
				statements[s.Kind] = true
				note(s.Cond)
				note(s.Values...)
				return true
			})
		}
	}
	for kind := lang.StmtVar; kind <= lang.StmtBreak; kind++ {
		if !statements[kind] {
			t.Errorf("no program has a statement of kind %d", kind)
		}
	}
	for op := lang.OpName; op <= lang.OpUpdate; op++ {
		if !operators[op] {
			t.Errorf("no program has the operator %d", op)
		}
	}
}
