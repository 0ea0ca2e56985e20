package vcgen

import (
	"context"
	"slices"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/lang"
)

// Stretch is a group of obligations that are stated on a short part of a procedure.
type Stretch struct {
	Obligations []*Obligation
	// Indices says which obligation of the procedure's Unit each stands for. One of
	// those may have several to stand for it, and holds if all of them do.
	Indices []int
	// Earlier has further hypotheses, for a second attempt: all that happened in the
	// stretch before this one, in the one before that, and so on for a few.
	Earlier []*decide.Term
}

// Stretches states the obligations of p once more, each with few hypotheses. They
// serve only for proofs: a counterexample to one means nothing. There are none if
// ctx ends.
//
// A run of n branches has 2ⁿ paths, and the exact formulas make a solver walk many
// of them. So long blocks are cut every few statements. At a cut, the conjuncts
// of the contract and of the invariants are proved from those of the cut before,
// each within the given effort, and then the variables' histories are forgotten.
func (g *Generator) Stretches(ctx context.Context, p *lang.Procedure, options Options, effort int64) []Stretch {
	c := &cutter{weights: map[*lang.Block]int{}, inside: map[*lang.Stmt]int{}}
	c.body = &body{machine: g.start(ctx), Generator: g, Options: options, procedure: p, cutter: c}
	c.weigh(p.Body)
	c.solving = decide.Options{Universe: Universe(g.program.Universe), Effort: effort}
	c.asserted = func(o *Obligation) {
		c.checks = append(c.checks, check{o, len(c.unit.Obligations) - 1, len(o.Path.cut.uses)})
	}
	c.begin()
	c.run()
	c.values.record = nil
	if stretches := c.stretches(); c.err == nil {
		return stretches
	}
	return nil
}

// longRun is how many conjuncts of one clause are stated with the same hypotheses.
const longRun = 64

// check is an obligation, and how many uses its stretch had when it was made.
type check struct {
	*Obligation
	index int // counted from the end, if it is negative
	used  int
}

// returnEarly judges the postcondition on the spot, where the latest cut is near.
func (c *cutter) returnEarly() {
	known, checked := len(c.unit.Obligations), len(c.checks)
	c.judgeExit()
	for i := checked; i < len(c.checks); i++ {
		c.checks[i].index = i - len(c.checks) // the unit ends with the postcondition
	}
	c.unit.Obligations = c.unit.Obligations[:known]
	c.stop()
}

// stretches groups the checks by their cut, and gives each group its hypotheses.
func (c *cutter) stretches() []Stretch {
	var stretches []Stretch
	var group []check
	flush := func() {
		if len(group) > 0 {
			stretches = append(stretches, c.stretch(group, group[0].Path.cut.uses[:group[len(group)-1].used]))
		}
		group = nil
	}
	for rest := c.checks; len(rest) > 0 && c.err == nil; {
		n := 1
		for n < len(rest) && rest[n].Path == rest[0].Path {
			n++
		}
		run, at := rest[:n], rest[0].Path.cut
		rest = rest[n:]
		// A long run is split, unless each part would have to repeat a long path.
		before := at.uses[:run[0].used]
		split := n > longRun && len(before) <= 4*longRun
		if split || len(group) > 0 && group[0].Path.cut != at {
			flush()
		}
		if !split {
			group = append(group, run...)
			continue
		}
		for i := 0; i < n; i += longRun {
			part := run[i:min(n, i+longRun)]
			own := at.uses[run[max(0, i-1)].used:part[len(part)-1].used]
			stretches = append(stretches, c.stretch(part, slices.Concat(before, own)))
		}
	}
	flush()
	return stretches
}

func (c *cutter) stretch(checks []check, uses []use) Stretch {
	at := checks[0].Path.cut
	hypothesis, _ := c.context(at, uses)
	s := Stretch{Earlier: at.earlier}
	paths := map[*Path]*Path{}
	for _, k := range checks {
		if paths[k.Path] == nil {
			paths[k.Path] = &Path{holds: all(hypothesis, k.Path.holds)}
		}
		o := *k.Obligation
		o.Path = paths[k.Path]
		if k.index < 0 {
			k.index += len(c.unit.Obligations)
		}
		s.Obligations, s.Indices = append(s.Obligations, &o), append(s.Indices, k.index)
	}
	return s
}
