// Package eval computes the value of an expression in a model. It is the check
// on the solver, so it shares no reasoning with it: it reads the question as its
// author built it and computes with math/big.
//
// Without quantifiers that is one pass over the expression, with a set held as a
// bit for each block of the model. A quantifier may range over more values than
// can be listed, so it becomes a sentence about the sizes of the pieces into
// which its sets cut the blocks, which package cooper decides.
package eval

import (
	"context"
	"fmt"
	"math/big"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/limit"
	"github.com/setverify/setverify/decide/internal/model"
	"github.com/setverify/setverify/decide/internal/walk"
)

// Values returns the values of es in m. It gives up when ctx ends or, if effort
// is positive, after that many steps spent on quantifiers, with limit.ErrEffort.
func Values(ctx context.Context, m *model.Model, es []*expr.Expr, effort int64) ([]model.Value, error) {
	ev := &evaluator{
		model:     m,
		budget:    limit.New(ctx, effort),
		universe:  new(big.Int),
		known:     map[*expr.Expr]value{},
		functions: map[*expr.Expr]map[string]value{},
		narrowed:  map[*expr.Expr]*expr.Expr{},
	}
	for block := range m.Blocks {
		ev.universe.SetBit(ev.universe, block, 1)
	}
	values := make([]model.Value, len(es))
	err := ev.budget.Run(func() {
		for i, e := range es {
			values[i] = ev.value(e).export(e.Sort())
		}
	})
	if err != nil {
		return nil, err
	}
	return values, nil
}

type evaluator struct {
	model     *model.Model
	budget    *limit.Budget
	universe  *big.Int
	known     map[*expr.Expr]value
	functions map[*expr.Expr]map[string]value
	narrowed  map[*expr.Expr]*expr.Expr
	scopes    walk.Scopes
}

func (ev *evaluator) value(e *expr.Expr) value {
	v, ok := ev.known[e]
	if !ok {
		v = ev.compute(e)
		ev.known[e] = v
	}
	return v
}

func (ev *evaluator) holds(e *expr.Expr) bool { return ev.value(e).holds() }

func (ev *evaluator) number(e *expr.Expr) *big.Int { return ev.value(e).number() }

func (ev *evaluator) compute(e *expr.Expr) value {
	args := e.Args()
	switch e.Op() {
	case expr.Var:
		return ev.load(ev.model.Values[e], e.Sort())
	case expr.Ite:
		if ev.holds(args[0]) {
			return ev.value(args[1])
		}
		return ev.value(args[2])
	case expr.Read:
		if block, ok := ev.value(args[1]).block(); ok {
			return ev.value(args[0]).field[block]
		}
		return value{}
	case expr.Write:
		written := ev.value(args[2])
		return override(ev.value(args[0]), ev.number(args[1]), func(int) value { return written })
	case expr.Override:
		inside := ev.value(args[2])
		return override(ev.value(args[0]), ev.number(args[1]), func(block int) value { return inside.field[block] })
	case expr.Apply:
		return ev.apply(args[0], args[1:])
	}
	switch e.Sort() {
	case expr.Bool:
		return truth(ev.formula(e))
	case expr.Int:
		return value{scalar: ev.integer(e)}
	}
	return value{scalar: ev.set(e)}
}

func (ev *evaluator) formula(e *expr.Expr) bool {
	args := e.Args()
	switch e.Op() {
	case expr.True, expr.False:
		return e.Op() == expr.True
	case expr.Not:
		return !ev.holds(args[0])
	case expr.And, expr.Or:
		decisive := e.Op() == expr.Or
		for _, arg := range args {
			if ev.holds(arg) == decisive {
				return decisive
			}
		}
		return !decisive
	case expr.Implies:
		return !ev.holds(args[0]) || ev.holds(args[1])
	case expr.Equal:
		return ev.value(args[0]).equal(ev.value(args[1]))
	case expr.Forall, expr.Exists:
		return ev.quantified(e)
	case expr.Less:
		return ev.number(args[0]).Cmp(ev.number(args[1])) < 0
	case expr.LessEq:
		return ev.number(args[0]).Cmp(ev.number(args[1])) <= 0
	case expr.Divides:
		return new(big.Int).Mod(ev.number(args[0]), e.Number()).Sign() == 0
	case expr.Subset:
		return new(big.Int).AndNot(ev.number(args[0]), ev.number(args[1])).Sign() == 0
	case expr.Member:
		block, ok := ev.value(args[0]).block()
		return ok && ev.number(args[1]).Bit(block) == 1
	case expr.Finite:
		return ev.size(args[0]) != nil
	}
	panic(unknownOperator(e))
}

func (ev *evaluator) integer(e *expr.Expr) *big.Int {
	args, n := e.Args(), new(big.Int)
	switch e.Op() {
	case expr.Number:
		return e.Number()
	case expr.Add:
		for _, arg := range args {
			n.Add(n, ev.number(arg))
		}
		return n
	case expr.Sub:
		return n.Sub(ev.number(args[0]), ev.number(args[1]))
	case expr.Scale:
		return n.Mul(e.Number(), ev.number(args[0]))
	case expr.Div:
		return n.Div(ev.number(args[0]), e.Number())
	case expr.Mod:
		return n.Mod(ev.number(args[0]), e.Number())
	case expr.Card:
		if size := ev.size(args[0]); size != nil {
			return size
		}
		return n
	}
	panic(unknownOperator(e))
}

func (ev *evaluator) set(e *expr.Expr) *big.Int {
	args, bits := e.Args(), new(big.Int)
	switch e.Op() {
	case expr.Empty, expr.Null:
		return bits
	case expr.Universe:
		return ev.universe
	case expr.Union:
		for _, arg := range args {
			bits.Or(bits, ev.number(arg))
		}
		return bits
	case expr.Inter:
		bits.Set(ev.universe)
		for _, arg := range args {
			bits.And(bits, ev.number(arg))
		}
		return bits
	case expr.Minus:
		return bits.AndNot(ev.number(args[0]), ev.number(args[1]))
	case expr.Complement:
		return bits.AndNot(ev.universe, ev.number(args[0]))
	}
	panic(unknownOperator(e))
}

// size returns how many members a set has, or nil if it is infinite.
func (ev *evaluator) size(set *expr.Expr) *big.Int {
	total := new(big.Int)
	for _, block := range ev.value(set).blocks() {
		size := ev.model.Blocks[block].Size
		if size == nil {
			return nil
		}
		total.Add(total, size)
	}
	return total
}

func (ev *evaluator) apply(function *expr.Expr, args []*expr.Expr) value {
	table, ok := ev.functions[function]
	if !ok {
		table = map[string]value{}
		for _, entry := range ev.model.Functions[function] {
			key := pointKey(args, func(i int) value { return ev.load(entry.Args[i], args[i].Sort()) })
			if _, taken := table[key]; !taken {
				table[key] = ev.load(entry.Result, function.Sort())
			}
		}
		ev.functions[function] = table
	}
	return table[pointKey(args, func(i int) value { return ev.value(args[i]) })]
}

func pointKey(args []*expr.Expr, at func(int) value) string {
	var key []byte
	for i := range args {
		key = append(at(i).number().Append(key, 16), ' ')
	}
	return string(key)
}

func unknownOperator(e *expr.Expr) string {
	return fmt.Sprintf("eval: operator %d is not of sort %v", e.Op(), e.Sort())
}
