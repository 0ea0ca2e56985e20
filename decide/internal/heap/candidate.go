package heap

import (
	"math/big"
	"slices"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/limit"
	"github.com/setverify/setverify/decide/internal/model"
	"github.com/setverify/setverify/decide/internal/num"
	"github.com/setverify/setverify/decide/internal/term"
)

const noBlock = -1

// candidate evaluates quantifiers in a model with fields. Nothing tells the
// members of a block apart, so a formula with d nested element variables needs
// only d of each. Those are split off as blocks of their own, and tried in turn.
type candidate struct {
	*search
	source *term.Model
	model  *term.Model // source after the split, without its tables
	values *term.Evaluator

	origin []int   // the source block of each block
	parts  [][]int // the blocks of each source block

	members   []*term.Term // null, and a variable for each block of size one
	blockOf   map[*term.Term]int
	constants map[constant]*term.Term
	resolve   func(*term.Term) *term.Term
}

type constant struct {
	sort  expr.Sort
	value string
}

func newCandidate(s *search, m *term.Model, quantifiers []*quantifier) *candidate {
	c := &candidate{
		search:    s,
		source:    m,
		model:     &term.Model{Blocks: slices.Clone(m.Blocks), Values: map[*term.Term]modelValue{}},
		members:   []*term.Term{s.Null},
		blockOf:   map[*term.Term]int{s.Null: noBlock},
		constants: map[constant]*term.Term{},
	}
	depth, depths := 0, map[*term.Term]int{}
	for _, q := range quantifiers {
		depth = max(depth, elementDepth(q.formula, depths))
	}
	c.split(depth)
	for v, value := range m.Values {
		c.model.Values[v] = c.expand(value)
	}
	for b, block := range c.model.Blocks {
		if isSingle(block) {
			member := s.Var("member", expr.Element)
			c.model.Values[member], c.blockOf[member] = modelValue{Blocks: []int{b}}, b
			c.members = append(c.members, member)
		}
	}
	c.values = s.Evaluator(c.model)
	c.resolve = term.Rewriter(c.resolveRule)
	return c
}

func isSingle(block model.Block) bool { return block.Size != nil && block.Size.BitLen() == 1 }

// elementDepth returns the most element variables that are in scope anywhere in t.
func elementDepth(t *term.Term, known map[*term.Term]int) int {
	depth, ok := known[t]
	if ok || t.Has&term.HasQuantifier == 0 {
		return depth
	}
	for _, a := range t.Args {
		depth = max(depth, elementDepth(a, known))
	}
	for _, a := range t.Args {
		if t.Op == term.Exists && a.Sort == expr.Element {
			depth++
		}
	}
	known[t] = depth
	return depth
}

func (c *candidate) split(count int) {
	one := big.NewInt(1)
	for b := range c.source.Blocks {
		c.origin, c.parts = append(c.origin, b), append(c.parts, []int{b})
	}
	for b := range c.source.Blocks {
		for i := 0; i < count && !isSingle(c.model.Blocks[b]); i++ {
			if size := c.model.Blocks[b].Size; size != nil {
				c.model.Blocks[b].Size = new(big.Int).Sub(size, one)
			}
			c.origin, c.parts[b] = append(c.origin, b), append(c.parts[b], len(c.model.Blocks))
			c.model.Blocks = append(c.model.Blocks, model.Block{Size: one})
		}
	}
}

// expand returns a value of the source model in terms of the split blocks.
func (c *candidate) expand(v modelValue) modelValue {
	expanded := modelValue{Bool: v.Bool, Int: v.Int}
	for _, b := range v.Blocks {
		expanded.Blocks = append(expanded.Blocks, c.parts[b]...)
	}
	slices.Sort(expanded.Blocks)
	return expanded
}

// violations returns up to most choices of objects for each quantifier that make its body true.
func (c *candidate) violations(universals []*quantifier, most int) []violation {
	var found []violation
	for _, q := range universals {
		before := len(found)
		for members := range tuples(c.members, len(q.objects)) {
			if !c.value(c.at(q.body, q.objects, members)).Bool {
				continue
			}
			v := violation{quantifier: q}
			for _, member := range members {
				v.blocks = append(v.blocks, c.blockOf[member])
			}
			if found = append(found, v); len(found)-before == most {
				break
			}
		}
	}
	return found
}

// value returns the value of a ground lowered term.
func (c *candidate) value(t *term.Term) modelValue { return c.values.Value(c.resolve(t)) }

