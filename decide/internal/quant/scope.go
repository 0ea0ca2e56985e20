package quant

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/term"
)

// narrow returns an equivalent of t whose quantifiers bind as few variables,
// over as little, as can be seen without the oracle. It leaves its results as they are.
func (s *Solver) narrow(t *term.Term) *term.Term {
	if !quantified(t) {
		return t
	}
	result := s.narrowed[t]
	if result != nil {
		return result
	}
	if t.Op == term.Exists {
		vars, body := t.Quantified()
		result = s.bind(vars, s.narrow(body))
	} else {
		result = s.Map(t, s.narrow)
	}
	s.narrowed[t] = result
	return result
}

// bind returns ∃vars.body, narrowed, for a body that already is.
func (s *Solver) bind(vars []*term.Term, body *term.Term) *term.Term {
	s.Budget.Tick(len(vars))
	vars = slices.DeleteFunc(slices.Clone(vars), func(v *term.Term) bool { return !s.mentions(body, v) })
	if len(vars) == 0 {
		return body
	}
	whole := s.Exists(vars, body)
	result := s.narrowed[whole]
	if result == nil {
		if result = s.shrink(vars, body); result == nil {
			result = whole
		}
		s.narrowed[whole] = result
	}
	return result
}

// shrink applies the first rule that makes ∃vars.body smaller, or returns nil.
func (s *Solver) shrink(vars []*term.Term, body *term.Term) *term.Term {
	if body.Op == term.Not && body.Args[0].Op == term.And {
		s.Budget.Note("quant: pushed into a disjunction")
		cases := term.Conjuncts(body.Args[0])
		for i, c := range cases {
			cases[i] = s.bind(vars, s.Not(c))
		}
		return s.Or(cases...)
	}
	if ite, positive := atomOf(body); ite.Op == term.Ite &&
		!slices.ContainsFunc(vars, func(v *term.Term) bool { return s.mentions(ite.Args[0], v) }) {
		s.Budget.Note("quant: pushed into a conditional")
		return s.Ite(ite.Args[0], s.bind(vars, s.signed(ite.Args[1], positive)), s.bind(vars, s.signed(ite.Args[2], positive)))
	}
	conjuncts := term.Conjuncts(body)
	if groups := s.connected(vars, conjuncts); len(groups) > 1 {
		s.Budget.Note("quant: pushed into a conjunction")
		parts := make([]*term.Term, len(groups))
		for i, group := range groups {
			parts[i] = s.bind(vars, s.And(group...))
		}
		return s.And(parts...)
	}
	left := len(vars)
	for _, v := range vars {
		with, without := s.partition(conjuncts, v)
		if solved := s.solveFor(v, with, left == 1); solved != nil {
			conjuncts = append(without, term.Conjuncts(s.narrow(solved))...)
			left--
		}
	}
	if left < len(vars) {
		return s.bind(vars, s.And(conjuncts...))
	}
	return s.bindPrivately(vars, conjuncts)
}

// connected groups the conjuncts so that no two groups share one of vars.
func (s *Solver) connected(vars, conjuncts []*term.Term) [][]*term.Term {
	users := s.users(vars, conjuncts)
	var groups [][]*term.Term
	placed := map[*term.Term]bool{}
	for _, first := range conjuncts {
		if placed[first] {
			continue
		}
		placed[first] = true
		group := []*term.Term{first}
		for i := 0; i < len(group); i++ {
			for _, v := range s.free(group[i]) {
				for _, c := range users[v] {
					if !placed[c] {
						placed[c], group = true, append(group, c)
					}
				}
				delete(users, v)
			}
		}
		groups = append(groups, group)
	}
	return groups
}

// users returns, for each of vars, the conjuncts that mention it.
func (s *Solver) users(vars, conjuncts []*term.Term) map[*term.Term][]*term.Term {
	users := map[*term.Term][]*term.Term{}
	for _, v := range vars {
		users[v] = nil
	}
	for _, c := range conjuncts {
		s.Budget.Tick(2 * len(s.free(c)))
		for _, v := range s.free(c) {
			if others, bound := users[v]; bound {
				users[v] = append(others, c)
			}
		}
	}
	return users
}

// bindPrivately moves the variables that only one disjunction mentions into
// it. It returns nil if there are none.
func (s *Solver) bindPrivately(vars, conjuncts []*term.Term) *term.Term {
	var shared []*term.Term
	users := s.users(vars, conjuncts)
	private := map[*term.Term][]*term.Term{}
	for _, v := range vars {
		if c := users[v]; len(c) == 1 && c[0].Op == term.Not && c[0].Args[0].Op == term.And {
			private[c[0]] = append(private[c[0]], v)
		} else {
			shared = append(shared, v)
		}
	}
	if len(private) == 0 {
		return nil
	}
	for i, c := range conjuncts {
		conjuncts[i] = s.bind(private[c], c)
	}
	return s.bind(shared, s.And(conjuncts...))
}
