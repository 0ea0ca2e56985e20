package tidy

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/term"
)

const (
	maxCubes    = 24
	maxLifts    = 32
	maxPairings = 6 // sets and elements of which every two suggest an atom
)

// rebuild returns an equivalent of f made of its atoms and, if inventive, of
// some that they suggest. It returns nil if that would be long.
func (t *tidier) rebuild(f *term.Term, inventive bool) *term.Term {
	var atoms []*term.Term
	term.Walk(func(g *term.Term) bool {
		t.Budget.Tick(2)
		if !isConnective(g) {
			atoms = append(atoms, g)
		}
		return isConnective(g)
	}, f)
	if inventive {
		atoms = append(atoms, t.suggestions(atoms)...)
	}
	slices.SortFunc(atoms, term.ByID)
	atoms = slices.Compact(atoms)
	t.longestFirst(atoms)
	if g := t.assemble(f, t.True, atoms); g != nil {
		return t.prune(g, t.True)
	}
	return nil
}

// suggestions returns simple formulas that may say at once what several of the atoms say together.
func (t *tidier) suggestions(atoms []*term.Term) []*term.Term {
	var more, congruences []*term.Term
	for _, atom := range atoms {
		switch atom.Op {
		case term.Equals0:
			more = append(more, t.AtMost0(atom.Args[0]), t.Less(atom.Args[0], t.Int(0)))
		case term.Divides:
			for _, other := range congruences {
				if other.K.GCD(atom.K).Is(1) {
					both := t.Sum(num.Int{}, times(other.K, atom.Args[0]), times(atom.K, other.Args[0]))
					more = append(more, t.Divides(atom.K.Mul(other.K), both))
				}
			}
			congruences = append(congruences, atom)
		}
	}
	vars := slices.DeleteFunc(term.FreeVars(atoms...), func(v *term.Term) bool { return !v.Sort.IsSet() })
	if len(vars) > maxPairings {
		return more
	}
	for _, a := range vars {
		more = append(more, t.Equal(a, t.Default(a.Sort)))
		for _, b := range vars {
			switch {
			case a == b || b.Sort != expr.Set:
			case a.Sort == expr.Set:
				more = append(more, t.Subset(a, b), t.IsEmpty(t.Inter(a, b)))
			default:
				more = append(more, t.Member(a, b))
			}
		}
	}
	return more
}

// assemble returns a combination of the atoms that agrees with f wherever care
// holds, or nil. What all cases share is taken out before the cases are listed.
func (t *tidier) assemble(f, care *term.Term, atoms []*term.Term) *term.Term {
	switch {
	case t.impossible(care, f):
		return t.False
	case t.impossible(care, t.Not(f)):
		return t.True
	}
	for _, sign := range []func(*term.Term) *term.Term{func(g *term.Term) *term.Term { return g }, t.Not} {
		if shared := t.consequences(sign(f), care, atoms); shared != t.True {
			rest := t.assemble(sign(f), t.And(care, shared), atoms)
			if rest == nil {
				return nil
			}
			return sign(t.And(shared, rest))
		}
	}
	direct, opposite := t.cases(f, care, atoms), t.cases(t.Not(f), care, atoms)
	if opposite != nil && (direct == nil || t.cost(t.Not(opposite)) < t.cost(direct)) {
		return t.Not(opposite)
	}
	return direct
}

// consequences returns the conjunction of the literals that f adds to care.
func (t *tidier) consequences(f, care *term.Term, atoms []*term.Term) *term.Term {
	values, _ := t.example(care, f)
	if values == nil {
		return t.True
	}
	return t.And(slices.DeleteFunc(t.literalsIn(values, atoms), func(literal *term.Term) bool {
		return !t.impossible(care, f, t.Not(literal)) || t.impossible(care, t.Not(literal))
	})...)
}

func (t *tidier) literalsIn(values *term.Evaluator, atoms []*term.Term) []*term.Term {
	literals := slices.Clone(atoms)
	for i, atom := range atoms {
		if !values.Holds(atom) {
			literals[i] = t.Not(atom)
		}
	}
	return literals
}

// cases covers f, where care holds, by conjunctions that have no literal to spare. It may return nil.
func (t *tidier) cases(f, care *term.Term, atoms []*term.Term) *term.Term {
	var cubes [][]*term.Term
	for covered := t.False; len(cubes) <= maxCubes; {
		values, none := t.example(care, f, t.Not(covered))
		if none {
			return t.prune(t.factor(cubes, t.And), care)
		}
		if values == nil {
			break
		}
		// With all its literals the cube implies f, since f is made of the atoms.
		cube := t.literalsIn(values, atoms)
		for i, literal := range cube {
			if cube[i] = t.True; !t.impossible(care, t.And(cube...), t.Not(f)) {
				cube[i] = literal
			}
		}
		cube = slices.DeleteFunc(cube, func(literal *term.Term) bool { return literal == t.True })
		cubes, covered = append(cubes, cube), t.Or(covered, t.And(cube...))
	}
	return nil
}

// lift moves the first few conditionals out of the atoms that they are in.
func (t *tidier) lift(f *term.Term) *term.Term {
	lifts := 0
	return term.Rewriter(func(g *term.Term, lift func(*term.Term) *term.Term) *term.Term {
		if isConnective(g) {
			return t.Map(g, lift)
		}
		ites := subterms(g, term.Ite)
		if len(ites) == 0 || lifts == maxLifts {
			return g
		}
		lifts++
		ite := ites[0]
		return t.Ite(lift(ite.Args[0]), lift(t.replace(g, ite, ite.Args[1])), lift(t.replace(g, ite, ite.Args[2])))
	})(f)
}

// subterms returns the outermost subterms of f that have the given operator.
func subterms(f *term.Term, op term.Op) []*term.Term {
	var found []*term.Term
	term.Walk(func(u *term.Term) bool {
		if u.Op == op {
			found = append(found, u)
		}
		return u.Op != op
	}, f)
	return found
}

func (w *writer) replace(f, old, replacement *term.Term) *term.Term {
	return w.Substitute(f, map[*term.Term]*term.Term{old: replacement})
}

// factor returns the join of the products, with common factors taken out. The
// operator meet is And for formulas and Inter for sets.
func (w *writer) factor(products [][]*term.Term, meet func(...*term.Term) *term.Term) *term.Term {
	var commonest *term.Term
	count := map[*term.Term]int{}
	for _, product := range products {
		w.Budget.Tick(2 * len(product))
		if len(product) == 0 {
			return meet()
		}
		for _, factor := range product {
			if count[factor]++; count[factor] > count[commonest] {
				commonest = factor
			}
		}
	}
	if commonest == nil {
		return w.Not(meet())
	}
	var with, without [][]*term.Term
	for _, product := range products {
		if i := slices.Index(product, commonest); i >= 0 {
			with = append(with, slices.Delete(slices.Clone(product), i, i+1))
		} else {
			without = append(without, product)
		}
	}
	return w.Not(meet(w.Not(meet(commonest, w.factor(with, meet))), w.Not(w.factor(without, meet))))
}
