package infer

import (
	"cmp"
	"slices"

	"github.com/setverify/setverify/internal/formula"
	"github.com/setverify/setverify/lang"
)

// maxTerms bounds each list of terms. Those that the loop changes come first.
const maxTerms = 48

// vocabulary is what an invariant of one loop may talk about.
type vocabulary struct {
	tree      *lang.Program
	procedure *lang.Procedure
	loop      *lang.Stmt
	assigned  []*lang.Symbol // by the loop
	modified  []*lang.Symbol // globals and fields, by the procedure

	// Variables, their fields and their values on entry, by type. Sets include elements.
	sets, integers, booleans []*lang.Expr

	// Formulas and terms of the procedure, as a clause of the loop would write them.
	premises, wishes, tests, code []*lang.Expr
}

func newVocabulary(tree *lang.Program, p *lang.Procedure, loop *lang.Stmt, inputs []*lang.Symbol) *vocabulary {
	v := &vocabulary{tree: tree, procedure: p, loop: loop, assigned: formula.Changes(tree, loop.Blocks[0])}
	v.modified = filter(formula.Changes(tree, p.Body), func(s *lang.Symbol) bool { return s.Kind == lang.Global || s.Kind == lang.Field })
	v.readProcedure()

	variables := filter(slices.Concat(loop.Loop.Visible, v.modified, inputs), func(s *lang.Symbol) bool { return s.Kind != lang.Field })
	terms := formula.Each(variables, formula.Name)
	terms = append(terms, v.parts(slices.Concat(v.code, v.wishes, v.premises), func(e *lang.Expr) bool { return e.Op == lang.OpRead })...)
	terms = append(terms, v.startingSets()...)
	if len(v.parts(slices.Concat(v.code, v.wishes), func(e *lang.Expr) bool { return e.Op == lang.OpUniverse || e.Op == lang.OpComplement })) > 0 {
		terms = append(terms, formula.Make(lang.OpUniverse))
	}
	for _, term := range terms {
		if earlier := v.onEntry(term); earlier != nil {
			terms = append(terms, earlier)
		}
	}
	terms = v.usable(terms)
	terms = slices.Concat(filter(terms, v.varies), filter(terms, v.stays))
	ofType := func(types ...lang.Type) []*lang.Expr {
		list := filter(terms, func(e *lang.Expr) bool { return slices.Contains(types, e.Type) })
		return list[:min(len(list), maxTerms)]
	}
	v.sets, v.integers, v.booleans = ofType(lang.Set, lang.Element), ofType(lang.Integer), ofType(lang.Boolean)
	return v
}

// startingSets returns the compound values, such as s ∪ t, that the loop's sets are given before it.
func (v *vocabulary) startingSets() []*lang.Expr {
	const most = 2
	var found []*lang.Expr
	lang.WalkStmts(v.procedure.Body, func(s *lang.Stmt) bool {
		if s.Kind == lang.StmtAssign && s.Span.End.Offset <= v.loop.Span.Start.Offset {
			for i, value := range s.Values {
				if value.Type == lang.Set && value.Op != lang.OpRead && len(value.Args) > 0 && v.varies(s.Targets[i]) && v.stays(value) {
					found = append(found, value)
				}
			}
		}
		return true
	})
	found = v.usable(found)
	return found[max(0, len(found)-most):]
}

