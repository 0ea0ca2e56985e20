package cli

import (
	"fmt"
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"time"
)

const (
	// A heap may grow by this much between collections, however little of it is
	// live, so that most runs end before the first.
	headroom = 32 << 20
	// The runtime first collects at this size, times the percentage.
	runtimeMinimumHeap = 4 << 20
)

// TuneMemory sets up the garbage collector for the whole process. It gives the
// runtime the limits that the system puts on memory, since the solver reads the
// runtime's limit and answers unknown before it is reached. GOGC and GOMEMLIMIT,
// if set, are left to do their work.
func TuneMemory() {
	lowerMemoryLimit(addressSpaceLeft())
	if os.Getenv("GOGC") == "" {
		pace(0)
	}
	// Reading a container's limit takes several files, so a short run does without.
	afterCollection(func() { lowerMemoryLimit(containerMemory()) })
}

// lowerMemoryLimit keeps the runtime well within the given bytes; zero is no bound.
// What is left over is for slices that double, and for holes in the heap.
func lowerMemoryLimit(available int64) {
	if available <= 0 {
		return
	}
	debug.SetMemoryLimit(min(available/2, debug.SetMemoryLimit(-1)))
	go watchMemory(uint64(available))
}

// watchMemory ends the process with a message before the system ends it with none.
// The solver stops well before this; reading a huge input has no such stop.
func watchMemory(available uint64) {
	sample := []metrics.Sample{{Name: "/memory/classes/total:bytes"}, {Name: "/memory/classes/heap/released:bytes"}, {Name: "/memory/classes/heap/free:bytes"}}
	for range time.Tick(5 * time.Millisecond) {
		metrics.Read(sample)
		if sample[0].Value.Uint64()-sample[1].Value.Uint64()-sample[2].Value.Uint64() > available/4*3 {
			fmt.Fprintf(os.Stderr, "setverify: unknown: this input needs more than the %d MiB of memory that the system leaves\n", available>>20)
			os.Exit(int(undecided))
		}
	}
}

// pace goes from rare collections in a small heap to Go's usual rate in a large one.
func pace(live uint64) {
	const usual = 100
	percent := max(usual*headroom/max(live, runtimeMinimumHeap), usual)
	debug.SetGCPercent(int(percent))
	if percent > usual {
		afterCollection(func() {
			sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
			metrics.Read(sample)
			pace(sample[0].Value.Uint64())
		})
	}
}

func afterCollection(do func()) {
	runtime.AddCleanup(new(*byte), func(struct{}) { do() }, struct{}{})
}
