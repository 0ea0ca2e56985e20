package vcgen

import (
	"slices"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/lang"
)

// cutter runs a body with its long blocks cut.
type cutter struct {
	*body
	candidates
	solving   decide.Options
	premises  index // the axioms and the precondition
	weights   map[*lang.Block]int
	inside    map[*lang.Stmt]int // the weight of its blocks
	checks    []check
	undecided int // questions that used up their effort
}

// cut is the start of a stretch. All that it lists is true on every path through it.
type cut struct {
	state      *store
	uses       []use // of the stretch so far
	held       []*candidate
	lemmas     map[*candidate]*fact
	lemmaIndex index
	summaries  []*summary
	earlier    []*decide.Term
}

// Statements are weighed by how much harder they make a formula.
const (
	stretchWeight = 3                 // a cut is tried after this much
	longWeight    = 4 * stretchWeight // in a block with at least this much
	patience      = 2 * stretchWeight // and put off this long for a wanted lemma to hold again
	maxSpan       = 3                 // a summary spans at most so many stretches
	maxSummaries  = 24
)

func weight(s *lang.Stmt) int {
	switch s.Kind {
	case lang.StmtIf, lang.StmtEither, lang.StmtWhile, lang.StmtCall, lang.StmtBlock:
		return stretchWeight
	case lang.StmtChoose, lang.StmtSuchThat, lang.StmtRelation, lang.StmtNew:
		return 1
	case lang.StmtAssign:
		if slices.ContainsFunc(s.Targets, func(e *lang.Expr) bool { return e.Op == lang.OpRead || e.Type == lang.Set }) {
			return 1
		}
	}
	return 0
}

func (c *cutter) weigh(block *lang.Block) int {
	total := 0
	for _, s := range block.Stmts {
		total += weight(s)
		if s.Blocks == nil {
			continue
		}
		inside := max(len(s.Blocks)-2, 0) // the further ways of a []
		for _, inner := range s.Blocks {
			inside += c.weigh(inner)
		}
		if s.Kind == lang.StmtWhile && c.tracksManyObjects(s.Loop) {
			c.weights[s.Blocks[0]] += longWeight
			inside += longWeight
		}
		c.inside[s] = inside
		total += inside
	}
	c.weights[block] = total
	return total
}

// tracksManyObjects reports whether the invariant names so many elements that
// their ways to alias each other make even a short body hard.
func (c *cutter) tracksManyObjects(loop *lang.Loop) bool {
	const many = 6
	invariants, _ := c.clausesOf(loop)
	objects := map[*lang.Symbol]bool{}
	return slices.ContainsFunc(invariants, func(clause lang.Clause) bool {
		return mentions(clause.Expr, func(name *lang.Expr) bool {
			if isElementVariable(name) {
				objects[name.Symbol] = true
			}
			return len(objects) >= many
		})
	})
}

func (c *cutter) isLong(block *lang.Block) bool {
	return c.weights[block] >= longWeight || block == c.procedure.Body
}

// begin makes the first cut, where the precondition holds.
func (c *cutter) begin() {
	c.premises = index{}
	for _, e := range slices.Concat(formulas(c.program.Axioms), precondition(c.procedure)) {
		c.conjuncts(e, nil, map[unfolding]bool{}, func(conjunct, _ *lang.Expr) { c.premises.add(c.factOf(conjunct, c.now())) })
	}
	c.candidates = candidates{room: roomFor(c.weights[c.procedure.Body] / stretchWeight), byKey: map[string]*candidate{}, number: map[*lang.Symbol]int{}}
	c.fromContract(c.translator, c.procedure)
	c.fromBody(c.translator, c.procedure.Body, c.clausesOf)
	first := &cut{lemmas: map[*candidate]*fact{}, lemmaIndex: index{}}
	var others []*candidate
	for _, candidate := range c.list {
		if candidate.given {
			first.held, first.lemmas[candidate] = append(first.held, candidate), c.factOf(candidate.expr, c.now())
		} else {
			others = append(others, candidate)
		}
	}
	c.path = c.path.then(Path{cut: first})
	c.values.record = func(u use) { c.path.cut.uses = append(c.path.cut.uses, u) }
	proved := slices.Concat(c.provable(others, true), c.tightened(filter(c.list, comparesWithEntry)))
	for _, candidate := range without(distinct(proved), first.held) {
		first.held, first.lemmas[candidate] = append(first.held, candidate), c.factOf(candidate.expr, c.now())
		first.lemmaIndex.add(first.lemmas[candidate])
	}
}

