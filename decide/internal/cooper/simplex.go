package cooper

import (
	"math/big"
	"slices"

	"github.com/setverify/setverify/decide/internal/limit"
)

// tableau solves bounds on sums over the rationals, by the simplex method with
// Bland's rule. Elimination would be complete without it. It finds the easy
// witnesses, and cuts off the cases that have none.
type tableau struct {
	budget  *limit.Budget
	vars    []Var // they are the first unknowns; each longer form is another
	unknown map[*form]int
	bounds  []interval // by unknown
	rows    []row
	columns []column
}

// row says that scale * unknown is the sum of each entry times its column's unknown.
type row struct {
	unknown int
	scale   big.Int // positive
	entries []big.Int
}

type column struct {
	unknown int
	value   *big.Int
}

// A tableau is dense, so one of more cells than this is not attempted.
const maxCells = 1 << 22

// newTableau takes the atoms that are bounds from fs. It returns nil if they are too many.
func (t *Table) newTableau(fs []*Formula) *tableau {
	fs = slices.DeleteFunc(slices.Clone(fs), func(f *Formula) bool { return f.kind != within })
	s := &tableau{budget: t.budget, unknown: map[*form]int{}}
	for _, f := range fs {
		s.vars = append(s.vars, f.free...)
	}
	slices.Sort(s.vars)
	s.vars = slices.Compact(s.vars)
	index := func(x Var) int { i, _ := slices.BinarySearch(s.vars, x); return i }
	s.bounds = make([]interval, len(s.vars))
	for i := range s.vars {
		s.columns = append(s.columns, column{i, zero})
	}
	for _, f := range fs {
		if len(f.free) == 1 {
			s.unknown[f.form] = index(f.free[0])
		} else if _, ok := s.unknown[f.form]; !ok {
			if len(s.rows)*len(s.vars) > maxCells {
				return nil
			}
			t.budget.Tick(nodeSteps + len(s.vars))
			r := row{unknown: len(s.bounds), entries: make([]big.Int, len(s.vars))}
			r.scale.Set(one)
			for _, m := range f.form.terms {
				r.entries[index(m.x)].Set(m.k)
			}
			s.unknown[f.form] = r.unknown
			s.rows, s.bounds = append(s.rows, r), append(s.bounds, interval{})
		}
		in := &s.bounds[s.unknown[f.form]]
		*in = in.meet(f.interval)
	}
	return s
}

// scaled returns the value of r's unknown times r's scale.
func (s *tableau) scaled(r *row) *big.Int {
	var total, product big.Int
	for j, c := range s.columns {
		if c.value.Sign() != 0 && r.entries[j].Sign() != 0 {
			total.Add(&total, product.Mul(c.value, &r.entries[j]))
		}
	}
	return &total
}

// feasible moves to a rational point within all bounds, if there is one.
func (s *tableau) feasible() bool {
	if slices.ContainsFunc(s.bounds, interval.empty) {
		return false
	}
	for j, c := range s.columns {
		if in := s.bounds[c.unknown]; !in.contains(c.value) {
			s.columns[j].value, _ = violated(in, c.value, one)
		}
	}
	for {
		s.budget.Tick(len(s.rows)*(8+len(s.columns)/2) + len(s.columns))
		var broken *row
		var target *big.Int
		var direction int
		for i := range s.rows {
			if r := &s.rows[i]; broken == nil || r.unknown < broken.unknown {
				if bound, way := violated(s.bounds[r.unknown], s.scaled(r), &r.scale); bound != nil {
					broken, target, direction = r, bound, way
				}
			}
		}
		if broken == nil {
			return true
		}
		entering := -1
		for j, c := range s.columns {
			way, in := direction*broken.entries[j].Sign(), s.bounds[c.unknown]
			movable := way > 0 && (in.hi == nil || c.value.Cmp(in.hi) < 0) || way < 0 && (in.lo == nil || c.value.Cmp(in.lo) > 0)
			if movable && (entering < 0 || c.unknown < s.columns[entering].unknown) {
				entering = j
			}
		}
		if entering < 0 {
			return false
		}
		s.pivot(broken, entering)
		s.columns[entering].value = target
	}
}

