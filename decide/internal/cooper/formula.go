// Package cooper decides Presburger arithmetic by eliminating quantifiers, after
// D. C. Cooper, "Theorem Proving in Arithmetic without Multiplication", with the
// exact steps of W. Pugh's Omega test. It serves the evaluator, and so shares
// nothing with the solver's arithmetic.
//
// Formulas are kept in negation normal form and made once each. A quantifier that
// has no free variable is decided as soon as it is built, so a sentence is True
// or False by the time its author has it.
package cooper

import (
	"encoding/binary"
	"math/big"
	"slices"

	"github.com/setverify/setverify/decide/internal/limit"
)

type kind uint8

const (
	within      kind = iota // the form is in the interval
	congruent               // the form leaves the residue, modulo the modulus
	incongruent             // it does not
	conjunction             // True has no arguments
	disjunction             // False has none
	existential
	universal
)

// Formula is a formula of one Table. Equal formulas are the same pointer.
type Formula struct {
	kind kind
	id   int

	form *form
	interval
	residue, modulus *big.Int

	args  []*Formula
	bound []Var

	free       []Var // in increasing order
	quantified bool
	size       int // as a tree, up to hugeSize
	negation   *Formula
}

// form is the variable part of an atom.
type form struct {
	Sum
	id   int
	vars []Var
}

const (
	hugeSize  = 1 << 30
	nodeSteps = 25 // what it costs to make or find a node
)

// Table makes and decides formulas.
type Table struct {
	True, False *Formula

	budget   *limit.Budget
	vars     Var
	forms    map[string]*form
	formulas map[string]*Formula
	decided  map[*Formula]*Formula
	key      []byte
}

// NewTable returns a table that charges its work to budget.
func NewTable(budget *limit.Budget) *Table {
	t := &Table{budget: budget, forms: map[string]*form{}, formulas: map[string]*Formula{}, decided: map[*Formula]*Formula{}}
	t.True = &Formula{kind: conjunction, id: -1}
	t.False = &Formula{kind: disjunction, id: -2, negation: t.True}
	t.True.negation = t.False
	return t
}

// NewVar returns a variable that no formula has yet.
func (t *Table) NewVar() Var {
	t.vars++
	return t.vars
}

// Truth returns True or False.
func (t *Table) Truth(holds bool) *Formula {
	if holds {
		return t.True
	}
	return t.False
}

// Between returns lo ≤ s ≤ hi, where a nil end is open.
func (t *Table) Between(lo *big.Int, s Sum, hi *big.Int) *Formula {
	in := interval{lo, hi}
	if n, ok := s.Value(); ok {
		return t.Truth(in.contains(n))
	}
	divisor := s.content(zero)
	if s.terms[0].k.Sign() < 0 {
		divisor = neg(divisor)
	}
	shift := neg(s.constant())
	return t.within(t.form(s.dividedBy(divisor)), in.plus(interval{shift, shift}).over(divisor))
}

// Equal returns a = b.
func (t *Table) Equal(a, b Sum) *Formula { return t.Between(zero, a.Minus(b), zero) }

func (t *Table) within(f *form, in interval) *Formula {
	if in.empty() || in == (interval{}) {
		return t.Truth(!in.empty())
	}
	return t.intern(Formula{kind: within, form: f, interval: in})
}

// Divides returns the formula that the positive number k divides s.
func (t *Table) Divides(k *big.Int, s Sum) *Formula {
	var reduced Sum
	for _, m := range s.terms {
		// The remainder nearest to zero keeps x - y as it is.
		if r := sub(m.k, mul(k, nearest(m.k, k))); r.Sign() != 0 {
			reduced.terms = append(reduced.terms, monomial{m.x, r})
		}
	}
	divisor := reduced.content(k)
	if len(reduced.terms) > 0 && reduced.terms[0].k.Sign() < 0 {
		divisor = neg(divisor)
	}
	residue, rest := new(big.Int).QuoRem(neg(s.constant()), divisor, new(big.Int))
	if rest.Sign() != 0 || len(reduced.terms) == 0 {
		return t.Truth(rest.Sign() == 0)
	}
	modulus := floor(k, abs(divisor))
	return t.intern(Formula{kind: congruent, form: t.form(reduced.dividedBy(divisor)), residue: residue.Mod(residue, modulus), modulus: modulus})
}

