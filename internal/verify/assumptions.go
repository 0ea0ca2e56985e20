package verify

import (
	"slices"

	"github.com/setverify/setverify/lang"
)

// assumptions lists what the tasks rest on: the axioms, and whatever is assumed
// in the procedures that they are about or that those reach.
func assumptions(tree *lang.Program, tasks []task) []Assumption {
	var list []Assumption
	for _, axiom := range tree.Axioms {
		list = append(list, Assumption{AssumedAxiom, "", axiom.Span, brief(axiom.Expr, "the axiom ", "the axiom") + " is assumed everywhere"})
	}
	procedures := reached(tasks)
	callers := map[*lang.Procedure][]*lang.Procedure{}
	var partial []*lang.Procedure
	isPartial := map[*lang.Procedure]bool{}
	for _, p := range procedures {
		for _, callee := range p.Callees {
			callers[callee] = append(callers[callee], p)
		}
		own := ownAssumptions(p)
		if slices.ContainsFunc(own, func(a Assumption) bool { return a.Kind == AssumedPartial }) {
			partial, isPartial[p] = append(partial, p), true
		}
		list = append(list, own...)
	}
	for ; len(partial) > 0; partial = partial[1:] {
		for _, caller := range callers[partial[0]] {
			if !isPartial[caller] {
				partial, isPartial[caller] = append(partial, caller), true
				message := caller.Name + " is not proved to end, because it calls " + partial[0].Name
				list = append(list, Assumption{AssumedPartial, caller.Name, firstCall(caller, partial[0]), message})
			}
		}
	}
	slices.SortStableFunc(list, func(a, b Assumption) int { return inTextOrder(a.Span, b.Span) })
	return list
}

func reached(tasks []task) []*lang.Procedure {
	var procedures []*lang.Procedure
	seen := map[*lang.Procedure]bool{nil: true}
	add := func(ps ...*lang.Procedure) {
		for _, p := range ps {
			if !seen[p] {
				procedures, seen[p] = append(procedures, p), true
			}
		}
	}
	for _, t := range tasks {
		add(t.procedure, t.pair.Concrete, t.pair.Abstract)
	}
	for i := 0; i < len(procedures); i++ {
		add(procedures[i].Callees...)
	}
	return procedures
}

func ownAssumptions(p *lang.Procedure) []Assumption {
	var list []Assumption
	add := func(kind AssumptionKind, span lang.Span, message string) {
		list = append(list, Assumption{kind, p.Name, span, message})
	}
	if p.Body == nil {
		add(AssumedTrusted, p.Header, p.Name+" has no body, so its contract is trusted")
	}
	if p.Decreases != nil && p.Decreases.Star {
		add(AssumedPartial, p.Decreases.Span, p.Name+" is not proved to end, because it has decreases *")
	}
	lang.WalkStmts(p.Body, func(s *lang.Stmt) bool {
		switch {
		case s.Kind == lang.StmtAssume:
			add(AssumedAssume, s.Span, p.Name+" assumes "+brief(s.Cond, "", "a formula"))
		case s.Kind == lang.StmtRelation:
			add(AssumedRelation, s.Span, p.Name+" assumes that some state satisfies "+brief(s.Cond, "", "a relation"))
		case s.Kind == lang.StmtWhile && s.Loop.Decreases != nil && s.Loop.Decreases.Star:
			add(AssumedPartial, s.Loop.Decreases.Span, p.Name+" is not proved to end, because a loop has decreases *")
		}
		return true
	})
	return list
}

func firstCall(caller, callee *lang.Procedure) lang.Span {
	var first *lang.Stmt
	lang.WalkStmts(caller.Body, func(s *lang.Stmt) bool {
		if first == nil && s.Callee == callee {
			first = s
		}
		return first == nil
	})
	return first.Span
}