func (c *cutter) statements(block *lang.Block) {
	if block != c.procedure.Body && !c.justCut() {
		c.cutHere(c.withShifted(c.lemmasHere(nil)), forgetNothing)
	}
	pending, waited := 0, 0
	var awaited []*candidate
	for i, s := range block.Stmts {
		c.statement(s)
		pending += weight(s)
		last := i == len(block.Stmts)-1
		if c.justCut() {
			pending, waited, awaited = 0, 0, nil
			continue
		}
		if c.path.dead || c.err != nil || pending < stretchWeight && !last {
			continue
		}
		if len(awaited) > 0 {
			// Those that hold again may go: the ones that never do are given up in the end.
			waited += weight(s)
			awaited = without(awaited, c.provable(awaited, false))
			if len(awaited) > 0 && waited < patience && !last {
				continue
			}
			for _, candidate := range awaited {
				candidate.wanted = false
			}
		}
		held := c.lemmasHere(awaited)
		if last && block == c.procedure.Body {
			held = append(held, c.provable(c.untried(held, awaited), true)...)
		}
		awaited = nil
		if waited < 2*patience && !last {
			for _, candidate := range without(c.list, held) {
				if candidate.wanted && c.path.cut.lemmas[candidate] != nil {
					awaited = append(awaited, candidate)
				}
			}
		}
		if len(awaited) == 0 {
			c.cutHere(c.withShifted(held), forgetDescribed)
			pending, waited = 0, 0
		}
	}
	if block == c.procedure.Body && !c.path.dead && c.err == nil {
		c.path.cut.earlier = nil // the postcondition has been tried with them, as candidates
	}
}

// justCut reports whether nothing has been assumed or changed since the latest cut.
func (c *cutter) justCut() bool { return c.path.holds == nil && c.path.cut.state == c.state }

// changedSince returns the variables and fields that have changed since the cut.
func (c *cutter) changedSince(at *cut) (list []*lang.Symbol, set map[*lang.Symbol]bool) {
	set = map[*lang.Symbol]bool{}
	differences(at.state, c.state, func(symbol *lang.Symbol, _, _ *decide.Term) { list, set[symbol] = append(list, symbol), true })
	return list, set
}

// cutArms runs the arms of a long if or [] with a cut at both ends of each. What holds
// at the end of both holds where they join, so no question is about more than one arm.
func (c *cutter) cutArms(s *lang.Stmt, condition *decide.Term, first, second func()) {
	var ends []*cut
	cutting := func(arm func()) func() {
		return func() {
			c.cutHere(c.withShifted(c.lemmasHere(nil)), forgetNothing)
			if arm(); c.path.dead {
				return
			}
			if c.path.cut.state != c.state {
				c.cutHere(c.withShifted(c.lemmasHere(nil)), forgetDescribed)
			}
			ends = append(ends, c.path.cut)
		}
	}
	c.branch(condition, cutting(first), cutting(second))
	if len(ends) < 2 {
		return
	}
	// The join does not merge the locals of an arm, so nothing is known of them.
	inner := func(v *lang.Symbol) bool { return v.Kind == lang.Local && v.Span.Start.Offset > s.Span.Start.Offset }
	c.cutHere(slices.DeleteFunc(slices.Concat(ends[0].held, without(ends[1].held, ends[0].held)), func(candidate *candidate) bool {
		return !ends[0].implies(candidate) || !ends[1].implies(candidate) || slices.ContainsFunc(candidate.variables, inner)
	}), forgetAll)
}

