package eval

import (
	"math/big"
	"slices"

	"github.com/setverify/setverify/decide/internal/cooper"
	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/walk"
)

// frame gives meaning to the body of one quantifier. It sees the universe as
// pieces, each of them inside or outside every set that the body can name.
type frame struct {
	*cooper.Table
	ev     *evaluator
	outer  *frame       // nil for the model itself
	inputs *walk.Inputs // what outer evaluates
	pieces []piece
	known  map[*expr.Expr]symbolic

	// The arithmetic variables that the quantifier binds, and what is true of them.
	vars  []cooper.Var
	given []*cooper.Formula
}

// piece is a part of the universe, which may be empty.
type piece struct {
	size     cooper.Sum // means nothing if the piece is infinite
	infinite *cooper.Formula
	origin   int // a piece of the outer frame whose members are like its own
	block    int // the same, in the model
}

func (ev *evaluator) quantified(q *expr.Expr) bool {
	if narrowed := ev.narrow(q); narrowed != q {
		return ev.holds(narrowed)
	}
	root := &frame{Table: cooper.NewTable(ev.budget), ev: ev, known: map[*expr.Expr]symbolic{}}
	for i, block := range ev.model.Blocks {
		root.pieces = append(root.pieces, piece{size: cooper.Constant(block.Size), infinite: root.Truth(block.Size == nil), block: i})
	}
	truth := root.exists(q)
	if truth != root.True && truth != root.False {
		panic("eval: a sentence was left undecided")
	}
	return truth == root.True
}

// exists translates a narrowed quantifier.
func (f *frame) exists(q *expr.Expr) *cooper.Formula {
	inputs := f.ev.scopes.Inputs(q)
	pieces := f.coarsen(inputs)
	if q.Bound()[0].Sort() == expr.Element {
		return f.someElement(q, pieces)
	}
	inner := f.enter(q, pieces)
	var sets []*expr.Expr
	for _, v := range q.Bound() {
		switch v.Sort() {
		case expr.Bool:
			inner.known[v] = symbolic{truth: inner.newBoolean()}
		case expr.Int:
			inner.known[v] = symbolic{number: inner.newInteger()}
		default:
			sets = append(sets, v)
		}
	}
	inner.cut(sets, walk.Conjuncts(q.Args()[0]))
	return inner.leave(q)
}

func (f *frame) enter(q *expr.Expr, pieces []piece) *frame {
	f.ev.budget.Tick(20 + len(pieces))
	return &frame{Table: f.Table, ev: f.ev, outer: f, inputs: f.ev.scopes.Inputs(q), pieces: pieces, known: map[*expr.Expr]symbolic{}}
}

func (f *frame) leave(q *expr.Expr) *cooper.Formula {
	body := f.truth(q.Args()[0])
	return f.Exists(f.vars, f.And(append(f.given, body)...))
}

func (f *frame) newInteger() cooper.Sum {
	f.vars = append(f.vars, f.NewVar())
	return f.vars[len(f.vars)-1].Sum()
}

func (f *frame) newBoolean() *cooper.Formula {
	bit := f.newInteger()
	f.given = append(f.given, f.Between(zero, bit, one))
	return f.Between(one, bit, nil)
}

// coarsen merges the pieces that no input tells apart. A field or a function may
// tell any two apart.
func (f *frame) coarsen(inputs *walk.Inputs) []piece {
	type split struct {
		class int
		by    *cooper.Formula
	}
	class := make([]int, len(f.pieces))
	for _, input := range inputs.List {
		if input.Sort().IsField() || len(f.ev.model.Functions[input]) > 0 {
			for i := range class {
				class[i] = i
			}
			break
		}
		if input.Sort().IsSet() {
			classes := map[split]int{}
			for i, member := range f.members(input) {
				key := split{class[i], member}
				if _, ok := classes[key]; !ok {
					classes[key] = len(classes)
				}
				class[i] = classes[key]
			}
		}
	}
	var merged []piece
	for i, p := range f.pieces {
		if class[i] == len(merged) {
			p.origin = i
			merged = append(merged, p)
		} else {
			merged[class[i]] = f.join(merged[class[i]], p)
		}
	}
	return merged
}

func (f *frame) join(a, b piece) piece {
	f.ev.budget.Tick(10)
	a.size, a.infinite = cooper.Add(a.size, b.size), f.Or(a.infinite, b.infinite)
	return a
}

func (f *frame) inhabited(p piece) *cooper.Formula {
	return f.Or(p.infinite, f.Between(one, p.size, nil))
}

