package explain

import (
	"fmt"
	"slices"
	"strings"

	"github.com/setverify/setverify/internal/report"
	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

// Counterexample returns the steps of a failed obligation, each with its Venn
// diagram, as elements for a page that has CSS. It is empty if there are none.
func Counterexample(o *verify.Obligation) string {
	if o.Counterexample == nil {
		return ""
	}
	var p page
	p.printf("<div class=\"sv\">\n")
	p.counterexample(o)
	p.printf("</div>\n")
	return p.String()
}

// scene is one state on the path of a counterexample.
type scene struct {
	line        int
	place, code string
	passed      []string // the steps just before it that changed nothing
	skipped     int      // how many scenes before it are left out
	state       []verify.Binding
	changed     []verify.Binding
}

func (s *scene) changes(name string) bool { return slices.ContainsFunc(s.changed, named(name)) }

func named(name string) func(verify.Binding) bool {
	return func(b verify.Binding) bool { return b.Name == name }
}

func isLocation(b verify.Binding) bool { return b.Symbol != nil && b.Symbol.Kind == lang.Field }

// updated returns a state with some values replaced or added.
func updated(state, changes []verify.Binding) []verify.Binding {
	state = slices.Clone(state)
	for _, b := range changes {
		if i := slices.IndexFunc(state, named(b.Name)); i >= 0 {
			state[i] = b
		} else {
			state = append(state, b)
		}
	}
	return state
}

// scenes returns the states to draw, and the steps after the last that change nothing.
func scenes(o *verify.Obligation) (list []*scene, passed []string) {
	const mostAtEachEnd, mostPassed = 12, 6
	c := o.Counterexample
	first := &scene{place: "on entry", state: c.Entry}
	switch {
	case c.Simulation != nil:
		first.place = "related states"
	case o.Procedure == nil:
		first.place = "with"
	}
	if len(c.Entry) > 0 {
		list = append(list, first)
	}
	total, seen := 0, 0
	for _, step := range c.Steps {
		total += min(len(step.Changed), 1)
	}
	for i, step := range c.Steps {
		code := step.Text
		if step.Note != "" {
			code += "  (" + step.Note + ")"
		}
		if len(step.Changed) == 0 {
			passed = append(passed[max(len(passed)+1-mostPassed, 0):], fmt.Sprintf("line %d: %s", step.Line, code))
			continue
		}
		if seen++; seen <= mostAtEachEnd || seen > total-mostAtEachEnd {
			s := &scene{line: step.Line, place: fmt.Sprintf("line %d", step.Line), code: code, passed: passed, state: c.State(i + 1), changed: step.Changed}
			if seen == total-mostAtEachEnd+1 {
				s.skipped = max(total-2*mostAtEachEnd, 0)
			}
			list = append(list, s)
		}
		passed = nil
	}
	state := c.State(len(c.Steps))
	then := func(place string, changes []verify.Binding) {
		if len(changes) > 0 {
			state = updated(state, changes)
			list, passed = append(list, &scene{place: place, passed: passed, state: state, changed: changes}), nil
		}
	}
	if c.Simulation != nil {
		then("after "+c.Simulation.Concrete, c.Simulation.Step)
	}
	if c.Quantifier != nil {
		then("taking", c.Quantifier.Universals)
	}
	return list, passed
}

// cast is what the pictures of one counterexample have in common, so that a set
// or a member keeps its colour and its column from step to step.
type cast struct {
	*verify.Counterexample
	sets    []string
	regions []int // in the order of their names
	venn    *venn // nil if the sets need a table
}

func newCast(c *verify.Counterexample, scenes []*scene) *cast {
	all := &cast{Counterexample: c}
	listed := map[string]bool{}
	for _, s := range scenes {
		for _, b := range s.state {
			if b.Value.Type == lang.Set && !listed[b.Name] && (!isLocation(b) || len(b.Value.Regions) > 0) {
				all.sets, listed[b.Name] = append(all.sets, b.Name), true
			}
		}
	}
	for i := range c.Regions {
		all.regions = append(all.regions, i)
	}
	slices.SortStableFunc(all.regions, func(a, b int) int {
		key := func(i int) string {
			if r := c.Regions[i]; r.Label == "" {
				return fmt.Sprintf("0%9s", r.Names[0])
			}
			return fmt.Sprintf("1%9s", c.Regions[i].Label)
		}
		return strings.Compare(key(a), key(b))
	})
	if n := len(all.sets); 1 <= n && n <= 3 {
		all.venn = venns[n-1]()
	}
	return all
}

// pointers returns the element variables that refer to a region.
func (s *scene) pointers(region int) []string {
	var names []string
	for _, b := range s.state {
		if b.Value.Type == lang.Element && !isLocation(b) && slices.Contains(b.Value.Regions, region) {
			names = append(names, b.Name)
		}
	}
	return names
}

// holds reports whether the named set has a value, and whether that includes a region.
func (s *scene) holds(set string, region int) (defined, inside bool) {
	if s == nil {
		return false, false
	}
	i := slices.IndexFunc(s.state, named(set))
	return i >= 0, i >= 0 && slices.Contains(s.state[i].Value.Regions, region)
}

// moved reports whether a region has entered or left a set since the scene before.
func moved(before, now *scene, set string, region int) bool {
	_, was := before.holds(set, region)
	_, is := now.holds(set, region)
	return before != nil && was != is
}

func (p *page) counterexample(o *verify.Obligation) {
	c := o.Counterexample
	if c == nil {
		return
	}
	list, passed := scenes(o)
	all := newCast(c, list)
	class := markup("")
	if len(all.sets) > 3 && len(c.Regions) > 4 {
		class = " wide"
	}
	p.printf("<ol class=\"steps%s\">\n", class)
	var before *scene
	for _, s := range list {
		p.scene(all, before, s)
		before = s
	}
	p.printf("</ol>\n<div class=\"outcome\" data-line=\"%d\">\n", o.Pos.Line)
	p.passed(passed)
	p.outcome(o)
	p.printf("</div>\n")
}

func (p *page) passed(steps []string) {
	for _, step := range steps {
		p.printf(`<p class="passed">%s</p>`, report.Clip(step, 120))
	}
}

func (p *page) scene(all *cast, before, s *scene) {
	if s.skipped > 0 {
		p.printf("<li class=\"skipped\">… %s …</li>\n", report.Count(s.skipped, "more step"))
	}
	if s.line > 0 {
		p.printf(`<li data-line="%d"><div class="head">`, s.line)
	} else {
		p.printf(`<li><div class="head">`)
	}
	p.passed(s.passed)
	p.printf(`<span class="place">%s</span> <code>%s</code></div><div class="picture">`, s.place, highlight(report.Clip(s.code, 160)))
	switch {
	case all.venn != nil:
		p.venn(all, before, s)
	case len(all.sets) > 0 && len(all.regions) > 0:
		p.regionTable(all, before, s)
	}
	drawn := p.heap(all, s)
	p.printf("</div>")
	p.values(slices.DeleteFunc(slices.Clone(s.state), func(b verify.Binding) bool { return slices.Contains(drawn, b.Name) }), s)
	p.printf("</li>\n")
}

// values lists a state. Of a long one it keeps what the scene changed, and the start of the rest.
func (p *page) values(state []verify.Binding, s *scene) {
	const most = 16
	shown := fewest(state, most, func(b verify.Binding) bool { return s.changes(b.Name) })
	p.printf(`<ul class="values">`)
	for _, b := range shown {
		p.printf(`<li%s>%s = %s</li>`, classIf(s.changes(b.Name), "changed"), b.Name, report.Clip(b.Value.Text, 200))
	}
	if len(shown) < len(state) {
		p.printf("<li>and %d more</li>", len(state)-len(shown))
	}
	p.printf("</ul>")
}

// fewest returns at most n of the items, in their order. Those that matter are taken first.
func fewest[T any](items []T, n int, matters func(T) bool) []T {
	others := n
	for _, item := range items {
		if matters(item) {
			others--
		}
	}
	var kept []T
	for _, item := range items {
		if !matters(item) {
			if others--; others < 0 {
				continue
			}
		}
		if len(kept) < n {
			kept = append(kept, item)
		}
	}
	return kept
}

func classIf(condition bool, class markup) markup {
	if condition {
		return ` class="` + class + `"`
	}
	return ""
}

// regionTable has a row for each set and a column for each part of the universe.
func (p *page) regionTable(all *cast, before, s *scene) {
	const mostRows, mostColumns = 12, 12
	defined := slices.DeleteFunc(slices.Clone(all.sets), func(set string) bool { return !slices.ContainsFunc(s.state, named(set)) })
	sets := fewest(defined, mostRows, s.changes)
	regions := fewest(all.regions, mostColumns, func(region int) bool {
		return slices.ContainsFunc(sets, func(set string) bool { return moved(before, s, set, region) })
	})
	if len(sets) == 0 {
		return
	}
	p.printf(`<table class="regions"><tr><td></td>`)
	for _, region := range regions {
		r := all.Regions[region]
		p.printf(`<th scope="col">%s`, report.Clip(r.Label+strings.Join(r.Names, " "), 12))
		if r.Label != "" {
			p.printf("<small>%s</small>", shortSize(r))
		} else if names := s.pointers(region); names != nil {
			p.printf("<small>%s</small>", report.Clip(strings.Join(names, ","), 9))
		}
		p.printf("</th>")
	}
	p.printf("</tr>")
	for _, set := range sets {
		p.printf(`<tr><th scope="row">%s</th>`, report.Clip(set, 18))
		for _, region := range regions {
			mark := "·"
			if _, inside := s.holds(set, region); inside {
				mark = "●"
			}
			p.printf("<td%s>%s</td>", classIf(moved(before, s, set, region), "changed"), mark)
		}
		p.printf("</tr>")
	}
	p.printf("</table>")
	if len(sets) < len(defined) || len(regions) < len(all.regions) {
		p.printf(`<p class="passed">%d of %d sets, %d of %d regions</p>`, len(sets), len(defined), len(regions), len(all.regions))
	}
}

// shortSize returns the size of a region in a few characters.
func shortSize(r verify.Region) string {
	if r.Size == nil {
		return "∞"
	}
	digits := r.Size.String()
	if len(digits) <= 6 {
		return digits
	}
	return fmt.Sprintf("≈%se%d", digits[:1], len(digits)-1)
}

// outcome says what is false at the end of the path.
func (p *page) outcome(o *verify.Obligation) {
	c := o.Counterexample
	if c.Conjunct != nil {
		p.printf("<p class=\"false\"><code>%s</code></p>\n", c.Conjunct.Explanation)
		if len(c.Conjunct.Where) > 0 {
			p.printf("<p>where <code>%s</code></p>\n", equationList(c.Conjunct.Where))
		}
		if q := c.Quantifier; q != nil && !strings.Contains(c.Conjunct.Explanation, q.NoWitness) {
			p.printf("<p>Nothing satisfies <code>%s</code>.</p>\n", q.NoWitness)
		}
	}
	if r := c.Ranking; r != nil && len(r.Before) > 0 {
		p.printf("<p>The rank goes from <code>%s</code> at <code>%s</code> to <code>%s</code> at <code>%s</code>.</p>\n",
			tuple(r.TupleBefore), equationList(r.Before), tuple(r.TupleAfter), equationList(r.After))
	}
	if s := c.Simulation; s != nil && s.Step == nil {
		p.printf("<p>Here <code>%s</code> may be called, but <code>%s</code> may not.</p>\n", s.Abstract, s.Concrete)
	} else if s != nil {
		p.printf("<p>After this step of <code>%s</code>, no step of <code>%s</code> restores <code>%s</code>.</p>\n", s.Concrete, s.Abstract, s.Relation)
	}
	if sizes := crowdSizes(c); sizes != "" {
		p.printf("<p>%s.</p>\n", sizes)
	}
	if len(c.Infinite) > 0 {
		p.printf("<p>Infinite, and so of size 0: <code>%s</code>.</p>\n", strings.Join(c.Infinite, ", "))
	}
}

func equationList(bindings []verify.Binding) string {
	var list []string
	for _, b := range bindings {
		list = append(list, b.Name+" = "+b.Value.Text)
	}
	return strings.Join(list, ", ")
}

func tuple(values []verify.Value) string {
	var list []string
	for _, v := range values {
		list = append(list, v.Text)
	}
	if len(list) == 1 {
		return list[0]
	}
	return "(" + strings.Join(list, ", ") + ")"
}

// crowdSizes says how large the regions are whose members are not listed.
func crowdSizes(c *verify.Counterexample) string {
	var sizes []string
	for _, r := range c.Regions {
		if r.Label != "" && r.Size == nil {
			sizes = append(sizes, r.Label+" has infinitely many members")
		} else if r.Label != "" {
			sizes = append(sizes, fmt.Sprintf("%s has %s members", r.Label, r.Size))
		}
	}
	return strings.Join(sizes, "; ")
}
