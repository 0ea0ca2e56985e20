package explain

import (
	"cmp"
	"maps"
	"math/big"
	"slices"

	"github.com/setverify/setverify/internal/formula"
	"github.com/setverify/setverify/lang"
)

// calculus substitutes into the formulas of one proof.
//
// Its formulas have no prime and no old: the value of x on entry is a symbol of
// its own. Each quantifier that it makes binds new symbols, so nothing can be
// captured until names are chosen, which show does.
//
// A named part with a pending substitution, Q[x := a, y := b], is an OpApply of
// Q whose Bound is x, y and whose Args are a, b. An invariant can be such a Q too.
type calculus struct {
	*program
	symbols []*lang.Symbol // by their place in a symbolSet
	places  map[*lang.Symbol]int

	bodies    map[*lang.Symbol]summary      // of the named parts, and of the invariants met so far
	entryOf   map[*lang.Symbol]*lang.Symbol // x, for the symbol old(x)
	arbitrary map[*lang.Symbol]bool         // the values that a statement leaves open, bound by ∀
	aliases   map[*lang.Symbol]string       // for what a parameter hides
	invented  map[string]bool
	meanings  map[*lang.Symbol]string // of the names that the program does not have
}

// summary describes the body of a named part.
type summary struct {
	free   symbolSet
	weight int // its size with all parts written out, up to heaviest
}

const heaviest = 1 << 20

func (p *program) newCalculus() *calculus {
	return &calculus{
		program: p, places: map[*lang.Symbol]int{}, bodies: map[*lang.Symbol]summary{},
		entryOf: map[*lang.Symbol]*lang.Symbol{}, arbitrary: map[*lang.Symbol]bool{},
		aliases: map[*lang.Symbol]string{}, meanings: map[*lang.Symbol]string{}, invented: map[string]bool{},
	}
}

// symbolSet has one bit for each symbol of a calculus.
type symbolSet = *big.Int

func (c *calculus) place(s *lang.Symbol) int {
	at, known := c.places[s]
	if !known {
		at = len(c.symbols)
		c.symbols, c.places[s] = append(c.symbols, s), at
	}
	return at
}

func (c *calculus) setOf(symbols ...*lang.Symbol) symbolSet {
	set := new(big.Int)
	for _, s := range symbols {
		set.SetBit(set, c.place(s), 1)
	}
	return set
}

func (c *calculus) has(set symbolSet, s *lang.Symbol) bool {
	at, known := c.places[s]
	return known && set.Bit(at) == 1
}

func (c *calculus) members(set symbolSet) []*lang.Symbol { return pick(c.symbols, set) }

// pick returns the items whose bits are set.
func pick[T any](items []T, bits *big.Int) []T {
	var picked []T
	for i := int(bits.TrailingZeroBits()); i < bits.BitLen(); i++ {
		if bits.Bit(i) == 1 {
			picked = append(picked, items[i])
		}
	}
	return picked
}

func meet(a, b symbolSet) bool { return new(big.Int).And(a, b).Sign() != 0 }

func (c *calculus) isPart(s *lang.Symbol) bool {
	_, named := c.bodies[s]
	return named && s.Kind != lang.Invariant
}

// standsForFormula reports whether s is a named part or an invariant.
func (c *calculus) standsForFormula(s *lang.Symbol) bool {
	return s != nil && (s.Kind == lang.Invariant || c.isPart(s))
}

func (c *calculus) body(s *lang.Symbol) summary {
	if _, known := c.bodies[s]; !known {
		c.bodies[s] = summary{c.free(s.Body), c.weight(s.Body)}
	}
	return c.bodies[s]
}

// newPart gives f a symbol, whose Name is chosen later.
func (c *calculus) newPart(f *lang.Expr) *lang.Symbol {
	part := &lang.Symbol{Kind: lang.Function, Type: lang.Boolean, Body: f}
	c.body(part)
	return part
}

// free returns the symbols that the formulas depend on, those inside parts included.
func (c *calculus) free(fs ...*lang.Expr) symbolSet {
	free := new(big.Int)
	var bound []*lang.Symbol
	for _, f := range fs {
		lang.Walk(f, func(e *lang.Expr) bool {
			if c.standsForFormula(e.Symbol) {
				replaced := c.setOf(e.Bound...)
				free.Or(free, replaced.AndNot(c.body(e.Symbol).free, replaced))
			} else {
				bound = append(bound, e.Bound...)
			}
			if e.Symbol != nil && !c.isPart(e.Symbol) {
				free.SetBit(free, c.place(e.Symbol), 1)
			}
			return true
		})
	}
	return free.AndNot(free, c.setOf(bound...))
}

func (c *calculus) weight(f *lang.Expr) int {
	weight := 0
	lang.Walk(f, func(e *lang.Expr) bool {
		if weight++; c.standsForFormula(e.Symbol) {
			weight += c.body(e.Symbol).weight
		}
		return weight < heaviest
	})
	return min(weight, heaviest)
}

// substitution gives variables and fields new values, all at once.
type substitution map[*lang.Symbol]*lang.Expr

