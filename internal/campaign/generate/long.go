package generate

import (
	"fmt"
	"slices"
	"strings"
)

// container is a set with a count of its members.
type container struct{ items, count string }

// longProgram writes a procedure that is long enough to be proved in stretches.
// Its steps keep some counts right, but for a few slips.
func (g *generator) longProgram() {
	containers := []container{{"a", "n"}, {"b", "m"}}
	p := &procedure{name: "long", params: []variable{{"x", element}, {"y", element}}, changes: map[string]bool{}}
	var requires []string
	if g.heap {
		g.fields, containers = g.declare("field", []variable{{"c", set}, {"k", integer}}), nil
		g.globals = []variable{{"alloc", set}}
		for i := range oneOf(g, 2, 2, 4) {
			object := fmt.Sprint("w", i)
			p.params = append(p.params, variable{object, element})
			containers, requires = append(containers, container{object + ".c", object + ".k"}), append(requires, object+" ∈ alloc")
		}
	} else {
		g.globals = g.declare("var", []variable{{"a", set}, {"b", set}, {"n", integer}, {"m", integer}})
	}
	var counted []string
	for _, c := range containers {
		counted = append(counted, fmt.Sprintf("%s = card(%s)", c.count, c.items))
		if g.infinite {
			counted = append(counted, "fin("+c.items+")")
		}
	}
	b := g.newBody(p)
	for _, fact := range counted {
		b.facts = append(b.facts, strings.NewReplacer(".c", ".c′", ".k", ".k′", "(a", "(a′", "(b", "(b′", "n =", "n′ =", "m =", "m′ =").Replace(fact))
	}
	for _, c := range some(g, 50, containers[:2]...) { // bounds that drift, and that are nearly tight
		after := strings.NewReplacer(".k", ".k′", "n", "n′", "m", "m′").Replace(c.count)
		b.facts = append(b.facts, fmt.Sprintf("%s ≤ ⟨%s⟩ + %d", after, c.count, g.IntN(4)), fmt.Sprintf("%s ≥ ⟨%s⟩ - %d", after, c.count, g.IntN(4)))
	}
	for range 3 {
		b.facts = append(b.facts, g.fact(b.scope))
	}
	slips := oneOf(g, 0, 3, 6)
	code := g.aside(func() { b.block("", func(b *body) { b.steps(containers, 8+g.IntN(10), slips) }) })
	g.header(p)
	g.line("  requires %s", strings.Join(slices.Concat(requires, counted), " ∧ "))
	b.postcondition()
	g.text.WriteString(code)
}

// steps writes n steps, each of which is a slip with the given chance.
func (b *body) steps(containers []container, n, slips int) {
	for range n {
		c, e := oneOf(b.generator, containers...), oneOf(b.generator, "x", "y")
		several := func(b *body) { b.steps(containers, oneOf(b.generator, 1, 2, 5), slips) }
		switch roll := b.IntN(100); {
		case b.chance(slips):
			b.perhapsGuarded(b.atom(b.code(), 0), func(b *body) { b.assignTo(oneOf(b.generator, variable{c.items, set}, variable{c.count, integer})) })
		case roll < 25:
			b.say("if %s ≠ null ∧ %[1]s ∉ %[2]s { %[2]s := %[2]s ∪ %[1]s; %[3]s := %[3]s + 1; }", e, c.items, c.count)
		case roll < 50:
			b.say(`if %s ∈ %s { %[2]s, %[3]s := %[2]s \ %[1]s, %[3]s - 1; }`, e, c.items, c.count)
		case roll < 58:
			b.say(`%s := %s %s %s; %s := card(%[1]s);`, c.items, oneOf(b.generator, containers...).items, oneOf(b.generator, "∪", `\`), e, c.count)
		case roll < 64: // the count is wrong for a while
			b.say("%s := %[1]s + 1;", c.count)
			b.say(`if %s ∈ %s { %[2]s := %[2]s \ %[1]s; %[3]s := %[3]s - 1; }`, e, c.items, c.count)
			b.say("%s := %[1]s - 1;", c.count)
		case roll < 76:
			b.say("assert %s;", oneOf(b.generator, b.facts...))
		case roll < 80 && b.nesting < 3:
			b.block("if "+b.atom(b.code(), 0)+" ", func(b *body) { b.steps(containers, b.IntN(2), 5*slips); b.say("return;") })
		case b.nesting > 1:
			b.say("skip;")
		case roll < 90:
			b.block("if "+b.atom(b.code(), 0)+" ", several)
			b.block("else ", several)
		case roll < 96:
			b.block("", several)
			b.block("[] ", several)
		default:
			b.countedLoop(several)
		}
	}
}

func (b *body) countedLoop(write func(*body)) {
	counter := b.fresh("t")
	b.say("var %s := 2;", counter)
	b.say("while %s > 0", counter)
	for _, fact := range b.facts {
		b.say("  invariant %s", fact)
	}
	b.block("", func(b *body) {
		write(b)
		b.say("%s := %[1]s - 1;", counter)
	})
}
