package interp

import "github.com/setverify/setverify/lang"

// claim is a formula with the states that it speaks of.
type claim struct {
	formula *lang.Expr
	scope   scope
}

// trial is an evaluation that guesses at open cells and commits to nothing.
type trial struct {
	after    int // older cells are chosen for good, as outside a trial
	from     chooser
	scripted bool // a guess is what the script will say
	partial  bool // some guess was from a domain too large to list
}

const (
	randomGuesses = 20
	maxWitnesses  = 512 // tried for a :| before the solver is asked
)

func (m *machine) guess(c *cell) value {
	if c.hinted {
		return c.value
	}
	if m.trial.scripted {
		if v, ok := m.scripted(c); ok {
			return m.hint(c, v)
		}
	}
	m.trial.partial = m.trial.partial || m.domain(c.symbol.Type) == 0
	return m.hint(c, m.draw(m.trial.from, c.symbol.Type))
}

func (m *machine) hint(c *cell, v value) value {
	c.hinted, c.value = true, v
	m.hinted = append(m.hinted, c)
	return v
}

func (m *machine) dropHints() {
	for _, c := range m.hinted {
		c.hinted = false
	}
	m.hinted = m.hinted[:0]
}

// firstFalse returns the index of the first claim that does not hold, or -1.
func (m *machine) firstFalse(claims []claim) int {
	for i, c := range claims {
		if !m.holds(c.formula, c.scope) {
			return i
		}
	}
	return -1
}

// try evaluates claims under new guesses, which stay as hints.
func (m *machine) try(t *trial, claims []claim) bool {
	m.dropHints()
	m.trial = t
	ok := m.firstFalse(claims) < 0
	m.trial = nil
	return ok
}

// assume steers the open cells towards making the claims true, and returns the
// index of the first that is false all the same, or -1.
func (m *machine) assume(claims []claim, mayGrow bool) int {
	if len(claims) == 0 {
		return -1
	}
	if m.strategy != Exhaustive {
		m.suggest(claims, mayGrow)
	} else if m.chooser.pick(2) == 1 && !m.askValues(claims, false, true) {
		// The trail has been through the listed values, and the solver has no others.
		m.stop(Blocked, "")
	}
	broken := m.firstFalse(claims)
	m.dropHints()
	return broken
}

// suggest leaves hints that satisfy the claims, if it finds any.
func (m *machine) suggest(claims []claim, mayGrow bool) {
	t, guesses := &trial{from: first{}, scripted: true}, 1
	if m.strategy == Random {
		t.from, guesses = m.chooser, randomGuesses
	}
	for range guesses {
		if m.try(t, claims) {
			return
		}
		if len(m.hinted) == 0 && !mayGrow {
			return // false whatever is chosen
		}
	}
	// Keep some of the last guess: the inputs, which a reader expects to have their
	// defaults, or else a random half, as the solver always gives the same answer.
	kept := 0
	for _, c := range m.hinted {
		if c.hinted = c.input; m.strategy == Random {
			c.hinted = m.chooser.pick(2) == 1
		}
		if c.hinted {
			kept++
		}
	}
	if kept > 0 && kept < len(m.hinted) && m.askValues(claims, false, false) {
		return
	}
	m.dropHints()
	if !m.askValues(claims, false, false) && mayGrow {
		m.askValues(claims, true, false)
	}
}

// possible reports whether the cells made since the given serial have values that satisfy the claims.
func (m *machine) possible(claims []claim, after int) bool {
	defer m.dropHints()
	witnesses := &trail{}
	t := &trial{after: after, from: witnesses}
	for range maxWitnesses {
		if m.try(t, claims) {
			return true
		}
		if !witnesses.advance() {
			if !t.partial {
				return false
			}
			break
		}
	}
	m.dropHints()
	return m.askTruth(claims, after)
}
