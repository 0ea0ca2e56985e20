package walk

import (
	"strconv"
	"strings"

	"github.com/setverify/setverify/decide/internal/expr"
)

// Names gives each variable in scope a name that no other has.
type Names struct {
	spell func(string) string
	of    map[*expr.Expr]string
	taken map[string]bool
	next  map[string]int
}

// NewNames names the free variables. Spell makes a legal name of any string.
func NewNames(free []*expr.Expr, spell func(string) string) *Names {
	n := &Names{spell: spell, of: map[*expr.Expr]string{}, taken: map[string]bool{}, next: map[string]int{}}
	// The first variable of each name keeps it, even if it is what a copy would be called.
	var copies []*expr.Expr
	for _, v := range free {
		if name := spell(v.Name()); v.Name() == "" || n.taken[name] {
			copies = append(copies, v)
		} else {
			n.of[v], n.taken[name] = name, true
		}
	}
	n.Bind(copies...)
	return n
}

// Of returns the name of a variable in scope.
func (n *Names) Of(v *expr.Expr) string { return n.of[v] }

// Bind brings variables into scope, and returns the function that ends it.
func (n *Names) Bind(vars ...*expr.Expr) (unbind func()) {
	hidden := make([]string, len(vars))
	for i, v := range vars {
		hidden[i], n.of[v] = n.of[v], n.unused(v.Name())
		n.taken[n.of[v]] = true
	}
	return func() {
		for i := len(vars) - 1; i >= 0; i-- {
			delete(n.taken, n.of[vars[i]])
			n.of[vars[i]] = hidden[i]
		}
	}
}

func (n *Names) unused(wanted string) string {
	stem := strings.TrimRight(wanted, "'")
	primes := wanted[len(stem):]
	if stem == "" {
		stem = "t"
	} else if name := n.spell(wanted); !n.taken[name] {
		return name
	} else {
		stem += "_"
		n.next[stem] = max(n.next[stem], 1)
	}
	for {
		n.next[stem]++
		if name := n.spell(stem + strconv.Itoa(n.next[stem]) + primes); !n.taken[name] {
			return name
		}
	}
}
