package randformula

import (
	"math/big"
	"slices"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/rewrite"
	"github.com/setverify/setverify/decide/internal/walk"
)

// Shrink simplifies f one node at a time, for as long as it still fails.
func Shrink(f *expr.Expr, fails func(*expr.Expr) bool) *expr.Expr {
	for progress := true; progress; {
		progress = false
		for i := 0; ; i++ {
			var nodes []*expr.Expr
			walk.Any(f, func(e *expr.Expr) bool { nodes = append(nodes, e); return false })
			if i >= len(nodes) {
				break
			}
			for _, simpler := range simplifications(nodes[i]) {
				if candidate := replace(f, nodes[i], simpler); fails(candidate) {
					f, progress = candidate, true
					i--
					break
				}
			}
		}
	}
	return f
}

func simplifications(e *expr.Expr) (simpler []*expr.Expr) {
	args := e.Args()
	if len(args) > 0 && !e.Sort().IsField() {
		simpler = append(simpler, rewrite.Default(e.Sort()))
		if e.Sort() == expr.Bool {
			simpler = append(simpler, rewrite.Truth(true))
		}
	}
	for i, arg := range args {
		if arg.Sort() == e.Sort() || arg.Sort() == expr.Element && e.Sort() == expr.Set {
			simpler = append(simpler, arg)
		}
		if len(args) > 2 && slices.Contains([]expr.Op{expr.And, expr.Or, expr.Add, expr.Union, expr.Inter}, e.Op()) {
			simpler = append(simpler, expr.New(e.Op(), slices.Concat(args[:i], args[i+1:])...))
		}
	}
	if k := e.Number(); k != nil && k.BitLen() > 1 {
		simpler = append(simpler, expr.NewNumeric(e.Op(), new(big.Int).Quo(k, big.NewInt(2)), args...))
	}
	return simpler
}

func replace(f, old, new *expr.Expr) *expr.Expr {
	images := map[*expr.Expr]*expr.Expr{old: new}
	var image func(*expr.Expr) *expr.Expr
	image = func(e *expr.Expr) *expr.Expr {
		if images[e] == nil {
			images[e] = walk.Rebuild(e, image)
		}
		return images[e]
	}
	return image(f)
}
