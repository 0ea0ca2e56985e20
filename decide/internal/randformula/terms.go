package randformula

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/rewrite"
)

// generator draws terms over the variables in scope.
type generator struct {
	*rand.Rand
	vars   map[expr.Sort][]*expr.Expr
	bound  []*expr.Expr
	pool   map[expr.Sort][]*expr.Expr // terms to use again, so that formulas share
	counts map[expr.Sort]int

	conditionals int // percentages, like the next
	division     int
	awkward      int
	quantifiers  int
	infinite     bool
	boundReads   bool // a field may be read under a quantifier
}

func newGenerator(seed uint64) *generator {
	return &generator{
		Rand: rand.New(rand.NewPCG(seed, 0x5e7)),
		vars: map[expr.Sort][]*expr.Expr{}, pool: map[expr.Sort][]*expr.Expr{}, counts: map[expr.Sort]int{},
	}
}

func (g *generator) chance(percent int) bool { return g.IntN(100) < percent }

func (g *generator) between(lo, hi int) int { return lo + g.IntN(hi-lo+1) }

func pick[T any](g *generator, choices ...T) T { return choices[g.IntN(len(choices))] }

func (g *generator) declare(sort expr.Sort, n int) []*expr.Expr {
	for range n {
		g.counts[sort]++
		stem := [...]string{"p", "n", "s", "e", "flag", "count", "items", "next"}[sort]
		g.vars[sort] = append(g.vars[sort], expr.NewVar(fmt.Sprint(stem, g.counts[sort]), sort))
	}
	return g.vars[sort][len(g.vars[sort])-n:]
}

// variable favours bound variables, or else a quantifier would seldom matter. It is nil if there is none.
func (g *generator) variable(sort expr.Sort) *expr.Expr {
	for _, v := range slices.Backward(g.bound) {
		if v.Sort() == sort && g.chance(40) {
			return v
		}
	}
	if len(g.vars[sort]) == 0 {
		return nil
	}
	return pick(g, g.vars[sort]...)
}

func (g *generator) has(sort expr.Sort) bool { return len(g.vars[sort]) > 0 }

func (g *generator) hasField(sort expr.Sort) bool {
	return g.has(sort.Field()) && (g.boundReads || len(g.bound) == 0)
}

// constant is usually small, and otherwise near a prime or the edge of a machine word.
func (g *generator) constant(most int) *big.Int {
	if !g.chance(g.awkward) {
		return big.NewInt(int64(g.between(1, most)))
	}
	if g.chance(65) {
		return big.NewInt(pick[int64](g, 6, 7, 10, 11, 13, 15, 17, 35, 97))
	}
	edge := new(big.Int).Lsh(big.NewInt(1), pick[uint](g, 16, 31, 32, 62, 63, 64, 80))
	return edge.Add(edge, big.NewInt(int64(g.between(-1, 1))))
}

func (g *generator) signed(most int) *big.Int {
	k := g.constant(most)
	if g.chance(30) {
		k.Neg(k)
	}
	return k
}

func (g *generator) several(sort expr.Sort, depth int) []*expr.Expr {
	terms := make([]*expr.Expr, pick(g, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 3, 3, 3, 3, 1, g.IntN(5)))
	for i := range terms {
		terms[i] = g.term(sort, depth)
	}
	return terms
}

func (g *generator) term(sort expr.Sort, depth int) *expr.Expr {
	if depth > 0 && len(g.pool[sort]) > 0 && g.chance(12) {
		return pick(g, g.pool[sort]...)
	}
	var e *expr.Expr
	switch {
	case depth > 0 && g.chance(g.conditionals):
		e = expr.New(expr.Ite, g.term(expr.Bool, depth-1), g.term(sort, depth-1), g.term(sort, depth-1))
	case sort.IsField():
		e = g.field(sort, depth)
	case depth >= 0 && g.hasField(sort) && g.chance(35):
		e = expr.New(expr.Read, g.term(sort.Field(), depth), g.term(expr.Element, depth-1))
	case sort == expr.Bool:
		e = g.formula(depth)
	case sort == expr.Int:
		e = g.integer(depth)
	case sort == expr.Set:
		e = g.set(depth)
	default:
		if e = g.variable(sort); e == nil || g.chance(8) {
			e = expr.New(expr.Null)
		}
	}
	if depth > 0 {
		g.pool[sort] = append(g.pool[sort], e)
	}
	return e
}

