package vcgen

import (
	"slices"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/lang"
)

// use is a variable's value that a formula was built from.
type use struct {
	symbol *lang.Symbol
	term   *decide.Term
	joined bool // it is only one side of a join
	judged bool // it is only in a claim that is not assumed afterwards
}

func (u use) isElement() bool { return u.symbol.Type == lang.Element && u.symbol.Kind != lang.Field }

// effects returns the uses that the stretch so far has, without those of its claims.
func (at *cut) effects() []use {
	return slices.DeleteFunc(slices.Clone(at.uses), func(u use) bool { return u.judged })
}

// fact is a formula that is true on a path.
type fact struct {
	term *decide.Term
	uses []use
}

// index finds the facts that may bear on some values.
type index map[*decide.Term][]*fact

// add files a fact about elements under those alone: sets and fields are shared by too many.
func (x index) add(f *fact) {
	aboutElements := slices.ContainsFunc(f.uses, use.isElement)
	for _, u := range f.uses {
		if list := x[u.term]; (u.isElement() || !aboutElements) && (len(list) == 0 || list[len(list)-1] != f) {
			x[u.term] = append(list, f)
		}
	}
	if len(f.uses) == 0 {
		x[nil] = append(x[nil], f)
	}
}

// summary is what an earlier stretch established about values that are still in use.
type summary struct {
	term    *decide.Term
	anchors []use // those values
	depth   int   // how many stretches it spans
}

// maxStrangers bounds the facts in a context that bring in values of their own,
// beyond two for each value that the formulas have.
const maxStrangers = 32

// context returns what is known at the cut and likely to matter to formulas with
// the given uses, and over how many earlier stretches that reaches. Leaving out a
// hypothesis can only lose a proof.
func (c *cutter) context(at *cut, uses []use) (hypothesis *decide.Term, depth int) {
	var terms []*decide.Term
	queue, involved, read := []*decide.Term{nil}, map[*decide.Term]bool{}, map[*decide.Term]bool{}
	involve := func(uses []use) {
		for _, u := range uses {
			if !involved[u.term] {
				queue, involved[u.term] = append(queue, u.term), true
			}
		}
	}
	involve(uses)
	for _, u := range uses {
		read[u.term] = read[u.term] || !u.joined
	}
	for _, s := range at.summaries {
		if slices.ContainsFunc(s.anchors, func(u use) bool { return read[u.term] }) {
			terms, depth = append(terms, s.term), max(depth, s.depth)
		}
	}
	taken, strangers := map[*fact]bool{}, -2*len(involved)
	for ; len(queue) > 0; queue = queue[1:] {
		for _, f := range slices.Concat(at.lemmaIndex[queue[0]], c.premises[queue[0]]) {
			if taken[f] || slices.ContainsFunc(f.uses, func(u use) bool { return u.isElement() && !involved[u.term] }) {
				continue
			}
			if slices.ContainsFunc(f.uses, func(u use) bool { return !involved[u.term] }) {
				if strangers++; strangers > maxStrangers {
					continue
				}
			}
			terms, taken[f] = append(terms, f.term), true
			involve(f.uses)
		}
	}
	c.spend(len(terms))
	return decide.And(terms...), depth
}

// factOf translates a formula and records its uses.
func (c *cutter) factOf(e *lang.Expr, s Scope) *fact {
	f := new(fact)
	record := c.values.record
	c.values.record = func(u use) { f.uses = append(f.uses, u) }
	c.forgetTranslations()
	f.term = c.term(e, s)
	c.forgetTranslations()
	c.values.record = record
	return f
}

// forgetTranslations makes the next translation look every name up again.
func (t *translator) forgetTranslations() {
	if len(t.junctions)+len(t.applications) > 0 {
		t.junctions, t.applications = map[occurrence]*decide.Term{}, map[*lang.Symbol]*application{}
	}
}
