// Package campaign hunts for wrong verdicts. It verifies a program, executes it
// on small universes with the interpreter, which shares no code with vcgen, and
// holds each against the other:
//
//   - the first check that a run finds false must not have been proved;
//   - a counterexample that passes no loop and no call must be a run that fails.
//
// The programs are random ones, worked into programs that verify, and mutants of
// those and of the examples. A disagreement is shrunk before it is reported.
package campaign
