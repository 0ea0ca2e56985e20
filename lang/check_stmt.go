package lang

import (
	"slices"

	"github.com/setverify/setverify/internal/spell"
)

func (c *checker) block(b *Block) {
	outer := len(c.visible)
	for _, s := range b.Stmts {
		c.step()
		c.statement(s, b)
	}
	for _, local := range slices.Backward(c.visible[outer:]) {
		delete(c.inner, local.Name)
		if last := len(c.hidden) - 1; last >= 0 && c.hidden[last][0] == local {
			c.inner[local.Name], c.hidden = c.hidden[last][1], c.hidden[:last]
		}
	}
	c.visible = c.visible[:outer]
}

func (c *checker) statement(s *Stmt, in *Block) {
	switch s.Kind {
	case StmtVar:
		c.declareLocals(s, in)
	case StmtAssign, StmtCall:
		if call := s.Values[0]; s.Kind == StmtCall || len(s.Values) == 1 && call.Op == OpApply && c.isProcedure(call, s) {
			c.call(s, call, in)
		} else {
			c.assign(s, in)
		}
	case StmtChoose:
		c.choose(s, in)
	case StmtSuchThat:
		c.declareLocals(s, in)
		c.targets(s)
		c.condition(s, `":|"`)
	case StmtHavoc:
		c.targets(s)
	case StmtNew:
		c.targets(s)
		if len(s.Targets) > 1 {
			c.errorf(s.Span, "usage", "new makes one object: write one new for each")
		} else if y := s.Targets[0]; y.Type != Element && y.Type != 0 {
			c.mismatch(y, Element, "new", "")
		}
	case StmtRelation:
		c.relation(s)
	case StmtAssert, StmtAssume, StmtIf:
		c.condition(s, keywordStmts[s.Kind])
	case StmtWhile:
		c.loopHeader(s)
		c.loops++
		defer func() { c.loops-- }()
	case StmtBreak:
		if c.loops == 0 {
			c.errorf(s.Span, "usage", "break must be inside a loop; to leave the procedure, write return")
		}
	}
	for _, b := range s.Blocks {
		c.block(b)
	}
}

// isProcedure reports whether the right side of s calls a procedure, or by its look is meant to.
func (c *checker) isProcedure(call *Expr, s *Stmt) bool {
	if callee := c.callable(call); callee != nil {
		return callee.Kind == ProcedureName
	}
	var procedures []string
	for _, p := range c.program.Procedures {
		c.step()
		procedures = append(procedures, p.Name)
	}
	return len(s.Targets) > 1 || len(spell.Similar(call.token.text, procedures)) > 0
}

func (c *checker) condition(s *Stmt, user string) {
	c.expr(s.Cond)
	c.require(s.Cond, Boolean, user)
}

func (c *checker) loopHeader(s *Stmt) {
	c.condition(s, "while")
	for _, clause := range s.Loop.Invariants {
		c.expr(clause.Expr)
		c.require(clause.Expr, Boolean, "a loop invariant")
	}
	c.ranking(s.Loop.Decreases)
	c.store(len(c.visible), s.Span)
	s.Loop.Visible = slices.Clone(c.visible)
}

// declareLocals brings the locals of s into scope. One that states no type takes
// the one at its position in types.
func (c *checker) declareLocals(s *Stmt, in *Block, types ...Type) {
	for i, local := range s.Declares {
		if local.Type == 0 && len(types) == len(s.Declares) {
			local.Type = types[i]
		}
		local.Decl = s.Span
		c.declare(local, c.lookup(local.Name), Span{local.Span.Start, in.Span.End})
	}
}

// targets checks what a statement assigns. One with an error is left with no type.
func (c *checker) targets(s *Stmt) {
	seen := map[string]bool{}
	for i, target := range s.Targets {
		if s.Declares != nil {
			target.Symbol, target.Type, target.size, target.height = s.Declares[i], s.Declares[i].Type, 1, 1
			continue
		}
		c.assigning = target.Op == OpName
		c.expr(target)
		if c.assigning = false; target.Type == 0 {
			continue
		}
		text := target.String()
		if problem := unassignable(target, s); problem != "" {
			c.errorf(target.Span, "usage", "%s %s", brief(target), problem)
			target.Type = 0
		} else if seen[text] {
			c.errorf(target.Span, "usage", "%s is assigned twice in one statement", brief(target))
		}
		seen[text] = true
	}
}

