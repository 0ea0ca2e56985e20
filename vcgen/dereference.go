package vcgen

import "github.com/setverify/setverify/lang"

// checkDereferences demands that the expressions, which the statement
// evaluates, take no field of null.
func (b *body) checkDereferences(s *lang.Stmt, es ...*lang.Expr) {
	if len(b.program.Fields) == 0 {
		return
	}
	d := dereferences{body: b, stmt: s, known: map[*lang.Symbol]bool{}}
	for _, e := range es {
		d.walk(e, func(f *lang.Expr) *lang.Expr { return f })
	}
}

type dereferences struct {
	*body
	stmt *lang.Stmt
	// known has the variables that were checked under no more conditions than the
	// expression in hand is under. They need no second obligation.
	known   map[*lang.Symbol]bool
	learned []*lang.Symbol
	inOld   bool
}

// walk checks e. Given a formula, where returns the one that says that it holds
// wherever e is evaluated.
func (d *dereferences) walk(e *lang.Expr, where func(*lang.Expr) *lang.Expr) {
	if !d.spend(1) {
		return
	}
	given := func(condition *lang.Expr) func(*lang.Expr) *lang.Expr {
		return func(f *lang.Expr) *lang.Expr { return where(formula(lang.OpImplies, condition, f)) }
	}
	switch e.Op {
	case lang.OpAnd, lang.OpOr, lang.OpImplies:
		d.walk(e.Args[0], where)
		d.locally(func() {
			left := e.Args[0]
			for _, arg := range e.Args[1:] {
				if e.Op == lang.OpOr {
					d.walk(arg, given(formula(lang.OpNot, left)))
				} else {
					d.walk(arg, given(left))
				}
				left = formula(e.Op, left, arg)
			}
		})
	case lang.OpIf:
		d.walk(e.Args[0], where)
		d.locally(func() { d.walk(e.Args[1], given(e.Args[0])) })
		d.locally(func() { d.walk(e.Args[2], given(formula(lang.OpNot, e.Args[0]))) })
	case lang.OpForall, lang.OpExists:
		d.locally(func() {
			d.walk(e.Args[0], func(f *lang.Expr) *lang.Expr {
				always := formula(lang.OpForall, f)
				always.Bound = e.Bound
				return where(always)
			})
		})
	case lang.OpOld:
		outer := d.inOld
		d.inOld = true
		d.walk(e.Args[0], func(f *lang.Expr) *lang.Expr { return where(formula(lang.OpOld, f)) })
		d.inOld = outer
	default:
		for _, arg := range e.Args {
			d.walk(arg, where)
		}
		if e.Op == lang.OpRead {
			d.demandObject(e, where)
		}
	}
}

func (d *dereferences) demandObject(read *lang.Expr, where func(*lang.Expr) *lang.Expr) {
	object := read.Args[0]
	if object.Op == lang.OpName && !d.inOld {
		if d.known[object.Symbol] {
			return
		}
		d.known[object.Symbol] = true
		d.learned = append(d.learned, object.Symbol)
	}
	o := obligation("null-dereference", d.stmt)
	o.Span, o.Clause.Expr = read.Span, read
	d.demand(o, where(formula(lang.OpNe, object, &lang.Expr{Op: lang.OpNull, Type: lang.Element})), d.now())
}

// locally forgets what is learned during walk, which may not be evaluated.
func (d *dereferences) locally(walk func()) {
	before := len(d.learned)
	walk()
	for _, symbol := range d.learned[before:] {
		delete(d.known, symbol)
	}
	d.learned = d.learned[:before]
}
