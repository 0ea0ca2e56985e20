// Package walk traverses expressions that share subterms and bind variables.
//
// One node may stand both inside and outside a quantifier and mean different
// things there, so a table keyed by node is only right within one scope. The way
// round it is to treat a quantifier as an operator applied to its inputs: the
// largest parts of its body that mention none of its variables. Those mean the
// same on both sides, and the rest of the body gets a table of its own.
package walk

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/expr"
)

// Scopes remembers the inputs of each quantifier. The zero value is ready to use.
type Scopes struct {
	inputs map[*expr.Expr]*Inputs
}

// Inputs are the largest subterms of a quantifier's body that mention none of its variables.
type Inputs struct {
	List []*expr.Expr       // in order of appearance
	Uses map[*expr.Expr]int // how many operands in the body each one is
}

// IsQuantifier reports whether e binds variables.
func IsQuantifier(e *expr.Expr) bool { return e.Op() == expr.Forall || e.Op() == expr.Exists }

// Operands returns the inputs of a quantifier and the arguments of anything else.
func (s *Scopes) Operands(e *expr.Expr) []*expr.Expr {
	if IsQuantifier(e) {
		return s.Inputs(e).List
	}
	return e.Args()
}

// Uses returns how often e uses one of the nodes that Operands lists.
func (s *Scopes) Uses(e, operand *expr.Expr) int {
	if IsQuantifier(e) {
		return s.Inputs(e).Uses[operand]
	}
	return 1
}

// Inputs returns the inputs of quantifier q.
func (s *Scopes) Inputs(q *expr.Expr) *Inputs {
	if inputs, ok := s.inputs[q]; ok {
		return inputs
	}
	body := q.Args()[0]
	order := s.Nodes(body, nil)
	depends := make(map[*expr.Expr]bool, len(order))
	for _, v := range q.Bound() {
		depends[v] = true
	}
	inputs := &Inputs{Uses: map[*expr.Expr]int{}}
	use := func(e *expr.Expr, times int) {
		if depends[e] {
			return
		}
		if inputs.Uses[e] == 0 {
			inputs.List = append(inputs.List, e)
		}
		inputs.Uses[e] += times
	}
	for _, e := range order {
		if operands := s.Operands(e); slices.ContainsFunc(operands, func(a *expr.Expr) bool { return depends[a] }) {
			depends[e] = true
			for _, operand := range operands {
				use(operand, s.Uses(e, operand))
			}
		}
	}
	use(body, 1)
	if s.inputs == nil {
		s.inputs = map[*expr.Expr]*Inputs{}
	}
	s.inputs[q] = inputs
	return inputs
}

// Nodes lists each node in the scope of root once, after its operands. It leaves
// out the given inputs, if any, and does not look inside them.
func (s *Scopes) Nodes(root *expr.Expr, inputs *Inputs) []*expr.Expr {
	var order []*expr.Expr
	seen := map[*expr.Expr]bool{}
	var visit func(*expr.Expr)
	visit = func(e *expr.Expr) {
		if seen[e] || inputs.Has(e) {
			return
		}
		seen[e] = true
		for _, operand := range s.Operands(e) {
			visit(operand)
		}
		order = append(order, e)
	}
	visit(root)
	return order
}

// Has reports whether e is one of the inputs. A nil *Inputs has none.
func (in *Inputs) Has(e *expr.Expr) bool { return in != nil && in.Uses[e] > 0 }

// FreeVars returns the free variables of e in order of appearance.
func (s *Scopes) FreeVars(e *expr.Expr) []*expr.Expr {
	return slices.DeleteFunc(s.Nodes(e, nil), func(e *expr.Expr) bool { return e.Op() != expr.Var })
}

// Any reports whether some node of e, in any scope, passes the test.
func Any(e *expr.Expr, test func(*expr.Expr) bool) bool {
	seen := map[*expr.Expr]bool{}
	var visit func(*expr.Expr) bool
	visit = func(e *expr.Expr) bool {
		if seen[e] {
			return false
		}
		seen[e] = true
		return test(e) || slices.ContainsFunc(e.Args(), visit)
	}
	return visit(e)
}

// Rebuild returns e with each argument replaced by its image, or e itself if none changes.
func Rebuild(e *expr.Expr, image func(*expr.Expr) *expr.Expr) *expr.Expr {
	args := make([]*expr.Expr, len(e.Args()))
	for i, arg := range e.Args() {
		args[i] = image(arg)
	}
	switch {
	case slices.Equal(args, e.Args()):
		return e
	case IsQuantifier(e):
		return expr.NewQuantifier(e.Op(), e.Bound(), args[0])
	case e.Number() != nil:
		return expr.NewNumeric(e.Op(), e.Number(), args...)
	}
	return expr.New(e.Op(), args...)
}

// Negate returns ¬f without a double negation.
func Negate(f *expr.Expr) *expr.Expr {
	if f.Op() == expr.Not {
		return f.Args()[0]
	}
	return expr.New(expr.Not, f)
}

// Conjuncts returns formulas whose conjunction is f, looking through negations.
func Conjuncts(f *expr.Expr) []*expr.Expr {
	type signed struct {
		*expr.Expr
		positive bool
	}
	var conjuncts []*expr.Expr
	seen := map[signed]bool{}
	var add func(*expr.Expr, bool)
	add = func(e *expr.Expr, positive bool) {
		if seen[signed{e, positive}] {
			return
		}
		seen[signed{e, positive}] = true
		switch op, args := e.Op(), e.Args(); {
		case op == expr.Not:
			add(args[0], !positive)
		case op == expr.And && positive, op == expr.Or && !positive:
			for _, arg := range args {
				add(arg, positive)
			}
		case op == expr.Implies && !positive:
			add(args[0], true)
			add(args[1], false)
		case positive:
			conjuncts = append(conjuncts, e)
		default:
			conjuncts = append(conjuncts, expr.New(expr.Not, e))
		}
	}
	add(f, true)
	return conjuncts
}

// Components groups the numbers below n so that two that share a key are in one
// group. Groups, and the numbers in each, are in increasing order.
func Components[K comparable](n int, keys func(int) []K) [][]int {
	leader := make([]int, n)
	find := func(i int) int {
		for leader[i] != i {
			leader[i] = leader[leader[i]]
			i = leader[i]
		}
		return i
	}
	first := map[K]int{}
	for i := range n {
		leader[i] = i
		for _, key := range keys(i) {
			if j, ok := first[key]; ok {
				a, b := find(i), find(j)
				leader[max(a, b)] = min(a, b)
			} else {
				first[key] = i
			}
		}
	}
	groups := make([][]int, n)
	for i := range n {
		groups[find(i)] = append(groups[find(i)], i)
	}
	return slices.DeleteFunc(groups, func(group []int) bool { return group == nil })
}
