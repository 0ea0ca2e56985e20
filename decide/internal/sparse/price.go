package sparse

import (
	"math/bits"
	"slices"

	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/sat"
	"github.com/setverify/setverify/decide/internal/term"
	"github.com/setverify/setverify/decide/internal/venn"
)

const (
	climbs           = 4 // how many of the best columns are tried as starting points
	firstSearchSteps = 200_000
)

// price adds regions whose measures have a positive total weight. If there is
// none it returns the empty terms that this depends on.
func (s *solver) price(weights []num.Int) (found bool, empty []int) {
	type start struct {
		region venn.Region
		weight num.Int
	}
	starts := make([]start, len(s.columns))
	for i, c := range s.columns {
		s.tb.Budget.Tick(len(c.measures))
		starts[i].region = c.region
		for _, m := range c.measures {
			starts[i].weight = starts[i].weight.Add(weights[m])
		}
	}
	slices.SortStableFunc(starts, func(a, b start) int { return b.weight.Cmp(a.weight) })
	for _, from := range starts[:min(climbs, len(starts))] {
		if r, weight := s.climb(from.region, from.weight, weights); weight.Sign() > 0 && s.add(r) {
			s.tb.Budget.Note("region by local search")
			found = true
		}
	}
	if found {
		return true, nil
	}

	region, found, empty := s.search(weights)
	if found && !s.add(region) {
		panic("sparse: a region that helps is already a column")
	}
	return found, empty
}

// search is the exact part of price. Clause learning says which empty terms
// matter, but cannot count; pooling the weights can. They take turns.
func (s *solver) search(weights []num.Int) (region venn.Region, found bool, empty []int) {
	for steps := int64(firstSearchSteps); ; steps *= 3 {
		if s.Narrow != 2 && s.tb.Budget.Try(steps, func() { region, found, empty = s.searchByClauses(weights) }) {
			s.tb.Budget.Note("region by exact search")
			return region, found, empty
		}
		var terms []venn.Weighted
		for i, w := range weights {
			if !w.IsZero() {
				terms = append(terms, venn.Weighted{Term: s.Measures[i].Term, Weight: w})
			}
		}
		if s.tb.Budget.Try(steps, func() { region, found = venn.Heaviest(s.tb, terms, s.Empty) }) {
			s.tb.Budget.Note("region by pooled weights")
			return region, found, s.allEmpty()
		}
	}
}

func (s *solver) searchByClauses(weights []num.Int) (region venn.Region, found bool, empty []int) {
	finder := sat.New(s.tb.Budget)
	sets, terms := s.circuit.Encode(finder)
	newPositiveSum(finder, s.tb.Budget, terms[:len(weights)], weights)
	var outside []sat.Lit
	for _, l := range terms[len(weights):] {
		outside = append(outside, l.Not())
	}
	if finder.Solve(outside...) {
		return s.circuit.Decode(finder, sets), true, nil
	}
	for i, l := range outside {
		if slices.Contains(finder.Core(), l) {
			empty = append(empty, i)
		}
	}
	return region, false, empty
}

func (s *solver) allEmpty() []int {
	positions := make([]int, len(s.Empty))
	for i := range positions {
		positions[i] = i
	}
	return positions
}

// climb moves r in or out of one set at a time while that raises its weight.
func (s *solver) climb(r venn.Region, weight num.Int, weights []num.Int) (venn.Region, num.Int) {
	for range len(s.circuit.Sets) {
		best := -1
		s.neighbours(r, func(first int, allowed uint64, terms []uint64) {
			var totals [64]num.Int
			for m, w := range weights {
				if w.IsZero() {
					continue
				}
				s.tb.Budget.Tick(w.Cost() * (1 + bits.OnesCount64(terms[m]&allowed)/2))
				for word := terms[m] & allowed; word != 0; word &= word - 1 {
					bit := bits.TrailingZeros64(word)
					totals[bit] = totals[bit].Add(w)
				}
			}
			for bit, total := range totals {
				if allowed>>bit&1 != 0 && total.Cmp(weight) > 0 {
					best, weight = first+bit, total
				}
			}
		})
		if best < 0 {
			break
		}
		r = flip(r, s.circuit.Sets[best])
	}
	return r, weight
}

// neighbours evaluates the regions that differ from r in one set, 64 at a time.
// Bit i stands for the set at position first+i; allowed are those in no empty term.
func (s *solver) neighbours(r venn.Region, visit func(first int, allowed uint64, terms []uint64)) {
	sets := s.circuit.Sets
	for first := 0; first < len(sets); first += 64 {
		words := make([]uint64, len(sets))
		var allowed uint64
		for i, set := range sets {
			if r.Has(set) {
				words[i] = ^uint64(0)
			}
			if first <= i && i < first+64 {
				words[i] ^= 1 << (i - first)
				allowed |= 1 << (i - first)
			}
		}
		terms := s.circuit.Run(words)
		for _, empty := range terms[len(s.Measures):] {
			allowed &^= empty
		}
		visit(first, allowed, terms)
	}
}

func flip(r venn.Region, set *term.Term) venn.Region {
	i, in := slices.BinarySearchFunc(r.Sets, set, term.ByID)
	if in {
		return venn.Region{Sets: slices.Delete(slices.Clone(r.Sets), i, i+1)}
	}
	return venn.Region{Sets: slices.Insert(slices.Clone(r.Sets), i, set)}
}
