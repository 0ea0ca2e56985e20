package interp

import (
	"fmt"
	"slices"

	"github.com/setverify/setverify/lang"
)

// The kinds of check, named as obligations are.
const (
	kindPostcondition   = "postcondition"
	kindInvariant       = "invariant"
	kindPrecondition    = "precondition"
	kindAssertion       = "assertion"
	kindChoice          = "choice"
	kindNullDereference = "null-dereference"
	kindFrame           = "frame"
	kindLoopEntry       = "loop-entry"
	kindLoopPreserved   = "loop-preserved"
	kindTermination     = "termination"
	kindSimulationPre   = "simulation-precondition"
	kindSimulationStep  = "simulation-step"
	kindLemma           = "lemma"
)

func (m *machine) check(kind string, span lang.Span, c claim, message string) {
	if parts := m.falseConjuncts(nil, c.formula, c.scope); parts != nil {
		m.failIn(m.top.unit, Failure{Kind: kind, Span: span, Message: message, Parts: parts}, func() string { return m.explain(c) })
	}
}

func (m *machine) falseConjuncts(found []lang.Span, e *lang.Expr, s scope) []lang.Span {
	switch {
	case e.Op == lang.OpAnd:
		for _, arg := range e.Args {
			found = m.falseConjuncts(found, arg, s)
		}
	case e.Op == lang.OpName && e.Symbol.Kind == lang.Invariant:
		found = m.falseConjuncts(found, e.Symbol.Body, only(s.stateOf(e)))
	case !m.holds(e, s):
		found = append(found, e.Span)
	}
	return found
}

func (m *machine) fail(kind string, span lang.Span, message string, detail func() string) {
	m.failIn(m.top.unit, Failure{Kind: kind, Span: span, Message: message}, detail)
}

// failIn records a failure once, however often a run that keeps going meets it.
func (m *machine) failIn(unit string, f Failure, detail func() string) {
	f.Unit, m.failing = unit, true
	for i := range m.outcome.Failures {
		if known := &m.outcome.Failures[i]; known.Kind == f.Kind && known.Span == f.Span && known.Message == f.Message {
			for _, part := range f.Parts {
				if !slices.Contains(known.Parts, part) {
					known.Parts = append(known.Parts, part)
				}
			}
			return
		}
	}
	if detail != nil && !m.searching {
		f.Detail = detail()
	}
	m.outcome.Failures = append(m.outcome.Failures, f)
}

// stopIfFailed follows a check without which the run makes no sense.
func (m *machine) stopIfFailed() {
	if m.failing {
		m.stop(Failed, "")
	}
}

// pauseIfFailed follows clauses that are judged side by side and that only the proof relies on.
func (m *machine) pauseIfFailed() {
	m.failing = m.failing && !m.keepGoing
	m.stopIfFailed()
}

var negations = map[lang.Op]string{
	lang.OpEq: "≠", lang.OpIff: "≠", lang.OpNe: "=",
	lang.OpLt: "≥", lang.OpLe: ">", lang.OpGt: "≤", lang.OpGe: "<",
	lang.OpSubset: "⊈", lang.OpProperSubset: "⊄", lang.OpSuperset: "⊉", lang.OpProperSuperset: "⊅",
	lang.OpNotSubset: "⊆", lang.OpIn: "∉", lang.OpNotIn: "∈",
}

// explain names the smallest part of a false claim that is to blame. It reads
// nothing that the claim did not, so it makes no choice.
func (m *machine) explain(c claim) string {
	if m.searching {
		return ""
	}
	e, s := c.formula, c.scope
	switch e.Op {
	case lang.OpAnd:
		for _, arg := range e.Args {
			if !m.holds(arg, s) {
				return m.explain(claim{arg, s})
			}
		}
	case lang.OpImplies:
		return m.explain(claim{e.Args[1], s})
	case lang.OpName:
		if e.Symbol.Kind == lang.Invariant {
			return m.explain(claim{e.Symbol.Body, only(s.stateOf(e))})
		}
	case lang.OpForall:
		if m.fanoutOf(e.Bound, 1, maxFanout) > 0 && !m.holds(e, s) {
			witnesses := make([]binding, len(e.Bound))
			for i, v := range e.Bound {
				witnesses[i] = binding{place{symbol: v}, m.bound[v]}
			}
			return fmt.Sprintf("for %s, %s", m.showAll(witnesses, ", "), m.explain(claim{e.Args[0], s}))
		}
	}
	if negation, ok := negations[e.Op]; ok && e.Args[0].Type != lang.FieldMap {
		a, b := e.Args[0], e.Args[1]
		return fmt.Sprintf("%s is false: %s %s %s", e, m.show(a.Type, m.eval(a, s)), negation, m.show(b.Type, m.eval(b, s)))
	}
	return e.String() + " is false"
}

// dereference is a read of a field, with the formula that makes it safe.
type dereference struct{ read, safe *lang.Expr }

func (m *machine) checkDereferences(es ...*lang.Expr) {
	if len(m.program.Fields) == 0 {
		return
	}
	for _, e := range es {
		reads, ok := m.derefs[e]
		if !ok {
			reads = dereferences(e)
			m.derefs[e] = reads
		}
		for _, d := range reads {
			if !m.holds(d.safe, m.here()) {
				message := d.read.String() + " dereferences null"
				m.failIn(m.top.unit, Failure{Kind: kindNullDereference, Span: m.top.stmt.Span, Message: message, Parts: []lang.Span{d.read.Span}}, nil)
				m.stopIfFailed()
			}
		}
	}
}

func formula(op lang.Op, args ...*lang.Expr) *lang.Expr {
	return &lang.Expr{Op: op, Type: lang.Boolean, Args: args}
}

// dereferences lists the reads in e, in the order in which they happen.
func dereferences(e *lang.Expr) []dereference {
	var all []dereference
	for i, arg := range e.Args {
		for _, d := range dereferences(arg) {
			switch {
			case i > 0 && e.Op == lang.OpAnd:
				d.safe = formula(lang.OpImplies, formula(lang.OpAnd, e.Args[:i]...), d.safe)
			case i > 0 && e.Op == lang.OpOr:
				d.safe = formula(lang.OpOr, formula(lang.OpOr, e.Args[:i]...), d.safe)
			case i == 1 && (e.Op == lang.OpImplies || e.Op == lang.OpIf):
				d.safe = formula(lang.OpImplies, e.Args[0], d.safe)
			case i == 2 && e.Op == lang.OpIf:
				d.safe = formula(lang.OpOr, e.Args[0], d.safe)
			case e.Op == lang.OpForall || e.Op == lang.OpExists:
				d.safe = formula(lang.OpForall, d.safe)
				d.safe.Bound = e.Bound
			case e.Op == lang.OpOld:
				d.safe = formula(lang.OpOld, d.safe)
			}
			all = append(all, d)
		}
	}
	if e.Op == lang.OpRead {
		all = append(all, dereference{e, formula(lang.OpNe, e.Args[0], &lang.Expr{Op: lang.OpNull, Type: lang.Element})})
	}
	return all
}
