package vcgen

import (
	"cmp"
	"encoding/binary"
	"slices"

	"github.com/setverify/setverify/lang"
)

// maxTries is the cuts in a row at which a candidate may fail.
const maxTries = 6

// roomFor returns how many candidates a body with about so many cuts may have. Each cut lists those that hold.
func roomFor(cuts int) int {
	const least, most, inAll = 512, 4096, 1 << 19
	return min(max(inAll/max(cuts, 1), least), most)
}

// candidate is a formula on the state that may be worth proving at a cut. Any
// formula would do: it is assumed only where it has been proved.
type candidate struct {
	expr   *lang.Expr
	given  bool // it is part of the precondition
	wanted bool // some obligation asks for it
	tries  int  // how often it may still be tried where it did not hold before

	variables  []*lang.Symbol // the names in it
	comparison                // zero unless it compares integers

	// Candidates of one shape differ only in their holes, which are element
	// variables. One with a shifted bound has no shape.
	shape string
	holes []*lang.Symbol
}

type candidates struct {
	list   []*candidate
	room   int // for so many
	byKey  map[string]*candidate
	number map[*lang.Symbol]int
}

// fromContract adds the conjuncts of p's contract, and the invariants that its callees need.
func (cs *candidates) fromContract(t *translator, p *lang.Procedure) {
	for _, clause := range p.Maintains {
		cs.add(t, clause.Expr, true, true)
	}
	for _, clause := range p.Ensures {
		cs.add(t, asStateFormula(clause.Expr), false, true)
	}
	for _, callee := range p.Callees {
		for _, clause := range callee.Maintains {
			cs.add(t, clause.Expr, false, true)
		}
	}
	for _, clause := range p.Requires {
		cs.add(t, clause.Expr, true, false)
	}
}

// fromBody adds what the last few assertions, loops and calls ask for, and what
// the contract says of the locals that are copied into globals.
func (cs *candidates) fromBody(t *translator, body *lang.Block, clausesOf func(*lang.Loop) ([]lang.Clause, *lang.Ranking)) {
	const most, largest = 4, 8 // formulas, and conjuncts in each
	var asked []*lang.Expr
	copies := map[*lang.Symbol]*lang.Expr{}
	lang.WalkStmts(body, func(s *lang.Stmt) bool {
		switch s.Kind {
		case lang.StmtAssert:
			asked = append(asked, s.Cond)
		case lang.StmtWhile:
			invariants, _ := clausesOf(s.Loop)
			asked = append(asked, formulas(invariants)...)
		case lang.StmtCall:
			for _, clause := range s.Callee.Requires {
				asked = append(asked, renamed(clause.Expr, func(name *lang.Expr) *lang.Expr {
					if i := slices.Index(s.Callee.Params, name.Symbol); i >= 0 {
						return s.Values[i]
					}
					return name
				}))
			}
		case lang.StmtAssign:
			for i, value := range s.Values {
				if target := s.Targets[i]; target.Op == lang.OpName && value.Op == lang.OpName && value.Symbol.Kind == lang.Local {
					copies[target.Symbol] = value
				}
			}
		}
		return t.err == nil
	})
	var copied []*lang.Expr
	for _, c := range cs.list {
		if c.wanted && len(copied) < most && slices.ContainsFunc(c.variables, func(v *lang.Symbol) bool { return copies[v] != nil }) {
			copied = append(copied, inCopies(c.expr, copies))
		}
	}
	for _, e := range slices.Concat(asked[max(0, len(asked)-most):], copied) {
		if len(e.Args) <= largest {
			cs.add(t, e, false, true)
		}
	}
}

// inCopies replaces the present values of variables by their copies.
func inCopies(e *lang.Expr, copies map[*lang.Symbol]*lang.Expr) *lang.Expr {
	if e.Op == lang.OpOld || e.Op == lang.OpName {
		return cmp.Or(copies[e.Symbol], e)
	}
	result := *e
	result.Args = make([]*lang.Expr, len(e.Args))
	for i, arg := range e.Args {
		result.Args[i] = inCopies(arg, copies)
	}
	return &result
}

