// Package alpha is algorithm α of Kuncak, Nguyen and Rinard, "An Algorithm for
// Deciding BAPA", which turns a sentence about sets into one about integers. It
// is written to be read beside section 4 of that paper, and for infinite sets
// beside section 7 of Kuncak and Rinard, "The First-Order Theory of Sets with
// Cardinality Constraints is Decidable".
//
// The sets in scope cut the universe into regions, and an integer stands for the
// size of each. A quantifier over a set becomes one over the ways to cut every
// region in two, and the size of a set becomes a sum. The paper first brings all
// quantifiers to the front; here each is replaced where it stands.
package alpha

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/limit"
	"github.com/setverify/setverify/decide/internal/model"
	"github.com/setverify/setverify/decide/internal/rewrite"
	"github.com/setverify/setverify/decide/internal/walk"
)

// Region says that an integer variable is the size of a set.
type Region struct{ Size, Set *expr.Expr }

// A person reads a Sentence, and a solver a Compact formula.
var (
	sentenceLimits = limits{regions: 1 << 10, terms: 500_000}
	compactLimits  = limits{regions: 1 << 12, terms: 4_000_000}
)

type limits struct{ regions, terms int }

var errFields = errors.New("a field is read under a quantifier, which Presburger arithmetic cannot express")

// Sentence returns a sentence of Presburger arithmetic that is true exactly if f
// is valid, and the regions whose sizes its atoms mention. It stops the budget
// with the reason if there is no such sentence of reasonable size.
func Sentence(budget *limit.Budget, f *expr.Expr, universe model.Universe) (*expr.Expr, []Region) {
	f = withoutFields(budget, f)
	root, assumption := newRoot(budget, f, universe, sentenceLimits)
	// Sets come first, as in the paper's figures.
	free := root.FreeVars(f)
	slices.SortStableFunc(free, func(a, b *expr.Expr) int { return rank(a) - rank(b) })
	return assumption.around(expr.Forall, root.term(expr.NewQuantifier(expr.Forall, free, f))), root.table
}

func rank(v *expr.Expr) int {
	return slices.Index([]expr.Sort{expr.Element, expr.Set, expr.Int, expr.Bool}, v.Sort())
}

func withoutFields(budget *limit.Budget, f *expr.Expr) *expr.Expr {
	f, ok := rewrite.WithoutFields(budget, f)
	if !ok {
		limit.Stop(errFields)
	}
	return f
}

type translation struct {
	walk.Scopes
	limits
	budget *limit.Budget
	names  map[string]int
	table  []Region
	listed map[*expr.Expr]bool
}

// scope is the Venn diagram under one quantifier, and the translations made in it.
type scope struct {
	*translation
	outer   *scope
	inputs  *walk.Inputs // translated by outer
	regions []region
	known   map[*expr.Expr]*expr.Expr
	within  map[*expr.Expr][]*expr.Expr // for a set and each region, when the one holds the other
}

type region struct {
	size   *expr.Expr   // zero if the region is infinite
	finite *expr.Expr   // a formula
	cube   []*expr.Expr // a set or its complement for each set in scope, the innermost first
	origin int          // the region of the outer scope that it is part of
}

// binder is some variables and what is known of them, before they have a body.
type binder struct {
	vars  []*expr.Expr
	given []*expr.Expr
}

func (b binder) around(quantifier expr.Op, body *expr.Expr) *expr.Expr {
	if quantifier == expr.Forall {
		return expr.NewQuantifier(quantifier, b.vars, rewrite.Implies(rewrite.And(b.given...), body))
	}
	return expr.NewQuantifier(quantifier, b.vars, rewrite.And(append(b.given, body)...))
}

// newRoot returns the diagram of no sets. The size of its one region is the paper's MAXC.
func newRoot(budget *limit.Budget, f *expr.Expr, universe model.Universe, most limits) (*scope, binder) {
	t := &translation{limits: most, budget: budget, names: map[string]int{}, listed: map[*expr.Expr]bool{}}
	walk.Any(f, func(e *expr.Expr) bool {
		t.names[e.Name()] = 1
		return false
	})
	var b binder
	whole := t.newRegion(nil, universe == model.Finite, &b)
	if universe == model.Infinite {
		b.given = append(b.given, rewrite.Not(whole.finite))
	}
	return t.newScope(nil, nil, []region{whole}), b
}

func (t *translation) newScope(outer *scope, inputs *walk.Inputs, regions []region) *scope {
	return &scope{t, outer, inputs, regions, map[*expr.Expr]*expr.Expr{}, map[*expr.Expr][]*expr.Expr{}}
}

