package verify

import (
	"slices"

	"github.com/setverify/setverify/lang"
	"github.com/setverify/setverify/vcgen"
)

// findObjects picks the objects that matter: those whose fields the unit
// mentions, those in alloc, and any other with a field that is not at its default.
func (x *explainer) findObjects(inputs []*lang.Symbol) {
	if len(x.tree.Fields) == 0 {
		return
	}
	var regions []int
	for _, object := range x.evaluate(x.unit.Objects...) {
		regions = append(regions, object.Regions...)
	}
	if slices.Contains(inputs, x.tree.Alloc) {
		regions = append(regions, x.valueOf(x.tree.Alloc, x.unit.Entry).Regions...)
	}
	for _, f := range x.shownFields(inputs) {
		for _, scope := range []vcgen.Scope{x.unit.Entry, x.goal.State} {
			for region, v := range x.valueOf(f, scope).Field {
				if !isDefault(v) {
					regions = append(regions, region)
				}
			}
		}
	}
	x.heap = slices.Compact(x.ordered(regions))
}

// shownFields returns the fields that the unit reads or changes.
func (x *explainer) shownFields(inputs []*lang.Symbol) []*lang.Symbol {
	return slices.DeleteFunc(slices.Clone(x.tree.Fields), func(f *lang.Symbol) bool {
		return !slices.Contains(inputs, f) && x.unit.Entry.Value(f) == x.goal.State.Value(f)
	})
}

// locations returns the field f of each object in the regions.
func (x *explainer) locations(f *lang.Symbol, scope vcgen.Scope, regions []int) []Binding {
	var bindings []Binding
	field := x.valueOf(f, scope).Field
	for _, region := range regions {
		for _, object := range x.objects(region) {
			bindings = append(bindings, Binding{object + "." + f.Name, f, x.value(field[region], f.Type)})
		}
	}
	return bindings
}

// writtenRegions returns the objects whose field f the step sets, even if to the value it had.
// A step of a simulation has no statement, and sets all that its frame names.
func (x *explainer) writtenRegions(step vcgen.Step, f *lang.Symbol) []int {
	var targets []*lang.Expr
	switch {
	case step.Stmt == nil && slices.Contains(x.pair.Concrete.Frame.Fields, f):
		return x.heap
	case step.Stmt == nil:
		targets = x.pair.Concrete.Frame.Locations
	case step.Stmt.Kind == lang.StmtNew:
		return x.valueOf(step.Stmt.Targets[0].Symbol, step.After).Regions
	default:
		targets = step.Stmt.Targets
	}
	var regions []int
	for _, target := range targets {
		if target.Op == lang.OpRead && target.Args[1].Symbol == f {
			regions = append(regions, x.evaluate(x.terms(step.Before, target.Args[0])...)[0].Regions...)
		}
	}
	return regions
}

func (x *explainer) describeHeap(inputs []*lang.Symbol) {
	entry, end := x.unit.Entry, x.goal.State
	fields, final := x.shownFields(inputs), x.State(len(x.Steps))
	for _, f := range fields {
		x.Fields = append(x.Fields, Binding{f.Name, f, x.field(x.valueOf(f, entry), f.Type)})
	}
	for _, region := range x.heap {
		object := Object{Region: region, Before: referrers(x.Entry, region), After: referrers(final, region)}
		object.New = slices.Contains(x.valueOf(x.tree.Alloc, end).Regions, region) && !slices.Contains(x.valueOf(x.tree.Alloc, entry).Regions, region)
		for _, f := range fields {
			before, after := x.valueOf(f, entry).Field[region], x.valueOf(f, end).Field[region]
			object.Fields = append(object.Fields, FieldChange{f.Name, x.value(before, f.Type), x.value(after, f.Type)})
		}
		for _, object.Name = range x.objects(region) {
			x.Heap = append(x.Heap, object)
		}
	}
}

// referrers returns the element variables that refer to the object.
func referrers(state []Binding, region int) []string {
	var names []string
	for _, b := range state {
		if b.Symbol.Kind != lang.Field && b.Value.Type == lang.Element && slices.Contains(b.Value.Regions, region) {
			names = append(names, b.Name)
		}
	}
	return names
}
