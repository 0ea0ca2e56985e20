package vcgen

import (
	"slices"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/lang"
)

// changeFrame gives everything in the frame a new value, and returns the globals
// and fields concerned. Locations and alloc are read in the scope before. No
// quantifier is needed to say that the rest stays: it is the same term.
func (m *machine) changeFrame(program *lang.Program, frame lang.Frame, before Scope,
	variable func(base string, sort decide.Sort) *decide.Term, field func(*lang.Symbol) *decide.Term,
) []*lang.Symbol {
	changed := slices.Concat(frame.Globals, frame.Fields)
	for _, global := range frame.Globals {
		m.assign(global, variable(global.Name, Sort(global)))
	}
	for _, f := range frame.Fields {
		m.assign(f, field(f))
	}
	if frame.Allocates {
		allocated := m.values.in(program.Alloc, before.plain)
		for _, f := range program.Fields {
			if !slices.Contains(frame.Fields, f) {
				m.assign(f, decide.Override(field(f), allocated, m.values.in(f, m.state)))
				changed = append(changed, f)
			}
		}
	}
	for _, location := range frame.Locations {
		object, f := m.term(location.Args[0], before), location.Args[1].Symbol
		m.objects = append(m.objects, object)
		m.assign(f, decide.Write(m.values.in(f, m.state), object, variable(f.Name, sortOf(f.Type))))
		changed = append(changed, f)
	}
	return changed
}

func (m *machine) havocFrame(program *lang.Program, frame lang.Frame, before Scope) []*lang.Symbol {
	return m.changeFrame(program, frame, before, m.values.fresh, func(f *lang.Symbol) *decide.Term { return m.values.fresh(f.Name, Sort(f)) })
}

func (b *body) loopFrame(s *lang.Stmt) lang.Frame {
	frame := lang.Frame{Globals: s.Loop.Assigned, Fields: s.Loop.Fields}
	frame.Allocates = b.program.Alloc != nil && slices.Contains(frame.Globals, b.program.Alloc)
	if frame.Allocates && b.Reuses(b.ctx, &lang.Block{Stmts: []*lang.Stmt{s}}) {
		frame.Fields = b.program.Fields
	}
	return frame
}

// allocate is new y.
func (b *body) allocate(s *lang.Stmt) {
	alloc, target := b.program.Alloc, s.Targets[0].Symbol
	b.checkAllocation(s)
	object, allocated := b.values.fresh(target.Name, decide.Element), b.values.in(alloc, b.state)
	before := b.path
	b.assume(decide.Member(object, decide.Complement(allocated)))
	b.restricted(s, before)
	b.assign(target, object)
	b.assign(alloc, decide.Union(allocated, object))
	for _, f := range b.program.Fields {
		b.assign(f, decide.Write(b.values.in(f, b.state), object, defaultValue(f.Type)))
	}
	b.objects = append(b.objects, object)
}

// checkWrite asserts that the procedure may write the location, which is read in the given scope.
func (b *body) checkWrite(s *lang.Stmt, span lang.Span, location *lang.Expr, scope Scope) {
	o := obligation("frame", s)
	o.Span, o.Clause.Expr = span, location
	b.checkWritable(o, location.Args[1].Symbol, b.term(location.Args[0], scope), scope)
}

// checkAllocation asserts that the procedure may write every field of whatever
// object a statement allocates.
func (b *body) checkAllocation(s *lang.Stmt) {
	if !b.reuses {
		return
	}
	o := obligation("frame", s)
	o.Span, o.Clause.Expr = s.Span, nameOf(b.program.Alloc)
	for _, f := range b.program.Fields {
		b.checkWritable(o, f, decide.Complement(b.values.in(b.program.Alloc, b.state)), b.now())
	}
}

func (b *body) checkCalleeFrame(s *lang.Stmt, frame lang.Frame, callee Scope) {
	for _, f := range frame.Fields {
		o := obligation("frame", s)
		o.Span = s.Span
		b.checkWritable(o, f, decide.All(), callee)
	}
	for _, location := range frame.Locations {
		b.checkWrite(s, s.Span, location, callee)
	}
	if frame.Allocates {
		b.checkAllocation(s)
	}
}

// checkWritable asserts that the stated frame has the field of each of the objects.
func (b *body) checkWritable(o Obligation, field *lang.Symbol, objects *decide.Term, scope Scope) {
	frame := b.procedure.Frame
	if !frame.Stated || slices.Contains(frame.Fields, field) {
		return
	}
	var allowed []*decide.Term
	for _, location := range frame.Locations {
		if location.Args[1].Symbol == field {
			allowed = append(allowed, b.term(location.Args[0], b.unit.Entry))
		}
	}
	if frame.Allocates {
		allowed = append(allowed, decide.Complement(b.values.in(b.program.Alloc, nil)))
	}
	o.Subject, o.Claim = field, &Claim{Scope: scope, Term: decide.Subset(objects, decide.Union(allowed...))}
	b.assert(o)
}
