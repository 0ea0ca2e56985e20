package infer

import (
	"context"
	"maps"
	"slices"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/internal/formula"
	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
	"github.com/setverify/setverify/vcgen"
)

// budget bounds a search by work, so that its answer does not depend on the machine.
type budget struct {
	tiers  tier  // how many to try
	nodes  int   // in all the questions of one tier together
	effort int64 // for one question
}

var (
	thorough = budget{tiers: cases + 1, nodes: 1_500_000, effort: 4_000_000}
	quick    = budget{tiers: regions + 1, nodes: 100_000, effort: 400_000}
)

// search is the work on the loops of one procedure.
type search struct {
	ctx       context.Context
	tree      *lang.Program
	generator *vcgen.Generator
	procedure *lang.Procedure
	loops     []*lang.Stmt
	budget    budget
	left      int // of budget.nodes
}

func newSearch(ctx context.Context, tree *lang.Program, generator *vcgen.Generator, p *lang.Procedure, b budget) *search {
	return &search{ctx: ctx, tree: tree, generator: generator, procedure: p, loops: formula.Loops(p.Body), budget: b, left: b.nodes}
}

// facts has formulas for each loop.
type facts map[*lang.Loop][]*lang.Expr

// annotations are invariants beside the stated ones, and ranking functions in place of those.
type annotations struct{ invariants, rankings facts }

func (a annotations) clauses(loop *lang.Loop) ([]lang.Clause, *lang.Ranking) {
	clauses := slices.Clone(loop.Invariants)
	for _, f := range a.invariants[loop] {
		clauses = append(clauses, lang.Clause{Expr: f})
	}
	if terms := a.rankings[loop]; terms != nil {
		return clauses, &lang.Ranking{Terms: terms}
	}
	return clauses, loop.Decreases
}

// goal identifies an obligation of the program as written, whatever is added to its loops.
type goal struct {
	kind          string
	stmt          *lang.Stmt
	span, related lang.Span
}

func newGoal(kind string, stmt *lang.Stmt, span, related lang.Span) goal {
	if kind == "termination" {
		return goal{kind: kind, stmt: stmt} // one for whichever ranking function is tried
	}
	return goal{kind, stmt, span, related}
}

func goalOf(o *vcgen.Obligation) goal { return newGoal(o.Kind, o.Stmt, o.Span, o.Related) }

func goalOfVerdict(o *verify.Obligation) goal { return newGoal(o.Kind, o.Stmt, o.Span, o.Related) }

func (g goal) isInvariant() bool { return g.kind == "loop-entry" || g.kind == "loop-preserved" }

func (g goal) isLoopTermination() bool {
	return g.kind == "termination" && g.stmt.Kind == lang.StmtWhile
}

// isAdded reports whether o is about an invariant that the text does not have.
func isAdded(o *vcgen.Obligation) bool {
	return goalOf(o).isInvariant() && o.Clause.Span == lang.Span{}
}

// generate returns the obligations under some annotations, or nil once the budget is spent.
func (s *search) generate(a annotations) *vcgen.Unit {
	unit := s.generator.Procedure(s.ctx, s.procedure, vcgen.Options{Clauses: a.clauses})
	if unit.Err != nil || s.left <= 0 || s.ctx.Err() != nil {
		return nil
	}
	return unit
}

// ask decides whether some obligations of the unit all hold.
func (s *search) ask(unit *vcgen.Unit, obligations []*vcgen.Obligation) decide.Result {
	const hardQuestions = 8 // that a tier can afford
	if s.left <= 0 {
		return decide.Result{}
	}
	var parts, claims []*decide.Term
	for i, o := range obligations {
		if o.Claim == nil {
			return decide.Result{}
		}
		if claims = append(claims, o.Claim.Term); i+1 == len(obligations) || obligations[i+1].Path != o.Path {
			parts, claims = append(parts, decide.Implies(o.Path.Holds(), decide.And(claims...))), nil
		}
	}
	result := decide.Valid(s.ctx, decide.And(parts...), decide.Options{Universe: vcgen.Universe(s.tree.Universe), Effort: s.budget.effort})
	if s.left -= unit.Size; result.Answer == decide.Unknown {
		s.left -= s.budget.nodes / hardQuestions
	}
	return result
}

func filter[T any](list []T, keep func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(list), func(item T) bool { return !keep(item) })
}

// provable returns the goals that hold under the annotations.
func (s *search) provable(a annotations, goals []goal) []goal {
	unit := s.generate(a)
	return filter(goals, func(g goal) bool {
		return unit != nil && s.ask(unit, filter(unit.Obligations, func(o *vcgen.Obligation) bool { return !isAdded(o) && goalOf(o) == g })).Answer == decide.Yes
	})
}

