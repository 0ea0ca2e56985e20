package interp

import (
	"fmt"
	"slices"
	"strings"

	"github.com/setverify/setverify/lang"
)

// isLandmark says which iterations or recursive calls later ones are compared
// with: the first few, and then ever fewer, as in Brent's search for a cycle.
func isLandmark(n int) bool { return n < 8 || n&(n-1) == 0 }

func waivesTermination(p *lang.Procedure) bool { return p.Decreases != nil && p.Decreases.Star }

// loopWatch checks that one execution of a loop makes progress.
type loopWatch struct {
	*machine
	terms     []*lang.Expr
	span      lang.Span
	star      bool
	matters   Symbols // to a repetition; nil for all
	iteration int
	rank      []value
	landmarks []landmark
}

type landmark struct {
	state *state
	picks int
}

func (m *machine) watchLoop(s *lang.Stmt) *loopWatch {
	w := &loopWatch{machine: m, span: s.Loop.Header, star: waivesTermination(m.top.procedure)}
	if ranking := s.Loop.Decreases; ranking != nil {
		w.terms, w.span, w.star = ranking.Terms, ranking.Span, ranking.Star
	}
	if w.terms == nil && !w.star { // under decreases * the run goes on, as a check may yet fail
		w.matters = m.steering(s)
	}
	return w
}

func (w *loopWatch) startIteration() {
	w.iteration++
	if w.terms != nil {
		w.rank = w.rankOf(w.terms, w.here())
		return
	}
	for _, earlier := range w.landmarks {
		if w.repeats(w.top.procedure, earlier.state, w.now, w.matters) {
			w.cameBack(w.span, w.star, earlier.picks, "the loop")
		}
	}
	if isLandmark(w.iteration) {
		w.landmarks = append(w.landmarks, landmark{w.now.copy(), w.picks})
	}
}

func (w *loopWatch) endIteration() {
	if w.terms != nil {
		w.checkDescent(w.span, w.rank, w.rankOf(w.terms, w.here()))
	}
}

func (m *machine) checkRecursion(s *lang.Stmt, callee *activation) {
	caller := m.top
	from, to := caller.procedure.Decreases, callee.procedure.Decreases
	if from != nil && to != nil && !from.Star && !to.Star {
		m.checkDescent(s.Span, m.rankOf(from.Terms, only(caller.entry)), m.rankOf(to.Terms, only(callee.entry)))
		m.pauseIfFailed()
	}
	callee.landmarks, callee.recursion = caller.landmarks, caller.recursion+1
	if isLandmark(caller.recursion) {
		callee.landmarks = append(slices.Clip(caller.landmarks), caller)
	}
	for _, earlier := range callee.landmarks {
		if earlier.procedure == callee.procedure && m.repeats(callee.procedure, earlier.entry, callee.entry, nil) {
			star := slices.ContainsFunc(callee.procedure.Cycle, waivesTermination)
			m.cameBack(s.Span, star, earlier.picks, "the recursion")
		}
	}
}

// rankOf evaluates a ranking function. A boolean is already 0 or 1.
func (m *machine) rankOf(terms []*lang.Expr, s scope) []value {
	rank := m.evalAll(terms, s)
	for i, term := range terms {
		if term.Type == lang.Set || term.Type == lang.Element {
			rank[i] = number(rank[i].size())
		}
	}
	return rank
}

func (m *machine) checkDescent(span lang.Span, before, after []value) {
	message := "the ranking function does not fall"
	for i := range min(len(before), len(after)) {
		order := after[i].compare(before[i])
		if order < 0 && !before[i].negative() {
			return
		}
		if order < 0 {
			message = "the ranking function falls from below zero"
		}
		if order != 0 {
			break
		}
	}
	m.fail(kindTermination, span, message, func() string {
		return fmt.Sprintf("it goes from %s to %s", showRank(before), showRank(after))
	})
}

func showRank(rank []value) string {
	parts := make([]string, len(rank))
	for i, v := range rank {
		parts[i] = v.big().String()
	}
	if len(parts) == 1 {
		return parts[0]
	}
	return "(" + strings.Join(parts, ", ") + ")"
}

// repeats reports whether p can do from the state now what it did from the state before.
// What it did not read on the way cannot matter, nor what a set of symbols, if given, leaves out.
func (m *machine) repeats(p *lang.Procedure, before, now *state, matters Symbols) bool {
	same := func(earlier, later value) bool {
		m.spend(1)
		a, read := earlier.settled()
		b, known := later.settled()
		return !read || known && a.equal(b)
	}
	for _, symbols := range [][]*lang.Symbol{m.localsOf(p), m.globals} {
		for _, symbol := range symbols {
			if (matters == nil || matters[symbol]) && !same(*m.variable(before, symbol), *m.variable(now, symbol)) {
				return false
			}
		}
	}
	for slot, field := range m.program.Fields {
		for object := 0; object < m.size && (matters == nil || matters[field]); object++ {
			if !same(before.fields[slot].at(object), now.fields[slot].at(object)) {
				return false
			}
		}
	}
	return true
}

// cameBack deals with a state that was seen before, when picks choices had been made.
func (m *machine) cameBack(span lang.Span, star bool, picks int, what string) {
	if !star {
		m.failIn(m.top.unit, Failure{Kind: kindTermination, Span: span, Message: what + " can go on for ever", Endless: true},
			func() string { return "all that steers it is as it was before" })
		m.stop(Failed, "")
	}
	if m.searching || picks == m.picks {
		m.stop(Endless, "%s never ends, which decreases * allows: it has come back to a state that it was in before", what)
	}
}
