package decide_test

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/decide/internal/alpha"
	"github.com/setverify/setverify/decide/internal/brute"
	"github.com/setverify/setverify/decide/internal/engine"
	"github.com/setverify/setverify/decide/internal/eval"
	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/heap"
	"github.com/setverify/setverify/decide/internal/limit"
	"github.com/setverify/setverify/decide/internal/model"
	"github.com/setverify/setverify/decide/internal/randformula"
	"github.com/setverify/setverify/decide/internal/rewrite"
	"github.com/setverify/setverify/decide/internal/walk"
)

// The solver is compared with itself under every Narrow, with brute force, with
// plain α and the evaluator's Cooper, and with z3 and cvc5. For a long campaign:
//
//	go test ./decide -run Differential -v -timeout 0 -formulas 100000 -seed 1
var (
	formulas  = flag.Int("formulas", defaultFormulas, "how many random formulas the differential test draws")
	firstSeed = flag.Uint64("seed", 0, "the number of the first random problem")
	family    = flag.String("family", "", "a pattern for the families of random problems to keep")
	external  = flag.Bool("external", true, "compare with z3 and cvc5")
)

const (
	defaultFormulas = 400
	maxConjuncts    = 24
	maxNarrow       = 4
	batchSize       = 400

	solverEffort    = 3_000_000
	referenceEffort = 400_000
)

type verdict string

const (
	sat     verdict = "sat"
	unsat   verdict = "unsat"
	unknown verdict = "unknown"
)

func verdictOf(satisfiable bool, err error) verdict {
	switch {
	case err != nil:
		return unknown
	case satisfiable:
		return sat
	}
	return unsat
}

// question asks whether a formula is satisfiable.
type question struct {
	seed     uint64
	family   string
	f        *expr.Expr
	universe model.Universe
	verdict  verdict // the solver's
}

// A referee answers a question in its own way. An error is a fault, not a limit.
type referee struct {
	name string
	ask  func(question) (verdict, error)
}

type campaign struct {
	*testing.T
	drawn     int
	tally     map[string]map[verdict]int // by family, and by referee
	shortcuts map[string]map[verdict]int
	reachedBy map[reach][]uint64 // the first few seeds
	failures  int
}

func count(table map[string]map[verdict]int, row string, v verdict) {
	if table[row] == nil {
		table[row] = map[verdict]int{}
	}
	table[row][v]++
}

func (c *campaign) solver(narrow int) referee {
	return referee{fmt.Sprint("solver, Narrow ", narrow), func(q question) (verdict, error) {
		counts := map[string]int{}
		m, err := engine.Solve(context.Background(), q.f, engine.Options{
			Universe: q.universe, Effort: solverEffort, Narrow: narrow, Counts: counts,
			Minimize: narrow == 0 && q.seed%7 == 0,
		})
		v := verdictOf(m != nil, err)
		for shortcut := range counts {
			c.record(reach{shortcut, v}, q.seed)
		}
		if errors.Is(err, limit.ErrEffort) || errors.Is(err, heap.ErrUndecided) && readsUnderQuantifier(q.f) {
			err = nil
		}
		return v, err
	}}
}

func readsUnderQuantifier(f *expr.Expr) bool {
	_, ok := rewrite.WithoutFields(limit.New(context.Background(), 0), f)
	return !ok
}

func hasFieldUnderQuantifier(f *expr.Expr) bool {
	return walk.Any(f, func(e *expr.Expr) bool {
		return walk.IsQuantifier(e) && walk.Any(e, func(e *expr.Expr) bool { return e.Sort().IsField() })
	})
}

func byAlpha(q question) (verdict, error) {
	var sentence *expr.Expr
	budget := limit.New(context.Background(), referenceEffort/20)
	if budget.Run(func() { sentence, _ = alpha.Sentence(budget, rewrite.Not(q.f), q.universe) }) != nil {
		return unknown, nil
	}
	valid, err := eval.Values(context.Background(), &model.Model{}, []*expr.Expr{sentence}, referenceEffort)
	return verdictOf(err == nil && !valid[0].Bool, err), nil
}

