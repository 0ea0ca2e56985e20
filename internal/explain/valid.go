package explain

import (
	"slices"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/internal/formula"
	"github.com/setverify/setverify/lang"
	"github.com/setverify/setverify/vcgen"
)

// valid reports whether a little effort shows that f follows from the axioms. It
// only decides which hypotheses are worth showing, and never a verdict.
func (c *calculus) valid(f *lang.Expr) bool {
	const effort, heaviestAsked = 300_000, 50_000
	if f.Op == lang.OpTrue {
		return true
	}
	if c.weight(f) > heaviestAsked {
		return false
	}
	variables := map[*lang.Symbol]*decide.Term{}
	claim := formula.Implies(formula.And(formula.Of(c.tree.Axioms)...), c.plain(f, map[*lang.Symbol]*lang.Symbol{}))
	term, err := vcgen.Term(c.ctx, claim, func(s *lang.Symbol, _ vcgen.Moment) *decide.Term {
		if variables[s] == nil {
			variables[s] = decide.Var(s.Name, vcgen.Sort(s))
		}
		return variables[s]
	})
	return err == nil && decide.Valid(c.ctx, term, decide.Options{Universe: vcgen.Universe(c.tree.Universe), Effort: effort}).Answer == decide.Yes
}

// plain makes each part and invariant in f an ordinary predicate on its
// variables. It also frees the values that statements leave open: their
// quantifiers stand only under ∧ and to the right of ⇒, so validity is the same.
func (c *calculus) plain(f *lang.Expr, predicates map[*lang.Symbol]*lang.Symbol) *lang.Expr {
	inner := func(e *lang.Expr) *lang.Expr { return c.plain(e, predicates) }
	return formula.Replace(f, func(e *lang.Expr) *lang.Expr {
		switch {
		case e.Op == lang.OpForall && c.arbitrary[e.Bound[0]]:
			return c.quantify(lang.OpForall, slices.DeleteFunc(slices.Clone(e.Bound), func(s *lang.Symbol) bool { return c.arbitrary[s] }), inner(e.Args[0]))
		case !c.standsForFormula(e.Symbol):
			return nil
		case predicates[e.Symbol] == nil:
			variables := slices.DeleteFunc(c.members(c.body(e.Symbol).free), func(s *lang.Symbol) bool { return s.Body != nil })
			predicates[e.Symbol] = &lang.Symbol{Kind: lang.Function, Type: lang.Boolean, Params: variables, Body: inner(e.Symbol.Body)}
		}
		predicate, pending := predicates[e.Symbol], bind(e.Bound, formula.Each(e.Args, inner))
		return &lang.Expr{Op: lang.OpApply, Type: lang.Boolean, Symbol: predicate, Args: formula.Each(predicate.Params, pending.of)}
	}, nil)
}
