// Package verify is the driver: it takes a program through lang, vcgen and
// decide, and returns the one result type that every front end renders.
//
// Each procedure, lemma and pair of a simulation is a unit, and goes through
// these steps (unit.go):
//
//  1. vcgen gives it one obligation for each conjunct that must be proved.
//  2. A loop or a cycle of calls with no decreases clause gets a ranking function
//     by search (ranking.go). Guards, sizes and differences give measures; a
//     lexicographic tuple of them, or of weighted sums, is guessed from sample
//     steps, and each wrong guess yields another sample. The search is not
//     trusted: its result is then proved like a stated one.
//  3. The [Cache] says which obligations were proved before, by a hash of all that
//     the unit depends on and of no position (fingerprint.go).
//  4. Shortcuts settle most of the rest (prove.go): all obligations in one
//     question, a long procedure by stretches, and for failures a few special
//     cases (probes.go). They are bounded by effort rather than time, so results
//     are the same on every run and with any number of jobs.
//  5. What is left gets its exact formula and the rest of its time. A model is
//     made small and put into source names along the path that it takes (trace.go).
//  6. Assumptions that leave no state get a warning (vacuity.go).
//
// A limit or a fault of ours makes an obligation unknown, and the others go on.
package verify
