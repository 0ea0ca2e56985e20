package verify

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"time"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/lang"
	"github.com/setverify/setverify/vcgen"
)

// explainGrace is how long past its time limit a goal may take to put a model into words.
const explainGrace = 100 * time.Millisecond

// explainer reads a counterexample off the model of a goal.
type explainer struct {
	*work
	*namer
	*Counterexample
	ctx    context.Context
	goal   *goal
	unit   *vcgen.Unit // the goal's
	values map[*decide.Term]decide.Value
	heap   []int // the regions of the objects that matter
}

func (w *work) explain(g *goal, spent time.Duration) {
	ctx, cancel := w.limited(min(g.result.Time+spent, w.Timeout) - explainGrace)
	defer cancel()
	steps, err := g.Path.Steps(ctx, g.model)
	must(err)
	x := &explainer{
		work: w, namer: newNamer(g.model, w.stateNames(), w.takenNames(g)), Counterexample: new(Counterexample),
		ctx: ctx, goal: g, unit: g.unit, values: map[*decide.Term]decide.Value{},
	}
	inputs := x.inputs(steps)
	x.evaluateAll(inputs, steps)
	x.Entry = x.bindings(inputs, x.unit.Entry)
	x.findObjects(inputs)
	for _, f := range inputs {
		if f.Kind == lang.Field {
			x.Entry = append(x.Entry, x.locations(f, x.unit.Entry, x.heap)...)
		}
	}
	if w.simulation != nil {
		x.mismatch(steps)
	} else {
		x.trace(steps)
	}
	x.blame()
	x.describeHeap(inputs)
	for i := range x.regions {
		x.region(i)
	}
	x.Regions = x.regions
	for _, b := range slices.Concat(x.Entry, x.State(len(x.Steps))) {
		if b.Value.Infinite && !slices.Contains(x.Infinite, b.Name) {
			x.Infinite = append(x.Infinite, b.Name)
		}
	}
	g.result.Counterexample = x.Counterexample
	for _, step := range x.Steps {
		if step.Kind == StepLoop || step.Kind == StepCall {
			g.result.Abstracted = append(g.result.Abstracted, step.Stmt)
		}
	}
}

// takenNames returns the names, besides those of the state, that a member of the universe must not be given.
func (w *work) takenNames(g *goal) map[string]bool {
	taken := map[string]bool{}
	symbols := w.symbolsInTextOrder()
	first, _ := slices.BinarySearchFunc(symbols, w.span, func(s *lang.Symbol, span lang.Span) int { return inTextOrder(s.Span, span) })
	for _, s := range symbols[first:] {
		if s.Span.Start.Offset >= w.span.End.Offset {
			break
		}
		taken[s.Name] = true
	}
	for _, s := range w.unit.Inputs {
		taken[s.Name] = true
	}
	// So that nobody has to read "where a = {a}".
	takeParameters := func(params []*lang.Symbol) {
		for _, s := range params {
			taken[s.Name] = true
		}
	}
	if g.Kind == "precondition" {
		takeParameters(g.Stmt.Callee.Params)
	}
	lang.Walk(g.result.Goal, func(e *lang.Expr) bool {
		if e.Op == lang.OpApply {
			takeParameters(e.Symbol.Params)
		}
		return true
	})
	return taken
}

// inputs returns what to show on entry, in the order of declaration within each kind.
func (x *explainer) inputs(steps []vcgen.Step) []*lang.Symbol {
	inputs := slices.Clone(x.unit.Inputs)
	if x.procedure != nil {
		// A result starts arbitrary. That is worth showing unless the path sets it before any use.
		inputs = slices.DeleteFunc(inputs, func(s *lang.Symbol) bool { return s.Kind == lang.Result && setBeforeUse(s, steps) })
	}
	order := map[lang.SymbolKind]int{lang.Constant: 1, lang.Global: 2, lang.Parameter: 3, lang.Result: 4, lang.Field: 5}
	slices.SortFunc(inputs, func(a, b *lang.Symbol) int {
		return cmp.Or(cmp.Compare(order[a.Kind], order[b.Kind]), inTextOrder(a.Span, b.Span))
	})
	return inputs
}

func setBeforeUse(result *lang.Symbol, steps []vcgen.Step) bool {
	for _, step := range steps {
		s := step.Stmt
		if s.Kind != lang.StmtSuchThat && mentioned(append(slices.Clip(s.Values), s.Cond)...).has[result] {
			return false
		}
		if slices.Contains(step.Changed, result) {
			return true
		}
	}
	return false
}

