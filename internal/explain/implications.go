package explain

import (
	"math/big"
	"slices"

	"github.com/setverify/setverify/internal/formula"
	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

// implication is what remains to be proved where two assertions meet.
type implication struct {
	hypothesis *lang.Expr
	conclusion *assertion
	kept       bool // the hypothesis has facts from before a loop
	carried    bool // it rests on the state before a loop, and is part of the assertion there

	status      verify.Status
	obligations []*verify.Obligation
	// elsewhere has those of the obligations that may have failed on a path from
	// another implication, each with that implication if it is known.
	elsewhere map[*verify.Obligation]*implication

	number int
	claim  string // in words
}

// cut is where an implication starts: at a loop or, with none, on entry.
type cut struct {
	loop *lang.Stmt
	way  int
}

// The ways from the head of a loop. The first two are numbered as in verify.Step.
const (
	intoBody = iota
	outOfLoop
	atGuard
)

// lastCut returns where the last stretch of a counterexample starts.
func lastCut(o *verify.Obligation) cut {
	if o.Kind == "null-dereference" && o.Stmt.Kind == lang.StmtWhile {
		return cut{o.Stmt, atGuard}
	}
	for _, step := range slices.Backward(o.Counterexample.Steps) {
		if step.Kind == verify.StepLoop {
			return cut{step.Stmt, step.Branch}
		}
	}
	return cut{}
}

// implication takes its verdict from the obligations that the conclusion stands
// for. One obligation may be reached from several cuts, and then its
// counterexample condemns only the one that it starts from.
func (d *derivation) implication(from cut, hypotheses []*lang.Expr, conclusion *assertion) *implication {
	m := d.startingAt(from)
	m.hypothesis, m.conclusion, m.obligations = formula.All(hypotheses...), conclusion, pick(d.obligations, conclusion.owes)
	for _, o := range m.obligations {
		if o.Status == verify.Failed && o.Counterexample != nil && lastCut(o) != from {
			m.elsewhere[o] = d.startingAt(lastCut(o))
		}
	}
	m.judge()
	if m.obligations == nil && conclusion.formula.Op != lang.OpTrue && d.abandoned() {
		m.status = verify.Unknown
	}
	return m
}

func (d *derivation) startingAt(from cut) *implication {
	if d.implications[from] == nil {
		d.implications[from] = &implication{elsewhere: map[*verify.Obligation]*implication{}}
	}
	return d.implications[from]
}

// shareBlame sees to the failures that have no counterexample to say where they
// start. If several implications stand for one, it condemns none of them.
func (d *derivation) shareBlame() {
	owners := map[*verify.Obligation][]*implication{}
	for _, m := range d.implications {
		for _, o := range m.obligations {
			if o.Status == verify.Failed && o.Counterexample == nil {
				owners[o] = append(owners[o], m)
			}
		}
	}
	for o, suspects := range owners {
		for _, m := range suspects {
			if len(suspects) > 1 {
				m.elsewhere[o] = nil
			}
		}
	}
	for _, m := range d.implications {
		if len(m.elsewhere) > 0 {
			m.judge()
		}
	}
}

// abandoned reports whether the driver gave up on the whole procedure, and so may not have listed every obligation.
func (d *derivation) abandoned() bool {
	return len(d.obligations) > 0 && !slices.ContainsFunc(d.obligations, func(o *verify.Obligation) bool { return o.Status != verify.Unknown })
}

func (m *implication) judge() {
	m.status = verify.Proved
	for _, o := range m.obligations {
		if _, shared := m.elsewhere[o]; o.Status == verify.Failed && !shared {
			m.status = verify.Failed
		} else if o.Status != verify.Proved && m.status == verify.Proved {
			m.status = verify.Unknown
		}
	}
}

// standalone returns an implication that is all there is to some obligations.
func standalone(hypothesis, conclusion *lang.Expr, obligations []*verify.Obligation) *implication {
	m := &implication{hypothesis: hypothesis, conclusion: &assertion{formula: conclusion, owes: new(big.Int)}, obligations: obligations}
	if m.judge(); len(obligations) == 0 && conclusion.Op != lang.OpTrue {
		m.status = verify.Unknown // the driver gave up before it listed them
	}
	return m
}
