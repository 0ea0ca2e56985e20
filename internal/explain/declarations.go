package explain

import (
	"slices"

	"github.com/setverify/setverify/internal/formula"
	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

// Lemmas and simulations have no statements: their outlines are implications alone.

func (l *layout) lemma(lemma *lang.Lemma, obligations []*verify.Obligation) {
	header := "lemma " + lemma.Name
	if len(lemma.Params) > 0 {
		header += "(" + binders(lemma.Params) + ")"
	}
	l.heading(header, lemma.Span, lemma.Span.End.Offset)
	l.hideBehind(lemma.Params)
	hypothesis, conclusion := formula.Truth(true), lemma.Body
	for conclusion.Op == lang.OpImplies {
		hypothesis, conclusion = formula.And(hypothesis, conclusion.Args[0]), conclusion.Args[1]
	}
	l.imply(standalone(hypothesis, conclusion, obligations), "hypothesis", "the lemma holds")
	l.assert(conclusion, "conclusion")
}

func (l *layout) simulation(s *lang.Simulation, obligations []*verify.Obligation) {
	l.heading("simulation "+s.Name+" via "+s.Relation.String(), s.Span, s.Relation.Span.End.Offset)
	for _, pair := range s.Pairs {
		own := func(kind string) []*verify.Obligation {
			return slices.DeleteFunc(slices.Clone(obligations), func(o *verify.Obligation) bool {
				return o.Clause.Start != pair.Span.Start || o.Kind != kind
			})
		}
		l.commentsBefore(pair.Span.Start.Offset)
		l.add(line{kind: codeLine, number: pair.Span.Start.Line, text: pair.Concrete.Name + " refines " + pair.Abstract.Name + ";"})
		l.asideAfter(pair.Span.End.Offset)
		l.depth++
		l.refinement(s.Relation, pair, own("simulation-precondition"), own("simulation-step"))
		l.depth--
	}
}

// refinement shows the two conditions of a pair, with primes for the final states.
func (l *layout) refinement(relation *lang.Expr, pair lang.Refinement, callable, matched []*verify.Obligation) {
	concrete, abstract := pair.Concrete, pair.Abstract
	l.hideBehind(slices.Concat(concrete.Params, concrete.Results))
	arguments := bind(slices.Concat(abstract.Params, abstract.Results), formula.Each(slices.Concat(concrete.Params, concrete.Results), formula.Name))
	related := formula.All(relation, formula.And(l.requirements(abstract, arguments)...))
	required := formula.All(l.requirements(concrete, nil)...)
	l.add(line{kind: commentLine, text: "// the preconditions"})
	l.imply(standalone(related, required, callable), "relation, pre of "+abstract.Name, concrete.Name+" can be called where "+abstract.Name+" can")
	l.assert(required, "pre of "+concrete.Name)

	step, match := &effect{sets: substitution{}}, &effect{sets: substitution{}}
	l.havocFrame(step, l.frames.FrameOf(l.ctx, concrete), nil)
	l.havocFrame(match, l.frames.FrameOf(l.ctx, abstract), arguments)
	for _, e := range []*effect{step, match} {
		for f, value := range e.sets {
			for ; value.Op == lang.OpUpdate; value = value.Args[0] {
				value.Args[2].Symbol.Name = l.show(value.Args[1]) + "." + f.Name
			}
		}
	}
	primed, objects := map[string]bool{}, objectsIn([]*lang.Expr{related})
	for _, s := range slices.Concat(step.open, match.open) {
		for s.Name += "'"; primed[s.Name]; {
			s.Name += "'"
		}
		primed[s.Name] = true
	}
	final := step.sets.with(match.sets)
	taken := formula.All(slices.Concat([]*lang.Expr{related}, step.given, l.promises(concrete, view{primed: step.sets, objects: objects}))...)
	follows := slices.Concat(match.given, l.promises(abstract, view{plain: arguments, primed: final.with(arguments), objects: objects}))
	exists := l.quantify(lang.OpExists, match.open, formula.All(append(follows, l.substitute(relation, final))...))
	l.add(line{kind: commentLine, text: "// the steps"})
	l.imply(standalone(taken, exists, matched), "and post of "+concrete.Name, abstract.Name+" can match every step of "+concrete.Name)
	l.assert(exists, "post of "+abstract.Name+", relation")
}
