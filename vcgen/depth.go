package vcgen

import (
	"fmt"

	"github.com/setverify/setverify/lang"
)

// maxDepth bounds how deeply a procedure's terms nest, since the solver recurses on them.
const maxDepth = 100_000

var errTooDeep = fmt.Errorf("the procedure is too long: its statements build on each other more than %d operators deep", maxDepth)

// depth is an upper bound on the nesting of the terms so far, but for that of one claim.
type depth struct {
	total       int
	definitions map[*lang.Symbol]int
}

// deepen accounts for a statement, as if it were built on the deepest term there is.
func (b *body) deepen(s *lang.Stmt) {
	d := &b.depth
	d.total += 1 + d.ofAny(s.Values) + d.ofAny(s.Targets)
	switch s.Kind {
	case lang.StmtIf, lang.StmtWhile:
		d.total += d.of(s.Cond)
	case lang.StmtCall:
		d.total += len(s.Callee.Requires) + len(s.Callee.Ensures) + d.ofAny(s.Callee.Frame.Locations) + len(s.Callee.Frame.Locations)
	}
	if d.total > maxDepth && b.err == nil {
		b.err = errTooDeep
	}
}

func (d *depth) ofAny(es []*lang.Expr) (deepest int) {
	for _, e := range es {
		deepest = max(deepest, d.of(e))
	}
	return deepest
}

// of returns the operators on the longest way down e, with its definitions written out.
func (d *depth) of(e *lang.Expr) int {
	below := d.ofAny(e.Args)
	if e.Symbol == nil || e.Symbol.Body == nil {
		return below + min(len(e.Args), 1)
	}
	if d.definitions == nil {
		d.definitions = map[*lang.Symbol]int{}
	}
	if _, known := d.definitions[e.Symbol]; !known {
		d.definitions[e.Symbol] = d.of(e.Symbol.Body)
	}
	return below + d.definitions[e.Symbol]
}
