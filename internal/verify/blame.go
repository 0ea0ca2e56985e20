package verify

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/lang"
	"github.com/setverify/setverify/vcgen"
)

// blame says which part of the goal is false, and with which values.
func (x *explainer) blame() {
	switch x.goal.Kind {
	case "termination":
		x.blameRanking()
	case "frame":
		x.blameWrite()
	default:
		x.blameClaim()
	}
}

func (x *explainer) blameClaim() {
	claim := x.goal.Claim
	var params []*lang.Symbol
	switch x.goal.Kind {
	case "precondition":
		params = x.goal.Stmt.Callee.Params
	case "simulation-step":
		params = x.pair.Abstract.Params
	}
	var universals []Binding
	for len(claim.Parts) > 0 {
		terms := make([]*decide.Term, len(claim.Parts))
		for i, part := range claim.Parts {
			terms[i] = part.Term
		}
		part := claim.Parts[slices.IndexFunc(x.evaluate(terms...), func(v decide.Value) bool { return !v.Bool })]
		switch e := withoutNot(claim.Expr); e.Op {
		case lang.OpForall, lang.OpExists:
			universals = append(universals, x.bindings(e.Bound, part.Scope)...)
		case lang.OpApply:
			params = e.Symbol.Params
		}
		claim = part
	}

	e := claim.Expr
	x.Conjunct = &Conjunct{Text: e.String()}
	x.Conjunct.Explanation = x.Conjunct.Text + " is false"
	used := mentioned(e).has
	x.Conjunct.Where = x.bindings(slices.DeleteFunc(slices.Clone(params), func(s *lang.Symbol) bool { return !used[s] }), claim.Scope)
	if len(universals) > 0 || e.Op == lang.OpExists {
		x.Quantifier = &QuantifiedGoal{Universals: universals}
	}
	if e.Op == lang.OpExists {
		x.Quantifier.NoWitness = x.Conjunct.Text
		x.Conjunct.Explanation = x.Conjunct.Text + " has no witness"
	} else if detail := x.detail(e, claim.Scope); detail != "" {
		x.Conjunct.Explanation += ": " + detail
	}
}

func withoutNot(e *lang.Expr) *lang.Expr {
	if e.Op == lang.OpNot {
		return e.Args[0]
	}
	return e
}

// detail says what is true in place of a false formula, if there is more to say.
func (x *explainer) detail(e *lang.Expr, scope vcgen.Scope) string {
	switch {
	case e.Op == lang.OpOr:
		return "no alternative holds"
	case e.Op == lang.OpNot && e.Args[0].Op == lang.OpForall:
		return "there is no exception"
	}
	return x.compare(e, scope)
}

// oddMember names a member that makes an inclusion or an equation false, if the
// sets are too large for a reader to spot one.
func (x *explainer) oddMember(op lang.Op, left, right Value) string {
	const obvious = 4 // members on both sides together
	if strings.Count(left.Text+right.Text, ",")+2 <= obvious {
		return ""
	}
	only := func(side string, has, lacks Value) string {
		for _, region := range x.ordered(has.Regions) {
			if !slices.Contains(lacks.Regions, region) {
				return fmt.Sprintf(" (%s is only on the %s)", x.objects(region)[0], side)
			}
		}
		return ""
	}
	switch op {
	case lang.OpSubset, lang.OpProperSubset:
		return only("left", left, right)
	case lang.OpSuperset, lang.OpProperSuperset:
		return only("right", right, left)
	case lang.OpEq:
		return cmp.Or(only("left", left, right), only("right", right, left))
	}
	return ""
}

// relation returns how a comparison is written where it holds, and where it does not.
func relation(op lang.Op) (holds, fails string) {
	for _, r := range [...]struct {
		op, opposite lang.Op
		holds, fails string
	}{
		{lang.OpEq, lang.OpNe, "=", "≠"},
		{lang.OpLt, lang.OpGe, "<", "≥"},
		{lang.OpGt, lang.OpLe, ">", "≤"},
		{lang.OpSubset, lang.OpNotSubset, "⊆", "⊈"},
		{lang.OpIn, lang.OpNotIn, "∈", "∉"},
		{lang.OpProperSubset, 0, "⊂", "⊄"},
		{lang.OpSuperset, 0, "⊇", "⊉"},
		{lang.OpProperSuperset, 0, "⊃", "⊅"},
		{lang.OpDivides, 0, "divides", "does not divide"},
		{lang.OpIff, 0, "=", "≠"},
	} {
		switch op {
		case r.op:
			return r.holds, r.fails
		case r.opposite:
			return r.fails, r.holds
		}
	}
	return "", ""
}

