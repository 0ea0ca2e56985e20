package explain

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/setverify/setverify/internal/formula"
	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

// assertion is what must hold at one place.
type assertion struct {
	formula *lang.Expr
	part    *lang.Symbol // set once the assertions above it call it by a name
	owes    *big.Int     // the obligations that it stands for, one bit each
	offset  int          // where it is in the text
}

// use returns the assertion as others mention it.
func (a *assertion) use() *lang.Expr {
	if a.part == nil {
		return a.formula
	}
	return &lang.Expr{Op: lang.OpApply, Type: lang.Boolean, Symbol: a.part}
}

// derivation is the proof of one procedure, worked out backward.
type derivation struct {
	*calculus
	procedure *lang.Procedure
	now       view // of the expressions in the body
	reuses    bool // new may return an object that was allocated on entry

	obligations   []*verify.Obligation
	obligationsAt map[*lang.Stmt][]int // those of the contract are at nil
	rankings      map[*lang.Procedure][]*lang.Expr
	effects       map[*lang.Stmt]*effect

	entry        *implication
	exit         *assertion
	afterBreak   *assertion
	before       map[*lang.Stmt]*assertion
	loops        map[*lang.Stmt]*loop
	after        map[*lang.Stmt]*assertion // of the statements with branches
	ranks        int                       // how many values of ranking functions have a name
	named        []*assertion
	implications map[cut]*implication
}

func (p *program) derive(procedure *lang.Procedure, obligations []*verify.Obligation) *derivation {
	d := &derivation{
		calculus: p.newCalculus(), procedure: procedure, now: view{old: substitution{}}, obligations: obligations,
		obligationsAt: map[*lang.Stmt][]int{}, rankings: map[*lang.Procedure][]*lang.Expr{}, effects: map[*lang.Stmt]*effect{},
		before: map[*lang.Stmt]*assertion{}, after: map[*lang.Stmt]*assertion{},
		loops: map[*lang.Stmt]*loop{}, implications: map[cut]*implication{},
		reuses: procedure.Frame.Stated && p.frames.Reuses(p.ctx, procedure.Body),
	}
	d.hideBehind(slices.Concat(procedure.Params, procedure.Results))
	for i, o := range obligations {
		d.obligationsAt[o.Stmt] = append(d.obligationsAt[o.Stmt], i)
	}
	var unchanged []*lang.Expr
	for _, s := range formula.Changes(p.tree, procedure.Body) {
		if s.Kind == lang.Global || s.Kind == lang.Field {
			old := variant(s)
			d.entryOf[old], d.now.old[s] = s, formula.Name(old)
			unchanged = append(unchanged, formula.Make(lang.OpEq, formula.Name(s), d.now.old[s]))
		}
	}
	required := d.requirements(procedure, nil)
	if formula.Loops(procedure.Body) != nil {
		d.gather(procedure.Body, d.learn(nil, slices.Concat(required, unchanged)...))
	}

	promised := formula.All(d.promises(procedure, view{plain: d.now.old})...)
	d.exit = &assertion{formula: promised, owes: d.owed(nil), offset: procedure.Body.Span.End.Offset}
	first := d.block(procedure.Body, d.exit)

	free := d.free(first.formula)
	unchanged = slices.DeleteFunc(unchanged, func(f *lang.Expr) bool { return !d.has(free, f.Args[1].Symbol) })
	d.entry = d.implication(cut{}, slices.Concat(required, unchanged), first)
	d.shareBlame()
	slices.SortStableFunc(d.named, func(a, b *assertion) int { return cmp.Compare(a.offset, b.offset) })
	number := 0
	for _, a := range d.named {
		a.part.Name = d.numbered("Q", &number)
	}
	return d
}

// owed returns the obligations at a statement, or only those of some kinds.
func (d *derivation) owed(s *lang.Stmt, kinds ...string) *big.Int {
	owes := new(big.Int)
	for _, i := range d.obligationsAt[s] {
		if kinds == nil || slices.Contains(kinds, d.obligations[i].Kind) {
			owes.SetBit(owes, i, 1)
		}
	}
	return owes
}

func (d *derivation) block(b *lang.Block, q *assertion) *assertion {
	for _, s := range slices.Backward(b.Stmts) {
		q = d.statement(s, q)
		q.offset, d.before[s] = s.Span.Start.Offset, q
	}
	return q
}

func (d *derivation) statement(s *lang.Stmt, q *assertion) *assertion {
	switch s.Kind {
	case lang.StmtWhile:
		return d.loop(s, q)
	case lang.StmtReturn:
		return &assertion{formula: d.share(d.exit), owes: d.exit.owes}
	case lang.StmtBreak:
		return &assertion{formula: d.share(d.afterBreak), owes: d.afterBreak.owes}
	case lang.StmtIf, lang.StmtEither, lang.StmtBlock:
		return d.branches(s, q)
	}
	e, owes := d.effectOf(s), d.owed(s)
	f := d.precondition(e, q.use())
	if longer(f, d.longest) && d.name(q) {
		f = d.precondition(e, q.use())
	}
	return &assertion{formula: f, owes: owes.Or(owes, q.owes)}
}

func (d *derivation) branches(s *lang.Stmt, q *assertion) *assertion {
	d.share(q)
	d.after[s] = q
	owes := d.owed(s)
	var arms []*assertion
	for _, b := range s.Blocks {
		arms = append(arms, d.block(b, q))
	}
	if s.Kind == lang.StmtIf && len(arms) == 1 {
		arms = append(arms, q)
	}
	for _, arm := range arms {
		owes.Or(owes, arm.owes)
	}
	join := func() *lang.Expr {
		fs := formula.Each(arms, (*assertion).use)
		if s.Kind != lang.StmtIf {
			return formula.All(fs...)
		}
		return formula.All(append(d.nullChecks(s), cases(d.rewrite(s.Cond, d.now), fs[0], fs[1]))...)
	}
	if longer(join(), d.longest) {
		for _, arm := range arms {
			d.name(arm)
		}
	}
	return &assertion{formula: join(), owes: owes}
}

// cases returns (guard ⇒ a) ∧ (¬guard ⇒ b), with what a and b share in front.
func cases(guard, a, b *lang.Expr) *lang.Expr {
	first, second := formula.Conjuncts(a), formula.Conjuncts(b)
	shared := slices.DeleteFunc(slices.Clone(first), func(f *lang.Expr) bool { return !formula.Among(f, second) })
	under := func(condition *lang.Expr, fs []*lang.Expr) *lang.Expr {
		own := slices.DeleteFunc(fs, func(f *lang.Expr) bool { return formula.Among(f, shared) || formula.Same(f, condition) })
		return formula.Implies(condition, formula.And(own...))
	}
	return formula.All(formula.And(shared...), under(guard, first), under(formula.Not(guard), second))
}

func longer(f *lang.Expr, size int) bool { return formula.Size(f, size+1) > size }

// share returns an assertion that is about to be used more than once. It is
// named unless it is short and has no named part.
func (d *derivation) share(a *assertion) *lang.Expr {
	if longer(a.formula, d.longest/4) || slices.ContainsFunc(d.namesIn(a.formula), d.isPart) {
		d.name(a)
	}
	return a.use()
}

// name reports whether it gave the assertion a name. One that is no longer than a name gets none.
func (d *derivation) name(a *assertion) bool {
	if a.part != nil || !longer(a.formula, d.longest/20+1) {
		return false
	}
	a.part, d.named = d.newPart(a.formula), append(d.named, a)
	return true
}
