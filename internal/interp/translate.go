package interp

import (
	"encoding/binary"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/lang"
)

const (
	maxExpansion   = 64  // instances of a quantifier that are written out for the solver
	maxTableLookup = 256 // objects among which the solver may have to find one
)

// question turns formulas about the states of a run into one for the solver.
// Whatever is known is computed, so only the open part reaches the solver.
type question struct {
	*machine
	after    int  // the cells made since are unknown, and older ones are forced
	steering bool // hints and the script count as known
	growing  bool // the finite universe may have more members than it has now

	bound     map[*lang.Symbol]operand
	expansion int
	unknowns  []*cell
	variables map[*cell]*decide.Term
	diagram   diagram
	key       []byte // all that was read, which determines the answer
}

// operand is a term for the solver or, if that is nil, a known value.
type operand struct {
	term  *decide.Term
	value value
}

var sorts = [...]decide.Sort{lang.Set: decide.Set, lang.Element: decide.Element, lang.Integer: decide.Int, lang.Boolean: decide.Bool}

func (q *question) translateAll(claims []claim) operand {
	q.bound, q.variables, q.expansion = map[*lang.Symbol]operand{}, map[*cell]*decide.Term{}, 1
	q.note(q.size)
	q.note(int(boolean(q.infinite).small + 2*boolean(q.growing).small))
	return q.connect(lang.OpAnd, len(claims), func(i int) operand {
		serial, ok := q.serials[claims[i].formula]
		if !ok {
			serial = len(q.serials)
			q.serials[claims[i].formula] = serial
		}
		q.note(serial)
		return q.translate(claims[i].formula, claims[i].scope)
	})
}

func (q *question) note(n int) { q.key = binary.AppendVarint(q.key, int64(n)) }

// read returns a value from a state, or the variable that stands for it.
func (q *question) read(v value) operand {
	if c := v.cell; c != nil && !c.known && c.serial > q.after {
		var ok bool
		if q.steering {
			if v, ok = q.scripted(c); !ok && c.hinted {
				v, ok = c.value, true
			}
		}
		if !ok {
			if q.variables[c] == nil {
				q.variables[c] = decide.Var(c.symbol.Name, sorts[c.symbol.Type])
				q.unknowns = append(q.unknowns, c)
			}
			q.key = append(q.key, '?')
			q.note(c.serial - q.unknowns[0].serial)
			return operand{term: q.variables[c]}
		}
	}
	v = q.force(v)
	q.key = append(v.big().Append(append(q.key, '='), 62), ';')
	return operand{value: v}
}

func (q *question) term(o operand, t lang.Type) *decide.Term {
	switch {
	case o.term != nil:
		return o.term
	case t == lang.Integer:
		return decide.BigNumber(o.value.big())
	case t == lang.Element:
		return q.diagram.element(o.value.object())
	case t == lang.Set:
		return q.diagram.set(o.value)
	case o.value.isZero():
		return decide.False()
	}
	return decide.True()
}

// connect joins n formulas by ∧ or ∨, translating no more of them than it must.
func (q *question) connect(op lang.Op, n int, formula func(int) operand) operand {
	var open []*decide.Term
	for i := range n {
		if o := formula(i); o.term != nil {
			open = append(open, o.term)
		} else if o.value.isZero() == (op == lang.OpAnd) {
			return o
		}
	}
	switch {
	case open == nil:
		return operand{value: boolean(op == lang.OpAnd)}
	case op == lang.OpAnd:
		return operand{term: decide.And(open...)}
	}
	return operand{term: decide.Or(open...)}
}

func negate(o operand) operand {
	if o.term != nil {
		return operand{term: decide.Not(o.term)}
	}
	return operand{value: boolean(o.value.isZero())}
}

func (q *question) choice(condition operand, t lang.Type, then, otherwise func() operand) operand {
	switch {
	case condition.term != nil:
		return operand{term: decide.If(condition.term, q.term(then(), t), q.term(otherwise(), t))}
	case condition.value.isZero():
		return otherwise()
	}
	return then()
}

func (q *question) equal(a, b operand, t lang.Type) operand {
	if a.term == nil && b.term == nil {
		return operand{value: boolean(a.value.equal(b.value))}
	}
	return operand{term: decide.Equal(q.term(a, t), q.term(b, t))}
}

