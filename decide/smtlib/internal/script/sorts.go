package script

import (
	"slices"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/smtlib/internal/sexpr"
)

// Sort definitions can double at each step, but no useful sort takes this many.
const maxSortSteps = 10_000

// sort is Bool, Int, a declared sort, or the sets of one of the last two. Equal sorts are one pointer.
type sort struct {
	name   string
	base   expr.Sort
	member *sort // of a set sort
	set    *sort // of a sort that sets may hold

	// Made when first needed: set.universe of a set sort; the set of all values of
	// a member sort, and one of them.
	universe, domain, example *expr.Expr
}

func (s *sort) String() string { return s.name }

func newMemberSort(name string, base expr.Sort) *sort {
	s := &sort{name: name, base: base}
	s.set = &sort{name: "(Set " + name + ")", base: expr.Set, member: s}
	return s
}

func (s *stack) universe(set *sort) *expr.Expr {
	if set.universe == nil {
		set.universe = s.newVariable("set.universe", set, universeOf)
	}
	return set.universe
}

func (s *stack) domain(member *sort) *expr.Expr {
	if member.domain == nil {
		member.domain = s.newVariable(member.name, member.set, domainOf)
		member.example = expr.NewVar("example", expr.Element)
	}
	return member.domain
}

func (in *Interpreter) declareSortSymbol(s *symbol) {
	if s.name.Text == "Bool" || s.name.Text == "Int" {
		fail(s.name, "%s is built in and cannot be declared", s.name.Text)
	}
	in.declare(in.sorts, s)
}

func (in *Interpreter) declareSort(command *sexpr.Node) {
	if len(command.Items) != 2 || command.Items[1].Kind != sexpr.Symbol {
		if arity := arguments(command, "NAME 0", sexpr.Symbol, sexpr.Numeral)[1]; arity.Text != "0" {
			fail(arity, "declare-sort with parameters is not supported")
		}
	}
	name := command.Items[1]
	in.declareSortSymbol(&symbol{name: name, sort: newMemberSort(name.String(), expr.Element)})
}

func (in *Interpreter) defineSort(args []*sexpr.Node) {
	s := &symbol{name: args[0], body: args[2]}
	var examples []*sort
	for _, formal := range args[1].Items {
		if formal.Kind != sexpr.Symbol || slices.Contains(s.formals, formal.Text) || len(s.formals) == maxSortSteps {
			fail(formal, "expected a new parameter name, not %s", brief(formal))
		}
		s.formals, examples = append(s.formals, formal.Text), append(examples, in.integer)
	}
	steps := 0
	s.sort = in.resolveSort(s.body, s, examples, &steps)
	in.declareSortSymbol(s)
}

func (in *Interpreter) sort(n *sexpr.Node) *sort {
	steps := 0
	return in.resolveSort(n, nil, nil, &steps)
}

// resolveSort returns the sort n, which stands in the body of definition, if that is not nil.
func (in *Interpreter) resolveSort(n *sexpr.Node, definition *symbol, actuals []*sort, steps *int) *sort {
	if *steps++; *steps > maxSortSteps {
		fail(n, "the sort takes more than %d steps to expand", maxSortSteps)
	}
	name, operands := n, []*sexpr.Node(nil)
	if len(n.Items) > 1 {
		name, operands = n.Items[0], n.Items[1:]
	}
	if name.Kind != sexpr.Symbol {
		fail(n, "expected a sort, not %s", brief(n))
	}
	if definition != nil && operands == nil {
		if i := slices.Index(definition.formals, name.Text); i >= 0 {
			return actuals[i]
		}
	}
	s := in.sorts[name.Text]
	if s != nil && definition != nil && definition.serial != 0 && s.serial >= definition.serial {
		s = nil
	}
	resolve := func(count int) []*sort {
		if len(operands) != count {
			fail(n, "the sort %s takes %s", brief(name), plural(count, "parameter"))
		}
		sorts := make([]*sort, count)
		for i, operand := range operands {
			sorts[i] = in.resolveSort(operand, definition, actuals, steps)
		}
		return sorts
	}
	switch {
	case s != nil && s.formals != nil:
		return in.resolveSort(s.body, s, resolve(len(s.formals)), steps)
	case s != nil:
		resolve(0)
		return s.sort
	case name.Text == "Bool":
		resolve(0)
		return in.boolean
	case name.Text == "Int":
		resolve(0)
		return in.integer
	case name.Text == "Set":
		return setOf(n, resolve(1)[0])
	}
	fail(n, "the sort %s is not declared or not supported", brief(n))
	return nil
}

func setOf(at *sexpr.Node, member *sort) *sort {
	if member.set == nil {
		fail(at, "the sort (Set %v) is not supported: sets hold Int or a declared sort", member)
	}
	return member.set
}
