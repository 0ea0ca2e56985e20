// Package randformula draws the formulas that the solver is tested on.
//
// Most random formulas are plainly satisfiable or plainly not. So a problem is a
// stream of conjuncts: a test takes them until the conjunction turns unsatisfiable,
// and has a hard case of each kind on the two sides of that point.
package randformula

import (
	"math/big"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/model"
	"github.com/setverify/setverify/decide/internal/rewrite"
)

// Problem is an endless list of formulas over a few variables.
type Problem struct {
	Family   string
	Universe model.Universe
	Next     func() *expr.Expr
}

type family struct {
	name  string
	start func(*generator) func() *expr.Expr
}

func families() []family {
	return []family{
		{"sets", sets}, {"elements", elements}, {"conditionals", conditionals}, {"structured", structured},
		{"dense", dense}, {"chain", chain}, {"integers", integers}, {"lattice", lattice},
		{"quantified", quantified}, {"alternating", alternating}, {"presburger", presburger}, {"partitions", partitions},
		{"infinite", infinite(elements)}, {"infinite quantified", infinite(quantified)}, {"infinite alternating", infinite(alternating)},
		{"fields", fields}, {"heap invariants", invariants}, {"infinite heap", infinite(invariants)},
		{"linked", linked}, {"aliases", aliases}, {"steps", steps}, {"differences", differences},
		{"groups", groups}, {"infinite groups", infinite(groups)},
	}
}

// New returns the problem with the given number. Consecutive ones are of different families.
func New(seed uint64) Problem {
	all := families()
	f := all[seed%uint64(len(all))]
	g := newGenerator(seed)
	p := Problem{Family: f.name, Next: f.start(g)}
	if g.infinite {
		p.Universe = pick(g, model.Infinite, model.Any)
	}
	return p
}

// Conjunction returns the next n formulas as one.
func (p Problem) Conjunction(n int) *expr.Expr {
	conjuncts := make([]*expr.Expr, n)
	for i := range conjuncts {
		conjuncts[i] = p.Next()
	}
	return expr.New(expr.And, conjuncts...)
}

func (g *generator) formulas(depth int) func() *expr.Expr {
	return func() *expr.Expr { return g.term(expr.Bool, g.between(0, depth)) }
}

func sets(g *generator) func() *expr.Expr {
	g.declare(expr.Set, g.between(2, 5))
	g.declare(expr.Int, g.between(0, 2))
	g.division, g.awkward = pick(g, 0, 10), pick(g, 0, 0, 20)
	return g.formulas(2)
}

func elements(g *generator) func() *expr.Expr {
	g.declare(expr.Set, g.between(1, 3))
	g.declare(expr.Element, g.between(1, 4))
	g.declare(expr.Int, g.between(0, 1))
	g.conditionals = pick(g, 0, 5)
	return g.formulas(2)
}

func conditionals(g *generator) func() *expr.Expr {
	for _, sort := range []expr.Sort{expr.Bool, expr.Int, expr.Set, expr.Element} {
		g.declare(sort, g.between(1, 2))
	}
	g.conditionals, g.division = pick(g, 15, 30), 8
	return g.formulas(3)
}

func size(set *expr.Expr) *expr.Expr { return expr.New(expr.Card, set) }

// structured is shaped like a verification condition: inclusions, disjointness and definitions, then sizes.
func structured(g *generator) func() *expr.Expr {
	g.declare(expr.Set, g.between(4, 9))
	g.declare(expr.Element, g.between(0, 4))
	g.declare(expr.Int, g.between(0, 2))
	facts := g.between(2, 8)
	return func() *expr.Expr {
		a, b := g.variable(expr.Set), g.variable(expr.Set)
		if facts--; facts < 0 {
			return g.formula(g.between(0, 1))
		}
		return pick(g,
			expr.New(expr.Subset, a, g.set(g.between(0, 1))),
			expr.New(expr.Equal, expr.New(expr.Inter, a, b), expr.New(expr.Empty)),
			expr.New(expr.Equal, size(expr.New(expr.Inter, a, b)), rewrite.Number(0)),
			expr.New(expr.Equal, a, g.set(1)),
			expr.New(pick(g, expr.Equal, expr.LessEq), size(a), g.literal(2)),
		)
	}
}

