package generate

import (
	"fmt"
	"slices"
	"strings"
)

type procedure struct {
	name            string
	params, results []variable
	calls           []*procedure    // those it may call
	cycle           []*procedure    // those that may call it back, itself included
	changes         map[string]bool // the globals and fields that it or a callee may change
}

func (g *generator) newProcedure() *procedure {
	p := &procedure{name: g.fresh("p"), calls: slices.Clone(g.procedures), changes: map[string]bool{}}
	p.params = some(g, 35, variable{"s", set}, variable{"i", integer}, variable{"y", element})
	if g.heap || g.chance(40) {
		p.params = append(p.params, variable{"x", element})
	}
	if g.chance(10) {
		p.params = append(p.params, variable{"choice", boolean})
	}
	p.results = some(g, 22, variable{"r", set}, variable{"j", integer}, variable{"z", element}, variable{"ok", boolean})
	g.procedures = append(g.procedures, p)
	return p
}

func (g *generator) shortProcedures() {
	if g.chance(25) {
		g.trusted(g.newProcedure())
	}
	for range oneOf(g, 0, 0, 0, 1, 1, 2) {
		g.implement(g.newProcedure())
	}
	cycle := []*procedure{g.newProcedure()}
	if g.chance(8) {
		cycle = append(cycle, g.newProcedure())
		cycle[1].calls = cycle[0].calls
	}
	if len(cycle) > 1 || g.chance(15) {
		counter := oneOf(g, variable{"fuel", integer}, variable{"todo", set})
		for _, p := range cycle {
			p.cycle, p.params = cycle, append([]variable{counter}, p.params...)
		}
	}
	for _, p := range cycle {
		g.implement(p)
	}
}

func (g *generator) header(p *procedure) {
	if len(p.results) > 0 {
		g.line("procedure %s(%s) returns (%s)", p.name, binders(p.params), binders(p.results))
	} else {
		g.line("procedure %s(%s)", p.name, binders(p.params))
	}
}

func (g *generator) precondition(p *procedure) {
	for _, name := range some(g, 60, g.invariants...) {
		g.line("  maintains %s", name)
	}
	for _, object := range ofKind(p.params, element) {
		if g.heap && g.chance(80) {
			g.line("  requires %s %s", object, oneOf(g, "≠ null", "∈ alloc"))
		}
	}
	for range oneOf(g, 0, 0, 1, 1, 2) {
		g.line("  requires %s", g.formula(g.stateScope().with(p.params...), 0))
	}
}

// frame states what p changes and a little more, with locations in place of some fields.
func (g *generator) frame(p *procedure) {
	var items []string
	for _, global := range g.globals {
		if p.changes[global.name] || g.chance(15) {
			p.changes[global.name] = true
			items = append(items, global.name)
		}
	}
	for _, field := range g.fields {
		if !p.changes[field.name] && g.chance(80) {
			continue
		}
		if g.chance(30) {
			items = append(items, field.name)
			continue
		}
		for _, object := range some(g, 75, ofKind(slices.Concat(p.params, g.globals), element)...) {
			items = append(items, object+"."+field.name)
		}
	}
	if len(items) == 0 {
		items = []string{"∅"}
	}
	g.line("  modifies %s", strings.Join(items, ", "))
}

func (g *generator) trusted(p *procedure) {
	g.header(p)
	g.precondition(p)
	if g.chance(50) {
		for _, v := range some(g, 50, slices.Concat(g.globals, g.fields)...) {
			p.changes[v.name] = true
		}
		g.frame(p)
	} else {
		for _, v := range slices.Concat(g.globals, g.fields) {
			p.changes[v.name] = true // whichever the clauses prime
		}
	}
	for range 1 + g.IntN(2) {
		g.line("  ensures %s", inEnsures.Replace(g.fact(g.finalScope(p.params).withCurrent(p.results...))))
	}
	g.line(";")
}

