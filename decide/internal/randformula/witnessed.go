package randformula

import (
	"math/big"
	"slices"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/model"
	"github.com/setverify/setverify/decide/internal/rewrite"
)

// Witnessed is a formula that was drawn to be true in a model drawn before it. So
// it is known to be satisfiable, at sizes where no other method could tell.
type Witnessed struct {
	Formula  *expr.Expr
	Universe model.Universe
	value    func(*expr.Expr) (model.Value, bool) // in the witness
}

// NewWitnessed returns the formula with the given number. The evaluator may give up.
func NewWitnessed(seed uint64, evaluate func(*model.Model, *expr.Expr) (model.Value, bool)) Witnessed {
	g := newGenerator(seed)
	g.infinite = g.chance(20)
	g.conditionals, g.division, g.quantifiers = pick(g, 0, 0, 10), pick(g, 0, 0, 10), pick(g, 0, 0, 0, 15)
	witness := g.world()
	w := Witnessed{value: func(e *expr.Expr) (model.Value, bool) { return evaluate(witness, e) }}
	if g.infinite {
		w.Universe = pick(g, model.Infinite, model.Any)
	}
	all, window := g.vars[expr.Set], g.between(2, 6)
	var facts []*expr.Expr
	for range g.between(10, 60) {
		from := g.IntN(len(all))
		g.vars[expr.Set] = all[from:min(from+window, len(all))]
		if fact := w.fact(g); fact != nil {
			facts = append(facts, fact)
		}
	}
	w.Formula = expr.New(expr.And, facts...)
	return w
}

// Holds reports whether f is true in the witness.
func (w Witnessed) Holds(f *expr.Expr) bool {
	value, ok := w.value(f)
	return ok && value.Bool
}

// fact draws something true, and mostly only just: a solver that loses a few models should lose all of them.
func (w Witnessed) fact(g *generator) *expr.Expr {
	switch g.IntN(4) {
	case 0:
		f := g.term(expr.Bool, g.between(0, 2))
		if value, ok := w.value(f); !ok {
			return nil
		} else if !value.Bool {
			return expr.New(expr.Not, f)
		}
		return f
	case 1:
		for range 20 {
			a, b := g.term(expr.Set, g.IntN(2)), g.term(expr.Set, g.IntN(2))
			f := pick(g, expr.New(expr.Subset, a, b), expr.New(expr.Equal, a, b), expr.New(expr.Equal, expr.New(expr.Inter, a, b), expr.New(expr.Empty)))
			if a != b && w.Holds(f) {
				return f
			}
		}
		return nil
	}
	measured := pick(g, size(g.term(expr.Set, g.between(0, 2))), g.term(expr.Int, 2))
	value, ok := w.value(measured)
	if !ok {
		return nil
	}
	exactly := rewrite.Number(0)
	if value.Int != nil {
		exactly = expr.NewNumeric(expr.Number, value.Int)
	}
	return pick(g, expr.New(expr.Equal, measured, exactly), expr.New(expr.LessEq, measured, exactly), expr.New(expr.LessEq, exactly, measured))
}

// world declares many variables, and gives each a value.
func (g *generator) world() *model.Model {
	m := &model.Model{Values: map[*expr.Expr]model.Value{}}
	singles, most := g.between(1, 6), pick(g, 1, 3, 1000)
	for i := range singles + g.between(0, 10) {
		members := big.NewInt(1)
		if i >= singles {
			members.SetInt64(int64(g.between(1, most)))
		}
		m.Blocks = append(m.Blocks, model.Block{Size: members})
	}
	if g.infinite {
		m.Blocks = append(m.Blocks, make([]model.Block, g.between(1, 3))...)
	}
	var sets [][]int
	draw := func(sort expr.Sort) model.Value {
		switch sort {
		case expr.Bool:
			return model.Value{Bool: g.chance(50)}
		case expr.Int:
			return model.Value{Int: big.NewInt(int64(g.between(-2, 6)))}
		case expr.Element:
			return model.Value{Blocks: []int{g.IntN(singles)}[:pick(g, 0, 1, 1, 1, 1, 1)]}
		}
		sets = append(sets, g.relatedSet(len(m.Blocks), sets))
		return model.Value{Blocks: sets[len(sets)-1]}
	}
	counts := []int{expr.Bool: g.between(0, 3), expr.Int: g.between(0, 4), expr.Set: pick(g, 4, 6, 8, 12, 20, 40), expr.Element: pick(g, 0, 2, 5, 10)}
	for i, n := range counts {
		sort := expr.Sort(i)
		for _, v := range g.declare(sort, n) {
			m.Values[v] = draw(sort)
		}
		if counts[expr.Element] > 0 && g.chance(10) {
			field := model.Value{Field: map[int]model.Value{}}
			for block := range singles {
				field.Field[block] = draw(sort)
			}
			m.Values[g.declare(sort.Field(), 1)[0]] = field
		}
	}
	return m
}

// relatedSet draws a set that is often inside, outside or made of the ones just before it.
func (g *generator) relatedSet(blocks int, earlier [][]int) (set []int) {
	recent := func() []int {
		if len(earlier) == 0 {
			return nil
		}
		return pick(g, earlier[max(0, len(earlier)-3):]...)
	}
	a, b, relation := recent(), recent(), g.IntN(7)
	for block := range blocks {
		inA, inB, coin := slices.Contains(a, block), slices.Contains(b, block), g.chance(50)
		if []bool{coin, coin, inA && coin, !inA && coin, inA || coin, inA || inB, inA && !inB}[relation] {
			set = append(set, block)
		}
	}
	return set
}