func unassignable(target *Expr, s *Stmt) string {
	if target.Op == OpRead {
		if s.Kind == StmtAssign {
			return ""
		}
		return "is a field, which only a plain assignment can write: put the value in a local first"
	}
	switch symbol := target.Symbol; symbol.Kind {
	case Global, Local, Result:
		return ""
	case Parameter:
		return "is a parameter, which is read-only: copy it to a local with var, and change that"
	case Field:
		return "is a whole field: assign it for one object, as in x." + symbol.Name + " := …"
	default:
		return "is " + article(symbol) + ", and cannot be assigned"
	}
}

func (c *checker) assign(s *Stmt, in *Block) {
	var types []Type
	for _, value := range s.Values {
		c.expr(value)
		types = append(types, c.valueType(value))
	}
	c.declareLocals(s, in, types...)
	c.targets(s)
	if len(s.Targets) != len(s.Values) {
		c.errorf(s.Span, "type", "the assignment has %s but %s", count(len(s.Targets), "target"), count(len(s.Values), "value"))
		return
	}
	for i, target := range s.Targets {
		if types[i] != 0 && !fits(types[i], target.Type) {
			c.require(s.Values[i], target.Type, "the assignment to "+brief(target))
		}
	}
}

func (c *checker) choose(s *Stmt, in *Block) {
	c.expr(s.Values[0])
	c.require(s.Values[0], Set, "choose")
	c.declareLocals(s, in, Element)
	c.targets(s)
	if len(s.Targets) > 1 {
		c.errorf(s.Span, "type", "choose gives one member: choose again for each target, or write a, b :| F")
	} else if target := s.Targets[0]; !fits(Element, target.Type) {
		c.errorf(target.Span, "type", "%s is %s, but choose gives an element", brief(target), target.Type.article())
	}
}

func (c *checker) call(s *Stmt, call *Expr, in *Block) {
	for _, arg := range call.Args {
		c.expr(arg)
	}
	callee := c.procedureNamed(call)
	s.Kind, s.Values, s.Callee = StmtCall, call.Args, callee
	var types []Type
	if callee != nil {
		for _, result := range callee.Results {
			types = append(types, result.Type)
		}
	}
	c.declareLocals(s, in, types...)
	c.targets(s)
	if callee == nil || isDamaged(callee) {
		return
	}
	c.arguments(call, callee.Name, callee.Params)
	switch {
	case len(s.Targets) == len(types):
		for i, target := range s.Targets {
			if !fits(types[i], target.Type) {
				c.errorf(target.Span, "type", "%s is %s, but the result %s of %s is %s",
					brief(target), target.Type.article(), callee.Results[i].Name, callee.Name, types[i].article())
			}
		}
	case len(s.Targets) == 0:
		c.errorf(s.Span, "type", "%s returns %s, which the call must take: write var %s := %[1]s(…)", callee.Name, count(len(types), "result"), resultNames(callee))
	default:
		c.errorf(s.Span, "type", "%s returns %s, but the call has %s", callee.Name, count(len(types), "result"), count(len(s.Targets), "target"))
	}
}

func resultNames(p *Procedure) string {
	names := p.Results[0].Name
	for _, result := range p.Results[1:] {
		names += ", " + result.Name
	}
	return shorten(names)
}

func (c *checker) relation(s *Stmt) {
	c.primes = nextState
	c.condition(s, "relation")
	c.primes = noPrimes
	c.primed([]*Expr{s.Cond}, func(symbol *Symbol, at *Expr) {
		if symbol.Kind == Field {
			c.errorf(at.Span, "usage", "relation changes only variables, and %s is a field: write it with x.%[1]s := …", symbol.Name)
			return
		}
		c.store(1, s.Span)
		s.Targets = append(s.Targets, &Expr{Op: OpName, Type: symbol.Type, Symbol: symbol, Span: at.Span})
	})
}

// primed visits once each variable and field that the formulas prime, directly
// or through an invariant, with the name that carries the prime.
func (c *checker) primed(formulas []*Expr, visit func(s *Symbol, at *Expr)) {
	seen := map[*Symbol]bool{}
	var mention func(s *Symbol, at *Expr)
	mention = func(s *Symbol, at *Expr) {
		if s == nil || seen[s] {
			return
		}
		switch seen[s] = true; s.Kind {
		case Global, Field, Local, Result:
			visit(s, at)
		case Invariant:
			Walk(s.Body, func(e *Expr) bool {
				c.step()
				mention(e.Symbol, at)
				return true
			})
		}
	}
	for _, formula := range formulas {
		Walk(formula, func(e *Expr) bool {
			if c.step(); e.Primed && e.Type != 0 {
				mention(e.Symbol, e)
			}
			return true
		})
	}
}
