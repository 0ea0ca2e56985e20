package verify

import (
	"math/big"
	"slices"

	"github.com/setverify/setverify/decide"
)

// Bounds on a component that is a weighted sum.
const (
	maxWeight    = 32
	maxConstant  = 1024
	maxSummands  = 16
	maxSumRounds = 40
)

type change uint8

const (
	breaks change = iota // rises, or falls from below zero
	stays
	falls
)

// guess returns a component that no sample breaks, and whether it falls on all
// of them. It prefers one measure to a sum, and one that ends the search to one
// that does not.
func (s *search) guess(level int) (c component, strict bool) {
	mayStay := false // a stated component is taken even if it falls nowhere
	for _, step := range s.samples {
		for _, n := range []node{s.nodes[step.from], s.nodes[step.to]} {
			if n.stated && level >= len(n.measures) {
				return nil, false
			}
			mayStay = mayStay || n.stated && level+1 < len(n.measures)
		}
	}
	// The calls that are left may just go from one procedure to the next.
	if len(s.nodes) > 1 && level > 0 {
		if c := s.solveForWeights(level, true, 0); c != nil {
			return c, true
		}
	}
	var weak, idle component
	for _, c := range s.simpleComponents(level) {
		var count [falls + 1]int
		for _, step := range s.samples {
			if count[step.under(c)]++; count[breaks] > 0 {
				break
			}
		}
		switch {
		case count[falls] == len(s.samples):
			return c, true
		case count[breaks] > 0:
		case count[falls] > 0 && weak == nil:
			weak = c
		case idle == nil:
			idle = c
		}
	}
	if weak != nil {
		return weak, false
	}
	if s.sumRounds++; s.sumRounds <= maxSumRounds {
		for _, strict := range []bool{true, false} {
			if c := s.solveForWeights(level, strict, maxSummands); c != nil {
				return c, strict
			}
		}
	}
	if mayStay {
		return idle, false
	}
	return nil, false
}

func (s *search) zero() component {
	c := make(component, len(s.nodes))
	for i, n := range s.nodes {
		c[i] = make([]int64, len(n.measures)+1)
	}
	return c
}

// simpleComponents returns those that take the same-numbered measure of each node.
func (s *search) simpleComponents(level int) []component {
	most := 1
	for _, n := range s.nodes {
		most = max(most, len(n.measures))
	}
	components := make([]component, most)
	for k := range components {
		components[k] = s.zero()
		for i, n := range s.nodes {
			pick := k
			if n.stated {
				pick = level
			}
			if pick < len(n.measures) {
				components[k][i][pick] = 1
			}
		}
	}
	return components
}

func (step sample) under(c component) change {
	rank := func(weights []int64, values []*big.Int) *big.Int {
		sum := big.NewInt(weights[len(values)])
		for i, v := range values {
			if weights[i] != 0 {
				sum.Add(sum, new(big.Int).Mul(big.NewInt(weights[i]), v))
			}
		}
		return sum
	}
	before, after := rank(c[step.from], step.was), rank(c[step.to], step.is)
	switch order := after.Cmp(before); {
	case order == 0:
		return stays
	case order < 0 && before.Sign() >= 0:
		return falls
	}
	return breaks
}

// solveForWeights asks the solver for the smallest weights that fit the samples,
// for so many of each node's measures and a constant.
func (s *search) solveForWeights(level int, strict bool, summands int) component {
	var constraints []*decide.Term
	unknown := func(most int64) *decide.Term {
		w := decide.Var("weight", decide.Int)
		constraints = append(constraints, decide.LessEq(decide.Number(0), w), decide.LessEq(w, decide.Number(most)))
		return w
	}
	weights := make([][]*decide.Term, len(s.nodes))
	for i, n := range s.nodes {
		weights[i] = slices.Repeat([]*decide.Term{decide.Number(0)}, len(n.measures)+1)
		switch {
		case !n.stated:
			for k := range min(len(n.measures), summands) {
				weights[i][k] = unknown(maxWeight)
			}
			weights[i][len(n.measures)] = unknown(maxConstant)
		case level < len(n.measures):
			weights[i][level] = decide.Number(1)
		}
	}
	rank := func(weights []*decide.Term, values []*big.Int) *decide.Term {
		sum := []*decide.Term{weights[len(values)]}
		for i, v := range values {
			sum = append(sum, decide.Mul(v, weights[i]))
		}
		return decide.Add(sum...)
	}
	var progress []*decide.Term
	for _, step := range s.samples {
		before, after := rank(weights[step.from], step.was), rank(weights[step.to], step.is)
		constraints = append(constraints, fallsOrStays(before, after, strict))
		progress = append(progress, decide.Less(after, before))
	}
	options := decide.Options{Minimize: true, Effort: 4 * s.options.Effort}
	result := decide.Satisfiable(s.ctx, decide.And(append(constraints, decide.Or(progress...))...), options)
	if result.Answer != decide.Yes {
		return nil
	}
	c := s.zero()
	for i := range c {
		values, err := result.Model.Eval(s.ctx, weights[i]...)
		must(err)
		for k, v := range values {
			c[i][k] = v.Int.Int64()
		}
	}
	return c
}
