package explain

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/setverify/setverify/internal/formula"
	"github.com/setverify/setverify/lang"
)

// subscript returns n in lowered digits, which a name may have.
func subscript(n int) string {
	return strings.Map(func(digit rune) rune { return digit - '0' + '₀' }, strconv.Itoa(n))
}

// numbered returns the next name with a subscript that the program does not declare.
func (c *calculus) numbered(base string, last *int) string {
	for {
		*last++
		if name := base + subscript(*last); !c.declared[name] && !c.invented[name] {
			c.invented[name] = true
			return name
		}
	}
}

// hideBehind renames the top-level symbols that parameters hide: a callee's
// contract or an invariant may bring them into an assertion.
func (c *calculus) hideBehind(parameters []*lang.Symbol) {
	t := c.tree
	for _, s := range slices.Concat(t.Globals, t.Constants, t.Invariants, t.Functions) {
		if slices.ContainsFunc(parameters, func(p *lang.Symbol) bool { return p.Name == s.Name }) {
			c.aliases[s] = c.numbered(s.Name, new(int))
			c.meanings[s] = fmt.Sprintf("%s is the top-level %s, which a parameter hides.", c.aliases[s], s.Name)
		}
	}
}

// glossary explains those of the symbols whose names are not the program's.
func (c *calculus) glossary(symbols []*lang.Symbol) []string {
	var list []string
	for _, s := range symbols {
		if meaning := c.meanings[s]; meaning != "" {
			list = append(list, meaning)
		}
	}
	return list
}

// namesIn returns the symbols that are written in f, without looking into its parts.
func (c *calculus) namesIn(f *lang.Expr) []*lang.Symbol {
	var symbols []*lang.Symbol
	lang.Walk(f, func(e *lang.Expr) bool {
		if e.Symbol != nil {
			symbols = append(symbols, e.Symbol)
		}
		return true
	})
	return symbols
}

// show returns f in the syntax of the language, with Q[x := e] for a part.
func (c *calculus) show(f *lang.Expr) string {
	return (&namer{c, map[*lang.Symbol]string{}}).spell(f).String()
}

// namer chooses the names of bound variables so that none captures another.
type namer struct {
	*calculus
	bound map[*lang.Symbol]string
}

// word returns the name that stands for s, or inside old( ) for its value on entry.
func (n *namer) word(s *lang.Symbol) string {
	if original := n.entryOf[s]; original != nil {
		s = original
	}
	if name := n.bound[s]; name != "" {
		return name
	}
	if name := n.aliases[s]; name != "" {
		return name
	}
	return s.Name
}

func atom(text string) *lang.Expr { return formula.Name(&lang.Symbol{Name: text}) }

// spell returns a copy of f that is good only for printing.
func (n *namer) spell(f *lang.Expr) *lang.Expr {
	return formula.Replace(f, func(e *lang.Expr) *lang.Expr {
		switch {
		case e.Op == lang.OpForall || e.Op == lang.OpExists:
			return n.quantifier(e)
		case e.Op == lang.OpRead && n.onEntry(e):
			return formula.Make(lang.OpOld, formula.Replace(e, func(e *lang.Expr) *lang.Expr {
				if e.Op == lang.OpName {
					return atom(n.word(e.Symbol))
				}
				return nil
			}, nil))
		case e.Symbol == nil:
			return nil
		case n.standsForFormula(e.Symbol):
			return n.part(e)
		case n.entryOf[e.Symbol] != nil:
			return atom("old(" + n.word(e.Symbol) + ")")
		}
		return &lang.Expr{Op: e.Op, Symbol: &lang.Symbol{Name: n.word(e.Symbol)}, Args: formula.Each(e.Args, n.spell)}
	}, nil)
}

// onEntry reports whether a read is of a field on entry, at an object that old( ) can name.
func (n *namer) onEntry(read *lang.Expr) bool {
	object := read.Args[0]
	switch {
	case n.entryOf[read.Args[1].Symbol] == nil:
		return false
	case object.Op == lang.OpRead:
		return n.onEntry(object)
	}
	return object.Op == lang.OpName && (object.Symbol.Kind == lang.Parameter || object.Symbol.Kind == lang.BoundVariable || object.Symbol.Kind == lang.Constant)
}

func (n *namer) part(e *lang.Expr) *lang.Expr {
	var pending []string
	for i, variable := range e.Bound {
		if name, value := n.word(variable), n.spell(e.Args[i]).String(); name != value {
			pending = append(pending, name+" := "+value)
		}
	}
	if pending == nil {
		return atom(n.word(e.Symbol))
	}
	return atom(n.word(e.Symbol) + "[" + strings.Join(pending, ", ") + "]")
}

func (n *namer) quantifier(e *lang.Expr) *lang.Expr {
	taken := map[string]bool{}
	for _, s := range n.members(n.free(e)) {
		taken[n.word(s)] = true
	}
	lang.Walk(e, func(inner *lang.Expr) bool {
		// A quantifier reaches into a part, but in the language never into an invariant.
		if inner.Symbol != nil && inner.Symbol.Kind == lang.Invariant {
			for _, s := range inner.Bound {
				taken[n.word(s)] = true
			}
		}
		return true
	})
	for _, f := range n.tree.Fields {
		taken[f.Name] = true // x.f means the field wherever it stands
	}
	spelled := &lang.Expr{Op: e.Op}
	for _, s := range e.Bound {
		name := s.Name
		for i := 1; taken[name] || n.invented[name] || name != s.Name && n.declared[name]; i++ {
			name = s.Name + subscript(i)
		}
		taken[name], n.bound[s] = true, name
		spelled.Bound = append(spelled.Bound, &lang.Symbol{Name: name, Type: formula.Name(s).Type})
	}
	spelled.Args = []*lang.Expr{n.spell(e.Args[0])}
	return spelled
}

// binders returns a list of parameters as a program declares it.
func binders(symbols []*lang.Symbol) string {
	var list []string
	for _, s := range symbols {
		list = append(list, s.Name+" : "+s.Type.String())
	}
	return strings.Join(list, ", ")
}