// violated returns the end of in that n / scale is beyond, if any, and which way it has to move.
func violated(in interval, n, scale *big.Int) (bound *big.Int, direction int) {
	switch scaled := in.times(scale); {
	case in.lo != nil && n.Cmp(scaled.lo) < 0:
		return in.lo, 1
	case in.hi != nil && n.Cmp(scaled.hi) > 0:
		return in.hi, -1
	}
	return nil, 0
}

// pivot solves row p for the unknown of column j, and puts that into the other rows.
func (s *tableau) pivot(p *row, j int) {
	p.unknown, s.columns[j].unknown = s.columns[j].unknown, p.unknown
	var factor, product big.Int
	factor.Set(&p.entries[j])
	p.entries[j].Neg(&p.scale)
	p.scale.Abs(&factor)
	if factor.Sign() > 0 {
		for k := range p.entries {
			p.entries[k].Neg(&p.entries[k])
		}
	}
	for i := range s.rows {
		r := &s.rows[i]
		if r == p || r.entries[j].Sign() == 0 {
			continue
		}
		s.budget.Tick(len(r.entries) * (1 + len(r.scale.Bits())))
		factor.Set(&r.entries[j])
		r.entries[j].SetInt64(0)
		r.scale.Mul(&r.scale, &p.scale)
		for k := range r.entries {
			entry := &r.entries[k]
			if !isUnit(&p.scale) {
				entry.Set(product.Mul(entry, &p.scale))
			}
			if p.entries[k].Sign() != 0 {
				entry.Add(entry, product.Mul(&factor, &p.entries[k]))
			}
		}
		r.reduce()
	}
}

func (r *row) reduce() {
	g := new(big.Int).Set(&r.scale)
	for k := range r.entries {
		if isUnit(g) {
			return
		}
		if r.entries[k].Sign() != 0 {
			g.GCD(nil, nil, g, &r.entries[k])
		}
	}
	r.scale.Quo(&r.scale, g)
	for k := range r.entries {
		r.entries[k].Quo(&r.entries[k], g)
	}
}

// integerPoint branches on fractional values, at most *branches times. If it
// finds no point and *branches is not negative afterwards, there is none.
func (s *tableau) integerPoint(branches *int) map[Var]Sum {
	if !s.feasible() {
		return nil
	}
	point := map[Var]Sum{}
	for _, c := range s.columns {
		if c.unknown < len(s.vars) {
			point[s.vars[c.unknown]] = Constant(c.value)
		}
	}
	for i := range s.rows {
		r := &s.rows[i]
		if r.unknown >= len(s.vars) {
			continue
		}
		whole, fraction := new(big.Int).DivMod(s.scaled(r), &r.scale, new(big.Int))
		if fraction.Sign() == 0 {
			point[s.vars[r.unknown]] = Constant(whole)
			continue
		}
		in := &s.bounds[r.unknown]
		before := *in
		defer func() { *in = before }()
		sides := []interval{{hi: whole}, {lo: add(whole, one)}}
		if whole.Sign() < 0 {
			slices.Reverse(sides)
		}
		for _, side := range sides {
			if *branches--; *branches < 0 {
				break
			}
			*in = before.meet(side)
			if point := s.integerPoint(branches); point != nil {
				return point
			}
		}
		return nil
	}
	return point
}

// prune returns the conjunction of fs without the bounds that the others and the
// facts imply, or False if no rational point satisfies them.
func (t *Table) prune(fs []*Formula, known *facts) *Formula {
	f := t.And(fs...)
	given := known.all()
	s := t.newTableau(slices.Concat(given, f.conjuncts()))
	if s == nil {
		return f
	}
	if !s.feasible() {
		return t.False
	}
	kept := slices.Clone(f.conjuncts())
	for i, atom := range slices.Backward(kept) {
		if atom.kind != within || atom.single() {
			continue
		}
		var granted, needed interval
		for _, fact := range given {
			if fact.kind == within && fact.form == atom.form {
				granted = granted.meet(fact.interval)
			}
		}
		in := &s.bounds[s.unknown[atom.form]]
		for _, side := range atom.outside() {
			if *in = granted.meet(side); s.feasible() {
				needed = needed.meet(side.outside()[0])
			}
		}
		*in = granted.meet(needed)
		kept[i] = t.within(atom.form, needed)
	}
	return t.And(kept...)
}
