package script

import (
	"math"
	"slices"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/walk"
	"github.com/setverify/setverify/decide/smtlib/internal/sexpr"
)

// polarity says whether a formula may be needed true, false, or either.
type polarity uint8

const (
	positive polarity = 1 << iota
	negative
	either = positive | negative
)

func (p polarity) opposite() polarity { return (p<<1 | p>>1) & either }

// relativizer makes the quantifiers of one assertion range over their sorts. An
// outermost existential is dropped, and its variables become constants. A bound
// integer that is used as a member becomes a bound element, which is exact as
// long as nothing else is done with it but to compare it for equality.
type relativizer struct {
	*Interpreter
	source     *sexpr.Node
	polarities map[*expr.Expr]polarity
	order      []*expr.Expr // the subterms, in order of appearance
	witnesses  map[*expr.Expr]bool
	members    map[*expr.Expr]*expr.Expr // the element that replaces a bound integer
	done       map[*expr.Expr]rewritten
}

type rewritten struct {
	*expr.Expr
	outermost int // the serial of the oldest variable in it that is bound outside it
	variable  *expr.Expr
}

const closed = math.MaxInt

func (in *Interpreter) relativize(source *sexpr.Node, f *expr.Expr) *expr.Expr {
	in.at = source
	r := relativizer{
		Interpreter: in,
		source:      source,
		polarities:  map[*expr.Expr]polarity{},
		witnesses:   map[*expr.Expr]bool{},
		members:     map[*expr.Expr]*expr.Expr{},
		done:        map[*expr.Expr]rewritten{},
	}
	r.mark(f, positive)
	for _, e := range r.order {
		for _, v := range e.Bound() {
			r.witnesses[v] = r.isExistential(e)
		}
	}
	r.findMembers()
	return r.rewrite(f).Expr
}

func (r *relativizer) isExistential(e *expr.Expr) bool {
	return e.Op() == expr.Exists && r.polarities[e] == positive || e.Op() == expr.Forall && r.polarities[e] == negative
}

// mark records polarities. Under a quantifier that stays, everything counts as either.
func (r *relativizer) mark(e *expr.Expr, p polarity) {
	before := r.polarities[e]
	if before&p == p {
		return
	}
	if r.polarities[e] |= p; before == 0 {
		r.order = append(r.order, e)
	}
	for i, arg := range e.Args() {
		switch op := e.Op(); {
		case op == expr.Not || op == expr.Implies && i == 0:
			r.mark(arg, p.opposite())
		case op == expr.And || op == expr.Or || op == expr.Implies || r.isExistential(e):
			r.mark(arg, p)
		default:
			r.mark(arg, either)
		}
	}
}

func (r *relativizer) staysBound(e *expr.Expr) bool {
	return e.Op() == expr.Var && r.meanings[e].role == boundVariable && !r.witnesses[e]
}

// findMembers finds the bound integers that are used as members, or are compared with such.
func (r *relativizer) findMembers() {
	var pending []*expr.Expr
	compared := map[*expr.Expr][]*expr.Expr{}
	for _, e := range r.order {
		switch args := e.Args(); {
		case e.Op() == expr.Apply && args[0] == r.inject && r.staysBound(args[1]):
			pending = append(pending, args[1])
		case e.Op() == expr.Equal && r.staysBound(args[0]) && r.staysBound(args[1]):
			compared[args[0]], compared[args[1]] = append(compared[args[0]], args[1]), append(compared[args[1]], args[0])
		}
	}
	for i := 0; i < len(pending); i++ {
		if v := pending[i]; r.members[v] == nil {
			r.members[v] = expr.NewVar(v.Name(), expr.Element)
			pending = append(pending, compared[v]...)
		}
	}
}

func (r *relativizer) rewrite(e *expr.Expr) rewritten {
	result, ok := r.done[e]
	if !ok {
		result = r.translate(e)
		r.done[e] = result
	}
	return result
}

func (r *relativizer) translate(e *expr.Expr) rewritten {
	args := e.Args()
	switch {
	case r.members[e] != nil:
		r.refuseArithmetic(e)
	case r.witnesses[e]:
		return rewritten{r.newVariable(e.Name(), r.meanings[e].sort, witness), closed, nil}
	case r.staysBound(e):
		return rewritten{e, r.meanings[e].serial, e}
	case walk.IsQuantifier(e):
		return r.bind(e)
	case e.Op() == expr.Apply && args[0] == r.inject && r.members[args[1]] != nil:
		return rewritten{r.members[args[1]], r.meanings[args[1]].serial, args[1]}
	case e.Op() == expr.Equal && (r.members[args[0]] != nil || r.members[args[1]] != nil):
		args = []*expr.Expr{r.element(args[0]), r.element(args[1])}
	}
	result := rewritten{e, closed, nil}
	operands := make([]*expr.Expr, len(args))
	for i, arg := range args {
		operand := r.rewrite(arg)
		if operands[i] = operand.Expr; operand.outermost < result.outermost {
			result.outermost, result.variable = operand.outermost, operand.variable
		}
	}
	if e.Op() == expr.Apply && result.outermost != closed {
		r.refuseApplication(args[0], result.variable)
	}
	if !slices.Equal(operands, e.Args()) {
		result.Expr = r.numeric(e.Op(), e.Number(), operands...)
	}
	return result
}

