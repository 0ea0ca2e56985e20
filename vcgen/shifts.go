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

// withShifted adds to the held candidates what is left of the comparisons that no longer hold.
func (c *cutter) withShifted(held []*candidate) []*candidate {
	lost := slices.DeleteFunc(without(c.path.cut.held, held), func(candidate *candidate) bool { return candidate.gap == nil })
	if len(lost) > maxShifted {
		return held
	}
	for _, candidate := range lost {
		// Each counterexample shows a value that the bound must allow.
		for range maxShifts {
			f := c.factOf(candidate.expr, c.now())
			result := c.ask(f.term, f.uses, false)
			if result.Answer == decide.Yes && !slices.Contains(held, candidate) {
				held = append(held, candidate)
			}
			if candidate = c.shiftedToModel(candidate, result.Model); candidate == nil {
				break
			}
		}
	}
	return held
}

// tightOnEntry returns the comparisons with an earlier value, such as size ≤ old(size) + 100,
// with the bounds that they have before anything has changed.
func (c *cutter) tightOnEntry() []*candidate {
	var tight []*candidate
	for _, candidate := range c.list {
		if candidate.gap == nil || !hasOld(candidate.expr) {
			continue
		}
		if len(tight) == maxShifted {
			break
		}
		f := c.factOf(candidate.expr, c.now())
		if shifted := c.shiftedToModel(candidate, c.ask(decide.False(), f.uses, false).Model); shifted != nil && shifted != candidate {
			tight = append(tight, shifted)
		}
	}
	return c.provableAlone(tight)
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
