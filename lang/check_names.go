package lang

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/setverify/setverify/internal/spell"
)

// place says what an expression may mention, given where it stands.
type place struct {
	name    string // for messages
	state   bool   // globals, fields and invariants
	results bool
	primes  primeRule
	old     oldRule
}

type primeRule uint8

const (
	noPrimes   primeRule = iota
	finalState           // of an ensures clause
	nextState            // of a relation statement
)

type oldRule uint8

const (
	noOld        oldRule = iota
	oldIsCurrent         // on entry, old(e) is just e
	oldIsEntry
	insideOld
)

var inBody = place{name: "a statement", state: true, results: true, old: oldIsEntry}

func onEntry(name string) place { return place{name: name, state: true, old: oldIsCurrent} }

// scope is what is in force inside one declaration.
type scope struct {
	place
	inner   map[string]*Symbol // the names that are not top-level
	visible []*Symbol          // the parameters, results and locals among them
	hidden  [][2]*Symbol       // each local that, in error, hides a name, with the inner symbol that it hides
	unknown map[string]bool    // names already reported

	assigning bool // the name under way is the target of a statement
}

// enter starts on a declaration.
func (c *checker) enter(p place) {
	c.scope = scope{place: p, inner: map[string]*Symbol{}}
}

func (c *checker) lookup(name string) *Symbol {
	if s := c.inner[name]; s != nil {
		return s
	}
	return c.program.names[name]
}

func (c *checker) record(s *Symbol) {
	if s.Name != "" {
		c.program.Symbols = append(c.program.Symbols, s)
		c.program.Uses = append(c.program.Uses, Use{s.Span, s})
	}
}

func (c *checker) declareTopLevel(s *Symbol) {
	c.step()
	c.record(s)
	if other := c.program.names[s.Name]; other != nil && s.Name != "" {
		c.duplicate(s, other)
	} else {
		c.program.names[s.Name] = s
	}
}

func (c *checker) duplicate(s, other *Symbol) {
	switch {
	case other == c.program.Alloc:
		c.errorf(s.Span, "name", "alloc is built in, in a program with fields or new: choose another name")
	case s.Kind == Local:
		c.errorf(s.Span, "name", "%s is already declared, as %s on line %d, and a local may not hide another name",
			s.Name, article(other), other.Span.Start.Line)
	default:
		c.errorf(s.Span, "name", "%s is already declared, as %s on line %d", s.Name, article(other), other.Span.Start.Line)
	}
	if s.Kind != Local && (s.Kind != other.Kind || s.Type != other.Type || s.Kind == Function || s.Kind == ProcedureName) {
		c.doubtful[other] = true // a use may mean either
	}
}

func (c *checker) declareParameters(symbols []*Symbol, within Span) {
	for _, s := range symbols {
		c.declare(s, c.inner[s.Name], within)
	}
}

// declare brings s into scope; it is an error if it clashes with another symbol.
func (c *checker) declare(s, clash *Symbol, within Span) {
	c.step()
	c.record(s)
	if s.Scope = within; clash != nil && s.Name != "" {
		c.duplicate(s, clash)
		if s.Kind != Local {
			return
		}
		c.hidden = append(c.hidden, [2]*Symbol{s, c.inner[s.Name]})
	}
	c.inner[s.Name] = s
	if s.Kind != BoundVariable {
		c.visible = append(c.visible, s)
	}
}

// bind brings a quantifier's variables into scope, until release is called.
func (c *checker) bind(e *Expr) (release func()) {
	hidden := map[string]*Symbol{}
	for _, s := range e.Bound {
		var clash *Symbol
		if _, again := hidden[s.Name]; again {
			clash = c.inner[s.Name]
		} else {
			hidden[s.Name] = c.inner[s.Name]
		}
		c.declare(s, clash, e.Span)
	}
	return func() { maps.Copy(c.inner, hidden) }
}

