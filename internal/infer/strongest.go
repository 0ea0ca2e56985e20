package infer

import (
	"cmp"
	"slices"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/internal/formula"
	"github.com/setverify/setverify/lang"
	"github.com/setverify/setverify/vcgen"
)

// tier is a language of facts. Each has those of the tiers before it.
type tier int

const (
	contract tier = iota // the contract's conjuncts and their weakenings; linear equations
	pairs                // bounds, inclusions and disjointness between two variables
	regions              // facts about up to four sets; sizes of intersections; remainders
	cases                // all of those under a condition
)

// strongest returns the strongest inductive invariant that the tier has for each
// loop, its plainest facts first, or nil if the budget runs out.
func (s *search) strongest(t tier) facts {
	unit := s.generate(annotations{})
	if unit == nil {
		return nil
	}
	heads, current := map[*lang.Loop]*knowledge{}, facts{}
	for _, loop := range s.loops {
		heads[loop.Loop] = newKnowledge(newVocabulary(s.tree, s.procedure, loop, unit.Inputs), t)
		current[loop.Loop] = heads[loop.Loop].facts(false)
	}
	for {
		o, result := s.refutation(annotations{invariants: current}, nil)
		if result.Answer == decide.Yes {
			break
		}
		if o == nil {
			return nil
		}
		k := heads[o.Stmt.Loop]
		if result.Answer == decide.Unknown {
			k.undecided[o.Clause.Expr.String()] = true
		} else if !s.learn(k, o.State, result.Model) {
			return nil
		}
		current[o.Stmt.Loop] = k.facts(false)
	}
	for loop, k := range heads {
		current[loop] = k.facts(len(k.undecided) == 0)
	}
	return current
}

// learn weakens k to take in a state of a model.
func (s *search) learn(k *knowledge, state vcgen.Scope, model *decide.Model) bool {
	for _, c := range k.cases {
		values := s.values(state, model, slices.Concat([]*lang.Expr{c.condition}, c.guesses, c.hull.terms, c.diagram.sets))
		if values == nil {
			return false
		}
		if values[0].Bool {
			c.take(values[1:])
		}
	}
	return true
}

// knowledge is what is true of all the states seen at the head of a loop.
type knowledge struct {
	*vocabulary
	cases     []*summary // the first has the condition true
	undecided map[string]bool
}

// summary is what is true of the states that meet a condition.
type summary struct {
	condition *lang.Expr
	reached   bool
	guesses   []*lang.Expr
	hull      hull
	diagram   diagram
}

func newKnowledge(v *vocabulary, t tier) *knowledge {
	k := &knowledge{vocabulary: v, undecided: map[string]bool{}}
	conditions := []*lang.Expr{formula.Make(lang.OpTrue)}
	if t >= cases {
		conditions = append(conditions, v.conditions()...)
	}
	guesses := v.guesses(t)
	for _, condition := range conditions {
		k.cases = append(k.cases, &summary{condition: condition, guesses: guesses, hull: hull{terms: v.quantities(t)}, diagram: newDiagram(v, t)})
	}
	return k
}

// take is given the values of the guesses, of the terms of the hull and of the sets of the diagram.
func (c *summary) take(values []decide.Value) {
	var kept []*lang.Expr
	for i, guess := range c.guesses {
		if values[i].Bool {
			kept = append(kept, guess)
		}
	}
	values = values[len(c.guesses):]
	c.reached, c.guesses = true, kept
	c.hull.add(values[:len(c.hull.terms)])
	c.diagram.add(values[len(c.hull.terms):])
}

// facts returns the knowledge as formulas. With variants it adds other ways to say
// the same, and puts the plainest first.
func (k *knowledge) facts(variants bool) []*lang.Expr {
	var all []*lang.Expr
	always, cost := map[string]bool{}, map[*lang.Expr]int{}
	for i, c := range k.cases {
		add := func(fs []*lang.Expr, handicap int) {
			for _, f := range fs {
				text := f.String()
				if always[text] || f.Op != lang.OpFalse && !k.varies(formula.Implies(c.condition, f)) {
					continue
				}
				always[text] = i == 0
				if f = formula.Implies(c.condition, f); !k.undecided[f.String()] {
					all, cost[f] = append(all, f), plainness(f)+handicap
				}
			}
		}
		if !c.reached {
			if add([]*lang.Expr{formula.Make(lang.OpFalse)}, 0); i == 0 {
				break
			}
			continue
		}
		add(c.guesses, 0)
		add(c.hull.equations(k.pivotOrder(c.hull.terms, false)), 0)
		add(c.diagram.emptyRegions(), 0)
		if variants {
			add(c.hull.equations(k.pivotOrder(c.hull.terms, true)), 0)
			add(c.diagram.equations(), -4) // one says as much as several inclusions
		}
	}
	if variants {
		slices.SortStableFunc(all, func(f, g *lang.Expr) int { return cmp.Compare(cost[f], cost[g]) })
	}
	return all
}

// plainness is small for a fact that a person would sooner write.
func plainness(f *lang.Expr) int {
	cost := 0
	lang.Walk(f, func(e *lang.Expr) bool {
		switch e.Op {
		case lang.OpImplies, lang.OpOr, lang.OpIf:
			cost += 20
		case lang.OpLe, lang.OpLt, lang.OpGe, lang.OpGt:
			cost += 4
		case lang.OpSubset, lang.OpSuperset, lang.OpDiff:
			cost += 2
		case lang.OpCard, lang.OpEmpty:
		default:
			cost++
		}
		return true
	})
	return cost
}