func (q *question) translate(e *lang.Expr, s scope) operand {
	q.spend(4)
	if e.Value != nil {
		return operand{value: fromBig(e.Value)}
	}
	arg := func(i int) operand { return q.translate(e.Args[i], s) }
	switch e.Op {
	case lang.OpName:
		if o, ok := q.bound[e.Symbol]; ok {
			return o
		}
		if body := e.Symbol.Body; body != nil {
			return q.translate(body, only(s.stateOf(e)))
		}
		return q.read(q.lookup(s.stateOf(e), e.Symbol))
	case lang.OpTrue, lang.OpFalse, lang.OpNull, lang.OpEmpty:
		return operand{value: q.eval(e, s)}
	case lang.OpUniverse:
		if q.growing {
			return operand{term: decide.All()}
		}
		return operand{value: q.universe}
	case lang.OpAnd, lang.OpOr:
		return q.connect(e.Op, len(e.Args), arg)
	case lang.OpImplies:
		return q.connect(lang.OpOr, 2, func(i int) operand {
			if i == 0 {
				return negate(arg(0))
			}
			return arg(1)
		})
	case lang.OpIf:
		return q.choice(arg(0), e.Type, func() operand { return arg(1) }, func() operand { return arg(2) })
	case lang.OpForall, lang.OpExists:
		return q.quantify(e, e.Bound, s)
	case lang.OpOld:
		return q.translate(e.Args[0], only(s.old))
	case lang.OpApply:
		args := make([]operand, len(e.Args))
		for i := range args {
			args[i] = arg(i)
		}
		for i, parameter := range e.Symbol.Params {
			q.bound[parameter] = args[i]
		}
		return q.translate(e.Symbol.Body, s)
	case lang.OpRead:
		return q.field(e.Args[1], s).at(q, arg(0))
	case lang.OpSetOf:
		set := arg(0)
		for i := 1; i < len(e.Args); i++ {
			set = q.operate(lang.OpUnion, set, arg(i), lang.Set, lang.Element)
		}
		return set
	}
	if e.Args[0].Type == lang.FieldMap {
		same := q.sameField(q.field(e.Args[0], s), q.field(e.Args[1], s))
		if e.Op == lang.OpNe {
			return negate(same)
		}
		return same
	}
	if len(e.Args) == 1 {
		return q.operate(e.Op, arg(0), operand{}, e.Args[0].Type, lang.Integer)
	}
	return q.operate(e.Op, arg(0), arg(1), e.Args[0].Type, e.Args[1].Type)
}

func (q *question) quantify(e *lang.Expr, variables []*lang.Symbol, s scope) operand {
	if len(variables) == 0 {
		return q.translate(e.Args[0], s)
	}
	v, outer := variables[0], q.expansion
	connective, bind := lang.OpAnd, decide.Forall
	if e.Op == lang.OpExists {
		connective, bind = lang.OpOr, decide.Exists
	}
	if inner := q.fanoutOf(variables[:1], outer, maxExpansion); inner > 0 && !q.growing && v.Type != lang.Set {
		q.expansion = inner
		defer func() { q.expansion = outer }()
		return q.connect(connective, q.domain(v.Type), func(i int) operand {
			q.bound[v] = operand{value: instance(v.Type, i)}
			return q.quantify(e, variables[1:], s)
		})
	}
	variable := decide.Var(v.Name, sorts[v.Type])
	q.bound[v] = operand{term: variable}
	body := q.quantify(e, variables[1:], s)
	if body.term != nil {
		body.term = bind([]*decide.Term{variable}, body.term)
	}
	return body
}

