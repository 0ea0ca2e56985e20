// Package explain writes proof outlines: the program with the weakest
// precondition between its statements, as a textbook would print it.
//
// The driver proves a passive form of the program that nobody would want to
// read. So the assertions here are computed afresh, backward from the
// postcondition and by substitution into the source's own expressions. A loop
// cuts the proof into implications. Each stands for some of the driver's
// obligations and takes its verdict from them: this package gives none itself.
//
// An assertion that would be copied or would grow too long gets a name, and is
// then written Q₁[x := e]. That keeps an outline linear in its program.
//
// An outline is laid out once, as a list of lines. The terminal, HTML and LaTeX
// only differ in how they draw a line.
package explain

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/setverify/setverify/internal/formula"
	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
	"github.com/setverify/setverify/vcgen"
)

// Outline is the proof of each unit of a file.
type Outline struct {
	File   *verify.File
	Proofs []Proof

	definitions []string // the axioms, and the invariants, functions and constants that the proofs name
}

// Proof is the outline of one procedure, lemma or simulation.
type Proof struct {
	Name   string
	Status verify.Status

	preface []string // the comments above the declaration
	lines   []line
	remarks []string // what a name stands for, warnings, and what is assumed
}

// program is what the proofs of one file share.
type program struct {
	ctx      context.Context
	tree     *lang.Program
	frames   *vcgen.Generator
	declared map[string]bool
	// longest is the size, in nodes, beyond which an assertion names its parts.
	longest int
}

func newProgram(ctx context.Context, tree *lang.Program) *program {
	p := &program{ctx: ctx, tree: tree, frames: vcgen.New(tree), declared: map[string]bool{}, longest: 120}
	for _, s := range tree.Symbols {
		p.declared[s.Name] = true
	}
	return p
}

// New outlines the units that were verified in file, which has no error. If ctx
// ends, the later units are left out.
func New(ctx context.Context, file *verify.File) *Outline {
	return newProgram(ctx, file.Tree).outline(file)
}

func (p *program) outline(file *verify.File) *Outline {
	obligations := map[string][]*verify.Obligation{}
	for i := range file.Obligations {
		o := &file.Obligations[i]
		obligations[o.Unit] = append(obligations[o.Unit], o)
	}
	outline, comments := &Outline{File: file}, scanComments(file.Text)
	named := map[*lang.Symbol]bool{}
	for _, unit := range file.Units {
		if p.ctx.Err() != nil {
			break
		}
		l := p.layOut(unit, obligations[unit.Name], comments)
		for _, s := range l.symbols {
			named[s] = true
		}
		remarks := slices.Concat(l.glossary(l.symbols), caveats(file, unit))
		outline.Proofs = append(outline.Proofs, Proof{unit.Name, unit.Status, l.preface, l.lines, remarks})
	}
	outline.definitions = p.definitions(named)
	return outline
}

// caveats returns the warnings and assumptions that bear on a unit.
func caveats(file *verify.File, unit verify.Unit) []string {
	var list []string
	within := func(span, whole lang.Span) bool {
		return whole.Start.Offset <= span.Start.Offset && span.Start.Offset < whole.End.Offset
	}
	for _, d := range file.Diagnostics {
		onAxiom := slices.ContainsFunc(file.Tree.Axioms, func(c lang.Clause) bool { return within(d.Span, c.Span) })
		if onAxiom || within(d.Span, unit.Span) {
			list = append(list, fmt.Sprintf("Warning at line %d: %s.", d.Span.Start.Line, d.Message))
		}
	}
	for _, a := range file.Assumptions {
		if a.Unit == unit.Name {
			list = append(list, fmt.Sprintf("Assumed at line %d: %s.", a.Span.Start.Line, a.Message))
		}
	}
	if unit.Procedure != nil {
		for _, callee := range unit.Procedure.Callees {
			if callee.Body == nil {
				list = append(list, fmt.Sprintf("Assumed at line %d: the contract of %s, which has no body.", callee.Span.Start.Line, callee.Name))
			}
		}
	}
	return list
}

// definitions returns the axioms, and the declarations that give the named symbols their meaning.
func (p *program) definitions(named map[*lang.Symbol]bool) []string {
	all := slices.Concat(p.tree.Constants, p.tree.Functions, p.tree.Invariants)
	todo := formula.Of(p.tree.Axioms)
	for _, s := range all {
		if named[s] && s.Body != nil {
			todo = append(todo, s.Body)
		}
	}
	for ; len(todo) > 0; todo = todo[1:] {
		lang.Walk(todo[0], func(e *lang.Expr) bool {
			if s := e.Symbol; s != nil && s.Body != nil && !named[s] {
				named[s], todo = true, append(todo, s.Body)
			}
			return true
		})
	}
	var list []string
	for _, s := range all {
		switch {
		case !named[s] || s.Body == nil:
		case s.Kind == lang.Constant:
			list = append(list, fmt.Sprintf("const %s = %s", s.Name, s.Body))
		case s.Kind == lang.Invariant:
			list = append(list, fmt.Sprintf("invariant %s ⟺ %s", s.Name, s.Body))
		case s.Type == lang.Boolean:
			list = append(list, fmt.Sprintf("predicate %s(%s) ⟺ %s", s.Name, binders(s.Params), s.Body))
		default:
			list = append(list, fmt.Sprintf("function %s(%s) : %s = %s", s.Name, binders(s.Params), s.Type, s.Body))
		}
	}
	for _, axiom := range p.tree.Axioms {
		list = append(list, "axiom "+axiom.Expr.String())
	}
	return list
}

// Precondition returns what must hold before s, a statement of p, for the rest of
// the proof to go through. If it is long, it ends in lines that define its parts.
// It is empty if ctx ends.
func Precondition(ctx context.Context, tree *lang.Program, p *lang.Procedure, s *lang.Stmt) string {
	const width, mostParts, effort = 80, 6, 2_000_000
	var obligations []*verify.Obligation
	if len(tree.Fields) > 0 || p.Cycle != nil || formula.Loops(p.Body) != nil {
		// Null checks and the ranking functions that were left out are the driver's to find.
		found := verify.Procedure(ctx, tree, p, verify.Options{VerdictsOnly: true, Effort: effort})
		for i := range found {
			obligations = append(obligations, &found[i])
		}
	}
	d := newProgram(ctx, tree).derive(p, obligations)
	if d.before[s] == nil || ctx.Err() != nil {
		return ""
	}
	shown := []*lang.Expr{d.before[s].formula}
	lines := fold(d.show(shown[0]), width)
	seen := map[*lang.Symbol]bool{}
	var mentioned []*lang.Symbol
	for i := 0; i < len(shown); i++ {
		for _, symbol := range d.namesIn(shown[i]) {
			switch {
			case seen[symbol]:
			case !d.isPart(symbol):
				mentioned = append(mentioned, symbol)
			case len(shown) > mostParts:
				lines = append(lines, "where "+symbol.Name+" is further down the proof outline")
			default:
				shown = append(shown, symbol.Body)
				lines = append(lines, foldAfter("where "+symbol.Name+" ⟺ ", d.show(symbol.Body), width)...)
			}
			seen[symbol] = true
		}
	}
	return strings.Join(slices.Concat(lines, d.glossary(mentioned)), "\n")
}
