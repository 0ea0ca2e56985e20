package interp

import (
	"context"
	"fmt"
	"slices"

	"github.com/setverify/setverify/lang"
)

// What a run can hold.
const (
	MaxMembers     = 10_000 // in a universe
	maxIntegerBits = 1 << 17
	maxNesting     = 40_000 // of blocks and calls, well inside Go's stack
)

// Interpreter executes one program. It remembers the solver's answers from run
// to run, and is not safe for concurrent use.
type Interpreter struct {
	program *lang.Program
	globals []*lang.Symbol       // and the constants that have no value
	slots   map[*lang.Symbol]int // in state.globals, state.fields or state.locals
	locals  map[*lang.Procedure][]*lang.Symbol
	derefs  map[*lang.Expr][]dereference
	steers  map[*lang.Stmt]Symbols
	answers map[string]answer
	serials map[*lang.Expr]int // they stand for formulas in the keys of answers
	work    int
}

// New prepares to execute a program that was checked with no error.
func New(program *lang.Program) *Interpreter {
	in := &Interpreter{
		program: program,
		slots:   map[*lang.Symbol]int{},
		locals:  map[*lang.Procedure][]*lang.Symbol{},
		derefs:  map[*lang.Expr][]dereference{},
		steers:  map[*lang.Stmt]Symbols{},
		answers: map[string]answer{},
		serials: map[*lang.Expr]int{},
	}
	for _, constant := range program.Constants {
		if constant.Body == nil {
			in.globals = append(in.globals, constant)
		}
	}
	in.globals = append(in.globals, program.Globals...)
	in.number(in.globals)
	in.number(program.Fields)
	return in
}

func (in *Interpreter) number(symbols []*lang.Symbol) {
	for i, symbol := range symbols {
		in.slots[symbol] = i
	}
}

// localsOf lists the parameters, results and locals of p, in that order.
func (in *Interpreter) localsOf(p *lang.Procedure) []*lang.Symbol {
	symbols, ok := in.locals[p]
	if !ok {
		symbols = slices.Concat(p.Params, p.Results)
		lang.WalkStmts(p.Body, func(s *lang.Stmt) bool {
			symbols = append(symbols, s.Declares...)
			return true
		})
		in.locals[p] = symbols
		in.number(symbols)
	}
	return symbols
}

// state is what the names of a procedure stand for at one moment.
type state struct {
	globals []value
	fields  []table
	locals  []value
}

func (s *state) copy() *state {
	return &state{slices.Clone(s.globals), slices.Clone(s.fields), slices.Clone(s.locals)}
}

// scope says in which states x, x' and old(x) are read.
type scope struct{ plain, primed, old *state }

func only(s *state) scope { return scope{s, s, s} }

// activation is a call in progress.
type activation struct {
	procedure *lang.Procedure // nil in a lemma or a simulation
	unit      string
	entry     *state
	locals    []value
	caller    *activation
	stmt      *lang.Stmt // the one being executed
	depth     int
	landmarks []*activation // some of the calls of its cycle that led to it
	recursion int           // how many those are in all
	picks     int           // machine.picks on entry
}

// machine is one run.
type machine struct {
	*Interpreter
	settings
	ctx     context.Context
	outcome *Outcome

	size     int // members are numbered below it; an infinite universe has more
	universe value
	members  *memberNames

	now       *state
	root, top *activation
	bound     map[*lang.Symbol]value // of quantifiers, functions and lemmas
	fanout    int                    // how often the enclosing quantifiers evaluate their bodies

	chooser chooser
	picks   int
	cells   int
	trial   *trial
	hinted  []*cell
	inputs  []*cell
	choices []binding

	nesting  int
	nextPoll int
	trace    []event
	untraced int
	admitted bool // the inputs satisfy the precondition
	failing  bool // a check at this point was false
}

// settings is what stays the same over the runs of a search.
type settings struct {
	unit      Unit
	given     *arguments
	script    script
	infinite  bool
	mayGrow   bool // the precondition may call for a larger finite universe
	integers  []value
	steps     int
	budget    int // the value of Interpreter.work at which to give up, or zero
	strategy  Strategy
	searching bool
	keepGoing bool
	tracing   bool
}

// halt is the panic that ends a run.
type halt struct{}

func (m *machine) stop(status Status, format string, args ...any) {
	m.outcome.Status = status
	if !m.searching || status == Undecided {
		m.outcome.Reason = fmt.Sprintf(format, args...)
	}
	if m.top != nil && m.top.stmt != nil {
		m.outcome.Span = m.top.stmt.Span
	}
	panic(halt{})
}

// spend counts work in units of one operator evaluated.
func (m *machine) spend(work int) {
	m.work += work
	if m.work < m.nextPoll {
		return
	}
	m.nextPoll = m.work + 2048
	if err := m.ctx.Err(); err != nil {
		m.abort(err)
	}
	if m.budget > 0 && m.work > m.budget {
		m.stop(Undecided, "the search used up its budget")
	}
}

// abort ends the run with an error that is not the program's.
func (m *machine) abort(err error) {
	m.outcome.err = err
	m.stop(Undecided, "%v", err)
}

func (m *machine) step() {
	if m.outcome.Steps == m.steps {
		m.stop(OutOfSteps, "still running after %s; --steps raises the limit", count(m.steps, "step"))
	}
	m.outcome.Steps++
	m.spend(2)
}

func (m *machine) resize(size int) {
	if size > MaxMembers {
		m.stop(Undecided, "the run needs more than %d members, which is the most it can hold", MaxMembers)
	}
	m.size, m.universe = size, everything
	if !m.infinite {
		m.universe = firstMembers(size)
	}
}

// variable returns where s keeps a global, a constant with no value, or a name of the current procedure.
func (m *machine) variable(s *state, symbol *lang.Symbol) *value {
	if symbol.Kind == lang.Global || symbol.Kind == lang.Constant {
		return &s.globals[m.slots[symbol]]
	}
	return &s.locals[m.slots[symbol]]
}

// lookup returns a variable of any kind without forcing it.
func (m *machine) lookup(s *state, symbol *lang.Symbol) value {
	if symbol.Kind == lang.BoundVariable || symbol.Kind == lang.Parameter {
		if v, ok := m.bound[symbol]; ok {
			return v
		}
	}
	return *m.variable(s, symbol)
}

func (m *machine) here() scope { return scope{m.now, m.now, m.top.entry} }

func count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
