package verify

import (
	"math/big"
	"slices"

	"github.com/setverify/setverify/lang"
)

// Counterexample is a path on which an obligation is false, in source names.
type Counterexample struct {
	// Regions cut the universe into parts whose members nothing tells apart.
	Regions []Region
	// Entry is the state on entry: the constants and globals that the unit
	// mentions, its parameters, and the fields of the objects that matter. Any
	// other global may be taken to be false, 0, ∅ or null.
	Entry []Binding
	// Fields has each whole field on entry, for those who execute the path.
	Fields []Binding
	Steps  []Step
	// Heap lists the objects that matter. It is empty in a program with no fields.
	Heap []Object
	// Infinite names the sets that are infinite on entry or at the end.
	Infinite []string

	Conjunct   *Conjunct       // always set
	Quantifier *QuantifiedGoal // if the false conjunct is quantified, and for a ":|"
	Ranking    *RankingStep    // for a termination obligation with a stated ranking function
	Simulation *SimulationStep // for the two simulation obligations
}

// Region is a part of the universe.
type Region struct {
	Size *big.Int // positive, or nil if the region is infinite
	// Names has a name for each member (a, b, c, …, never that of a variable).
	// A region that is infinite or too large to list has none.
	Names []string
	// Label stands for a region with no Names, as in "A"; Value.Text then reads
	// "{a} ∪ A", and a front end says once how large A is.
	Label string
}

// Value is what an expression evaluates to, in the member that its Type selects.
type Value struct {
	Type     lang.Type
	Text     string // "{a, b}", "∅", "a", "null", "-3", "true"
	Bool     bool
	Int      *big.Int
	Regions  []int   // of a set or an element, as indices into Counterexample.Regions
	Infinite bool    // of a set
	Field    []Value // of a whole field: its value at the members of each region
}

// Binding is a variable, or a field of one object, with its value.
type Binding struct {
	Name   string       // "size", or "a.next" for the field next of the object a
	Symbol *lang.Symbol // the variable or the field
	Value  Value
}

// StepKind says what happened in a step.
type StepKind string

// The kinds of step.
const (
	StepStatement StepKind = "statement" // a statement with no block, other than a call
	StepCall      StepKind = "call"      // Changed is something that the callee's contract allows
	StepBranch    StepKind = "branch"    // an if or a [] took Branch
	StepLoop      StepKind = "loop"      // Changed is something that the invariant allows; Branch 0 enters the body, 1 leaves
)

// Step is one statement on the failing path.
type Step struct {
	Kind    StepKind
	Stmt    *lang.Stmt
	Line    int
	Text    string    // the statement on one line; of an if or a while, only its head
	Note    string    // "true", "false", "branch 2", "some iteration", "on exit" or empty
	Branch  int       // an index into Stmt.Blocks; 1 if a guard was false
	Changed []Binding // what the statement assigns, with the new values
}

// State returns the full state after the first n steps: Entry with their
// changes, and the locals and results that have been given a value.
func (c *Counterexample) State(n int) []Binding {
	state := slices.Clone(c.Entry)
	type variable struct {
		name      string
		parameter bool // which may have the name of a global
	}
	key := func(b Binding) variable {
		return variable{b.Name, b.Symbol != nil && (b.Symbol.Kind == lang.Parameter || b.Symbol.Kind == lang.Result)}
	}
	at := make(map[variable]int, len(state))
	for i, b := range state {
		at[key(b)] = i
	}
	for _, step := range c.Steps[:n] {
		for _, b := range step.Changed {
			if i, ok := at[key(b)]; ok {
				state[i] = b
			} else {
				at[key(b)] = len(state)
				state = append(state, b)
			}
		}
	}
	return state
}

// Object is a member of the universe whose fields matter.
type Object struct {
	Name   string // or the Label of a region, for all its members
	Region int
	// Before and After are the element variables that refer to it on entry and at
	// the end of the path. Two or more are aliases.
	Before, After []string
	New           bool // it is in alloc at the end, and was not on entry
	Fields        []FieldChange
}

// FieldChange is one field of an object, on entry and at the end of the path.
type FieldChange struct {
	Name          string
	Before, After Value
}

// Conjunct is the smallest part of the goal that is to blame.
type Conjunct struct {
	Text string // "size' = |content'|"
	// Explanation is a whole caption: "size' = |content'| is false: 2 ≠ 1".
	Explanation string
	Left, Right *Operand // of a comparison; otherwise nil
	// Where gives the parameters of the callee or predicate that Text mentions.
	Where []Binding
}

// Operand is one side of a comparison.
type Operand struct {
	Text  string
	Value Value
}

// QuantifiedGoal explains a false formula with quantifiers.
type QuantifiedGoal struct {
	Universals []Binding // values of the outer ∀ variables for which the rest is false
	NoWitness  string    // the ∃ part that nothing satisfies, or empty if there is none
}

// RankingStep is an iteration or a recursive call that a ranking function does not bound.
type RankingStep struct {
	Before, After           []Binding // the variables that the function mentions
	TupleBefore, TupleAfter []Value   // integers
	// BelowZero is true if the first component that changed fell, but from below
	// zero. Otherwise the function failed to fall.
	BelowZero bool
	Component int // the first that changed, or -1 if none did
}

// SimulationStep is a pair of related states from which the abstract procedure
// cannot follow the concrete one. The states themselves are the Entry.
type SimulationStep struct {
	Concrete, Abstract string    // the procedures
	Relation           string    // holds on entry
	Step               []Binding // the concrete frame and results afterwards; nil for a precondition
}