// resolve sets the symbol of the name e, or reports that there is none.
// Only a symbol that is wanted is suggested for a slip.
func (c *checker) resolve(e *Expr, s *Symbol, what string, wanted func(*Symbol) bool) *Symbol {
	if e.token.hole {
		return nil
	}
	if s != nil {
		e.Symbol = s
		c.program.Uses = append(c.program.Uses, Use{e.token.span, s})
		return s
	}
	name := e.token.text
	if c.suspects[name] || c.unknown[name] {
		return nil
	}
	if c.unknown == nil {
		c.unknown = map[string]bool{}
	}
	c.unknown[name] = true
	c.errorf(e.token.span, "name", "unknown %s %s%s", what, shorten(name), c.hintFor(name, what, wanted))
	return nil
}

func (c *checker) hintFor(name, what string, wanted func(*Symbol) bool) string {
	var names []string
	for _, symbols := range []map[string]*Symbol{c.inner, c.program.names} {
		for known, s := range symbols {
			if c.step(); s != nil && wanted(s) {
				names = append(names, known)
			}
		}
	}
	slices.Sort(names)
	if what == "name" {
		if name == allocName {
			return "; it exists only in a program that declares a field or uses new"
		}
		for _, s := range slices.Backward(c.program.Symbols) {
			if s.Name == name && c.procedure != nil && s.Span.Start.Offset > c.procedure.Span.Start.Offset && s.Scope.End.Offset <= c.procedure.Span.End.Offset {
				return "; the one declared on line " + strconv.Itoa(s.Span.Start.Line) + " is not in scope here"
			}
		}
		if c.primes == finalState && declaresLocal(c.procedure, name) {
			return "; a contract cannot see the locals of the body: make it a result, with returns"
		}
		names = append(names, "true", "false", "null", "univ", "MAXC")
	}
	if what == "procedure" {
		names = append(names, "assert", "assume", "havoc")
	}
	if close := spell.Similar(name, names); len(close) > 0 {
		return "; did you mean " + close[0] + "?"
	}
	switch ours := strings.Join(ourWordFor(name), ""); {
	case what == "name" && (ours == "∅" || ours == "null"):
		return "; did you mean " + ours + "?"
	case what == "name" && (name == "U" || name == "Univ"):
		return "; the universe is written 𝒰 or univ"
	case what == "name" && name == "result":
		return "; name the results of a procedure with returns (result : integer)"
	case what == "name" && c.assigning:
		return "; to declare it here, write var " + shorten(name) + " := …"
	case what != "name" && operationHint(name) != "":
		return operationHint(name)
	case what == "field":
		return "; declare it with field " + shorten(name) + " : set;"
	}
	return ""
}

func declaresLocal(p *Procedure, name string) (found bool) {
	if p != nil {
		WalkStmts(p.Body, func(s *Stmt) bool {
			found = found || slices.ContainsFunc(s.Declares, func(local *Symbol) bool { return local.Name == name })
			return !found
		})
	}
	return found
}

func isValue(s *Symbol) bool { return s.Kind < ProcedureName }

// name checks a name that is used for its value.
func (c *checker) name(e *Expr) Type {
	s := c.resolve(e, c.lookup(e.token.text), "name", isValue)
	switch {
	case s == nil || c.doubtful[s]:
		return 0
	case s.Kind == Function && len(s.Params) == 0 && !e.Primed:
		e.Op = OpApply
		return c.applySymbol(e, s)
	case s.Kind == Function || !isValue(s):
		return c.notAValue(e, s)
	case !c.mayMention(e, s) || !c.use(e, s):
		return 0
	case s.Kind == Field:
		return FieldMap
	case s.Kind == Constant && s.Body != nil:
		e.Value = s.Body.Value
	}
	return s.Type
}

func (c *checker) notAValue(e *Expr, s *Symbol) Type {
	switch s.Kind {
	case Function:
		c.errorf(e.Span, "usage", "%s is %s, and is used with %s and no prime: write %[1]s(…)", s.Name, article(s), count(len(s.Params), "argument"))
	case ProcedureName:
		c.errorf(e.Span, "usage", "%s is a procedure, and a call is a statement of its own: write x := %[1]s(…); first, or declare a function", s.Name)
	case LemmaName:
		c.errorf(e.Span, "usage", "%s is a lemma, which is proved on its own and never needs to be called; to name a formula, declare a predicate", s.Name)
	default:
		c.errorf(e.Span, "usage", "%s is %s, and has no value", s.Name, article(s))
	}
	return 0
}

