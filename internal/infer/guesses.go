package infer

import (
	"slices"

	"github.com/setverify/setverify/internal/formula"
	"github.com/setverify/setverify/lang"
)

// maxGuesses bounds the guesses of each kind.
const maxGuesses = 250

// guesses returns the facts of a tier that are tried one by one.
func (v *vocabulary) guesses(t tier) []*lang.Expr {
	kinds := [][]*lang.Expr{v.premises, v.wishes, v.partialWishes(), v.signs(), v.frames()}
	kinds = append(kinds, weakenings(v.parts([]*lang.Expr{v.loop.Cond, formula.Not(v.loop.Cond)}, isComparison)))
	if t >= pairs {
		tests := slices.Concat(v.wishes, v.tests, formula.Each(v.tests, formula.Not))
		kinds = append(kinds, weakenings(v.parts(tests, isComparison)), v.bounds())
	}
	if t >= regions {
		kinds = append(kinds, v.remainders(), v.sumBounds(), v.idleBounds())
	}
	var all []*lang.Expr
	for _, kind := range kinds {
		kind = v.usable(filter(formula.Conjuncts(kind...), v.varies))
		all = append(all, kind[:min(len(kind), maxGuesses)]...)
	}
	return v.usable(all)
}

func isComparison(e *lang.Expr) bool { return lang.OpEq <= e.Op && e.Op <= lang.OpNotIn }

// weakenings returns the comparisons, and what they become at the end of a loop that runs up to them.
func weakenings(comparisons []*lang.Expr) []*lang.Expr {
	var found []*lang.Expr
	for _, c := range comparisons {
		a, b := c.Args[0], c.Args[1]
		switch found = append(found, c); {
		case a.Type == lang.Integer:
			found = append(found, formula.Make(lang.OpLe, a, b), formula.Make(lang.OpGe, a, b))
			if c.Op == lang.OpLe {
				found = append(found, formula.Make(lang.OpLe, a, formula.Make(lang.OpAdd, b, formula.Number(1))))
			} else if c.Op == lang.OpGe {
				found = append(found, formula.Make(lang.OpGe, formula.Make(lang.OpAdd, a, formula.Number(1)), b))
			}
		case a.Type <= lang.Element && b.Op != lang.OpEmpty && b.Op != lang.OpNull:
			found = append(found, formula.Make(lang.OpSubset, a, b), formula.Make(lang.OpSubset, b, a))
		}
	}
	return found
}

// partialWishes is the textbook's "replace a constant by a variable": what is wished
// for all of s may hold so far for done, or for s \ rest.
func (v *vocabulary) partialWishes() []*lang.Expr {
	var found []*lang.Expr
	terms := slices.Concat(v.properSets(), v.integers)
	for _, wish := range v.usable(v.wishes) {
		for _, whole := range filter(terms, v.stays) {
			if len(found) > maxGuesses || !contains(wish, func(e *lang.Expr) bool { return formula.Same(e, whole) }) {
				continue
			}
			minus := map[lang.Type]lang.Op{lang.Set: lang.OpDiff, lang.Integer: lang.OpSub}[whole.Type]
			for _, part := range filter(terms, func(e *lang.Expr) bool { return e.Type == whole.Type && v.varies(e) }) {
				found = append(found, replaced(wish, whole, part), replaced(wish, whole, formula.Make(minus, whole, part)))
			}
		}
	}
	// The objects that the loop has yet to visit are as they were.
	for _, field := range filter(v.assigned, func(s *lang.Symbol) bool { return s.Kind == lang.Field }) {
		if !slices.ContainsFunc(v.wishes, isQuantified) {
			break
		}
		object := &lang.Symbol{Name: v.unusedName("o"), Kind: lang.BoundVariable, Type: lang.Element}
		read := formula.Make(lang.OpRead, formula.Name(object), formula.Name(field))
		for _, set := range v.properSets() {
			where := lang.OpNotIn
			if v.varies(set) {
				where = lang.OpIn
			}
			kept := formula.Make(lang.OpForall, formula.Implies(formula.Make(where, formula.Name(object), set), formula.Make(lang.OpEq, read, formula.Make(lang.OpOld, read))))
			kept.Bound = []*lang.Symbol{object}
			found = append(found, kept)
		}
	}
	return found
}

func isQuantified(f *lang.Expr) bool {
	return contains(f, func(e *lang.Expr) bool { return e.Bound != nil })
}

func (v *vocabulary) unusedName(name string) string {
	for slices.ContainsFunc(v.tree.Symbols, func(s *lang.Symbol) bool { return s.Name == name && s.Kind != lang.BoundVariable }) {
		name += "_"
	}
	return name
}

func replaced(f, whole, part *lang.Expr) *lang.Expr {
	return formula.Replace(f, func(e *lang.Expr) *lang.Expr {
		if formula.Same(e, whole) {
			return part
		} else if e.Op == lang.OpOld {
			return e
		}
		return nil
	}, nil)
}

