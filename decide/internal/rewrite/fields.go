package rewrite

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/limit"
	"github.com/setverify/setverify/decide/internal/walk"
)

// Default returns what a field with the given range has at null.
func Default(sort expr.Sort) *expr.Expr {
	switch sort {
	case expr.Bool:
		return Truth(false)
	case expr.Int:
		return Number(0)
	case expr.Set:
		return expr.New(expr.Empty)
	}
	return expr.New(expr.Null)
}

// IsNull returns x = null.
func IsNull(x *expr.Expr) *expr.Expr { return same(x, expr.New(expr.Null)) }

func same(a, b *expr.Expr) *expr.Expr {
	if a == b || a.Op() == expr.Null && b.Op() == expr.Null {
		return Truth(true)
	}
	return expr.New(expr.Equal, a, b)
}

// reader moves each read past the changes to its field, down to a field variable.
type reader struct {
	budget *limit.Budget
	base   func(field, x *expr.Expr) *expr.Expr // reads a variable
	equal  func(a, b *expr.Expr) *expr.Expr     // compares two fields
	done   map[*expr.Expr]*expr.Expr
	reads  map[[2]*expr.Expr]*expr.Expr
	places []*expr.Expr // the elements at which some field is read or written
}

func newReader(budget *limit.Budget) *reader {
	return &reader{budget: budget, done: map[*expr.Expr]*expr.Expr{}, reads: map[[2]*expr.Expr]*expr.Expr{}}
}

func (r *reader) rewrite(e *expr.Expr) *expr.Expr {
	if r.done[e] != nil {
		return r.done[e]
	}
	r.budget.Tick(10)
	result := walk.Rebuild(e, r.rewrite)
	args := result.Args()
	if e.Op() == expr.Read || e.Op() == expr.Write {
		r.places = append(r.places, args[1])
	}
	if e.Op() == expr.Read {
		result = r.read(args[0], args[1])
	} else if e.Op() == expr.Equal && args[0].Sort().IsField() {
		result = r.equal(args[0], args[1])
	}
	r.done[e] = result
	return result
}

func (r *reader) read(field, x *expr.Expr) *expr.Expr {
	key := [2]*expr.Expr{field, x}
	if r.reads[key] != nil {
		return r.reads[key]
	}
	r.budget.Tick(40)
	var value *expr.Expr
	switch args := field.Args(); field.Op() {
	case expr.Write:
		if x == args[1] {
			value = If(Not(IsNull(x)), args[2], Default(field.Sort().Range()))
		} else {
			value = If(And(same(x, args[1]), Not(IsNull(x))), args[2], r.read(args[0], x))
		}
	case expr.Override:
		value = If(expr.New(expr.Member, x, args[1]), r.read(args[2], x), r.read(args[0], x))
	case expr.Ite:
		value = If(args[0], r.read(args[1], x), r.read(args[2], x))
	default:
		value = r.base(field, x)
	}
	r.reads[key] = value
	return value
}

func (r *reader) agree(a, b, x *expr.Expr) *expr.Expr { return same(r.read(a, x), r.read(b, x)) }

// Pointwise returns a term equal to e in which only field variables are read.
// Two fields are compared by a quantifier, unless keep holds of both.
func Pointwise(budget *limit.Budget, e *expr.Expr, keep func(field *expr.Expr) bool) *expr.Expr {
	r := newReader(budget)
	r.base = func(field, x *expr.Expr) *expr.Expr { return expr.New(expr.Read, field, x) }
	r.equal = func(a, b *expr.Expr) *expr.Expr {
		if keep(a) && keep(b) {
			return expr.New(expr.Equal, a, b)
		}
		x := expr.NewVar("o", expr.Element)
		return expr.NewQuantifier(expr.Forall, []*expr.Expr{x}, r.agree(a, b, x))
	}
	return r.rewrite(e)
}

// WithoutFields returns a formula with no field that is valid exactly if f is,
// or false if a field in f meets a bound variable.
//
// Each read becomes a variable, and two reads at equal elements are equal. Two
// fields differ if they do at a new element, and if they agree there, they agree
// at every element that f reads or writes. That is enough, for at any other
// element all fields may as well have their default.
func WithoutFields(budget *limit.Budget, f *expr.Expr) (*expr.Expr, bool) {
	var scopes walk.Scopes
	if walk.Any(f, func(e *expr.Expr) bool {
		return walk.IsQuantifier(e) && slices.ContainsFunc(scopes.Operands(e), func(input *expr.Expr) bool { return input.Sort().IsField() })
	}) {
		return nil, false
	}
	type cell struct{ at, value *expr.Expr }
	type comparison struct{ a, b, equal *expr.Expr }
	cells := map[*expr.Expr][]cell{}
	var comparisons []comparison
	var axioms []*expr.Expr
	r := newReader(budget)
	r.base = func(field, x *expr.Expr) *expr.Expr {
		name := field.Name()
		if x.Op() == expr.Var {
			name = x.Name() + "_" + name
		}
		value := expr.NewVar(name, field.Sort().Range())
		axioms = append(axioms, Implies(IsNull(x), same(value, Default(value.Sort()))))
		budget.Tick(20 * len(cells[field]))
		for _, other := range cells[field] {
			axioms = append(axioms, Implies(same(x, other.at), same(value, other.value)))
		}
		cells[field] = append(cells[field], cell{x, value})
		return value
	}
	r.equal = func(a, b *expr.Expr) *expr.Expr {
		witness := expr.NewVar("differing", expr.Element)
		r.places = append(r.places, witness)
		equal := r.agree(a, b, witness)
		comparisons = append(comparisons, comparison{a, b, equal})
		return equal
	}
	ground := r.rewrite(f)
	seen := map[*expr.Expr]bool{}
	for _, x := range r.places {
		if !seen[x] {
			seen[x] = true
			for _, c := range comparisons {
				agree := r.agree(c.a, c.b, x)
				axioms = append(axioms, Implies(c.equal, agree))
			}
		}
	}
	return Implies(And(axioms...), ground), true
}
