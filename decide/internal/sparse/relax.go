package sparse

import (
	"maps"
	"slices"

	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/omega"
	"github.com/setverify/setverify/decide/internal/sat"
	"github.com/setverify/setverify/decide/internal/simplex"
	"github.com/setverify/setverify/decide/internal/venn"
)

const (
	// No bound is given as holding for good, so that certificates stay whole.
	anyReason = sat.False

	firstRelaxSteps = 2_000_000
	diveRetries     = 3
)

// relaxation is the problem over the rationals and the columns found so far.
type relaxation struct {
	*solver
	tableau  *simplex.Tableau
	balances []simplex.Var // by measure: its regions minus its size
	sizes    []simplex.Var // by column
}

// relax returns a relaxation that has a solution, or nil and why no column can
// give it one. The certificate of a single row is short and soon final when the
// contradiction is local; that of all violated rows converges when it is not.
// So the two take turns.
func (s *solver) relax() (solved *relaxation, cut Outcome) {
	seeds, local := len(s.columns), *s
	local.columns, local.known = slices.Clone(s.columns), maps.Clone(s.known)
	for steps := int64(firstRelaxSteps); ; steps *= 3 {
		for _, turn := range []*solver{s, &local} {
			var feasible bool
			if !s.tb.Budget.Try(steps, func() {
				solved = turn.newRelaxation()
				feasible, cut = solved.generate(turn != s)
			}) {
				continue
			}
			*s, solved.solver = *turn, s
			for _, c := range s.columns[seeds:] {
				s.Hints = append(s.Hints, c.region)
			}
			if !feasible {
				return nil, cut
			}
			return solved, cut
		}
	}
}

func (s *solver) newRelaxation() *relaxation {
	r := &relaxation{solver: s, tableau: simplex.New(s.tb.Budget)}
	for range s.vars {
		r.tableau.NewVar()
	}
	var rows simplex.Index[simplex.Var]
	isSize := make([]bool, s.vars)
	for _, m := range s.Measures {
		isSize[m.Size] = true
	}
	for _, c := range s.Constraints {
		if first := c.Sum[0]; len(c.Sum) == 1 && isSize[first.Var] && first.Coef.Sign() > 0 && c.K.Sign() >= 0 {
			continue // the regions keep a size from being negative, and the bound would only blur the certificate
		}
		sum, side, bound := c.Sum, simplex.Lower, c.K.Neg()
		if sum[0].Coef.Sign() < 0 {
			sum, side, bound = sum.Negated(), simplex.Upper, c.K
		}
		v := sum[0].Var
		if len(sum) > 1 || !sum[0].Coef.Is(1) {
			v = rows.Intern(sum, func() simplex.Var { return r.tableau.Define(sum) })
		}
		r.tableau.Restrict(v, side, bound, anyReason) // the caller has a solution of these alone
	}
	for _, m := range s.Measures {
		balance := r.tableau.Define(simplex.Of(m.Size).Negated())
		r.tableau.Restrict(balance, simplex.Lower, m.Named.Neg(), anyReason)
		r.tableau.Restrict(balance, simplex.Upper, m.Named.Neg(), anyReason)
		r.balances = append(r.balances, balance)
	}
	return r
}

// generate adds columns until there is a solution, or returns why none can help.
func (r *relaxation) generate(local bool) (feasible bool, cut Outcome) {
	check := r.tableau.Descend
	if local {
		check = r.tableau.Check
	}
	for {
		for _, c := range r.columns[len(r.sizes):] {
			var in simplex.Sum
			for _, m := range c.measures {
				in = append(in, simplex.Entry{Var: r.balances[m], Coef: num.One})
			}
			r.sizes = append(r.sizes, r.tableau.AddColumn(in))
			r.tableau.Restrict(r.sizes[len(r.sizes)-1], simplex.Lower, num.Int{}, anyReason)
		}
		if check() == nil {
			return true, Outcome{}
		}
		weights := make([]num.Int, len(r.balances))
		for i, balance := range r.balances {
			weights[i] = r.tableau.Certificate().Coef(balance)
		}
		if found, empty := r.price(weights); !found {
			return false, Outcome{Weights: weights, Empty: empty}
		}
	}
}

// dive rounds one region's size up at a time, and lets new columns make up for
// it. It may find a solution, but refutes nothing.
func (r *relaxation) dive() Outcome {
	r.generate(false)
	for {
		fractional := slices.DeleteFunc(slices.Clone(r.sizes), func(v simplex.Var) bool { return r.tableau.Value(v).IsInt() })
		if len(fractional) == 0 {
			return r.solution()
		}
		r.tb.Budget.Tick(len(r.sizes) + 20*len(fractional))
		ceilings, gaps := map[simplex.Var]num.Int{}, map[simplex.Var]num.Rat{}
		for _, v := range fractional {
			ceilings[v] = r.tableau.Value(v).Floor().Add(num.One)
			gaps[v] = num.Whole(ceilings[v]).Sub(r.tableau.Value(v))
		}
		slices.SortStableFunc(fractional, func(a, b simplex.Var) int { return gaps[a].Cmp(gaps[b]) })
		if !slices.ContainsFunc(fractional[:min(diveRetries, len(fractional))], func(v simplex.Var) bool {
			mark := r.tableau.Mark()
			r.tableau.Restrict(v, simplex.Lower, ceilings[v], anyReason)
			entered := len(r.sizes)
			feasible, _ := r.generate(false)
			if !feasible {
				r.tableau.Undo(mark)
				for _, size := range r.sizes[entered:] {
					r.tableau.Restrict(size, simplex.Lower, num.Int{}, anyReason)
				}
			}
			return feasible
		}) {
			return Outcome{}
		}
	}
}

// solution returns the current values if all are integers.
func (r *relaxation) solution() Outcome {
	outcome := Outcome{Values: omega.Solution{}}
	for v := range simplex.Var(r.vars) {
		if !r.tableau.Value(v).IsInt() {
			return Outcome{}
		}
		outcome.Values[v] = r.tableau.Value(v).Num()
	}
	for i, size := range r.sizes {
		if n := r.tableau.Value(size).Num(); !n.IsZero() {
			outcome.Regions = append(outcome.Regions, venn.Region{Sets: r.columns[i].region.Sets, Size: n})
		}
	}
	return outcome
}
