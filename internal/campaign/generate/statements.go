package generate

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// body writes the statements of one block. A copy of it writes an inner block.
type body struct {
	*generator
	*procedure
	scope   scope
	locals  []variable // and the results
	facts   []string   // guesses for the postcondition and the loop invariants
	effects *[]string  // what the assignments would ensure if each were the last
	nesting int
	inLoop  bool
}

func (g *generator) newBody(p *procedure) *body {
	return &body{generator: g, procedure: p, scope: g.finalScope(p.params).withCurrent(p.results...), locals: p.results, effects: new([]string)}
}

func (b *body) say(format string, args ...any) {
	b.line("%s", inStatement.Replace(fmt.Sprintf(format, args...)))
}

// code is the scope of what is executed, where old is rare.
func (b *body) code() scope {
	s := b.scope
	if b.chance(90) {
		s.entry = nil
	}
	return s
}

func (b *body) block(head string, write func(*body)) {
	inner := *b
	inner.nesting++
	b.say("%s{", head)
	b.depth++
	write(&inner)
	b.depth--
	b.say("}")
}

func (b *body) whole() {
	for _, result := range some(b.generator, 70, b.results...) {
		b.assignTo(result)
	}
	b.statements(b.IntN(3))
	if b.cycle != nil {
		b.recurse()
	}
	b.statements(1 + b.IntN(3))
}

func (b *body) statements(n int) {
	for range n {
		b.statement()
	}
}

func (b *body) few() { b.statements(1 + b.IntN(2)) }

func (b *body) local(k kind) variable {
	v := variable{b.fresh("t"), k}
	b.locals, b.scope = append(slices.Clip(b.locals), v), b.scope.withCurrent(v)
	return v
}

// target returns a variable that may be assigned, and declares one if there is none.
func (b *body) target(k kind) variable {
	names := ofKind(slices.Concat(b.globals, b.locals), k)
	if b.chance(85) {
		names = slices.DeleteFunc(names, func(name string) bool { return name == "alloc" })
	}
	if len(names) == 0 {
		v := b.local(k)
		b.say("var %s : %s;", v.name, k)
		return v
	}
	v := variable{oneOf(b.generator, names...), k}
	b.changes[v.name] = true
	return v
}

func (b *body) anyTarget() variable {
	if known := slices.Concat(b.globals, b.locals); len(known) > 0 {
		return b.target(oneOf(b.generator, known...).kind)
	}
	return b.target(b.anyKind())
}

// place is a target that may also be a field of an object.
func (b *body) place() variable {
	objects := ofKind(b.scope.variables, element)
	if !b.heap || len(objects) == 0 || b.chance(35) {
		return b.anyTarget()
	}
	object, field := oneOf(b.generator, objects...), oneOf(b.generator, b.fields...)
	if links := ofKind(b.fields, element); len(links) > 0 && b.chance(15) {
		object += "." + links[0]
	}
	b.changes[field.name] = true
	return variable{inStatement.Replace(object) + "." + field.name, field.kind}
}

