// Package limit stops a computation that has used up its time, memory or steps.
// Every loop of the solver calls Tick, which unwinds by panicking to the nearest
// Run or Try, so that the algorithms need not pass errors around. Steps, unlike
// time, are the same on every run: whatever chooses between two ways of going on
// counts steps, and results stay deterministic.
package limit

import (
	"context"
	"errors"
	"math"
	"runtime"
	"runtime/metrics"
	"time"
)

// The reasons for stopping, besides the context's own.
var (
	ErrMemory = errors.New("the memory limit was reached")
	ErrEffort = errors.New("the effort limit was reached")
)

const (
	// defaultMemory bounds the heap of a process that has no lower Go memory limit.
	defaultMemory = 2 << 30

	pollInterval        = 4096
	pollsPerMemoryCheck = 8
	// A computation this short has not filled the heap, so it may finish while
	// the one that has is stopped.
	innocentSteps = 1 << 17
)

// Budget belongs to one goroutine. A step is about 10 to 50 ns of work.
type Budget struct {
	// Counts, if not nil, records how often each shortcut was taken, so that
	// tests can show that they reach them all.
	Counts map[string]int

	ctx      context.Context
	steps    int64
	nextPoll int64
	polls    int
	ceiling  int64
}

type stop struct{ err error }

// New returns a budget that ends with ctx or, if effort is positive, after that many steps.
func New(ctx context.Context, effort int64) *Budget {
	if effort <= 0 {
		effort = math.MaxInt64
	}
	return &Budget{ctx: ctx, ceiling: effort}
}

// Tick records n steps of work.
func (b *Budget) Tick(n int) {
	b.steps += int64(n)
	if b.steps >= b.nextPoll {
		b.poll()
	}
}

// Steps returns the work done so far.
func (b *Budget) Steps() int64 { return b.steps }

// Note records that the named shortcut was taken.
func (b *Budget) Note(shortcut string) {
	if b.Counts != nil {
		b.Counts[shortcut]++
	}
}

// Stop abandons the computation: Run returns err.
func Stop(err error) { panic(stop{err}) }

// Run calls work and returns why it was stopped, or nil if it finished.
func (b *Budget) Run(work func()) (err error) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case stop:
			err = r.err
		default:
			panic(r)
		}
	}()
	work()
	return nil
}

// Try calls work and reports whether it finished within the given steps. If it
// did not, whatever it was changing is half changed and must be dropped.
func (b *Budget) Try(steps int64, work func()) bool {
	outer := b.ceiling
	if steps < outer-b.steps {
		b.ceiling = b.steps + steps
	}
	b.nextPoll = min(b.nextPoll, b.ceiling)
	err := b.Run(work)
	b.ceiling = outer
	if err != nil && (err != ErrEffort || b.steps >= outer) {
		Stop(err)
	}
	return err == nil
}

func (b *Budget) poll() {
	if b.steps >= b.ceiling {
		Stop(ErrEffort)
	}
	pause()
	if err := b.ctx.Err(); err != nil {
		Stop(err)
	}
	// The timer behind a deadline may be late, above all under WebAssembly.
	if deadline, ok := b.ctx.Deadline(); ok && !time.Now().Before(deadline) {
		Stop(context.DeadlineExceeded)
	}
	b.polls++
	if b.steps > innocentSteps && b.polls%pollsPerMemoryCheck == 0 && heapIsFull() {
		Stop(ErrMemory)
	}
	b.nextPoll = min(b.steps+pollInterval, b.ceiling)
}

// heapIsFull leaves a margin below the limit for the collector and for slices that double.
func heapIsFull() bool {
	if used, allowed := heapUse(); used <= allowed {
		return false
	}
	runtime.GC() // what a stopped computation left behind does not count
	used, allowed := heapUse()
	return used > allowed/4*3
}

func heapUse() (used, allowed uint64) {
	sample := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}, {Name: "/gc/gomemlimit:bytes"}}
	metrics.Read(sample)
	return sample[0].Value.Uint64(), min(defaultMemory, sample[1].Value.Uint64()/4*3)
}
