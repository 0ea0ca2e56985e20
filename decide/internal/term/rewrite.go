package term

import (
	"math"
	"slices"
)

// Walk calls visit once on each distinct subterm of the roots, parents first,
// and goes into the operands of those for which it returns true.
func Walk(visit func(*Term) bool, roots ...*Term) {
	seen := map[*Term]bool{}
	var walk func(*Term)
	walk = func(t *Term) {
		if seen[t] {
			return
		}
		seen[t] = true
		if visit(t) {
			for _, a := range t.Args {
				walk(a)
			}
		}
	}
	for _, t := range roots {
		walk(t)
	}
}

// FreeVars returns the variables of the roots that no quantifier in them binds,
// in order of ID. The names of functions are not among them.
func FreeVars(roots ...*Term) []*Term {
	var vars []*Term
	excluded := map[*Term]bool{}
	Walk(func(t *Term) bool {
		switch t.Op {
		case Var:
			vars = append(vars, t)
		case Apply:
			excluded[t.Args[0]] = true
		case Exists:
			bound, _ := t.Quantified()
			for _, v := range bound {
				excluded[v] = true
			}
		}
		return true
	}, roots...)
	vars = slices.DeleteFunc(vars, func(v *Term) bool { return excluded[v] })
	slices.SortFunc(vars, ByID)
	return vars
}

// Map returns t with f applied to each operand, in normal form again.
func (tb *Table) Map(t *Term, f func(*Term) *Term) *Term {
	tb.Budget.Tick(1 + len(t.Args))
	var args []*Term
	for i, a := range t.Args {
		if b := f(a); b != a {
			if args == nil {
				args = slices.Clone(t.Args)
			}
			args[i] = b
		}
	}
	if args == nil {
		return t
	}
	return tb.rebuild(t, args)
}

// Rewriter returns a function that applies rule and remembers its results.
// The rule is given that function to use on subterms, typically through Map.
func Rewriter(rule func(t *Term, rewrite func(*Term) *Term) *Term) func(*Term) *Term {
	done := map[*Term]*Term{}
	var rewrite func(*Term) *Term
	rewrite = func(t *Term) *Term {
		result := done[t]
		if result == nil {
			result = rule(t, rewrite)
			done[t] = result
		}
		return result
	}
	return rewrite
}

// Substitute replaces the keys of with, all at once, wherever they occur in t.
// No quantifier in t may bind a key, or a variable of a replacement.
func (tb *Table) Substitute(t *Term, with map[*Term]*Term) *Term {
	oldest := math.MaxInt
	for key := range with {
		oldest = min(oldest, key.ID)
	}
	return Rewriter(func(u *Term, rewrite func(*Term) *Term) *Term {
		if u.ID < oldest {
			return u
		}
		if replacement := with[u]; replacement != nil {
			return replacement
		}
		return tb.Map(u, rewrite)
	})(t)
}

func (tb *Table) rebuild(t *Term, args []*Term) *Term {
	switch t.Op {
	case Not:
		return tb.Not(args[0])
	case And:
		if t.Sort == tb.True.Sort {
			return tb.And(args...)
		}
		return tb.Inter(args...)
	case Iff, Same, SameField:
		return tb.Equal(args[0], args[1])
	case Ite:
		return tb.Ite(args[0], args[1], args[2])
	case Exists:
		return tb.Exists(args[:len(args)-1], args[len(args)-1])
	case Sum:
		monomials := make([]Monomial, len(args))
		for i, a := range args {
			monomials[i] = Monomial{t.Coefs[i], a}
		}
		return tb.Sum(t.K, monomials...)
	case Div:
		return tb.Div(args[0], t.K)
	case Card:
		return tb.Card(args[0])
	case AtMost0:
		return tb.AtMost0(args[0])
	case Equals0:
		return tb.Equals0(args[0])
	case Divides:
		return tb.Divides(t.K, args[0])
	case Single:
		return tb.Single(args[0])
	case Member:
		return tb.Member(args[0], args[1])
	case IsEmpty:
		return tb.IsEmpty(args[0])
	case Finite:
		return tb.Finite(args[0])
	case Read:
		return tb.Read(args[0], args[1])
	case Write:
		return tb.Write(args[0], args[1], args[2])
	case Override:
		return tb.Override(args[0], args[1], args[2])
	case Apply:
		return tb.Apply(args[0], args[1:]...)
	}
	panic("term: a leaf has no operands")
}
