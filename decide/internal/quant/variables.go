package quant

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/term"
)

// free returns the free variables of t in order of ID. The slice is shared.
func (s *Solver) free(t *term.Term) []*term.Term {
	vars, known := s.freeVars[t]
	if known {
		return vars
	}
	switch {
	case t.Op == term.Var:
		vars = []*term.Term{t}
	case t.Op == term.Exists:
		bound, body := t.Quantified()
		vars = slices.DeleteFunc(slices.Clone(s.free(body)), func(v *term.Term) bool { return slices.Contains(bound, v) })
	case len(t.Args) == 1:
		vars = s.free(t.Args[0])
	default:
		for _, a := range t.Args {
			vars = append(vars, s.free(a)...)
		}
		s.Budget.Tick(len(vars))
		slices.SortFunc(vars, term.ByID)
		vars = slices.Compact(vars)
	}
	s.Budget.Tick(2)
	s.freeVars[t] = vars
	return vars
}

func (s *Solver) mentions(t, v *term.Term) bool {
	if t.ID < v.ID {
		return false
	}
	_, found := slices.BinarySearchFunc(s.free(t), v, term.ByID)
	return found
}

// partition separates the formulas that mention v from the others.
func (s *Solver) partition(formulas []*term.Term, v *term.Term) (with, without []*term.Term) {
	s.Budget.Tick(len(formulas))
	for _, f := range formulas {
		if s.mentions(f, v) {
			with = append(with, f)
		} else {
			without = append(without, f)
		}
	}
	return with, without
}

// dependence returns a test for whether a quantifier-free term has a variable that chosen accepts.
func (s *Solver) dependence(chosen func(v *term.Term) bool) func(*term.Term) bool {
	known := map[*term.Term]bool{}
	var depends func(*term.Term) bool
	depends = func(t *term.Term) bool {
		if t.Op == term.Var {
			return chosen(t)
		}
		result, seen := known[t]
		if !seen {
			s.Budget.Tick(2 + len(t.Args))
			result = slices.ContainsFunc(t.Args, depends)
			known[t] = result
		}
		return result
	}
	return depends
}

// substitute puts values in place of the free occurrences of vars. Copies of a
// quantifier share its variables, so one that would capture is renamed.
func (s *Solver) substitute(t *term.Term, vars, values []*term.Term) *term.Term {
	with := map[*term.Term]*term.Term{}
	reserved := map[*term.Term]bool{}
	for i, v := range vars {
		with[v], reserved[v] = values[i], true
		for _, u := range s.free(values[i]) {
			reserved[u] = true
		}
	}
	return term.Rewriter(func(u *term.Term, rewrite func(*term.Term) *term.Term) *term.Term {
		switch {
		case with[u] != nil:
			return with[u]
		case !slices.ContainsFunc(s.free(u), func(v *term.Term) bool { return with[v] != nil }):
			return u
		case u.Op != term.Exists:
			return s.Map(u, rewrite)
		}
		bound, body := u.Quantified()
		if slices.ContainsFunc(bound, func(v *term.Term) bool { return reserved[v] }) {
			bound, body = s.open(u)
		}
		return s.Exists(bound, rewrite(body))
	})(t)
}

func (s *Solver) replace(t, v, value *term.Term) *term.Term {
	return s.substitute(t, []*term.Term{v}, []*term.Term{value})
}

// open returns the body of an Exists over new variables.
func (s *Solver) open(exists *term.Term) (vars []*term.Term, body *term.Term) {
	bound, body := exists.Quantified()
	for _, v := range bound {
		vars = append(vars, s.Var(v.Name, v.Sort))
	}
	return vars, s.substitute(body, bound, vars)
}

// atomOf takes the negation, if there is one, off a literal.
func atomOf(literal *term.Term) (atom *term.Term, positive bool) {
	if literal.Op == term.Not {
		return literal.Args[0], false
	}
	return literal, true
}

func (s *Solver) signed(t *term.Term, positive bool) *term.Term {
	if positive {
		return t
	}
	return s.Not(t)
}
