package interp

import (
	"slices"

	"github.com/setverify/setverify/lang"
)

// Symbols is a set of variables, fields and definitions.
type Symbols map[*lang.Symbol]bool

// Add puts in all that the expressions mention, through definitions too.
func (set Symbols) Add(es ...*lang.Expr) {
	for _, e := range es {
		lang.Walk(e, func(e *lang.Expr) bool {
			if e.Symbol != nil && !set[e.Symbol] {
				set[e.Symbol] = true
				set.Add(e.Symbol.Body)
			}
			return true
		})
	}
}

// steering returns the variables and fields that decide which way a loop goes and
// whether it can go on. If they come back to earlier values the loop can repeat
// itself for ever, whatever becomes of a counter that nothing tests.
func (in *Interpreter) steering(loop *lang.Stmt) Symbols {
	if set, known := in.steers[loop]; known {
		return set
	}
	set, sources := Symbols{}, map[*lang.Symbol][]*lang.Expr{}
	lang.WalkStmts(&lang.Block{Stmts: []*lang.Stmt{loop}}, func(s *lang.Stmt) bool {
		if s.Kind == lang.StmtCall || s.Kind == lang.StmtNew {
			for _, symbol := range slices.Concat(in.globals, in.program.Fields) {
				set[symbol] = true
			}
		}
		if s.Kind != lang.StmtAssign {
			set.Add(s.Cond)
			set.Add(s.Values...)
			return true
		}
		for i, target := range s.Targets {
			for _, d := range slices.Concat(dereferences(target), dereferences(s.Values[i])) {
				set.Add(d.safe)
			}
			if target.Op == lang.OpRead {
				target = target.Args[1]
			}
			sources[target.Symbol] = append(sources[target.Symbol], s.Values[i])
		}
		return true
	})
	for size := -1; size < len(set); {
		size = len(set)
		for symbol, values := range sources {
			if set[symbol] {
				delete(sources, symbol)
				set.Add(values...)
			}
		}
	}
	in.steers[loop] = set
	return set
}
