package generate

import (
	"fmt"
	"slices"
	"strings"
)

// scope is what an expression may mention.
type scope struct {
	variables  []variable // a name that is listed twice is drawn twice as often
	fields     []variable
	invariants []string
	// entry, if not nil, is the scope of what is read on entry. Such a part is
	// written ⟨e⟩, because an ensures clause and a statement spell it differently.
	entry *scope
}

var (
	inEnsures   = strings.NewReplacer("⟨", "(", "⟩", ")")
	inStatement = strings.NewReplacer("⟨", "old(", "⟩", ")", "′", "")
)

// final marks a name as read in the final state. A statement drops this prime, and keeps an ASCII one.
const final = "′"

func (g *generator) stateScope() scope {
	return scope{variables: slices.Concat(g.globals, g.constants), fields: g.fields, invariants: g.invariants}
}

// with adds variables that have one value in all states.
func (s scope) with(variables ...variable) scope {
	if s.entry != nil {
		entry := s.entry.with(variables...)
		s.entry = &entry
	}
	return s.withCurrent(variables...)
}

// withCurrent adds variables that have no value on entry.
func (s scope) withCurrent(variables ...variable) scope {
	s.variables = slices.Concat(s.variables, variables, variables)
	return s
}

func primed(variables []variable, prime string) []variable {
	variables = slices.Clone(variables)
	for i := range variables {
		variables[i].name += prime
	}
	return variables
}

// finalScope speaks of the final state and of that on entry.
func (g *generator) finalScope(params []variable) scope {
	entry := g.stateScope()
	s := scope{variables: slices.Concat(primed(g.globals, final), g.constants), fields: primed(g.fields, final), entry: &entry}
	for _, name := range g.invariants {
		s.invariants = append(s.invariants, name+final)
	}
	return s.with(params...)
}

// leaf is a variable, a field of an object, or a literal.
func (g *generator) leaf(s scope, k kind) string {
	if s.entry != nil && g.chance(25) {
		return "⟨" + g.leaf(*s.entry, k) + "⟩"
	}
	names, fields, objects := ofKind(s.variables, k), ofKind(s.fields, k), ofKind(s.variables, element)
	if len(fields) > 0 && len(objects) > 0 && g.chance(45) {
		object := oneOf(g, objects...)
		if links := ofKind(s.fields, element); len(links) > 0 && g.chance(15) {
			object += "." + oneOf(g, links...)
		}
		return object + "." + oneOf(g, fields...)
	}
	if k == set && g.chance(15) || k == set && len(names) == 0 {
		names = append(names, objects...)
	}
	if len(names) > 0 && g.chance(88) {
		return oneOf(g, names...)
	}
	switch k {
	case set:
		return oneOf(g, "∅", "∅", "∅", "𝒰")
	case element:
		return "null"
	case integer:
		return oneOf(g, "0", "1", "2", "-1", "3")
	}
	return oneOf(g, "true", "false")
}

