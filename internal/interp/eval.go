package interp

import "github.com/setverify/setverify/lang"

// A quantifier is left to the solver if its variables have more values than this.
const (
	maxFanout         = 1 << 18
	maxMembersForSets = 6
)

func (m *machine) holds(e *lang.Expr, s scope) bool { return !m.eval(e, s).isZero() }

// stateOf returns the state in which a name is read.
func (s scope) stateOf(name *lang.Expr) *state {
	if name.Primed {
		return s.primed
	}
	return s.plain
}

func (m *machine) eval(e *lang.Expr, s scope) value {
	m.spend(1)
	if e.Value != nil {
		return fromBig(e.Value)
	}
	switch e.Op {
	case lang.OpName:
		if body := e.Symbol.Body; body != nil {
			return m.eval(body, only(s.stateOf(e)))
		}
		return m.force(m.lookup(s.stateOf(e), e.Symbol))
	case lang.OpTrue:
		return boolean(true)
	case lang.OpFalse, lang.OpNull, lang.OpEmpty:
		return value{}
	case lang.OpUniverse:
		return m.universe
	case lang.OpAnd, lang.OpOr:
		decisive := e.Op == lang.OpOr
		for _, arg := range e.Args {
			if m.holds(arg, s) == decisive {
				return boolean(decisive)
			}
		}
		return boolean(!decisive)
	case lang.OpImplies:
		return boolean(!m.holds(e.Args[0], s) || m.holds(e.Args[1], s))
	case lang.OpIf:
		if m.holds(e.Args[0], s) {
			return m.eval(e.Args[1], s)
		}
		return m.eval(e.Args[2], s)
	case lang.OpForall, lang.OpExists:
		return boolean(m.quantifier(e, s))
	case lang.OpOld:
		return m.eval(e.Args[0], only(s.old))
	case lang.OpApply:
		m.bindArguments(e, s)
		return m.eval(e.Symbol.Body, s)
	case lang.OpRead:
		object := m.eval(e.Args[0], s).object()
		return m.force(m.evalField(e.Args[1], s).at(object))
	case lang.OpSetOf:
		var set value
		for _, arg := range e.Args {
			set = set.union(m.eval(arg, s))
		}
		return set
	}
	if e.Args[0].Type == lang.FieldMap {
		same := m.sameField(m.evalField(e.Args[0], s), m.evalField(e.Args[1], s))
		return boolean(same == (e.Op == lang.OpEq))
	}
	a := m.eval(e.Args[0], s)
	var b value
	if len(e.Args) > 1 {
		b = m.eval(e.Args[1], s)
	}
	return m.apply(e.Op, a, b)
}

// bindArguments needs no stack, because no function calls itself.
func (m *machine) bindArguments(call *lang.Expr, s scope) {
	for i, v := range m.evalAll(call.Args, s) {
		m.bound[call.Symbol.Params[i]] = v
	}
}

func (m *machine) evalAll(es []*lang.Expr, s scope) []value {
	values := make([]value, len(es))
	for i, e := range es {
		values[i] = m.eval(e, s)
	}
	return values
}

