package vcgen

import (
	"math/big"
	"slices"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/lang"
)

// comparison is what a candidate a ⋈ b on integers says about a - b.
//
// A bound such as size ≥ 500 is not preserved by a removal, but size ≥ 499 follows,
// and then size ≥ 498. So a cut moves the constant of a comparison that it has lost.
type comparison struct {
	*gap
	bound *big.Int
}

// gap is shared by the candidates that differ only in their bound.
type gap struct {
	difference *lang.Expr
	op         lang.Op // OpEq, OpLe or OpGe
	shifts     map[string]*candidate
}

const (
	maxShifted = 4 // comparisons at one cut; if more are lost, they did not just drift
	maxShifts  = 4 // bounds tried for each
)

func comparisonIn(e *lang.Expr) comparison {
	if len(e.Args) != 2 || e.Args[0].Type != lang.Integer {
		return comparison{}
	}
	op, bound := e.Op, int64(0)
	switch e.Op {
	case lang.OpLt:
		op, bound = lang.OpLe, -1
	case lang.OpGt:
		op, bound = lang.OpGe, 1
	case lang.OpEq, lang.OpLe, lang.OpGe:
	default:
		return comparison{}
	}
	return comparison{&gap{difference: &lang.Expr{Op: lang.OpSub, Type: lang.Integer, Args: e.Args}, op: op}, big.NewInt(bound)}
}

// shiftedTo returns the candidate that is like c but for its bound.
func (c *candidate) shiftedTo(bound *big.Int) *candidate {
	key := bound.String()
	if c.shifts == nil {
		c.shifts = map[string]*candidate{c.bound.String(): c}
	}
	if c.shifts[key] == nil {
		e := formula(c.op, c.difference, &lang.Expr{Op: lang.OpInt, Type: lang.Integer, Value: bound})
		c.shifts[key] = &candidate{expr: e, comparison: comparison{c.gap, bound}, variables: c.variables, holes: c.holes}
	}
	return c.shifts[key]
}

func (c *candidate) implies(other *candidate) bool {
	if c == other || c.gap == nil || c.gap != other.gap {
		return c == other
	}
	order := c.bound.Cmp(other.bound)
	return c.op == lang.OpLe && order < 0 || c.op == lang.OpGe && order > 0
}

// withShifted adds to the held candidates what is left of the comparisons that no
// longer hold, and how much room there is in those that have come to hold.
func (c *cutter) withShifted(held []*candidate) []*candidate {
	before := c.path.cut.held
	if lost := filter(without(before, held), isComparison); len(lost) <= maxShifted {
		for _, candidate := range lost {
			held = append(held, c.weakened(candidate)...)
		}
	}
	return distinct(append(held, c.tightened(filter(without(held, before), hasRoom))...))
}

func isComparison(c *candidate) bool { return c.gap != nil }

func comparesWithEntry(c *candidate) bool { return isComparison(c) && hasOld(c.expr) }

// hasRoom reports whether c is a stated bound such as n ≤ 100, which many steps may approach.
func hasRoom(c *candidate) bool {
	const roomy = 4 // bits
	large := func(e *lang.Expr) bool { return e.Value != nil && e.Value.BitLen() >= roomy }
	return isComparison(c) && c.op != lang.OpEq && c.shape != "" && slices.ContainsFunc(c.expr.Args, large)
}

// weakened returns the candidate with the nearest bound that holds here, if it finds one.
func (c *cutter) weakened(from *candidate) []*candidate {
	for tries := 0; from != nil && tries < maxShifts; tries++ {
		f := c.factOf(from.expr, c.now())
		result := c.ask(f.term, f.uses, false)
		if result.Answer == decide.Yes {
			return []*candidate{from}
		}
		from = c.shiftedToModel(from, result.Model) // a value that the bound must allow
	}
	return nil
}

// tightened returns the comparisons with the strongest bounds that hold here.
func (c *cutter) tightened(list []*candidate) (tight []*candidate) {
	for _, candidate := range list[:min(len(list), maxShifted)] {
		anyState := c.ask(decide.False(), c.factOf(candidate.expr, c.now()).uses, false).Model
		tight = append(tight, c.weakened(c.shiftedToModel(candidate, anyState))...)
	}
	return tight
}

// shiftedToModel returns nil if there is no model.
func (c *cutter) shiftedToModel(candidate *candidate, model *decide.Model) *candidate {
	if model == nil {
		return nil
	}
	values, err := model.Eval(c.ctx, c.factOf(candidate.difference, c.now()).term)
	if err != nil {
		return nil
	}
	return candidate.shiftedTo(values[0].Int)
}

func hasOld(e *lang.Expr) bool { return e.Op == lang.OpOld || slices.ContainsFunc(e.Args, hasOld) }