// use checks the definition of s, if it has one, and rejects a circular one.
func (c *checker) use(e *Expr, s *Symbol) bool {
	if s.Body == nil || s.Body.size != 0 {
		return true
	}
	if i := slices.Index(c.defining, s); i >= 0 {
		var path []string
		for _, step := range c.defining[i:] {
			path = append(path, step.Name)
		}
		c.errorf(e.Span, "usage", "%s is defined in terms of itself (%s → %[1]s), and %[3]s cannot be recursive", s.Name, shorten(strings.Join(path, " → ")), article(s))
		return false
	}
	c.define(s)
	return true
}

// mayMention reports whether the name e, primed or not, has a meaning in this place.
func (c *checker) mayMention(e *Expr, s *Symbol) bool {
	isState := s.Kind == Global || s.Kind == Field || s.Kind == Invariant
	isVariable := s.Kind == Result || s.Kind == Local
	problem := ""
	switch {
	case isState && !c.state && len(c.defining) > 0 && c.defining[len(c.defining)-1].Kind == Function:
		problem = " is " + article(s) + ", but " + c.place.name + " sees only its parameters and constants: pass it as an argument, or declare an invariant"
	case isState && !c.state:
		problem = " is " + article(s) + ", but " + c.place.name + " may mention only constants"
	case s.Kind == Result && !c.results:
		problem = " is a result, and has no value yet in " + c.place.name
	case isVariable && c.old == insideOld:
		problem = " is " + article(s) + ", and had no value on entry: move it out of old(…), or save what you need in a local"
	case !e.Primed:
	case !isState && !isVariable:
		problem = " is " + article(s) + ", which never changes: remove the prime"
	case c.old == insideOld:
		problem = "' cannot be inside old(…), which is about the state on entry"
	case c.primes == noPrimes && c.old == oldIsEntry:
		problem = "' is the value on exit, which only an ensures clause can mention; here " + s.Name + " is the current value, and old(" + s.Name + ") that on entry"
	case c.primes == noPrimes:
		problem = "' is the value on exit, which an ensures clause can mention but not " + c.place.name
	}
	if problem != "" {
		c.errorf(e.Span, "usage", "%s%s", s.Name, problem)
	}
	return problem == ""
}

// procedureNamed resolves a name that must be a procedure's.
func (c *checker) procedureNamed(e *Expr) *Procedure {
	s := c.resolve(e, c.callable(e), "procedure", func(s *Symbol) bool { return s.Kind == ProcedureName })
	switch {
	case s == nil || c.doubtful[s]:
		return nil
	case s.Kind == LemmaName:
		c.notAValue(e, s)
	case s.Kind != ProcedureName:
		c.errorf(e.token.span, "usage", "%s is %s, not a procedure", s.Name, article(s))
	}
	return s.Procedure
}

// callable looks up a name that is followed by arguments. A parameter does not hide it.
func (c *checker) callable(e *Expr) *Symbol {
	if s := c.program.names[e.token.text]; s != nil {
		return s
	}
	return c.inner[e.token.text]
}

// article returns what s is, as in "x is a parameter".
func article(s *Symbol) string {
	if s.Kind == Function && s.Type == Boolean {
		return "a predicate"
	}
	return [...]string{
		Global: "a global variable", Constant: "a constant", Field: "a field", Invariant: "an invariant",
		Function: "a function", Parameter: "a parameter", Result: "a result", Local: "a local variable",
		BoundVariable: "a bound variable", ProcedureName: "a procedure", LemmaName: "a lemma", SimulationName: "a simulation",
	}[s.Kind]
}

func (t Type) article() string {
	switch t {
	case Element, Integer:
		return "an " + t.String()
	case FieldMap:
		return "a whole field"
	}
	return "a " + t.String()
}
