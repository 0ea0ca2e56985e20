package interp

import (
	"context"
	"math/big"
	"slices"

	"github.com/setverify/setverify/lang"
)

// Strategy says how a search goes from one run to the next.
type Strategy uint8

// The strategies.
const (
	// Guided takes one answer to each assumption, from the solver if the default
	// values will not do, and goes through all the other choices.
	Guided Strategy = iota
	// Exhaustive goes through every set, element and boolean and the listed
	// integers. Where an assumption has an open integer it adds the solver's answer.
	Exhaustive
	// Random draws everything, and never finishes before its budget does.
	Random
)

// Search describes many runs of one unit.
type Search struct {
	Strategy Strategy
	Members  int  // the size of the universe or, if it is infinite, how many members may be named
	Infinite bool // sets are finite, or the complements of finite ones
	MayGrow  bool // unless the search is Exhaustive, the precondition may enlarge the universe
	// Arguments fix some inputs, as in a Request. Unless they settle the universe, Members more are added.
	Arguments []string
	// Choices are as in a Request, but for one statement each, or under nil for the results on entry.
	Choices   map[*lang.Stmt]string
	Integers  []*big.Int // tried besides 0, 1, -1, 2 and 3
	Seed      uint64
	Steps     int // for each run
	Budget    int // for all of them, in operators evaluated: a million is some tens of milliseconds
	Overdraft int // how far a run that is under way may go past the budget
	KeepGoing bool
}

func smallIntegers(more ...*big.Int) []value {
	integers := []value{number(0), number(1), number(-1), number(2), number(3)}
	for _, n := range more {
		if v := fromBig(n); !slices.ContainsFunc(integers, v.equal) {
			integers = append(integers, v)
		}
	}
	return integers
}

// Explore shows visit each run whose inputs satisfy the precondition, until it
// returns false. It reports whether it went through all the runs there are.
// The same search always makes the same runs.
func (in *Interpreter) Explore(ctx context.Context, unit Unit, search Search, visit func(*Outcome) bool) (complete bool, err error) {
	s := settings{
		unit: unit, infinite: search.Infinite, mayGrow: search.MayGrow, integers: smallIntegers(search.Integers...),
		steps: search.Steps, budget: in.work + search.Budget + search.Overdraft, strategy: search.Strategy,
		searching: true, keepGoing: search.KeepGoing,
	}
	size := search.Members
	if search.Arguments != nil {
		if s.given, s.script, err = in.parse(unit, search.Arguments, search.Choices); err != nil {
			return false, err
		}
		s.infinite, size = s.given.infinite, s.given.size(search.Members)
	}
	all := &trail{}
	var from chooser = all
	if search.Strategy == Random {
		from = newRandom(search.Seed)
	}
	complete = true
	for in.work < s.budget-search.Overdraft {
		outcome := in.execute(ctx, s, size, from)
		if outcome.err != nil {
			return false, outcome.err
		}
		complete = complete && outcome.Status != Undecided && outcome.Status != OutOfSteps
		if outcome.machine.admitted && !visit(outcome) {
			return false, nil
		}
		if search.Strategy != Random && !all.advance() {
			return complete, nil
		}
	}
	return false, nil
}

// Request returns a request that repeats the run: every input that it read, the
// universe, and every choice.
func (o *Outcome) Request() Request {
	m := o.machine
	if m.given == nil && m.members == nil {
		m.nameByInputs()
	}
	request := Request{Procedure: m.unit.Name, KeepGoing: m.keepGoing, Choices: m.spellAll(m.choices)}
	for _, b := range m.inputsRead() {
		request.Arguments = append(request.Arguments, m.spell(b))
	}
	universe := "infinite"
	if !m.infinite {
		universe = m.spellValue(lang.Set, m.universe)
	}
	request.Arguments = append(request.Arguments, universeName+"="+universe)
	return request
}

func (m *machine) inputsRead() []binding {
	var read []binding
	for _, c := range m.inputs {
		if c.known {
			read = append(read, binding{c.place, c.value})
		}
	}
	return read
}
