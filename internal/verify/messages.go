package verify

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/setverify/setverify/lang"
)

func (w *work) message(g *goal, status Status) string {
	holds, fails := w.wording(g)
	switch status {
	case Proved:
		return holds
	case Failed:
		return fails
	}
	return "could not decide whether " + holds
}

// wording returns the goal as a statement, and what to say if it is false.
func (w *work) wording(g *goal) (holds, fails string) {
	both := func(subject, yes, no, object string) (string, string) {
		return subject + " " + yes + " " + object, subject + " " + no + " " + object
	}
	if g.Path == nil {
		return both(w.name, "is", "is not", "correct")
	}
	goal := g.result.Goal
	switch g.Kind {
	case "postcondition":
		return both(w.name, "ensures", "does not ensure", brief(goal, "", "its postcondition"))
	case "invariant":
		return both(w.name, "maintains", "does not maintain", g.Subject.Name)
	case "precondition":
		return both("the call of "+g.Stmt.Callee.Name, "meets", "does not always meet", brief(goal, "its precondition ", "its precondition"))
	case "assertion":
		return brief(goal, "the assertion ", "the assertion") + " holds", brief(goal, "the assertion ", "the assertion") + " does not always hold"
	case "choice":
		if g.Stmt.Kind == lang.StmtChoose {
			return both(brief(g.Stmt.Values[0], "", "the set"), "has", "does not always have", "a member to choose")
		}
		return both("there", "are", "may be no", "values that satisfy "+brief(g.Stmt.Cond, "", "the condition"))
	case "null-dereference":
		read := g.Clause.Expr
		return both(brief(read.Args[0], "", "the object"), "is not", "may be", "null where its field "+read.Args[1].Symbol.Name+" is used")
	case "frame":
		return both(writer(g), "stays within", "may be outside", "the modifies clause of "+w.name)
	case "loop-entry":
		return both(brief(goal, "the invariant ", "the invariant"), "holds", "does not always hold", "when the loop is reached")
	case "loop-preserved":
		return both("the loop", "preserves", "does not preserve", brief(goal, "the invariant ", "its invariant"))
	case "termination":
		return descentWording(g)
	case "simulation-precondition":
		return both(w.pair.Concrete.Name, "can be called", "cannot always be called", "where "+w.pair.Abstract.Name+" can")
	case "simulation-step":
		return both(w.pair.Abstract.Name, "can match", "cannot match", "every step of "+w.pair.Concrete.Name)
	}
	return "the lemma " + w.name + " holds", "the lemma " + w.name + " does not hold"
}

func writer(g *goal) string {
	switch {
	case g.Stmt.Kind == lang.StmtAssign:
		return "the write to " + brief(g.Clause.Expr, "", g.Subject.Name)
	case g.Stmt.Kind == lang.StmtNew:
		return "the new object's field " + g.Subject.Name
	}
	return fmt.Sprintf("the write to %s by %s", g.Subject.Name, g.Stmt.Callee.Name)
}

func descentWording(g *goal) (holds, fails string) {
	holds = "the loop ends"
	if g.Stmt.Kind == lang.StmtCall {
		holds = "the recursion through " + g.Stmt.Callee.Name + " ends"
	}
	if g.result.Ranking == nil {
		return holds, "it is false that " + holds
	}
	return holds, fmt.Sprintf("decreases %s does not show that %s", g.result.Ranking.Text, holds)
}

// brief returns the prefix and e if that fits in a message, and otherwise the alternative.
func brief(e *lang.Expr, prefix, alternative string) string {
	const maxWidth = 60
	if fits(e, maxWidth) {
		if text := e.String(); utf8.RuneCountInString(text) <= maxWidth {
			return prefix + text
		}
	}
	return alternative
}

func newRanking(terms []*lang.Expr, found bool) *Ranking {
	texts := make([]string, len(terms))
	for i, term := range terms {
		texts[i] = term.String()
	}
	return &Ranking{Terms: terms, Text: strings.Join(texts, ", "), Found: found}
}
