package vcgen

import (
	"context"
	"slices"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/lang"
)

// allocEffect is what a piece of code may do to alloc.
//
// A frame with alloc promises that the objects allocated at the start keep their
// other fields. Code can break that promise without writing a field: it takes an
// object out of alloc, and new then resets it. Such code gets every field in its
// inferred frame, or an obligation if its frame is stated.
type allocEffect struct {
	frees  bool // alloc may lose a member
	reuses bool // an object that was allocated at the start may be allocated again
}

// growthEffort bounds the proof that a contract keeps every member of alloc.
const growthEffort = 2_000_000

// FrameOf returns what a call of p may change.
func (g *Generator) FrameOf(ctx context.Context, p *lang.Procedure) lang.Frame {
	frame := p.Frame
	if frame.Allocates && g.calleeEffects(ctx)[p].reuses {
		frame.Fields = g.program.Fields
	}
	return frame
}

// Reuses reports whether code may allocate an object that was allocated at its
// start, and so reset any field of it.
func (g *Generator) Reuses(ctx context.Context, code *lang.Block) bool {
	return len(g.program.Fields) > 0 && g.effectGiven(code, g.calleeEffects(ctx)).reuses
}

func (g *Generator) effectGiven(code *lang.Block, callees map[*lang.Procedure]allocEffect) allocEffect {
	var effect allocEffect
	loopEnd, allocatedInLoop := -1, false
	lang.WalkStmts(code, func(s *lang.Stmt) bool {
		if s.Span.Start.Offset > loopEnd {
			allocatedInLoop = false
			if s.Kind == lang.StmtWhile {
				loopEnd = s.Span.End.Offset
			}
		}
		if s.Kind == lang.StmtNew || s.Kind == lang.StmtCall && s.Callee.Frame.Allocates {
			effect.reuses = effect.reuses || effect.frees || callees[s.Callee].reuses
			allocatedInLoop = s.Span.Start.Offset <= loopEnd
		}
		if callees[s.Callee].frees || slices.Contains(targets(s), g.program.Alloc) {
			effect.frees = true
			effect.reuses = effect.reuses || allocatedInLoop // in the next iteration
		}
		return true
	})
	return effect
}

// calleeEffects returns the least effects that agree with all bodies and contracts.
func (g *Generator) calleeEffects(ctx context.Context) map[*lang.Procedure]allocEffect {
	g.lock.Lock()
	defer g.lock.Unlock()
	if g.effects != nil {
		return g.effects
	}
	effects, grows := map[*lang.Procedure]allocEffect{}, map[*lang.Procedure]bool{}
	callers := map[*lang.Procedure][]*lang.Procedure{}
	for _, p := range g.program.Procedures {
		for _, callee := range p.Callees {
			callers[callee] = append(callers[callee], p)
		}
	}
	for todo := slices.Clone(g.program.Procedures); len(todo) > 0; todo = todo[1:] {
		p := todo[0]
		if !p.Frame.Allocates {
			continue
		}
		effect := g.effectGiven(p.Body, effects)
		if effect.frees || p.Body == nil {
			if _, asked := grows[p]; !asked {
				grows[p] = g.promisesGrowth(ctx, p)
			}
			effect.frees = !grows[p]
		}
		effect.reuses = effect.reuses && !p.Frame.Stated
		if effect != effects[p] {
			effects[p] = effect
			todo = append(todo, callers[p]...)
		}
	}
	if expired(ctx) == nil { // one unit's time limit must not weaken the others
		g.effects = effects
	}
	return effects
}

// promisesGrowth reports whether the contract of p implies alloc ⊆ alloc'.
func (g *Generator) promisesGrowth(ctx context.Context, p *lang.Procedure) bool {
	m := g.start(ctx)
	m.restrict(nil, precondition(p), m.now())
	m.havoc(slices.Concat(p.Frame.Globals, g.program.Fields)...)
	m.restrict(nil, postcondition(p), m.between(nil, m.state))
	grows := decide.Subset(m.values.in(g.program.Alloc, nil), m.values.in(g.program.Alloc, m.state))
	options := decide.Options{Universe: Universe(g.program.Universe), Effort: growthEffort}
	return m.err == nil && decide.Valid(ctx, decide.Implies(m.path.Holds(), grows), options).Answer == decide.Yes
}
