package lang

// Universe says for which universes a program is verified.
type Universe uint8

// The choices of universe.
const (
	FiniteUniverse Universe = iota
	InfiniteUniverse
	AnyUniverse
)

// Program is a checked file. Each list is in the order of the text.
type Program struct {
	Universe    Universe
	Globals     []*Symbol // with Alloc last, if there is one
	Alloc       *Symbol   // nil unless the program declares a field or uses new
	Constants   []*Symbol
	Fields      []*Symbol
	Invariants  []*Symbol
	Functions   []*Symbol // and predicates
	Axioms      []Clause  // they mention only constants and functions
	Lemmas      []*Lemma
	Procedures  []*Procedure
	Simulations []*Simulation

	Symbols []*Symbol // every symbol, local and bound ones too
	Uses    []Use     // every occurrence of a name, its declaration included

	names map[string]*Symbol // the top-level ones
}

// Use is one occurrence of a name.
type Use struct {
	Span   Span // without a prime
	Symbol *Symbol
}

// Clause is a formula with the keyword that introduces it.
type Clause struct {
	Span Span // from the keyword, without a semicolon
	Expr *Expr
}

// Ranking is a decreases clause. Several on one loop or procedure are joined
// into one tuple, with the Span of the first.
type Ranking struct {
	Span  Span
	Star  bool    // decreases *, with no Terms
	Terms []*Expr // integers, sets, elements and booleans
}

// Lemma is a formula that must hold for all arguments and states.
type Lemma struct {
	Name   string
	Span   Span // the whole declaration
	Params []*Symbol
	Body   *Expr // may mention globals, fields and invariants, unprimed
}

// Procedure is a contract and, unless it is trusted, a body.
type Procedure struct {
	Name    string
	Symbol  *Symbol
	Span    Span // the whole declaration
	Header  Span // from "procedure" to the end of the parameters and results
	Params  []*Symbol
	Results []*Symbol

	Requires []Clause
	Ensures  []Clause
	// Maintains has one entry for each invariant named. Its Expr is the unprimed
	// OpName, and its Span the whole clause.
	Maintains []Clause
	Decreases *Ranking // nil if none is stated
	Frame     Frame
	Body      *Block // nil if the procedure is trusted

	Callees []*Procedure // those called directly, each once
	// Cycle lists the procedures that this one can reach and be reached from,
	// itself included. It is nil unless the procedure is recursive.
	Cycle []*Procedure
}

// Frame is the state that a call of a procedure may change.
//
// The checker has made sure that the body changes no global outside it. It has
// not done so for fields: in a Stated frame, each write needs a proof.
type Frame struct {
	Stated    bool      // by modifies clauses; otherwise inferred, and with no Locations
	Globals   []*Symbol // alloc among them, if Allocates
	Fields    []*Symbol // whole fields
	Locations []*Expr   // OpReads x.f, with x taken on entry; none of a field in Fields
	Allocates bool      // every field of the objects outside alloc on entry may change too
}

// Simulation relates pairs of procedures through a formula on the state.
type Simulation struct {
	Name     string
	Span     Span
	Relation *Expr // unprimed
	Pairs    []Refinement
}

// Refinement is one line "Concrete refines Abstract". The two have parameters
// and results of the same types, and frames with no global or field in common.
type Refinement struct {
	Span               Span
	Concrete, Abstract *Procedure
}

// Formula is a checked formula that stands alone.
type Formula struct {
	Universe Universe
	Free     []*Symbol // Parameters: the declared ones, then the others in order of first use
	Body     *Expr
}
