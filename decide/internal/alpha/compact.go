package alpha

import (
	"fmt"
	"slices"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/limit"
	"github.com/setverify/setverify/decide/internal/model"
	"github.com/setverify/setverify/decide/internal/rewrite"
	"github.com/setverify/setverify/decide/internal/walk"
)

// Compact is Sentence for a solver to read: a formula over free integers and
// Booleans that is valid exactly if f is. It has fewer regions, since defined
// sets, free elements, and regions that f assumes to be empty get none. The
// regions that it returns leave out whatever the free elements refer to.
func Compact(budget *limit.Budget, f *expr.Expr, universe model.Universe) (*expr.Expr, []Region) {
	f = withoutFields(budget, rewrite.Definitions(budget, f))
	f = withoutFreeElements(budget, rewrite.Definitions(budget, f))
	root, assumption := newRoot(budget, f, universe, compactLimits)
	free := root.FreeVars(f)
	if len(free) == 0 {
		return rewrite.Implies(rewrite.And(assumption.given...), root.term(f)), root.table
	}
	cubes := [][]*expr.Expr{nil}
	empty := assumedEmpty(f)
	for _, v := range free {
		if v.Sort() == expr.Set {
			var finer [][]*expr.Expr
			for _, cube := range cubes {
				finer = append(finer, halves(cube, v)...)
			}
			cubes = root.inhabitable(finer, empty)
			root.admit(len(cubes))
		}
	}
	inner := root.enter(expr.NewQuantifier(expr.Forall, free, f))
	b := inner.cut(func(region) [][]*expr.Expr { return cubes })
	return rewrite.Implies(rewrite.And(append(assumption.given, b.given...)...), inner.term(f)), root.table
}

// assumedEmpty returns the sets that are empty wherever f is false, by its plainest hypotheses.
func assumedEmpty(f *expr.Expr) (sets []*expr.Expr) {
	for _, c := range walk.Conjuncts(walk.Negate(f)) {
		if args := c.Args(); c.Op() == expr.Subset || c.Op() == expr.Equal && args[0].Sort().IsSet() {
			sets = append(sets, expr.New(expr.Minus, args[0], args[1]))
			if c.Op() == expr.Equal {
				sets = append(sets, expr.New(expr.Minus, args[1], args[0]))
			}
		}
	}
	return sets
}

// inhabitable drops the cubes that lie within one of the empty sets, but never the last.
func (t *translation) inhabitable(cubes [][]*expr.Expr, empty []*expr.Expr) [][]*expr.Expr {
	diagram := t.newScope(nil, nil, make([]region, len(cubes)))
	for i, cube := range cubes {
		diagram.regions[i].cube = cube
	}
	unknown := expr.NewVar("", expr.Bool)
	var holds func(*expr.Expr) []*expr.Expr
	holds = func(set *expr.Expr) []*expr.Expr {
		if diagram.within[set] != nil {
			return diagram.within[set]
		}
		t.budget.Tick(4 * len(cubes))
		var in []*expr.Expr
		if set.Op() != expr.Var {
			in = combine(set, len(cubes), holds, func(*expr.Expr) *expr.Expr { return unknown }, func(int) *expr.Expr { return rewrite.Truth(true) })
		} else if in = diagram.side(set); in[0] == nil {
			in = slices.Repeat([]*expr.Expr{unknown}, len(cubes))
		}
		diagram.within[set] = in
		return in
	}
	var kept [][]*expr.Expr
	for i, in := range holds(expr.New(expr.Union, empty...)) {
		if in.Op() != expr.True || i == len(cubes)-1 && kept == nil {
			kept = append(kept, cubes[i])
		}
	}
	return kept
}

// apart is a term whose sets no longer hold the objects that free elements refer to.
type apart struct {
	rest *expr.Expr
	has  []*expr.Expr // for a set: when it holds each of those objects
}

// objects stands for what the free elements refer to. Object i exists if element
// i is the first to refer to it; otherwise that element is null or an earlier object.
type objects struct {
	budget *limit.Budget
	exists []*expr.Expr
	null   *expr.Expr
}

