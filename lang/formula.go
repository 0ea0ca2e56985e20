package lang

import (
	"cmp"
	"context"
	"maps"
	"slices"
)

// CheckFormula parses and checks a formula that stands alone. Declarations may
// come first: "var a, b : set; universe any; F" or "a, b : set, n : integer . F".
// A free variable that is not declared takes its type from its uses, and is a
// set if they leave a choice; x' is a free variable like any other, with the type
// of x. The Formula is nil if there is any diagnostic.
func CheckFormula(ctx context.Context, text string) (*Formula, []Diagnostic) {
	f := &Formula{}
	diagnostics := run(ctx, func(r *reporter) {
		n, _ := newReader(r, text, wholeFormula).parse(0, wholeFormula)
		if r.failed() {
			return
		}
		b := &builder{reporter: r}
		for _, kid := range n.kids {
			switch kid.rule {
			case rUniverse:
				f.Universe = b.chooseUniverse(kid)
			case rBinders:
				f.Free = append(f.Free, b.binders(kid, Parameter, true)...)
			case rExpr:
				f.Body = b.expr(kid)
			}
		}
		f.Free = append(f.Free, inferFree(r, f.Body, f.Free)...)
		c := newChecker(r, &Program{})
		c.enter(place{name: "a formula"})
		c.declareParameters(f.Free, f.Body.Span)
		c.formula(f.Body)
	})
	if diagnostics != nil {
		return nil, diagnostics
	}
	return f, nil
}

// CheckExpr parses and checks an expression of any type as if it stood in a
// clause of the loop, or in a requires clause of proc if loop is nil. With a nil
// proc it sees only the top-level names. Spans refer to text, and p is not
// changed. The Expr is nil if there is any diagnostic.
func (p *Program) CheckExpr(ctx context.Context, proc *Procedure, loop *Loop, text string) (*Expr, []Diagnostic) {
	var e *Expr
	diagnostics := run(ctx, func(r *reporter) {
		n, _ := newReader(r, text, wholeExpression).parse(0, wholeExpression)
		if r.failed() {
			return
		}
		c := newChecker(r, &Program{names: p.names})
		var visible []*Symbol
		switch {
		case loop != nil:
			c.enter(inBody)
			visible = loop.Visible
		case proc != nil:
			c.enter(onEntry("a requires clause"))
			visible = proc.Params
		default:
			c.enter(place{name: "a formula", state: true})
		}
		for _, s := range visible {
			c.inner[s.Name] = s
		}
		e = (&builder{reporter: r}).expr(n.kid(rExpr))
		c.expr(e)
		c.valueType(e)
	})
	if diagnostics != nil {
		return nil, diagnostics
	}
	return e, nil
}

// family is a class of expressions that must all be sets, or all be integers,
// or all be booleans. Classes are merged by union-find.
type family struct {
	merged *family
	kind   Type // Set, Integer, Boolean, or zero if not yet known
}

func (f *family) root() *family {
	for f.merged != nil {
		if f.merged.merged != nil {
			f.merged = f.merged.merged
		}
		f = f.merged
	}
	return f
}

// join merges two families, unless they differ: the checker reports that.
func (f *family) join(g *family) *family {
	f, g = f.root(), g.root()
	if f.kind == 0 {
		f, g = g, f
	}
	if f != g && g.kind == 0 {
		g.merged = f
	}
	return f
}

func familyOf(t Type) *family {
	if t == Element {
		t = Set
	}
	return &family{kind: t}
}

// inference finds the free variables of a formula, and their types.
type inference struct {
	*reporter
	families map[string]*family // of the names in scope
	free     []*Symbol
	visited  map[*Expr]*family
	elements map[*family]bool // the variables that are used as only an element can be
}

// inferFree returns the variables of e that are neither bound nor declared.
func inferFree(r *reporter, e *Expr, declared []*Symbol) []*Symbol {
	in := &inference{reporter: r, families: map[string]*family{}, visited: map[*Expr]*family{}, elements: map[*family]bool{}}
	for _, s := range declared {
		in.families[s.Name] = familyOf(s.Type)
	}
	in.visit(e).join(familyOf(Boolean))
	for _, s := range in.free {
		f := in.families[s.Name]
		if i := slices.IndexFunc(declared, func(d *Symbol) bool { return d.Name+"'" == s.Name }); i >= 0 {
			s.Type = declared[i].Type
		} else if s.Type = max(f.root().kind, Set); s.Type == Set && in.elements[f] {
			s.Type = Element
		}
	}
	return in.free
}

func (in *inference) visit(e *Expr) *family {
	in.step()
	operands, result := Type(0), Boolean
	switch e.Op {
	case OpName:
		return in.name(e)
	case OpForall, OpExists:
		hidden := map[string]*family{}
		for _, s := range e.Bound {
			if _, again := hidden[s.Name]; !again {
				hidden[s.Name], in.families[s.Name] = in.families[s.Name], familyOf(s.Type)
			}
		}
		defer maps.Copy(in.families, hidden)
		operands = Boolean
	case OpIf:
		in.visit(e.Args[0]).join(familyOf(Boolean))
		return in.visit(e.Args[1]).join(in.visit(e.Args[2]))
	case OpAdd, OpSub, OpMul:
		return in.visit(e.Args[0]).join(in.visit(e.Args[1]))
	case OpNot, OpAnd, OpOr, OpImplies, OpIff:
		operands = Boolean
	case OpInt, OpNeg, OpDiv, OpMod:
		operands, result = Integer, Integer
	case OpDivides:
		operands = Integer
	case OpCard:
		operands, result = Set, Integer
	case OpNull, OpEmpty, OpUniverse, OpUnion, OpInter, OpDiff, OpComplement, OpSetOf:
		operands, result = Set, Set
	case OpSubset, OpProperSubset, OpSuperset, OpProperSuperset, OpNotSubset, OpIn, OpNotIn, OpFinite:
		operands = Set
	}
	all := familyOf(operands)
	for i, arg := range e.Args {
		f := in.operand(arg)
		all.join(f)
		comparedWithNull := (e.Op == OpEq || e.Op == OpNe) && e.Args[1-i].Op == OpNull
		if arg.Op == OpName && (e.Op == OpSetOf || i == 0 && (e.Op == OpIn || e.Op == OpNotIn) || comparedWithNull) {
			in.elements[f] = true
		}
	}
	return familyOf(result)
}

// name returns the family of a variable. x' is a variable of its own, of the same family as x.
func (in *inference) name(e *Expr) *family {
	plain := e.token.text
	if e.Primed {
		e.token.text, e.Primed = plain+"'", false
	}
	name := e.token.text
	if in.families[name] == nil {
		twin := in.families[plain]
		if twin == nil {
			twin = in.families[plain+"'"]
		}
		in.families[name] = cmp.Or(twin, &family{})
		in.free = append(in.free, &Symbol{Name: name, Kind: Parameter, Span: e.token.span, Decl: e.token.span})
	}
	return in.families[name]
}

// operand visits e only once, although two links of a chain may share it.
func (in *inference) operand(e *Expr) *family {
	if in.visited[e] == nil {
		in.visited[e] = in.visit(e)
	}
	return in.visited[e]
}
