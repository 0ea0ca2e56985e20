package report

import (
	"fmt"
	"strings"

	"github.com/setverify/setverify/internal/verify"
)

const (
	columnGap = "   "
	// Of a longer path only the two ends are shown, unless the report is Verbose.
	mostSteps = 40
)

// row is a line of a table: where, what happened there, and the values that it left.
type row struct {
	label, event string
	values       []string
}

// evidence writes what follows the place of an obligation that was not proved.
func (p *page) evidence(o *verify.Obligation) {
	if c := o.Counterexample; c != nil {
		path, objects := p.path(o, c), heap(c)
		if line := p.earlier(o, path, objects); line > 0 {
			path, objects = []row{{label: "as above", values: []string{fmt.Sprintf("the same path as for line %d", line)}}}, nil
		}
		p.table("counterexample", append(path, instance(c)...))
		p.table("heap", objects)
		p.universe(c)
		if q := c.Quantifier; q != nil && !strings.Contains(caption(o), q.NoWitness) {
			p.labelled(Strong, "no witness", q.NoWitness)
		}
		p.ranking(o, c.Ranking)
		p.simulation(c.Simulation)
	}
	p.diagnosis(o.Diagnosis)
}

func (p *page) path(o *verify.Obligation, c *verify.Counterexample) []row {
	var rows []row
	add := func(label string, bindings []verify.Binding) {
		if len(bindings) > 0 {
			rows = append(rows, row{label: label, values: equations(bindings)})
		}
	}
	switch {
	case c.Simulation != nil:
		add("related states", c.Entry)
		add("after "+c.Simulation.Concrete, c.Simulation.Step)
	case o.Procedure == nil:
		add("with", c.Entry)
	default:
		add("on entry", c.Entry)
	}
	for i, step := range c.Steps {
		if hidden := len(c.Steps) - mostSteps; !p.Verbose && hidden > 1 && mostSteps/2 <= i && i < mostSteps/2+hidden {
			if i == mostSteps/2 {
				rows = append(rows, row{label: "…", values: []string{fmt.Sprintf("%d more steps, which --verbose shows", hidden)}})
			}
			continue
		}
		values := equations(step.Changed)
		if step.Note != "" {
			values = append([]string{"(" + step.Note + ")"}, values...)
		}
		rows = append(rows, row{fmt.Sprintf("line %d", step.Line), step.Text, values})
	}
	return rows
}

// instance has the values that belong to the false formula and not to the path.
func instance(c *verify.Counterexample) []row {
	var rows []row
	if c.Quantifier != nil && len(c.Quantifier.Universals) > 0 {
		rows = append(rows, row{label: "taking", values: equations(c.Quantifier.Universals)})
	}
	if c.Conjunct != nil && len(c.Conjunct.Where) > 0 {
		rows = append(rows, row{label: "where", values: equations(c.Conjunct.Where)})
	}
	return rows
}

// earlier returns the line of the failure that has already shown these long tables, or zero.
func (p *page) earlier(o *verify.Obligation, path, objects []row) int {
	const short = 6
	if p.Verbose || len(path)+len(objects) <= short {
		return 0
	}
	text := fmt.Append(nil, path, objects)
	for _, step := range o.Counterexample.Steps { // those that are left out count too
		text = fmt.Append(text, step.Line, equations(step.Changed))
	}
	key := string(text)
	if p.shown == nil {
		p.shown = map[string]int{}
	}
	line := p.shown[key]
	if line == 0 {
		p.shown[key] = o.Pos.Line
	}
	return line
}

func equations(bindings []verify.Binding) []string {
	var list []string
	for _, b := range bindings {
		list = append(list, b.Name+" = "+b.Value.Text)
	}
	return list
}

// heap has a row for each object: the names for it, and its fields.
func heap(c *verify.Counterexample) []row {
	var rows []row
	for _, object := range c.Heap {
		r := row{label: "object " + object.Name, event: referrers(object)}
		if c.Regions[object.Region].Label != "" {
			r.label = "each of " + object.Name
		}
		for _, field := range object.Fields {
			text := field.Name + " = " + field.Before.Text
			if object.New {
				text = field.Name + " = " + field.After.Text
			} else if field.After.Text != field.Before.Text {
				text += " → " + field.After.Text
			}
			r.values = append(r.values, text)
		}
		rows = append(rows, r)
	}
	return rows
}

func referrers(object verify.Object) string {
	names := func(list []string) string {
		if len(list) > 1 {
			return "aliases " + strings.Join(list, " = ")
		}
		return strings.Join(list, "")
	}
	before, after := names(object.Before), names(object.After)
	switch {
	case object.New:
		return strings.TrimSuffix("new, "+after, ", ")
	case before == after:
		return before
	case before == "":
		return "later " + after
	case after == "":
		return "at first " + before
	}
	return before + ", later " + after
}

