package verify

import (
	"context"
	"math/big"
	"slices"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/internal/formula"
	"github.com/setverify/setverify/lang"
	"github.com/setverify/setverify/vcgen"
)

// search finds a lexicographic ranking function for a loop or a cycle of calls,
// one component at a time.
//
// A component must, on every step that is left, either stay or fall from a value
// that is not negative. The steps on which it falls are then dealt with, and the
// search goes on with those on which it stays. Components are guessed from sample
// steps, and each wrong guess gives another sample.
type search struct {
	*run
	ctx     context.Context
	options decide.Options
	nodes   []node
	edges   []*edge
	samples []sample

	sumRounds int // how often the solver was asked for weights
}

// node is a loop or a procedure.
type node struct {
	measures []*lang.Expr
	stated   bool // its measures are its ranking function
}

type edge struct {
	from, to      int
	before, after []*decide.Term // the measures of from and of to
	steps         *decide.Term
	left          *decide.Term // the steps on which all components so far stay
}

// sample is one step, as the values of the measures.
type sample struct {
	*edge
	was, is []*big.Int
}

// component has for each node a weight for each of its measures, and then a constant.
type component [][]int64

// raised returns c with a constant that is far beyond any that is tried.
func (c component) raised() component {
	raised := make(component, len(c))
	for i, weights := range c {
		raised[i] = slices.Clone(weights)
		raised[i][len(weights)-1] += 1000 * maxConstant
	}
	return raised
}

const (
	maxComponents = 64
	maxGuesses    = 400
)

func (s *search) addEdge(from, to int, o *vcgen.Obligation) {
	d := vcgen.Descent{Before: o.Descent.Before, After: o.Descent.After, From: s.nodes[from].measures, To: s.nodes[to].measures}
	before, after, err := d.Tuples(s.ctx)
	must(err)
	s.edges = append(s.edges, &edge{from, to, before, after, o.Path.Holds(), o.Path.Holds()})
}

// rankings returns a ranking function for each node, or leaves with the reason why not.
func (s *search) rankings(key cacheKey, find func() []component) [][]*lang.Expr {
	for _, n := range s.nodes {
		for _, measure := range n.measures {
			if s.Cache != nil {
				key = key.with(measure.String(), len(n.measures))
			}
		}
	}
	tuple := remembered(s.Cache, key, func() ([]component, bool) { return find(), s.ctx.Err() == nil })
	if tuple == nil {
		must(s.ctx.Err())
		must(errNoRanking)
	}
	rankings := make([][]*lang.Expr, len(s.nodes))
	for i, n := range s.nodes {
		for _, c := range tuple {
			rankings[i] = append(rankings[i], weightedSum(c[i], n.measures))
		}
		if n.stated {
			rankings[i] = n.measures
		}
	}
	return rankings
}

func (s *search) tuple() []component {
	var tuple []component
	for guesses := 0; len(tuple) < maxComponents && guesses < maxGuesses; guesses++ {
		if len(s.samples) == 0 && !s.refute(func(*edge) *decide.Term { return decide.False() }) {
			return s.shortened(tuple)
		}
		sums := s.sumRounds
		c, strict := s.guess(len(tuple))
		if c == nil {
			return nil
		}
		// A step from just below zero would only nudge the constant of a sum: look for a worse one first.
		if s.sumRounds > sums && s.refute(func(e *edge) *decide.Term { return e.allows(c.raised(), strict) }) {
			continue
		}
		if s.refute(func(e *edge) *decide.Term { return e.allows(c, strict) }) {
			continue
		}
		if tuple = append(tuple, c); strict {
			return s.shortened(tuple)
		}
		for _, e := range s.edges {
			e.left = decide.And(e.left, decide.Equal(e.ranks(c)))
		}
		s.samples = slices.DeleteFunc(s.samples, func(step sample) bool { return step.under(c) != stays })
	}
	return nil
}

// refute looks on each edge for a step that is left and breaks the claim, and
// reports whether it found any.
func (s *search) refute(claim func(*edge) *decide.Term) bool {
	known := len(s.samples)
	options := s.options
	options.Effort = s.Effort // the goal has no other way to be proved
	for _, e := range s.edges {
		result := decide.Valid(s.ctx, decide.Implies(e.left, claim(e)), options)
		must(result.Reason)
		if result.Answer == decide.No {
			values, err := result.Model.Eval(s.ctx, slices.Concat(e.before, e.after)...)
			must(err)
			numbers := make([]*big.Int, len(values))
			for i, v := range values {
				numbers[i] = v.Int
			}
			s.samples = append(s.samples, sample{e, numbers[:len(e.before)], numbers[len(e.before):]})
		}
	}
	return len(s.samples) > known
}

// shortened drops the components that the others make unnecessary.
func (s *search) shortened(tuple []component) []component {
	if len(tuple) == 0 {
		return []component{s.zero()} // there is no step at all
	}
	if slices.ContainsFunc(s.nodes, func(n node) bool { return n.stated }) {
		return tuple
	}
	for i := len(tuple) - 2; i >= 0; i-- {
		shorter := slices.Delete(slices.Clone(tuple), i, i+1)
		var claims []*decide.Term
		for _, e := range s.edges {
			falls := decide.False()
			for _, c := range slices.Backward(shorter) {
				falls = decide.Or(e.allows(c, true), decide.And(decide.Equal(e.ranks(c)), falls))
			}
			claims = append(claims, decide.Implies(e.steps, falls))
		}
		if decide.Valid(s.ctx, decide.And(claims...), s.options).Answer == decide.Yes {
			tuple = shorter
		}
	}
	return tuple
}

func (e *edge) ranks(c component) (before, after *decide.Term) {
	rank := func(weights []int64, measures []*decide.Term) *decide.Term {
		sum := []*decide.Term{decide.Number(weights[len(measures)])}
		for i, measure := range measures {
			if weights[i] != 0 {
				sum = append(sum, decide.Mul(big.NewInt(weights[i]), measure))
			}
		}
		return decide.Add(sum...)
	}
	return rank(c[e.from], e.before), rank(c[e.to], e.after)
}

func (e *edge) allows(c component, strict bool) *decide.Term {
	before, after := e.ranks(c)
	return fallsOrStays(before, after, strict)
}

func fallsOrStays(before, after *decide.Term, strict bool) *decide.Term {
	falls := decide.And(decide.Less(after, before), decide.LessEq(decide.Number(0), before))
	if strict {
		return falls
	}
	return decide.Or(falls, decide.Equal(after, before))
}

func weightedSum(weights []int64, measures []*lang.Expr) *lang.Expr {
	var parts []*lang.Expr
	for i, weight := range weights {
		switch {
		case weight == 0:
		case i == len(measures):
			parts = append(parts, formula.Number(weight))
		case weight == 1:
			parts = append(parts, measures[i])
		default:
			parts = append(parts, formula.Make(lang.OpMul, formula.Number(weight), asInteger(measures[i])))
		}
	}
	if len(parts) == 0 {
		return formula.Number(0)
	}
	sum := parts[0]
	for _, part := range parts[1:] {
		sum = formula.Make(lang.OpAdd, asInteger(sum), asInteger(part))
	}
	return sum
}

func asInteger(measure *lang.Expr) *lang.Expr {
	switch measure.Type {
	case lang.Boolean:
		return formula.Make(lang.OpIf, measure, formula.Number(1), formula.Number(0))
	case lang.Set, lang.Element:
		return formula.Make(lang.OpCard, measure)
	}
	return measure
}
