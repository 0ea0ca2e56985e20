package quant

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/term"
)

// A quantifier with at most this many witnesses is eliminated outright when a
// refutation is needed. That keeps deep alternations linear.
const fewWitnesses = 12

// quantifier is what has been learnt about one Exists term.
type quantifier struct {
	free    []*term.Term
	body    *term.Term // over variables that no other quantifier has
	proxy   *term.Term
	spatial bool // its truth may depend on the universe

	witnesses   [][]*term.Term // conjunctions that imply it
	known       *term.Term     // their disjunction
	exact       bool           // known is equivalent to it
	refutations []*term.Term   // formulas that imply its negation
}

func (s *Solver) quantifier(exists *term.Term) *quantifier {
	q := s.quantifiers[exists]
	if q == nil {
		q = &quantifier{free: s.free(exists), proxy: s.Var("proxy", expr.Bool), known: s.False}
		_, q.body = s.open(exists)
		term.Walk(func(t *term.Term) bool {
			s.Budget.Tick(2)
			q.spatial = q.spatial || t.Sort.IsSet()
			return !q.spatial
		}, q.body)
		s.quantifiers[exists], s.quantifiers[q.proxy] = q, q
	}
	return q
}

// polarity says whether a subformula helps the whole by being true, by being false, or either.
type polarity int8

const (
	denied polarity = iota - 1
	mixed
	asserted
)

// abstraction rewrites formulas without quantifiers, so that every model of
// the original extends to a model of the result and the lemmas.
type abstraction struct {
	*Solver
	done    map[occurrence]*term.Term
	proxied map[*quantifier]bool
	bodies  map[*quantifier]*term.Term // of those whose proxies may have to be true
	lemmas  []*term.Term
}

type occurrence struct {
	*term.Term
	polarity
}

func (a *abstraction) abstract(t *term.Term, p polarity) *term.Term {
	if !quantified(t) {
		return t
	}
	if t.Sort != expr.Bool {
		p = mixed
	}
	result := a.done[occurrence{t, p}]
	if result != nil {
		return result
	}
	switch t.Op {
	case term.Exists:
		result = a.exists(t, p)
	case term.Not:
		result = a.Not(a.abstract(t.Args[0], -p))
	case term.And:
		result = a.Map(t, func(u *term.Term) *term.Term { return a.abstract(u, p) })
	case term.Ite:
		result = a.Ite(a.abstract(t.Args[0], mixed), a.abstract(t.Args[1], p), a.abstract(t.Args[2], p))
	default:
		result = a.Map(t, func(u *term.Term) *term.Term { return a.abstract(u, mixed) })
	}
	a.done[occurrence{t, p}] = result
	return result
}

func (a *abstraction) exists(t *term.Term, p polarity) *term.Term {
	if p == asserted {
		a.Budget.Note("quant: skolemised")
		return a.abstract(a.quantifier(t).body, asserted)
	}
	if narrowed := a.narrow(t); narrowed != t {
		return a.abstract(narrowed, p)
	}
	q := a.quantifier(t)
	if q.exact {
		a.Budget.Note("quant: elimination reused")
		return q.known
	}
	if !a.proxied[q] {
		a.proxied[q] = true
		a.lemmas = append(a.lemmas, a.Implies(q.known, q.proxy))
	}
	if p == mixed {
		a.Budget.Note("quant: both polarities")
		body := a.abstract(q.body, asserted)
		a.bodies[q] = body
		a.lemmas = append(a.lemmas, a.Implies(q.proxy, body))
	}
	return q.proxy
}

// solution is a model of a formula, with the reason why it is one.
type solution struct {
	model  *term.Model
	values *term.Evaluator
	// The formula follows from the facts, which have no quantifier, and from
	// the absent quantifiers being false.
	facts  []*term.Term
	absent []*quantifier
}

