package interp

import (
	"cmp"
	"maps"
	"math/big"
	"slices"
	"strconv"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/lang"
)

const (
	questionCost  = 8_000 // in operators evaluated
	searchEffort  = 300_000
	runEffort     = 200_000_000
	maxRemembered = 1 << 16
)

// answer is what the solver said, in the terms of a run.
type answer struct {
	satisfiable bool
	values      []value // of the unknowns
	size        int     // of the universe that they need
	problem     string  // why there is no answer
}

// askTruth reports whether the cells made since a serial can satisfy the claims.
func (m *machine) askTruth(claims []claim, after int) bool {
	q := &question{machine: m, after: after, key: []byte{'t'}}
	formula := q.translateAll(claims)
	if formula.term == nil {
		return !formula.value.isZero()
	}
	return q.ask(formula.term, false).satisfiable
}

// askValues hints at values for the open cells that satisfy the claims, and
// reports whether there are any. With unlistedOnly it does not ask for values
// that a trail comes to by itself.
func (m *machine) askValues(claims []claim, growing, unlistedOnly bool) bool {
	q := &question{machine: m, steering: true, growing: growing, key: []byte{'v'}}
	formula := q.translateAll(claims)
	unlisted := func(c *cell) bool { return m.domain(c.symbol.Type) == 0 }
	if unlistedOnly && !slices.ContainsFunc(q.unknowns, unlisted) {
		return false
	}
	if formula.term == nil {
		return !formula.value.isZero()
	}
	found := q.ask(formula.term, true)
	if !found.satisfiable {
		m.outcome.cramped = true
		return false
	}
	m.resize(found.size)
	for i, c := range q.unknowns {
		m.hint(c, found.values[i])
	}
	return true
}

func (q *question) ask(formula *decide.Term, wantValues bool) answer {
	q.note(q.size) // a forced cell may have changed it
	found, ok := q.answers[string(q.key)]
	if !ok {
		q.spend(questionCost)
		found = q.solve(formula, wantValues)
		if err := q.ctx.Err(); err != nil {
			q.abort(err)
		}
		if len(q.answers) == maxRemembered {
			clear(q.answers)
		}
		q.answers[string(q.key)] = found
	}
	if found.problem != "" {
		q.stop(Undecided, "%s", found.problem)
	}
	return found
}

func (q *question) solve(formula *decide.Term, wantValues bool) answer {
	options := decide.Options{Minimize: wantValues, Effort: runEffort}
	if q.searching {
		options.Effort = searchEffort
	}
	if q.infinite {
		options.Universe = decide.InfiniteUniverse
	}
	formula = decide.And(formula, q.diagram.describe(q.size, q.infinite || q.growing))
	var holdable []*decide.Term
	for _, c := range q.unknowns {
		if v := q.variables[c]; wantValues && q.infinite && c.symbol.Type == lang.Set {
			holdable = append(holdable, decide.Or(decide.IsFinite(v), decide.IsFinite(decide.Complement(v))))
		}
	}
	result := decide.Satisfiable(q.ctx, decide.And(formula, decide.And(holdable...)), options)
	if result.Answer == decide.No && holdable != nil {
		if result = decide.Satisfiable(q.ctx, formula, options); result.Answer == decide.Yes {
			return answer{problem: "this needs an infinite set with an infinite complement, which a run cannot hold"}
		}
	}
	switch {
	case result.Answer == decide.Unknown:
		return answer{problem: "the solver gave no answer: " + result.Reason.Error()}
	case result.Answer == decide.No || !wantValues:
		return answer{satisfiable: result.Answer == decide.Yes}
	}
	return q.valuesIn(result.Model)
}

