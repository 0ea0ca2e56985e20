package term

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/expr"
)

// Merging every nested And would make a chain of n of them cost n².
const flattenLimit = 16

// Bool returns True or False.
func (tb *Table) Bool(b bool) *Term {
	if b {
		return tb.True
	}
	return tb.False
}

// Not returns the negation of a formula or the complement of a set.
func (tb *Table) Not(t *Term) *Term {
	if t.negation == nil {
		n := tb.register(&Term{Op: Not, Sort: t.Sort, Has: t.Has, Args: []*Term{t}, negation: t})
		t.negation = n
	}
	return t.negation
}

// And returns the conjunction of formulas.
func (tb *Table) And(fs ...*Term) *Term { return tb.meet(tb.True, fs) }

// Or returns the disjunction of formulas.
func (tb *Table) Or(fs ...*Term) *Term { return tb.Not(tb.meet(tb.True, tb.negate(fs))) }

// Inter returns the intersection of sets.
func (tb *Table) Inter(sets ...*Term) *Term { return tb.meet(tb.Universe, sets) }

// Union returns the union of sets.
func (tb *Table) Union(sets ...*Term) *Term { return tb.Not(tb.meet(tb.Universe, tb.negate(sets))) }

// Implies returns f ⇒ g.
func (tb *Table) Implies(f, g *Term) *Term { return tb.Not(tb.And(f, tb.Not(g))) }

func (tb *Table) negate(ts []*Term) []*Term {
	negated := make([]*Term, len(ts))
	for i, t := range ts {
		negated[i] = tb.Not(t)
	}
	return negated
}

// meet is And in the Boolean algebra whose greatest value is top.
func (tb *Table) meet(top *Term, operands []*Term) *Term {
	var buffer [8]*Term
	args := buffer[:0]
	for _, t := range operands {
		switch {
		case t.Op == False:
			return t
		case t.Op == True:
		case t.Op == And && len(t.Args) <= flattenLimit:
			args = append(args, t.Args...)
		default:
			args = append(args, t)
		}
	}
	slices.SortFunc(args, ByID)
	args = slices.Compact(args)
	has := func(t *Term) bool {
		if t == nil {
			return false
		}
		_, found := slices.BinarySearchFunc(args, t, ByID)
		return found
	}
	var absorbed []*Term
	for _, t := range args {
		if has(t.negation) {
			return top.negation
		}
		if t.Op != Not || t.Args[0].Op != And {
			continue
		}
		inner := t.Args[0].Args
		tb.Budget.Tick(len(inner))
		if !slices.ContainsFunc(inner, func(u *Term) bool { return !has(u) }) {
			return top.negation // a ∧ b ∧ ¬(a ∧ b)
		}
		if slices.ContainsFunc(inner, func(u *Term) bool { return has(u.negation) }) {
			absorbed = append(absorbed, t) // a ∧ (a ∨ b)
		}
	}
	if absorbed != nil {
		args = slices.DeleteFunc(args, func(t *Term) bool {
			_, found := slices.BinarySearchFunc(absorbed, t, ByID)
			return found
		})
	}
	switch len(args) {
	case 0:
		return top
	case 1:
		return args[0]
	}
	return tb.make(And, top.Sort, args...)
}

// Iff returns f ⟺ g.
func (tb *Table) Iff(f, g *Term) *Term {
	if f.ID > g.ID {
		f, g = g, f
	}
	switch {
	case f == g:
		return tb.True
	case f.Op == True:
		return g
	case f.Op == False:
		return tb.Not(g)
	case f.Op == Not:
		return tb.Not(tb.Iff(f.Args[0], g))
	case g.Op == Not:
		return tb.Not(tb.Iff(f, g.Args[0]))
	}
	return tb.make(Iff, expr.Bool, f, g)
}

// Ite returns the term that is a where c holds and b elsewhere.
func (tb *Table) Ite(c, a, b *Term) *Term {
	if c.Op == Not {
		c, a, b = c.Args[0], b, a
	}
	if a.Op == Ite && a.Args[0] == c {
		a = a.Args[1]
	}
	if b.Op == Ite && b.Args[0] == c {
		b = b.Args[2]
	}
	switch {
	case c.Op == True || a == b:
		return a
	case c.Op == False:
		return b
	case a.Sort == expr.Int:
		return tb.integerIte(c, a, b)
	case a.Sort != expr.Bool:
	case a.Op == True || a == c:
		return tb.Or(c, b)
	case a.Op == False || a == c.negation:
		return tb.And(tb.Not(c), b)
	case b.Op == True || b == c.negation:
		return tb.Implies(c, a)
	case b.Op == False || b == c:
		return tb.And(c, a)
	}
	return tb.make(Ite, a.Sort, c, a, b)
}

// Equal returns a = b for terms of any one sort.
func (tb *Table) Equal(a, b *Term) *Term {
	if a == b {
		return tb.True
	}
	switch a.Sort {
	case expr.Bool:
		return tb.Iff(a, b)
	case expr.Int:
		return tb.Equals0(tb.Sub(a, b))
	case expr.Set:
		return tb.And(tb.Subset(a, b), tb.Subset(b, a))
	case expr.Element:
		return tb.Same(a, b)
	}
	if a.ID > b.ID {
		a, b = b, a
	}
	return tb.make(SameField, expr.Bool, a, b)
}

// Exists binds vars in body. They must be bound nowhere inside it.
func (tb *Table) Exists(vars []*Term, body *Term) *Term {
	if len(vars) == 0 || body.Op == True || body.Op == False {
		return body
	}
	return tb.make(Exists, expr.Bool, append(slices.Clip(vars), body)...)
}

// Quantified returns the variables and the body of an Exists.
func (t *Term) Quantified() (vars []*Term, body *Term) {
	last := len(t.Args) - 1
	return t.Args[:last:last], t.Args[last]
}

// Conjuncts returns the distinct operands of a nest of Ands, or t itself; none for True.
func Conjuncts(t *Term) []*Term {
	switch {
	case t.Op == True:
		return nil
	case t.Op != And:
		return []*Term{t}
	case !slices.ContainsFunc(t.Args, func(a *Term) bool { return a.Op == And }):
		return slices.Clone(t.Args)
	}
	var conjuncts []*Term
	Walk(func(u *Term) bool {
		if u.Op != And {
			conjuncts = append(conjuncts, u)
		}
		return u.Op == And
	}, t)
	return conjuncts
}