func (c *candidate) contains(set *term.Term, block int) bool {
	return slices.Contains(c.value(set).Blocks, block)
}

// resolveRule replaces applications and quantifiers by their values.
func (c *candidate) resolveRule(t *term.Term, resolve func(*term.Term) *term.Term) *term.Term {
	switch {
	case t.Has&(term.HasHeap|term.HasQuantifier) == 0:
		return t
	case t.Op == term.Read:
		var value modelValue
		if object := c.value(t.Args[1]).Blocks; len(object) > 0 {
			value = c.source.Values[t.Args[0]].Field[c.origin[object[0]]]
		}
		return c.constant(t.Sort, value)
	case t.Op == term.Apply:
		args := key(values(t.Args[1:], c.value)...)
		for _, entry := range c.source.Functions[t.Args[0]] {
			c.Budget.Tick(8)
			expanded := make([]modelValue, len(entry.Args))
			for i, arg := range entry.Args {
				expanded[i] = c.expand(arg)
			}
			if key(expanded...) == args {
				return c.constant(t.Sort, entry.Result)
			}
		}
		return c.Default(t.Sort)
	case t.Op == term.Exists:
		return c.Bool(c.exists(t))
	}
	return c.Map(t, resolve)
}

// constant returns a variable that has a value of the source model.
func (c *candidate) constant(sort expr.Sort, value modelValue) *term.Term {
	k := constant{sort, key(value)}
	if c.constants[k] == nil {
		v := c.Var("value", sort)
		c.model.Values[v], c.constants[k] = c.expand(value), v
	}
	return c.constants[k]
}

func (c *candidate) exists(formula *term.Term) bool {
	objects, body := c.splitObjects(formula)
	if len(objects) == 0 {
		return c.ask(formula)
	}
	for members := range tuples(c.members, len(objects)) {
		if c.value(c.at(body, objects, members)).Bool {
			return true
		}
	}
	return false
}

// ask decides a quantifier over something other than elements, which cannot be
// enumerated: it describes the model in a formula and leaves the rest to the solver.
func (c *candidate) ask(formula *term.Term) bool {
	c.Budget.Note("heap: quantifier checked by the solver")
	var description []*term.Term
	blocks := make([]*term.Term, len(c.model.Blocks))
	elements := make([]*term.Term, len(blocks))
	for b, block := range c.model.Blocks {
		switch blocks[b] = c.Var("block", expr.Set); {
		case isSingle(block):
			elements[b] = c.Var("block", expr.Element)
			blocks[b] = c.Single(elements[b])
			description = append(description, c.NonNull(elements[b]))
		case block.Size == nil:
			description = append(description, c.Not(c.Finite(blocks[b])))
		default:
			description = append(description, c.Equal(c.Card(blocks[b]), c.Sum(num.FromBig(block.Size))))
		}
		for _, other := range blocks[:b] {
			description = append(description, c.IsEmpty(c.Inter(blocks[b], other)))
		}
	}
	description = append(description, c.IsEmpty(c.Not(c.Union(blocks...))))

	literal := func(sort expr.Sort, v modelValue) *term.Term {
		switch {
		case sort == expr.Bool:
			return c.Bool(v.Bool)
		case sort == expr.Int:
			return c.Sum(num.FromBig(v.Int))
		case len(v.Blocks) == 0:
			return c.Default(sort)
		case sort == expr.Element:
			return elements[v.Blocks[0]]
		}
		parts := make([]*term.Term, len(v.Blocks))
		for i, b := range v.Blocks {
			parts[i] = blocks[b]
		}
		return c.Union(parts...)
	}
	free := term.FreeVars(formula)
	pin := term.Rewriter(func(t *term.Term, pin func(*term.Term) *term.Term) *term.Term {
		switch {
		case t.Op == term.Var && slices.Contains(free, t), t.Op == term.Apply && c.ground(t):
			return literal(t.Sort, c.value(t))
		case t.Op == term.Apply:
			limit.Stop(ErrUndecided)
		case t.Op == term.Read:
			object, field, value := pin(t.Args[1]), c.source.Values[t.Args[0]].Field, c.Default(t.Sort)
			for b, block := range blocks {
				if at, set := field[c.origin[b]]; set {
					value = c.Ite(c.Member(object, block), literal(t.Sort, c.expand(at)), value)
				}
			}
			return value
		}
		return c.Map(t, pin)
	})
	return c.pure.Solve(c.And(append(description, pin(formula))...)) != nil
}
