package alpha

import (
	"errors"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/limit"
	"github.com/setverify/setverify/decide/internal/rewrite"
	"github.com/setverify/setverify/decide/internal/walk"
)

// term translates a formula or an integer.
func (s *scope) term(e *expr.Expr) *expr.Expr {
	if s.inputs.Has(e) {
		return s.outer.term(e)
	}
	if s.known[e] == nil {
		s.spend(1)
		s.known[e] = s.translate(e)
	}
	return s.known[e]
}

func (s *scope) translate(e *expr.Expr) *expr.Expr {
	args := e.Args()
	switch e.Op() {
	case expr.Forall, expr.Exists:
		return s.quantifier(e)
	case expr.Card:
		in := s.holds(args[0])
		return rewrite.If(s.finite(in), s.measure(in), rewrite.Number(0))
	case expr.Finite:
		return s.finite(s.holds(args[0]))
	case expr.Subset:
		return s.subset(args[0], args[1])
	case expr.Member:
		return expr.New(expr.Equal, s.measure(s.holds(expr.New(expr.Inter, args...))), rewrite.Number(1))
	case expr.Ite:
		return rewrite.If(s.term(args[0]), s.term(args[1]), s.term(args[2]))
	case expr.And, expr.Or:
		parts := make([]*expr.Expr, len(args))
		for i, arg := range args {
			parts[i] = s.term(arg)
		}
		if e.Op() == expr.And {
			return rewrite.And(parts...)
		}
		return rewrite.Or(parts...)
	case expr.Equal:
		if args[0].Sort().IsSet() {
			return rewrite.And(s.subset(args[0], args[1]), s.subset(args[1], args[0]))
		}
	}
	refuseFunction(e)
	return walk.Rebuild(e, s.term)
}

func refuseFunction(e *expr.Expr) {
	if e.Op() == expr.Apply {
		limit.Stop(errors.New("an uninterpreted function has no translation into integers"))
	}
}

// subset says that a ∩ ~b is finite and of size zero.
func (s *scope) subset(a, b *expr.Expr) *expr.Expr {
	in := s.holds(expr.New(expr.Minus, a, b))
	if size := s.measure(in); size.Op() != expr.Number {
		return rewrite.And(s.finite(in), isZero(size))
	}
	return rewrite.Truth(true)
}

// holds writes a set as a union of regions. Each entry is true or false, unless the set has an "if".
func (s *scope) holds(set *expr.Expr) []*expr.Expr {
	if in, ok := s.within[set]; ok {
		return in
	}
	s.spend(len(s.regions))
	refuseFunction(set)
	in := make([]*expr.Expr, len(s.regions))
	switch {
	case s.inputs.Has(set):
		outer := s.outer.holds(set)
		for i, r := range s.regions {
			in[i] = outer[r.origin]
		}
	case set.Op() == expr.Var:
		in = s.side(set)
	default:
		in = combine(set, len(in), s.holds, s.term, func(int) *expr.Expr { return rewrite.Truth(true) })
	}
	s.within[set] = in
	return in
}

// side says which regions are inside a variable of this scope.
func (s *scope) side(v *expr.Expr) []*expr.Expr {
	in := make([]*expr.Expr, len(s.regions))
	for i, r := range s.regions {
		for _, side := range r.cube {
			if side == v || side.Op() == expr.Complement && side.Args()[0] == v {
				in[i] = rewrite.Truth(side == v)
				break
			}
		}
	}
	return in
}

// combine says when each of n places is in a set, from when it is in the operands and in the universe.
func combine(set *expr.Expr, n int, holds func(*expr.Expr) []*expr.Expr, formula func(*expr.Expr) *expr.Expr, universe func(int) *expr.Expr) []*expr.Expr {
	args := set.Args()
	var condition *expr.Expr
	if set.Op() == expr.Ite {
		condition, args = formula(args[0]), args[1:]
	}
	operands := make([][]*expr.Expr, len(args))
	for j, arg := range args {
		operands[j] = holds(arg)
	}
	result, in := make([]*expr.Expr, n), make([]*expr.Expr, len(args))
	for i := range result {
		for j := range args {
			in[j] = operands[j][i]
		}
		switch op := set.Op(); {
		case op == expr.Ite:
			result[i] = rewrite.If(condition, in[0], in[1])
		case op == expr.Minus:
			result[i] = rewrite.And(in[0], rewrite.Not(in[1]))
		case op == expr.Complement:
			result[i] = rewrite.And(universe(i), rewrite.Not(in[0]))
		case op == expr.Universe, op == expr.Inter && len(in) == 0:
			result[i] = universe(i)
		case op == expr.Inter:
			result[i] = rewrite.And(in...)
		default: // a union, of nothing for ∅ and null
			result[i] = rewrite.Or(in...)
		}
	}
	return result
}

// measure is sum, for an atom: the regions go into the table.
func (s *scope) measure(in []*expr.Expr) *expr.Expr {
	if !s.listed[s.regions[0].size] {
		s.listed[s.regions[0].size] = true
		for _, r := range s.regions {
			s.table = append(s.table, Region{r.size, expr.New(expr.Inter, r.cube...)})
		}
	}
	return s.sum(in)
}

// sum adds up the regions, those under one condition together.
func (s *scope) sum(in []*expr.Expr) *expr.Expr {
	s.spend(len(in))
	var terms, conditions []*expr.Expr
	sizes := map[*expr.Expr][]*expr.Expr{}
	for i, condition := range in {
		switch condition.Op() {
		case expr.False:
		case expr.True:
			terms = append(terms, s.regions[i].size)
		default:
			if sizes[condition] == nil {
				conditions = append(conditions, condition)
			}
			sizes[condition] = append(sizes[condition], s.regions[i].size)
		}
	}
	for _, condition := range conditions {
		terms = append(terms, rewrite.If(condition, add(sizes[condition]), rewrite.Number(0)))
	}
	return add(terms)
}

func (s *scope) finite(in []*expr.Expr) *expr.Expr {
	var each []*expr.Expr
	for i, r := range s.regions {
		if r.finite.Op() != expr.True {
			each = append(each, rewrite.Implies(in[i], r.finite))
		}
	}
	return rewrite.And(each...)
}