// inTinyUniverse keeps q to what brute force can try.
func inTinyUniverse(q question) (question, *brute.World) {
	objects := []int{2, 3, 1, 2, 3, 0, 4}[q.seed%7]
	size := expr.New(expr.Equal, expr.New(expr.Card, expr.New(expr.Universe)), rewrite.Number(int64(objects)))
	q.f, q.universe = expr.New(expr.And, size, brute.Confine(q.f)), model.Finite
	return q, &brute.World{Budget: limit.New(context.Background(), referenceEffort), Objects: objects, Values: map[*expr.Expr]brute.Value{}}
}

func byBruteForce(q question) (verdict, error) {
	q, world := inTinyUniverse(q)
	var found bool
	err := world.Budget.Run(func() { found = world.Satisfiable(q.f) })
	return verdictOf(found, err), nil
}

func tiny(r referee) referee {
	return referee{r.name + ", tiny universe", func(q question) (verdict, error) {
		q, _ = inTinyUniverse(q)
		return r.ask(q)
	}}
}

// boundary returns the last conjunction of a problem that r finds satisfiable, and the first that it does not.
func boundary(seed uint64, r referee) (questions []question) {
	p := randformula.New(seed)
	conjuncts := p.Conjunction(maxConjuncts).Args()
	first := func(n int) question {
		return question{seed: seed, family: p.Family, f: expr.New(expr.And, conjuncts[:n]...), universe: p.Universe}
	}
	low, high := 0, maxConjuncts+1
	for low+1 < high {
		n := min(2*low+2, (low+high)/2)
		if v, _ := r.ask(first(n)); v == sat {
			low = n
		} else {
			high = n
		}
	}
	for n := max(low, 1); n <= min(high, maxConjuncts); n++ {
		questions = append(questions, first(n))
	}
	return questions
}

// compare returns the first definite verdict, and reports any referee that errs or contradicts it.
func (c *campaign) compare(q question, referees ...referee) verdict {
	agreed, by := unknown, referees[0]
	for _, r := range referees {
		v, err := r.ask(q)
		count(c.tally, r.name, v)
		switch {
		case err != nil:
			c.report(q, fmt.Sprintf("%s: %v", r.name, err), func(q question) bool { _, err := r.ask(q); return err != nil })
			return unknown
		case agreed == unknown:
			agreed, by = v, r
		case v != unknown && v != agreed:
			c.disagree(q, by, agreed, r, v)
			return unknown
		}
	}
	return agreed
}

func (c *campaign) disagree(q question, a referee, aSays verdict, b referee, bSays verdict) {
	c.report(q, fmt.Sprintf("%s says %s, but %s says %s", a.name, aSays, b.name, bSays), func(q question) bool {
		says := func(r referee) verdict { v, _ := r.ask(q); return v }
		return says(a) == aSays && says(b) == bSays
	})
}

func (c *campaign) report(q question, fault string, persists func(question) bool) {
	small := randformula.Shrink(q.f, func(f *expr.Expr) bool {
		smaller := q
		smaller.f = f
		return persists(smaller)
	})
	c.Errorf("%s\n%s\nin a universe that is %s; family %s; again: go test ./decide -run Differential -formulas 1 -seed %d",
		fault, (*decide.Term)(small), []string{"finite", "infinite", "either"}[q.universe], q.family, q.seed)
	if c.failures++; c.failures == 10 {
		c.FailNow()
	}
}

func (c *campaign) run(seed uint64) (questions []question) {
	var all, small []referee
	for narrow := range maxNarrow + 1 {
		all, small = append(all, c.solver(narrow)), append(small, tiny(c.solver(narrow)))
	}
	for _, q := range boundary(seed, all[0]) {
		q.verdict = c.compare(q, append(all, referee{"plain α", byAlpha})...)
		count(c.tally, "family "+q.family, q.verdict)
		if q.verdict == unknown {
			c.Logf("seed %d: nothing decides this formula of family %s", seed, q.family)
		} else if q.verdict == unsat {
			c.checkEvaluator(q)
		}
		questions = append(questions, q)
		c.drawn++
	}
	c.checkElimination(questions[0])
	for _, q := range boundary(seed, small[0]) {
		v := c.compare(q, small[0], small[1+seed%maxNarrow], referee{"brute force", byBruteForce})
		count(c.tally, "family "+q.family, v)
		c.drawn++
	}
	return questions
}