// apply is the meaning of the operators that need all their operands.
func (m *machine) apply(op lang.Op, a, b value) value {
	if a.large != nil || b.large != nil {
		bits := max(a.big().BitLen(), b.big().BitLen())
		if bits > maxIntegerBits {
			m.stop(Undecided, "an integer has more than %d bits, which is the most a run can hold", maxIntegerBits)
		}
		m.spend(4 + bits/1024)
	}
	switch op {
	case lang.OpNot:
		return boolean(a.isZero())
	case lang.OpEq, lang.OpIff:
		return boolean(a.equal(b))
	case lang.OpNe:
		return boolean(!a.equal(b))
	case lang.OpLt:
		return boolean(a.compare(b) < 0)
	case lang.OpLe:
		return boolean(a.compare(b) <= 0)
	case lang.OpGt:
		return boolean(a.compare(b) > 0)
	case lang.OpGe:
		return boolean(a.compare(b) >= 0)
	case lang.OpSubset:
		return boolean(a.within(b))
	case lang.OpProperSubset:
		return boolean(a.within(b) && !a.equal(b))
	case lang.OpSuperset:
		return boolean(b.within(a))
	case lang.OpProperSuperset:
		return boolean(b.within(a) && !a.equal(b))
	case lang.OpNotSubset:
		return boolean(!a.within(b))
	case lang.OpIn:
		return boolean(!a.inter(b).isZero())
	case lang.OpNotIn:
		return boolean(a.inter(b).isZero())
	case lang.OpDivides:
		return boolean(b.mod(a).isZero())
	case lang.OpFinite:
		return boolean(!a.negative())
	case lang.OpAdd:
		return a.add(b)
	case lang.OpSub:
		return a.sub(b)
	case lang.OpMul:
		return a.mul(b)
	case lang.OpDiv:
		return a.div(b)
	case lang.OpMod:
		return a.mod(b)
	case lang.OpNeg:
		return value{}.sub(a)
	case lang.OpCard:
		return number(a.size())
	case lang.OpUnion:
		return a.union(b)
	case lang.OpInter:
		return a.inter(b)
	case lang.OpDiff:
		return a.minus(b)
	case lang.OpComplement:
		return m.universe.minus(a)
	}
	panic("interp: an operator with no meaning")
}

func (m *machine) evalField(e *lang.Expr, s scope) table {
	switch e.Op {
	case lang.OpOld:
		return m.evalField(e.Args[0], only(s.old))
	case lang.OpUpdate:
		field := m.evalField(e.Args[0], s)
		m.spend(len(field))
		return field.with(m.eval(e.Args[1], s).object(), m.eval(e.Args[2], s))
	}
	return s.stateOf(e).fields[m.slots[e.Symbol]]
}

func (m *machine) sameField(f, g table) bool {
	for object := range max(len(f), len(g)) {
		m.spend(1)
		if a, b := f.at(object), g.at(object); a != b && !m.force(a).equal(m.force(b)) {
			return false
		}
	}
	return true
}

// domain returns how many values a type has, or zero if they are too many to list.
func (m *machine) domain(t lang.Type) int {
	switch {
	case t == lang.Boolean:
		return 2
	case t == lang.Element && !m.infinite:
		return m.size + 1
	case t == lang.Set && !m.infinite && m.size <= maxMembersForSets:
		return 1 << m.size
	}
	return 0
}

// fanoutOf multiplies outer by the number of values of the variables. It returns zero past limit.
func (m *machine) fanoutOf(variables []*lang.Symbol, outer, limit int) int {
	for _, v := range variables {
		if outer *= m.domain(v.Type); outer > limit {
			return 0
		}
	}
	return outer
}

// instance returns the value numbered i in the domain of a type.
func instance(t lang.Type, i int) value {
	if t == lang.Element && i > 0 {
		return singleton(i - 1)
	}
	return number(i)
}

func (m *machine) quantifier(e *lang.Expr, s scope) bool {
	outer := m.fanout
	inner := m.fanoutOf(e.Bound, outer, maxFanout)
	if inner == 0 {
		return m.askTruth([]claim{{e, s}}, m.cells)
	}
	wanted := e.Op == lang.OpExists
	m.fanout = inner
	found := m.findInstance(e.Bound, e.Args[0], s, wanted)
	m.fanout = outer
	return found == wanted
}

// findInstance looks for values that give body the wanted truth, and leaves the variables bound to them.
func (m *machine) findInstance(variables []*lang.Symbol, body *lang.Expr, s scope, wanted bool) bool {
	if len(variables) == 0 {
		return m.holds(body, s) == wanted
	}
	v := variables[0]
	for i := range m.domain(v.Type) {
		m.bound[v] = instance(v.Type, i)
		if m.findInstance(variables[1:], body, s, wanted) {
			return true
		}
	}
	return false
}
