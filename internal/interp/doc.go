// Package interp executes checked programs, testing every contract, invariant,
// frame, dereference and ranking function on the way. It shares nothing with
// the translation into verification conditions, so each can be tested against
// the other.
//
// Whatever the language leaves open is a cell that gets its value when it is
// first read: an input, a local that was never assigned, the target of a havoc.
// A search therefore branches only on what a run looks at. The statements that
// constrain values (assume, relation, :| and a call of a procedure with no body)
// all make fresh cells and then assume a formula, for which the solver may
// suggest values.
//
// Every decision is a number drawn from one chooser. Always drawing zero gives
// the default run, a random source gives a seeded one, and a trail that counts
// upwards visits them all. The values that were drawn are recorded by name, and
// that record, given back as a script, repeats the run.
package interp