func (g *generator) field(sort expr.Sort, depth int) *expr.Expr {
	switch {
	case depth <= 0 || g.chance(45):
		return g.variable(sort)
	case g.chance(20):
		return expr.New(expr.Override, g.term(sort, depth-1), g.term(expr.Set, 0), g.term(sort, depth-1))
	}
	return expr.New(expr.Write, g.term(sort, depth-1), g.term(expr.Element, 0), g.term(sort.Range(), depth-1))
}

func (g *generator) set(depth int) *expr.Expr {
	if depth <= 0 || g.chance(25) {
		switch {
		case g.has(expr.Element) && g.chance(20):
			return g.term(expr.Element, 0)
		case !g.has(expr.Set) || g.chance(6):
			return expr.New(pick(g, expr.Empty, expr.Universe))
		}
		return g.variable(expr.Set)
	}
	switch op := pick(g, expr.Union, expr.Union, expr.Inter, expr.Inter, expr.Minus, expr.Minus, expr.Complement); op {
	case expr.Minus:
		return expr.New(op, g.term(expr.Set, depth-1), g.term(expr.Set, depth-1))
	case expr.Complement:
		return expr.New(op, g.term(expr.Set, depth-1))
	default:
		return expr.New(op, g.several(expr.Set, depth-1)...)
	}
}

func (g *generator) hasSets() bool { return g.has(expr.Set) || g.has(expr.Element) }

func (g *generator) literal(most int) *expr.Expr {
	if g.chance(15) {
		return rewrite.Number(0)
	}
	return expr.NewNumeric(expr.Number, g.constant(most))
}

func (g *generator) integer(depth int) *expr.Expr {
	switch {
	case depth > 0 && g.chance(g.division):
		return expr.NewNumeric(pick(g, expr.Div, expr.Mod), g.signed(4), g.term(expr.Int, depth-1))
	case depth > 0 && g.chance(25):
		return expr.New(expr.Add, g.several(expr.Int, depth-1)...)
	case depth > 0 && g.chance(12):
		return expr.New(expr.Sub, g.term(expr.Int, depth-1), g.term(expr.Int, depth-1))
	case depth > 0 && g.chance(20):
		return expr.NewNumeric(expr.Scale, g.signed(3), g.term(expr.Int, depth-1))
	case g.chance(12):
		return g.literal(3)
	case g.has(expr.Int) && (!g.hasSets() || g.chance(35)):
		return g.variable(expr.Int)
	}
	return expr.New(expr.Card, g.term(expr.Set, g.between(0, max(depth, 1))))
}

func (g *generator) formula(depth int) *expr.Expr {
	switch {
	case depth > 0 && len(g.bound) < 3 && g.chance(g.quantifiers):
		return g.quantified(pick(g, expr.Forall, expr.Exists), g.someSorts(), func() *expr.Expr { return g.term(expr.Bool, depth-1) })
	case depth <= 0 || g.chance(30):
		return g.maybeNot(g.atom(max(depth, 1)), 30)
	}
	switch op := pick(g, expr.And, expr.And, expr.Or, expr.Or, expr.Or, expr.Implies, expr.Equal, expr.Not); op {
	case expr.And, expr.Or:
		return expr.New(op, g.several(expr.Bool, depth-1)...)
	case expr.Not:
		return expr.New(op, g.term(expr.Bool, depth-1))
	default:
		return expr.New(op, g.term(expr.Bool, depth-1), g.term(expr.Bool, depth-1))
	}
}

func (g *generator) maybeNot(f *expr.Expr, percent int) *expr.Expr {
	if g.chance(percent) {
		return expr.New(expr.Not, f)
	}
	return f
}

