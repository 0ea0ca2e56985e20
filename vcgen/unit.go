package vcgen

import (
	"cmp"
	"context"
	"slices"
	"sync"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/lang"
)

// Generator makes the obligations of one program. It is safe for concurrent use.
type Generator struct {
	program  *lang.Program
	declared map[string]bool

	lock    sync.Mutex
	effects map[*lang.Procedure]allocEffect // nil until they are needed
}

// New returns a generator for a program that was checked with no error.
func New(program *lang.Program) *Generator {
	g := &Generator{program: program, declared: map[string]bool{}}
	for _, symbol := range program.Symbols {
		g.declared[symbol.Name] = true
	}
	return g
}

// Unit is what must be proved of a procedure, a lemma or one pair of a simulation.
type Unit struct {
	Obligations []*Obligation // in the order of execution
	// Restrictions are the places where something is assumed that may leave no state.
	Restrictions []Restriction

	Entry   Scope
	Inputs  []*lang.Symbol // the variables, constants and fields whose value on entry is mentioned
	Objects []*decide.Term // the elements whose fields are mentioned
	Size    int            // roughly, the number of nodes in all its formulas

	// Err is set if the context ended or the formulas grew too large. Obligations
	// then says only what there was to prove: its formulas mean nothing.
	Err error
}

// Obligation is the statement that every execution along Path makes Claim true.
type Obligation struct {
	Kind string // as the language reference lists them
	// Clause is the clause, or else the span of the statement with the location
	// that is read or written (alloc, if that is a new object's).
	Clause  lang.Clause
	Span    lang.Span    // the part of it that is to be proved
	Related lang.Span    // where the claim is written, if that is elsewhere
	Stmt    *lang.Stmt   // nil for a contract, a lemma or a simulation
	Subject *lang.Symbol // the invariant or the field that it is about, if any

	Path  *Path
	State Scope // at the end of Path
	// Claim is nil if it depends on a ranking function that the program leaves out.
	Claim   *Claim
	Descent *Descent // of a termination obligation
	// Stronger is set if Claim asks for more than the language does, and says why.
	// A proof counts all the same, but a counterexample does not.
	Stronger error
}

// Formula returns the formula that is valid if the obligation holds.
func (o *Obligation) Formula() *decide.Term {
	if o.Path.holds == nil {
		return o.Claim.Term
	}
	return decide.Implies(o.Path.holds, o.Claim.Term)
}

// Restriction is a precondition, or a statement that assumes something.
type Restriction struct {
	Stmt          *lang.Stmt // nil for the precondition
	Before, After *Path
}

// Options adjusts the obligations of a procedure.
type Options struct {
	// Clauses, if not nil, gives the clauses to use for each loop in place of its own.
	Clauses func(*lang.Loop) (invariants []lang.Clause, decreases *lang.Ranking)
	// Elements, if positive, gives the element variables only so many values on
	// entry, in turn. The obligations are then special cases, good only for finding
	// counterexamples, and far easier if there are many such variables.
	Elements int
}

// start returns a machine at the entry of a unit, where only the axioms are known.
func (g *Generator) start(ctx context.Context) *machine {
	m := &machine{flow: flow{path: new(Path)}, values: newValues(g.declared), unit: new(Unit)}
	m.translator = newTranslator(ctx, m.values.in)
	m.unit.Entry = m.now()
	for _, axiom := range g.program.Axioms {
		m.assume(m.term(axiom.Expr, m.now()))
	}
	return m
}

func (m *machine) finish() *Unit {
	m.unit.Inputs, m.unit.Objects = slices.Clone(m.values.inputs), m.objects
	m.unit.Size, m.unit.Err = m.nodes, cmp.Or(m.err, expired(m.ctx))
	return m.unit
}

// Axioms returns a unit whose one restriction is the program's axioms.
func (g *Generator) Axioms(ctx context.Context) *Unit {
	m := g.start(ctx)
	m.unit.Restrictions = []Restriction{{Before: new(Path), After: m.path}}
	return m.finish()
}

// Lemma returns the obligations of a lemma.
func (g *Generator) Lemma(ctx context.Context, lemma *lang.Lemma) *Unit {
	m := g.start(ctx)
	m.mention(lemma.Params)
	m.judge(Obligation{Kind: "lemma", Clause: lang.Clause{Span: lemma.Span, Expr: lemma.Body}}, lemma.Body, m.now())
	return m.finish()
}

// Procedure returns the obligations of p, which has none if it is trusted.
func (g *Generator) Procedure(ctx context.Context, p *lang.Procedure, options Options) *Unit {
	b := &body{machine: g.start(ctx), Generator: g, Options: options, procedure: p}
	b.values.elements = make([]*decide.Term, options.Elements)
	b.mention(p.Params)
	b.restrict(nil, precondition(p), b.now())
	if p.Body != nil {
		b.run()
	}
	return b.finish()
}

// run goes through the body and judges the postcondition.
func (b *body) run() {
	p := b.procedure
	b.reuses = p.Frame.Stated && b.Reuses(b.ctx, p.Body)
	b.block(&b.returns, func() { b.statements(p.Body) })
	b.judgeExit()
}

func (b *body) judgeExit() {
	p := b.procedure
	results := make([]*decide.Term, len(p.Results))
	for i, result := range p.Results {
		results[i] = b.values.in(result, b.state)
	}
	exit := b.between(nil, b.state).with(p.Results, results)
	for _, clause := range p.Ensures {
		b.judge(Obligation{Kind: "postcondition", Clause: clause}, clause.Expr, exit)
	}
	for _, clause := range p.Maintains {
		b.judge(Obligation{Kind: "invariant", Clause: clause, Subject: clause.Expr.Symbol}, primed(clause.Expr), exit)
	}
}

// mention makes inputs of the parameters, even those that nothing reads.
func (m *machine) mention(params []*lang.Symbol) {
	for _, param := range params {
		m.values.in(param, nil)
	}
}

// restrict assumes formulas on the word of the program.
func (m *machine) restrict(s *lang.Stmt, formulas []*lang.Expr, scope Scope) {
	before := m.path
	for _, f := range formulas {
		m.assume(m.term(f, scope))
	}
	if len(formulas) > 0 {
		m.restricted(s, before)
	}
}

func (m *machine) restricted(s *lang.Stmt, before *Path) {
	if !before.dead {
		m.unit.Restrictions = append(m.unit.Restrictions, Restriction{s, before, m.path})
	}
}

func precondition(p *lang.Procedure) []*lang.Expr {
	return formulas(slices.Concat(p.Maintains, p.Requires))
}

func postcondition(p *lang.Procedure) []*lang.Expr {
	post := formulas(p.Ensures)
	for _, clause := range p.Maintains {
		post = append(post, primed(clause.Expr))
	}
	return post
}

func formulas(clauses []lang.Clause) []*lang.Expr {
	es := make([]*lang.Expr, len(clauses))
	for i, clause := range clauses {
		es[i] = clause.Expr
	}
	return es
}
