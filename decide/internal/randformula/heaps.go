package randformula

import (
	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/rewrite"
)

func (g *generator) declareHeap(most int) {
	g.declare(expr.Set, 1)
	g.declare(expr.Element, g.between(1, 3))
	sort := expr.SetField
	for range g.between(1, most) {
		if g.chance(70) {
			sort = pick(g, expr.BoolField, expr.IntField, expr.SetField, expr.ElementField)
		}
		g.declare(sort, 1)
	}
}

func fields(g *generator) func() *expr.Expr {
	g.declareHeap(3)
	g.conditionals, g.quantifiers = pick(g, 0, 10), pick(g, 0, 0, 10)
	return g.formulas(2)
}

// invariants mixes statements about all objects with statements about named ones.
func invariants(g *generator) func() *expr.Expr {
	g.declareHeap(2)
	g.boundReads, g.quantifiers = true, pick(g, 0, 0, 15)
	return func() *expr.Expr {
		if g.chance(55) {
			return g.formula(g.between(0, 1))
		}
		objects := []expr.Sort{expr.Element, expr.Element}[:pick(g, 1, 1, 2)]
		return g.maybeNot(g.quantified(expr.Forall, objects, func() *expr.Expr { return g.formula(1) }), 20)
	}
}

// linked says of a set of objects where their successors lie and how their
// numbers change, so that a proof must reach objects that no term names.
func linked(g *generator) func() *expr.Expr {
	set := g.declare(expr.Set, 1)[0]
	next, count := g.declare(expr.ElementField, 1)[0], g.declare(expr.IntField, 1)[0]
	g.declare(expr.Element, g.between(0, 1))
	g.boundReads = true
	after := func(o *expr.Expr) *expr.Expr { return expr.New(expr.Read, next, o) }
	number := func(o *expr.Expr) *expr.Expr { return expr.New(expr.Read, count, o) }
	return func() *expr.Expr {
		if g.chance(25) {
			return g.compare(size(set), g.literal(4))
		}
		if g.has(expr.Element) && g.chance(20) {
			return expr.New(expr.Member, g.term(expr.Element, 0), set)
		}
		o := expr.NewVar("o", expr.Element)
		claim := pick(g,
			expr.New(expr.Member, after(o), set),
			expr.New(expr.Not, expr.New(expr.Equal, after(o), o)),
			g.maybeNot(expr.New(expr.Equal, after(after(o)), o), 30),
			g.compare(number(o), number(after(o))),
			g.compare(number(o), rewrite.Number(int64(g.IntN(3)))),
		)
		return expr.NewQuantifier(expr.Forall, []*expr.Expr{o}, expr.New(expr.Implies, expr.New(expr.Member, o, set), claim))
	}
}

// aliases joins many elements by equations, few of which are certain.
func aliases(g *generator) func() *expr.Expr {
	g.declare(expr.Set, g.between(1, 2))
	elements := g.declare(expr.Element, g.between(5, 9))
	literal := func() *expr.Expr {
		i := g.IntN(len(elements))
		neighbour := elements[(i+g.between(1, 2))%len(elements)]
		switch {
		case g.chance(65):
			return expr.New(expr.Equal, elements[i], neighbour)
		case g.chance(50):
			return expr.New(expr.Not, expr.New(expr.Equal, elements[i], pick(g, elements...)))
		}
		return g.maybeNot(expr.New(expr.Member, elements[i], g.variable(expr.Set)), 50)
	}
	clause := func() *expr.Expr { return pick(g, literal(), expr.New(expr.Or, literal(), literal())) }
	return func() *expr.Expr { return expr.New(expr.And, clause(), clause(), clause()) }
}
