package lang

import (
	"cmp"
	"context"
	"slices"
)

// Check parses and checks a program. It returns all the errors it finds, in the
// order of the text. The Program is never nil, but if there is any diagnostic
// only its Symbols and Uses can be relied on. If ctx ends first, the one
// diagnostic has the code "cancelled".
func Check(ctx context.Context, text string) (*Program, []Diagnostic) {
	program := &Program{}
	diagnostics := run(ctx, func(r *reporter) {
		d := build(r, newReader(r, text, wholeProgram).declarations)
		program = d.program
		check(r, d)
	})
	slices.SortStableFunc(program.Symbols, func(a, b *Symbol) int { return cmp.Compare(a.Span.Start.Offset, b.Span.Start.Offset) })
	slices.SortStableFunc(program.Uses, func(a, b Use) int { return cmp.Compare(a.Span.Start.Offset, b.Span.Start.Offset) })
	return program, diagnostics
}

const allocName = "alloc"

// checker resolves names and works out types, in place. An expression with an
// error gets the zero Type, which fits everywhere, so one mistake is reported once.
type checker struct {
	*reporter
	program *Program
	scope
	defining []*Symbol // the definitions under way
	depth    int
	stored   int

	// Errors that involve these would follow from one already reported.
	doubtful  map[*Symbol]bool // declared twice
	badFrames map[*Procedure]bool

	procedure *Procedure
	loops     int
}

func newChecker(r *reporter, p *Program) *checker {
	return &checker{reporter: r, program: p, doubtful: map[*Symbol]bool{}, badFrames: map[*Procedure]bool{}}
}

func check(r *reporter, d draft) {
	p := d.program
	p.names = map[string]*Symbol{}
	c := newChecker(r, p)
	if len(p.Fields) > 0 || d.usesNew {
		p.Alloc = &Symbol{Name: allocName, Kind: Global, Type: Set}
		p.Globals, p.Symbols = append(p.Globals, p.Alloc), append(p.Symbols, p.Alloc)
		p.names[allocName] = p.Alloc
	}
	for _, s := range d.names {
		c.declareTopLevel(s)
	}
	for _, s := range d.names {
		c.define(s)
	}
	for _, axiom := range p.Axioms {
		c.enter(place{name: "an axiom"})
		c.formula(axiom.Expr)
	}
	for _, lemma := range p.Lemmas {
		c.enter(place{name: "a lemma", state: true})
		c.declareParameters(lemma.Params, lemma.Span)
		c.formula(lemma.Body)
	}
	for i, procedure := range p.Procedures {
		c.checkProcedure(procedure, d.modifies[i])
	}
	c.inferFrames()
	findCycles(p.Procedures)
	pairs := d.pairs
	for _, simulation := range p.Simulations {
		c.enter(place{name: "a simulation relation", state: true})
		c.formula(simulation.Relation)
		for i := range simulation.Pairs {
			c.refinement(&simulation.Pairs[i], pairs[0])
			pairs = pairs[1:]
		}
	}
}

// define checks the body of s, if it has one that is not yet checked.
func (c *checker) define(s *Symbol) {
	if s.Body == nil || s.Body.size != 0 {
		return
	}
	outer := c.scope
	c.defining = append(c.defining, s)
	c.enter(place{name: article(s), state: s.Kind == Invariant})
	c.declareParameters(s.Params, s.Decl)
	c.expr(s.Body)
	if s.Kind == Constant && s.Type == 0 {
		s.Type = c.valueType(s.Body)
	} else {
		c.require(s.Body, s.Type, "the definition of "+s.Name)
	}
	c.defining = c.defining[:len(c.defining)-1]
	c.scope = outer
}

// store counts what the tree holds beyond the size of its text.
func (c *checker) store(n int, span Span) {
	if c.stored += n; c.stored > maxStored {
		c.refuse(span, "the constants, frames and scopes of this program take more than the limit of %d words", maxStored)
	}
}

func (c *checker) checkProcedure(p *Procedure, modifies []*Expr) {
	c.procedure = p
	c.enter(place{})
	c.declareParameters(slices.Concat(p.Params, p.Results), p.Span)

	c.place = onEntry("a requires clause")
	for _, clause := range p.Requires {
		c.formula(clause.Expr)
	}
	c.place = onEntry("a maintains clause")
	for _, clause := range p.Maintains {
		if e := clause.Expr; c.expr(e) == 0 || isInvariantName(e) {
			continue
		} else if e.Op == OpAnd && isInvariantName(e.Args[0]) {
			c.errorf(e.Span, "usage", "maintains takes names of invariants, separated by commas")
		} else {
			c.errorf(e.Span, "usage", "maintains takes names of invariants, and %s is not one: declare invariant I ⟺ F; and write maintains I", brief(e))
		}
	}
	c.place = onEntry("a modifies clause")
	c.statedFrame(&p.Frame, modifies)
	c.place = onEntry("the decreases clause of a procedure")
	c.ranking(p.Decreases)
	c.place = place{name: "an ensures clause", state: true, results: true, primes: finalState}
	for _, clause := range p.Ensures {
		c.formula(clause.Expr)
	}
	if p.Body != nil {
		c.place = inBody
		c.block(p.Body)
	}
	c.procedure = nil
}

func isInvariantName(e *Expr) bool {
	return e.Op == OpName && e.Symbol != nil && e.Symbol.Kind == Invariant
}

func (c *checker) ranking(r *Ranking) {
	if r != nil {
		for _, term := range r.Terms {
			c.expr(term)
			c.valueType(term)
		}
	}
}

func (c *checker) refinement(pair *Refinement, names [2]*Expr) {
	pair.Concrete, pair.Abstract = c.procedureNamed(names[0]), c.procedureNamed(names[1])
	a, b := pair.Concrete, pair.Abstract
	if a == nil || b == nil || isDamaged(a) || isDamaged(b) {
		return
	}
	if a == b {
		c.errorf(pair.Span, "usage", "%s cannot refine itself: the two sides are procedures with separate frames", a.Name)
		return
	}
	c.matchSignature(pair, "parameter", a.Params, b.Params)
	c.matchSignature(pair, "result", a.Results, b.Results)
	abstract := map[*Symbol]bool{}
	for _, s := range b.Frame.symbols() {
		abstract[s] = true
	}
	for _, s := range a.Frame.symbols() {
		if c.step(); abstract[s] {
			c.errorf(pair.Span, "frame", "the frames of %s and %s overlap: both modify %s, but each side of a simulation needs its own state", a.Name, b.Name, s.Name)
			return
		}
	}
}

func (c *checker) matchSignature(pair *Refinement, noun string, concrete, abstract []*Symbol) {
	a, b := pair.Concrete.Name, pair.Abstract.Name
	if len(concrete) != len(abstract) {
		c.errorf(pair.Span, "type", "%s has %s but %s has %s; they are matched by position", a, count(len(concrete), noun), b, count(len(abstract), noun))
		return
	}
	for i, s := range concrete {
		if t := abstract[i]; s.Type != t.Type && s.Type != 0 && t.Type != 0 {
			c.errorf(pair.Span, "type", "the %s %s of %s is %s, but %s, in its place in %s, is %s", noun, s.Name, a, s.Type.article(), t.Name, b, t.Type.article())
		}
	}
}

// isDamaged reports whether a syntax error took away parameters or results of p.
func isDamaged(p *Procedure) bool {
	unnamed := func(s *Symbol) bool { return s.Name == "" }
	return slices.ContainsFunc(p.Params, unnamed) || slices.ContainsFunc(p.Results, unnamed)
}
