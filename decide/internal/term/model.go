package term

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/limit"
	"github.com/setverify/setverify/decide/internal/model"
	"github.com/setverify/setverify/decide/internal/num"
)

// Model gives values to a table's variables; one that is absent has its default.
type Model struct {
	Blocks    []model.Block
	Values    map[*Term]model.Value
	Functions map[*Term][]model.Entry
}

// Evaluator computes values in a model that no longer changes. It guides the
// search; the check of a final model is package eval's, which shares nothing with it.
type Evaluator struct {
	model  *Model
	budget *limit.Budget
	known  map[*Term]model.Value
}

// Evaluator returns an evaluator for terms with no quantifier, field or function.
func (tb *Table) Evaluator(m *Model) *Evaluator {
	return &Evaluator{m, tb.Budget, map[*Term]model.Value{}}
}

// Holds returns the value of a formula.
func (ev *Evaluator) Holds(f *Term) bool { return ev.Value(f).Bool }

// Int returns the value of an integer.
func (ev *Evaluator) Int(t *Term) num.Int { return num.FromBig(ev.Value(t).Int) }

// Value returns the value of a term.
func (ev *Evaluator) Value(t *Term) model.Value {
	if t.Op == Var {
		return ev.model.Values[t]
	}
	v, ok := ev.known[t]
	if !ok {
		ev.budget.Tick(4 + len(t.Args))
		switch {
		case t.Op == Ite && ev.Holds(t.Args[0]):
			v = ev.Value(t.Args[1])
		case t.Op == Ite:
			v = ev.Value(t.Args[2])
		case t.Sort == expr.Bool:
			v.Bool = ev.formula(t)
		case t.Sort == expr.Int:
			v.Int = ev.integer(t).Big()
		default:
			v.Blocks = ev.set(t)
		}
		ev.known[t] = v
	}
	return v
}

const notEvaluable = "term: a quantifier, field or function cannot be evaluated"

func (ev *Evaluator) blocks(t *Term) []int { return ev.Value(t).Blocks }

func (ev *Evaluator) formula(t *Term) bool {
	switch t.Op {
	case True, False:
		return t.Op == True
	case Not:
		return !ev.Holds(t.Args[0])
	case And:
		return !slices.ContainsFunc(t.Args, func(a *Term) bool { return !ev.Holds(a) })
	case Iff:
		return ev.Holds(t.Args[0]) == ev.Holds(t.Args[1])
	case AtMost0:
		return ev.Int(t.Args[0]).Sign() <= 0
	case Equals0:
		return ev.Int(t.Args[0]).IsZero()
	case Divides:
		return ev.Int(t.Args[0]).Mod(t.K).IsZero()
	case Same:
		return slices.Equal(ev.blocks(t.Args[0]), ev.blocks(t.Args[1]))
	case Member:
		e := ev.blocks(t.Args[0])
		return len(e) == 1 && hasBlock(ev.blocks(t.Args[1]), e[0])
	case IsEmpty:
		return len(ev.blocks(t.Args[0])) == 0
	case Finite:
		return ev.finite(t.Args[0])
	}
	panic(notEvaluable)
}

func (ev *Evaluator) finite(s *Term) bool {
	return !slices.ContainsFunc(ev.blocks(s), func(b int) bool { return ev.model.Blocks[b].Size == nil })
}

func (ev *Evaluator) integer(t *Term) num.Int {
	var sum num.Int
	switch t.Op {
	case Sum:
		for i, a := range t.Args {
			sum = sum.Add(t.Coefs[i].Mul(ev.Int(a)))
		}
		return sum.Add(t.K)
	case Div:
		return ev.Int(t.Args[0]).Div(t.K)
	case Card:
		if ev.finite(t.Args[0]) {
			for _, b := range ev.blocks(t.Args[0]) {
				sum = sum.Add(num.FromBig(ev.model.Blocks[b].Size))
			}
		}
		return sum
	}
	panic(notEvaluable)
}

func (ev *Evaluator) set(t *Term) []int {
	switch t.Op {
	case False, Null:
		return nil
	case Single:
		return ev.blocks(t.Args[0])
	case True, Not:
		var members []int
		var excluded []int
		if t.Op == Not {
			excluded = ev.blocks(t.Args[0])
		}
		ev.budget.Tick(len(ev.model.Blocks))
		for b := range ev.model.Blocks {
			if !hasBlock(excluded, b) {
				members = append(members, b)
			}
		}
		return members
	case And:
		members := slices.Clone(ev.blocks(t.Args[0]))
		for _, a := range t.Args[1:] {
			ev.budget.Tick(len(members))
			other := ev.blocks(a)
			members = slices.DeleteFunc(members, func(b int) bool { return !hasBlock(other, b) })
		}
		return members
	}
	panic(notEvaluable)
}

func hasBlock(blocks []int, b int) bool {
	_, found := slices.BinarySearch(blocks, b)
	return found
}