// attempt is an inductive invariant for each loop, and what it proves.
type attempt struct {
	annotations
	proved []goal
	tier   tier // that the invariants are from
}

// repair returns annotations that prove as many of the unproved obligations as it
// can, with the ranking functions that the program leaves to the driver.
func (s *search) repair(verdicts []verify.Obligation) annotations {
	var goals []goal
	found := annotations{rankings: facts{}}
	for i, o := range verdicts {
		switch g := goalOfVerdict(&verdicts[i]); {
		case o.Status == verify.Proved && g.isLoopTermination() && o.Ranking.Found:
			found.rankings[g.stmt.Loop] = o.Ranking.Terms
		case o.Status != verify.Proved && !slices.Contains(goals, g):
			goals = append(goals, g)
		}
	}
	if len(s.loops) == 0 || len(goals) == 0 {
		return found
	}
	best := s.bestAttempt(goals)
	// Whatever rests on a stated invariant that is not proved may well be false.
	if slices.ContainsFunc(goals, func(g goal) bool { return g.isInvariant() && !slices.Contains(best.proved, g) }) {
		return annotations{}
	}
	if s.left = s.budget.nodes; len(best.proved) == 0 {
		return found
	}
	needed, ok := s.minimal(best)
	if !ok {
		return found
	}
	maps.Copy(found.rankings, needed.rankings)
	found.invariants = s.plainest(needed, best)
	return found
}

// strengthen is repair for one obligation, with the ranking functions left as they are.
func (s *search) strengthen(o *verify.Obligation) annotations {
	unit := s.generate(annotations{})
	if unit == nil || len(s.loops) == 0 {
		return annotations{}
	}
	goals := []goal{goalOfVerdict(o)}
	for _, stated := range unit.Obligations {
		if g := goalOf(stated); g.isInvariant() && g != goals[0] {
			goals = append(goals, g)
		}
	}
	for t := range s.budget.tiers {
		s.left = s.budget.nodes
		if a := (annotations{invariants: s.strongest(t)}); a.invariants != nil && len(s.provable(a, goals)) == len(goals) {
			s.left = s.budget.nodes
			proof := attempt{a, goals, t}
			needed, ok := s.minimal(proof)
			if !ok {
				return annotations{}
			}
			return annotations{invariants: s.plainest(needed, proof)}
		}
	}
	return annotations{}
}

// bestAttempt goes up the tiers until it proves every goal that an invariant could.
// It replaces a stated ranking function only if no tier makes that one work.
func (s *search) bestAttempt(goals []goal) attempt {
	goals = s.withoutHopeless(goals)
	var best attempt
	pools := make([]facts, s.budget.tiers)
	try := func(t tier, replace bool) {
		pool := pools[t]
		if pool == nil {
			return
		}
		s.left = s.budget.nodes
		a := annotations{pool, facts{}}
		proved := s.provable(a, goals)
		unranked := filter(goals, func(g goal) bool {
			if !g.isLoopTermination() || slices.Contains(proved, g) {
				return false
			}
			stated := g.stmt.Loop.Decreases
			return stated == nil || replace && replaceable(stated)
		})
		a.rankings = s.rankings(pool, unranked)
		proved = append(proved, s.provable(a, unranked)...)
		if len(proved) > len(best.proved) {
			best = attempt{a, proved, t}
		}
	}
	for t := tier(0); t < s.budget.tiers && len(best.proved) < len(goals); t++ {
		s.left = s.budget.nodes
		pools[t] = s.strongest(t)
		try(t, false)
	}
	for t := range s.budget.tiers {
		if slices.ContainsFunc(goals, func(g goal) bool {
			return g.isLoopTermination() && g.stmt.Loop.Decreases != nil && !slices.Contains(best.proved, g)
		}) {
			try(t, true)
		}
	}
	return best
}

// rankings has the driver search for ranking functions for the loops of the goals.
func (s *search) rankings(invariants facts, goals []goal) facts {
	found := facts{}
	if len(goals) == 0 {
		return found
	}
	options := verify.Options{Only: []string{s.procedure.Name}, Jobs: 1, Effort: s.budget.effort, Loops: map[*lang.Loop]verify.Annotation{}}
	for _, loop := range s.loops {
		var a verify.Annotation
		a.Invariants, _ = annotations{invariants: invariants}.clauses(loop.Loop)
		if !slices.Contains(goals, goal{kind: "termination", stmt: loop}) {
			a.Decreases = &lang.Ranking{Star: true}
		}
		options.Loops[loop.Loop] = a
	}
	for _, c := range verify.Conditions(s.ctx, s.tree, options) {
		if goalOfVerdict(&c.Obligation).isLoopTermination() && c.Ranking != nil {
			found[c.Stmt.Loop] = c.Ranking.Terms
		}
	}
	return found
}