// nearest returns the integer nearest to a / b, the lower of two; b is positive.
func nearest(a, b *big.Int) *big.Int { return ceiling(sub(add(a, a), b), add(b, b)) }

// And returns the conjunction of fs.
func (t *Table) And(fs ...*Formula) *Formula { return t.junction(t.True, fs) }

// Or returns the disjunction of fs.
func (t *Table) Or(fs ...*Formula) *Formula { return t.junction(t.False, fs) }

// If returns the formula that is a where condition holds and b elsewhere.
func (t *Table) If(condition, a, b *Formula) *Formula {
	if a == b {
		return a
	}
	return t.Or(t.And(condition, a), t.And(t.Not(condition), b))
}

// junction joins fs by the connective whose neutral element is unit.
func (t *Table) junction(unit *Formula, fs []*Formula) *Formula {
	only, count := unit, 0
	for _, f := range fs {
		if f == unit.negation {
			return f
		}
		if f != unit && f != only {
			only, count = f, count+1
		}
	}
	if count <= 1 {
		return only
	}
	var args []*Formula
	for _, f := range fs {
		if f.kind == unit.kind {
			args = append(args, f.args...)
		} else {
			args = append(args, f)
		}
	}
	t.budget.Tick(2 * len(args))
	args = t.mergeIntervals(args, unit == t.True)
	byID := func(a, b *Formula) int { return a.id - b.id }
	slices.SortFunc(args, byID)
	args = slices.Compact(args)
	for _, f := range args {
		if f == unit.negation {
			return f
		}
		if f.negation != nil {
			if _, clash := slices.BinarySearchFunc(args, f.negation, byID); clash {
				return unit.negation
			}
		}
	}
	if len(args) == 1 {
		return args[0]
	}
	return t.intern(Formula{kind: unit.kind, args: args})
}

// mergeIntervals makes one atom of those that bound the same form.
func (t *Table) mergeIntervals(args []*Formula, conjoined bool) []*Formula {
	slices.SortFunc(args, func(a, b *Formula) int {
		switch {
		case a.kind != within || b.kind != within:
			return int(a.kind) - int(b.kind)
		case a.form != b.form:
			return a.form.id - b.form.id
		case !a.startsBy(b.interval):
			return -1
		case !b.startsBy(a.interval):
			return 1
		}
		return 0
	})
	merged := args[:1]
	for _, f := range args[1:] {
		last := &merged[len(merged)-1]
		if f.kind != within || (*last).kind != within || f.form != (*last).form {
			merged = append(merged, f)
		} else if conjoined {
			*last = t.within(f.form, f.meet((*last).interval))
		} else if both, ok := f.join((*last).interval); ok {
			*last = t.within(f.form, both)
		} else {
			merged = append(merged, f)
		}
	}
	return merged
}

// Not returns ¬f.
func (t *Table) Not(f *Formula) *Formula {
	if f.negation != nil {
		return f.negation
	}
	negated := make([]*Formula, len(f.args))
	for i, arg := range f.args {
		negated[i] = t.Not(arg)
	}
	switch f.kind {
	case within:
		for _, part := range f.outside() {
			negated = append(negated, t.within(f.form, part))
		}
		f.negation = t.Or(negated...)
	case congruent:
		if f.modulus.Cmp(big.NewInt(2)) == 0 {
			f.negation = t.intern(Formula{kind: congruent, form: f.form, residue: sub(one, f.residue), modulus: f.modulus})
		} else {
			f.negation = t.intern(Formula{kind: incongruent, form: f.form, residue: f.residue, modulus: f.modulus})
		}
	case conjunction:
		f.negation = t.Or(negated...)
	case disjunction:
		f.negation = t.And(negated...)
	case existential:
		if len(negated[0].free) < len(f.args[0].free) {
			f.negation = t.Not(t.Exists(f.bound, t.Not(negated[0])))
		} else {
			f.negation = t.intern(Formula{kind: universal, bound: f.bound, args: negated})
		}
	case universal:
		f.negation = t.Exists(f.bound, negated[0])
	}
	// Negating may have revealed that a part of f is idle; it must not come back.
	if g := f.negation; g.negation == nil && g.quantified == f.quantified && len(g.free) == len(f.free) {
		g.negation = f
	}
	return f.negation
}

