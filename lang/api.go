package lang

import "context"

// Check parses and checks a program. It returns all the errors it finds, in the
// order of the text. The Program is never nil, but if there is any diagnostic
// only its Symbols and Uses can be relied on. If ctx ends first, the one
// diagnostic has the code "cancelled".
func Check(ctx context.Context, text string) (*Program, []Diagnostic) {
	return &Program{}, pending
}

// CheckFormula parses and checks a formula that stands alone. Declarations may
// come first: "var a, b : set; universe any; F" or "a, b : set, n : integer . F".
// A free variable that is not declared takes its type from its uses, and is a
// set if they leave a choice. The Formula is nil if there is any diagnostic.
func CheckFormula(ctx context.Context, text string) (*Formula, []Diagnostic) {
	return nil, pending
}

// CheckExpr parses and checks an expression of any type as if it stood in a
// clause of the loop, or in a requires clause of proc if loop is nil. With a nil
// proc it sees only the top-level names. Spans refer to text, and p is not
// changed. The Expr is nil if there is any diagnostic.
func (p *Program) CheckExpr(ctx context.Context, proc *Procedure, loop *Loop, text string) (*Expr, []Diagnostic) {
	return nil, pending
}

// Spelling chooses between the Unicode and the ASCII form of each symbol.
type Spelling uint8

// The spellings.
const (
	AsWritten Spelling = iota // for a checked tree, the same as Unicode
	Unicode
	ASCII
)

// Format returns the program in the standard layout, with its comments and with
// LF line ends. The program must parse, but need not be free of other errors.
// The result is parsed again, and returned only if it is the same program.
func Format(ctx context.Context, text string, spelling Spelling) (string, []Diagnostic) {
	return "", pending
}

// Keywords returns the reserved words, in alphabetical order.
func Keywords() []string { return nil }

// Print returns e as text with no more parentheses than it needs. It looks only
// at Op, Args, Primed, the Value of an OpInt, and the Name and Type of symbols,
// so e may be built by hand.
func Print(e *Expr, spelling Spelling) string { return "" }

// String returns e in Unicode spelling.
func (e *Expr) String() string { return Print(e, Unicode) }

// PrintStmt returns s on one line, with no semicolon. Of an if or a while it
// gives only the keyword and the guard.
func PrintStmt(s *Stmt, spelling Spelling) string { return "" }

// String returns s on one line, in Unicode spelling.
func (s *Stmt) String() string { return PrintStmt(s, Unicode) }

var pending = []Diagnostic{{Severity: Error, Code: "syntax", Message: "the parser is not written yet"}}
