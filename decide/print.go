package decide

// Layout says how to write a term. The zero value is one line of Unicode.
type Layout struct {
	// ASCII spells operators as && and union rather than ∧ and ∪.
	ASCII bool
	// Width, if positive, is the column past which a formula is broken into indented lines.
	Width int
}

// Text writes t in the syntax of the setverify language.
func (t *Term) Text(layout Layout) string { return "" }

// String returns the [Term.Text] of t on one line.
func (t *Term) String() string { return t.Text(Layout{}) }
