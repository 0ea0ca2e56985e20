package eval

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/walk"
)

// narrow returns e with every quantifier in the form that a frame takes: an ∃
// over a conjunction, that binds either one element or no element, and has as
// little in its scope as possible. Sets that never meet then cut no common pieces.
func (ev *evaluator) narrow(e *expr.Expr) *expr.Expr {
	if narrowed, ok := ev.narrowed[e]; ok {
		return narrowed
	}
	ev.budget.Tick(10)
	var narrowed *expr.Expr
	if walk.IsQuantifier(e) {
		var vars []*expr.Expr
		body := e
		for ; body.Op() == e.Op(); body = body.Args()[0] {
			vars = append(vars, body.Bound()...)
		}
		if body = ev.narrow(body); e.Op() == expr.Exists {
			narrowed = ev.exists(vars, body, true)
		} else {
			narrowed = walk.Negate(ev.exists(vars, walk.Negate(body), true))
		}
	} else {
		narrowed = walk.Rebuild(e, ev.narrow)
	}
	ev.narrowed[e], ev.narrowed[narrowed] = narrowed, narrowed
	return narrowed
}

// exists returns ∃ vars . body, narrowed. Shared subformulas make it unsafe to
// distribute over disjunctions at every depth, so that is done once, if asked.
func (ev *evaluator) exists(vars []*expr.Expr, body *expr.Expr, distribute bool) *expr.Expr {
	conjuncts := walk.Conjuncts(body)
	if distribute && len(conjuncts) == 1 {
		var cases []*expr.Expr
		for _, negated := range walk.Conjuncts(walk.Negate(conjuncts[0])) {
			cases = append(cases, ev.exists(vars, walk.Negate(negated), false))
		}
		return expr.New(expr.Or, cases...)
	}
	bound := map[*expr.Expr]bool{}
	for _, v := range vars {
		bound[v] = true
	}
	mentioned := make([][]*expr.Expr, len(conjuncts))
	for i, conjunct := range conjuncts {
		nodes := ev.scopes.Nodes(conjunct, nil)
		ev.budget.Tick(4 * len(nodes))
		mentioned[i] = slices.DeleteFunc(nodes, func(e *expr.Expr) bool { return !bound[e] })
	}
	var plain, quantified []*expr.Expr
	for _, group := range walk.Components(len(conjuncts), func(i int) []*expr.Expr { return mentioned[i] }) {
		var parts, used []*expr.Expr
		for _, i := range group {
			parts = append(parts, conjuncts[i])
			for _, v := range mentioned[i] {
				if bound[v] {
					used, bound[v] = append(used, v), false
				}
			}
		}
		if used == nil {
			plain = append(plain, parts...)
			continue
		}
		inner := expr.New(expr.And, parts...)
		if i := slices.IndexFunc(used, func(v *expr.Expr) bool { return v.Sort() == expr.Element }); i >= 0 && len(used) > 1 {
			inner, used = ev.exists(slices.Concat(used[:i], used[i+1:]), inner, distribute), used[i:i+1]
		}
		q := expr.NewQuantifier(expr.Exists, used, inner)
		ev.narrowed[q] = q
		quantified = append(quantified, q)
	}
	return expr.New(expr.And, append(plain, quantified...)...)
}
