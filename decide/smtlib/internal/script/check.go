package script

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/setverify/setverify/decide/internal/engine"
	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/limit"
	"github.com/setverify/setverify/decide/internal/model"
	"github.com/setverify/setverify/decide/smtlib/internal/sexpr"
)

// checkEffort bounds the evaluator's work on the quantifiers of a model, in its steps.
const checkEffort = 2_000_000

func (in *Interpreter) check(assumptions []*sexpr.Node) string {
	in.model, in.reasonUnknown = nil, ""
	var formulas []*expr.Expr
	for _, a := range in.assertions {
		formulas = append(formulas, a.formula)
	}
	for _, assumption := range assumptions {
		formulas = append(formulas, in.formula(assumption))
	}
	if in.rejected != nil {
		return in.unknown(sexpr.Quote(fmt.Sprintf("a command was rejected at %d:%d", in.rejected.Line, in.rejected.Column)))
	}
	ctx, cancel := in.withTimeout()
	defer cancel()
	q := in.newQuestion(formulas)
	found, err := engine.Solve(ctx, expr.New(expr.And, q.formulas...), engine.Options{Universe: q.universe, CheckEffort: checkEffort})
	switch {
	case found != nil:
		in.model = &solution{stack: in.stack, Model: found, question: q, confirmed: err == nil}
		return "sat"
	case err == nil:
		return "unsat"
	case errors.Is(err, context.DeadlineExceeded):
		return in.unknown("timeout")
	case errors.Is(err, limit.ErrMemory):
		return in.unknown("memout")
	}
	return in.unknown(sexpr.Quote(err.Error()))
}

func (in *Interpreter) withTimeout() (context.Context, context.CancelFunc) {
	if in.timeout <= 0 {
		return in.ctx, func() {}
	}
	return context.WithTimeout(in.ctx, in.timeout)
}

func (in *Interpreter) unknown(reason string) string {
	in.Unknowns++
	in.reasonUnknown = reason
	return "unknown"
}

// question is what one check asks of the solver.
type question struct {
	formulas []*expr.Expr
	universe model.Universe
	mentions map[*expr.Expr]bool
}

// newQuestion adds to the formulas what SMT-LIB takes for granted about their terms.
func (s *stack) newQuestion(formulas []*expr.Expr) *question {
	q := &question{formulas: formulas, mentions: map[*expr.Expr]bool{}}
	var leaves []*expr.Expr
	visitLeaves(formulas, q.mentions, func(e *expr.Expr) { leaves = append(leaves, e) })
	for _, e := range leaves {
		if m := s.meanings[e]; m.role == domainOf && m.sort.member == s.integer {
			q.universe = model.Infinite
		} else if m.role == domainOf && q.universe == model.Finite {
			q.universe = model.Any
		}
	}
	for _, e := range leaves {
		s.describe(q, e)
	}
	return q
}

// visitLeaves calls visit on each variable and application, inner ones first. A function is not a variable.
func visitLeaves(es []*expr.Expr, seen map[*expr.Expr]bool, visit func(*expr.Expr)) {
	for _, e := range es {
		if seen[e] || e.Op() == expr.Number {
			continue
		}
		seen[e] = true
		operands := e.Args()
		if e.Op() == expr.Apply {
			operands = operands[1:]
		}
		visitLeaves(operands, seen, visit)
		if e.Op() == expr.Var || e.Op() == expr.Apply {
			visit(e)
		}
	}
}

// describe adds the facts about a variable or an application.
func (s *stack) describe(q *question, e *expr.Expr) {
	add := func(op expr.Op, args ...*expr.Expr) { q.formulas = append(q.formulas, expr.New(op, args...)) }
	head := e
	if e.Op() == expr.Apply {
		head = e.Args()[0]
	}
	m, ok := s.meanings[head]
	if head == s.inject {
		m, ok = meaning{sort: s.integer}, true
		add(expr.Equal, expr.New(expr.Apply, s.project, e), e.Args()[1])
	}
	switch {
	case !ok || m.role == boundVariable || !e.Sort().IsSet():
	case m.role == domainOf && m.sort.member == s.integer:
		add(expr.Not, expr.New(expr.Finite, e))
	case m.role == domainOf:
		add(expr.Member, m.sort.member.example, e)
	case e.Sort() == expr.Element && q.mentions[m.sort.domain]:
		add(expr.Member, e, m.sort.domain)
	case e.Sort() == expr.Element:
		add(expr.Not, expr.New(expr.Equal, e, expr.New(expr.Null)))
	default:
		if m.role == declaredSymbol && q.mentions[m.sort.universe] {
			add(expr.Subset, e, m.sort.universe)
		}
		if q.mentions[m.sort.member.domain] {
			add(expr.Subset, e, m.sort.member.domain)
		}
		if q.universe != model.Finite {
			add(expr.Finite, e)
		}
	}
}

func (s *stack) declaredFunctions() []*symbol {
	return slices.DeleteFunc(slices.Clone(s.declared), func(d *symbol) bool { return d.variable == nil })
}
