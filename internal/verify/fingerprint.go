package verify

import (
	"crypto/sha256"
	"encoding/binary"

	"github.com/setverify/setverify/lang"
)

// fingerprint hashes everything that the obligations of a task depend on, and no position.
func (r *run) fingerprint(t task) cacheKey {
	f := fingerprinter{run: r, symbols: map[*lang.Symbol]int{}, contracts: map[*lang.Procedure]int{}, bodies: map[*lang.Procedure]bool{}}
	f.numbers(int(r.tree.Universe), int(r.Effort))
	f.list(r.tree.Fields)
	f.clauses(r.tree.Axioms)
	f.text(t.kind)
	switch {
	case t.procedure != nil:
		f.contract(t.procedure)
		f.body(t.procedure)
		for _, p := range t.procedure.Cycle {
			f.body(p) // their calls decide which ranking function is found
		}
	case t.lemma != nil:
		f.list(t.lemma.Params)
		f.exprs(t.lemma.Body)
	default:
		f.exprs(t.simulation.Relation)
		f.contract(t.pair.Concrete)
		f.contract(t.pair.Abstract)
	}
	return sha256.Sum256(f.bytes)
}

// fingerprinter writes trees so that different ones give different bytes.
type fingerprinter struct {
	*run
	bytes     []byte
	symbols   map[*lang.Symbol]int
	contracts map[*lang.Procedure]int
	bodies    map[*lang.Procedure]bool
}

func (f *fingerprinter) numbers(ns ...int) {
	for _, n := range ns {
		f.bytes = binary.AppendVarint(f.bytes, int64(n))
	}
}

func (f *fingerprinter) flag(b bool) bool {
	if b {
		f.numbers(1)
	} else {
		f.numbers(0)
	}
	return b
}

func (f *fingerprinter) text(s string) {
	f.numbers(len(s))
	f.bytes = append(f.bytes, s...)
}

func (f *fingerprinter) list(symbols []*lang.Symbol) {
	f.numbers(len(symbols))
	for _, s := range symbols {
		f.symbol(s)
	}
}

func (f *fingerprinter) symbol(s *lang.Symbol) {
	if f.numbers(f.symbols[s]); f.symbols[s] == 0 {
		f.symbols[s] = len(f.symbols) + 1
		f.text(s.Name)
		f.numbers(int(s.Kind), int(s.Type))
		f.list(s.Params)
		f.exprs(s.Body)
	}
}

func (f *fingerprinter) exprs(es ...*lang.Expr) {
	f.numbers(len(es))
	for _, e := range es {
		if !f.flag(e != nil) {
			continue
		}
		f.numbers(int(e.Op), int(e.Type))
		f.flag(e.Primed)
		if f.flag(e.Value != nil) {
			f.text(e.Value.Text(16))
		}
		if f.flag(e.Symbol != nil) {
			f.symbol(e.Symbol)
		}
		f.list(e.Bound)
		f.exprs(e.Args...)
	}
}

func (f *fingerprinter) clauses(clauses []lang.Clause) {
	f.numbers(len(clauses))
	for _, clause := range clauses {
		f.exprs(clause.Expr)
	}
}

func (f *fingerprinter) ranking(r *lang.Ranking) {
	if f.flag(r != nil) {
		f.exprs(r.Terms...)
	}
}

func (f *fingerprinter) contract(p *lang.Procedure) {
	if f.numbers(f.contracts[p]); f.contracts[p] != 0 {
		return
	}
	f.contracts[p] = len(f.contracts) + 1
	f.list(p.Params)
	f.list(p.Results)
	f.clauses(p.Requires)
	f.clauses(p.Ensures)
	f.clauses(p.Maintains)
	f.ranking(p.Decreases)
	f.flag(p.Frame.Stated)
	f.list(p.Frame.Globals)
	f.list(p.Frame.Fields)
	f.exprs(p.Frame.Locations...)
	if f.flag(p.Frame.Allocates) {
		f.body(p) // it decides whether an object can be allocated twice
	}
}

func (f *fingerprinter) body(p *lang.Procedure) {
	if f.flag(p.Body != nil && !f.bodies[p]) {
		f.bodies[p] = true
		f.contract(p)
		f.numbers(len(p.Cycle))
		f.block(p.Body)
	}
}

func (f *fingerprinter) block(b *lang.Block) {
	f.numbers(len(b.Stmts))
	for _, s := range b.Stmts {
		f.numbers(int(s.Kind), len(s.Blocks))
		f.list(s.Declares)
		f.exprs(s.Targets...)
		f.exprs(s.Values...)
		f.exprs(s.Cond)
		if s.Callee != nil {
			f.contract(s.Callee)
			f.numbers(len(s.Callee.Cycle))
		}
		if s.Loop != nil {
			invariants, decreases := f.run.clauses(s.Loop)
			f.clauses(invariants)
			f.ranking(decreases)
			f.list(s.Loop.Assigned)
			f.list(s.Loop.Fields)
		}
		for _, inner := range s.Blocks {
			f.block(inner)
		}
	}
}
