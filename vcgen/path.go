package vcgen

import (
	"context"
	"slices"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/lang"
)

// Path stands for all the ways from a unit's entry to one place in it.
//
// It is a list that runs backwards and is shared with the paths it extends. Where
// two ways meet, one node stands for both, so a path is as long as the text.
type Path struct {
	before *Path
	length int
	dead   bool // after a return or a break

	// A guard says which way control went, and a fact is anything else that is
	// known. Either may be nil. The guards of two different ways exclude each other.
	guard, fact *decide.Term
	condition   *decide.Term // of the branch that starts here
	holds       *decide.Term // all guards and facts so far; nil if there is none

	cut  *cut // the latest, if the unit has any; holds starts afresh there
	step *Step
	join *join
}

type join struct {
	selector      *decide.Term // tells first from second
	first, second *Path
}

// Step is a statement that a path runs through.
type Step struct {
	Stmt *lang.Stmt
	// Branch is the index of the block that was entered, or 1 if a guard was false.
	// A loop has two steps: the first, with -1, goes to the head of some iteration.
	Branch        int
	Changed       []*lang.Symbol // variables and fields
	Before, After Scope
}

// Holds returns the formula that is true of exactly the executions that get this far.
func (p *Path) Holds() *decide.Term {
	if p.holds == nil {
		return decide.True()
	}
	return p.holds
}

// Steps returns the way that a model of [Path.Holds] takes.
func (p *Path) Steps(ctx context.Context, model *decide.Model) ([]Step, error) {
	var selectors []*decide.Term
	index := map[*join]int{}
	seen := map[*Path]bool{}
	for todo := []*Path{p}; len(todo) > 0; {
		q := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		for ; q != nil && !seen[q]; q = q.before {
			seen[q] = true
			if q.join != nil {
				index[q.join] = len(selectors)
				selectors = append(selectors, q.join.selector)
				todo = append(todo, q.join.first, q.join.second)
			}
		}
	}
	selected, err := model.Eval(ctx, selectors...)
	if err != nil {
		return nil, err
	}
	var steps []Step
	for p != nil {
		switch {
		case p.join == nil:
			if p.step != nil {
				steps = append(steps, *p.step)
			}
			p = p.before
		case selected[index[p.join]].Bool:
			p = p.join.first
		default:
			p = p.join.second
		}
	}
	slices.Reverse(steps)
	return steps, nil
}

func (p *Path) then(next Path) *Path {
	next.before, next.length, next.dead = p, p.length+1, next.dead || p.dead
	if next.cut == nil {
		next.cut, next.holds = p.cut, all(p.holds, next.guard, next.fact)
	}
	return &next
}

// meet returns the path that is either a or b, and a formula that tells which.
func meet(a, b *Path) (*Path, *decide.Term) {
	var armA, armB arm
	fork, other := a, b
	for fork != other {
		if fork.length >= other.length {
			fork = armA.take(fork)
		} else {
			other = armB.take(other)
		}
	}
	var next Path
	selector := armA.start.condition
	if selector != nil && selector == armB.start.condition {
		// The two sides of one branch: its condition is enough to tell them apart.
		selector = armA.start.guard
		next.guard = either(selector, armA.guards[:len(armA.guards)-1], armB.guards[:len(armB.guards)-1])
	} else {
		selector = decide.And(armA.guards...)
		next.guard = decide.Or(selector, decide.And(armB.guards...))
	}
	next.fact = either(selector, armA.facts, armB.facts)
	next.join = &join{selector, a, b}
	return fork.then(next), selector
}

// arm is the part of a path after a fork, last node first.
type arm struct {
	start         *Path
	guards, facts []*decide.Term
}

func (a *arm) take(p *Path) *Path {
	a.start = p
	if p.guard != nil {
		a.guards = append(a.guards, p.guard)
	}
	if p.fact != nil {
		a.facts = append(a.facts, p.fact)
	}
	return p.before
}

// either returns the formula that first holds where selector does and second
// elsewhere, or nil if both are empty. It reverses them into the order of the text.
func either(selector *decide.Term, first, second []*decide.Term) *decide.Term {
	var a, b *decide.Term
	if slices.Reverse(first); len(first) > 0 {
		a = decide.Implies(selector, all(first...))
	}
	if slices.Reverse(second); len(second) > 0 {
		b = decide.Implies(decide.Not(selector), all(second...))
	}
	return all(a, b)
}

// all returns the conjunction of the formulas that are not nil, or nil if there is none.
func all(formulas ...*decide.Term) *decide.Term {
	var only *decide.Term
	for _, f := range formulas {
		if f != nil && only != nil {
			return decide.And(slices.DeleteFunc(slices.Clone(formulas), func(f *decide.Term) bool { return f == nil })...)
		} else if f != nil {
			only = f
		}
	}
	return only
}
