// Command campaign tries to make setverify give a wrong verdict, and prints how
// hard it tried. Run it from the root of the repository:
//
//	go run ./cmd/campaign [flags] [programs|mutants|exports|formulas|fuzz|planted …]
//
// With no part named it does them all. It exits with 1 if it finds a fault, or
// misses one that it planted.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"runtime"
	"runtime/debug"
	"slices"
	"time"
)

var (
	firstSeed = flag.Uint64("seed", 0, "the first seed")
	seeds     = flag.Int("seeds", 10_000, "how many seeds to make programs from")
	matching  = flag.String("matching", "", "a `pattern` that a random program must match, such as \"field\" for those with objects")
	formulas  = flag.Int("formulas", 100_000, "how many random formulas to decide")
	fuzzTime  = flag.Duration("fuzztime", time.Minute, "how long to fuzz each reader")
	patience  = flag.Duration("timeout", time.Minute, "how long z3 or cvc5 may take for one obligation")
	jobs      = flag.Int("jobs", runtime.NumCPU(), "how many programs to examine at once")
	folder    = flag.String("out", "disagreements", "the `folder` in which to save shrunk programs")
	failFast  = flag.Bool("failfast", false, "stop at the first disagreement, and neither shrink nor save it")
	bugFilter = flag.String("bugs", "", "a `pattern` for the names of the bugs to plant")
)

type part struct {
	name string
	run  func(context.Context) error
}

func main() {
	parts := []part{
		{"programs", randomPrograms}, {"mutants", mutateExamples}, {"exports", checkExports},
		{"formulas", randomFormulas}, {"fuzz", fuzzReaders}, {"planted", plantBugs},
	}
	flag.Usage = func() {
		fmt.Fprintln(os.Stderr, "usage: go run ./cmd/campaign [flags] [programs|mutants|exports|formulas|fuzz|planted …]")
		flag.PrintDefaults()
	}
	flag.Parse()
	for _, name := range flag.Args() {
		if !slices.ContainsFunc(parts, func(p part) bool { return p.name == name }) {
			flag.Usage()
			os.Exit(2)
		}
	}
	debug.SetGCPercent(800) // the heap is small and turns over fast
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	status := 0
	for _, p := range parts {
		if ctx.Err() != nil || flag.NArg() > 0 && !slices.Contains(flag.Args(), p.name) {
			continue
		}
		fmt.Printf("== %s\n", p.name)
		if err := errors.Join(p.run(ctx), ctx.Err()); err != nil {
			fmt.Fprintf(os.Stderr, "campaign: %s: %v\n", p.name, err)
			status = 1
		}
	}
	stop()
	os.Exit(status)
}
