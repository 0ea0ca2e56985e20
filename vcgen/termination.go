package vcgen

import (
	"context"
	"slices"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/lang"
)

// Descent is an iteration or a recursive call, on which a ranking function must fall.
type Descent struct {
	Before, After Scope // the head of the loop twice, or the entries of caller and callee
	// From and To are the ranking functions for Before and After, each nil if none is stated.
	From, To []*lang.Expr
}

// Tuples returns the integers that From and To stand for.
func (d *Descent) Tuples(ctx context.Context) (before, after []*decide.Term, err error) {
	if before, err = d.Before.Terms(ctx, d.From...); err != nil {
		return nil, nil, err
	}
	after, err = d.After.Terms(ctx, d.To...)
	return ranks(before), ranks(after), err
}

// Claim returns the claim that the ranking function falls.
func (d *Descent) Claim(ctx context.Context) (*Claim, error) {
	before, after, err := d.Tuples(ctx)
	return falls(before, after), err
}

// ranks turns terms into integers. An infinite set gets zero, which is as sound
// as any other integer that depends on the state alone.
func ranks(terms []*decide.Term) []*decide.Term {
	for i, t := range terms {
		switch t.Sort() {
		case decide.Set, decide.Element:
			terms[i] = decide.Size(t)
		case decide.Bool:
			terms[i] = decide.If(t, decide.Number(1), decide.Number(0))
		}
	}
	return terms
}

// falls compares two tuples on their common prefix. That is well founded even
// if lengths differ around a cycle: on an endless chain of calls, the leftmost
// component that falls infinitely often would in the end never rise.
func falls(before, after []*decide.Term) *Claim {
	goal := decide.False()
	last := min(len(before), len(after)) - 1
	for i := last; i >= 0; i-- {
		here := decide.And(decide.Less(after[i], before[i]), decide.LessEq(decide.Number(0), before[i]))
		if i < last {
			here = decide.Or(here, decide.And(decide.Equal(after[i], before[i]), goal))
		}
		goal = here
	}
	return &Claim{Term: goal}
}

func waived(r *lang.Ranking) bool { return r != nil && r.Star }

func components(r *lang.Ranking) []*lang.Expr {
	if r == nil {
		return nil
	}
	return r.Terms
}

func (b *body) checkIteration(s *lang.Stmt, ranking *lang.Ranking, head Scope) {
	if waived(ranking) || ranking == nil && waived(b.procedure.Decreases) {
		return
	}
	o := obligation("termination", s)
	o.Clause.Span, o.Span = s.Loop.Header, s.Loop.Header
	if ranking != nil {
		o.Clause.Span = ranking.Span
		o.Span = lang.Span{Start: ranking.Terms[0].Span.Start, End: ranking.Terms[len(ranking.Terms)-1].Span.End}
	}
	b.checkDescent(o, &Descent{head, b.now(), components(ranking), components(ranking)})
}

// checkRecursion leaves out a call to or from a procedure with decreases *:
// every cycle through that call is reported as only partially correct.
func (b *body) checkRecursion(s *lang.Stmt, callee Scope) {
	from, to := b.procedure.Decreases, s.Callee.Decreases
	if s.Callee.Symbol == b.procedure.Symbol {
		to = from // the procedure may be a changed copy
	}
	if waived(from) || waived(to) || !slices.Contains(b.procedure.Cycle, s.Callee) {
		return
	}
	o := obligation("termination", s)
	o.Span = s.Span
	b.checkDescent(o, &Descent{b.unit.Entry, callee, components(from), components(to)})
}

func (b *body) checkDescent(o Obligation, d *Descent) {
	o.Descent = d
	if d.From != nil && d.To != nil {
		o.Claim = falls(ranks(b.terms(d.From, d.Before)), ranks(b.terms(d.To, d.After)))
	}
	b.assert(o)
}
