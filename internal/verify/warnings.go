package verify

import (
	"fmt"
	"slices"

	"github.com/setverify/setverify/lang"
)

func warning(code string, span lang.Span, format string, args ...any) lang.Diagnostic {
	return lang.Diagnostic{Severity: lang.Warning, Code: code, Span: span, Message: fmt.Sprintf(format, args...)}
}

// contractWarnings returns the warnings that need no solver.
func contractWarnings(tree *lang.Program, tasks []task) []lang.Diagnostic {
	maintainers := map[*lang.Symbol]*lang.Procedure{}
	for _, p := range slices.Backward(tree.Procedures) {
		for _, clause := range p.Maintains {
			maintainers[clause.Expr.Symbol] = p
		}
	}
	readers := map[*lang.Symbol][]*lang.Symbol{} // the maintained invariants that read each variable
	for _, invariant := range tree.Invariants {
		if maintainers[invariant] != nil {
			for _, symbol := range mentioned(invariant.Body).symbols {
				readers[symbol] = append(readers[symbol], invariant)
			}
		}
	}
	var warnings []lang.Diagnostic
	for _, t := range tasks {
		p := t.procedure
		if p == nil {
			continue
		}
		modified := modifiedBy(p)
		for _, clause := range p.Ensures {
			if variable := forgottenPrime(clause.Expr, modified); variable != nil {
				warnings = append(warnings, warning("unprimed", clause.Span,
					"this clause speaks only of the state on entry, although %s modifies %s: its value on exit is %[2]s'", p.Name, variable.Name))
			}
		}
		var known *mentions
		for _, variable := range modified {
			for _, invariant := range readers[variable] {
				if known == nil {
					known = mentioned(expressions(p)...)
				}
				if !known.has[invariant] {
					known.has[invariant] = true
					warnings = append(warnings, warning("unmaintained", p.Header,
						"%s modifies %s but does not maintain %s, as %s does: add \"maintains %[3]s\"", p.Name, variable.Name, invariant.Name, maintainers[invariant].Name))
				}
			}
		}
	}
	return warnings
}

// modifiedBy returns the globals and fields in the frame of p.
func modifiedBy(p *lang.Procedure) []*lang.Symbol {
	modified := slices.Concat(p.Frame.Globals, p.Frame.Fields)
	for _, location := range p.Frame.Locations {
		modified = append(modified, location.Args[1].Symbol)
	}
	return modified
}

// forgottenPrime returns a modified variable in an ensures clause that says nothing of the exit.
func forgottenPrime(clause *lang.Expr, modified []*lang.Symbol) *lang.Symbol {
	m := mentioned(clause)
	if m.primed || slices.ContainsFunc(m.symbols, func(s *lang.Symbol) bool { return s.Kind == lang.Result }) {
		return nil
	}
	for _, variable := range modified {
		if m.has[variable] {
			return variable
		}
	}
	return nil
}

// mentions are the names in some expressions and in the invariants that they name.
type mentions struct {
	symbols []*lang.Symbol // in order of first mention
	has     map[*lang.Symbol]bool
	primed  bool
}

func mentioned(es ...*lang.Expr) *mentions {
	m := &mentions{has: map[*lang.Symbol]bool{}}
	var visit func(e *lang.Expr) bool
	visit = func(e *lang.Expr) bool {
		m.primed = m.primed || e.Primed
		if e.Op == lang.OpName && !m.has[e.Symbol] {
			m.symbols, m.has[e.Symbol] = append(m.symbols, e.Symbol), true
			if e.Symbol.Kind == lang.Invariant {
				lang.Walk(e.Symbol.Body, visit)
			}
		}
		return true
	}
	for _, e := range es {
		lang.Walk(e, visit)
	}
	return m
}

// expressions returns the formulas of p's contract and the expressions that its body evaluates.
func expressions(p *lang.Procedure) []*lang.Expr {
	var es []*lang.Expr
	add := func(clauses []lang.Clause) {
		for _, clause := range clauses {
			es = append(es, clause.Expr)
		}
	}
	add(slices.Concat(p.Maintains, p.Requires, p.Ensures))
	lang.WalkStmts(p.Body, func(s *lang.Stmt) bool {
		es = append(append(es, s.Cond), s.Values...)
		if s.Loop != nil {
			add(s.Loop.Invariants)
		}
		return true
	})
	return es
}
