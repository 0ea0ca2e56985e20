package interp

import (
	"math/rand/v2"

	"github.com/setverify/setverify/lang"
)

// chooser is the one source of nondeterminism.
type chooser interface {
	// pick returns a number from 0 up to, and not including, n.
	pick(n int) int
}

// first always takes the first option: false, 0, ∅, null, the lowest member.
type first struct{}

func (first) pick(int) int { return 0 }

type random struct{ *rand.Rand }

func newRandom(seed uint64) random { return random{rand.New(rand.NewPCG(seed, 0))} }

func (r random) pick(n int) int { return r.IntN(n) }

// trail visits every sequence of picks, one sequence a run, like an odometer.
type trail struct {
	digits []digit
	at     int
}

type digit struct{ value, base int }

func (t *trail) pick(n int) int {
	if t.at == len(t.digits) {
		t.digits = append(t.digits, digit{0, n})
	}
	t.at++
	return t.digits[t.at-1].value
}

// advance moves to the next sequence, and reports whether there is one.
func (t *trail) advance() bool {
	t.digits, t.at = t.digits[:t.at], 0
	for last := len(t.digits) - 1; last >= 0; last-- {
		if t.digits[last].value++; t.digits[last].value < t.digits[last].base {
			t.digits = t.digits[:last+1]
			return true
		}
	}
	return false
}

// place is a variable, or a field of one object.
type place struct {
	symbol *lang.Symbol
	object int // of a field
}

type binding struct {
	place
	value value
}

// branch is the name under which a [] is recorded.
var branch = &lang.Symbol{Name: "branch", Type: lang.Integer}

// cell is an arbitrary value, chosen when it is first read.
type cell struct {
	place
	origin *lang.Stmt // the statement that made it, if any
	serial int
	input  bool
	known  bool
	hinted bool // value is a suggestion, to be taken if the cell is read soon
	value  value
}

func (m *machine) arbitrary(p place) value {
	m.spend(2)
	m.cells++
	return value{cell: &cell{place: p, origin: m.top.stmt, serial: m.cells}}
}

// settled returns v if it has been chosen.
func (v value) settled() (value, bool) {
	if v.cell == nil {
		return v, true
	}
	return v.cell.value, v.cell.known
}

// force returns v, choosing it now if it is still open.
func (m *machine) force(v value) value {
	c := v.cell
	switch {
	case c == nil:
		return v
	case c.known:
		return c.value
	case m.trial != nil && c.serial > m.trial.after:
		return m.guess(c)
	}
	if scripted, ok := m.scripted(c); ok {
		c.value = scripted
	} else if !c.hinted {
		c.value = m.draw(m.chooser, c.symbol.Type)
	}
	c.known = true
	if !c.input {
		m.record(c.place, c.origin, c.value)
	}
	return c.value
}

func (m *machine) scripted(c *cell) (value, bool) {
	if c.input {
		return value{}, false
	}
	return m.nextInScript(c.place, c.origin)
}

// record notes a choice, and moves the script past it.
func (m *machine) record(p place, origin *lang.Stmt, v value) {
	m.picks++
	if origin != nil && origin.Callee != nil && origin.Callee.Body == nil {
		m.outcome.Trusted = origin.Callee
	}
	m.choices = append(m.choices, binding{p, v})
	if len(m.script) > 0 {
		m.script.drop(m.cue(p, origin))
	}
}

// draw returns any value of a type.
func (m *machine) draw(from chooser, t lang.Type) value {
	switch t {
	case lang.Boolean:
		return number(from.pick(2))
	case lang.Integer:
		return m.integers[from.pick(len(m.integers))]
	case lang.Element:
		if member := from.pick(m.size+1) - 1; member >= 0 {
			return singleton(member)
		}
		return value{}
	}
	const chunk = 16
	var set value
	for low := 0; low < m.size; low += chunk {
		m.spend(1 + low/256)
		set = set.union(number(from.pick(1 << min(chunk, m.size-low))).mul(singleton(low)))
	}
	if m.infinite && from.pick(2) == 1 {
		return everything.minus(set)
	}
	return set
}

// chooseMember returns a member of a set that is not empty.
func (m *machine) chooseMember(target *lang.Symbol, set value) value {
	p := place{symbol: target}
	chosen, ok := m.nextInScript(p, m.top.stmt)
	switch {
	case !ok:
		options := set.inter(firstMembers(m.size)).size()
		if set.negative() {
			options++ // the members that have no number yet are all alike
		}
		member := set.nth(m.chooser.pick(options))
		m.spend(member / 8)
		if member >= m.size {
			m.resize(member + 1)
		}
		chosen = singleton(member)
	case chosen.size() != 1 || !chosen.within(set):
		m.badChoice(p, "it must be one member of "+m.show(lang.Set, set))
	}
	m.record(p, m.top.stmt, chosen)
	return chosen
}

// chooseBranch returns the index of one of n blocks.
func (m *machine) chooseBranch(n int) int {
	p := place{symbol: branch}
	chosen, ok := m.nextInScript(p, m.top.stmt)
	switch {
	case !ok:
		chosen = number(1 + m.chooser.pick(n))
	case chosen.small < 1 || chosen.small > int64(n):
		m.badChoice(p, "the branches are numbered from 1 to "+number(n).big().String())
	}
	m.record(p, m.top.stmt, chosen)
	return int(chosen.small) - 1
}
