package infer

import (
	"maps"
	"math/bits"
	"slices"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/internal/formula"
	"github.com/setverify/setverify/lang"
)

// diagram records which regions of a Venn diagram have had a member. That the
// others are empty is what inclusions, disjointness and preserved unions say.
type diagram struct {
	sets     []*lang.Expr
	changing uint // a bit for each of the sets that the loop changes
	width    int  // the most sets in one fact
	seen     map[uint]bool
}

func newDiagram(v *vocabulary, t tier) diagram {
	d := diagram{seen: map[uint]bool{}}
	switch {
	case t == contract:
	case t == pairs || len(v.sets) > 12:
		d.sets, d.width = v.sets[:min(len(v.sets), 24)], 2
	default:
		d.sets, d.width = v.sets, 4
	}
	for i, set := range d.sets {
		if v.varies(set) {
			d.changing |= 1 << i
		}
	}
	return d
}

func (d *diagram) add(values []decide.Value) {
	memberships := map[int]uint{}
	for i, v := range values {
		for _, region := range v.Regions {
			memberships[region] |= 1 << i
		}
	}
	for _, membership := range memberships {
		d.seen[membership] = true
	}
}

// isEmpty reports whether no member was seen that, among the sets of the mask, is in just those of inside.
func (d *diagram) isEmpty(mask, inside uint) bool {
	for membership := range d.seen {
		if membership&mask == inside {
			return false
		}
	}
	return true
}

// emptyRegions returns a fact for each empty region that lies in no larger one.
func (d *diagram) emptyRegions() []*lang.Expr {
	var found []*lang.Expr
	d.eachMask(0, 0, func(mask uint) {
		for inside := mask; inside != 0; inside = (inside - 1) & mask {
			largest := d.isEmpty(mask, inside)
			for rest := mask; rest != 0 && largest; rest &= rest - 1 {
				bit := rest & -rest
				largest = inside == bit || !d.isEmpty(mask&^bit, inside&^bit)
			}
			if largest {
				found = append(found, emptiness(d.selected(inside), d.selected(mask&^inside)))
			}
		}
	})
	return found
}

// eachMask visits every choice of up to width sets with one that changes.
func (d *diagram) eachMask(mask uint, next int, visit func(uint)) {
	if mask&d.changing != 0 {
		visit(mask)
	}
	for i := next; i < len(d.sets) && bits.OnesCount(mask) < d.width; i++ {
		d.eachMask(mask|1<<i, i+1, visit)
	}
}

func (d *diagram) selected(mask uint) []*lang.Expr {
	var sets []*lang.Expr
	for ; mask != 0; mask &= mask - 1 {
		sets = append(sets, d.sets[bits.TrailingZeros(mask)])
	}
	return sets
}

func emptiness(inside, outside []*lang.Expr) *lang.Expr {
	common := formula.Fold(lang.OpInter, inside)
	if outside == nil {
		return isNothing(common)
	}
	return formula.Make(lang.OpSubset, common, formula.Fold(lang.OpUnion, outside))
}

func isNothing(set *lang.Expr) *lang.Expr {
	if set.Type == lang.Element {
		return formula.Make(lang.OpEq, set, formula.Make(lang.OpNull))
	}
	return formula.Make(lang.OpEq, set, formula.Make(lang.OpEmpty))
}

// equations returns those between unions that follow from the empty regions: each
// has at most width sets, none of them idle.
func (d *diagram) equations() []*lang.Expr {
	seen := slices.Collect(maps.Keys(d.seen))
	equal := func(left, right uint) bool {
		return !slices.ContainsFunc(seen, func(m uint) bool { return (m&left != 0) != (m&right != 0) })
	}
	var found []*lang.Expr
	d.eachMask(0, 0, func(mask uint) {
		first := mask & d.changing & -(mask & d.changing)
		for left := (mask - 1) & mask; left != 0; left = (left - 1) & mask {
			tight := left&first != 0 && equal(left, mask&^left)
			for rest := mask; rest != 0 && tight; rest &= rest - 1 {
				bit := rest & -rest
				tight = !equal(left&^bit, mask&^left&^bit)
			}
			if tight {
				found = append(found, formula.Make(lang.OpEq, union(d.selected(left)), union(d.selected(mask&^left))))
			}
		}
	})
	return found
}

// union writes old(a) ∪ old(b) as old(a ∪ b).
func union(sets []*lang.Expr) *lang.Expr {
	if slices.ContainsFunc(sets, func(e *lang.Expr) bool { return e.Op != lang.OpOld }) {
		return formula.Fold(lang.OpUnion, sets)
	}
	return formula.Make(lang.OpOld, formula.Fold(lang.OpUnion, formula.Each(sets, func(e *lang.Expr) *lang.Expr { return e.Args[0] })))
}
