// Package tidy rewrites a quantifier-free formula for a person to read.
//
// It proposes, and the solver disposes: a part is dropped or replaced by a
// shorter one only if the solver shows that, given the parts around it, nothing
// changes. So the proposals (alternatives.go) need not be right, and running out
// of effort only leaves the formula longer. Besides pruning the formula as it
// stands, the package builds it anew from its atoms (rebuild.go). The shortest
// version, as write.go spells it, wins.
package tidy

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/quant/algebra"
	"github.com/setverify/setverify/decide/internal/term"
)

const (
	querySteps   = 1_000_000 // for one question to the solver
	attemptSteps = 4_000_000 // for one version of the formula
	keptModels   = 24
)

type tidier struct {
	*writer
	solve    func(*term.Term) *term.Model
	models   []*term.Evaluator // recent ones, which answer most questions
	deadline int64
}

// Formula returns a short expression for f, which has no quantifier, over the
// variables that f's were imported from. If original is not nil it is equivalent
// to f, and is returned unless something shorter is found. Solve decides
// formulas with no field or function.
func Formula(tb *term.Table, solve func(*term.Term) *term.Model, f *term.Term, original *expr.Expr) *expr.Expr {
	hidden := map[*term.Term]*term.Term{}
	f = hideHeap(tb, f, hidden)
	best := newWriter(tb, hidden, nil).write(f)
	t := &tidier{writer: newWriter(tb, hidden, algebra.New(tb)), solve: solve}
	attempt := func(improve func() *term.Term) {
		t.deadline = tb.Budget.Steps() + attemptSteps
		tb.Budget.Try(2*attemptSteps, func() {
			if g := improve(); g != nil {
				f, best = g, t.shortest(best, t.write(g))
			}
		})
	}
	if original != nil && t.size(original) <= t.size(best) {
		best = original
	}
	// A limit that is reached now only ends the search for something shorter.
	_ = tb.Budget.Run(func() {
		attempt(func() *term.Term { return t.prune(f, tb.True) })
		pruned := f
		attempt(func() *term.Term { return t.rebuild(pruned, false) })
		attempt(func() *term.Term { return t.rebuild(t.lift(pruned), true) })
	})
	return best
}

// hideHeap puts a variable in place of each use of a field or function, and records what it stands for.
func hideHeap(tb *term.Table, f *term.Term, hidden map[*term.Term]*term.Term) *term.Term {
	return term.Rewriter(func(t *term.Term, hide func(*term.Term) *term.Term) *term.Term {
		if t.Op != term.Read && t.Op != term.Apply && t.Op != term.SameField {
			return tb.Map(t, hide)
		}
		v := tb.Var("hidden", t.Sort)
		hidden[v] = t
		return v
	})(f)
}

func (t *tidier) tired() bool { return t.Budget.Steps() > t.deadline }

// example returns a model of the formulas, or nil and whether there is certainly none.
func (t *tidier) example(formulas ...*term.Term) (values *term.Evaluator, none bool) {
	f := t.And(formulas...)
	if f == t.False || t.tired() {
		return nil, f == t.False
	}
	for _, known := range slices.Backward(t.models) {
		if known.Holds(f) {
			return known, false
		}
	}
	var m *term.Model
	if finished := t.Budget.Try(querySteps, func() { m = t.solve(f) }); m == nil {
		return nil, finished
	}
	values = t.Evaluator(m)
	t.models = append(t.models[max(0, len(t.models)-keptModels):], values)
	return values, false
}

// impossible reports whether the formulas are known to contradict each other.
func (t *tidier) impossible(formulas ...*term.Term) bool {
	_, none := t.example(formulas...)
	return none
}

func (t *tidier) cost(f *term.Term) int { return t.size(t.write(f)) }

// longestFirst sorts formulas into the order in which to try dropping them.
func (t *tidier) longestFirst(formulas []*term.Term) {
	slices.SortStableFunc(formulas, func(a, b *term.Term) int { return t.cost(b) - t.cost(a) })
}

// prune returns a formula that agrees with f wherever care holds.
func (t *tidier) prune(f, care *term.Term) *term.Term {
	for !t.tired() {
		g := t.pruneOnce(f, care)
		if t.cost(g) >= t.cost(f) {
			break
		}
		f = g
	}
	return f
}

func (t *tidier) pruneOnce(f, care *term.Term) *term.Term {
	switch {
	case t.tired():
		return f
	case t.impossible(care, t.Not(f)):
		return t.True
	case t.impossible(care, f):
		return t.False
	case f.Op == term.And:
		return t.pruneConjuncts(term.Conjuncts(f), care)
	case f.Op == term.Not && isConnective(f.Args[0]):
		return t.Not(t.pruneOnce(f.Args[0], care))
	case f.Op == term.Iff:
		return t.Iff(t.pruneOnce(f.Args[0], care), t.pruneOnce(f.Args[1], care))
	case f.Op == term.Ite:
		c := t.pruneOnce(f.Args[0], care)
		return t.Ite(c, t.pruneOnce(f.Args[1], t.And(care, c)), t.pruneOnce(f.Args[2], t.And(care, t.Not(c))))
	}
	for _, other := range t.alternatives(f, care) {
		if t.impossible(care, f, t.Not(other)) && t.impossible(care, t.Not(f), other) {
			return other
		}
	}
	return f
}

// pruneConjuncts drops whole conjuncts before it shortens any with the help of the others.
func (t *tidier) pruneConjuncts(parts []*term.Term, care *term.Term) *term.Term {
	t.longestFirst(parts)
	for _, shorten := range []bool{false, true} {
		for i, part := range parts {
			if part == t.True || t.tired() {
				continue
			}
			parts[i] = care
			if around := t.And(parts...); shorten {
				part = t.pruneOnce(part, around)
			} else if t.impossible(around, t.Not(part)) {
				part = t.True
			}
			parts[i] = part
		}
	}
	return t.And(parts...)
}

func isConnective(f *term.Term) bool {
	return f.Sort == expr.Bool && (f.Op == term.Not || f.Op == term.And || f.Op == term.Iff || f.Op == term.Ite)
}