// search returns a solution of f whose model also satisfies the quantifier-free context, or nil.
func (s *Solver) search(context, f *term.Term) *solution {
	for {
		a := &abstraction{
			Solver:  s,
			done:    map[occurrence]*term.Term{},
			proxied: map[*quantifier]bool{},
			bodies:  map[*quantifier]*term.Term{},
		}
		skeleton := a.abstract(f, asserted)
		m := s.Solver.Solve(s.And(append(a.lemmas, context, skeleton)...))
		if m == nil {
			return nil
		}
		found := a.justify(skeleton, m)
		confirmed, outer := true, s.vacancies
		s.vacancies = append(s.vacancies, slices.DeleteFunc(term.Conjuncts(skeleton), func(c *term.Term) bool { return c.Op != term.IsEmpty })...)
		for _, q := range found.absent {
			confirmed = !s.holds(q, found) && confirmed
		}
		if s.vacancies = outer; confirmed {
			return found
		}
	}
}

// justify finds the proxies on whose values the truth of skeleton rests.
func (a *abstraction) justify(skeleton *term.Term, m *term.Model) *solution {
	found := &solution{model: m, values: a.Evaluator(m)}
	if len(a.proxied) == 0 {
		found.facts = []*term.Term{skeleton}
		return found
	}
	im := a.newImplicant(found.values, func(v *term.Term) bool { return a.quantifiers[v] != nil })
	im.assume(skeleton)
	for i := 0; i < len(im.live); i++ {
		proxy, positive := atomOf(im.live[i])
		if q := a.quantifiers[proxy]; positive {
			im.assume(a.bodies[q])
		} else {
			found.absent = append(found.absent, q)
		}
	}
	found.facts = im.kept
	return found
}

// holds reports whether q is true in a model. If it is, one of its witnesses then says so.
func (s *Solver) holds(q *quantifier, at *solution) bool {
	switch {
	case at.values.Holds(q.known):
		return true
	case q.exact || slices.ContainsFunc(q.refutations, at.values.Holds):
		return false
	}
	found := s.search(s.describe(q, at), q.body)
	if found == nil {
		return false
	}
	s.Budget.Note("quant: model refuted")
	s.learn(q, found)
	if !at.values.Holds(q.known) {
		panic("quant: a witness is false in the model that it was made for")
	}
	return true
}

// learn generalises a solution of q's body into a witness.
func (s *Solver) learn(q *quantifier, found *solution) {
	facts := slices.Clone(found.facts)
	for _, inner := range found.absent {
		facts = append(facts, s.refute(inner, found.values))
	}
	witness := s.project(facts, q.free, found)
	known := s.Or(q.known, s.And(witness...))
	q.witnesses, q.known, q.exact = append(q.witnesses, witness), known, known == s.True
}

// explore looks for q's body within a context that excludes all its witnesses.
// It learns a new witness, or that the context is a refutation.
func (s *Solver) explore(q *quantifier, context *term.Term) {
	everywhere := context == s.Not(q.known)
	switch found := s.search(context, q.body); {
	case found != nil:
		s.learn(q, found)
	case everywhere:
		s.Budget.Note("quant: eliminated outright")
		q.exact = true
	default:
		s.Budget.Note("quant: refuted locally")
		q.refutations = append(q.refutations, context)
	}
}

// refute returns a formula that implies ¬q and is true in a model in which q is false.
func (s *Solver) refute(q *quantifier, values *term.Evaluator) *term.Term {
	for !q.exact {
		if i := slices.IndexFunc(q.refutations, values.Holds); i >= 0 {
			return q.refutations[i]
		}
		if len(q.witnesses) <= s.threshold(fewWitnesses) {
			s.explore(q, s.Not(q.known))
		} else {
			s.explore(q, s.neighbourhood(q, values))
		}
	}
	return s.Not(q.known)
}

// neighbourhood returns a conjunction that holds in the model and contradicts
// each witness of q. It greedily takes the literal that contradicts the most.
func (s *Solver) neighbourhood(q *quantifier, values *term.Evaluator) *term.Term {
	var chosen []*term.Term
	for left := slices.Clone(q.witnesses); len(left) > 0; {
		var best *term.Term
		count := map[*term.Term]int{}
		for _, witness := range left {
			s.Budget.Tick(2 * len(witness))
			for _, literal := range witness {
				if values.Holds(literal) {
					continue
				}
				if count[literal]++; count[literal] > count[best] {
					best = literal
				}
			}
		}
		if best == nil {
			panic("quant: a quantifier that was found false has a true witness")
		}
		chosen = append(chosen, s.Not(best))
		left = slices.DeleteFunc(left, func(witness []*term.Term) bool { return slices.Contains(witness, best) })
	}
	return s.And(chosen...)
}