// table aligns rows in three columns. Where the values would have little room
// beside the events, they go below them.
func (p *page) table(title string, rows []row) {
	if len(rows) == 0 {
		return
	}
	const indent = "    "
	p.line("  ", p.paint(Strong, title+":"))
	labels, events := 0, 0
	for i := range rows {
		r := &rows[i]
		r.label, r.event = Clean(r.label), Clean(r.event)
		labels = max(labels, Cells(r.label)+len(columnGap))
		if size := Cells(r.event); size > 0 && size <= p.width()*9/20 {
			events = max(events, size+len(columnGap))
		}
	}
	start := len(indent) + labels + events
	for _, r := range rows {
		event := Clip(r.event, max(p.width()-len(indent)-labels, 20))
		left := indent + p.paint(Faint, r.label) + spaces(labels-Cells(r.label)) + pad(event, events)
		if len(r.values) == 0 || event != "" && Cells(event)+len(columnGap) > events {
			p.line(left)
			left = spaces(start)
		}
		for i, value := range r.values {
			r.values[i] = abridge(Clean(value))
		}
		for _, values := range fill(r.values, columnGap, p.width()-start) {
			p.line(left, p.paintValues(values))
			left = spaces(start)
		}
	}
}

func (p *page) paintValues(values []string) string {
	for i, text := range values {
		if name, value, ok := strings.Cut(text, " = "); ok {
			values[i] = name + " = " + p.paint(Literal, value)
		} else {
			values[i] = p.paint(Faint, text)
		}
	}
	return strings.Join(values, columnGap)
}

// universe says how large the parts are that the values do not list.
func (p *page) universe(c *verify.Counterexample) {
	var parts []string
	for _, region := range c.Regions {
		switch {
		case region.Label == "":
		case region.Size == nil:
			parts = append(parts, region.Label+" has infinitely many members")
		default:
			parts = append(parts, fmt.Sprintf("%s has %s members", region.Label, region.Size))
		}
	}
	if len(parts) > 1 {
		parts[len(parts)-1] += "; these parts are disjoint"
	}
	if len(parts) > 0 {
		p.labelled(Strong, "sizes", strings.Join(parts, ", "))
	}
	if len(c.Infinite) > 0 {
		p.labelled(Strong, "infinite sets", strings.Join(c.Infinite, ", ")+" (the size of an infinite set is 0)")
	}
}

func (p *page) ranking(o *verify.Obligation, step *verify.RankingStep) {
	if step == nil {
		return
	}
	title, fault := "ranking function", "does not fall"
	if o.Ranking != nil {
		title += " " + Clip(Clean(o.Ranking.Text), p.width()/2)
	}
	if step.BelowZero {
		fault = "falls, but from below zero"
	}
	if len(step.TupleBefore) > 1 && step.Component >= 0 {
		fault += fmt.Sprintf(" in component %d", step.Component+1)
	}
	p.table(title+" "+fault, []row{
		{"before", "rank " + tuple(step.TupleBefore), equations(step.Before)},
		{"after", "rank " + tuple(step.TupleAfter), equations(step.After)},
	})
}

func tuple(values []verify.Value) string {
	if len(values) == 1 {
		return values[0].Text
	}
	return "(" + strings.Join(texts(values), ", ") + ")"
}

func texts(values []verify.Value) []string {
	return each(values, func(v verify.Value) string { return v.Text })
}

func (p *page) simulation(step *verify.SimulationStep) {
	switch {
	case step == nil:
	case step.Step == nil:
		p.labelled(Strong, "unmatched", fmt.Sprintf("%s holds and %s may be called, but %s may not", step.Relation, step.Abstract, step.Concrete))
	default:
		p.labelled(Strong, "unmatched", fmt.Sprintf("%s may take this step, and no step of %s restores %s", step.Concrete, step.Abstract, step.Relation))
	}
}

func (p *page) diagnosis(d *verify.Diagnosis) {
	if d == nil {
		return
	}
	switch d.Kind {
	case verify.RealFailure:
		p.labelled(Bad, "real failure", d.Message)
	case verify.WeakInvariant:
		p.labelled(Doubt, "weak invariant", d.Message)
	case verify.WeakContract:
		p.labelled(Doubt, "weak contract", d.Message)
	}
	// These are for pasting, so they stay whole and on one line.
	if d.Run != "" {
		p.line("    ", p.paint(Literal, Clean(d.Run)))
	}
	if d.Strengthening != "" {
		p.line("  ", p.paint(Good, "the proof goes through with:"))
		p.line("    ", p.paint(Literal, Clean(d.Strengthening)))
	}
}
