package venn

import (
	"github.com/setverify/setverify/decide/internal/limit"
	"github.com/setverify/setverify/decide/internal/sat"
	"github.com/setverify/setverify/decide/internal/term"
)

// Circuit tells which of some terms a region lies in.
type Circuit struct {
	Sets []*term.Term // the terms' variables, in order of ID

	budget  *limit.Budget
	gates   [][]wire // each is the intersection of its inputs; they follow the sets in numbering
	outputs []wire
	size    int
}

// wire is twice the number of a set or gate, plus one if it is complemented.
type wire int

// NewCircuit compiles Boolean combinations of set variables.
func NewCircuit(budget *limit.Budget, terms []*term.Term) *Circuit {
	c := &Circuit{Sets: term.FreeVars(terms...), budget: budget}
	wires := map[*term.Term]wire{}
	for i, set := range c.Sets {
		wires[set] = wire(2 * i)
	}
	var compile func(t *term.Term) wire
	compile = func(t *term.Term) wire {
		if t.Op == term.Not {
			return compile(t.Args[0]) ^ 1
		}
		w, known := wires[t]
		if !known {
			inputs := make([]wire, len(t.Args))
			for i, a := range t.Args {
				inputs[i] = compile(a)
			}
			w = wire(2 * (len(c.Sets) + len(c.gates)))
			if t.Op == term.False {
				w ^= 1
			}
			c.gates, c.size, wires[t] = append(c.gates, inputs), c.size+1+len(inputs), w
		}
		return w
	}
	for _, t := range terms {
		c.outputs = append(c.outputs, compile(t))
	}
	budget.Tick(4 * c.size)
	return c
}

// Run evaluates the terms for 64 regions at once: each word has a bit per region.
func (c *Circuit) Run(sets []uint64) []uint64 {
	c.budget.Tick(1 + (c.size+len(c.outputs))/4)
	values := append(make([]uint64, 0, len(sets)+len(c.gates)), sets...)
	read := func(w wire) uint64 { return values[w>>1] ^ -uint64(w&1) }
	for _, inputs := range c.gates {
		value := ^uint64(0)
		for _, w := range inputs {
			value &= read(w)
		}
		values = append(values, value)
	}
	results := make([]uint64, len(c.outputs))
	for i, w := range c.outputs {
		results[i] = read(w)
	}
	return results
}

// Containing returns the positions of the terms that r lies in.
func (c *Circuit) Containing(r Region) []int {
	sets := make([]uint64, len(c.Sets))
	for i, set := range c.Sets {
		if r.Has(set) {
			sets[i] = 1
		}
	}
	var positions []int
	for i, word := range c.Run(sets) {
		if word&1 != 0 {
			positions = append(positions, i)
		}
	}
	return positions
}

// Encode adds an unknown region to s, and returns its literals for the sets and for the terms.
func (c *Circuit) Encode(s *sat.Solver) (sets, terms []sat.Lit) {
	var lits []sat.Lit
	for range c.Sets {
		lits = append(lits, s.NewVar(nil))
	}
	read := func(wires []wire) []sat.Lit {
		result := make([]sat.Lit, len(wires))
		for i, w := range wires {
			result[i] = lits[w>>1].If(w&1 == 0)
		}
		return result
	}
	for _, inputs := range c.gates {
		lits = append(lits, s.And(read(inputs)...))
	}
	return lits[:len(c.Sets)], read(c.outputs)
}

// Decode returns the region, with no size yet, that s has found for the literals of the sets.
func (c *Circuit) Decode(s *sat.Solver, sets []sat.Lit) Region {
	var r Region
	for i, l := range sets {
		if s.Holds(l) {
			r.Sets = append(r.Sets, c.Sets[i])
		}
	}
	return r
}
