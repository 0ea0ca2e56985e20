package lang

import "fmt"

func (t Type) isSet() bool { return t == Set || t == Element }

// formula checks an expression that must be true or false.
func (c *checker) formula(e *Expr) {
	c.expr(e)
	c.require(e, Boolean, c.place.name)
}

// expr checks e and returns its type.
func (c *checker) expr(e *Expr) Type {
	if e.size != 0 {
		return e.Type // an operand that two links of a chain share
	}
	c.step()
	if c.depth++; c.depth > maxHeight {
		c.tooHigh(e.Span)
	}
	e.Type = c.typeOf(e)
	c.depth--
	if e.Type == Integer {
		c.fold(e)
	}
	c.measure(e)
	return e.Type
}

// measure bounds the work of a consumer that writes definitions out.
func (c *checker) measure(e *Expr) {
	size, height := 1, int32(0)
	for _, arg := range e.Args {
		size, height = min(size+int(arg.size), maxSize+1), max(height, arg.height)
	}
	if s := e.Symbol; s != nil && s.Body != nil && e.Value == nil {
		size, height = size+int(s.Body.size), max(height, s.Body.height)
	}
	if size > maxSize {
		c.refuse(e.Span, "with its definitions and chains written out, this formula has more than the limit of %d parts", maxSize)
	}
	if height >= maxHeight {
		c.tooHigh(e.Span)
	}
	e.size, e.height = int32(size), height+1
}

func (c *checker) typeOf(e *Expr) Type {
	switch e.Op {
	case OpName:
		return c.name(e)
	case OpApply:
		return c.apply(e)
	case OpOld:
		return c.oldValue(e)
	case OpRead:
		return c.read(e)
	case OpForall, OpExists:
		defer c.bind(e)()
	}
	for _, arg := range e.Args {
		c.expr(arg)
	}
	switch e.Op {
	case OpInt:
		return Integer
	case OpNull:
		return Element
	case OpEmpty, OpUniverse:
		return Set
	case OpTrue, OpFalse, OpNot, OpAnd, OpOr, OpImplies, OpIff, OpForall, OpExists:
		return c.operands(e, Boolean, Boolean)
	case OpSubset, OpProperSubset, OpSuperset, OpProperSuperset, OpNotSubset, OpFinite:
		return c.operands(e, Set, Boolean)
	case OpUnion, OpInter, OpDiff, OpComplement:
		return c.operands(e, Set, Set)
	case OpCard:
		return c.operands(e, Set, Integer)
	case OpSetOf:
		return c.operands(e, Element, Set)
	case OpNeg, OpDiv, OpMod:
		return c.operands(e, Integer, Integer)
	case OpDivides:
		c.divisibility(e)
		return Boolean
	case OpIn, OpNotIn:
		if c.operand(e, e.Args[0], Element) {
			c.operand(e, e.Args[1], Set)
		}
		return Boolean
	case OpEq, OpNe:
		c.equality(e)
		return Boolean
	case OpIf:
		c.require(e.Args[0], Boolean, "the condition of an if")
		return c.branches(e)
	case OpUpdate:
		return c.update(e)
	}
	return c.overloaded(e)
}

// operands checks that all operands of e have one type, and returns that of the result.
func (c *checker) operands(e *Expr, want, result Type) Type {
	for _, arg := range e.Args {
		// The operands of ∧ and ∨ are separate statements, each with its own mistakes.
		if !c.operand(e, arg, want) && arg.Type != 0 && (len(e.Args) <= 2 || want != Boolean) {
			return 0
		}
	}
	return result
}

// operand reports whether arg has the type that the operator of e wants.
func (c *checker) operand(e, arg *Expr, want Type) bool {
	if fits(arg.Type, want) {
		return arg.Type != 0
	}
	sign, hint := e.token.text, operatorHint(e, arg)
	switch e.Op {
	case OpCard:
		sign = "|…|"
	case OpSetOf:
		sign = "{…}"
	case OpNotIn, OpNotSubset:
		sign = e.Op.text(Unicode)
	}
	if hint == "" {
		hint = conversionHint(arg, want)
	}
	c.mismatch(arg, want, sign, hint)
	return false
}

func fits(have, want Type) bool {
	return have == want || have == 0 || want == 0 || have == Element && want == Set
}

// require reports an error unless e, which is checked, has the type that user needs.
func (c *checker) require(e *Expr, want Type, user string) {
	if !fits(e.Type, want) {
		c.mismatch(e, want, user, conversionHint(e, want))
	}
}

func (c *checker) mismatch(e *Expr, want Type, user, hint string) {
	c.errorf(e.Span, "type", "%s is %s, but %s needs %s%s", brief(e), e.Type.article(), user, want.article(), hint)
}