// add returns the candidates for the conjuncts of e, and the conjuncts that have none.
func (cs *candidates) add(t *translator, e *lang.Expr, given, wanted bool) (added []*candidate, others []*lang.Expr) {
	t.conjuncts(e, nil, map[unfolding]bool{}, func(conjunct, _ *lang.Expr) {
		if !mentions(conjunct, isMutable) {
			others = append(others, conjunct)
			return
		}
		shape, holes := cs.shapeOf(conjunct)
		key := []byte(shape)
		for _, hole := range holes {
			key = binary.AppendVarint(key, int64(cs.numberOf(hole)))
		}
		c := cs.byKey[string(key)]
		if c == nil {
			if len(cs.list) >= cs.room {
				others = append(others, conjunct)
				return
			}
			c = &candidate{expr: conjunct, shape: shape, holes: holes, comparison: comparisonIn(conjunct)}
			lang.Walk(conjunct, func(e *lang.Expr) bool {
				if e.Op == lang.OpName {
					c.variables = append(c.variables, e.Symbol)
				}
				return true
			})
			cs.list, cs.byKey[string(key)] = append(cs.list, c), c
		}
		c.given, c.wanted = c.given || given, c.wanted || wanted
		if wanted {
			c.tries = maxTries
		}
		added = append(added, c)
	})
	return added, others
}

func isMutable(name *lang.Expr) bool {
	kind := name.Symbol.Kind
	return kind != lang.Parameter && kind != lang.Constant && kind != lang.BoundVariable
}

func (cs *candidates) numberOf(symbol *lang.Symbol) int {
	if cs.number[symbol] == 0 {
		cs.number[symbol] = len(cs.number) + 1
	}
	return cs.number[symbol]
}

// shapeOf returns the element variables of e, and a text that is the same for
// two formulas only if they are the same but for those.
func (cs *candidates) shapeOf(e *lang.Expr) (shape string, holes []*lang.Symbol) {
	// A variable that can change is no hole where old may give it a second value.
	twoValues := false
	lang.Walk(e, func(e *lang.Expr) bool {
		twoValues = twoValues || e.Op == lang.OpOld && mentions(e, func(name *lang.Expr) bool { return isElementVariable(name) && isMutable(name) })
		return true
	})
	var text []byte
	write := func(numbers ...int) {
		for _, n := range numbers {
			text = binary.AppendVarint(text, int64(n))
		}
	}
	lang.Walk(e, func(e *lang.Expr) bool {
		write(int(e.Op), len(e.Args), len(e.Bound))
		for _, symbol := range e.Bound {
			write(cs.numberOf(symbol))
		}
		switch {
		case e.Op == lang.OpInt:
			text = append(e.Value.Append(text, 10), ';')
		case e.Op == lang.OpName && isElementVariable(e) && !twoValues:
			if !slices.Contains(holes, e.Symbol) {
				holes = append(holes, e.Symbol)
			}
			write(-1 - slices.Index(holes, e.Symbol))
		case e.Symbol != nil:
			write(cs.numberOf(e.Symbol))
		}
		return true
	})
	return string(text), holes
}

func isElementVariable(name *lang.Expr) bool {
	kind := name.Symbol.Kind
	return name.Type == lang.Element && kind != lang.Constant && kind != lang.BoundVariable
}

// asStateFormula returns a postcondition as it would be written in the body: x'
// as x, and x as old(x).
func asStateFormula(e *lang.Expr) *lang.Expr {
	return renamed(e, func(name *lang.Expr) *lang.Expr {
		if name.Primed || !isState(name.Symbol) {
			plain := *name
			plain.Primed = false
			return &plain
		}
		return &lang.Expr{Op: lang.OpOld, Type: name.Type, Args: []*lang.Expr{name}}
	})
}

func filter(list []*candidate, keep func(*candidate) bool) []*candidate {
	return slices.DeleteFunc(slices.Clone(list), func(c *candidate) bool { return !keep(c) })
}

func without(list, unwanted []*candidate) []*candidate {
	drop := map[*candidate]bool{}
	for _, c := range unwanted {
		drop[c] = true
	}
	return filter(list, func(c *candidate) bool { return !drop[c] })
}

func distinct(list []*candidate) []*candidate {
	seen := map[*candidate]bool{}
	return filter(list, func(c *candidate) bool {
		first := !seen[c]
		seen[c] = true
		return first
	})
}
