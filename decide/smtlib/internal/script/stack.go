package script

import (
	"slices"
	"strconv"
	"strings"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/smtlib/internal/sexpr"
)

// stack is the assertion stack. Each entry carries its level, so a level costs nothing.
type stack struct {
	level      int64
	assertions []assertion
	declared   []*symbol // oldest first
	functions  map[string]*symbol
	sorts      map[string]*symbol
	serial     int

	// rejected is the fault that leaves the assertions in doubt until its level is popped.
	rejected      *sexpr.Error
	rejectedLevel int64

	boolean, integer *sort
	// meanings covers the variables and functions of expressions that need facts or a model.
	meanings map[*expr.Expr]meaning
	// The injection of the integers into the universe, its inverse, and what
	// division by zero gives, which SMT-LIB leaves open.
	inject, project, divByZero, modByZero *expr.Expr
}

type assertion struct {
	formula *expr.Expr
	source  *sexpr.Node
	level   int64
}

// symbol is a declared or defined sort or function.
type symbol struct {
	name   *sexpr.Node
	level  int64
	serial int
	global bool

	sort       *sort   // the sort itself, or the function's result
	parameters []*sort // of a function

	variable *expr.Expr // of a declared function or constant
	value    term       // of a defined constant
	// Of a definition with parameters.
	formals []string
	body    *sexpr.Node
}

type role uint8

const (
	declaredSymbol role = iota
	witness             // the variable of an existential that needs no quantifier
	boundVariable
	universeOf
	domainOf
)

type meaning struct {
	role   role
	sort   *sort
	serial int // orders bound variables: an outer one is older
}

func newStack() *stack {
	s := &stack{
		functions: map[string]*symbol{},
		sorts:     map[string]*symbol{},
		meanings:  map[*expr.Expr]meaning{},
		boolean:   &sort{name: "Bool", base: expr.Bool},
		inject:    expr.NewVar("member", expr.Element),
		project:   expr.NewVar("number", expr.Int),
		divByZero: expr.NewVar("div", expr.Int),
		modByZero: expr.NewVar("mod", expr.Int),
	}
	s.integer = newMemberSort("Int", expr.Int)
	return s
}

func (s *stack) newVariable(name string, of *sort, role role) *expr.Expr {
	v := expr.NewVar(name, of.base)
	s.serial++
	s.meanings[v] = meaning{role, of, s.serial}
	return v
}

func (in *Interpreter) declare(table map[string]*symbol, s *symbol) {
	if older := table[s.name.Text]; older != nil {
		fail(s.name, "%s is already declared, at %d:%d", brief(s.name), older.name.Line, older.name.Column)
	}
	in.serial++
	s.level, s.serial, s.global = in.level, in.serial, in.globalDeclarations
	table[s.name.Text] = s
	in.declared = append(in.declared, s)
}

func (in *Interpreter) declareSymbol(s *symbol) {
	if isReserved(s.name) {
		fail(s.name, "%s is built in and cannot be declared", brief(s.name))
	}
	in.declare(in.functions, s)
}

func (s *stack) forget(old *symbol) {
	if s.sorts[old.name.Text] == old {
		delete(s.sorts, old.name.Text)
	} else {
		delete(s.functions, old.name.Text)
	}
}

func (s *stack) forgetFrom(count int) {
	for len(s.declared) > count {
		s.forget(s.declared[len(s.declared)-1])
		s.declared = s.declared[:len(s.declared)-1]
	}
}

func (s *stack) popTo(level int64) {
	s.level = level
	for len(s.assertions) > 0 && s.assertions[len(s.assertions)-1].level > level {
		s.assertions = s.assertions[:len(s.assertions)-1]
	}
	first := len(s.declared)
	for first > 0 && s.declared[first-1].level > level {
		first--
	}
	kept := slices.DeleteFunc(s.declared[first:], func(old *symbol) bool {
		if old.level = max(level, 0); !old.global {
			s.forget(old)
		}
		return !old.global
	})
	s.declared = s.declared[:first+len(kept)]
	if s.rejectedLevel > level {
		s.rejected = nil
	}
}

// levels returns the argument of push or pop.
func levels(command *sexpr.Node) int64 {
	if len(command.Items) == 1 {
		return 1
	}
	count := arguments(command, "LEVELS", sexpr.Numeral)[0]
	n, err := strconv.ParseInt(count.Text, 10, 32)
	if err != nil {
		fail(count, "%s levels are too many", brief(count))
	}
	return n
}

func (in *Interpreter) declareFunction(name *sexpr.Node, parameters []*sexpr.Node, result *sexpr.Node) {
	s := &symbol{name: name}
	for _, p := range parameters {
		s.parameters = append(s.parameters, in.sort(p))
	}
	s.sort = in.sort(result)
	s.variable = in.newVariable(name.Text, s.sort, declaredSymbol)
	in.declareSymbol(s)
}

func (in *Interpreter) defineFunction(name *sexpr.Node, parameters []*sexpr.Node, result, body *sexpr.Node) {
	s := &symbol{name: name, body: body}
	scope := &scope{}
	for _, p := range bindings(parameters, "(NAME SORT)") {
		of := in.sort(p.Items[1])
		s.formals, s.parameters = append(s.formals, p.Items[0].Text), append(s.parameters, of)
		scope.bind(p.Items[0].Text, placeholder(of))
	}
	s.sort = in.sort(result)
	// With parameters the body is only sort-checked now: whether a product in it is linear depends on them.
	in.checking = len(parameters) > 0
	s.value = in.termOf(s.sort, body, scope)
	in.declareSymbol(s)
}

// bindings checks that each item pairs a different name with something.
func bindings(items []*sexpr.Node, usage string) []*sexpr.Node {
	seen := make(map[string]bool, len(items))
	for _, item := range items {
		if len(item.Items) != 2 || item.Items[0].Kind != sexpr.Symbol {
			fail(item, "expected %s, not %s", usage, brief(item))
		}
		name := item.Items[0]
		if seen[name.Text] {
			fail(name, "%s is bound twice", brief(name))
		}
		seen[name.Text] = true
	}
	return items
}

func (s *stack) getAssertions() string {
	lines := []string{"("}
	for _, a := range s.assertions {
		lines = append(lines, a.source.String())
	}
	return strings.Join(append(lines, ")"), "\n")
}
