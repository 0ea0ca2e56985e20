// Package randformula draws the formulas that the solver is tested on.
//
// Most random formulas are plainly satisfiable or plainly not. So a problem is a
// stream of conjuncts: a test takes them until the conjunction turns unsatisfiable,
// and has a hard case of each kind on the two sides of that point.
package randformula

import (
	"math/big"
	"math/rand/v2"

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
		{"linked", linked}, {"aliases", aliases},
	}
}

// New returns the problem with the given number. Consecutive ones are of different families.
func New(seed uint64) Problem {
	all := families()
	f := all[seed%uint64(len(all))]
	g := &generator{
		Rand: rand.New(rand.NewPCG(seed, 0x5e7)),
		vars: map[expr.Sort][]*expr.Expr{}, pool: map[expr.Sort][]*expr.Expr{}, counts: map[expr.Sort]int{},
	}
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

func (g *generator) declareFew() {
	g.declare(expr.Set, g.between(1, 2))
	g.declare(expr.Element, g.between(0, 1))
	g.declare(expr.Int, g.between(0, 1))
}

func quantified(g *generator) func() *expr.Expr {
	g.declareFew()
	g.quantifiers, g.conditionals, g.division = 45, pick(g, 0, 10), pick(g, 0, 10)
	return g.formulas(3)
}

// prefix binds variables under n quantifiers that alternate.
func (g *generator) prefix(op expr.Op, n int, sorts func() []expr.Sort, matrix func() *expr.Expr) *expr.Expr {
	if n == 0 {
		return matrix()
	}
	return g.quantified(op, sorts(), func() *expr.Expr { return g.prefix(expr.Forall+expr.Exists-op, n-1, sorts, matrix) })
}

func alternating(g *generator) func() *expr.Expr {
	g.declare(expr.Set, 1)
	g.declare(expr.Int, g.between(0, 1))
	g.division = pick(g, 0, 10)
	one := func() []expr.Sort { return g.someSorts()[:1] }
	return func() *expr.Expr {
		return g.prefix(pick(g, expr.Forall, expr.Exists), g.between(1, 4), one, func() *expr.Expr { return g.formula(2) })
	}
}

func presburger(g *generator) func() *expr.Expr {
	g.declare(expr.Int, g.between(1, 2))
	g.division = pick(g, 0, 25)
	most := pick(g, 1, 3, 5)
	atom := func() *expr.Expr {
		if g.chance(g.division) {
			return g.maybeNot(expr.NewNumeric(expr.Divides, big.NewInt(int64(g.between(2, 6))), g.linear(most)), 50)
		}
		return g.compare(g.linear(most), g.literal(5))
	}
	return func() *expr.Expr {
		if g.chance(25) {
			return atom()
		}
		if g.chance(25) {
			// Several variables in a thin polytope, where real and integer projections differ.
			return expr.New(expr.Not, g.quantified(expr.Exists, []expr.Sort{expr.Int, expr.Int}, func() *expr.Expr {
				sum := g.linear(5)
				below := func(a, b *expr.Expr) *expr.Expr { return expr.New(expr.LessEq, a, b) }
				return expr.New(expr.And, below(g.linear(5), sum), below(sum, g.linear(5)), below(g.literal(5), g.linear(5)))
			}))
		}
		return g.maybeNot(g.prefix(expr.Exists, pick(g, 1, 1, 1, 2, 2, 3), g.someSorts, func() *expr.Expr {
			atoms := make([]*expr.Expr, g.between(2, 5))
			for i := range atoms {
				atoms[i] = atom()
			}
			return expr.New(pick(g, expr.And, expr.And, expr.And, expr.Or), atoms...)
		}), 70)
	}
}

// partitions asks whether free sets can be cut into parts of given sizes.
func partitions(g *generator) func() *expr.Expr {
	g.declare(expr.Set, g.between(1, 3))
	g.declare(expr.Int, 1)
	return func() *expr.Expr {
		if g.chance(50) {
			return g.compare(size(g.set(1)), g.integer(1))
		}
		whole, sorts := g.set(1), []expr.Sort{expr.Set, expr.Set, expr.Set}[:g.between(1, 3)]
		return g.maybeNot(g.quantified(expr.Exists, sorts, func() *expr.Expr {
			claims := []*expr.Expr{expr.New(pick(g, expr.Equal, expr.Subset), expr.New(expr.Union, g.bound...), whole)}
			for _, part := range g.bound {
				claims = append(claims, g.compare(size(pick(g, part, expr.New(expr.Inter, part, g.set(0)))), g.integer(1)))
			}
			return expr.New(expr.And, claims...)
		}), 75)
	}
}

func infinite(start func(*generator) func() *expr.Expr) func(*generator) func() *expr.Expr {
	return func(g *generator) func() *expr.Expr {
		g.infinite = true
		return start(g)
	}
}
