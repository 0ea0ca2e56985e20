package sparse

import (
	"math/bits"
	"slices"

	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/sat"
	"github.com/setverify/setverify/decide/internal/term"
	"github.com/setverify/setverify/decide/internal/venn"
)

const climbs = 4 // how many of the best columns are tried as starting points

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

	finder := sat.New(s.tb.Budget)
	sets, terms := s.circuit.Encode(finder)
	newPositiveSum(finder, s.tb.Budget, terms[:len(weights)], weights)
	var outside []sat.Lit
	for _, l := range terms[len(weights):] {
		outside = append(outside, l.Not())
	}
	if finder.Solve(outside...) {
		s.tb.Budget.Note("region by exact search")
		if !s.add(s.circuit.Decode(finder, sets)) {
			panic("sparse: a region that helps is already a column")
		}
		return true, nil
	}
	for i, l := range outside {
		if slices.Contains(finder.Core(), l) {
			empty = append(empty, i)
		}
	}
	return false, empty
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
