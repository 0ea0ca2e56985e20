package verify

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/lang"
	"github.com/setverify/setverify/vcgen"
)

// run is what the units of one program share.
type run struct {
	Options
	ctx       context.Context
	tree      *lang.Program
	generator *vcgen.Generator
	universe  decide.Universe
	spare     chan struct{} // holds a token for each goroutine at work besides the caller's
	cycles    sync.Map      // from the first procedure of a cycle to its search

	// Only counterexamples need these, so they are made on demand.
	symbolsInTextOrder func() []*lang.Symbol
	stateNames         func() map[string]bool
}

func newRun(ctx context.Context, tree *lang.Program, options Options) *run {
	if options.Jobs <= 0 {
		options.Jobs = runtime.GOMAXPROCS(0)
	}
	return &run{
		Options:   options,
		ctx:       ctx,
		tree:      tree,
		generator: vcgen.New(tree),
		universe:  vcgen.Universe(tree.Universe),
		spare:     make(chan struct{}, options.Jobs-1),
		symbolsInTextOrder: sync.OnceValue(func() []*lang.Symbol {
			return slices.SortedFunc(slices.Values(tree.Symbols), func(a, b *lang.Symbol) int { return inTextOrder(a.Span, b.Span) })
		}),
		stateNames: sync.OnceValue(func() map[string]bool {
			names := map[string]bool{}
			for _, s := range slices.Concat(tree.Globals, tree.Constants, tree.Fields, tree.Invariants) {
				names[s.Name] = true
			}
			return names
		}),
	}
}

// each calls do for 0 to n-1, with the help of whatever jobs are or become free.
// A panic in any of the calls is raised in the caller's goroutine.
func (r *run) each(n int, do func(i int)) {
	var next atomic.Int64
	var fault atomic.Pointer[error]
	var helpers sync.WaitGroup
	var work func()
	work = func() {
		for i := int(next.Add(1)) - 1; i < n; i = int(next.Add(1)) - 1 {
			if i+1 < n {
				select {
				case r.spare <- struct{}{}:
					helpers.Go(func() {
						work()
						<-r.spare
					})
				default:
				}
			}
			if err := guarded(func() error { do(i); return nil }); err != nil {
				fault.Store(&err)
			}
		}
	}
	work()
	helpers.Wait()
	if err := fault.Load(); err != nil {
		must(*err)
	}
}

// limited returns a context for an obligation on which some time was spent already.
func (r *run) limited(spent time.Duration) (context.Context, context.CancelFunc) {
	return r.limitedWithin(r.ctx, spent)
}

func (r *run) limitedWithin(ctx context.Context, spent time.Duration) (context.Context, context.CancelFunc) {
	if r.Timeout <= 0 {
		return ctx, func() {}
	}
	return context.WithTimeout(ctx, r.Timeout-spent)
}

// isTimeout reports whether err is the end of an obligation's own time, and not of the run's.
func (r *run) isTimeout(err error) bool {
	return errors.Is(err, context.DeadlineExceeded) && r.Timeout > 0 && r.ctx.Err() == nil
}

// reason words an error for Obligation.Reason.
func (r *run) reason(err error) string {
	switch {
	case errors.Is(err, context.Canceled):
		return "the run was interrupted"
	case r.isTimeout(err):
		return fmt.Sprintf("the time limit of %v was reached", r.Timeout)
	case errors.Is(err, context.DeadlineExceeded):
		return "the time limit was reached"
	}
	return err.Error()
}

// guarded turns a panic into an error, so that a fault of ours costs one verdict and not the run.
func guarded(work func() error) (err error) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case abandoned:
			err = r.error
		default:
			err = fmt.Errorf("internal error: %v", r)
		}
	}()
	return work()
}

type abandoned struct{ error }

// must leaves the nearest [guarded] with err, if there is one.
func must(err error) {
	if err != nil {
		panic(abandoned{err})
	}
}

// task is a procedure, a lemma or one pair of a simulation.
type task struct {
	name string
	span lang.Span // the whole declaration
	head lang.Span // where to report what concerns it all
	kind string    // and as which kind of obligation

	procedure  *lang.Procedure
	lemma      *lang.Lemma
	simulation *lang.Simulation
	pair       lang.Refinement
}

func (r *run) procedureTask(p *lang.Procedure) task {
	return task{name: p.Name, span: p.Span, head: p.Header, kind: "postcondition", procedure: p}
}

// tasks returns those that are selected, in the order of the text.
func (r *run) tasks() []task {
	var tasks []task
	for _, p := range r.tree.Procedures {
		tasks = append(tasks, r.procedureTask(p))
	}
	for _, l := range r.tree.Lemmas {
		tasks = append(tasks, task{name: l.Name, span: l.Span, head: l.Span, kind: "lemma", lemma: l})
	}
	for _, s := range r.tree.Simulations {
		for _, pair := range s.Pairs {
			tasks = append(tasks, task{name: s.Name, span: s.Span, head: pair.Span, kind: "simulation-step", simulation: s, pair: pair})
		}
	}
	if len(r.Only) > 0 {
		tasks = slices.DeleteFunc(tasks, func(t task) bool { return !slices.Contains(r.Only, t.name) })
	}
	slices.SortStableFunc(tasks, func(a, b task) int { return inTextOrder(a.span, b.span) })
	return tasks
}

// clauses gives the clauses that stand for those of a loop.
func (r *run) clauses(loop *lang.Loop) ([]lang.Clause, *lang.Ranking) {
	if a, ok := r.Loops[loop]; ok {
		return a.Invariants, a.Decreases
	}
	return loop.Invariants, loop.Decreases
}

func (r *run) generate(t task) *vcgen.Unit {
	ctx, cancel := r.limited(0)
	defer cancel()
	var unit *vcgen.Unit
	err := guarded(func() error {
		switch {
		case t.procedure != nil:
			unit = r.generator.Procedure(ctx, t.procedure, vcgen.Options{Clauses: r.clauses})
		case t.lemma != nil:
			unit = r.generator.Lemma(ctx, t.lemma)
		default:
			unit = r.generator.Refinement(ctx, t.simulation, t.pair)
		}
		return nil
	})
	if err != nil {
		return &vcgen.Unit{Err: err}
	}
	return unit
}