// valueType returns the type of e, which must not be a whole field.
func (c *checker) valueType(e *Expr) Type {
	if e.Type == FieldMap {
		c.errorf(e.Span, "type", "%s is a whole field, which can only be compared with = and ≠%s", brief(e), conversionHint(e, 0))
		return 0
	}
	return e.Type
}

// operatorHint names the operator that was probably meant.
func operatorHint(e, arg *Expr) string {
	instead := ""
	switch {
	case arg.Type.isSet():
		instead = map[Op]string{OpAnd: "∩", OpOr: "∪", OpNot: "~", OpNeg: "~", OpDiv: `\`, OpIn: "⊆", OpNotIn: "⊈"}[e.Op]
		if (e.Op == OpAnd || e.Op == OpOr) && !(e.Args[0].Type.isSet() && e.Args[1].Type.isSet()) {
			instead = ""
		}
		if e.Op == OpSetOf && len(e.Args) == 1 {
			return "; leave out the braces"
		} else if e.Op == OpSetOf {
			return "; join sets with ∪"
		}
	case arg.Type == Boolean:
		instead = map[Op]string{OpInter: "∧", OpUnion: "∨", OpComplement: "¬", OpNeg: "¬"}[e.Op]
	case arg.Type == Integer:
		if e.Op == OpCard && arg.Op == OpCard {
			return "; a size takes one bar on each side"
		} else if e.Op == OpCard {
			return "; there is no absolute value, but if n < 0 then -n else n gives it"
		}
		if e.Args[0].Type == Integer && e.Args[len(e.Args)-1].Type == Integer {
			instead = map[Op]string{OpSubset: "≤", OpProperSubset: "<", OpSuperset: "≥", OpProperSuperset: ">", OpUnion: "+", OpDiff: "-", OpImplies: "≥ or >="}[e.Op]
		}
	}
	if instead == "" {
		return ""
	}
	return fmt.Sprintf("; for %s, write %s", arg.Type.article(), instead)
}

// conversionHint says how to get from e to a value of the type.
func conversionHint(e *Expr, want Type) string {
	text := brief(e)
	switch have := e.Type; {
	case have == FieldMap:
		return "; read it from an object, as in x." + fieldOf(e).Name
	case e.Op == OpEmpty && want == Integer:
		return "; the size of the empty set is 0"
	case have == Element && want == Integer:
		return "; elements are not numbers, and have no order"
	case have == Set && want == Integer:
		return "; for its size, write |" + text + "|"
	case e.Op == OpEmpty && want == Element:
		return "; the empty element is written null"
	case e.Op == OpSetOf && len(e.Args) == 1 && want == Element:
		return "; leave out the braces"
	case have == Set && want == Element:
		return "; take a member of it with choose, or declare it as an element"
	case have == Set && want == Boolean:
		return "; compare it, as in " + text + " ≠ ∅"
	case have == Element && want == Boolean:
		return "; compare it, as in " + text + " ≠ null"
	case e.Op == OpInt && want == Boolean:
		return "; the booleans are true and false"
	case have == Integer && want == Boolean:
		return "; compare it, as in " + text + " ≠ 0"
	case have == Boolean && want == Integer:
		return "; write if " + text + " then 1 else 0"
	case have == Integer && want.isSet() && e.Op == OpInt && e.Value.Sign() == 0:
		return "; the empty set is written ∅ or {}, and the empty element null"
	case have == Integer && want.isSet():
		return "; the members of sets are elements, never numbers"
	}
	return ""
}

// overloaded checks an operator that takes two integers or two sets.
func (c *checker) overloaded(e *Expr) Type {
	a, b := e.Args[0], e.Args[1]
	integers, sets := Integer, Set
	if e.Op.level() == levelCompare {
		integers, sets = Boolean, Boolean
	}
	switch {
	case a.Type == Integer && b.Type == Integer:
		return integers
	case a.Type.isSet() && b.Type.isSet():
		e.Op, e.token.onSets = e.Op.onSets(), true
		return sets
	case a.Type == 0 || b.Type == 0:
	case a.Type == Integer || b.Type == Integer:
		c.operands(e, Integer, 0)
	case a.Type.isSet() || b.Type.isSet():
		c.operands(e, Set, 0)
	default:
		c.errorf(e.Span, "type", "%s needs two integers or two sets, but %s is %s", e.token.text, brief(a), a.Type.article())
	}
	return 0
}

// comparable reports whether a and b can be equal, and says why if they cannot.
func (c *checker) comparable(a, b *Expr, span Span, rule string) bool {
	if fits(a.Type, b.Type) || fits(b.Type, a.Type) {
		return true
	}
	odd, other := a, b
	if b.Type == FieldMap || a.Type != FieldMap && (b.Type.isSet() || a.Type == Integer) {
		odd, other = b, a
	}
	hint := conversionHint(odd, other.Type)
	if odd.Type != FieldMap && (a.Type == Boolean || b.Type == Boolean) {
		hint = ""
	}
	c.errorf(span, "type", "%s, but %s is %s and %s is %s%s", rule, brief(a), a.Type.article(), brief(b), b.Type.article(), hint)
	return false
}

func (c *checker) equality(e *Expr) {
	a, b := e.Args[0], e.Args[1]
	if !c.comparable(a, b, e.Span, e.token.text+" compares values of one type") || a.Type != FieldMap || b.Type != FieldMap {
		return
	}
	if f, g := fieldOf(a), fieldOf(b); f.Type != g.Type && f.Type != 0 && g.Type != 0 {
		c.errorf(e.Span, "type", "the field %s holds %s and %s holds %s, so they cannot be compared", f.Name, f.Type.article(), g.Name, g.Type.article())
	}
}

func (c *checker) branches(e *Expr) Type {
	a, b := e.Args[1], e.Args[2]
	switch {
	case c.valueType(a) == 0 || c.valueType(b) == 0 || !c.comparable(a, b, e.Span, "the branches of an if have one type"):
		return 0
	case a.Type != b.Type:
		return Set
	}
	return a.Type
}

func (c *checker) apply(e *Expr) Type {
	for _, arg := range e.Args {
		c.expr(arg)
	}
	s := c.resolve(e, c.callable(e), "function", func(s *Symbol) bool { return s.Kind == Function })
	switch {
	case s == nil || c.doubtful[s]:
		return 0
	case !isValue(s):
		return c.notAValue(e, s)
	case s.Kind == Field:
		c.errorf(e.Span, "usage", "%s is a field: read it as x.%[1]s", s.Name)
		return 0
	case s.Kind != Function:
		c.errorf(e.Span, "usage", "%s is %s, and takes no arguments", s.Name, article(s))
		return 0
	}
	return c.applySymbol(e, s)
}

func (c *checker) applySymbol(e *Expr, s *Symbol) Type {
	c.use(e, s)
	c.arguments(e, s.Name, s.Params)
	return s.Type
}

// arguments matches the checked arguments of a call with the parameters.
func (c *checker) arguments(call *Expr, callee string, params []*Symbol) {
	if len(call.Args) != len(params) {
		c.errorf(call.Span, "type", "%s takes %s, but is given %d", callee, count(len(params), "argument"), len(call.Args))
		return
	}
	for i, arg := range call.Args {
		c.require(arg, params[i].Type, "the parameter "+params[i].Name+" of "+callee)
	}
}

func (c *checker) oldValue(e *Expr) Type {
	arg, rule := e.Args[0], c.old
	if rule == oldIsEntry {
		c.old = insideOld
	}
	c.expr(arg)
	c.old = rule
	switch {
	case rule == oldIsCurrent || rule == insideOld:
		span := e.Span
		*e = *arg
		e.Span = span
	case c.primes == finalState:
		example := "x"
		Walk(arg, func(e *Expr) bool {
			if s := e.Symbol; example == "x" && s != nil && (s.Kind == Global || s.Kind == Field) {
				example = s.Name
			}
			return example == "x"
		})
		c.errorf(e.Span, "usage", "an ensures clause does not use old: write %s for the value on entry, and %[1]s' for the value on exit", example)
	case rule == noOld:
		c.errorf(e.Span, "usage", "old(…) is the value on entry to a procedure, and has no meaning in %s", c.place.name)
	}
	return arg.Type
}

// fieldOf returns the field that a FieldMap is made from.
func fieldOf(e *Expr) *Symbol {
	for e.Op != OpName {
		e = e.Args[0]
	}
	return e.Symbol
}

func (c *checker) read(e *Expr) Type {
	object, field := e.Args[0], e.Args[1]
	c.expr(object)
	field.size, field.height = 1, 1
	s := c.resolve(field, c.program.names[field.token.text], "field", func(s *Symbol) bool { return s.Kind == Field })
	switch {
	case s == nil || c.doubtful[s]:
		return 0
	case s.Kind != Field:
		hint := ""
		if object.Type == Set && s.Type == Integer {
			hint = "; the size of a set is written |" + brief(object) + "|"
		}
		c.errorf(field.Span, "usage", "%s is %s, not a field%s", s.Name, article(s), hint)
		return 0
	case !c.mayMention(field, s):
		return 0
	}
	field.Type = FieldMap
	c.require(object, Element, "the field access ."+s.Name)
	return s.Type
}

func (c *checker) update(e *Expr) Type {
	switch field := e.Args[0]; field.Type {
	case 0:
	case FieldMap:
		c.require(e.Args[1], Element, "the left of ↦")
		c.require(e.Args[2], fieldOf(field).Type, "the field "+fieldOf(field).Name)
		return FieldMap
	default:
		c.errorf(field.Span, "type", "%s is %s, but only a whole field can be updated with [x ↦ e]", brief(field), field.Type.article())
	}
	return 0
}
