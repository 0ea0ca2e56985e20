package term

import (
	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/num"
)

// Import returns the normal form of e. Each quantifier gets variables of its own.
func (tb *Table) Import(e *expr.Expr) *Term {
	im := importer{tb, map[*expr.Expr]int{}}
	im.countUses(e)
	return im.term(e)
}

// Source returns the variable that v was imported from, or nil if the solver made v.
func (tb *Table) Source(v *Term) *expr.Expr { return tb.sources[v] }

type importer struct {
	*Table
	uses map[*expr.Expr]int
}

func (im importer) countUses(e *expr.Expr) {
	im.Budget.Tick(2)
	if len(e.Args()) == 0 {
		return
	}
	if im.uses[e]++; im.uses[e] == 1 {
		for _, a := range e.Args() {
			im.countUses(a)
		}
	}
}

func (im importer) term(e *expr.Expr) *Term {
	t := im.imported[e]
	if t == nil {
		t = im.translate(e)
		im.imported[e] = t
	}
	return t
}

// as imports e where a value of the given sort is needed.
func (im importer) as(sort expr.Sort, e *expr.Expr) *Term {
	if sort == expr.Set && e.Sort() == expr.Element {
		return im.Single(im.term(e))
	}
	return im.term(e)
}

// operands looks through unshared nests of one operator, so that a long chain costs its length.
func (im importer) operands(e *expr.Expr, into []*Term) []*Term {
	for _, a := range e.Args() {
		if a.Op() == e.Op() && im.uses[a] == 1 {
			into = im.operands(a, into)
		} else {
			into = append(into, im.as(e.Sort(), a))
		}
	}
	return into
}

func (im importer) monomials(e *expr.Expr, coef num.Int, into []Monomial) []Monomial {
	for i, a := range e.Args() {
		if e.Op() == expr.Sub && i == 1 {
			coef = coef.Neg()
		}
		if (a.Op() == expr.Add || a.Op() == expr.Sub) && im.uses[a] == 1 {
			into = im.monomials(a, coef, into)
		} else {
			into = append(into, Monomial{coef, im.term(a)})
		}
	}
	return into
}

func (im importer) translate(e *expr.Expr) *Term {
	args, k := e.Args(), num.FromBig(e.Number())
	arg := func(i int) *Term { return im.term(args[i]) }
	set := func(i int) *Term { return im.as(expr.Set, args[i]) }
	switch e.Op() {
	case expr.Var:
		v := im.Var(e.Name(), e.Sort())
		im.sources[v] = e
		return v
	case expr.True, expr.False:
		return im.Bool(e.Op() == expr.True)
	case expr.Not:
		return im.Not(arg(0))
	case expr.And:
		return im.And(im.operands(e, nil)...)
	case expr.Or:
		return im.Or(im.operands(e, nil)...)
	case expr.Implies:
		return im.Implies(arg(0), arg(1))
	case expr.Equal:
		return im.Equal(im.as(args[1].Sort(), args[0]), im.as(args[0].Sort(), args[1]))
	case expr.Ite:
		return im.Ite(arg(0), im.as(e.Sort(), args[1]), im.as(e.Sort(), args[2]))
	case expr.Exists:
		return im.exists(e.Bound(), arg(0))
	case expr.Forall:
		return im.Not(im.exists(e.Bound(), im.Not(arg(0))))
	case expr.Number:
		return im.Sum(k)
	case expr.Add, expr.Sub:
		return im.Sum(num.Int{}, im.monomials(e, num.One, nil)...)
	case expr.Scale:
		return im.Scale(k, arg(0))
	case expr.Div:
		return im.Scale(num.Of(int64(k.Sign())), im.Div(arg(0), k.Abs()))
	case expr.Mod:
		return im.Mod(arg(0), k.Abs())
	case expr.Less:
		return im.Less(arg(0), arg(1))
	case expr.LessEq:
		return im.LessEq(arg(0), arg(1))
	case expr.Divides:
		return im.Divides(k, arg(0))
	case expr.Empty:
		return im.Empty
	case expr.Universe:
		return im.Universe
	case expr.Null:
		return im.Null
	case expr.Union:
		return im.Union(im.operands(e, nil)...)
	case expr.Inter:
		return im.Inter(im.operands(e, nil)...)
	case expr.Minus:
		return im.Inter(set(0), im.Not(set(1)))
	case expr.Complement:
		return im.Not(set(0))
	case expr.Subset:
		return im.Subset(set(0), set(1))
	case expr.Member:
		return im.Member(arg(0), set(1))
	case expr.Card:
		return im.Card(set(0))
	case expr.Finite:
		return im.Finite(set(0))
	case expr.Read:
		return im.Read(arg(0), arg(1))
	case expr.Write:
		return im.Write(arg(0), arg(1), im.as(e.Sort().Range(), args[2]))
	case expr.Override:
		return im.Override(arg(0), set(1), arg(2))
	case expr.Apply:
		actuals := make([]*Term, len(args)-1)
		for i := range actuals {
			actuals[i] = arg(i + 1)
		}
		return im.Apply(arg(0), actuals...)
	}
	panic("term: unknown operator")
}

func (im importer) exists(bound []*expr.Expr, body *Term) *Term {
	renaming := map[*Term]*Term{}
	var vars []*Term
	for _, b := range bound {
		if old := im.term(b); renaming[old] == nil {
			renaming[old] = im.Var(old.Name, old.Sort)
			vars = append(vars, renaming[old])
		}
	}
	return im.Exists(vars, im.Substitute(body, renaming))
}