// withoutFreeElements returns a formula that is valid exactly if f is, in which
// a Boolean for each object and set has replaced the free elements.
func withoutFreeElements(budget *limit.Budget, f *expr.Expr) *expr.Expr {
	o := &objects{budget: budget, null: expr.New(expr.Null)}
	table := walk.NewTable(o.translate)
	free := table.FreeVars(f)
	elements := slices.DeleteFunc(slices.Clone(free), func(v *expr.Expr) bool { return v.Sort() != expr.Element })
	if len(elements) > maxElements {
		limit.Stop(fmt.Errorf("the formula has %d free elements, and the translation into integers takes at most %d", len(elements), maxElements))
	}
	for i, e := range elements {
		has := slices.Repeat([]*expr.Expr{rewrite.Truth(false)}, len(elements))
		placed := rewrite.Truth(false)
		for j := range i + 1 {
			has[j] = rewrite.And(expr.NewVar(fmt.Sprintf("%s_is_%d", e.Name(), j+1), expr.Bool), rewrite.Not(placed))
			if j < i {
				has[j] = rewrite.And(has[j], o.exists[j])
			}
			placed = rewrite.Or(placed, has[j])
		}
		o.exists = append(o.exists, has[i])
		table.Set(e, apart{o.null, has})
	}
	for _, v := range free {
		if v.Sort() == expr.Set {
			set, _ := o.variable(v)
			table.Set(v, set)
		}
	}
	return table.Get(f).rest
}

const maxElements = 200

// variable returns a set that may hold any of the objects, and the Booleans that say which.
func (o *objects) variable(v *expr.Expr) (set apart, bits []*expr.Expr) {
	set.rest = v
	for j, exists := range o.exists {
		bits = append(bits, expr.NewVar(fmt.Sprintf("%s_has_%d", v.Name(), j+1), expr.Bool))
		set.has = append(set.has, rewrite.And(exists, bits[j]))
	}
	return set, bits
}

func (o *objects) size(set apart) *expr.Expr {
	terms := []*expr.Expr{expr.New(expr.Card, set.rest)}
	for _, has := range set.has {
		if has.Op() != expr.False {
			terms = append(terms, rewrite.If(has, rewrite.Number(1), rewrite.Number(0)))
		}
	}
	return add(terms)
}

func (o *objects) translate(t *walk.Table[apart], e *expr.Expr) apart {
	o.budget.Tick(10 + 10*len(o.exists))
	refuseFunction(e)
	if walk.IsQuantifier(e) {
		return apart{rest: o.quantifier(t.Enter(e), e)}
	}
	rest := func(e *expr.Expr) *expr.Expr { return t.Get(e).rest }
	has := func(e *expr.Expr) []*expr.Expr { return t.Get(e).has }
	args, result := e.Args(), apart{rest: walk.Rebuild(e, rest)}
	compare := func(each func(a, b *expr.Expr) *expr.Expr) []*expr.Expr {
		parts := []*expr.Expr{result.rest}
		for j := range o.exists {
			parts = append(parts, each(has(args[0])[j], has(args[1])[j]))
		}
		return parts
	}
	switch op := e.Op(); {
	case e.Sort().IsSet():
		result.has = combine(e, len(o.exists), has, rest, func(j int) *expr.Expr { return o.exists[j] })
	case op == expr.Card:
		finite := expr.New(expr.Finite, rest(args[0]))
		result.rest = expr.New(expr.Ite, finite, o.size(t.Get(args[0])), rewrite.Number(0))
	case op == expr.Subset:
		result.rest = rewrite.And(compare(rewrite.Implies)...)
	case op == expr.Equal && args[0].Sort().IsSet():
		result.rest = rewrite.And(compare(rewrite.Iff)...)
	case op == expr.Member:
		if rest(args[0]) == o.null {
			result.rest = rewrite.Truth(false)
		}
		result.rest = rewrite.Or(compare(func(a, b *expr.Expr) *expr.Expr { return rewrite.And(a, b) })...)
	}
	return result
}

func (o *objects) quantifier(inner *walk.Table[apart], q *expr.Expr) *expr.Expr {
	b := binder{vars: slices.Clone(q.Bound())}
	for _, v := range q.Bound() {
		if v.Sort().IsSet() {
			set, bits := o.variable(v)
			inner.Set(v, set)
			b.vars = append(b.vars, bits...)
			if v.Sort() == expr.Element && bits != nil {
				b.given = append(b.given, expr.New(expr.LessEq, o.size(set), rewrite.Number(1)))
			}
		}
	}
	return b.around(q.Op(), inner.Get(q.Args()[0]).rest)
}
