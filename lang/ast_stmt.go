package lang

// StmtKind says what a statement is.
type StmtKind uint8

// The kinds of statement, each with the fields of [Stmt] that it uses.
const (
	StmtVar      StmtKind = iota + 1 // var Declares : T, with arbitrary values
	StmtAssign                       // Targets := Values; objects and values are evaluated first, then written from left to right
	StmtChoose                       // Targets[0] := choose Values[0]
	StmtSuchThat                     // Targets :| Cond, where the targets stand in Cond for their new values
	StmtCall                         // Targets := Callee(Values), one target for each result
	StmtIf                           // if Cond Blocks[0], else Blocks[1] if there is one
	StmtEither                       // Blocks[0] [] Blocks[1] [] …, two or more
	StmtBlock                        // Blocks[0]
	StmtWhile                        // while Cond Loop Blocks[0]
	StmtAssert                       // assert Cond
	StmtAssume                       // assume Cond
	StmtHavoc                        // havoc Targets
	StmtRelation                     // relation Cond; Targets are the variables it primes, through invariants too
	StmtNew                          // new Targets[0]; it also changes alloc, which Targets does not list
	StmtSkip                         // skip
	StmtReturn                       // return
	StmtBreak                        // break, out of the innermost loop
)

// Stmt is a statement.
type Stmt struct {
	Kind StmtKind
	Span Span // without the semicolon
	// Declares lists the locals that the statement introduces. With an initial
	// value it is a StmtAssign, StmtChoose, StmtSuchThat or StmtCall whose
	// Targets name them.
	Declares []*Symbol
	// Targets are unprimed OpNames of distinct Globals, Locals and Results. Only a
	// StmtAssign may also have OpReads, as in x.f := e.
	Targets []*Expr
	Values  []*Expr
	Cond    *Expr
	Callee  *Procedure
	Blocks  []*Block // the block of "else if" holds just that StmtIf
	Loop    *Loop
}

// Block is a list of statements and the scope of the locals they declare.
type Block struct {
	Span  Span // with the { } or do done around it, if it has them
	Stmts []*Stmt
}

// Loop is what a while statement has besides its guard and body.
type Loop struct {
	// Header runs from "while" to the end of the guard, its parentheses included.
	// A new clause can be inserted at its end.
	Header     Span
	Invariants []Clause // the G of while [G] comes first, with the brackets as its Span
	Decreases  *Ranking // nil if none is stated
	// Assigned lists the Globals, Results and outer Locals that the body may
	// change, callees included. If alloc is among them, any field of an object
	// outside alloc may change too.
	Assigned []*Symbol
	Fields   []*Symbol // the fields that the body may write, callees included
	Visible  []*Symbol // the parameters, results and locals in scope at the loop
}

// WalkStmts calls visit on each statement of b in order and, where that returns
// true, on the statements inside it. A nil b is skipped.
func WalkStmts(b *Block, visit func(*Stmt) bool) {
	if b == nil {
		return
	}
	for _, s := range b.Stmts {
		if visit(s) {
			for _, inner := range s.Blocks {
				WalkStmts(inner, visit)
			}
		}
	}
}