func (g *generator) expr(s scope, k kind, depth int) string {
	if k == boolean {
		return g.formula(s, depth-1)
	}
	if depth <= 0 || g.chance(25) {
		return g.leaf(s, k)
	}
	part := func(k kind) string { return g.expr(s, k, depth-1) }
	if g.chance(7) {
		return fmt.Sprintf("(if %s then %s else %s)", g.atom(s, depth-1), part(k), part(k))
	}
	if call := g.application(s, k, depth); call != "" {
		return call
	}
	roll := g.IntN(100)
	switch {
	case k == element:
		return g.leaf(s, k)
	case k == set && roll < 85:
		return fmt.Sprintf("(%s %s %s)", part(set), oneOf(g, "∪", "∩", `\`), part(set))
	case k == set && roll < 93:
		return fmt.Sprintf("{%s, %s}", part(element), part(element))
	case k == set:
		return "~" + part(set)
	case roll < 30:
		return "card(" + g.expr(s, set, depth) + ")"
	case roll < 55:
		return fmt.Sprintf("(%s %s %s)", part(integer), oneOf(g, "+", "-"), oneOf(g, "1", "1", "2"))
	case roll < 78:
		return fmt.Sprintf("(%s %s %s)", part(integer), oneOf(g, "+", "-"), part(integer))
	case roll < 85:
		return fmt.Sprintf(oneOf(g, "(%s * %s)", "(%[2]s * %[1]s)"), oneOf(g, "2", "3", "-2"), part(integer))
	case roll < 94:
		return fmt.Sprintf("(%s %s %s)", part(integer), oneOf(g, "/", "%"), oneOf(g, "2", "3", "-2"))
	case roll < 98:
		return "-(" + part(integer) + ")"
	}
	return "MAXC"
}

// application returns a call of a function, now and then, and otherwise "".
func (g *generator) application(s scope, k kind, depth int) string {
	for _, f := range g.functions {
		if f.kind == k && g.chance(15) {
			return f.name + "(" + g.arguments(s, f.params, depth-1) + ")"
		}
	}
	return ""
}

func (g *generator) arguments(s scope, params []variable, depth int) string {
	var arguments []string
	for _, param := range params {
		arguments = append(arguments, g.expr(s, param.kind, depth))
	}
	return strings.Join(arguments, ", ")
}

func (g *generator) comparison(k kind) string {
	switch k {
	case set:
		return oneOf(g, "=", "=", "≠", "⊆", "⊆", "⊇", "⊂", "⊃", "⊈")
	case integer:
		return oneOf(g, "=", "=", "≠", "≤", "≥", "<", ">")
	}
	return oneOf(g, "=", "≠")
}

// compare relates left to some other expression.
func (g *generator) compare(s scope, left string, k kind, depth int) string {
	right := g.expr(s, k, depth)
	for tries := 0; right == left && tries < 3; tries++ {
		right = g.expr(s, k, depth)
	}
	return fmt.Sprintf("(%s %s %s)", left, g.comparison(k), right)
}

func (g *generator) atom(s scope, depth int) string {
	if call := g.application(s, boolean, depth); call != "" {
		return call
	}
	switch roll := g.IntN(100); {
	case roll < 6 && len(s.invariants) > 0:
		return oneOf(g, s.invariants...)
	case roll < 14 && len(ofKind(s.variables, boolean))+len(ofKind(s.fields, boolean)) > 0:
		return g.leaf(s, boolean)
	case roll < 30 && len(ofKind(s.variables, element)) > 0:
		return fmt.Sprintf("(%s %s %s)", g.leaf(s, element), oneOf(g, "∈", "∉"), g.expr(s, set, depth))
	case roll >= 96:
		return fmt.Sprintf("(%s dvd %s)", oneOf(g, "2", "3"), g.expr(s, integer, depth))
	case roll >= 93:
		return fmt.Sprintf("(%s ≤ %s < %s)", g.leaf(s, integer), g.expr(s, integer, depth), g.leaf(s, integer))
	case roll >= 80 && g.infinite:
		return "fin(" + g.expr(s, set, depth) + ")"
	case roll >= 75 || len(s.variables) == 0:
		return g.compare(s, "card("+g.expr(s, set, depth)+")", integer, depth)
	}
	k := oneOf(g, slices.Concat(s.variables, s.fields)...).kind
	if k == boolean {
		return g.leaf(s, k)
	}
	return g.compare(s, g.expr(s, k, depth), k, depth)
}

func (g *generator) formula(s scope, depth int) string {
	switch {
	case len(s.fields) > 0 && g.chance(6):
		return g.guardedRead(s)
	case depth < 0:
		return g.atom(s, 0)
	case g.chance(g.quantifiers):
		bound := variable{g.fresh("q"), oneOf(g, element, element, element, set, set, integer, boolean)}
		inner := s.with(bound)
		body := fmt.Sprintf("%s %s %s", g.compare(inner, bound.name, bound.kind, 1), oneOf(g, "∧", "⇒", "∨"), g.formula(inner, depth-1))
		return fmt.Sprintf("(%s %s : %s . %s)", oneOf(g, "∀", "∃"), bound.name, bound.kind, body)
	case depth == 0 || g.chance(45):
		return g.atom(s, g.IntN(2))
	case g.chance(12):
		return "(¬" + g.formula(s, depth-1) + ")"
	}
	return fmt.Sprintf("(%s %s %s)", g.formula(s, depth-1), oneOf(g, "∧", "∧", "∨", "∨", "⇒", "⇒", "⟺"), g.formula(s, depth-1))
}

// guardedRead reads a field after a test for null, which mostly protects it.
func (g *generator) guardedRead(s scope) string {
	object, f := g.leaf(s, element), oneOf(g, s.fields...)
	shape := oneOf(g, "(%s = null ∨ %s)", "(%s = null ∨ %s)", "(%s ≠ null ∧ %s)", "(%s ≠ null ⇒ %s)", "(if %s = null then false else %s)", "(%s ≠ null ∨ %s)")
	return fmt.Sprintf(shape, object, g.compare(s, object+"."+f.name, f.kind, 0))
}

// everyObject is a formula about the fields of all objects, or of all pairs.
func (g *generator) everyObject(s scope) string {
	o, f := g.fresh("o"), oneOf(g, s.fields...)
	domain := oneOf(g, o+" ∈ alloc", o+" ∈ alloc", o+" ≠ null", o+" ∈ "+g.leaf(s, set))
	if other := g.fresh("o"); f.kind != boolean && g.chance(25) {
		apart := oneOf(g, "%s.%s ≠ %s.%[2]s", "%s.%s = %s.%[2]s")
		if f.kind == set {
			apart = "%s.%s ∩ %s.%[2]s = ∅"
		}
		return fmt.Sprintf("(∀ %s, %s : element . %s ∧ %[2]s ∈ alloc ∧ %[1]s ≠ %[2]s ⇒ %[4]s)", o, other, domain, fmt.Sprintf(apart, o, f.name, other))
	}
	return fmt.Sprintf("(∀ %s : element . %s ⇒ %s)", o, domain, g.compare(s.with(variable{o, element}), o+"."+f.name, f.kind, 1))
}

// fact guesses at how the present state relates to that on entry. The scope must have an entry.
func (g *generator) fact(s scope) string {
	roll := g.IntN(100)
	if len(s.fields) > 0 && roll < 40 {
		return g.fieldFact(s)
	}
	if len(s.variables) == 0 || roll >= 85 {
		return g.formula(s, 2)
	}
	v := oneOf(g, s.variables...)
	before, changes := strings.CutSuffix(v.name, final)
	switch {
	case changes && g.chance(35):
		return fmt.Sprintf("(%s %s ⟨%s⟩)", v.name, g.comparison(v.kind), before)
	case changes && v.kind == set && g.chance(25):
		return fmt.Sprintf("(card(%s) %s ⟨card(%s)⟩ + %d)", v.name, g.comparison(integer), before, g.IntN(3)-1)
	case g.chance(25):
		return fmt.Sprintf("(⟨%s⟩ ⇒ %s)", g.atom(*s.entry, 0), g.compare(s, v.name, v.kind, 1))
	}
	return g.compare(s, v.name, v.kind, g.IntN(2))
}

func (g *generator) fieldFact(s scope) string {
	f := oneOf(g, s.fields...)
	before := strings.TrimSuffix(f.name, final)
	object := func() string { return oneOf(g, append(ofKind(s.entry.variables, element), "null")...) }
	x := "null"
	if objects := ofKind(s.variables, element); len(objects) > 0 {
		x = oneOf(g, objects...)
	}
	switch g.IntN(8) {
	case 0:
		return fmt.Sprintf("(%s %s ⟨%s⟩)", f.name, oneOf(g, "=", "=", "=", "≠"), before)
	case 1:
		return fmt.Sprintf("(%s = ⟨%s⟩[%s ↦ %s])", f.name, before, x, oneOf(g, x+"."+f.name, g.expr(s, f.kind, 1)))
	case 2:
		o := g.fresh("o")
		domain := oneOf(g, o+" ∈ ⟨alloc⟩", o+" ≠ "+x, o+" ∈ ⟨alloc⟩ ∧ "+o+" ≠ "+x, o+" ∉ alloc"+final)
		return fmt.Sprintf("(∀ %s : element . %s ⇒ %[1]s.%[3]s = ⟨%[1]s.%[4]s⟩)", o, domain, f.name, before)
	case 3, 4:
		y := object()
		guard := oneOf(g, "true", "⟨"+y+" ∈ alloc⟩", "⟨"+y+"⟩ ≠ "+x)
		return fmt.Sprintf("(%s ⇒ ⟨%s⟩.%s %s ⟨%[2]s.%[5]s⟩)", guard, y, f.name, oneOf(g, "=", g.comparison(f.kind)), before)
	case 5:
		return g.everyObject(s)
	}
	return g.compare(s, x+"."+f.name, f.kind, 1)
}
