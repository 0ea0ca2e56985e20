package decide

import "github.com/setverify/setverify/decide/internal/pretty"

// Layout says how to write a term. The zero value is one line of Unicode.
type Layout struct {
	// ASCII spells operators as && and union rather than ∧ and ∪.
	ASCII bool
	// Width, if positive, is the column past which a formula is broken into indented lines.
	Width int
}

// Text writes t in the syntax of the setverify language. Variables that share a
// name are told apart by a number, as in x and x_2.
//
// A large subterm that t shares is written once. A formula then takes the form
// "∀ t1 : set . t1 = … ⇒ F", which means the same; any other term ends in
// "where t1 = …", which is for reading only.
func (t *Term) Text(layout Layout) string { return pretty.Text(t.expr(), layout.ASCII, layout.Width) }

// String returns the [Term.Text] of t on one line.
func (t *Term) String() string { return t.Text(Layout{}) }