// compare records the sides of a false comparison, and returns what is true of their values instead.
func (x *explainer) compare(e *lang.Expr, scope vcgen.Scope) string {
	negated := e.Op == lang.OpNot
	e = withoutNot(e)
	holds, actual := relation(e.Op)
	if negated {
		actual = holds
	}
	if actual == "" {
		return ""
	}
	values := x.evaluate(x.terms(scope, e.Args...)...)
	operand := func(i int) *Operand {
		side := e.Args[i]
		if side.Type != lang.FieldMap {
			return &Operand{side.String(), x.value(values[i], side.Type)}
		}
		field := side
		for field.Op != lang.OpName {
			field = field.Args[0]
		}
		return &Operand{side.String(), x.field(values[i], field.Symbol.Type)}
	}
	left, right := operand(0), operand(1)
	x.Conjunct.Left, x.Conjunct.Right = left, right
	if actual == "=" {
		return "both sides are " + right.Value.Text
	}
	if e.Args[0].Type == lang.Boolean {
		return fmt.Sprintf("the left side is %s, and the right %s", left.Value.Text, right.Value.Text)
	}
	for region := range left.Value.Field {
		if !sameValue(values[0].Field[region], values[1].Field[region]) {
			return fmt.Sprintf("at %s, %s ≠ %s", x.objects(region)[0], left.Value.Field[region].Text, right.Value.Field[region].Text)
		}
	}
	text := left.Value.Text + " " + actual + " " + right.Value.Text
	if negated {
		return text
	}
	return text + x.oddMember(e.Op, left.Value, right.Value)
}

func (x *explainer) blameWrite() {
	field, written := x.goal.Subject.Name, x.goal.Clause.Expr
	x.Conjunct = &Conjunct{Text: field}
	switch {
	case written == nil:
		x.Conjunct.Explanation = fmt.Sprintf("%s may change the field %s of any object", x.goal.Stmt.Callee.Name, field)
	case written.Op == lang.OpRead:
		object := x.value(x.evaluate(x.terms(x.goal.Claim.Scope, written.Args[0])...)[0], lang.Element)
		x.Conjunct.Text = written.String()
		x.Conjunct.Explanation = fmt.Sprintf("%s is %s.%s, which %s may not change", written, object.Text, field, x.name)
	default:
		x.Conjunct.Explanation = "an object that was in alloc on entry may have left it, and allocating it again resets its field " + field
	}
}

func (x *explainer) blameRanking() {
	descent := x.goal.Descent
	before, after, err := descent.Tuples(x.ctx)
	must(err)
	n := min(len(before), len(after))
	step := &RankingStep{Component: -1, Before: x.mentionedState(descent.From, descent.Before), After: x.mentionedState(descent.To, descent.After)}
	for i := range n {
		values := x.evaluate(before[i], after[i])
		step.TupleBefore = append(step.TupleBefore, x.value(values[0], lang.Integer))
		step.TupleAfter = append(step.TupleAfter, x.value(values[1], lang.Integer))
		if change := values[1].Int.Cmp(values[0].Int); change != 0 && step.Component < 0 {
			step.Component, step.BelowZero = i, change < 0
		}
	}
	text := x.goal.result.Ranking.Text
	verdict := "does not fall"
	if step.BelowZero {
		verdict = "falls, but from below zero"
	}
	x.Ranking = step
	x.Conjunct = &Conjunct{Text: text, Explanation: fmt.Sprintf("%s %s: it goes from %s to %s", text, verdict, tupleText(step.TupleBefore), tupleText(step.TupleAfter))}
	if slices.ContainsFunc(step.Before, func(b Binding) bool { return b.Value.Infinite }) {
		x.Conjunct.Explanation += " (an infinite set has size 0)"
	}
}

func tupleText(tuple []Value) string {
	texts := make([]string, len(tuple))
	for i, v := range tuple {
		texts[i] = v.Text
	}
	if len(tuple) == 1 {
		return texts[0]
	}
	return "(" + strings.Join(texts, ", ") + ")"
}

// mentionedState returns the variables and locations that a ranking function depends on.
func (x *explainer) mentionedState(ranking []*lang.Expr, scope vcgen.Scope) []Binding {
	symbols := slices.DeleteFunc(mentioned(ranking...).symbols, func(s *lang.Symbol) bool { return s.Kind == lang.BoundVariable })
	state := x.bindings(symbols, scope)
	for _, f := range symbols {
		if f.Kind == lang.Field {
			state = append(state, x.locations(f, scope, x.heap)...)
		}
	}
	return state
}
