package verify

import (
	"slices"

	"github.com/setverify/setverify/internal/formula"
	"github.com/setverify/setverify/lang"
)

// maxMeasures bounds the candidates for one loop or procedure.
const maxMeasures = 300

// measures collects what a ranking function may be built from, the likeliest first:
// integers, sizes and booleans that can be written where the function would stand.
type measures struct {
	list    []*lang.Expr
	seen    map[string]bool
	visible map[*lang.Symbol]bool // besides what is declared at the top level
	changes map[*lang.Symbol]bool // if not nil, a measure must mention one of these
	gaps    []*lang.Expr          // integer variables, and the differences that comparisons are about
}

func newMeasures(visible []*lang.Symbol) *measures {
	return &measures{seen: map[string]bool{}, visible: setOf(visible)}
}

func setOf(symbols []*lang.Symbol) map[*lang.Symbol]bool {
	set := make(map[*lang.Symbol]bool, len(symbols))
	for _, s := range symbols {
		set[s] = true
	}
	return set
}

func loopMeasures(s *lang.Stmt, invariants []lang.Clause, inputs []*lang.Symbol) []*lang.Expr {
	m := newMeasures(s.Loop.Visible)
	m.changes = setOf(slices.Concat(s.Loop.Assigned, s.Loop.Fields))
	m.fromFormula(s.Cond, 0)
	m.fromBody(s.Blocks[0], invariants, s.Loop.Assigned, slices.Concat(s.Loop.Visible, inputs))
	m.add(s.Cond)
	return m.list
}

func procedureMeasures(p *lang.Procedure, inputs []*lang.Symbol) []*lang.Expr {
	m := newMeasures(p.Params)
	m.fromBody(p.Body, slices.Concat(p.Requires, p.Maintains), inputs, inputs)
	return m.list
}

func (m *measures) fromBody(body *lang.Block, known []lang.Clause, changing, others []*lang.Symbol) {
	for _, v := range changing {
		m.fromVariable(formula.Name(v))
		if v.Type == lang.Integer && v.Kind != lang.Field {
			m.gaps = append(m.gaps, formula.Name(v))
		}
	}
	lang.WalkStmts(body, func(s *lang.Stmt) bool {
		switch s.Kind {
		case lang.StmtIf, lang.StmtWhile:
			m.fromFormula(s.Cond, 0)
		case lang.StmtChoose:
			m.add(s.Values[0])
		}
		return true
	})
	for _, clause := range known {
		m.fromFormula(clause.Expr, 0)
	}
	lang.WalkStmts(body, func(s *lang.Stmt) bool {
		for _, e := range slices.Concat(s.Targets, s.Values) {
			m.fromReads(e)
		}
		return true
	})
	// A gap that is cut off at zero may stay there while another component falls.
	for _, gap := range m.gaps[:min(len(m.gaps), maxMeasures/4)] {
		m.add(formula.Make(lang.OpIf, formula.Make(lang.OpLt, gap, formula.Number(0)), formula.Number(0), formula.Make(lang.OpAdd, gap, formula.Number(1))))
	}
	for _, v := range changing {
		if v.Type == lang.Set && v.Kind != lang.Field {
			m.add(formula.Make(lang.OpComplement, formula.Name(v)))
		}
	}
	for _, v := range changing {
		for _, other := range others {
			if len(m.list) < maxMeasures/2 && v != other && v.Type == other.Type && v.Kind != lang.Field && other.Kind != lang.Field {
				m.fromGap(formula.Name(other), formula.Name(v))
			}
		}
	}
}

func (m *measures) fromVariable(e *lang.Expr) {
	if e.Op == lang.OpName && e.Symbol.Kind == lang.Field {
		return
	}
	m.add(e)
	if e.Type == lang.Boolean {
		m.add(formula.Make(lang.OpNot, e))
	}
}

func (m *measures) fromReads(e *lang.Expr) {
	lang.Walk(e, func(e *lang.Expr) bool {
		if e.Op == lang.OpRead {
			m.fromVariable(e)
		}
		return len(m.list) < maxMeasures
	})
}

