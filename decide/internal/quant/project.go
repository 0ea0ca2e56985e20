package quant

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/model"
	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/term"
)

// projection removes the bound variables from the live literals of an
// implicant. Each step replaces the literals that mention one variable by
// formulas that are true in the model and imply that it has a suitable value.
type projection struct {
	*implicant
	model    *term.Model
	counters map[*term.Term]bool // the integers that stand for parts of a set
	// vacant says of sets that the question around has them empty. A witness that
	// takes nothing from them loses nothing, and need not mention them.
	vacant []*term.Term
}

// project returns a conjunction over the free variables that is true in the
// solution's model, and implies that the other variables can satisfy the facts.
// It adds variables of its own to the model.
func (s *Solver) project(facts, free []*term.Term, at *solution) []*term.Term {
	p := &projection{model: at.model, counters: map[*term.Term]bool{}}
	p.implicant = s.newImplicant(at.values, func(v *term.Term) bool {
		_, isFree := slices.BinarySearchFunc(free, v, term.ByID)
		return !isFree
	})
	p.quotient = p.nameQuotient
	for _, empty := range s.vacancies {
		if !p.depends(empty) && at.values.Holds(empty) {
			p.vacant = append(p.vacant, empty)
		}
	}
	p.assume(facts...)
	for len(p.live) > 0 {
		n, easy := p.nextInteger()
		v := p.nextOther()
		switch {
		case n != nil && (easy || v == nil):
			p.eliminateInteger(n)
		case v.Sort == expr.Bool:
			p.take(v)
		case v.Sort == expr.Set:
			p.eliminateSet(v)
		default:
			p.eliminateElement(v)
		}
	}
	return s.tighten(p.kept)
}

// nextOther returns a bound variable that is not an integer, or nil. Booleans
// and elements with an evident value come first, then the sets, least used first.
func (p *projection) nextOther() *term.Term {
	var vars []*term.Term
	uses := map[*term.Term]int{}
	for _, literal := range p.live {
		p.Budget.Tick(2 * len(p.free(literal)))
		for _, v := range p.free(literal) {
			switch {
			case v.Sort == expr.Int || !p.depends(v):
				continue
			case v.Sort == expr.Bool, v.Sort == expr.Element && (literal.Op == term.Same || p.isNull(v)):
				return v
			case uses[v] == 0:
				vars = append(vars, v)
			}
			uses[v]++
		}
	}
	if len(vars) == 0 {
		return nil
	}
	return slices.MinFunc(vars, func(a, b *term.Term) int {
		if a.Sort != b.Sort {
			return int(a.Sort) - int(b.Sort)
		}
		return uses[a] - uses[b]
	})
}

// newInteger returns a bound variable that has the given value in the model.
func (p *projection) newInteger(value num.Int) *term.Term {
	v := p.Var("n", expr.Int)
	if p.model.Values == nil {
		p.model.Values = map[*term.Term]model.Value{}
	}
	p.model.Values[v] = model.Value{Int: value.Big()}
	return v
}

func (p *projection) nameQuotient(div *term.Term) *term.Term {
	p.Budget.Note("quant: quotient named")
	quotient := p.newInteger(p.values.Int(div))
	remainder := p.Sub(div.Args[0], p.Scale(div.K, quotient))
	p.add(p.LessEq(p.Int(0), remainder))
	p.add(p.Less(remainder, p.Sum(div.K)))
	return quotient
}

// finite is Finite, but knows when every set is.
func (s *Solver) finite(set *term.Term) *term.Term {
	if s.Universes == model.Finite {
		return s.True
	}
	return s.Finite(set)
}
