package tidy

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/quant/algebra"
	"github.com/setverify/setverify/decide/internal/term"
)

// A set with more atoms than this is written as it stands.
const maxSetAtoms = 10

// writer turns terms into the expressions that a person would write for them.
type writer struct {
	*term.Table
	hidden map[*term.Term]*term.Term
	// sets is nil in a writer that looks for no idioms, and so takes linear time.
	sets *algebra.Algebra

	written   map[*term.Term]*expr.Expr
	negations map[*expr.Expr]*expr.Expr
	sizes     map[*expr.Expr]int
	shortSets map[[2]algebra.Set]*term.Term
}

func newWriter(tb *term.Table, hidden map[*term.Term]*term.Term, sets *algebra.Algebra) *writer {
	return &writer{
		Table:     tb,
		hidden:    hidden,
		sets:      sets,
		written:   map[*term.Term]*expr.Expr{},
		negations: map[*expr.Expr]*expr.Expr{},
		sizes:     map[*expr.Expr]int{},
		shortSets: map[[2]algebra.Set]*term.Term{},
	}
}

// size measures e in tenths of a symbol. The odd tenths make = better than <, and < better than ≠.
func (w *writer) size(e *expr.Expr) int {
	const symbol, huge = 10, 1 << 28
	size, known := w.sizes[e]
	if known {
		return size
	}
	args := e.Args()
	w.Budget.Tick(2 + len(args))
	switch size = symbol * max(1, len(args)-1); e.Op() {
	case expr.Equal:
		size--
	case expr.Not:
		if op := args[0].Op(); op == expr.Equal || op == expr.Member || op == expr.Subset {
			size = 2
		}
	case expr.Scale, expr.Div, expr.Mod, expr.Divides:
		size += symbol
	case expr.Ite:
		size += 2 * symbol
	}
	for _, a := range args {
		size = min(huge, size+w.size(a))
	}
	w.sizes[e] = size
	return size
}

func (w *writer) shortest(choices ...*expr.Expr) *expr.Expr {
	return slices.MinFunc(choices, func(a, b *expr.Expr) int { return w.size(a) - w.size(b) })
}

func (w *writer) write(t *term.Term) *expr.Expr {
	e := w.written[t]
	if e == nil {
		w.Budget.Tick(8 + len(t.Args))
		e = w.spell(t)
		w.written[t] = e
	}
	return e
}

func (w *writer) writeAll(ts []*term.Term) []*expr.Expr {
	es := make([]*expr.Expr, len(ts))
	for i, t := range ts {
		es[i] = w.write(t)
	}
	return es
}

func (w *writer) spell(t *term.Term) *expr.Expr {
	var op expr.Op
	switch t.Op {
	case term.Var:
		if original := w.hidden[t]; original != nil {
			return w.write(original)
		}
		return w.Source(t)
	case term.True, term.False, term.Not, term.And:
		if t.Sort == expr.Set {
			return w.set(t)
		}
		return w.formula(t)
	case term.Sum, term.Div, term.AtMost0, term.Equals0, term.Divides:
		return w.arithmetic(t)
	case term.Single:
		return w.write(t.Args[0])
	case term.IsEmpty:
		return w.emptiness(t.Args[0])
	case term.Same:
		if t.Args[0] == w.Null {
			return expr.New(expr.Equal, w.write(t.Args[1]), w.write(w.Null))
		}
		op = expr.Equal
	case term.Iff, term.SameField:
		op = expr.Equal
	case term.Ite:
		op = expr.Ite
	case term.Card:
		op = expr.Card
	case term.Null:
		op = expr.Null
	case term.Member:
		op = expr.Member
	case term.Finite:
		op = expr.Finite
	case term.Read:
		op = expr.Read
	case term.Write:
		op = expr.Write
	case term.Override:
		op = expr.Override
	case term.Apply:
		op = expr.Apply
	default:
		panic("tidy: a quantifier cannot be written")
	}
	return expr.New(op, w.writeAll(t.Args)...)
}

func (w *writer) formula(f *term.Term) *expr.Expr {
	switch f.Op {
	case term.True:
		return expr.New(expr.True)
	case term.False:
		return expr.New(expr.False)
	case term.Not:
		return w.negate(w.write(f.Args[0]))
	}
	if w.sets == nil {
		return expr.New(expr.And, w.writeAll(f.Args)...)
	}
	return w.conjunction(term.Conjuncts(f))
}

