package heap

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/term"
)

const (
	eagerInstances    = 32 // of one quantifier, before any model is seen
	instancesPerRound = 64 // of one quantifier, from one model
	maxInstances      = 20_000
)

// polarity says whether a formula may be needed true, false, or either.
type polarity uint8

const (
	positive polarity = 1 << iota
	negative
	either = positive | negative
)

// quantifier is a ground Exists whose variables reach the heap.
type quantifier struct {
	formula *term.Term
	holds   *term.Term // stands for the formula: a Boolean variable, or its asserted value
	needed  polarity

	// Instances fix the objects and leave the other variables quantified in body.
	objects      []*term.Term
	body         *term.Term
	instantiated map[*term.Term]bool
}

// assert adds a lowered ground formula.
func (s *search) assert(f *term.Term) {
	if f.Has&term.HasQuantifier == 0 {
		s.assertIf(s.True, f)
		return
	}
	var rest []*term.Term
	for _, c := range term.Conjuncts(f) {
		atom, needed := c, positive
		if c.Op == term.Not {
			atom, needed = c.Args[0], negative
		}
		if atom.Op == term.Exists && s.quantifierOf[atom] == nil && s.reachesHeap(atom) {
			s.need(s.newQuantifier(atom, s.Bool(needed == positive)), needed)
		} else {
			rest = append(rest, c)
		}
	}
	s.assertIf(s.True, s.And(rest...))
}

// assertIf adds that f holds under a condition, of which that demands nothing.
func (s *search) assertIf(condition, f *term.Term) {
	abstracted := s.abstract(f)
	s.asserted = append(s.asserted, s.Implies(condition, abstracted))
	if f.Has&term.HasQuantifier != 0 {
		s.spread(abstracted, positive)
	}
}

// lemma is assertIf that lets the quantifiers of an unconditional f be asserted outright.
func (s *search) lemma(condition, f *term.Term) {
	if condition.Op == term.True {
		s.assert(f)
	} else {
		s.assertIf(condition, f)
	}
}

// abstractRule replaces the quantifiers that reach the heap, and registers ground applications.
func (s *search) abstractRule(t *term.Term, abstract func(*term.Term) *term.Term) *term.Term {
	if !hasHeap(t) {
		return t
	}
	switch {
	case t.Op == term.Exists && s.quantifierOf[t] != nil:
		return s.quantifierOf[t].holds
	case t.Op == term.Exists && s.reachesHeap(t):
		q := s.newQuantifier(t, s.Var("holds", expr.Bool))
		s.quantifierOf[q.holds] = q
		return q.holds
	case t.Op == term.Read || t.Op == term.Apply:
		t = s.Map(t, func(arg *term.Term) *term.Term { return s.evaluable(arg, abstract(arg)) })
		if t.Op == term.Read || t.Op == term.Apply {
			s.register(t)
		}
		return t
	}
	return s.Map(t, abstract)
}

// evaluable names an argument that had a quantifier, so that a model shows its value.
func (s *search) evaluable(arg, abstracted *term.Term) *term.Term {
	if arg.Has&term.HasQuantifier == 0 || arg.Op == term.Read || arg.Op == term.Apply {
		return abstracted
	}
	name := s.Var("argument", arg.Sort)
	s.assert(s.Equal(name, arg))
	if arg.Sort == expr.Element {
		s.addObject(name)
	}
	return name
}

func (s *search) newQuantifier(formula, holds *term.Term) *quantifier {
	q := &quantifier{formula: formula, holds: holds, instantiated: map[*term.Term]bool{}}
	q.objects, q.body = s.splitObjects(formula)
	s.quantifierOf[formula] = q
	s.quantifiers = append(s.quantifiers, q)
	// What is ground under it may name the objects at which it matters.
	term.Walk(func(t *term.Term) bool {
		if !hasHeap(t) {
			return false
		}
		if t == formula || t.Op != term.Read && t.Op != term.Apply && t.Op != term.Exists || !s.ground(t) {
			return true
		}
		if abstracted := s.abstract(t); t.Op == term.Exists {
			s.spread(abstracted, either)
		}
		return false
	}, formula)
	return q
}