// checkEvaluator shows that the evaluator can say no, in huge and infinite models
// too: an unsatisfiable formula is false in a model of its first conjuncts.
func (c *campaign) checkEvaluator(q question) {
	conjuncts := q.f.Args()
	m, _ := engine.Solve(c.Context(), expr.New(expr.And, conjuncts[:len(conjuncts)-1]...), engine.Options{Universe: q.universe, Effort: solverEffort})
	if m == nil {
		return
	}
	evaluator := referee{"the evaluator", func(q question) (verdict, error) {
		values, err := eval.Values(c.Context(), m, []*expr.Expr{q.f}, solverEffort)
		return verdictOf(err == nil && values[0].Bool, err), nil
	}}
	if v, _ := evaluator.ask(q); v == sat {
		c.disagree(q, c.solver(0), unsat, evaluator, sat)
	} else if v == unknown {
		c.Logf("seed %d: the evaluator gives up on this formula of family %s", q.seed, q.family)
	}
}

// checkElimination looks for a model in which eliminating the quantifiers changes a formula's value.
func (c *campaign) checkElimination(q question) {
	if q.f = q.f.Args()[0]; !walk.Any(q.f, walk.IsQuantifier) || hasFieldUnderQuantifier(q.f) {
		return
	}
	differs := func(q question) (verdict, error) {
		g, err := decide.Eliminate(c.Context(), (*decide.Term)(q.f), decide.Options{Universe: decide.Universe(q.universe), Effort: solverEffort})
		switch {
		case errors.Is(err, limit.ErrEffort):
			return unknown, nil
		case err != nil:
			return unknown, err
		case walk.Any((*expr.Expr)(g), walk.IsQuantifier):
			return unknown, fmt.Errorf("a quantifier is left in %v", g)
		}
		q.f = rewrite.Not(expr.New(expr.Equal, q.f, (*expr.Expr)(g)))
		v, _ := byAlpha(q)
		if v == unknown {
			v, _ = c.solver(0).ask(q)
		}
		if v == sat {
			return v, fmt.Errorf("%v is not equivalent", g)
		}
		return v, nil
	}
	c.compare(q, referee{eliminationRow, differs})
}

const eliminationRow = "Eliminate changes the value"

func TestDifferential(t *testing.T) {
	wanted, err := regexp.Compile(*family)
	if err != nil {
		t.Fatal(err)
	}
	c := &campaign{T: t, tally: map[string]map[verdict]int{}, shortcuts: map[string]map[verdict]int{}, reachedBy: map[reach][]uint64{}}
	var questions []question
	thorough := *formulas >= defaultFormulas && *family == "" && !testing.Short()
	if thorough && !*remember {
		for _, seed := range c.rememberedSeeds() {
			questions = append(questions, c.run(seed)...)
		}
	}
	goal := c.drawn + *formulas
	if testing.Short() {
		goal /= 4
	}
	for seed, skipped := *firstSeed, 0; c.drawn < goal; seed++ {
		if !wanted.MatchString(randformula.New(seed).Family) {
			if skipped++; skipped > 100 {
				t.Fatalf("no family matches %q", *family)
			}
			continue
		}
		skipped, questions = 0, append(questions, c.run(seed)...)
		if len(questions) >= batchSize || c.drawn >= goal {
			c.askOtherSolvers(questions)
			questions = nil
		}
	}
	t.Logf("%d formulas\n%s\nruns of the solver that took each shortcut\n%s", c.drawn, table(c.tally), table(c.shortcuts))
	if *remember {
		c.rememberSeeds()
	}
	if thorough {
		c.requireAnswers()
		c.requireShortcuts()
	}
}

func table(rows map[string]map[verdict]int) string {
	var out strings.Builder
	fmt.Fprintf(&out, "%-48s %8s %8s %8s\n", "", sat, unsat, unknown)
	for _, name := range slices.Sorted(maps.Keys(rows)) {
		fmt.Fprintf(&out, "%-48s %8d %8d %8d\n", name, rows[name][sat], rows[name][unsat], rows[name][unknown])
	}
	return out.String()
}

// requireAnswers makes sure that agreement did not come from silence.
func (c *campaign) requireAnswers() {
	for name, row := range c.tally {
		if total := row[sat] + row[unsat] + row[unknown]; row[unsat] < total/10 || row[sat] < total/10 && name != eliminationRow {
			c.Errorf("%s: too few answers of one kind: %v", name, row)
		}
	}
}