func (v *vocabulary) readProcedure() {
	p := v.procedure
	v.premises = formula.Conjuncts(formula.Of(p.Maintains, p.Requires)...)
	for _, f := range formula.Conjuncts(formula.Of(p.Ensures)...) {
		if f = v.unprimed(f); f != nil {
			v.wishes = append(v.wishes, f)
		}
	}
	lang.WalkStmts(p.Body, func(s *lang.Stmt) bool {
		v.code = slices.Concat(v.code, s.Targets, s.Values)
		switch s.Kind {
		case lang.StmtWhile:
			v.wishes = append(v.wishes, formula.Conjuncts(formula.Of(s.Loop.Invariants)...)...)
			fallthrough
		case lang.StmtIf:
			v.tests, v.code = append(v.tests, s.Cond), append(v.code, s.Cond)
		case lang.StmtAssert:
			v.wishes = append(v.wishes, formula.Conjuncts(s.Cond)...)
		case lang.StmtAssume, lang.StmtSuchThat:
			v.premises = append(v.premises, formula.Conjuncts(s.Cond)...)
		case lang.StmtCall:
			v.premises = append(v.premises, formula.Conjuncts(atCall(s, formula.Of(s.Callee.Maintains, s.Callee.Requires))...)...)
			v.code = slices.Concat(v.code, atCall(s, formula.Of(s.Callee.Ensures)), atCall(s, s.Callee.Frame.Locations))
		}
		return true
	})
	// A definition may hide the very conjunct that the loop keeps.
	const maxUnfolded = 200
	for _, list := range []*[]*lang.Expr{&v.premises, &v.wishes} {
		for i := 0; i < len(*list) && i < maxUnfolded; i++ {
			if f := (*list)[i]; f.Symbol != nil && f.Symbol.Body != nil {
				*list = append(*list, formula.Conjuncts(instance(f.Symbol.Body, f.Symbol.Params, f.Args))...)
			}
		}
	}
}

// atCall puts the arguments of a call into parts of the callee's contract, and drops the primes.
func atCall(s *lang.Stmt, es []*lang.Expr) []*lang.Expr {
	return formula.Each(es, func(e *lang.Expr) *lang.Expr { return instance(e, s.Callee.Params, s.Values) })
}

func instance(e *lang.Expr, params []*lang.Symbol, args []*lang.Expr) *lang.Expr {
	return formula.Replace(e, func(e *lang.Expr) *lang.Expr {
		if i := slices.Index(params, e.Symbol); i >= 0 {
			return args[i]
		} else if e.Primed {
			return formula.Name(e.Symbol)
		}
		return nil
	}, nil)
}

// unprimed turns part of an ensures clause into what a loop would write, or nil if none could.
func (v *vocabulary) unprimed(f *lang.Expr) *lang.Expr {
	expressible := true
	f = formula.Replace(f, func(e *lang.Expr) *lang.Expr {
		final := contains(e, func(e *lang.Expr) bool { return e.Primed || e.Op == lang.OpName && e.Symbol.Kind == lang.Result })
		switch {
		case e.Primed:
			return formula.Name(e.Symbol)
		case !final && (e.Op == lang.OpName || e.Op == lang.OpRead):
			return cmp.Or(v.onEntry(e), e)
		case e.Op == lang.OpRead && !e.Args[1].Primed && slices.Contains(v.modified, e.Args[1].Symbol):
			expressible = false
		}
		return nil
	}, nil)
	if !expressible {
		return nil
	}
	return f
}

// onEntry returns old(e), or nil if that is e itself or cannot be written.
func (v *vocabulary) onEntry(e *lang.Expr) *lang.Expr {
	inner := func(e *lang.Expr) bool {
		return e.Op == lang.OpOld || e.Op == lang.OpName && (e.Symbol.Kind == lang.Local || e.Symbol.Kind == lang.Result)
	}
	if contains(e, inner) || !formula.Mentions(e, v.modified...) {
		return nil
	}
	return formula.Make(lang.OpOld, e)
}

func contains(e *lang.Expr, wanted func(*lang.Expr) bool) bool {
	found := false
	lang.Walk(e, func(e *lang.Expr) bool {
		found = found || wanted(e)
		return !found
	})
	return found
}

// varies reports whether an iteration may change the value of e.
func (v *vocabulary) varies(e *lang.Expr) bool {
	switch {
	case e.Op == lang.OpOld:
		return false
	case e.Op == lang.OpName && e.Symbol.Kind == lang.Invariant:
		return formula.Mentions(e, v.assigned...)
	case e.Op == lang.OpName:
		return slices.Contains(v.assigned, e.Symbol)
	}
	return slices.ContainsFunc(e.Args, v.varies)
}

func (v *vocabulary) stays(e *lang.Expr) bool { return !v.varies(e) }