// fromFormula adds the distances by which its comparisons hold or fail.
func (m *measures) fromFormula(f *lang.Expr, depth int) {
	const maxDepth = 2
	switch f.Op {
	case lang.OpAnd, lang.OpOr, lang.OpNot, lang.OpImplies, lang.OpIff, lang.OpIf:
		for _, arg := range f.Args {
			m.fromFormula(arg, depth)
		}
	case lang.OpApply:
		if depth < maxDepth && len(m.list) < maxMeasures && isSmall(f.Symbol.Body) {
			m.fromFormula(substituted(f.Symbol.Body, f.Symbol.Params, f.Args), depth+1)
		}
	case lang.OpName, lang.OpRead:
		if f.Op == lang.OpName && f.Symbol.Body != nil && depth < maxDepth {
			m.fromFormula(f.Symbol.Body, depth+1)
		}
		m.fromVariable(f)
	case lang.OpIn, lang.OpNotIn:
		m.add(f.Args[1])
	case lang.OpEq, lang.OpNe, lang.OpLt, lang.OpLe, lang.OpGt, lang.OpGe,
		lang.OpSubset, lang.OpProperSubset, lang.OpSuperset, lang.OpProperSuperset, lang.OpNotSubset:
		m.fromComparison(f.Op, f.Args[0], f.Args[1])
		m.fromReads(f)
	}
}

func (m *measures) fromComparison(op lang.Op, a, b *lang.Expr) {
	m.fromGap(a, b)
	m.fromGap(b, a)
	if a.Type != lang.Integer {
		return
	}
	over, under := difference(a, b), difference(b, a)
	m.gaps = append(m.gaps, over, under)
	if op == lang.OpEq || op == lang.OpNe { // the two may approach from either side
		m.add(formula.Make(lang.OpIf, formula.Make(lang.OpLt, a, b), under, over))
	}
}

// fromGap adds by how much a exceeds b.
func (m *measures) fromGap(a, b *lang.Expr) {
	isEmpty := func(e *lang.Expr) bool { return e.Op == lang.OpEmpty || e.Op == lang.OpNull }
	isNatural := func(e *lang.Expr) bool { return e.Value != nil && e.Value.Sign() >= 0 }
	switch {
	case a.Type == lang.Boolean:
		m.fromFormula(a, 0)
	case a.Type == lang.FieldMap || isEmpty(a):
	case isEmpty(b) || isNatural(b): // whatever a - 7 can rank, a can
		m.add(a)
	case a.Type != lang.Integer:
		m.add(formula.Make(lang.OpDiff, a, b))
	case b.Op == lang.OpAdd && isNatural(b.Args[1]):
		m.fromGap(a, b.Args[0])
	default:
		m.add(difference(a, b))
	}
}

func difference(a, b *lang.Expr) *lang.Expr {
	switch {
	case b.Value != nil && b.Value.Sign() == 0:
		return a
	case a.Value != nil && a.Value.Sign() == 0:
		return formula.Make(lang.OpNeg, b)
	case b.Op == lang.OpNeg:
		return formula.Make(lang.OpAdd, a, b.Args[0])
	}
	return formula.Make(lang.OpSub, a, b)
}

func (m *measures) add(e *lang.Expr) {
	if len(m.list) >= maxMeasures || !isSmall(e) {
		return
	}
	symbols := mentioned(e).symbols
	hidden := func(s *lang.Symbol) bool {
		return !m.visible[s] && (s.Kind == lang.Local || s.Kind == lang.Result || s.Kind == lang.BoundVariable)
	}
	varies := func(s *lang.Symbol) bool { return m.changes[s] || m.changes == nil && s.Kind != lang.Constant }
	if slices.ContainsFunc(symbols, hidden) || !slices.ContainsFunc(symbols, varies) {
		return
	}
	if e.Type == lang.Set || e.Type == lang.Element {
		e = formula.Make(lang.OpCard, e)
	}
	if text := e.String(); !m.seen[text] {
		m.list, m.seen[text] = append(m.list, e), true
	}
}

func isSmall(e *lang.Expr) bool { return fits(e, 200) }

// fits reports whether e has at most so many nodes.
func fits(e *lang.Expr, nodes int) bool { return formula.Size(e, nodes+1) <= nodes }

func substituted(e *lang.Expr, params []*lang.Symbol, args []*lang.Expr) *lang.Expr {
	return formula.Replace(e, func(e *lang.Expr) *lang.Expr {
		if i := slices.Index(params, e.Symbol); i >= 0 {
			return args[i]
		}
		return nil
	}, nil)
}