// splitObjects returns the element variables of a nest of Exists, and the rest of it.
func (l *lowering) splitObjects(formula *term.Term) (objects []*term.Term, body *term.Term) {
	var others []*term.Term
	for body = formula; body.Op == term.Exists; {
		var vars []*term.Term
		vars, body = body.Quantified()
		for _, v := range vars {
			if v.Sort == expr.Element {
				objects = append(objects, v)
			} else {
				others = append(others, v)
			}
		}
	}
	return objects, l.Exists(others, body)
}

// spread passes what is needed of an abstracted term on to the quantifiers in it.
func (s *search) spread(t *term.Term, needed polarity) {
	if s.polarities[t]&needed == needed {
		return
	}
	s.Budget.Tick(1 + len(t.Args))
	s.polarities[t] |= needed
	switch {
	case t.Op == term.Var && s.quantifierOf[t] != nil:
		s.need(s.quantifierOf[t], needed)
	case t.Sort != expr.Bool || t.Op != term.Not && t.Op != term.And && t.Op != term.Exists:
		needed = either
	case t.Op == term.Not && needed != either:
		needed ^= either
	}
	for _, a := range t.Args {
		s.spread(a, needed)
	}
}

// need gives a quantifier its witnesses when it may first be needed true.
func (s *search) need(q *quantifier, needed polarity) {
	fresh := needed &^ q.needed
	q.needed |= needed
	if fresh&positive == 0 {
		return
	}
	s.Budget.Note("heap: witness for an existential")
	vars, body := q.formula.Quantified()
	witnesses := map[*term.Term]*term.Term{}
	for _, v := range vars {
		witnesses[v] = s.Var(v.Name, v.Sort)
		if v.Sort == expr.Element {
			s.addObject(witnesses[v])
		}
	}
	s.lemma(q.holds, s.Substitute(body, witnesses))
}

// instantiate asserts that q holds if its body does at the given objects, and reports whether that is news.
func (s *search) instantiate(q *quantifier, objects []*term.Term) bool {
	instance := s.at(q.body, q.objects, objects)
	if len(objects) == 0 || q.instantiated[instance] {
		return false
	}
	q.instantiated[instance] = true
	s.instances++
	s.lemma(s.Not(q.holds), s.Not(instance))
	return true
}

func (l *lowering) at(body *term.Term, vars, objects []*term.Term) *term.Term {
	with := make(map[*term.Term]*term.Term, len(vars))
	for i, v := range vars {
		with[v] = objects[i]
	}
	return l.Substitute(body, with)
}

// instantiateEagerly tries each universal at the objects whose fields are read, if they are few.
func (s *search) instantiateEagerly() {
	if len(s.quantifiers) == 0 || s.pure.Narrow > 0 {
		return
	}
	var indices []*term.Term
	for _, f := range s.functions {
		for _, a := range f.applications {
			if a.term.Op == term.Read {
				indices = append(indices, a.args()[0])
			}
		}
	}
	slices.SortFunc(indices, term.ByID)
	indices = slices.Compact(indices)
	for _, q := range s.quantifiers {
		count := 1
		for range q.objects {
			count = min(count*len(indices), eagerInstances+1)
		}
		if q.needed&negative == 0 || count > eagerInstances {
			continue
		}
		for objects := range tuples(indices, len(q.objects)) {
			s.Budget.Note("heap: eager instance")
			s.instantiate(q, objects)
		}
	}
}

// tuples yields every sequence of n choices, in one slice that it reuses.
func tuples(choices []*term.Term, n int) func(func([]*term.Term) bool) {
	return func(yield func([]*term.Term) bool) {
		tuple := make([]*term.Term, n)
		var fill func(int) bool
		fill = func(i int) bool {
			if i == n {
				return yield(tuple)
			}
			for _, tuple[i] = range choices {
				if !fill(i + 1) {
					return false
				}
			}
			return true
		}
		fill(0)
	}
}