// signs returns the facts about one variable.
func (v *vocabulary) signs() []*lang.Expr {
	found := slices.Concat(v.booleans, formula.Each(v.booleans, formula.Not))
	for _, n := range v.integers {
		found = append(found, formula.Make(lang.OpGe, n, formula.Number(0)), formula.Make(lang.OpGt, n, formula.Number(0)), formula.Make(lang.OpLe, n, formula.Number(0)))
	}
	for _, set := range v.sets {
		if found = append(found, formula.Not(isNothing(set))); v.tree.Universe != lang.FiniteUniverse {
			found = append(found, formula.Make(lang.OpFinite, set))
		}
	}
	return found
}

// frames says that a field has changed at no more than one or two named objects.
func (v *vocabulary) frames() []*lang.Expr {
	var found []*lang.Expr
	objects := filter(v.sets, func(e *lang.Expr) bool { return e.Type == lang.Element && e.Op == lang.OpName && v.stays(e) })
	for _, symbol := range filter(v.assigned, func(s *lang.Symbol) bool { return s.Kind == lang.Field }) {
		field := formula.Name(symbol)
		if !slices.ContainsFunc(v.wishes, func(f *lang.Expr) bool {
			return formula.Mentions(f, symbol) && (isQuantified(f) || f.Op == lang.OpEq && f.Args[0].Type == lang.FieldMap)
		}) {
			continue
		}
		at := func(earlier, object *lang.Expr) *lang.Expr {
			return formula.Make(lang.OpUpdate, earlier, object, formula.Make(lang.OpRead, object, field))
		}
		for i, x := range objects {
			one := at(formula.Make(lang.OpOld, field), x)
			found = append(found, formula.Make(lang.OpEq, field, one))
			for _, y := range objects[i+1:] {
				found = append(found, formula.Make(lang.OpEq, field, at(one, y)))
			}
		}
	}
	return found
}

// literals returns the first few constants of the procedure that are greater than one.
func (v *vocabulary) literals() []*lang.Expr {
	found := v.parts(slices.Concat(v.code, v.wishes, v.premises), func(e *lang.Expr) bool { return e.Value != nil && e.Value.Sign() > 0 && e.Value.BitLen() > 1 })
	return found[:min(len(found), 4)]
}

// bounds compares each quantity that varies with the others and with the literals.
func (v *vocabulary) bounds() []*lang.Expr {
	var found []*lang.Expr
	terms := slices.Concat(v.quantities(pairs), v.literals())
	for i, a := range terms {
		for _, b := range terms[i+1:] {
			if a.Op != lang.OpCard || b.Op != lang.OpCard || len(terms) <= 8 {
				found = append(found, formula.Make(lang.OpLe, a, b), formula.Make(lang.OpGe, a, b))
			}
			if a.Op != lang.OpCard {
				found = append(found, formula.Make(lang.OpLt, a, b), formula.Make(lang.OpGt, a, b))
			}
		}
	}
	for _, e := range filter(v.sets, func(e *lang.Expr) bool { return e.Type == lang.Element }) {
		for _, other := range v.sets {
			if other.Type == lang.Set {
				found = append(found, formula.Make(lang.OpIn, e, other))
			} else if other != e {
				found = append(found, formula.Make(lang.OpNe, e, other))
			}
		}
	}
	return found
}

// sumBounds compares the sum of two quantities that vary with one that does not,
// as in steps + |rest| ≤ |s|, and a counter's distance from a bound with its stride.
func (v *vocabulary) sumBounds() []*lang.Expr {
	var found []*lang.Expr
	terms := v.quantities(pairs)
	moving := filter(terms, v.varies)
	for i, a := range filter(v.integers, v.varies) {
		for _, bound := range filter(terms, v.stays) {
			for _, b := range moving[i+1:] {
				sum := formula.Make(lang.OpAdd, a, b)
				found = append(found, formula.Make(lang.OpLe, sum, bound), formula.Make(lang.OpGe, sum, bound))
			}
			for _, k := range v.literals() {
				found = append(found, formula.Make(lang.OpLt, a, formula.Make(lang.OpAdd, bound, k)))
			}
		}
	}
	return found
}

// idleBounds is for a counter that may start beyond its bound, so that the loop never runs.
func (v *vocabulary) idleBounds() []*lang.Expr {
	var found []*lang.Expr
	for _, c := range v.parts([]*lang.Expr{v.loop.Cond}, func(e *lang.Expr) bool { return e.Op == lang.OpLt || e.Op == lang.OpGt }) {
		reached := formula.Not(formula.Make(c.Op, c.Args[1], c.Args[0]))
		for _, counter := range filter(c.Args, v.varies) {
			for _, start := range append(filter(v.integers, v.stays), formula.Number(0)) {
				found = append(found, formula.Or(reached, formula.Make(lang.OpEq, counter, start)))
			}
		}
	}
	return found
}

// remainders is for counters that move in strides.
func (v *vocabulary) remainders() []*lang.Expr {
	var found []*lang.Expr
	terms := v.quantities(pairs)
	for _, k := range v.literals() {
		for _, a := range filter(terms, v.varies) {
			remainder := formula.Make(lang.OpMod, a, k)
			found = append(found, formula.Make(lang.OpDivides, k, a), formula.Make(lang.OpEq, remainder, formula.Number(1)))
			for _, b := range filter(terms, v.stays) {
				found = append(found, formula.Make(lang.OpEq, remainder, formula.Make(lang.OpMod, b, k)))
			}
		}
	}
	return found
}
