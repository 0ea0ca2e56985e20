package explain

import (
	"math/big"
	"slices"

	"github.com/setverify/setverify/internal/formula"
	"github.com/setverify/setverify/lang"
)

// fact is a formula that is true whenever a place is reached. Facts are gathered
// forward, and only so that the implications of loops can borrow some. To lose
// one makes an outline longer, never wrong.
type fact struct {
	formula *lang.Expr
	free    symbolSet
}

const (
	mostFacts   = 200
	longestFact = 60
)

func (d *derivation) learn(facts []fact, fs ...*lang.Expr) []fact {
	facts = slices.Clone(facts)
	notNull := formula.Each(objectsIn(fs), func(object *lang.Expr) *lang.Expr { return relate(lang.OpNe, object, null()) })
	for _, f := range formula.Conjuncts(slices.Concat(notNull, fs)...) {
		if !longer(f, longestFact) && !hasFact(facts, f) {
			if facts = append(facts, fact{f, d.free(f)}); len(facts) > mostFacts {
				facts = slices.Delete(facts, mostFacts/2, mostFacts/2+1) // the precondition and the latest matter most
			}
		}
	}
	return facts
}

func hasFact(facts []fact, f *lang.Expr) bool {
	return slices.ContainsFunc(facts, func(other fact) bool { return formula.Same(other.formula, f) })
}

// forget drops the facts about some symbols. Where a fact x = t says what one of
// them was, t takes its place in the others. It returns those values too.
func (d *derivation) forget(facts []fact, symbols []*lang.Symbol) ([]fact, substitution) {
	gone, was := d.setOf(symbols...), substitution{}
	var kept []fact
	var affected []*lang.Expr
	for _, f := range facts {
		if !meet(f.free, gone) {
			kept = append(kept, f)
			continue
		}
		affected = append(affected, f.formula)
		for name, value := range equations(f.formula) {
			if d.has(gone, name) && was[name] == nil && !meet(d.free(value), gone) {
				was[name] = value
			}
		}
	}
	return d.learn(kept, d.without(gone, d.rewriteAll(affected, view{plain: was}))...), was
}

// without returns the conjuncts that mention none of the symbols.
func (d *derivation) without(symbols symbolSet, fs []*lang.Expr) []*lang.Expr {
	return slices.DeleteFunc(formula.Conjuncts(fs...), func(f *lang.Expr) bool { return meet(d.free(f), symbols) })
}

// gather returns the facts after a block, and tells each loop in it those before it.
func (d *derivation) gather(b *lang.Block, facts []fact) []fact {
	var locals []*lang.Symbol
	for _, s := range b.Stmts {
		locals = append(locals, s.Declares...)
		switch s.Kind {
		case lang.StmtReturn, lang.StmtBreak:
			facts = d.learn(nil, formula.Truth(false))
		case lang.StmtWhile:
			facts = d.gatherLoop(s, facts)
		case lang.StmtIf, lang.StmtEither, lang.StmtBlock:
			facts = d.gatherBranches(s, facts)
		default:
			facts = d.gatherEffect(s, facts)
		}
	}
	facts, _ = d.forget(facts, locals)
	return facts
}

func (d *derivation) gatherEffect(s *lang.Stmt, facts []fact) []fact {
	e := d.effectOf(s)
	changed := slices.DeleteFunc(formula.Changes(d.tree, &lang.Block{Stmts: []*lang.Stmt{s}}), func(x *lang.Symbol) bool { return e.sets[x] == nil })
	facts, was := d.forget(d.learn(facts, e.checks...), changed)

	// A variable that is set to an open value is from now on its name.
	names, news := substitution{}, slices.Clone(e.given)
	for _, x := range changed {
		value := e.sets[x]
		if value.Op == lang.OpName && d.arbitrary[value.Symbol] && value.Type == formula.Name(x).Type {
			names[value.Symbol] = formula.Name(x)
			continue
		}
		after := variant(x)
		names[after], news = formula.Name(x), append(news, formula.Make(lang.OpEq, formula.Name(after), value))
	}
	unnamed := slices.DeleteFunc(slices.Clone(e.open), func(v *lang.Symbol) bool { return names[v] != nil })
	news = d.without(d.setOf(slices.Concat(changed, unnamed)...), d.rewriteAll(news, view{plain: was}))
	return d.learn(facts, d.rewriteAll(news, view{plain: names})...)
}

func (d *derivation) gatherBranches(s *lang.Stmt, facts []fact) []fact {
	var arms [][]fact
	if s.Kind == lang.StmtIf {
		guard := d.rewrite(s.Cond, d.now)
		facts = d.learn(facts, d.nullChecks(s)...)
		arms = [][]fact{d.learn(facts, guard), d.learn(facts, formula.Not(guard))}
	} else {
		arms = slices.Repeat([][]fact{facts}, len(s.Blocks))
	}
	for i, b := range s.Blocks {
		arms[i] = d.gather(b, arms[i])
	}
	common, never := arms[0], formula.Truth(false)
	for _, arm := range arms[1:] {
		if hasFact(common, never) {
			common = arm
		} else if !hasFact(arm, never) {
			common = slices.DeleteFunc(slices.Clone(common), func(f fact) bool { return !hasFact(arm, f.formula) })
		}
	}
	return common
}

func (d *derivation) gatherLoop(s *lang.Stmt, facts []fact) []fact {
	l := d.newLoop(s)
	l.facts, _ = d.forget(facts, l.changes)
	head := d.learn(l.facts, append([]*lang.Expr{l.invariant}, l.defined...)...)
	d.gather(s.Blocks[0], d.learn(head, append([]*lang.Expr{l.guard}, l.starts...)...))
	breaks := false
	lang.WalkStmts(s.Blocks[0], func(inner *lang.Stmt) bool {
		breaks = breaks || inner.Kind == lang.StmtBreak
		return inner.Kind != lang.StmtWhile
	})
	if breaks {
		return l.facts
	}
	return d.learn(head, formula.Not(l.guard))
}

// needed returns a minimal list of facts that make the implication valid, if there is one.
func (d *derivation) needed(facts []fact, m *implication) (kept []*lang.Expr, enough bool) {
	const mostTried = 24
	suffice := func(fs []*lang.Expr) bool {
		return d.valid(formula.Implies(formula.And(m.hypothesis, formula.And(fs...)), m.conclusion.formula))
	}
	if suffice(nil) {
		return nil, true
	}
	// The facts nearest to the implication come first, and are the last to be dropped.
	near, taken := d.free(m.hypothesis, m.conclusion.formula), map[int]bool{}
	for grew := true; grew; {
		reached := new(big.Int).Set(near)
		grew = false
		for i, f := range facts {
			if !taken[i] && len(kept) < mostTried && (f.free.Sign() == 0 || meet(f.free, near)) {
				kept, taken[i], grew = append(kept, f.formula), true, true
				reached.Or(reached, f.free)
			}
		}
		near = reached
	}
	if kept == nil || !suffice(kept) {
		return nil, false
	}
	for i := len(kept) - 1; i >= 0 && len(kept) > 1; i-- {
		if fewer := slices.Delete(slices.Clone(kept), i, i+1); suffice(fewer) {
			kept = fewer
		}
	}
	return kept, true
}
