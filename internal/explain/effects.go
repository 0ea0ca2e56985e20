package explain

import (
	"slices"

	"github.com/setverify/setverify/internal/formula"
	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

// effect is the meaning of a statement with no block, in terms of the state
// before it. Its weakest precondition for Q is
//
//	checks ∧ ∀ open . given ⇒ Q[sets]
type effect struct {
	checks  []*lang.Expr
	open    []*lang.Symbol
	given   []*lang.Expr
	sets    substitution
	objects []*lang.Expr // what the checks or the given say is not null
}

func (c *calculus) precondition(e *effect, q *lang.Expr) *lang.Expr {
	known := formula.Conjuncts(slices.Concat(e.checks, e.given)...)
	after := formula.Conjuncts(c.rewrite(q, view{plain: e.sets, objects: e.objects}))
	after = slices.DeleteFunc(withoutAliasing(after, known), func(f *lang.Expr) bool { return formula.Among(f, known) })
	rest := c.quantify(lang.OpForall, e.open, formula.Implies(formula.All(e.given...), formula.And(after...)))
	return formula.All(append(slices.Clip(e.checks), rest)...)
}

// withoutAliasing decides the case "if x = y", which a field write brings, where
// one of the conjuncts or of what is known says x ≠ y.
func withoutAliasing(conjuncts, known []*lang.Expr) []*lang.Expr {
	var refuted []*lang.Expr
	for _, f := range slices.Concat(conjuncts, known) {
		if f.Op == lang.OpNe && f.Args[0].Type == lang.Element {
			refuted = append(refuted, formula.Make(lang.OpEq, f.Args...), formula.Make(lang.OpEq, f.Args[1], f.Args[0]))
		}
	}
	var decide func(f *lang.Expr) *lang.Expr
	decide = func(f *lang.Expr) *lang.Expr {
		return formula.Replace(f, func(e *lang.Expr) *lang.Expr {
			if e.Op == lang.OpIf && formula.Among(e.Args[0], refuted) {
				return decide(e.Args[2])
			}
			return nil
		}, formula.Tidy)
	}
	return formula.Conjuncts(formula.Each(conjuncts, decide)...)
}

// leaveOpen returns the name of a new arbitrary value of the variable or field.
func (c *calculus) leaveOpen(e *effect, like *lang.Symbol) *lang.Expr {
	value := variant(like)
	e.open, c.arbitrary[value] = append(e.open, value), true
	return formula.Name(value)
}

func (c *calculus) havoc(e *effect, symbols []*lang.Symbol) {
	for _, s := range symbols {
		e.sets[s] = c.leaveOpen(e, s)
	}
}

// havocFrame leaves a frame open. The arguments are for the objects of its locations.
func (c *calculus) havocFrame(e *effect, frame lang.Frame, arguments substitution) {
	c.havoc(e, slices.Concat(frame.Globals, frame.Fields))
	for _, f := range c.tree.Fields {
		if frame.Allocates && !slices.Contains(frame.Fields, f) {
			e.sets[f] = c.leaveOpen(e, f)
			o := formula.Name(&lang.Symbol{Name: "o", Kind: lang.BoundVariable, Type: lang.Element})
			same := relate(lang.OpEq, read(o, e.sets[f], f.Type, nil), read(o, formula.Name(f), f.Type, nil))
			kept := formula.Implies(relate(lang.OpIn, o, formula.Name(c.tree.Alloc)), same)
			e.given = append(e.given, c.quantify(lang.OpForall, []*lang.Symbol{o.Symbol}, kept))
		}
	}
	for _, location := range frame.Locations {
		f := location.Args[1].Symbol
		value := c.leaveOpen(e, &lang.Symbol{Name: f.Name, Type: f.Type})
		e.write(f, c.substitute(location.Args[0], arguments), value)
	}
}

func (e *effect) write(field *lang.Symbol, object, value *lang.Expr) {
	e.sets[field] = formula.Make(lang.OpUpdate, e.sets.of(field), object, value)
}

// solve removes the open values that an equation defines: ∀ v . v = t ⇒ F is F[v := t].
func (c *calculus) solve(e *effect) {
	const rounds, longestValue = 2, 24
	for range rounds {
		// No value may mention a name that is solved in the same round.
		candidates, gone, solved := c.setOf(e.open...), c.setOf(), substitution{}
		for _, f := range formula.Conjuncts(e.given...) {
			for name, value := range equations(f) {
				if free := c.free(value); c.has(candidates, name) && !longer(value, longestValue) && !c.has(free, name) && !meet(free, gone) {
					solved[name] = value
					gone.Or(gone, c.setOf(name))
					candidates.AndNot(candidates, free.Or(free, gone))
				}
			}
		}
		if len(solved) == 0 {
			return
		}
		v := view{plain: solved, objects: e.objects}
		e.open = slices.DeleteFunc(e.open, func(s *lang.Symbol) bool { return solved[s] != nil })
		e.given = c.rewriteAll(e.given, v)
		for symbol, value := range e.sets {
			e.sets[symbol] = c.rewrite(value, v)
		}
	}
}

// equations yields x and t if f is x = t or t = x, and t can stand wherever x can.
func equations(f *lang.Expr) func(func(*lang.Symbol, *lang.Expr) bool) {
	return func(yield func(*lang.Symbol, *lang.Expr) bool) {
		if f.Op != lang.OpEq && f.Op != lang.OpIff {
			return
		}
		for i, side := range f.Args {
			other := f.Args[1-i]
			if side.Op == lang.OpName && (side.Type != lang.Element || other.Type == lang.Element) && !yield(side.Symbol, other) {
				return
			}
		}
	}
}

func symbolsOf(names []*lang.Expr) []*lang.Symbol {
	symbols := make([]*lang.Symbol, len(names))
	for i, name := range names {
		symbols[i] = name.Symbol
	}
	return symbols
}

func (d *derivation) effectOf(s *lang.Stmt) *effect {
	if e := d.effects[s]; e != nil {
		return e
	}
	e := &effect{checks: d.nullChecks(s), sets: substitution{}}
	d.effects[s] = e
	values, targets := d.rewriteAll(s.Values, d.now), symbolsOf(s.Targets)
	switch s.Kind {
	case lang.StmtVar:
		d.havoc(e, s.Declares)
	case lang.StmtHavoc:
		d.havoc(e, targets)
	case lang.StmtAssign:
		d.assignment(e, s, values)
	case lang.StmtChoose:
		member := d.leaveOpen(e, &lang.Symbol{Name: targets[0].Name, Type: lang.Element})
		e.checks = append(e.checks, relate(lang.OpNe, values[0], formula.Make(lang.OpEmpty)))
		e.given, e.sets[targets[0]] = []*lang.Expr{relate(lang.OpIn, member, values[0])}, member
	case lang.StmtSuchThat:
		witnesses := formula.Each(targets, func(s *lang.Symbol) *lang.Expr { return formula.Name(variant(s)) })
		condition := d.rewrite(s.Cond, d.now)
		e.checks = append(e.checks, d.quantify(lang.OpExists, symbolsOf(witnesses), d.substitute(condition, bind(targets, witnesses))))
		d.havoc(e, targets)
		e.given = append(e.given, d.substitute(condition, e.sets))
	case lang.StmtCall:
		d.call(e, s, bind(s.Callee.Params, values))
	case lang.StmtAssert:
		e.checks = append(e.checks, d.rewrite(s.Cond, d.now))
	case lang.StmtAssume:
		e.given = append(e.given, d.rewrite(s.Cond, d.now))
	case lang.StmtRelation:
		d.havoc(e, targets)
		e.given = append(e.given, d.rewrite(s.Cond, view{primed: e.sets, old: d.now.old}))
		d.solve(e)
	case lang.StmtNew:
		object, alloc := d.leaveOpen(e, &lang.Symbol{Name: targets[0].Name, Type: lang.Element}), formula.Name(d.tree.Alloc)
		e.checks = append(e.checks, d.mayAllocate()...)
		e.given = append(e.given, relate(lang.OpNe, object, null()), relate(lang.OpNotIn, object, alloc))
		e.objects, e.sets[targets[0]], e.sets[d.tree.Alloc] = []*lang.Expr{object}, object, formula.Make(lang.OpUnion, alloc, object)
		for _, f := range d.tree.Fields {
			e.write(f, object, formula.Default(f.Type))
		}
	}
	return e
}

// nullChecks returns what the driver asks of the dereferences in a statement or a guard.
func (d *derivation) nullChecks(s *lang.Stmt) []*lang.Expr {
	var checks []*lang.Expr
	for _, i := range d.obligationsAt[s] {
		if o := d.obligations[i]; o.Kind == "null-dereference" && o.Goal != nil {
			checks = append(checks, d.rewrite(o.Goal, d.now))
		}
	}
	return checks
}

func (d *derivation) assignment(e *effect, s *lang.Stmt, values []*lang.Expr) {
	for i, target := range s.Targets {
		if target.Op != lang.OpRead {
			e.sets[target.Symbol] = values[i]
			continue
		}
		object, field := d.rewrite(target.Args[0], d.now), target.Args[1].Symbol
		e.checks = append(e.checks, relate(lang.OpNe, object, null()), d.mayWrite(field, object))
		e.objects = append(e.objects, object)
		e.write(field, object, values[i])
	}
}

func (d *derivation) call(e *effect, s *lang.Stmt, arguments substitution) {
	callee, frame := s.Callee, d.frames.FrameOf(d.ctx, s.Callee)
	e.checks = append(e.checks, d.requirements(callee, arguments)...)
	e.objects = objectsIn(e.checks)
	e.checks = append(e.checks, d.recursion(s, arguments))
	for _, f := range frame.Fields {
		e.checks = append(e.checks, d.mayWrite(f, formula.Make(lang.OpUniverse)))
	}
	for _, location := range frame.Locations {
		object := d.substitute(location.Args[0], arguments)
		allowed := d.mayWrite(location.Args[1].Symbol, object)
		if !formula.Among(object, e.objects) && allowed.Op != lang.OpTrue {
			allowed = formula.Or(relate(lang.OpEq, object, null()), allowed)
		}
		e.checks = append(e.checks, allowed)
	}
	if frame.Allocates {
		e.checks = append(e.checks, d.mayAllocate()...)
	}

	results := substitution{}
	for i, result := range callee.Results {
		results[result] = d.leaveOpen(e, &lang.Symbol{Name: s.Targets[i].Symbol.Name, Type: result.Type})
	}
	d.havocFrame(e, frame, arguments)
	e.given = append(e.given, d.promises(callee, view{plain: arguments.with(results), primed: e.sets.with(results), objects: e.objects})...)
	for i, target := range s.Targets {
		e.sets[target.Symbol] = results[callee.Results[i]]
	}
	d.solve(e)
}

// requirements returns the precondition of p.
func (c *calculus) requirements(p *lang.Procedure, arguments substitution) []*lang.Expr {
	return c.rewriteAll(formula.Of(p.Maintains, p.Requires), view{plain: arguments, old: arguments})
}

// promises returns the postcondition of p.
func (c *calculus) promises(p *lang.Procedure, v view) []*lang.Expr {
	return slices.Concat(c.rewriteAll(formula.Of(p.Ensures), v), c.rewriteAll(formula.Of(p.Maintains), view{plain: v.primed, objects: v.objects}))
}

// objectsIn returns the elements that the formulas plainly say are not null.
func objectsIn(fs []*lang.Expr) []*lang.Expr {
	var objects []*lang.Expr
	for _, f := range formula.Conjuncts(fs...) {
		if f.Op == lang.OpIn || f.Op == lang.OpNe && f.Args[1].Op == lang.OpNull {
			objects = append(objects, f.Args[0])
		}
	}
	return objects
}

// mayWrite says that the modifies clause has the field of an object, or of a set of them.
func (d *derivation) mayWrite(field *lang.Symbol, objects *lang.Expr) *lang.Expr {
	frame := d.procedure.Frame
	if !frame.Stated || slices.Contains(frame.Fields, field) {
		return formula.Truth(true)
	}
	var cases []*lang.Expr
	allowed := formula.Make(lang.OpEmpty)
	for _, location := range frame.Locations {
		if location.Args[1].Symbol == field {
			object := d.substitute(location.Args[0], d.now.old)
			cases, allowed = append(cases, relate(lang.OpEq, objects, object)), relate(lang.OpUnion, allowed, object)
		}
	}
	if frame.Allocates {
		alloc := d.now.old.of(d.tree.Alloc)
		cases = append(cases, relate(lang.OpNotIn, objects, alloc))
		allowed = relate(lang.OpUnion, allowed, formula.Make(lang.OpComplement, alloc))
	}
	if objects.Type == lang.Element {
		return formula.Or(cases...)
	}
	return relate(lang.OpSubset, objects, allowed)
}

// mayAllocate says that a new object is none whose fields the modifies clause protects.
func (d *derivation) mayAllocate() []*lang.Expr {
	if !d.reuses {
		return nil
	}
	return formula.Each(d.tree.Fields, func(f *lang.Symbol) *lang.Expr {
		return d.mayWrite(f, formula.Make(lang.OpComplement, formula.Name(d.tree.Alloc)))
	})
}

// ranking returns the ranking function that the driver used at a loop or a call, if any.
func (d *derivation) ranking(s *lang.Stmt) *verify.Ranking {
	for _, i := range d.obligationsAt[s] {
		if o := d.obligations[i]; o.Kind == "termination" {
			return o.Ranking
		}
	}
	return nil
}

// recursion says that the ranking function is lower in the callee than it was on entry.
func (d *derivation) recursion(s *lang.Stmt, arguments substitution) *lang.Expr {
	own := d.ranking(s)
	if own == nil {
		return formula.Truth(true)
	}
	theirs := own.Terms
	if s.Callee != d.procedure {
		theirs = d.procedureRanking(s.Callee)
	}
	if theirs == nil {
		return formula.Truth(true)
	}
	before := formula.Each(d.rewriteAll(own.Terms, view{plain: d.now.old, old: d.now.old}), rank)
	return falls(before, formula.Each(d.rewriteAll(theirs, view{plain: arguments, old: arguments}), rank), own.Terms)
}

// procedureRanking returns the ranking function that p states, or else the one that the driver finds.
func (d *derivation) procedureRanking(p *lang.Procedure) []*lang.Expr {
	if p.Decreases != nil {
		return p.Decreases.Terms
	}
	if _, asked := d.rankings[p]; !asked {
		d.rankings[p] = nil
		for _, c := range verify.Conditions(d.ctx, d.tree, verify.Options{Only: []string{p.Name}}) {
			if c.Ranking != nil && c.Stmt.Kind == lang.StmtCall {
				d.rankings[p] = c.Ranking.Terms
			}
		}
	}
	return d.rankings[p]
}

// rank returns the integer that a component of a ranking function stands for.
func rank(term *lang.Expr) *lang.Expr {
	switch term.Type {
	case lang.Integer:
		return term
	case lang.Boolean:
		return formula.Make(lang.OpIf, term, formula.Number(1), formula.Number(0))
	}
	return formula.Make(lang.OpCard, term)
}

// falls compares two tuples on their common prefix. The terms are what before is
// the value of: a size needs no proof that it is not negative.
func falls(before, after, terms []*lang.Expr) *lang.Expr {
	goal := formula.Truth(false)
	for i := min(len(before), len(after)) - 1; i >= 0; i-- {
		lower := relate(lang.OpLt, after[i], before[i])
		if terms[i].Type == lang.Integer && terms[i].Op != lang.OpCard {
			lower = formula.And(lower, relate(lang.OpGe, before[i], formula.Number(0)))
		}
		goal = formula.Or(lower, formula.And(relate(lang.OpEq, after[i], before[i]), goal))
	}
	return goal
}
