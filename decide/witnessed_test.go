package decide_test

import (
	"context"
	"errors"
	"testing"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/decide/internal/engine"
	"github.com/setverify/setverify/decide/internal/eval"
	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/limit"
	"github.com/setverify/setverify/decide/internal/model"
	"github.com/setverify/setverify/decide/internal/randformula"
)

func valueIn(m *model.Model, e *expr.Expr) (model.Value, bool) {
	values, err := eval.Values(context.Background(), m, []*expr.Expr{e}, referenceEffort)
	if err != nil {
		return model.Value{}, false
	}
	return values[0], true
}

// The referees of TestDifferential give up on large formulas, where a wrong
// "unsat" would go unseen. These formulas are large, and built round a model.
func TestWitnessed(t *testing.T) {
	n, solved := *formulas, 0
	if testing.Short() {
		n = (n + 3) / 4
	}
	for seed := *firstSeed; seed < *firstSeed+uint64(n); seed++ {
		w := randformula.NewWitnessed(seed, valueIn)
		if !w.Holds(w.Formula) {
			continue // too costly to evaluate as a whole
		}
		solve := func(f *expr.Expr) (verdict, error) {
			m, err := engine.Solve(t.Context(), f, engine.Options{Universe: w.Universe, Effort: solverEffort})
			v := verdictOf(m != nil, err)
			if errors.Is(err, limit.ErrEffort) {
				err = nil
			}
			return v, err
		}
		switch v, err := solve(w.Formula); {
		case v == sat:
			solved++
		case v == unsat || err != nil:
			small := randformula.Shrink(w.Formula, func(f *expr.Expr) bool {
				again, fault := solve(f)
				return again == v && (fault == nil) == (err == nil) && w.Holds(f)
			})
			t.Fatalf("%s (%v), though it has a model:\n%s\nagain: go test ./decide -run Witnessed -formulas 1 -seed %d", v, err, (*decide.Term)(small), seed)
		}
	}
	t.Logf("%d formulas built round a model, %d solved within the effort", n, solved)
	if solved < n/2 {
		t.Error("too few were solved for the test to mean much")
	}
}