// usable returns, once each, the expressions that mean the same when written at the loop.
func (v *vocabulary) usable(es []*lang.Expr) []*lang.Expr {
	const maxSize = 120
	visible, seen := v.loop.Loop.Visible, map[string]bool{}
	hidden := func(s *lang.Symbol) bool {
		switch s.Kind {
		case lang.Local, lang.Result, lang.Parameter, lang.BoundVariable:
			return !slices.Contains(visible, s)
		}
		return slices.ContainsFunc(visible, func(inner *lang.Symbol) bool { return inner.Name == s.Name })
	}
	return filter(es, func(e *lang.Expr) bool {
		if formula.Size(e, maxSize) == maxSize || seen[e.String()] {
			return false
		}
		for _, s := range formula.Free(e) {
			if hidden(s) && contains(e, func(e *lang.Expr) bool { return e.Symbol == s }) {
				return false
			}
		}
		seen[e.String()] = true
		return true
	})
}

// parts returns the usable parts of the expressions that are wanted. It does not look inside old.
func (v *vocabulary) parts(es []*lang.Expr, wanted func(*lang.Expr) bool) []*lang.Expr {
	var found []*lang.Expr
	for _, e := range es {
		lang.Walk(e, func(e *lang.Expr) bool {
			if wanted(e) {
				found = append(found, e)
			}
			return e.Op != lang.OpOld
		})
	}
	found = v.usable(found)
	return found[:min(len(found), maxTerms)]
}

func size(set *lang.Expr) *lang.Expr { return formula.Make(lang.OpCard, set) }

func (v *vocabulary) properSets() []*lang.Expr {
	return filter(v.sets, func(e *lang.Expr) bool { return e.Type == lang.Set })
}

// quantities returns the integer terms among which the tier looks for equations.
func (v *vocabulary) quantities(t tier) []*lang.Expr {
	sets := v.properSets()
	terms := slices.Concat(v.integers, formula.Each(sets, size))
	if t < regions {
		return terms
	}
	terms = append(terms, v.parts(v.wishes, func(e *lang.Expr) bool {
		return e.Value == nil && (e.Op == lang.OpCard || e.Op == lang.OpDiv || e.Op == lang.OpMod)
	})...)
	// Without a counter, the diagram says better what these would.
	if len(sets) <= 6 && slices.ContainsFunc(v.integers, v.varies) {
		for i, a := range sets {
			for _, b := range filter(sets[i+1:], v.stays) {
				terms = append(terms, size(formula.Make(lang.OpInter, a, b)))
			}
		}
	}
	return v.usable(terms)
}

// pivotOrder says which terms to solve for: those that vary, and of those the
// compound ones, so that the other equations are free of them. Then come sizes
// before counters, or counters before sizes.
func (v *vocabulary) pivotOrder(terms []*lang.Expr, countersFirst bool) []int {
	order, rank := make([]int, len(terms)), make([]int, len(terms))
	for i, term := range terms {
		order[i], rank[i] = i, -2*formula.Size(term, maxTerms)
		if countersFirst && term.Op == lang.OpName {
			rank[i] = -2 * maxTerms
		}
		if v.stays(term) {
			rank[i] += 4 * maxTerms
		}
	}
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(rank[i], rank[j]) })
	return order
}

// conditions returns the few cases that an invariant is most likely to tell apart.
func (v *vocabulary) conditions() []*lang.Expr {
	const most = 3
	splits := filter(v.booleans, v.varies)
	for _, e := range filter(v.sets, v.varies) {
		if e.Type == lang.Element {
			splits = append(splits, isNothing(e))
		}
	}
	for _, choice := range v.parts(v.wishes, func(e *lang.Expr) bool { return e.Op == lang.OpIf || e.Op == lang.OpImplies }) {
		splits = append(splits, choice.Args[0])
	}
	splits = v.usable(slices.Concat(splits, filter(v.tests, v.stays), v.booleans, []*lang.Expr{v.loop.Cond}))
	splits = filter(splits, func(f *lang.Expr) bool { return f.Op != lang.OpTrue })
	splits = splits[:min(len(splits), most)]
	return slices.Concat(splits, formula.Each(splits, formula.Not))
}
