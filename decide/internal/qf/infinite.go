package qf

import (
	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/model"
	"github.com/setverify/setverify/decide/internal/term"
)

// solveInfinite lets a member of a fresh set, the marks, stand for infinitely
// many members like it. Without quantifiers nothing can tell the difference,
// provided that no element refers to a mark and a marked set has size zero.
func (s *Solver) solveInfinite(f *term.Term) *term.Model {
	marks := s.Var("marks", expr.Set)
	var conditions []*term.Term
	if s.Universes == model.Infinite {
		conditions = append(conditions, s.Not(s.IsEmpty(marks)))
	}
	marked := term.Rewriter(func(t *term.Term, rewrite func(*term.Term) *term.Term) *term.Term {
		switch {
		case t.Op == term.Var && t.Sort == expr.Element:
			conditions = append(conditions, s.Not(s.Member(t, marks)))
		case t.Op == term.Finite:
			return s.IsEmpty(s.Inter(rewrite(t.Args[0]), marks))
		case t.Op == term.Card:
			set := rewrite(t.Args[0])
			return s.Ite(s.IsEmpty(s.Inter(set, marks)), s.Card(set), s.Int(0))
		}
		return s.Map(t, rewrite)
	})(f)
	s.Budget.Note("marks for infinite sets")
	m := s.solveFinite(s.And(marked, s.And(conditions...)))
	if m != nil {
		for _, block := range m.Values[marks].Blocks {
			m.Blocks[block].Size = nil
		}
	}
	return m
}