// groups has sets that never meet in a term, only some of which are measured.
// What ties them together is the universe, the elements and the conditions.
func groups(g *generator) func() *expr.Expr {
	g.declare(expr.Element, g.between(1, 2))
	flags, sets := g.declare(expr.Bool, 2), g.declare(expr.Set, 4)
	var set func(own []*expr.Expr, depth int) *expr.Expr
	set = func(own []*expr.Expr, depth int) *expr.Expr {
		if depth == 0 {
			return pick(g, pick(g, own...), pick(g, own...), g.variable(expr.Element), expr.New(pick(g, expr.Universe, expr.Empty)))
		}
		a, b := set(own, depth-1), set(own, g.IntN(depth))
		condition := pick(g, pick(g, flags...), expr.New(expr.Subset, pick(g, sets...), g.variable(expr.Element)))
		return pick(g, expr.New(pick(g, expr.Inter, expr.Minus, expr.Union), a, b), expr.New(expr.Ite, condition, a, b), expr.New(expr.Complement, a))
	}
	return func() *expr.Expr {
		if g.chance(35) {
			return g.compare(size(set(sets[:1], g.IntN(3))), g.literal(3))
		}
		own := pick(g, sets[1:2], sets[2:])
		return g.maybeNot(expr.New(expr.Subset, pick(g, own...), set(own, g.between(1, 2))), 40)
	}
}

// steps is shaped like a program in single-assignment form, with the branches written in several ways.
func steps(g *generator) func() *expr.Expr {
	g.declare(expr.Element, g.between(1, 2))
	set, count := g.declare(expr.Set, 1)[0], g.declare(expr.Int, 1)[0]
	left := g.between(1, 3)
	var step func(newSet, newCount *expr.Expr, depth int) *expr.Expr
	step = func(newSet, newCount *expr.Expr, depth int) *expr.Expr {
		e := g.variable(expr.Element)
		if depth == 0 {
			return expr.New(expr.And,
				expr.New(pick(g, expr.Equal, expr.Equal, expr.Equal, expr.Subset), newSet, pick(g, set, expr.New(expr.Union, set, e), expr.New(expr.Minus, set, e))),
				expr.New(expr.Equal, newCount, expr.New(expr.Add, count, rewrite.Number(int64(g.between(-1, 1))))))
		}
		c := pick(g, expr.New(expr.Member, e, set), g.compare(count, g.literal(2)))
		not, a, b := expr.New(expr.Not, c), step(newSet, newCount, g.IntN(depth)), step(newSet, newCount, 0)
		return pick(g,
			expr.New(expr.Ite, c, a, b),
			expr.New(expr.And, expr.New(expr.Implies, c, a), expr.New(expr.Implies, not, b)),
			expr.New(expr.Or, expr.New(expr.And, c, a), expr.New(expr.And, not, b)))
	}
	return func() *expr.Expr {
		if left--; left < 0 {
			return g.formula(0)
		}
		newSet, newCount := g.declare(expr.Set, 1)[0], g.declare(expr.Int, 1)[0]
		f := step(newSet, newCount, 2)
		set, count = newSet, newCount
		return f
	}
}

// differences bounds integers by one another.
func differences(g *generator) func() *expr.Expr {
	g.declare(expr.Int, g.between(3, 7))
	g.declare(expr.Set, 1)
	return func() *expr.Expr {
		if g.chance(12) {
			return g.formula(1)
		}
		lower := expr.New(expr.Add, g.integer(0), rewrite.Number(int64(g.between(-1, 2))))
		return g.maybeNot(expr.New(expr.LessEq, lower, g.variable(expr.Int)), 30)
	}
}

// overlap returns a combination of two or three of the sets.
func (g *generator) overlap(sets []*expr.Expr) *expr.Expr {
	e := pick(g, sets...)
	for range g.between(1, 2) {
		e = expr.New(pick(g, expr.Union, expr.Inter, expr.Inter, expr.Minus), e, pick(g, sets...))
	}
	return e
}

