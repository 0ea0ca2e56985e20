package lang

import (
	"cmp"
	"slices"
)

// symbols returns the globals and fields of which the frame holds any part.
func (f *Frame) symbols() []*Symbol {
	symbols := slices.Concat(f.Globals, f.Fields)
	for _, location := range f.Locations {
		symbols = append(symbols, location.Args[1].Symbol)
	}
	return symbols
}

func (f *Frame) add(s *Symbol) {
	if s.Kind == Field {
		f.Fields = append(f.Fields, s)
	} else {
		f.Globals = append(f.Globals, s)
	}
}

// inOrder sorts symbols as they are declared, with alloc last, and drops repeats.
func inOrder(symbols []*Symbol) []*Symbol {
	slices.SortFunc(symbols, func(a, b *Symbol) int {
		return cmp.Compare(uint(a.Span.End.Offset-1), uint(b.Span.End.Offset-1))
	})
	return slices.Compact(symbols)
}

func (c *checker) statedFrame(f *Frame, items []*Expr) {
	whole := map[*Symbol]bool{}
	for _, e := range items {
		switch {
		case e.Op == OpSetOf:
			c.badFrames[c.procedure] = true
			c.errorf(e.Span, "usage", "modifies takes a list with no braces: write modifies a, b")
		case c.expr(e) == 0:
			c.badFrames[c.procedure] = true
		case e.Op == OpEmpty:
		case e.Op == OpRead:
			f.Locations = append(f.Locations, e)
		case e.Op == OpName && (e.Symbol.Kind == Global || e.Symbol.Kind == Field):
			f.add(e.Symbol)
			whole[e.Symbol] = true
		case e.Op == OpName && e.Symbol.Kind == Parameter && e.Type == Element:
			c.errorf(e.Span, "usage", "%s is a parameter, which is read-only; to allow a change to a field of it, write modifies %[1]s.f", e.Symbol.Name)
		default:
			c.badFrames[c.procedure] = true
			c.errorf(e.Span, "usage", "modifies lists globals, fields and locations such as x.f, separated by commas, and %s is none of them", brief(e))
		}
	}
	f.Locations = slices.DeleteFunc(f.Locations, func(e *Expr) bool { return whole[e.Args[1].Symbol] })
}

// writes visits each variable and field that s itself changes, leaving out what its callee does.
func (c *checker) writes(s *Stmt, visit func(*Symbol)) {
	c.step()
	for _, target := range s.Targets {
		if target.Type == 0 {
			continue
		}
		if target.Op == OpRead {
			target = target.Args[1]
		}
		visit(target.Symbol)
	}
	if s.Kind == StmtNew {
		visit(c.program.Alloc)
	}
}

// inferFrames gives each procedure with no modifies clause the least frame that
// covers its body and its callees. Then it holds the bodies to their frames.
func (c *checker) inferFrames() {
	type entry struct {
		procedure *Procedure
		symbol    *Symbol
	}
	var pending []entry
	seen := map[entry]bool{}
	add := func(p *Procedure, s *Symbol) {
		if e := (entry{p, s}); !seen[e] && (s.Kind == Global || s.Kind == Field) {
			c.store(8, p.Symbol.Span)
			seen[e], pending = true, append(pending, e)
		}
	}
	callers := map[*Procedure][]*Procedure{}
	for _, p := range c.program.Procedures {
		c.ownWrites(p, func(s *Symbol) { add(p, s) })
		WalkStmts(p.Body, func(s *Stmt) bool {
			if others := callers[s.Callee]; s.Callee != nil && (len(others) == 0 || others[len(others)-1] != p) {
				callers[s.Callee], p.Callees = append(others, p), append(p.Callees, s.Callee)
			}
			return true
		})
	}
	for i := 0; i < len(pending); i++ {
		p, s := pending[i].procedure, pending[i].symbol
		if !p.Frame.Stated {
			p.Frame.add(s)
		}
		for _, caller := range callers[p] {
			if c.step(); !caller.Frame.Stated {
				add(caller, s)
			}
		}
	}
	for _, p := range c.program.Procedures {
		f := &p.Frame
		f.Globals, f.Fields = inOrder(f.Globals), inOrder(f.Fields)
		f.Allocates = seen[entry{p, c.program.Alloc}]
	}
	for _, p := range c.program.Procedures {
		if p.Body != nil {
			c.effects(p.Body, p, func(s *Symbol) bool { return seen[entry{p, s}] }, nil)
		}
	}
}