// valuesIn shares out the members of the run among the regions of a model.
func (q *question) valuesIn(model *decide.Model) answer {
	var terms []*decide.Term
	for _, part := range q.diagram.parts {
		terms = append(terms, part.term)
	}
	for _, c := range q.unknowns {
		terms = append(terms, q.variables[c])
	}
	values, err := model.Eval(q.ctx, terms...)
	if err != nil {
		return answer{problem: "the solver gave no answer: " + err.Error()}
	}
	sizes := model.Regions()
	total := new(big.Int)
	for _, size := range sizes {
		if size != nil {
			total.Add(total, size)
		}
	}
	if total.Cmp(big.NewInt(MaxMembers)) > 0 {
		return answer{problem: "this needs a universe of " + total.String() + " members, and a run holds at most " + strconv.Itoa(MaxMembers)}
	}
	found := answer{satisfiable: true, size: q.size}
	regions := make([]value, len(sizes))
	for i, part := range q.diagram.parts {
		rest := part.members
		for _, region := range usedFirst(values[i].Regions, values[len(q.diagram.parts):]) {
			regions[region] = rest.inter(firstMembers(rest.nth(int(sizes[region].Int64())-1) + 1))
			rest = rest.minus(regions[region])
		}
	}
	for region, size := range sizes {
		if size != nil && regions[region].isZero() {
			regions[region] = firstMembers(int(size.Int64())).mul(singleton(found.size))
			found.size += int(size.Int64())
		}
	}
	for region, size := range sizes {
		if size == nil { // the values agree on all of these, being finite or the complement of that
			regions[region] = everything.minus(firstMembers(found.size))
		}
	}
	for _, v := range values[len(q.diagram.parts):] {
		converted := boolean(v.Bool)
		if v.Int != nil {
			converted = fromBig(v.Int)
		}
		for _, region := range v.Regions {
			converted = converted.union(regions[region])
		}
		found.values = append(found.values, converted)
	}
	return found
}

// usedFirst sorts regions by the first value that has them, so that the values get the first members.
func usedFirst(regions []int, values []decide.Value) []int {
	firstUse := func(region int) uint {
		return uint(slices.IndexFunc(values, func(v decide.Value) bool { return slices.Contains(v.Regions, region) }))
	}
	return slices.SortedStableFunc(slices.Values(regions), func(a, b int) int { return cmp.Compare(firstUse(a), firstUse(b)) })
}

// diagram tells the solver what the known sets and elements of a question are.
// It speaks of their Venn regions and sizes, so a large set costs no more than a small one.
type diagram struct {
	elements map[int]*decide.Term
	sets     []part
	parts    []part // they partition the numbered members
}

type part struct {
	members value
	term    *decide.Term
}

func (d *diagram) element(member int) *decide.Term {
	if member < 0 {
		return decide.Null()
	}
	if d.elements == nil {
		d.elements = map[int]*decide.Term{}
	}
	if d.elements[member] == nil {
		d.elements[member] = decide.Var("member", decide.Element)
	}
	return d.elements[member]
}

func (d *diagram) set(members value) *decide.Term {
	switch {
	case members.isZero():
		return decide.Empty()
	case members.negative():
		return decide.Complement(d.set(everything.minus(members)))
	}
	for _, known := range d.sets {
		if known.members.equal(members) {
			return known.term
		}
	}
	d.sets = append(d.sets, part{members, decide.Var("known", decide.Set)})
	return d.sets[len(d.sets)-1].term
}

// describe returns the formula that fixes every term handed out, in a universe
// of exactly size members or, if it is open, of at least that many.
func (d *diagram) describe(size int, open bool) *decide.Term {
	var facts []*decide.Term
	rest := firstMembers(size)
	for _, member := range slices.Sorted(maps.Keys(d.elements)) {
		d.parts = append(d.parts, part{singleton(member), d.elements[member]})
		rest = rest.minus(singleton(member))
	}
	for !rest.isZero() {
		region, member := rest, rest.nth(0)
		for _, known := range d.sets {
			if known.members.has(member) {
				region = region.inter(known.members)
			} else {
				region = region.minus(known.members)
			}
		}
		sort := decide.Set
		if region.size() == 1 {
			sort = decide.Element
		}
		d.parts = append(d.parts, part{region, decide.Var("region", sort)})
		rest = rest.minus(region)
	}
	unionWithin := func(members value) *decide.Term {
		terms := []*decide.Term{decide.Empty()}
		for _, p := range d.parts {
			if p.members.within(members) {
				terms = append(terms, p.term)
			}
		}
		return decide.Union(terms...)
	}
	for i, p := range d.parts {
		facts = append(facts, decide.Equal(decide.Size(p.term), decide.Number(int64(p.members.size()))))
		for _, earlier := range d.parts[:i] {
			facts = append(facts, decide.Equal(decide.Inter(earlier.term, p.term), decide.Empty()))
		}
	}
	for _, known := range d.sets {
		facts = append(facts, decide.Equal(known.term, unionWithin(known.members)))
	}
	if !open {
		facts = append(facts, decide.Equal(decide.All(), unionWithin(everything)))
	}
	return decide.And(facts...)
}
