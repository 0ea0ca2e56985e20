package replay

import (
	"slices"

	"github.com/setverify/setverify/internal/formula"
	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

const (
	maxCallees    = 2 // whose contracts are tried for one failure
	maxCandidates = 40
	proofEffort   = 100_000
	// The strengthenings of one file may take proofs of this many bytes of procedures.
	proofAllowance     = 30_000
	proofsPerInference = 4
)

// affords takes some proofs of p out of the allowance, if they are in it.
func (d *diagnosis) affords(p *lang.Procedure, proofs int) bool {
	cost := proofs * (p.Span.End.Offset - p.Span.Start.Offset)
	if d.spent > 0 && d.spent+cost > proofAllowance {
		return false
	}
	d.spent += cost
	return true
}

// unproved returns the obligations of p that a small effort does not prove. It fails if the allowance is spent.
func (d *diagnosis) unproved(p *lang.Procedure) ([]verify.Obligation, bool) {
	if !d.affords(p, 1) {
		return nil, false
	}
	obligations := verify.Procedure(d.ctx, d.file.Tree, p, verify.Options{Jobs: 1, VerdictsOnly: true, Effort: proofEffort})
	return slices.DeleteFunc(obligations, func(o verify.Obligation) bool { return o.Status == verify.Proved }), true
}

// strengthenContract returns a clause that callee satisfies and with which o is proved, or "".
func (h *hunt) strengthenContract(o *verify.Obligation, callee *lang.Procedure) string {
	if clause := h.narrowFrame(o, callee); clause != "" || isCalleeFrame(o) && o.Stmt.Callee == callee {
		return clause
	}
	return h.addPostcondition(o, callee)
}

// provedWith reports whether o is proved if its procedure calls stronger in place of callee.
func (h *hunt) provedWith(o *verify.Obligation, callee, stronger *lang.Procedure) bool {
	caller := redirect(o.Procedure, callee, stronger)
	caller.Ensures = slices.DeleteFunc(slices.Clone(caller.Ensures), func(c lang.Clause) bool { return c.Span != o.Clause })
	unproved, ok := h.unproved(caller)
	return ok && !slices.ContainsFunc(unproved, func(r verify.Obligation) bool {
		return r.Kind == o.Kind && r.Span == o.Span && r.Related == o.Related
	})
}

func (h *hunt) addPostcondition(o *verify.Obligation, callee *lang.Procedure) string {
	repairs := func(facts []*lang.Expr) bool { return h.provedWith(o, callee, ensuring(callee, facts)) }
	facts := h.established(callee, h.candidates(o, callee))
	if len(facts) == 0 || !repairs(facts) {
		return ""
	}
	for i := len(facts) - 1; i >= 0 && len(facts) > 1; i-- {
		fewer := slices.Delete(slices.Clone(facts), i, i+1)
		if repairs(fewer) && (callee.Cycle == nil || len(h.established(callee, fewer)) == len(fewer)) {
			facts = fewer
		}
	}
	return "ensures " + formula.And(facts...).String()
}

// established returns the largest subset of the candidates that p ensures, given that its recursive calls do.
func (h *hunt) established(p *lang.Procedure, candidates []*lang.Expr) []*lang.Expr {
	for {
		unproved, ok := h.unproved(ensuring(p, candidates))
		var kept []*lang.Expr
		for i, candidate := range candidates {
			if ok && !slices.ContainsFunc(unproved, func(r verify.Obligation) bool { return r.Clause == candidateSpan(i) }) {
				kept = append(kept, candidate)
			}
		}
		if len(kept) == len(candidates) || p.Cycle == nil || kept == nil {
			return kept
		}
		candidates = kept
	}
}

// candidateSpan is a place that no clause of the text has, by which to know a candidate's obligations.
func candidateSpan(i int) lang.Span { return lang.Span{Start: lang.Pos{Offset: -1 - i}} }

// ensuring returns a copy of p that also ensures the facts.
func ensuring(p *lang.Procedure, facts []*lang.Expr) *lang.Procedure {
	stronger := *p
	stronger.Ensures = slices.Clone(p.Ensures)
	for i, fact := range facts {
		stronger.Ensures = append(stronger.Ensures, lang.Clause{Span: candidateSpan(i), Expr: fact})
	}
	stronger = *redirect(&stronger, p, &stronger)
	return &stronger
}

// redirect returns a copy of p in which the calls of from go to to.
func redirect(p, from, to *lang.Procedure) *lang.Procedure {
	var clone func(b *lang.Block) *lang.Block
	clone = func(b *lang.Block) *lang.Block {
		copied := &lang.Block{Span: b.Span}
		for _, original := range b.Stmts {
			s := *original
			if s.Blocks = nil; s.Callee == from {
				s.Callee = to
			}
			for _, inner := range original.Blocks {
				s.Blocks = append(s.Blocks, clone(inner))
			}
			copied.Stmts = append(copied.Stmts, &s)
		}
		return copied
	}
	changed := *p
	changed.Body, changed.Cycle = clone(p.Body), slices.Clone(p.Cycle)
	if i := slices.Index(changed.Cycle, from); i >= 0 {
		changed.Cycle[i] = to
	}
	return &changed
}

// candidates guesses at what p may ensure. Those that read best come first, as they are dropped last.
func (h *hunt) candidates(o *verify.Obligation, p *lang.Procedure) []*lang.Expr {
	var guesses []*lang.Expr
	add := func(es ...*lang.Expr) {
		for _, e := range es {
			if speaksOnlyOfContract(p, e) && len(guesses) < maxCandidates {
				guesses = append(guesses, e)
			}
		}
	}
	outputs := slices.Concat(p.Results, p.Frame.Globals)
	for _, x := range slices.Concat(p.Frame.Globals, p.Frame.Fields) {
		add(formula.Make(lang.OpEq, primed(x), formula.Name(x)))
	}
	lang.WalkStmts(p.Body, func(s *lang.Stmt) bool {
		for i, target := range s.Targets {
			switch {
			case s.Kind == lang.StmtAssign && target.Op == lang.OpRead:
				after := *target
				after.Args = []*lang.Expr{target.Args[0], primed(target.Args[1].Symbol)}
				add(formula.Make(lang.OpEq, &after, s.Values[i]))
			case s.Kind == lang.StmtAssign:
				add(formula.Make(lang.OpEq, primed(target.Symbol), s.Values[i]))
			case s.Kind == lang.StmtChoose && target.Type == lang.Element:
				add(formula.Make(lang.OpIn, primed(target.Symbol), s.Values[0]))
			}
		}
		if s.Callee != nil {
			for _, clause := range s.Callee.Ensures {
				add(clause.Expr)
			}
		}
		return true
	})
	for _, invariant := range h.file.Tree.Invariants {
		add(primed(invariant), formula.Make(lang.OpImplies, formula.Name(invariant), primed(invariant)))
	}
	if o.Kind == "postcondition" {
		add(o.Goal)
	}
	for _, x := range outputs {
		switch x.Type {
		case lang.Integer:
			add(formula.Make(lang.OpGe, primed(x), formula.Number(0)))
		case lang.Element:
			add(formula.Make(lang.OpNe, primed(x), formula.Make(lang.OpNull)))
		}
		for _, y := range slices.Concat(p.Params, p.Frame.Globals) {
			switch input := formula.Name(y); {
			case x.Type == lang.Integer && y.Type == lang.Integer:
				add(formula.Make(lang.OpGe, primed(x), input), formula.Make(lang.OpLe, primed(x), input))
			case x.Type == lang.Integer && y.Type == lang.Set:
				add(formula.Make(lang.OpEq, primed(x), formula.Make(lang.OpCard, input)))
			case x.Type <= lang.Element && y.Type <= lang.Element:
				add(formula.Make(lang.OpSubset, input, primed(x)), formula.Make(lang.OpSubset, primed(x), input))
			}
		}
	}
	return guesses
}

// speaksOnlyOfContract reports whether e may stand in an ensures clause of p.
func speaksOnlyOfContract(p *lang.Procedure, e *lang.Expr) bool {
	ok := e != nil
	lang.Walk(e, func(e *lang.Expr) bool {
		if s := e.Symbol; e.Op == lang.OpOld || s != nil && (s.Kind == lang.Local || s.Kind == lang.Parameter || s.Kind == lang.Result) {
			ok = ok && (slices.Contains(p.Params, s) || slices.Contains(p.Results, s))
		}
		return ok
	})
	return ok
}

func primed(s *lang.Symbol) *lang.Expr {
	e := formula.Name(s)
	e.Primed = s.Kind != lang.Result
	return e
}