// someElement tries null and, since the members of a piece are alike, one member of each.
func (f *frame) someElement(q *expr.Expr, pieces []piece) *cooper.Formula {
	try := func(pieces []piece, chosen int) *cooper.Formula {
		inner := f.enter(q, pieces)
		inner.known[q.Bound()[0]] = inner.set(func(i int) *cooper.Formula { return f.Truth(i == chosen) })
		return inner.leave(q)
	}
	cases := []*cooper.Formula{try(pieces, -1)}
	for i, p := range pieces {
		if cases[i] == f.True {
			break
		}
		if n, ok := p.size.Value(); ok && n.Cmp(one) == 0 && p.infinite == f.False {
			cases = append(cases, try(pieces, i))
			continue
		}
		member := p
		member.size, member.infinite = cooper.Constant(one), f.False
		split := append(slices.Clone(pieces), member)
		split[i].size = p.size.Minus(member.size)
		possible := f.inhabited(p)
		if possible != f.False {
			possible = f.And(possible, try(split, len(pieces)))
		}
		cases = append(cases, possible)
	}
	return f.Or(cases...)
}

// cut divides each piece into the regions of the sets, and binds the sets. It
// leaves out the regions that an inclusion among the conjuncts says are empty.
func (f *frame) cut(sets, conjuncts []*expr.Expr) {
	if len(sets) == 0 {
		return
	}
	guards := slices.DeleteFunc(conjuncts, func(c *expr.Expr) bool {
		return c.Op() != expr.Subset && (c.Op() != expr.Equal || !c.Args()[0].Sort().IsSet())
	})
	var pieces []piece
	members := make([][]*cooper.Formula, len(sets))
	for _, whole := range f.pieces {
		r := region{frame: f, origin: whole.origin, chosen: map[*expr.Expr]belief{}}
		regions := 0
		r.each(sets, guards, func() {
			regions++
			for i, set := range sets {
				members[i] = append(members[i], f.Truth(r.chosen[set] == inside))
			}
		})
		pieces = append(pieces, f.divide(whole, regions)...)
	}
	f.pieces = pieces
	for i, set := range sets {
		f.known[set] = symbolic{members: members[i]}
	}
}

// divide returns n pieces of any sizes that make up whole.
func (f *frame) divide(whole piece, n int) []piece {
	parts := slices.Repeat([]piece{whole}, n)
	if n == 1 {
		return parts
	}
	sizes, infinite := make([]cooper.Sum, n), make([]*cooper.Formula, n)
	// Saying how large a part can be lets small ones be enumerated.
	var most *big.Int
	if size, ok := whole.size.Value(); ok && whole.infinite == f.False {
		most = size
	}
	for i := range parts {
		sizes[i], infinite[i] = f.newInteger(), f.False
		f.given = append(f.given, f.Between(zero, sizes[i], most))
		if whole.infinite != f.False {
			infinite[i] = f.newBoolean()
		}
		parts[i].size, parts[i].infinite = sizes[i], infinite[i]
	}
	someInfinite := f.Or(infinite...)
	f.given = append(f.given, f.If(whole.infinite, someInfinite, f.And(f.Not(someInfinite), f.Equal(cooper.Add(sizes...), whole.size))))
	return parts
}

// belief is whether a region lies in a set, in the order of Kleene's logic.
type belief int8

const (
	outside belief = iota - 1
	undecided
	inside
)

// region is a part of one piece, on a chosen side of some of the bound sets.
type region struct {
	*frame
	origin int
	chosen map[*expr.Expr]belief
}

// each calls visit for every choice of sides that the guards allow.
func (r *region) each(sets, guards []*expr.Expr, visit func()) {
	r.ev.budget.Tick(20)
	beliefs := map[*expr.Expr]belief{}
	for _, guard := range guards {
		a, b := r.in(guard.Args()[0], beliefs), r.in(guard.Args()[1], beliefs)
		if a == inside && b == outside || guard.Op() == expr.Equal && a == outside && b == inside {
			return
		}
	}
	if len(sets) == 0 {
		visit()
		return
	}
	for _, side := range []belief{outside, inside} {
		r.chosen[sets[0]] = side
		r.each(sets[1:], guards, visit)
	}
	delete(r.chosen, sets[0])
}

func (r *region) in(set *expr.Expr, beliefs map[*expr.Expr]belief) belief {
	b, ok := beliefs[set]
	if ok {
		return b
	}
	r.ev.budget.Tick(4)
	switch op, args := set.Op(), set.Args(); {
	case r.inputs.Has(set):
		switch r.outer.members(set)[r.origin] {
		case r.True:
			b = inside
		case r.False:
			b = outside
		}
	case op == expr.Var:
		b = r.chosen[set]
	case op == expr.Complement:
		b = -r.in(args[0], beliefs)
	case op == expr.Minus:
		b = min(r.in(args[0], beliefs), -r.in(args[1], beliefs))
	case op == expr.Union:
		b = outside
		for _, arg := range args {
			b = max(b, r.in(arg, beliefs))
		}
	case op == expr.Inter:
		b = inside
		for _, arg := range args {
			b = min(b, r.in(arg, beliefs))
		}
	}
	beliefs[set] = b
	return b
}
