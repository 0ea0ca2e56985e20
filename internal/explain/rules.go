package explain

import (
	"slices"

	"github.com/setverify/setverify/lang"
)

// rule is a rule of the calculus, as the legend states it.
type rule struct{ name, statement, precondition, words string }

var (
	assignmentRule  = rule{"assignment", "x := e", "Q[x := e]", ", which is Q with e in place of x"}
	writeRule       = rule{"field write", "x.f := e", "x ≠ null ∧ Q[f := f[x ↦ e]]", ", and the modifies clause allows x.f"}
	declarationRule = rule{"declaration", "var x : T", "∀ x . Q", ""}
	chooseRule      = rule{"choose", "x := choose S", "S ≠ ∅ ∧ ∀ x . x ∈ S ⇒ Q", ""}
	suchThatRule    = rule{"such that", "x :| F", "(∃ x . F) ∧ ∀ x . F ⇒ Q", ""}
	callRule        = rule{"call", "p(a)", "pre ∧ ∀ x . post ⇒ Q", ", where x is all that p may change"}
	ifRule          = rule{"conditional", "if B then S else T end", "(B ⇒ wp(S, Q)) ∧ (¬B ⇒ wp(T, Q))", ""}
	eitherRule      = rule{"either", "S [] T", "wp(S, Q) ∧ wp(T, Q)", ""}
	blockRule       = rule{"block", "do S done", "wp(S, Q)", ""}
	loopRule        = rule{"loop", "while B invariant I", "I", ", if the body keeps I, the ranking function falls, and I ∧ ¬B ⇒ Q"}
	assertRule      = rule{"assert", "assert F", "F ∧ Q", ""}
	assumeRule      = rule{"assume", "assume F", "F ⇒ Q", ""}
	havocRule       = rule{"havoc", "havoc x", "∀ x . Q", ""}
	relationRule    = rule{"relation", "relation F", "∀ x' . F ⇒ Q[x := x']", ""}
	newRule         = rule{"allocation", "new y", "∀ y . y ≠ null ∧ y ∉ alloc ⇒ Q", ", with y in alloc and its fields reset"}
	skipRule        = rule{"skip", "skip", "Q", ""}
	returnRule      = rule{"return", "return", "", "the postcondition"}
	breakRule       = rule{"break", "break", "", "the assertion after the loop"}
)

func ruleOf(s *lang.Stmt) *rule {
	if slices.ContainsFunc(s.Targets, func(target *lang.Expr) bool { return target.Op == lang.OpRead }) {
		return &writeRule
	}
	return [...]*rule{
		lang.StmtVar: &declarationRule, lang.StmtAssign: &assignmentRule, lang.StmtChoose: &chooseRule,
		lang.StmtSuchThat: &suchThatRule, lang.StmtCall: &callRule, lang.StmtIf: &ifRule, lang.StmtEither: &eitherRule,
		lang.StmtBlock: &blockRule, lang.StmtWhile: &loopRule, lang.StmtAssert: &assertRule, lang.StmtAssume: &assumeRule,
		lang.StmtHavoc: &havocRule, lang.StmtRelation: &relationRule, lang.StmtNew: &newRule, lang.StmtSkip: &skipRule,
		lang.StmtReturn: &returnRule, lang.StmtBreak: &breakRule,
	}[s.Kind]
}

const legendTitle = "What must hold before a statement for Q to hold after it"

// legend returns the rules that the outline uses, in order of first use.
func (o *Outline) legend() []*rule {
	var used []*rule
	for _, proof := range o.Proofs {
		for _, l := range proof.lines {
			if l.rule != nil && !slices.Contains(used, l.rule) {
				used = append(used, l.rule)
			}
		}
	}
	return used
}
