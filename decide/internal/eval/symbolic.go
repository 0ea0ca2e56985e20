package eval

import (
	"math/big"

	"github.com/setverify/setverify/decide/internal/cooper"
	"github.com/setverify/setverify/decide/internal/expr"
)

// symbolic is a value that depends on bound variables. Its sort says which member is in use.
type symbolic struct {
	truth   *cooper.Formula
	number  cooper.Sum
	members []*cooper.Formula // by piece: when the set holds it
	field   func(piece int) symbolic
}

func (f *frame) truth(e *expr.Expr) *cooper.Formula { return f.value(e).truth }

func (f *frame) number(e *expr.Expr) cooper.Sum { return f.value(e).number }

func (f *frame) members(e *expr.Expr) []*cooper.Formula { return f.value(e).members }

func (f *frame) value(e *expr.Expr) symbolic {
	v, ok := f.known[e]
	if ok {
		return v
	}
	f.ev.budget.Tick(8)
	switch {
	case f.outer == nil:
		v = f.lift(f.ev.value(e), e.Sort())
	case f.inputs.Has(e):
		v = f.inherit(f.outer.value(e), e.Sort())
	default:
		v = f.compute(e)
	}
	f.known[e] = v
	return v
}

func (f *frame) set(member func(piece int) *cooper.Formula) symbolic {
	f.ev.budget.Tick(len(f.pieces))
	members := make([]*cooper.Formula, len(f.pieces))
	for i := range members {
		members[i] = member(i)
	}
	return symbolic{members: members}
}

// lazyField computes a field only where it is read, and once.
func lazyField(at func(piece int) symbolic) symbolic {
	known := map[int]symbolic{}
	return symbolic{field: func(piece int) symbolic {
		v, ok := known[piece]
		if !ok {
			v = at(piece)
			known[piece] = v
		}
		return v
	}}
}

// lift brings a value of the model into f.
func (f *frame) lift(v value, sort expr.Sort) symbolic {
	switch {
	case sort.IsField():
		return lazyField(func(i int) symbolic { return f.lift(v.field[f.pieces[i].block], sort.Range()) })
	case sort.IsSet():
		return f.set(func(i int) *cooper.Formula { return f.Truth(v.number().Bit(f.pieces[i].block) == 1) })
	}
	return symbolic{truth: f.Truth(v.holds()), number: cooper.Constant(v.number())}
}

// inherit brings a value of the outer frame into f.
func (f *frame) inherit(v symbolic, sort expr.Sort) symbolic {
	switch {
	case sort.IsField():
		return lazyField(func(i int) symbolic { return f.inherit(v.field(f.pieces[i].origin), sort.Range()) })
	case sort.IsSet():
		return f.set(func(i int) *cooper.Formula { return v.members[f.pieces[i].origin] })
	}
	return v
}

func (f *frame) compute(e *expr.Expr) symbolic {
	args, sort := e.Args(), e.Sort()
	switch e.Op() {
	case expr.Ite:
		return f.choose(f.truth(args[0]), sort, f.later(args[1]), f.later(args[2]))
	case expr.Read:
		v := f.lift(value{}, sort)
		for i, member := range f.members(args[1]) {
			if member != f.False {
				here := func() symbolic { return f.value(args[0]).field(i) }
				v = f.choose(f.And(member, f.inhabited(f.pieces[i])), sort, here, func() symbolic { return v })
			}
		}
		return v
	case expr.Write, expr.Override:
		return lazyField(func(i int) symbolic {
			written := f.later(args[2])
			if e.Op() == expr.Override {
				written = func() symbolic { return f.value(args[2]).field(i) }
			}
			return f.choose(f.members(args[1])[i], sort.Range(), written, func() symbolic { return f.value(args[0]).field(i) })
		})
	case expr.Apply:
		return f.apply(args[0], args[1:])
	}
	switch sort {
	case expr.Bool:
		return symbolic{truth: f.formula(e)}
	case expr.Int:
		return symbolic{number: f.integer(e)}
	}
	return f.combination(e)
}

