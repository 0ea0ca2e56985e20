// Package generate writes random well-typed programs over the whole language.
//
// Each program draws its own few variables and features, so that executing it
// exhaustively is feasible and no feature drowns out the others. Its clauses are
// guesses, many of them false: it is for the caller to sort them by running them.
package generate

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// kind is a type, as a program spells it.
type kind string

const (
	set     kind = "set"
	element kind = "element"
	integer kind = "integer"
	boolean kind = "boolean"
)

type variable struct {
	name string
	kind kind
}

type function struct {
	variable
	params []variable
}

type generator struct {
	*rand.Rand
	text  strings.Builder
	depth int // of indentation
	names int // made so far

	globals, constants, fields []variable
	functions                  []function
	invariants                 []string
	procedures                 []*procedure

	heap, infinite bool
	quantifiers    int // the chance, in percent, that a formula is quantified
}

// Program returns the program that a seed stands for.
func Program(seed uint64) string {
	g := &generator{Rand: rand.New(rand.NewPCG(seed, 1))}
	g.heap = g.chance(45)
	g.quantifiers = oneOf(g, 0, 0, 4, 12)
	if g.chance(10) {
		g.infinite = true
		g.line("universe %s;", oneOf(g, "any", "infinite"))
	}
	switch roll := g.IntN(100); {
	case roll < 12:
		g.longProgram()
	case roll < 22:
		g.simulation()
	default:
		g.state()
		g.definitions()
		for range oneOf(g, 0, 0, 0, 1, 3) {
			g.lemma()
		}
		g.shortProcedures()
	}
	return g.text.String()
}

func (g *generator) chance(percent int) bool { return g.IntN(100) < percent }

func oneOf[T any](g *generator, options ...T) T { return options[g.IntN(len(options))] }

// some keeps each option with the given chance.
func some[T any](g *generator, percent int, options ...T) []T {
	return slices.DeleteFunc(slices.Clone(options), func(T) bool { return !g.chance(percent) })
}

func (g *generator) line(format string, args ...any) {
	fmt.Fprintf(&g.text, "%s%s\n", strings.Repeat("  ", g.depth), fmt.Sprintf(format, args...))
}

func (g *generator) fresh(prefix string) string {
	g.names++
	return fmt.Sprint(prefix, g.names)
}

func (g *generator) anyKind() kind {
	return oneOf(g, set, set, set, integer, integer, integer, element, element, boolean)
}

func ofKind(variables []variable, k kind) []string {
	var names []string
	for _, v := range variables {
		if v.kind == k {
			names = append(names, v.name)
		}
	}
	return names
}

func binders(variables []variable) string {
	var parts []string
	for _, v := range variables {
		parts = append(parts, v.name+" : "+string(v.kind))
	}
	return strings.Join(parts, ", ")
}

func (g *generator) declare(keyword string, variables []variable) []variable {
	if len(variables) > 0 {
		g.line("%s %s;", keyword, binders(variables))
	}
	return variables
}

func (g *generator) state() {
	share := 50
	if g.heap {
		share = 25
		fields := some(g, 40, variable{"c", set}, variable{"k", integer}, variable{"next", element})
		if len(fields) == 0 || g.chance(10) {
			fields = append(fields, oneOf(g, variable{"d", set}, variable{"l", integer}, variable{"on", boolean}))
		}
		g.fields = g.declare("field", fields)
	}
	g.globals = g.declare("var", slices.Concat(
		some(g, share+25, variable{"a", set}, variable{"n", integer}),
		some(g, share-15, variable{"b", set}, variable{"m", integer}, variable{"g", element}, variable{"flag", boolean})))
	if g.heap && ofKind(g.globals, element) == nil && g.chance(20) {
		g.globals = append(g.globals, g.declare("var", []variable{{"g", element}})...)
	}
	if g.heap {
		g.globals = append(g.globals, variable{"alloc", set})
	}
}

func (g *generator) definitions() {
	if g.chance(25) {
		g.constants = g.declare("const", []variable{{"C", g.anyKind()}})
		if g.chance(70) {
			g.line("axiom %s;", g.atom(scope{variables: g.constants}, 0))
		}
	}
	if g.chance(20) {
		k := oneOf(g, integer, integer, set)
		g.line("const K = %s;", g.expr(scope{variables: g.constants}, k, 1))
		g.constants = append(g.constants, variable{"K", k})
	}
	for range oneOf(g, 0, 0, 1, 2) {
		f := function{variable{g.fresh("f"), oneOf(g, boolean, boolean, integer, set)}, []variable{{"u", set}, {"v", g.anyKind()}}}
		body := g.expr(scope{variables: slices.Concat(f.params, f.params, g.constants)}, f.kind, 2)
		if f.kind == boolean {
			g.line("predicate %s(%s) ⟺ %s;", f.name, binders(f.params), body)
		} else {
			g.line("function %s(%s) : %s = %s;", f.name, binders(f.params), f.kind, body)
		}
		g.functions = append(g.functions, f)
	}
	for range oneOf(g, 0, 1, 1, 2) {
		body := g.formula(g.stateScope(), 1)
		if g.heap && g.chance(70) {
			body = g.everyObject(g.stateScope())
		}
		g.invariant(body)
	}
}

func (g *generator) invariant(body string) string {
	name := g.fresh("I")
	g.line("invariant %s ⟺ %s;", name, body)
	g.invariants = append(g.invariants, name)
	return name
}

func (g *generator) lemma() {
	params := some(g, 50, variable{"s", set}, variable{"t", set}, variable{"x", element}, variable{"y", element}, variable{"i", integer})
	s := g.stateScope().with(params...)
	g.line("lemma %s(%s) : %s %s %s;", g.fresh("L"), binders(params), g.formula(s, 2), oneOf(g, "⇒", "∨"), g.formula(s, 1))
}