// value is a right side for v, often a change to what v holds.
func (b *body) value(v variable) string {
	switch {
	case v.kind == set && b.chance(55):
		return fmt.Sprintf("%s %s %s", v.name, oneOf(b.generator, "∪", "∪", `\`, `\`, "∩"), b.leaf(b.code(), set))
	case v.kind == integer && b.chance(50):
		return fmt.Sprintf("%s %s %s", v.name, oneOf(b.generator, "+", "-"), oneOf(b.generator, "1", b.leaf(b.code(), integer)))
	}
	return b.expr(b.code(), v.kind, 2)
}

var localName = regexp.MustCompile(`\b([te]\d+|r|j|z|ok)\b|⟨`)

func (b *body) assignTo(v variable) {
	value := b.value(v)
	b.say("%s := %s;", v.name, value)
	if isResult := slices.Contains(b.results, v); !localName.MatchString(value) && (isResult || !localName.MatchString(v.name)) {
		*b.effects = append(*b.effects, fmt.Sprintf("(%s%s = ⟨%s⟩)", v.name, final, inStatement.Replace(value)))
	}
}

func (b *body) statement() {
	roll := b.IntN(100)
	switch {
	case b.inLoop && b.chance(8):
		b.block("if "+b.formula(b.code(), 0)+" ", func(b *body) { b.statements(b.IntN(2)); b.say("break;") })
	case len(b.calls) > 0 && b.chance(30):
		callee := oneOf(b.generator, b.calls...)
		b.call(callee, b.arguments(b.code(), callee.params, b.IntN(2)))
	case b.heap && b.chance(12):
		b.allocation()
	case b.heap && b.chance(6):
		b.redirection()
	case roll < 34 && b.nesting < 3:
		b.compound(roll)
	case roll < 34 || roll >= 70:
		b.assignTo(b.place())
	default:
		b.simple()
	}
}

func (b *body) compound(roll int) {
	switch {
	case roll < 13:
		b.block("if "+b.formula(b.code(), 1)+" ", (*body).few)
		if b.chance(50) {
			b.block("else ", (*body).few)
		}
	case roll < 16:
		b.block("if "+b.formula(b.code(), 0)+" ", func(b *body) { b.statements(b.IntN(2)); b.say("return;") })
	case roll < 20:
		b.block("", (*body).few)
		for range 1 + b.IntN(2) {
			b.block("[] ", (*body).few)
		}
	case roll < 21:
		b.block("", (*body).few)
	default:
		b.loop((*body).few)
	}
}

func (b *body) simple() {
	switch b.IntN(12) {
	case 0, 1:
		first, second := b.place(), b.place()
		if first == second {
			b.say("skip;")
		} else {
			b.say("%s, %s := %s, %s;", first.name, second.name, b.value(first), b.value(second))
		}
	case 2:
		k := b.anyKind()
		value := b.expr(scope{variables: b.scope.variables}, k, 1)
		b.say("var %s : %s := %s;", b.local(k).name, k, value)
	case 3, 4:
		from, target := b.expr(b.code(), set, 1), b.target(oneOf(b.generator, element, element, set))
		b.perhapsGuarded(from+" ≠ ∅", func(b *body) { b.say("%s := choose %s;", target.name, from) })
	case 5:
		v := b.anyTarget()
		b.say("%s :| %s;", v.name, b.perhapsMore(b.compare(b.code(), v.name, v.kind, 1)))
	case 6:
		b.say("havoc %s;", b.anyTarget().name)
	case 7:
		v := b.anyTarget()
		b.say("relation %s;", b.perhapsMore(b.compare(b.code().withCurrent(v), v.name+"'", v.kind, 1)))
	case 8:
		b.say("assume %s;", b.formula(b.scope, 1))
	default:
		fact := b.fact(b.scope)
		b.say("assert %s;", fact)
		b.say("assert %s;", oneOf(b.generator, fact, b.fact(b.scope), oneOf(b.generator, b.facts...)))
	}
}

func (b *body) perhapsMore(formula string) string {
	if b.chance(30) {
		return formula + oneOf(b.generator, " ∧ ", " ∨ ") + b.atom(b.code(), 0)
	}
	return formula
}

func (b *body) perhapsGuarded(guard string, write func(*body)) {
	if b.chance(70) {
		b.block("if "+guard+" ", write)
	} else {
		write(b)
	}
}

func (b *body) allocation() {
	b.changes["alloc"] = true
	if b.chance(20) {
		b.say(`alloc := alloc \ %s;`, b.leaf(b.code(), element))
	}
	object := b.target(element)
	b.say("new %s;", object.name)
	if field := oneOf(b.generator, b.fields...); b.chance(60) {
		b.changes[field.name] = true
		b.assignTo(variable{object.name + "." + field.name, field.kind})
	}
}

// redirection writes through a variable while it changes what the variable refers to.
func (b *body) redirection() {
	v, field := b.target(element), oneOf(b.generator, b.fields...)
	b.changes[field.name] = true
	if !slices.Contains(b.globals, v) {
		b.say("%s := x;", v.name)
	}
	object, value := b.leaf(b.code(), element), b.leaf(b.code(), field.kind)
	if object == "x" || object == v.name {
		object = b.local(element).name
		b.say("var %s : element;", object)
	}
	earlier := b.local(element).name
	b.say("var %s := %s;", earlier, v.name)
	b.say(oneOf(b.generator, "%s, %[1]s.%s := %s, %s;", "%s.%s, %[1]s := %[4]s, %[3]s;", "%s := %[3]s; %[1]s.%s := %[4]s;"), v.name, field.name, object, value)
	b.say("assert %s.%s = %s;", earlier, field.name, value)
}

func (b *body) call(callee *procedure, arguments string) {
	var targets []string
	for _, result := range callee.results { // no two have one type
		targets = append(targets, b.target(result.kind).name)
	}
	for name := range callee.changes {
		b.changes[name] = true
	}
	if targets == nil {
		b.say("%s(%s);", callee.name, arguments)
	} else {
		b.say("%s := %s(%s);", strings.Join(targets, ", "), callee.name, arguments)
	}
}

// recurse calls into the cycle, mostly with a smaller first argument.
func (b *body) recurse() {
	callee := b.cycle[(slices.Index(b.cycle, b.procedure)+1)%len(b.cycle)]
	guard := oneOf(b.generator, "fuel > 0", "fuel > 0", "fuel ≥ 0", "fuel ≠ 0", "fuel > -2")
	first := oneOf(b.generator, "fuel - 1", "fuel - 1", "fuel - 2", "fuel / 2", "fuel", "fuel - card("+b.leaf(b.code(), set)+")")
	if callee.params[0].kind == set {
		guard = "todo ≠ ∅"
	}
	b.block("if "+guard+" ", func(b *body) {
		if callee.params[0].kind == set {
			member := b.local(element).name
			b.say("var %s := choose todo;", member)
			first = `todo \ ` + oneOf(b.generator, member, member, member, b.leaf(b.code(), set))
		}
		b.statements(b.IntN(2))
		b.call(callee, strings.TrimSuffix(first+", "+b.arguments(b.code(), callee.params[1:], 1), ", "))
	})
}

// loop writes one of a few loops that would end if the body did not interfere.
func (b *body) loop(write func(*body)) {
	k := oneOf(b.generator, set, integer)
	var counter variable
	if b.chance(50) {
		counter = b.target(k)
	} else {
		start := b.leaf(scope{variables: b.scope.variables}, k)
		counter = b.local(k)
		b.say("var %s : %s := %s;", counter.name, k, start)
	}
	v, rank := counter.name, counter.name
	var guard, step string
	switch bound := b.leaf(b.code(), k); {
	case k == set && b.chance(75):
		guard, step = v+" ≠ ∅", fmt.Sprintf(`var e%d := choose %s; %[2]s := %[2]s \ e%[1]d;`, b.names, v)
	case k == set:
		rank = bound + ` \ ` + v
		guard, step = bound+" ⊈ "+v, fmt.Sprintf("var e%d := choose %s; %s := %[3]s ∪ e%[1]d;", b.names, rank, v)
	case b.chance(50):
		guard, step = v+oneOf(b.generator, " > 0", " > 0", " ≥ 0", " ≠ 0", " > -3"), fmt.Sprintf("%s := %[1]s - %d;", v, oneOf(b.generator, 1, 1, 2))
	default:
		guard, step, rank = v+" < "+bound, v+" := "+v+" + 1;", bound+" - "+v
	}
	member := variable{fmt.Sprint("e", b.names), element}
	b.names++
	b.say("while %s", b.perhapsMore(guard))
	for _, fact := range slices.Concat(some(b.generator, 60, b.facts...), b.invariants, []string{b.compare(b.scope, v, k, 0), b.fact(b.scope)}) {
		b.say("  invariant %s", fact)
	}
	b.decreases(rank)
	b.block("", func(b *body) {
		b.inLoop = true
		if b.chance(8) {
			b.block("if "+b.atom(b.code(), 0)+" ", func(b *body) { b.say("%s", step) })
		} else if b.say("%s", step); k == set {
			b.scope = b.scope.withCurrent(member)
		}
		write(b)
	})
}

// decreases states the natural ranking function, a variation on it, or none.
func (b *body) decreases(natural string) {
	s := b.stateScope().with(b.params...)
	switch other := b.leaf(s, b.anyKind()); b.IntN(10) {
	case 0, 1, 2, 3:
		b.say("  decreases %s", natural)
	case 4:
		b.say("  decreases %s, %s", other, natural)
	case 5:
		b.say("  decreases %s, %s", natural, other)
	case 6:
		b.say("  decreases %s", oneOf(b.generator, "*", other))
	}
}