func (f *frame) later(e *expr.Expr) func() symbolic { return func() symbolic { return f.value(e) } }

// choose returns the first value where condition holds and the second elsewhere.
func (f *frame) choose(condition *cooper.Formula, sort expr.Sort, first, second func() symbolic) symbolic {
	switch condition {
	case f.True:
		return first()
	case f.False:
		return second()
	}
	a, b := first(), second()
	switch {
	case sort == expr.Bool:
		return symbolic{truth: f.If(condition, a.truth, b.truth)}
	case sort == expr.Int:
		return symbolic{number: f.either(condition, a.number, b.number)}
	case sort.IsSet():
		return f.set(func(i int) *cooper.Formula { return f.If(condition, a.members[i], b.members[i]) })
	}
	return lazyField(func(i int) symbolic {
		return f.choose(condition, sort.Range(), func() symbolic { return a.field(i) }, func() symbolic { return b.field(i) })
	})
}

func (f *frame) either(condition *cooper.Formula, a, b cooper.Sum) cooper.Sum {
	switch {
	case condition == f.False:
		return b
	case condition == f.True, f.Equal(a, b) == f.True:
		return a
	}
	x := f.newInteger()
	f.given = append(f.given, f.If(condition, f.Equal(x, a), f.Equal(x, b)))
	return x
}

func (f *frame) apply(function *expr.Expr, args []*expr.Expr) symbolic {
	result := f.lift(value{}, function.Sort())
	entries := f.ev.model.Functions[function]
	for i := len(entries) - 1; i >= 0; i-- {
		matches := f.True
		for j, arg := range args {
			sort := arg.Sort()
			matches = f.And(matches, f.equal(f.value(arg), f.lift(f.ev.load(entries[i].Args[j], sort), sort), sort))
		}
		entry := func() symbolic { return f.lift(f.ev.load(entries[i].Result, function.Sort()), function.Sort()) }
		result = f.choose(matches, function.Sort(), entry, func() symbolic { return result })
	}
	return result
}

func (f *frame) formula(e *expr.Expr) *cooper.Formula {
	args := e.Args()
	switch e.Op() {
	case expr.Not:
		return f.Not(f.truth(args[0]))
	case expr.And, expr.Or:
		parts := make([]*cooper.Formula, len(args))
		for i, arg := range args {
			if parts[i] = f.truth(arg); parts[i] == f.Truth(e.Op() == expr.Or) {
				return parts[i]
			}
		}
		if e.Op() == expr.And {
			return f.And(parts...)
		}
		return f.Or(parts...)
	case expr.Implies:
		if f.truth(args[0]) == f.False {
			return f.True
		}
		return f.Or(f.Not(f.truth(args[0])), f.truth(args[1]))
	case expr.Equal:
		return f.equal(f.value(args[0]), f.value(args[1]), args[0].Sort())
	case expr.Exists:
		return f.exists(e)
	case expr.Less:
		return f.Between(one, f.number(args[1]).Minus(f.number(args[0])), nil)
	case expr.LessEq:
		return f.Between(zero, f.number(args[1]).Minus(f.number(args[0])), nil)
	case expr.Divides:
		return f.Divides(e.Number(), f.number(args[0]))
	case expr.Subset:
		a, b := f.members(args[0]), f.members(args[1])
		return f.Not(f.some(func(i int) *cooper.Formula { return f.And(a[i], f.Not(b[i])) }))
	case expr.Member:
		a, b := f.members(args[0]), f.members(args[1])
		return f.some(func(i int) *cooper.Formula { return f.And(a[i], b[i]) })
	case expr.Finite:
		return f.Not(f.infinite(f.members(args[0])))
	}
	panic(unknownOperator(e))
}