func (r *relativizer) refuseArithmetic(v *expr.Expr) {
	fail(r.source, "the quantified integer %s is used both for a member of a set and as a number, which is not supported", v.Name())
}

func (r *relativizer) refuseApplication(function, v *expr.Expr) {
	switch {
	case function == r.inject && v.Sort() == expr.Int:
		r.refuseArithmetic(v)
	case function == r.inject:
		fail(r.source, "an integer that depends on the quantified variable %s is used as a member of a set, which is not supported", v.Name())
	case function == r.divByZero || function == r.modByZero:
		fail(r.source, "%s by zero of a term with the quantified variable %s is not supported", function.Name(), v.Name())
	}
	fail(r.source, "the function %s is applied to a term with the quantified variable %s, which is not supported", function.Name(), v.Name())
}

func (r *relativizer) bind(q *expr.Expr) rewritten {
	body := r.rewrite(q.Args()[0])
	if r.isExistential(q) {
		return body
	}
	vars := slices.Clone(q.Bound())
	for i, v := range vars {
		if r.members[v] != nil {
			vars[i] = r.members[v]
		}
	}
	unconfined := r.unconfined(vars, body.Expr, q.Op() == expr.Exists)
	var ranges []*expr.Expr
	for i, v := range vars {
		of := r.meanings[q.Bound()[i]].sort
		switch {
		case v.Sort() == expr.Element && unconfined[v]:
			ranges = append(ranges, r.make(expr.Member, v, r.domain(of)))
		case v.Sort() == expr.Element:
			ranges = append(ranges, r.differ(v, r.make(expr.Null)))
		case v.Sort() == expr.Set && unconfined[v]:
			ranges = append(ranges, r.make(expr.Subset, v, r.domain(of.member)), r.make(expr.Finite, v))
		}
	}
	if len(ranges) > 0 && q.Op() == expr.Exists {
		body.Expr = r.all(append(ranges, body.Expr))
	} else if len(ranges) > 0 {
		body.Expr = r.make(expr.Implies, r.all(ranges), body.Expr)
	}
	if body.outermost >= r.meanings[q.Bound()[0]].serial {
		body.outermost, body.variable = closed, nil
	}
	body.Expr = expr.NewQuantifier(q.Op(), vars, body.Expr)
	return body
}

// unconfined returns the sets and elements among vars that body, when it has the
// given value, does not evidently keep inside sets from outside the quantifier.
// The others are finite and of the right sort with no more said.
func (r *relativizer) unconfined(vars []*expr.Expr, body *expr.Expr, value bool) map[*expr.Expr]bool {
	loose := map[*expr.Expr]bool{}
	for _, v := range vars {
		if v.Sort().IsSet() {
			loose[v] = true
		}
	}
	if len(loose) == 0 {
		return loose
	}
	inclusions := r.inclusions(body, value)
	for before := math.MaxInt; len(loose) > 0 && len(loose) < before; {
		before = len(loose)
		known, released := map[*expr.Expr]bool{}, map[*expr.Expr]bool{}
		var confine func(*expr.Expr)
		confine = func(e *expr.Expr) {
			if delete(loose, e); e.Op() == expr.Union && !released[e] {
				released[e] = true
				for _, part := range e.Args() {
					confine(part)
				}
			}
		}
		for _, inclusion := range inclusions {
			if r.isConfined(inclusion[1], loose, known) {
				confine(inclusion[0])
			}
		}
	}
	return loose
}

func (r *relativizer) isConfined(e *expr.Expr, loose, known map[*expr.Expr]bool) bool {
	r.spend(1)
	confined, ok := known[e]
	if ok {
		return confined
	}
	inside := func(part *expr.Expr) bool { return r.isConfined(part, loose, known) }
	switch args := e.Args(); e.Op() {
	case expr.Union:
		confined = !slices.ContainsFunc(args, func(part *expr.Expr) bool { return !inside(part) })
	case expr.Inter:
		confined = slices.ContainsFunc(args, inside)
	case expr.Minus:
		confined = inside(args[0])
	case expr.Ite:
		confined = inside(args[1]) && inside(args[2])
	default:
		confined = !loose[e]
	}
	known[e] = confined
	return confined
}

// inclusions returns pairs of a smaller and a larger set that follow at once from f having the given value.
func (r *relativizer) inclusions(f *expr.Expr, value bool) (pairs [][2]*expr.Expr) {
	seen := map[*expr.Expr]bool{}
	var visit func(*expr.Expr, bool)
	visit = func(e *expr.Expr, value bool) {
		if r.spend(1); seen[e] {
			return
		}
		seen[e] = true
		switch args, op := e.Args(), e.Op(); {
		case op == expr.Not:
			visit(args[0], !value)
		case op == expr.And && value, op == expr.Or && !value:
			for _, arg := range args {
				visit(arg, value)
			}
		case op == expr.Implies && !value:
			visit(args[0], true)
			visit(args[1], false)
		case value && (op == expr.Subset || op == expr.Member):
			pairs = append(pairs, [2]*expr.Expr{args[0], args[1]})
		case value && op == expr.Equal && args[0].Sort().IsSet():
			pairs = append(pairs, [2]*expr.Expr{args[0], args[1]}, [2]*expr.Expr{args[1], args[0]})
		}
	}
	visit(f, value)
	return pairs
}
