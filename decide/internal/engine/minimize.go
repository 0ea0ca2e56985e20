package engine

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/model"
	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/term"
)

// Each measure may take this many steps, plus a few times what the first model took.
const (
	minimizeSteps  = 300_000
	minimizeFactor = 3
)

// minimize returns a model of goal that is no larger than m: it has the fewest
// members, then the smallest sets, then the numbers nearest to zero that a
// bounded search finds. Running out of time only ends the search.
func minimize(tb *term.Table, solve func(*term.Term) *term.Model, goal *term.Term, m *term.Model) *term.Model {
	budget := tb.Budget
	allowance := minimizeSteps + minimizeFactor*budget.Steps()
	_ = budget.Run(func() {
		for _, measure := range measures(tb, goal, m) {
			budget.Try(allowance, func() {
				// Small values are the likely ones, so gallop up from zero before bisecting.
				var low num.Int
				for high := measure.of(m); low.Cmp(high) < 0; {
					probe := low.Add(high).Div(num.Of(2))
					if doubled := low.Add(low); doubled.Cmp(probe) < 0 && low.BitLen() < 5 {
						probe = doubled
					} else if low.BitLen() == 5 {
						probe = high.Sub(num.One) // a large value is usually forced
					}
					if smaller := solve(tb.And(goal, tb.LessEq(measure.term, tb.Sum(probe)), measure.side)); smaller != nil {
						m, high = smaller, measure.of(smaller)
						if low.BitLen() == 5 {
							low = num.Of(32)
						}
					} else {
						low = probe.Add(num.One)
					}
				}
			})
			goal = tb.And(goal, measure.side, tb.LessEq(measure.term, tb.Sum(measure.of(m))))
		}
	})
	return m
}

type measure struct {
	term *term.Term
	side *term.Term // keeps finite what is finite, since an infinite set has size zero
	of   func(*term.Model) num.Int
}

func measures(tb *term.Table, goal *term.Term, m *term.Model) []measure {
	var sets, elements, numbers []*term.Term
	for _, v := range term.FreeVars(goal) {
		switch v.Sort {
		case expr.Set:
			sets = append(sets, v)
		case expr.Element:
			elements = append(elements, v)
		case expr.Int:
			numbers = append(numbers, tb.Ite(tb.AtMost0(v), tb.Scale(num.Of(-1), v), v))
		}
	}
	ev := tb.Evaluator(m)
	sets = slices.DeleteFunc(sets, func(s *term.Term) bool { return !ev.Holds(tb.Finite(s)) })
	var sizes, finite []*term.Term
	for _, s := range sets {
		sizes, finite = append(sizes, tb.Card(s)), append(finite, tb.Finite(s))
	}
	for _, e := range elements {
		sizes = append(sizes, tb.Card(tb.Single(e)))
	}
	of := func(t, side *term.Term) measure {
		return measure{t, side, func(m *term.Model) num.Int { return tb.Evaluator(m).Int(t) }}
	}
	var all []measure
	if !slices.ContainsFunc(m.Blocks, func(b model.Block) bool { return b.Size == nil }) {
		all = append(all, of(tb.Card(tb.Universe), tb.Finite(tb.Universe)))
	}
	return append(all, of(tb.Add(sizes...), tb.And(finite...)), of(tb.Add(numbers...), tb.True))
}
