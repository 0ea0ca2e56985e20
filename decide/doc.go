// Package decide is a decision procedure for BAPA, the first-order theory of
// sets with their sizes and linear integer arithmetic, extended with references
// and fields. It knows nothing of programs.
//
// Build a formula from [Var] and the other constructors, then ask whether it is
// [Valid] or [Satisfiable], or [Eliminate] its quantifiers. Answers are exact.
// Unless a field is read under a quantifier, only a limit on time, memory or
// effort gives [Unknown]. A model is checked against the formula by an evaluator
// that shares no code with the solver before it is returned.
//
// Terms are immutable, may be shared freely, and all functions may be called
// from several goroutines. A shared term is processed once, however often it
// occurs. A constructor given an operand of the wrong sort panics.
package decide
