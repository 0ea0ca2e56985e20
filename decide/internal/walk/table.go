package walk

import "github.com/setverify/setverify/decide/internal/expr"

// Table computes something of each node, once for each scope that gives the node a meaning.
type Table[V any] struct {
	*Scopes
	outer   *Table[V]
	inputs  *Inputs
	known   map[*expr.Expr]V
	compute func(*Table[V], *expr.Expr) V
}

// NewTable returns the table of the outermost scope. Compute calls Get for the
// operands it needs, and Enter for the body of a quantifier.
func NewTable[V any](compute func(*Table[V], *expr.Expr) V) *Table[V] {
	return &Table[V]{Scopes: &Scopes{}, known: map[*expr.Expr]V{}, compute: compute}
}

// Enter returns the table for the body of quantifier q.
func (t *Table[V]) Enter(q *expr.Expr) *Table[V] {
	return &Table[V]{Scopes: t.Scopes, outer: t, inputs: t.Inputs(q), known: map[*expr.Expr]V{}, compute: t.compute}
}

// Set fixes the value for e, which is usually a variable.
func (t *Table[V]) Set(e *expr.Expr, v V) { t.known[e] = v }

// Get returns the value for e.
func (t *Table[V]) Get(e *expr.Expr) V {
	if t.inputs.Has(e) {
		return t.outer.Get(e)
	}
	v, ok := t.known[e]
	if !ok {
		v = t.compute(t, e)
		t.known[e] = v
	}
	return v
}

// Definition gives a shared subterm a variable of its own.
type Definition struct{ Var, Value *expr.Expr }

// Tree is an expression that can be written out in full without growing much.
type Tree struct {
	Root *expr.Expr
	// Definitions has, for a quantifier, those that come between it and its body,
	// and for nil those that come before Root. Each may use the ones before it.
	Definitions map[*expr.Expr][]Definition
}

// Unshare replaces by a variable with no name each subterm of root for which
// worthNaming holds, given how often it is used and how many nodes it has.
func Unshare(root *expr.Expr, worthNaming func(e *expr.Expr, uses, size int) bool) Tree {
	type sized struct {
		*expr.Expr
		size int
	}
	type scope struct {
		uses        map[*expr.Expr]int
		definitions []Definition
	}
	tree := Tree{Definitions: map[*expr.Expr][]Definition{}}
	scopes := map[*Table[sized]]*scope{}
	within := func(t *Table[sized], body *expr.Expr) (sized, []Definition) {
		s := &scope{uses: map[*expr.Expr]int{}}
		scopes[t] = s
		for _, e := range t.Nodes(body, t.inputs) {
			for _, operand := range t.Operands(e) {
				s.uses[operand] += t.Uses(e, operand)
			}
		}
		result := t.Get(body)
		return result, s.definitions
	}
	table := NewTable(func(t *Table[sized], e *expr.Expr) sized {
		result := sized{e, 1}
		if IsQuantifier(e) {
			body, definitions := within(t.Enter(e), e.Args()[0])
			result = sized{expr.NewQuantifier(e.Op(), e.Bound(), body.Expr), 1 + body.size + largeSize*len(definitions)}
			tree.Definitions[result.Expr] = definitions
		} else {
			result.Expr = Rebuild(e, func(arg *expr.Expr) *expr.Expr {
				operand := t.Get(arg)
				result.size = min(result.size+operand.size, largeSize)
				return operand.Expr
			})
		}
		if s := scopes[t]; len(e.Args()) > 0 && s.uses[e] > 1 && worthNaming(e, s.uses[e], min(result.size, largeSize)) {
			s.definitions = append(s.definitions, Definition{expr.NewVar("", e.Sort()), result.Expr})
			return sized{s.definitions[len(s.definitions)-1].Var, 1}
		}
		return result
	})
	result, definitions := within(table, root)
	tree.Root, tree.Definitions[nil] = result.Expr, definitions
	return tree
}

// Sizes are counted no further than this.
const largeSize = 1000