func (q *question) operate(op lang.Op, left, right operand, leftType, rightType lang.Type) operand {
	if left.term == nil && right.term == nil && !(q.growing && op == lang.OpComplement) {
		return operand{value: q.apply(op, left.value, right.value)}
	}
	a, b := q.term(left, leftType), q.term(right, rightType)
	var t *decide.Term
	switch op {
	case lang.OpNot:
		t = decide.Not(a)
	case lang.OpEq, lang.OpIff:
		t = decide.Equal(a, b)
	case lang.OpNe:
		t = decide.Not(decide.Equal(a, b))
	case lang.OpLt:
		t = decide.Less(a, b)
	case lang.OpLe:
		t = decide.LessEq(a, b)
	case lang.OpGt:
		t = decide.Less(b, a)
	case lang.OpGe:
		t = decide.LessEq(b, a)
	case lang.OpSubset:
		t = decide.Subset(a, b)
	case lang.OpProperSubset:
		t = decide.And(decide.Subset(a, b), decide.Not(decide.Subset(b, a)))
	case lang.OpSuperset:
		t = decide.Subset(b, a)
	case lang.OpProperSuperset:
		t = decide.And(decide.Subset(b, a), decide.Not(decide.Subset(a, b)))
	case lang.OpNotSubset:
		t = decide.Not(decide.Subset(a, b))
	case lang.OpIn:
		t = decide.Member(a, b)
	case lang.OpNotIn:
		t = decide.Not(decide.Member(a, b))
	case lang.OpDivides:
		t = decide.Divides(left.value.big(), b)
	case lang.OpFinite:
		t = decide.IsFinite(a)
	case lang.OpAdd:
		t = decide.Add(a, b)
	case lang.OpSub:
		t = decide.Sub(a, b)
	case lang.OpMul:
		if left.term == nil {
			t = decide.Mul(left.value.big(), b)
		} else {
			t = decide.Mul(right.value.big(), a)
		}
	case lang.OpDiv:
		t = decide.Div(a, right.value.big())
	case lang.OpMod:
		t = decide.Mod(a, right.value.big())
	case lang.OpNeg:
		t = decide.Sub(decide.Number(0), a)
	case lang.OpCard:
		t = decide.Size(a)
	case lang.OpUnion:
		t = decide.Union(a, b)
	case lang.OpInter:
		t = decide.Inter(a, b)
	case lang.OpDiff:
		t = decide.Minus(a, b)
	case lang.OpComplement:
		t = decide.Complement(a)
	}
	return operand{term: t}
}

// openField is a table under some updates. A read of it becomes a chain of
// comparisons, so the solver is never asked to reason about fields.
type openField struct {
	table   table
	holds   lang.Type
	updates []update
}

type update struct{ object, value operand }

func (q *question) field(e *lang.Expr, s scope) openField {
	switch e.Op {
	case lang.OpOld:
		return q.field(e.Args[0], only(s.old))
	case lang.OpUpdate:
		f := q.field(e.Args[0], s)
		f.updates = append(f.updates, update{q.translate(e.Args[1], s), q.translate(e.Args[2], s)})
		return f
	}
	f := openField{table: q.evalField(e, s), holds: e.Symbol.Type}
	q.note(len(f.table))
	return f
}

func (f openField) at(q *question, object operand) operand {
	if last := len(f.updates) - 1; last >= 0 {
		u := f.updates[last]
		f.updates = f.updates[:last]
		hit := q.operate(lang.OpIn, object, u.object, lang.Element, lang.Element)
		return q.choice(hit, f.holds, func() operand { return u.value }, func() operand { return f.at(q, object) })
	}
	if object.term == nil {
		return q.read(f.table.at(object.value.object()))
	}
	if len(f.table) > maxTableLookup {
		q.stop(Undecided, "the solver would have to search the fields of more than %d objects", maxTableLookup)
	}
	result := q.term(operand{}, f.holds)
	for member, v := range f.table {
		if o := q.read(v); o.term != nil || !o.value.isZero() {
			result = decide.If(decide.Equal(object.term, q.diagram.element(member)), q.term(o, f.holds), result)
		}
	}
	return operand{term: result}
}

// sameField compares two fields wherever either may differ from the default.
func (q *question) sameField(f, g openField) operand {
	var objects []operand
	for member := range max(len(f.table), len(g.table)) {
		objects = append(objects, operand{value: singleton(member)})
	}
	for _, updates := range [][]update{f.updates, g.updates} {
		for _, u := range updates {
			objects = append(objects, u.object)
		}
	}
	return q.connect(lang.OpAnd, len(objects), func(i int) operand {
		return q.equal(f.at(q, objects[i]), g.at(q, objects[i]), f.holds)
	})
}
