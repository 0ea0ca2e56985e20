package heap

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/term"
)

// lowering rewrites a formula so that a field occurs only as a variable that is
// read, at an index that is not a conditional.
type lowering struct {
	*term.Table
	lower func(*term.Term) *term.Term

	facts map[*term.Term]bool // formulas that the query asserts outright
	reads map[[2]*term.Term]*term.Term

	bound map[*term.Term]bool // by a quantifier that has a field or function under it
	loose map[*term.Term][]*term.Term
}

func newLowering(tb *term.Table, f *term.Term) *lowering {
	l := &lowering{
		Table: tb,
		facts: map[*term.Term]bool{},
		reads: map[[2]*term.Term]*term.Term{},
		bound: map[*term.Term]bool{},
		loose: map[*term.Term][]*term.Term{},
	}
	l.lower = term.Rewriter(l.lowerRule)
	for _, fact := range term.Conjuncts(f) {
		if hasHeap(fact) {
			continue
		}
		l.facts[fact] = true
		if fact.Op == term.Member {
			l.facts[tb.NonNull(fact.Args[0])] = true
		}
	}
	return l
}

// settled returns the truth value of a condition if the query asserts it, else the condition.
func (l *lowering) settled(condition *term.Term) *term.Term {
	switch {
	case l.facts[condition]:
		return l.True
	case l.facts[l.Not(condition)]:
		return l.False
	}
	return condition
}

func (l *lowering) lowerRule(t *term.Term, lower func(*term.Term) *term.Term) *term.Term {
	if !hasHeap(t) {
		return t
	}
	switch t.Op {
	case term.Read:
		return l.read(t.Args[0], lower(t.Args[1]))
	case term.SameField:
		o := l.Var("o", expr.Element)
		l.bound[o] = true
		differ := l.Not(l.Equal(l.read(t.Args[0], o), l.read(t.Args[1], o)))
		return l.Not(l.Exists([]*term.Term{o}, differ))
	case term.Exists:
		vars, _ := t.Quantified()
		for _, v := range vars {
			l.bound[v] = true
		}
	}
	return l.Map(t, lower)
}

// read returns the lowered value of field at the lowered element x.
func (l *lowering) read(field, x *term.Term) *term.Term {
	key := [2]*term.Term{field, x}
	value := l.reads[key]
	if value != nil {
		return value
	}
	switch {
	case x.Op == term.Ite:
		value = l.Ite(x.Args[0], l.read(field, x.Args[1]), l.read(field, x.Args[2]))
	case field.Op == term.Var || x.Op == term.Null:
		value = l.Read(field, x)
	case field.Op == term.Ite:
		value = l.Ite(l.lower(field.Args[0]), l.read(field.Args[1], x), l.read(field.Args[2], x))
	case field.Op == term.Override:
		value = l.Ite(l.Member(x, l.lower(field.Args[1])), l.read(field.Args[2], x), l.read(field.Args[0], x))
	default:
		value = l.readOverWrite(field, x)
	}
	l.reads[key] = value
	return value
}

func (l *lowering) readOverWrite(write, x *term.Term) *term.Term {
	before, target, value := write.Args[0], write.Args[1], write.Args[2]
	y := l.lower(target)
	hit := l.settled(l.Same(x, y))
	if !l.facts[l.NonNull(x)] {
		hit = l.And(hit, l.settled(l.NonNull(y)))
	}
	switch {
	case hit.Op == term.False:
		return l.read(before, x)
	case hit.Op == term.True:
		return l.lower(value)
	case x == y:
		return l.Ite(hit, l.lower(value), l.read(before, x))
	}
	// Where x is the target, the target's fields are x's. Saying so turns
	// y.n := y.n + 1 into a step on x.n alone, which needs no congruence.
	retarget := term.Rewriter(func(t *term.Term, retarget func(*term.Term) *term.Term) *term.Term {
		switch {
		case t.Op == term.Read && t.Args[1] == target:
			l.Budget.Note("heap: write restated for an alias")
			return l.read(t.Args[0], x)
		case !hasHeap(t) || t.Sort == expr.Bool || t.Op == term.Read:
			return l.lower(t)
		}
		return l.Map(t, retarget)
	})
	return l.Ite(hit, retarget(value), l.read(before, x))
}

// ground reports whether a lowered term mentions no variable of an enclosing quantifier.
func (l *lowering) ground(t *term.Term) bool { return len(l.bound) == 0 || len(l.looseVars(t)) == 0 }

func (l *lowering) looseVars(t *term.Term) []*term.Term {
	vars, known := l.loose[t]
	if known {
		return vars
	}
	l.Budget.Tick(1 + len(t.Args))
	if l.bound[t] {
		vars = append(vars, t)
	}
	for _, a := range t.Args {
		vars = append(vars, l.looseVars(a)...)
	}
	if t.Op == term.Exists {
		own, _ := t.Quantified()
		vars = slices.DeleteFunc(vars, func(v *term.Term) bool { return slices.Contains(own, v) })
	}
	slices.SortFunc(vars, term.ByID)
	vars = slices.Compact(vars)
	l.loose[t] = vars
	return vars
}

// reachesHeap reports whether a read or application in the quantifier q depends on a bound variable.
func (l *lowering) reachesHeap(q *term.Term) bool {
	found := false
	term.Walk(func(t *term.Term) bool {
		if found || !hasHeap(t) || t != q && l.ground(t) {
			return false
		}
		found = t.Op == term.Read || t.Op == term.Apply
		return true
	}, q)
	return found
}