// implement writes the body first, because the contract depends on what it does.
func (g *generator) implement(p *procedure) {
	b := g.newBody(p)
	for range 14 {
		b.facts = append(b.facts, g.fact(b.scope))
	}
	code := g.aside(func() { b.block("", func(b *body) { b.whole() }) })
	g.header(p)
	g.precondition(p)
	if len(p.cycle) < 2 && g.chance(45) {
		g.frame(p)
	}
	b.postcondition()
	if p.cycle != nil {
		b.decreases(p.params[0].name)
	} else if g.chance(4) {
		g.line("  decreases *")
	}
	g.text.WriteString(code)
}

// aside returns what write adds to the text, and takes it out again.
func (g *generator) aside(write func()) string {
	before := g.text.String()
	write()
	added := g.text.String()[len(before):]
	g.text.Reset()
	g.text.WriteString(before)
	return added
}

func (b *body) postcondition() {
	for _, fact := range slices.Concat(b.facts, *b.effects) {
		if b.chance(10) && len(b.facts) > 0 {
			fact = fmt.Sprintf("%s %s %s", fact, oneOf(b.generator, "∧", "∨"), oneOf(b.generator, b.facts...))
		}
		b.line("  ensures %s", inEnsures.Replace(fact))
	}
}

// simulation writes pairs of contracts on disjoint state, from steps that nearly match.
func (g *generator) simulation() {
	concrete, count, mirror := "a", "n", "b"
	params := []variable{{"x", element}, {"y", element}}
	g.globals = g.declare("var", []variable{{"a", set}, {"b", set}, {"n", integer}, {"m", integer}})
	relations := []string{"n = |a|", "n ≥ |a|", "a ⊆ b", "a = b", "n = |a| ∧ a ⊆ b", "n = |a| + m", "a ∩ b = ∅"}
	if g.heap {
		g.declare("field", []variable{{"c", set}, {"d", set}, {"k", integer}})
		g.declare("const", []variable{{"o", element}})
		concrete, count, mirror = "o.c", "o.k", "o.d"
		relations = []string{"o.k = |o.c|", "o.k ≥ |o.c|", "o.c ⊆ o.d", "c = d", "∀ e : element . e.k = |e.c|"}
	}
	spell := strings.NewReplacer("A", concrete, "N", count, "B", mirror)
	contract := func(results string, requires, ensures, frames []string) string {
		name := g.fresh("p")
		g.line("procedure %s(%s)%s", name, binders(params), results)
		for _, clause := range some(g, 35, requires...) {
			g.line("  requires %s", spell.Replace(clause))
		}
		if g.chance(50) {
			g.line("  modifies %s", spell.Replace(oneOf(g, frames...)))
		}
		if results != "" {
			g.line("  ensures j %s %s", g.comparison(integer), spell.Replace(oneOf(g, "0", "|x|", "|x ∪ y|")))
		}
		g.line("  ensures %s;", spell.Replace(oneOf(g, ensures...)))
		return name
	}
	var pairs []string
	for range 2 {
		results := oneOf(g, "", "", " returns (j : integer)")
		first := contract(results, []string{"x ≠ null", "x ∉ A", "A ≠ ∅"},
			[]string{"A' = A ∪ x", `A' = A \ x`, `A' = (A ∪ x) \ y`, "A' ⊂ A", "A' ⊆ A", "|A'| = |A| + 1"}, []string{"A"})
		second := contract(results, []string{"x ≠ null", "x ∉ B", "N > 0"},
			[]string{
				"N' = N + 1 ∧ B' = B ∪ x", "N' ≥ N ∧ B ⊆ B'", "N' ≤ N ∧ B' ⊆ B", "N' < N", "N - 1 ≤ N' ≤ N + 1 ∧ B' ⊆ B ∪ x",
				`B' = B \ x`, "N' ≠ N ∨ B' ≠ B", "N' ≥ 0 ∧ |B'| ≥ 0",
			}, []string{"N, B", "N, B", "N", "B"})
		pairs = append(pairs, first+" refines "+second)
	}
	g.line("simulation S via %s {\n  %s;\n}", oneOf(g, relations...), strings.Join(pairs, ";\n  "))
}
