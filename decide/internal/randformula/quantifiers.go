package randformula

import (
	"math/big"

	"github.com/setverify/setverify/decide/internal/expr"
)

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
	free := g.declare(expr.Set, g.between(1, 3))
	g.declare(expr.Int, 1)
	return func() *expr.Expr {
		if g.chance(50) {
			return g.compare(size(g.set(1)), g.integer(1))
		}
		whole, sorts := g.set(1), []expr.Sort{expr.Set, expr.Set, expr.Set}[:g.between(1, 3)]
		return g.maybeNot(g.quantified(expr.Exists, sorts, func() *expr.Expr {
			claims := []*expr.Expr{expr.New(pick(g, expr.Equal, expr.Subset), expr.New(expr.Union, g.bound...), whole)}
			for _, part := range g.bound {
				share := func(set *expr.Expr) *expr.Expr { return size(expr.New(expr.Inter, part, set)) }
				shares := expr.New(expr.Add, share(free[0]), share(free[len(free)-1]))
				claims = append(claims, g.compare(pick(g, size(part), share(g.set(0)), shares, shares), g.integer(1)))
			}
			return expr.New(expr.And, claims...)
		}), 75)
	}
}
