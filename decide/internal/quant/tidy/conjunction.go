package tidy

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/quant/algebra"
	"github.com/setverify/setverify/decide/internal/term"
)

// A longer conjunction is not searched for parts to join.
const maxJoined = 40

// clause is a part of a conjunction, with what lets it be joined to others.
type clause struct {
	text     *expr.Expr
	emptied  *term.Term // if not nil, the clause says that this set is empty
	readings []algebra.Reading
}

// conjunction joins its parts into equations, memberships and wider inclusions where that is shorter.
func (w *writer) conjunction(parts []*term.Term) *expr.Expr {
	if len(parts) > maxJoined {
		return expr.New(expr.And, w.writeAll(parts)...)
	}
	clauses := make([]clause, len(parts))
	for i, part := range parts {
		clauses[i] = clause{w.write(part), algebra.Emptied(w.Table, part), algebra.Readings(w.Table, part)}
	}
	vars := term.FreeVars(parts...)
	for _, v := range slices.Backward(vars) {
		if v.Sort == expr.Set {
			clauses = w.asEquation(clauses, v)
		}
	}
	for _, v := range vars {
		if v.Sort == expr.Element {
			clauses = w.asMembership(clauses, v)
		}
	}
	for i := 0; i < len(clauses); i++ {
		for j := len(clauses) - 1; j > i; j-- {
			if both, ok := w.joinPair(clauses[i], clauses[j]); ok {
				clauses[i], clauses = both, slices.Delete(clauses, j, j+1)
			}
		}
	}
	// Statements about sets come before those about their sizes.
	var first, last []*expr.Expr
	for _, c := range clauses {
		if isNumeric(c.text) {
			last = append(last, c.text)
		} else {
			first = append(first, c.text)
		}
	}
	return join(expr.And, append(first, last...))
}

func isNumeric(f *expr.Expr) bool {
	for f.Sort() == expr.Bool && len(f.Args()) > 0 {
		f = f.Args()[0]
	}
	return f.Sort() == expr.Int
}

// ifShorter returns the clauses with the chosen ones replaced, if the replacements are shorter.
func (w *writer) ifShorter(clauses []clause, chosen []int, replacements ...clause) []clause {
	const conjunct = 10
	saved := 0
	for _, i := range chosen {
		saved += conjunct + w.size(clauses[i].text)
	}
	for _, r := range replacements {
		saved -= conjunct + w.size(r.text)
	}
	if saved <= 0 {
		return clauses
	}
	var result []clause
	for i, c := range clauses {
		if i == chosen[0] {
			result = append(result, replacements...)
		} else if !slices.Contains(chosen, i) {
			result = append(result, c)
		}
	}
	return result
}

// asEquation writes x = … for inclusions that leave x no freedom.
func (w *writer) asEquation(clauses []clause, x *term.Term) []clause {
	var chosen []int
	var present []*term.Term // elements that the chosen clauses say are not null
	empty := algebra.Empty
	for i, c := range clauses {
		set, element := c.emptied, (*term.Term)(nil)
		if set == nil && len(c.readings) > 0 {
			element = c.readings[0].Element
			set = w.Inter(w.Single(element), w.Not(c.readings[0].Set))
		}
		if set == nil || !slices.Contains(w.sets.Atoms(w.sets.Of(set)), x) {
			continue
		}
		chosen, empty = append(chosen, i), w.sets.Union(empty, w.sets.Of(set))
		if element != nil && !slices.Contains(present, element) {
			present = append(present, element)
		}
	}
	least, excluded := w.sets.Split(empty, x)
	if w.sets.Union(least, excluded) != algebra.All {
		return clauses
	}
	value := w.shortSet(w.sets.Not(excluded), least)
	replacements := []clause{{text: expr.New(expr.Equal, w.write(x), w.write(value))}}
	if value.Op == term.Var && value.ID < x.ID {
		replacements[0].text = expr.New(expr.Equal, w.write(value), w.write(x))
	}
	conflict := w.sets.Inter(least, excluded)
	rest := term.Conjuncts(w.IsEmpty(w.shortSet(conflict, conflict)))
	for _, e := range present {
		rest = append(rest, w.NonNull(e))
	}
	for _, f := range rest {
		replacements = append(replacements, clause{w.write(f), algebra.Emptied(w.Table, f), algebra.Readings(w.Table, f)})
	}
	return w.ifShorter(clauses, chosen, replacements...)
}

// asMembership writes all that is said about where e lies as one membership.
func (w *writer) asMembership(clauses []clause, e *term.Term) []clause {
	var chosen []int
	set, atNull := algebra.All, true
	for i, c := range clauses {
		for _, r := range c.readings {
			if r.Element == e {
				chosen, set, atNull = append(chosen, i), w.sets.Inter(set, w.sets.Of(r.Set)), atNull && r.AtNull
			}
		}
	}
	// "e ∈ s \ f" is shorter than "e ∈ s ∧ e ≠ f", but not plainer.
	if len(chosen) < 2 || slices.ContainsFunc(w.sets.Atoms(set), func(a *term.Term) bool { return a.Op == term.Single }) {
		return clauses
	}
	element, inside := w.write(e), w.shortSet(set, set)
	text := expr.New(expr.Member, element, w.write(inside))
	if atNull {
		text = w.shortest(w.negate(expr.New(expr.Member, element, w.write(w.Not(inside)))), expr.New(expr.Subset, element, w.write(inside)))
	}
	return w.ifShorter(clauses, chosen, clause{text: text})
}

// joinPair writes two clauses as one: a = b, a ⊂ b, a ≤ b < c or a ∪ b ⊆ c.
func (w *writer) joinPair(c, d clause) (both clause, ok bool) {
	w.Budget.Tick(4)
	for _, pair := range [][2]*expr.Expr{{c.text, d.text}, {d.text, c.text}} {
		f, g := pair[0], pair[1]
		converse := func(g *expr.Expr) bool {
			return f.Op() == expr.Subset && g.Op() == expr.Subset && same(f.Args()[0], g.Args()[1]) && same(f.Args()[1], g.Args()[0])
		}
		switch {
		case converse(g):
			return clause{text: expr.New(expr.Equal, f.Args()...)}, true
		case g.Op() == expr.Not && converse(g.Args()[0]):
			return clause{text: expr.New(expr.And, f, expr.New(expr.Not, expr.New(expr.Equal, f.Args()...)))}, true
		case isOrder(f) && isOrder(g) && f.Args()[1].Op() != expr.Number && same(f.Args()[1], g.Args()[0]):
			return clause{text: expr.New(expr.And, f, expr.New(g.Op(), f.Args()[1], g.Args()[1]))}, true
		}
	}
	if c.emptied == nil || d.emptied == nil || c.text.Op() != d.text.Op() {
		return clause{}, false
	}
	union := w.sets.Of(w.Union(c.emptied, d.emptied))
	both.emptied = w.shortSet(union, union)
	both.text = w.emptiness(both.emptied)
	return both, both.emptied.Op == term.And && w.size(both.text) < w.size(c.text)+w.size(d.text)
}

func isOrder(f *expr.Expr) bool { return f.Op() == expr.Less || f.Op() == expr.LessEq }

// same reports whether two expressions are written alike.
func same(a, b *expr.Expr) bool {
	if a == b || a.Op() != b.Op() || a.Op() == expr.Var {
		return a == b
	}
	return (a.Number() == nil || a.Number().Cmp(b.Number()) == 0) && slices.EqualFunc(a.Args(), b.Args(), same)
}