// Exists binds vars in body. No other quantifier may bind them inside it.
func (t *Table) Exists(vars []Var, body *Formula) *Formula {
	vars = common(slices.Sorted(slices.Values(vars)), body.free)
	if len(vars) == 0 {
		return body
	}
	if len(vars) < len(body.free) {
		return t.intern(Formula{kind: existential, bound: vars, args: []*Formula{body}})
	}
	if t.decided[body] == nil {
		t.decided[body] = t.project(vars, body, nil)
	}
	return t.decided[body]
}

func (f *Formula) isAtom() bool { return f.kind <= incongruent }

func (f *Formula) conjuncts() []*Formula {
	if f.kind == conjunction {
		return f.args
	}
	return []*Formula{f}
}

// common returns the variables in both of two increasing lists.
func common(a, b []Var) []Var {
	if len(a) > len(b) {
		a, b = b, a
	}
	var both []Var
	for _, x := range a {
		if has(b, x) {
			both = append(both, x)
		}
	}
	return both
}

func has(vars []Var, x Var) bool {
	_, ok := slices.BinarySearch(vars, x)
	return ok
}

func (t *Table) form(s Sum) *form {
	t.budget.Tick(nodeSteps + 5*len(s.terms))
	t.key = t.key[:0]
	for _, m := range s.terms {
		t.key = appendNumber(binary.AppendUvarint(t.key, uint64(m.x)), m.k)
	}
	f := t.forms[string(t.key)]
	if f == nil {
		f = &form{Sum: s, id: len(t.forms)}
		for _, m := range s.terms {
			f.vars = append(f.vars, m.x)
		}
		t.forms[string(t.key)] = f
	}
	return f
}

func (t *Table) intern(f Formula) *Formula {
	t.key = append(t.key[:0], byte(f.kind))
	if f.isAtom() {
		t.key = binary.AppendUvarint(t.key, uint64(f.form.id))
		for _, n := range []*big.Int{f.lo, f.hi, f.residue, f.modulus} {
			t.key = appendNumber(t.key, n)
		}
	}
	for _, arg := range f.args {
		t.key = binary.AppendUvarint(t.key, uint64(arg.id))
	}
	for _, x := range f.bound {
		t.key = binary.AppendUvarint(t.key, uint64(x))
	}
	t.budget.Tick(nodeSteps + len(t.key))
	if known := t.formulas[string(t.key)]; known != nil {
		return known
	}
	made := new(Formula)
	*made = f
	made.id, made.size, made.quantified = len(t.formulas), 1, f.bound != nil
	if f.isAtom() {
		made.free = f.form.vars
	} else {
		for _, arg := range f.args {
			made.free = append(made.free, arg.free...)
			made.size = min(made.size+arg.size, hugeSize)
			made.quantified = made.quantified || arg.quantified
		}
		t.budget.Tick(len(made.free))
		slices.Sort(made.free)
		made.free = slices.Clone(slices.DeleteFunc(slices.Compact(made.free), func(x Var) bool { return has(f.bound, x) }))
	}
	t.formulas[string(t.key)] = made
	return made
}

func appendNumber(key []byte, n *big.Int) []byte {
	switch {
	case n == nil:
		return append(key, 'n')
	case n.IsInt64():
		return binary.AppendVarint(append(key, 's'), n.Int64())
	}
	return append(n.Append(append(key, 'b'), 16), ' ')
}