// evaluateAll asks for the values along the path at once, as they share most of their terms.
func (x *explainer) evaluateAll(inputs []*lang.Symbol, steps []vcgen.Step) {
	terms := slices.Clone(x.unit.Objects)
	for _, symbol := range inputs {
		terms = append(terms, x.unit.Entry.Value(symbol), x.goal.State.Value(symbol))
	}
	for _, step := range steps {
		for _, symbol := range step.Changed {
			terms = append(terms, step.After.Value(symbol))
		}
	}
	x.evaluate(terms...)
}

func (x *explainer) terms(scope vcgen.Scope, es ...*lang.Expr) []*decide.Term {
	terms, err := scope.Terms(x.ctx, es...)
	must(err)
	return terms
}

func (x *explainer) evaluate(terms ...*decide.Term) []decide.Value {
	missing := slices.DeleteFunc(slices.Clone(terms), func(t *decide.Term) bool {
		_, known := x.values[t]
		return known
	})
	if len(missing) > 0 {
		values, err := x.goal.model.Eval(x.ctx, missing...)
		must(err)
		for i, t := range missing {
			x.values[t] = values[i]
		}
	}
	values := make([]decide.Value, len(terms))
	for i, t := range terms {
		values[i] = x.values[t]
	}
	return values
}

func (x *explainer) valueOf(symbol *lang.Symbol, scope vcgen.Scope) decide.Value {
	return x.evaluate(scope.Value(symbol))[0]
}

// bindings returns the variables among the symbols, with their values.
func (x *explainer) bindings(symbols []*lang.Symbol, scope vcgen.Scope) []Binding {
	var bindings []Binding
	for _, s := range symbols {
		if s.Kind != lang.Field && s.Body == nil {
			bindings = append(bindings, Binding{s.Name, s, x.value(x.valueOf(s, scope), s.Type)})
		}
	}
	return bindings
}

func (x *explainer) trace(steps []vcgen.Step) {
	for i, step := range steps {
		s := step.Stmt
		if i > 0 && steps[i-1].Branch < 0 { // the second half of a loop's step
			head := &x.Steps[len(x.Steps)-1]
			if head.Branch = step.Branch; step.Branch == 1 {
				head.Note = "on exit"
			}
			continue
		}
		shown := Step{Kind: StepStatement, Stmt: s, Line: s.Span.Start.Line, Text: s.String(), Changed: x.changes(step)}
		switch s.Kind {
		case lang.StmtCall:
			shown.Kind = StepCall
		case lang.StmtWhile:
			shown.Kind, shown.Note = StepLoop, "some iteration"
		case lang.StmtIf:
			shown.Kind, shown.Branch, shown.Note = StepBranch, step.Branch, strconv.FormatBool(step.Branch == 0)
		case lang.StmtEither:
			shown.Kind, shown.Branch, shown.Note = StepBranch, step.Branch, "branch "+strconv.Itoa(step.Branch+1)
			shown.Line = s.Blocks[step.Branch].Span.Start.Line
		}
		x.Steps = append(x.Steps, shown)
	}
}

// changes returns the variables that a step assigns, and the locations that it writes or alters.
func (x *explainer) changes(step vcgen.Step) []Binding {
	var symbols []*lang.Symbol
	seen := map[*lang.Symbol]bool{}
	for _, symbol := range step.Changed {
		if !seen[symbol] {
			symbols, seen[symbol] = append(symbols, symbol), true
		}
	}
	changes := x.bindings(symbols, step.After)
	for _, f := range symbols {
		if f.Kind != lang.Field {
			continue
		}
		before, after := x.valueOf(f, step.Before), x.valueOf(f, step.After)
		written := x.writtenRegions(step, f)
		changes = append(changes, x.locations(f, step.After, slices.DeleteFunc(slices.Clone(x.heap), func(region int) bool {
			return !slices.Contains(written, region) && sameValue(before.Field[region], after.Field[region])
		}))...)
	}
	return changes
}

func (x *explainer) mismatch(steps []vcgen.Step) {
	x.Simulation = &SimulationStep{Concrete: x.pair.Concrete.Name, Abstract: x.pair.Abstract.Name, Relation: x.simulation.Relation.String()}
	for _, step := range steps {
		x.Simulation.Step = append([]Binding{}, x.changes(step)...)
	}
}
