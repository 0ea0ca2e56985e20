package lang

import "math/big"

// Type is the type of an expression or a symbol. The zero Type is none: a
// procedure, a lemma or a simulation has it.
type Type uint8

// The types. An Element is a set of at most one member, and stands wherever a
// Set may, with no conversion node in the tree.
const (
	Set Type = iota + 1
	Element
	Integer
	Boolean
	// FieldMap is the type of a whole field: an OpName of a Field, an OpUpdate, or
	// an OpOld of one. It occurs only under OpRead, OpUpdate, OpOld, OpEq and OpNe.
	FieldMap
)

// String returns the type as a program spells it.
func (t Type) String() string {
	return [...]string{"none", "set", "element", "integer", "boolean", "field"}[t]
}

// Op says what an expression is. The comments call its Args a, b and c.
type Op uint8

// The operators.
const (
	OpName     Op = iota + 1 // Symbol, perhaps Primed: a variable, constant, invariant or whole field
	OpInt                    // Value
	OpTrue                   // true
	OpFalse                  // false
	OpNull                   // null, an Element
	OpEmpty                  // ∅, a Set
	OpUniverse               // 𝒰; MAXC is the OpCard of it

	OpNot     // ¬a
	OpAnd     // a ∧ b ∧ …, two or more; a chain of comparisons is one, and its links share their operands
	OpOr      // a ∨ b ∨ …, two or more
	OpImplies // a ⇒ b
	OpIff     // a ⟺ b
	OpForall  // ∀ Bound . a
	OpExists  // ∃ Bound . a
	OpIf      // if a then b else c; an Element only if both branches are; never a FieldMap

	OpEq // a = b, on two integers, two booleans, two sets or elements, or two fields of one type
	OpNe // a ≠ b, likewise
	OpLt // a < b, on integers
	OpLe // a ≤ b, on integers
	OpGt // a > b, on integers
	OpGe // a ≥ b, on integers

	OpSubset         // a ⊆ b
	OpProperSubset   // a ⊂ b
	OpSuperset       // a ⊇ b
	OpProperSuperset // a ⊃ b
	OpNotSubset      // a ⊈ b
	OpIn             // a ∈ b: the element a is not null and is in b
	OpNotIn          // a ∉ b, which is ¬(a ∈ b)
	OpDivides        // a dvd b; a.Value is positive
	OpFinite         // fin(a)

	OpAdd  // a + b, on integers
	OpSub  // a - b, on integers
	OpMul  // a * b; at least one has a Value
	OpDiv  // a / b; b.Value is not zero; Euclidean, as big.Int.Div
	OpMod  // a % b; likewise, as big.Int.Mod
	OpNeg  // -a
	OpCard // |a|

	OpUnion      // a ∪ b
	OpInter      // a ∩ b
	OpDiff       // a \ b
	OpComplement // ~a
	OpSetOf      // {a, b, …}: the union of one or more elements

	OpOld    // old(a): a on entry to the procedure; a holds no prime, result or local
	OpApply  // Symbol(a, b, …): a Function or predicate, whose Params and Body the Symbol has
	OpRead   // a.b: a is an Element, and b the OpName of a Field, which carries the prime of a.f'
	OpUpdate // a[b ↦ c]: the FieldMap a, changed at the element b unless that is null
)

// Expr is a term or a formula.
type Expr struct {
	Op   Op
	Type Type
	// Primed marks an OpName written x'. In an ensures clause it is on a Global,
	// a Field, an Invariant or a Result (where it changes nothing), and in a
	// relation statement on a Global, a Local, a Result or an Invariant.
	Primed bool
	Args   []*Expr
	Symbol *Symbol   // of an OpName or OpApply
	Bound  []*Symbol // of an OpForall or OpExists
	// Value is set on every integer expression that is constant: a literal, a
	// constant with such a value, and any arithmetic on those.
	Value *big.Int
	Span  Span // without the parentheses around the whole

	token        *token // the name or the operator, in a parsed expression
	chain        bool   // an OpAnd written as 0 ≤ i < n
	size, height int32  // with definitions written out; zero until checked
}

// Walk calls visit on e and then, if that returns true, on what is below it,
// from left to right. It does not enter the Body of a symbol. A nil e is skipped.
func Walk(e *Expr, visit func(*Expr) bool) {
	if e != nil && visit(e) {
		for _, arg := range e.Args {
			Walk(arg, visit)
		}
	}
}

// SymbolKind says what a name was declared as.
type SymbolKind uint8

// The kinds of symbol.
const (
	Global         SymbolKind = iota + 1 // var at the top level, and alloc
	Constant                             // const: equal to its Body, or arbitrary but fixed if it has none
	Field                                // Type is that of the values it holds
	Invariant                            // Body is a formula on the state, with no prime and no old
	Function                             // function or predicate: Body sees only Params and constants
	Parameter                            // of a procedure, function, predicate or lemma, or free in a Formula
	Result                               // of a procedure
	Local                                // var in a procedure
	BoundVariable                        // of a quantifier
	ProcedureName                        // Procedure is set
	LemmaName                            // cannot be used in an expression
	SimulationName                       // cannot be used in an expression
)

// Symbol is a declared name. A Parameter may hide a top-level name, and a
// BoundVariable any name. Definitions never form a cycle through Body.
type Symbol struct {
	Name      string // in Unicode normal form C
	Kind      SymbolKind
	Type      Type
	Span      Span       // the name in its declaration
	Decl      Span       // the whole declaration
	Scope     Span       // where a name that is not top-level can be used
	Params    []*Symbol  // of a Function
	Body      *Expr      // of an Invariant, a Function or a Constant with a value
	Procedure *Procedure // of a ProcedureName
}
