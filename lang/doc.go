// Package lang turns the text of a setverify program into a checked tree.
//
// Text passes through four steps. It is cleaned of what a paste from a PDF
// brings, parsed by the parser generated from grammar/SetVerify.g4, resolved and
// typed, and at last each procedure and loop is given the state it may change.
// [Check] runs all four. [Format] lays a program out, and [Print] writes an
// expression back as text.
//
// A checked tree leaves nothing to work out again: each name points to its
// [Symbol], each operator has one meaning, each constant integer carries its
// value, and a chain such as 0 ≤ i < n is a conjunction. Symbols are compared
// by pointer. Nodes may be shared, so treat a tree as read-only.
//
// Every function of the package is safe for concurrent use.
//
// # What is stable
//
// The exported names keep their meaning, and so do the codes of diagnostics. A
// release may add fields, and kinds of [Op], [StmtKind], [SymbolKind] and [Type],
// so give a switch on one a default case, and do not store their numbers. The
// wording of messages, which errors are found after a first, and the spacing and
// parentheses that [Format] and [Print] choose may change in any release.
package lang
