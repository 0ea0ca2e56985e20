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
	solving  decide.Options
	premises index // the axioms and the precondition
	log      []use
	weights  map[*lang.Block]int
	anyLong  bool
	checks   []check
}

// cut is the start of a stretch. All that it lists is true on every path through it.
type cut struct {
	state      *store
	start      int // of the stretch's part of the log
	lemmas     map[*candidate]*fact
	lemmaIndex index
	summaries  []*summary
	earlier    []*decide.Term
}

// Statements are weighed by how much harder they make a formula.
const (
	stretchWeight = 3                 // a cut is tried after this much
	longWeight    = 3 * stretchWeight // in a block with at least this much
	patience      = 3 * stretchWeight // and put off this long for a wanted lemma to hold again
	maxDepth      = 3                 // a summary spans at most so many stretches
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

func (c *cutter) weigh(block *lang.Block) {
	for _, s := range block.Stmts {
		c.weights[block] += weight(s)
		for _, inner := range s.Blocks {
			c.weigh(inner)
		}
	}
	c.anyLong = c.anyLong || c.isLong(block)
}

func (c *cutter) isLong(block *lang.Block) bool { return c.weights[block] >= longWeight }

// begin makes the first cut, where the precondition holds.
func (c *cutter) begin() {
	c.premises, c.values.log = index{}, &c.log
	for _, e := range slices.Concat(formulas(c.program.Axioms), precondition(c.procedure)) {
		c.conjuncts(e, nil, map[unfolding]bool{}, func(conjunct, _ *lang.Expr) { c.premises.add(c.factOf(conjunct, c.now())) })
	}
	c.candidates = candidates{byKey: map[string]*candidate{}, number: map[*lang.Symbol]int{}}
	c.fromContract(c.translator, c.procedure)
	first := &cut{lemmas: map[*candidate]*fact{}, lemmaIndex: index{}}
	var others []*candidate
	for _, candidate := range c.list {
		if candidate.given {
			first.lemmas[candidate] = c.factOf(candidate.expr, c.now())
		} else {
			others = append(others, candidate)
		}
	}
	c.path = c.path.then(Path{cut: first})
	for _, candidate := range c.provable(others, true) {
		first.lemmas[candidate] = c.factOf(candidate.expr, c.now())
		first.lemmaIndex.add(first.lemmas[candidate])
	}
}

func (c *cutter) statements(block *lang.Block) {
	if block != c.procedure.Body {
		c.cutHere(c.lemmasHere(nil), true)
	}
	pending, waited := 0, 0
	var awaited []*candidate
	for i, s := range block.Stmts {
		c.statement(s)
		pending += weight(s)
		last := i == len(block.Stmts)-1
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
		awaited = nil
		if waited < 2*patience && !last {
			for _, candidate := range without(c.list, held) {
				if candidate.wanted && c.path.cut.lemmas[candidate] != nil {
					awaited = append(awaited, candidate)
				}
			}
		}
		if len(awaited) == 0 {
			c.cutHere(held, false)
			pending, waited = 0, 0
		}
	}
}

func without(list, unwanted []*candidate) []*candidate {
	drop := map[*candidate]bool{}
	for _, candidate := range unwanted {
		drop[candidate] = true
	}
	return slices.DeleteFunc(slices.Clone(list), func(candidate *candidate) bool { return drop[candidate] })
}

// changedSince returns the variables and fields that have changed since the cut.
func (c *cutter) changedSince(at *cut) (list []*lang.Symbol, set map[*lang.Symbol]bool) {
	set = map[*lang.Symbol]bool{}
	differences(at.state, c.state, func(symbol *lang.Symbol, _, _ *decide.Term) { list, set[symbol] = append(list, symbol), true })
	return list, set
}

// cutHere starts a new stretch, in which the held candidates are known. It forgets
// the values that they describe and that were computed from their own past, and
// sums up the stretch for the sake of the rest.
func (c *cutter) cutHere(held []*candidate, blockStart bool) {
	at := c.path.cut
	uses := c.log[at.start:]
	changedList, changed := c.changedSince(at)
	described, used := map[*lang.Symbol]bool{}, map[*decide.Term]bool{}
	for _, candidate := range held {
		lang.Walk(candidate.expr, func(e *lang.Expr) bool {
			described[e.Symbol] = true
			return true
		})
	}
	for _, u := range uses {
		used[u.term] = true
	}
	hypothesis, depth := c.context(at, uses)
	latest := &summary{term: all(hypothesis, c.path.holds), depth: depth + 1}
	history := []*decide.Term{latest.term}
	for _, symbol := range changedList {
		if latest.depth > maxDepth || !blockStart && described[symbol] && used[c.values.peek(symbol, at.state)] {
			value := c.values.peek(symbol, c.state)
			history = append(history, decide.Equal(c.havoc(symbol)[0], value))
		} else {
			latest.anchors = append(latest.anchors, use{symbol: symbol, term: c.values.peek(symbol, c.state)})
		}
	}
	if len(history) == 1 && latest.depth <= maxDepth {
		latest.anchors = append(latest.anchors, uses...)
	}

	next := &cut{state: c.state, start: len(c.log), lemmas: map[*candidate]*fact{}, lemmaIndex: index{}}
	next.earlier = append([]*decide.Term{all(history...)}, at.earlier[:min(len(at.earlier), maxDepth-1)]...)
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