func (at *cut) implies(wanted *candidate) bool {
	return at.lemmas[wanted] != nil || slices.ContainsFunc(at.held, func(lemma *candidate) bool { return lemma.implies(wanted) })
}

// cutAtHead assumes the invariants of a long loop as the lemmas of a new cut, so
// that a question gets only those that bear on it.
func (c *cutter) cutAtHead(invariants []lang.Clause) {
	var assumed []*candidate
	var others []*lang.Expr
	start := c.path
	for _, clause := range invariants {
		added, rest := c.add(c.translator, clause.Expr, false, true)
		assumed, others = append(assumed, added...), append(others, rest...)
		c.assume(c.factOf(clause.Expr, c.now()).term)
	}
	held, everything := slices.Concat(distinct(assumed), c.lemmasHere(assumed)), c.path.holds
	c.path = start
	c.cutHere(held, forgetNothing)
	c.path.cut.earlier[0] = all(c.path.cut.earlier[0], everything)
	for _, e := range others {
		c.assume(c.term(e, c.now()))
	}
}

// forgetting says which of the values that have changed a cut replaces by variables.
type forgetting uint8

const (
	forgetNothing   forgetting = iota
	forgetDescribed            // those that a lemma describes and that were computed from their own past
	forgetAll
)

// cutHere starts a new stretch, in which the held candidates are known. It sums up
// the last one for the sake of the values that it does not forget.
func (c *cutter) cutHere(held []*candidate, mode forgetting) {
	at := c.path.cut
	changedList, changed := c.changedSince(at)
	described, used := map[*lang.Symbol]bool{}, map[*decide.Term]bool{}
	for _, candidate := range held {
		for _, symbol := range candidate.variables {
			described[symbol] = true
		}
	}
	uses := at.effects()
	for _, u := range uses {
		used[u.term] = true
	}
	hypothesis, depth := c.context(at, uses)
	history := []*decide.Term{all(hypothesis, c.path.holds)}
	latest := &summary{term: history[0], depth: depth + 1}
	if latest.depth > maxSpan {
		latest = &summary{term: c.path.Holds(), depth: 1}
		if mode == forgetDescribed {
			mode = forgetAll
		}
	}
	for _, symbol := range changedList {
		value := c.values.peek(symbol, c.state)
		if mode == forgetAll || mode == forgetDescribed && described[symbol] && used[c.values.peek(symbol, at.state)] {
			history = append(history, decide.Equal(c.havoc(symbol)[0], value))
		} else {
			latest.anchors = append(latest.anchors, use{symbol: symbol, term: value})
		}
	}
	if len(history) == 1 && mode != forgetAll {
		latest.anchors = append(latest.anchors, uses...)
	}

	next := &cut{state: c.state, held: held, lemmas: map[*candidate]*fact{}, lemmaIndex: index{}}
	next.earlier = append([]*decide.Term{all(history...)}, at.earlier[:min(len(at.earlier), maxSpan-1)]...)
	for _, s := range append(slices.Clip(at.summaries[max(0, len(at.summaries)-maxSummaries):]), latest) {
		if slices.ContainsFunc(s.anchors, func(u use) bool { return c.values.peek(u.symbol, c.state) == u.term }) {
			next.summaries = append(next.summaries, s)
		}
	}
	var news []*decide.Term
	for _, candidate := range held {
		lemma := at.lemmas[candidate]
		if lemma == nil || lemma.mentions(changed) {
			lemma = c.factOf(candidate.expr, c.now())
			news = append(news, lemma.term)
		}
		next.lemmas[candidate] = lemma
		next.lemmaIndex.add(lemma)
	}
	c.forgetTranslations()
	c.path = c.path.then(Path{cut: next, fact: all(news...)})
}

func (f *fact) mentions(symbols map[*lang.Symbol]bool) bool {
	return slices.ContainsFunc(f.uses, func(u use) bool { return symbols[u.symbol] })
}