// ownWrites visits what is in the frame of p whatever its callees do.
func (c *checker) ownWrites(p *Procedure, visit func(*Symbol)) {
	switch {
	case p.Frame.Stated:
		for _, s := range p.Frame.symbols() {
			visit(s)
		}
	case p.Body == nil:
		var formulas []*Expr
		for _, clause := range p.Ensures {
			formulas = append(formulas, clause.Expr)
		}
		c.primed(formulas, func(s *Symbol, _ *Expr) { visit(s) })
	default:
		WalkStmts(p.Body, func(s *Stmt) bool {
			c.writes(s, visit)
			return true
		})
	}
}

// effects reports the globals that b changes outside the frame of p, and works
// out what its loops change. It adds all that b changes to changed, unless that is nil.
func (c *checker) effects(b *Block, p *Procedure, allowed func(*Symbol) bool, changed map[*Symbol]bool) {
	for _, s := range b.Stmts {
		reported := false
		note := func(symbol *Symbol, how string) {
			if c.step(); changed != nil {
				changed[symbol] = true
			}
			if symbol.Kind == Global && !allowed(symbol) && !reported && !c.badFrames[p] {
				reported = true
				c.errorf(s.Span, "frame", "%s changes %s, which is not in the modifies clause of %s: add it there", how, symbol.Name, p.Name)
			}
		}
		c.writes(s, func(symbol *Symbol) { note(symbol, "this statement") })
		if s.Callee != nil && (changed != nil || p.Frame.Stated) {
			for _, symbol := range s.Callee.Frame.symbols() {
				note(symbol, s.Callee.Name)
			}
		}
		if s.Loop != nil {
			c.loopEffects(s, p, allowed, changed)
			continue
		}
		for _, inner := range s.Blocks {
			c.effects(inner, p, allowed, changed)
		}
	}
}

func (c *checker) loopEffects(s *Stmt, p *Procedure, allowed func(*Symbol) bool, outer map[*Symbol]bool) {
	changed := map[*Symbol]bool{}
	c.effects(s.Blocks[0], p, allowed, changed)
	c.store(len(changed), s.Span)
	loop := s.Loop
	for symbol := range changed {
		switch {
		case symbol.Kind == Field:
			loop.Fields = append(loop.Fields, symbol)
		case symbol.Kind == Local && symbol.Span.Start.Offset > s.Span.Start.Offset:
			continue
		default:
			loop.Assigned = append(loop.Assigned, symbol)
		}
		if outer != nil {
			outer[symbol] = true
		}
	}
	loop.Assigned, loop.Fields = inOrder(loop.Assigned), inOrder(loop.Fields)
}

// findCycles sets the Cycle of each recursive procedure, by Tarjan's algorithm
// for strongly connected components.
func findCycles(procedures []*Procedure) {
	const finished = maxTokens
	var stack []*Procedure
	place := map[*Procedure]int{} // on the stack, from 1
	var visit func(p *Procedure) (lowest int)
	visit = func(p *Procedure) int {
		if at := place[p]; at != 0 {
			return at
		}
		stack = append(stack, p)
		own := len(stack)
		place[p] = own
		lowest := finished
		for _, callee := range p.Callees {
			lowest = min(lowest, visit(callee))
		}
		if lowest < own {
			return lowest
		}
		var cycle []*Procedure
		if lowest == own {
			cycle = slices.SortedFunc(slices.Values(stack[own-1:]), func(a, b *Procedure) int {
				return cmp.Compare(a.Span.Start.Offset, b.Span.Start.Offset)
			})
		}
		for _, member := range stack[own-1:] {
			member.Cycle, place[member] = cycle, finished
		}
		stack = stack[:own-1]
		return finished
	}
	for _, p := range procedures {
		visit(p)
	}
}