func (f *frame) equal(a, b symbolic, sort expr.Sort) *cooper.Formula {
	switch {
	case sort == expr.Bool:
		return f.If(a.truth, b.truth, f.Not(b.truth))
	case sort == expr.Int:
		return f.Equal(a.number, b.number)
	case sort.IsSet():
		return f.Not(f.some(func(i int) *cooper.Formula { return f.If(a.members[i], f.Not(b.members[i]), b.members[i]) }))
	}
	return f.Not(f.some(func(i int) *cooper.Formula { return f.Not(f.equal(a.field(i), b.field(i), sort.Range())) }))
}

// share is the pieces that a set holds under one condition, as one piece.
type share struct {
	condition *cooper.Formula
	piece
}

func (f *frame) shares(members []*cooper.Formula) []share {
	var conditions []*cooper.Formula
	pieces := map[*cooper.Formula][]piece{}
	for i, member := range members {
		if member != f.False {
			if pieces[member] == nil {
				conditions = append(conditions, member)
			}
			pieces[member] = append(pieces[member], f.pieces[i])
		}
	}
	shares := make([]share, len(conditions))
	for i, condition := range conditions {
		var sizes []cooper.Sum
		var infinite []*cooper.Formula
		for _, p := range pieces[condition] {
			sizes, infinite = append(sizes, p.size), append(infinite, p.infinite)
		}
		f.ev.budget.Tick(10 + 4*len(sizes))
		shares[i] = share{condition, piece{size: cooper.Add(sizes...), infinite: f.Or(infinite...)}}
	}
	return shares
}

// some returns the formula that the test holds of a piece that is not empty.
func (f *frame) some(test func(piece int) *cooper.Formula) *cooper.Formula {
	var cases []*cooper.Formula
	for _, s := range f.shares(f.set(test).members) {
		cases = append(cases, f.And(s.condition, f.inhabited(s.piece)))
	}
	return f.Or(cases...)
}

func (f *frame) infinite(members []*cooper.Formula) *cooper.Formula {
	cases := make([]*cooper.Formula, len(members))
	for i, member := range members {
		cases[i] = f.And(member, f.pieces[i].infinite)
	}
	return f.Or(cases...)
}

func (f *frame) integer(e *expr.Expr) cooper.Sum {
	args := e.Args()
	var parts []cooper.Sum
	switch e.Op() {
	case expr.Add:
		for _, arg := range args {
			parts = append(parts, f.number(arg))
		}
		return cooper.Add(parts...)
	case expr.Sub:
		return f.number(args[0]).Minus(f.number(args[1]))
	case expr.Scale:
		return f.number(args[0]).Times(e.Number())
	case expr.Div:
		return f.quotient(f.number(args[0]), e.Number())
	case expr.Mod:
		return f.number(args[0]).Minus(f.quotient(f.number(args[0]), e.Number()).Times(e.Number()))
	case expr.Card:
		members := f.members(args[0])
		for _, s := range f.shares(members) {
			parts = append(parts, f.either(s.condition, s.size, cooper.Sum{}))
		}
		return f.either(f.infinite(members), cooper.Sum{}, cooper.Add(parts...))
	}
	panic(unknownOperator(e))
}

func (f *frame) quotient(dividend cooper.Sum, k *big.Int) cooper.Sum {
	if n, ok := dividend.Value(); ok {
		return cooper.Constant(new(big.Int).Div(n, k))
	}
	q := f.newInteger()
	largest := new(big.Int).Sub(new(big.Int).Abs(k), one)
	f.given = append(f.given, f.Between(zero, dividend.Minus(q.Times(k)), largest))
	return q
}

func (f *frame) combination(e *expr.Expr) symbolic {
	operands := make([][]*cooper.Formula, len(e.Args()))
	for j, arg := range e.Args() {
		operands[j] = f.members(arg)
	}
	in := make([]*cooper.Formula, len(operands))
	return f.set(func(i int) *cooper.Formula {
		for j, members := range operands {
			in[j] = members[i]
		}
		switch e.Op() {
		case expr.Union:
			return f.Or(in...)
		case expr.Inter:
			return f.And(in...)
		case expr.Minus:
			return f.And(in[0], f.Not(in[1]))
		case expr.Complement:
			return f.Not(in[0])
		}
		panic(unknownOperator(e))
	})
}