// newRegion adds the variables of a region to b. Their names spell its cube: l10 is the size of a ∩ ~b.
func (t *translation) newRegion(cube []*expr.Expr, finite bool, b *binder) region {
	t.spend(4 + len(cube))
	var bits strings.Builder
	for _, side := range cube {
		if side.Op() == expr.Var {
			bits.WriteByte('1')
		} else {
			bits.WriteByte('0')
		}
	}
	r := region{size: t.newVar("l"+bits.String(), expr.Int, b), finite: rewrite.Truth(true), cube: cube}
	b.given = append(b.given, expr.New(expr.LessEq, rewrite.Number(0), r.size))
	if !finite {
		r.finite = t.newVar("fin_"+r.size.Name(), expr.Bool, b)
		b.given = append(b.given, rewrite.Or(r.finite, isZero(r.size)))
	}
	return r
}

func (t *translation) newVar(name string, sort expr.Sort, b *binder) *expr.Expr {
	unique := name
	for n := t.names[name] + 1; t.names[unique] > 0; n++ {
		unique, t.names[name] = fmt.Sprintf("%s_%d", name, n), n
	}
	t.names[unique] = 1
	v := expr.NewVar(unique, sort)
	b.vars = append(b.vars, v)
	return v
}

func (t *translation) spend(terms int) {
	t.budget.Tick(4 * terms)
	if t.terms -= terms; t.terms < 0 {
		limit.Stop(errors.New("the translation into integers would be too large: every size in it is a sum over the regions of the sets"))
	}
}

// quantifier replaces the variables of q from the outermost inwards.
func (s *scope) quantifier(q *expr.Expr) *expr.Expr {
	inner := s.enter(q)
	var binders []binder
	for i, v := range q.Bound() {
		if !v.Sort().IsSet() {
			if i == 0 || q.Bound()[i-1].Sort().IsSet() {
				binders = append(binders, binder{})
			}
			last := &binders[len(binders)-1]
			last.vars = append(last.vars, v)
			continue
		}
		if slices.Contains(q.Bound()[:i], v) {
			continue
		}
		b := inner.cut(func(r region) [][]*expr.Expr { return halves(r.cube, v) })
		if v.Sort() == expr.Element {
			in := inner.side(v)
			b.given = append(b.given, inner.finite(in), expr.New(expr.LessEq, inner.sum(in), rewrite.Number(1)))
		}
		binders = append(binders, b)
	}
	body := inner.term(q.Args()[0])
	for _, b := range slices.Backward(binders) {
		body = b.around(q.Op(), body)
	}
	return body
}

func (s *scope) enter(q *expr.Expr) *scope {
	s.spend(len(s.regions))
	inner := s.newScope(s, s.Inputs(q), slices.Clone(s.regions))
	for i := range inner.regions {
		inner.regions[i].origin = i
	}
	return inner
}

func halves(cube []*expr.Expr, set *expr.Expr) [][]*expr.Expr {
	return [][]*expr.Expr{
		slices.Concat([]*expr.Expr{set}, cube),
		slices.Concat([]*expr.Expr{expr.New(expr.Complement, set)}, cube),
	}
}

// cut replaces each region by its parts. This is Lemma 1: sets with parts of
// given sizes exist exactly if those add up. With infinite sets it is Lemma 8: a
// region is finite exactly if all its parts are, and only then must they add up.
func (s *scope) cut(parts func(region) [][]*expr.Expr) binder {
	var b binder
	var finer []region
	var totals []*expr.Expr
	for _, whole := range s.regions {
		var sizes, finite []*expr.Expr
		for _, cube := range parts(whole) {
			part := s.newRegion(cube, whole.finite.Op() == expr.True, &b)
			part.origin = whole.origin
			finer, sizes, finite = append(finer, part), append(sizes, part.size), append(finite, part.finite)
		}
		s.admit(len(finer))
		totals = append(totals,
			rewrite.Iff(whole.finite, rewrite.And(finite...)),
			rewrite.Implies(whole.finite, expr.New(expr.Equal, whole.size, add(sizes))))
	}
	s.regions = finer
	b.given = append(b.given, totals...)
	return b
}

func (t *translation) admit(regions int) {
	if regions > t.regions {
		limit.Stop(fmt.Errorf("the sets cut the universe into more than %d regions, and the translation into integers needs a variable for each", t.regions))
	}
}

func add(terms []*expr.Expr) *expr.Expr {
	switch len(terms) {
	case 0:
		return rewrite.Number(0)
	case 1:
		return terms[0]
	}
	return expr.New(expr.Add, terms...)
}

func isZero(n *expr.Expr) *expr.Expr { return expr.New(expr.Equal, n, rewrite.Number(0)) }
