package quant

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/term"
)

// implicant collects formulas that are true in a model and together imply all
// that it was told to assume. It takes apart only what depends on the chosen
// variables, since every case that it settles makes the result less general.
type implicant struct {
	*Solver
	values  *term.Evaluator
	depends func(*term.Term) bool
	// quotient, if not nil, gives a variable to stand for a dependent Div.
	quotient func(div *term.Term) *term.Term

	kept []*term.Term // formulas that do not depend on the variables
	live []*term.Term // literals that do, with no conditional that does

	seen      map[*term.Term]bool
	resolved  map[*term.Term]*term.Term
	undecided []*term.Term // conjunctions that are false
}

func (s *Solver) newImplicant(values *term.Evaluator, chosen func(v *term.Term) bool) *implicant {
	return &implicant{
		Solver:   s,
		values:   values,
		depends:  s.dependence(chosen),
		seen:     map[*term.Term]bool{s.True: true},
		resolved: map[*term.Term]*term.Term{},
	}
}

// assume adds formulas that are true in the model. Disjunctions come last, when
// what is needed anyway may already settle them.
func (im *implicant) assume(formulas ...*term.Term) {
	for _, f := range formulas {
		im.add(f)
	}
	for len(im.undecided) > 0 {
		conjunction := im.undecided[0]
		im.undecided = im.undecided[1:]
		im.add(im.Not(im.culprit(conjunction)))
	}
}

func (im *implicant) add(f *term.Term) {
	if im.seen[f] {
		return
	}
	im.Budget.Tick(4)
	im.seen[f] = true
	if !im.values.Holds(f) {
		panic("quant: an assumption is false in its model")
	}
	atom, positive := atomOf(f)
	switch {
	case atom.Op == term.And && positive:
		for _, a := range atom.Args {
			im.add(a)
		}
	case !im.depends(atom):
		im.kept = append(im.kept, f)
	case atom.Op == term.And:
		im.undecided = append(im.undecided, atom)
	case atom.Op == term.Iff:
		im.observe(atom.Args[0])
		im.observe(atom.Args[1])
	case atom.Op == term.Ite:
		im.add(im.signed(im.branch(atom), positive))
	default:
		if plain := im.Map(atom, im.resolve); plain != atom {
			im.add(im.signed(plain, positive))
		} else {
			im.live = append(im.live, f)
		}
	}
}

// culprit returns a part of a false conjunction that is false too, and commits to as little as it can.
func (im *implicant) culprit(conjunction *term.Term) *term.Term {
	parts := term.Conjuncts(conjunction)
	im.Budget.Tick(2 * len(parts))
	if i := slices.IndexFunc(parts, func(p *term.Term) bool { return im.seen[im.Not(p)] }); i >= 0 {
		return parts[i]
	}
	if independent := im.And(slices.DeleteFunc(slices.Clone(parts), im.depends)...); !im.values.Holds(independent) {
		return independent
	}
	return parts[slices.IndexFunc(parts, func(p *term.Term) bool { return !im.values.Holds(p) })]
}

// observe assumes f or its negation, whichever is true, and reports which.
func (im *implicant) observe(f *term.Term) bool {
	holds := im.values.Holds(f)
	im.add(im.signed(f, holds))
	return holds
}

func (im *implicant) branch(ite *term.Term) *term.Term {
	if im.observe(ite.Args[0]) {
		return ite.Args[1]
	}
	return ite.Args[2]
}

// resolve replaces the dependent conditionals in t by the branches that the model takes.
func (im *implicant) resolve(t *term.Term) *term.Term {
	if t.Op == term.Var || !im.depends(t) {
		return t
	}
	result := im.resolved[t]
	if result != nil {
		return result
	}
	switch {
	case t.Op == term.Ite:
		result = im.resolve(im.branch(t))
	case t.Op == term.Div && im.quotient != nil:
		result = im.quotient(t)
	default:
		result = im.Map(t, im.resolve)
	}
	im.resolved[t] = result
	return result
}

// take removes and returns the literals that mention v.
func (im *implicant) take(v *term.Term) []*term.Term {
	var taken []*term.Term
	taken, im.live = im.partition(im.live, v)
	for _, literal := range taken {
		delete(im.seen, literal)
	}
	return taken
}
