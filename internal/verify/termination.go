package verify

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/setverify/setverify/lang"
	"github.com/setverify/setverify/vcgen"
)

var errNoRanking = errors.New("no ranking function was found: state one with decreases, or strengthen the invariant or precondition that it needs")

// findRankings gives a claim to each termination goal that lacks a ranking
// function. The search is not trusted: the goal is then proved like any other.
func (w *work) findRankings() {
	var goals []*goal
	for _, g := range open(w.goals) {
		if g.Claim == nil {
			goals = append(goals, g)
		}
	}
	w.each(len(goals), func(i int) {
		g, start := goals[i], time.Now()
		ctx, cancel := w.limited(g.result.Time)
		defer cancel()
		err := guarded(func() (err error) {
			descent, stated := g.Descent, g.Descent.From != nil
			if g.Stmt.Kind == lang.StmtWhile {
				descent.From = w.loopRanking(ctx, g, i)
				descent.To = descent.From
			} else {
				rankings, err := w.cycleRankings(ctx)
				must(err)
				descent.From, descent.To = rankings[w.procedure.Symbol], rankings[g.Stmt.Callee.Symbol]
			}
			g.result.Ranking = newRanking(descent.From, !stated)
			g.searched = true
			g.Claim, err = descent.Claim(ctx)
			return err
		})
		if g.result.Time += time.Since(start); err == errNoRanking {
			w.giveUp(g, whyNoRanking(g.Stmt))
		} else if err != nil {
			w.giveUp(g, err)
		}
	})
}

// whyNoRanking points out the commonest slip: a loop that forgets to advance.
func whyNoRanking(s *lang.Stmt) error {
	if s.Kind != lang.StmtWhile {
		return errNoRanking
	}
	guard := mentioned(s.Cond)
	stuck := len(guard.symbols) > 0 && !slices.ContainsFunc(slices.Concat(s.Loop.Assigned, s.Loop.Fields), func(v *lang.Symbol) bool {
		return guard.has[v] || v.Name == "alloc"
	})
	lang.WalkStmts(s.Blocks[0], func(inner *lang.Stmt) bool {
		stuck = stuck && inner.Kind != lang.StmtBreak && inner.Kind != lang.StmtReturn
		return stuck
	})
	if !stuck {
		return errNoRanking
	}
	return fmt.Errorf("no ranking function was found: the body changes nothing that %s depends on", brief(s.Cond, "the guard ", "the guard"))
}

func (w *work) loopRanking(ctx context.Context, g *goal, index int) []*lang.Expr {
	invariants, _ := w.clauses(g.Stmt.Loop)
	s := &search{run: w.run, ctx: ctx, options: w.attempt(), nodes: []node{{measures: loopMeasures(g.Stmt, invariants, w.unit.Inputs)}}}
	return s.rankings(w.key.with("loop", index), func() []component {
		if w.isLarge() && w.stretches().standIn[g] != nil {
			near := *s
			near.addEdge(0, 0, w.stretches().standIn[g])
			if tuple := near.tuple(); tuple != nil {
				return tuple
			}
		}
		s.addEdge(0, 0, g.Obligation)
		return s.tuple()
	})[0]
}

// cycleRankings returns a ranking function for each procedure of the cycle. It
// searches once for all of them.
func (w *work) cycleRankings(ctx context.Context) (map[*lang.Symbol][]*lang.Expr, error) {
	type result = map[*lang.Symbol][]*lang.Expr
	once, _ := w.cycles.LoadOrStore(w.procedure.Cycle[0], sync.OnceValues(func() (rankings result, err error) {
		err = guarded(func() error {
			rankings = w.searchCycle(ctx)
			return nil
		})
		return rankings, err
	}))
	return once.(func() (result, error))()
}

func (w *work) searchCycle(ctx context.Context) map[*lang.Symbol][]*lang.Expr {
	cycle := slices.Clone(w.procedure.Cycle)
	index := map[*lang.Symbol]int{}
	units := make([]*vcgen.Unit, len(cycle))
	s := &search{run: w.run, ctx: ctx}
	size := 0
	for i, p := range cycle {
		if p.Symbol == w.procedure.Symbol {
			p, cycle[i] = w.procedure, w.procedure // which may be a changed copy
		}
		index[p.Symbol], units[i] = i, w.generate(w.procedureTask(p))
		must(units[i].Err)
		size += units[i].Size
		if p.Decreases != nil {
			s.nodes = append(s.nodes, node{measures: p.Decreases.Terms, stated: true})
		} else {
			s.nodes = append(s.nodes, node{measures: procedureMeasures(p, units[i].Inputs)})
		}
	}
	s.options = w.effortFor(size)
	for i, unit := range units {
		for _, o := range unit.Obligations {
			if o.Claim == nil && o.Stmt.Kind == lang.StmtCall {
				s.addEdge(i, index[o.Stmt.Callee.Symbol], o)
			}
		}
	}
	var key cacheKey
	if w.Cache != nil {
		key = w.fingerprint(w.procedureTask(cycle[0])).with("cycle", 0)
	}
	rankings := map[*lang.Symbol][]*lang.Expr{}
	for i, terms := range s.rankings(key, s.tuple) {
		rankings[cycle[i].Symbol] = terms
	}
	return rankings
}