// counting fixes the size of each set, and then says how those in a window overlap.
func counting(g *generator, sets []*expr.Expr, window int) func() *expr.Expr {
	g.declare(expr.Element, pick(g, 0, 0, 2))
	unit := rewrite.Number(pick[int64](g, 1, 1, 1, 7, 1000))
	if g.chance(25) {
		unit = g.declare(expr.Int, 1)[0]
	}
	each := g.between(1, 4)
	units := func(n int) *expr.Expr { return expr.NewNumeric(expr.Scale, big.NewInt(int64(n)), unit) }
	start := []*expr.Expr{
		expr.New(expr.Less, rewrite.Number(0), unit),
		expr.New(expr.LessEq, size(pick(g, expr.New(expr.Universe), expr.New(expr.Union, sets...))), units(g.between(each+1, 3*each))),
	}
	for _, s := range sets {
		start = append(start, expr.New(pick(g, expr.Equal, expr.LessEq), units(each), size(s)))
	}
	return func() *expr.Expr {
		if first := start; first != nil {
			start = nil
			return expr.New(expr.And, first...)
		}
		from := g.IntN(len(sets) - window + 1)
		near := sets[from : from+window]
		meeting := func() *expr.Expr {
			return size(expr.New(expr.Inter, pick(g, near[:window/2]...), pick(g, near[window/2:]...)))
		}
		small := func() *expr.Expr { return expr.New(pick(g, expr.LessEq, expr.Equal), meeting(), units(g.IntN(each))) }
		switch {
		case g.chance(55):
			return expr.New(expr.And, small(), small())
		case g.has(expr.Element) && g.chance(40):
			return g.maybeNot(expr.New(expr.Member, g.variable(expr.Element), g.overlap(near)), 30)
		case g.chance(25):
			return expr.New(expr.Or, small(), expr.New(expr.Subset, g.overlap(near), pick(g, near...)))
		case g.chance(25):
			return g.maybeNot(expr.NewNumeric(expr.Divides, big.NewInt(2), size(g.overlap(near))), 70)
		}
		return g.compare(size(g.overlap(near)), pick(g, size(g.overlap(near)), units(g.between(1, each))))
	}
}

func dense(g *generator) func() *expr.Expr {
	n := pick(g, 3, 4, 4, 5, 5, 6, 7, 9, 12)
	return counting(g, g.declare(expr.Set, n), n)
}

func chain(g *generator) func() *expr.Expr {
	return counting(g, g.declare(expr.Set, pick(g, 5, 6, 7, 8, 12, 20)), g.between(2, 4))
}

func integers(g *generator) func() *expr.Expr {
	g.declare(expr.Int, g.between(2, 4))
	g.conditionals, g.division, g.awkward = pick(g, 0, 10), pick(g, 0, 20), pick(g, 0, 30)
	return g.formulas(2)
}

func (g *generator) linear(most int) *expr.Expr {
	var terms []*expr.Expr
	for _, v := range g.vars[expr.Int] {
		if g.chance(75) {
			terms = append(terms, expr.NewNumeric(expr.Scale, g.signed(most), v))
		}
	}
	return expr.New(expr.Add, terms...)
}

// lattice draws thin slabs, with and without a box round them: they have rational points and few integer ones.
func lattice(g *generator) func() *expr.Expr {
	var box []*expr.Expr
	bounded := g.chance(30)
	for _, v := range g.declare(expr.Int, g.between(2, 5)) {
		if bounded {
			box = append(box, expr.New(expr.LessEq, rewrite.Number(-9), v), expr.New(expr.LessEq, v, rewrite.Number(9)))
		}
	}
	g.awkward = pick(g, 0, 0, 15)
	most := pick(g, 3, 7, 13)
	return func() *expr.Expr {
		sum, low := g.linear(most), int64(g.between(-12, 12))
		f := expr.New(expr.LessEq, rewrite.Number(low), sum)
		if g.chance(20) {
			f = expr.New(expr.Equal, sum, rewrite.Number(low))
		} else if g.chance(70) {
			f = expr.New(expr.And, f, expr.New(expr.LessEq, sum, rewrite.Number(low+int64(g.between(1, most)))))
		}
		f, box = rewrite.And(append(box, f)...), nil
		return f
	}
}

func infinite(start func(*generator) func() *expr.Expr) func(*generator) func() *expr.Expr {
	return func(g *generator) func() *expr.Expr {
		g.infinite = true
		return start(g)
	}
}