func (g *generator) atom(depth int) *expr.Expr {
	sort := pick(g, expr.Bool, expr.Int, expr.Set, expr.Element)
	switch {
	case g.has(expr.Bool) && g.chance(10):
		return g.variable(expr.Bool)
	case g.hasField(sort) && g.chance(25):
		return expr.New(expr.Equal, g.term(sort.Field(), depth), g.term(sort.Field(), depth))
	case g.infinite && g.chance(15):
		return expr.New(expr.Finite, g.term(expr.Set, depth))
	case g.has(expr.Element) && g.chance(25):
		return expr.New(expr.Member, g.term(expr.Element, depth-1), g.term(expr.Set, depth))
	case g.has(expr.Element) && g.chance(15):
		return expr.New(expr.Equal, g.term(expr.Element, depth), g.term(expr.Element, depth-1))
	case g.has(expr.Set) && g.chance(35):
		return expr.New(pick(g, expr.Subset, expr.Subset, expr.Equal), g.term(expr.Set, depth), g.term(expr.Set, depth-1))
	case g.chance(g.division):
		return expr.NewNumeric(expr.Divides, g.constant(4), g.term(expr.Int, depth))
	case g.chance(35):
		return g.compare(g.term(expr.Int, depth), g.literal(4))
	}
	return g.compare(g.term(expr.Int, depth), g.term(expr.Int, depth))
}

func (g *generator) compare(a, b *expr.Expr) *expr.Expr {
	if g.chance(50) {
		a, b = b, a
	}
	return expr.New(pick(g, expr.Less, expr.LessEq, expr.Equal), a, b)
}

func (g *generator) someSorts() []expr.Sort {
	sorts := make([]expr.Sort, pick(g, 1, 1, 1, 2))
	for i := range sorts {
		if sorts[i] = expr.Int; g.hasSets() {
			sorts[i] = pick(g, expr.Set, expr.Set, expr.Set, expr.Element, expr.Element, expr.Int, expr.Int, expr.Bool)
		}
	}
	return sorts
}

// quantified binds a variable of each sort, now and then one that is free outside.
func (g *generator) quantified(op expr.Op, sorts []expr.Sort, body func() *expr.Expr) *expr.Expr {
	outer, vars, pool := g.bound, g.vars, g.pool
	condition := g.atom(0)
	defer func() { g.bound, g.vars, g.pool = outer, vars, pool }()
	g.vars, g.pool = map[expr.Sort][]*expr.Expr{}, map[expr.Sort][]*expr.Expr{}
	for sort := range expr.ElementField + 1 {
		g.vars[sort] = slices.Clone(vars[sort])
		if g.boundReads || !g.hasFields() && !sort.IsField() {
			g.pool[sort] = slices.Clone(pool[sort])
		}
	}
	var own []*expr.Expr
	for _, sort := range sorts {
		v := g.variable(sort)
		if v == nil || slices.Contains(own, v) || !g.chance(8) {
			v = g.declare(sort, 1)[0]
		}
		own = append(own, v)
	}
	g.bound = slices.Concat(outer, own)
	f, connective := body(), expr.And
	if op == expr.Forall {
		connective = expr.Implies
	}
	if g.chance(3 * g.conditionals) {
		f = expr.New(expr.Ite, condition, f, body())
	}
	for _, v := range own {
		if v.Sort() != expr.Bool && g.chance(55) {
			f = expr.New(connective, g.guard(v), f)
		}
	}
	return expr.NewQuantifier(op, own, f)
}

func (g *generator) hasFields() bool {
	return g.counts[expr.BoolField]+g.counts[expr.IntField]+g.counts[expr.SetField]+g.counts[expr.ElementField] > 0
}

// guard confines or defines v, as people do with the variables that they bind.
func (g *generator) guard(v *expr.Expr) *expr.Expr {
	other := g.term(v.Sort(), g.between(0, 1))
	switch {
	case g.chance(15):
		return expr.New(expr.Equal, v, other)
	case v.Sort() == expr.Int:
		return expr.New(expr.And, expr.New(expr.LessEq, rewrite.Number(0), v), expr.New(expr.LessEq, v, other))
	case v.Sort() == expr.Element:
		return expr.New(expr.Member, v, g.term(expr.Set, 1))
	case g.chance(30):
		return g.compare(expr.New(expr.Card, v), g.term(expr.Int, 0))
	}
	return expr.New(expr.Subset, v, other)
}