func bind(symbols []*lang.Symbol, values []*lang.Expr) substitution {
	s := substitution{}
	for i, symbol := range symbols {
		s[symbol] = values[i]
	}
	return s
}

func (s substitution) of(symbol *lang.Symbol) *lang.Expr {
	if value := s[symbol]; value != nil {
		return value
	}
	return formula.Name(symbol)
}

// with returns s and more, which wins where both have a value.
func (s substitution) with(more substitution) substitution {
	both := substitution{}
	maps.Copy(both, s)
	maps.Copy(both, more)
	return both
}

// view says what x, x' and old(x) stand for.
type view struct {
	plain, primed, old substitution
	objects            []*lang.Expr // known not to be null
}

func (c *calculus) substitute(f *lang.Expr, s substitution) *lang.Expr {
	return c.rewrite(f, view{plain: s})
}

func (c *calculus) rewriteAll(fs []*lang.Expr, v view) []*lang.Expr {
	return formula.Each(fs, func(f *lang.Expr) *lang.Expr { return c.rewrite(f, v) })
}

func (c *calculus) rewrite(f *lang.Expr, v view) *lang.Expr {
	return formula.Replace(f, func(e *lang.Expr) *lang.Expr {
		inner := v
		if e.Primed {
			inner.plain = v.primed
		}
		switch {
		case e.Op == lang.OpOld:
			inner.plain = v.old
			return c.rewrite(e.Args[0], inner)
		case c.standsForFormula(e.Symbol):
			return c.instance(e, inner)
		case e.Op == lang.OpName && (e.Primed || v.plain[e.Symbol] != nil):
			return inner.plain.of(e.Symbol)
		}
		return nil
	}, func(e *lang.Expr) *lang.Expr {
		if e.Op == lang.OpRead {
			return read(e.Args[0], e.Args[1], e.Type, v.objects)
		}
		return formula.Tidy(e)
	})
}

// instance substitutes into a part or an invariant. Only a short invariant is written out.
func (c *calculus) instance(e *lang.Expr, v view) *lang.Expr {
	body, pending := c.body(e.Symbol), bind(e.Bound, c.rewriteAll(e.Args, v))
	for symbol, value := range v.plain {
		if pending[symbol] == nil && c.has(body.free, symbol) {
			pending[symbol] = value
		}
	}
	maps.DeleteFunc(pending, func(s *lang.Symbol, value *lang.Expr) bool { return value.Op == lang.OpName && value.Symbol == s })
	if e.Symbol.Kind == lang.Invariant {
		if len(pending) == 0 {
			return formula.Name(e.Symbol)
		}
		if body.weight <= c.longest/6 {
			return c.rewrite(e.Symbol.Body, view{plain: pending, objects: v.objects})
		}
	}
	replaced := slices.SortedFunc(maps.Keys(pending), func(a, b *lang.Symbol) int { return cmp.Compare(c.places[a], c.places[b]) })
	return &lang.Expr{Op: lang.OpApply, Type: lang.Boolean, Symbol: e.Symbol, Bound: replaced, Args: formula.Each(replaced, pending.of)}
}

// read returns object.field, where the field may have been updated.
func read(object, field *lang.Expr, t lang.Type, objects []*lang.Expr) *lang.Expr {
	if object.Op == lang.OpNull {
		return formula.Default(t)
	}
	if field.Op != lang.OpUpdate {
		return formula.Make(lang.OpRead, object, field)
	}
	at, value := field.Args[1], field.Args[2]
	hit := relate(lang.OpEq, object, at)
	if !formula.Among(at, objects) {
		hit = formula.And(hit, relate(lang.OpNe, at, null()))
	}
	return formula.Tidy(formula.Make(lang.OpIf, hit, value, read(object, field.Args[0], t, objects)))
}

func relate(op lang.Op, a, b *lang.Expr) *lang.Expr { return formula.Tidy(formula.Make(op, a, b)) }

func null() *lang.Expr { return formula.Make(lang.OpNull) }

// variant returns a new symbol for another value of a variable or a field.
func variant(of *lang.Symbol) *lang.Symbol {
	if of.Kind == lang.Field {
		return &lang.Symbol{Name: of.Name, Kind: lang.Field, Type: of.Type}
	}
	return &lang.Symbol{Name: of.Name, Kind: lang.BoundVariable, Type: of.Type}
}

// quantify binds those of the symbols that f depends on.
func (c *calculus) quantify(op lang.Op, symbols []*lang.Symbol, f *lang.Expr) *lang.Expr {
	if len(symbols) == 0 {
		return f
	}
	free := c.free(f)
	used := slices.DeleteFunc(slices.Clone(symbols), func(s *lang.Symbol) bool { return !c.has(free, s) })
	if len(used) == 0 {
		return f
	}
	if f.Op == op {
		used, f = append(used, f.Bound...), f.Args[0]
	}
	return &lang.Expr{Op: op, Type: lang.Boolean, Bound: used, Args: []*lang.Expr{f}}
}
