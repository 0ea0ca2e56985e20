// Package vcgen turns a checked program into the formulas that prove it correct.
//
// Every statement is written in a few guarded commands (commands.go): assume,
// assert, assign, havoc, branch and leave. A loop asserts its invariant, makes
// what it assigns arbitrary, and runs its body once; a call asserts the
// precondition, makes the frame arbitrary and assumes the postcondition.
//
// The commands are run forwards over a passive form. A state maps each variable
// to a term (store.go), so an assignment makes no variable and a havoc makes one.
// A [Path] is what has been assumed on the way. Where two ways meet, one node
// stands for both and a variable that differs becomes a conditional term. Terms
// are shared, so the formulas are linear in the text. An [Obligation] is "path ⇒
// claim": the conjunct of the weakest precondition that one clause is to blame
// for. Its scopes say which term each name had at each step, and counterexamples
// are read from those. A frame needs no quantifier: what a call keeps is the same term.
//
// A linear formula can still have 2ⁿ paths for the solver to walk, so
// [Generator.Stretches] states a long procedure's obligations a second time. It cuts
// the body every few statements (cuts.go), and at each cut proves again those
// conjuncts of the contract, the invariants and the assertions that it can
// (candidates.go, lemmas.go): one question for all that differ only in their
// objects, and with the constant moved if a bound no longer holds (shifts.go).
// These join facts replace the history of the variables, and each question gets
// only the facts that bear on it (context.go). A guess is assumed only where it
// was proved, so a stretch can lose a proof but never make one up. Only the exact
// formula can show a failure.
package vcgen