// negate returns ¬f with the negation moved inward.
func (w *writer) negate(f *expr.Expr) *expr.Expr {
	negation := w.negations[f]
	if negation != nil {
		return negation
	}
	args := f.Args()
	w.Budget.Tick(4 + len(args))
	negated := func() []*expr.Expr {
		each := make([]*expr.Expr, len(args))
		for i, a := range args {
			each[i] = w.negate(a)
		}
		return each
	}
	switch op := f.Op(); {
	case op == expr.And:
		negation = disjunction(negated())
	case op == expr.Or:
		negation = expr.New(expr.And, negated()...)
	case op == expr.Not:
		negation = args[0]
	case op == expr.Less:
		negation = expr.New(expr.LessEq, args[1], args[0])
	case op == expr.LessEq:
		negation = expr.New(expr.Less, args[1], args[0])
	case op == expr.Ite:
		negation = expr.New(expr.Ite, args[0], w.negate(args[1]), w.negate(args[2]))
	case op == expr.Equal && args[0].Sort() == expr.Bool:
		negation = w.shortest(expr.New(op, args[0], w.negate(args[1])), expr.New(op, w.negate(args[0]), args[1]))
	default:
		negation = expr.New(expr.Not, f)
	}
	w.negations[f], w.negations[negation] = negation, f
	return negation
}

// disjunction writes ¬a ∨ b as a ⇒ b where a has no negated symbol of its own.
func disjunction(cases []*expr.Expr) *expr.Expr {
	var premises, conclusions []*expr.Expr
	for _, c := range cases {
		if c.Op() == expr.Not && !slices.Contains([]expr.Op{expr.Equal, expr.Member, expr.Subset}, c.Args()[0].Op()) {
			premises = append(premises, c.Args()[0])
		} else {
			conclusions = append(conclusions, c)
		}
	}
	if len(premises) == 0 || len(conclusions) == 0 {
		return expr.New(expr.Or, cases...)
	}
	return expr.New(expr.Implies, join(expr.And, premises), join(expr.Or, conclusions))
}

// join applies an associative operator, unless there is just one operand.
func join(op expr.Op, operands []*expr.Expr) *expr.Expr {
	if len(operands) == 1 {
		return operands[0]
	}
	return expr.New(op, operands...)
}

func (w *writer) set(s *term.Term) *expr.Expr {
	switch {
	case s.Op == term.True:
		return expr.New(expr.Universe)
	case s.Op == term.False:
		return expr.New(expr.Empty)
	case s.Op == term.Not && s.Args[0].Op != term.And:
		return expr.New(expr.Complement, w.write(s.Args[0]))
	case s.Op == term.Not:
		var parts []*expr.Expr
		for _, a := range s.Args[0].Args {
			parts = append(parts, w.write(w.Not(a)))
		}
		if inside, outside := w.sides(s.Args[0]); len(inside) > 0 && len(outside) == 0 {
			return expr.New(expr.Complement, join(expr.Inter, inside))
		}
		return expr.New(expr.Union, parts...)
	}
	switch inside, outside := w.sides(s); {
	case len(outside) == 0:
		return join(expr.Inter, inside)
	case len(inside) == 0:
		return expr.New(expr.Complement, join(expr.Union, outside))
	default:
		return expr.New(expr.Minus, join(expr.Inter, inside), join(expr.Union, outside))
	}
}

// sides writes s as the intersection of some sets, less the union of others.
func (w *writer) sides(s *term.Term) (inside, outside []*expr.Expr) {
	for _, factor := range term.Conjuncts(s) {
		if is, isNot := w.write(factor), w.write(w.Not(factor)); w.size(is) <= w.size(isNot) {
			inside = append(inside, is)
		} else {
			outside = append(outside, isNot)
		}
	}
	return inside, outside
}

// emptiness writes s = ∅, as an inclusion if it can.
func (w *writer) emptiness(s *term.Term) *expr.Expr {
	switch inside, outside := w.sides(s); {
	case len(outside) == 0:
		return expr.New(expr.Equal, w.write(s), w.write(w.Empty))
	case len(inside) == 0:
		return expr.New(expr.Equal, join(expr.Union, outside), w.write(w.Universe))
	default:
		return expr.New(expr.Subset, join(expr.Inter, inside), join(expr.Union, outside))
	}
}

// shortSet returns a short term for some set between least and most.
func (w *writer) shortSet(least, most algebra.Set) *term.Term {
	key := [2]algebra.Set{least, most}
	short := w.shortSets[key]
	switch {
	case short != nil:
		return short
	case len(w.sets.Atoms(least, most)) > maxSetAtoms:
		short = w.sets.Term(least)
	default:
		short = w.factor(w.sets.Cover(least, most), w.Inter)
		other := w.Not(w.factor(w.sets.Cover(w.sets.Not(most), w.sets.Not(least)), w.Inter))
		if w.size(w.write(other)) < w.size(w.write(short)) {
			short = other
		}
	}
	w.shortSets[key] = short
	return short
}
