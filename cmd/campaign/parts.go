package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/setverify/setverify/internal/campaign"
)

// maxShrunk is how many disagreements of one part are shrunk and saved. More are mostly the same fault.
const maxShrunk = 10

// examineAll calls examine on the numbers below n, several at once, and reports on the tally.
func examineAll(ctx context.Context, n int, what string, examine func(*campaign.Tally, int)) error {
	var tally campaign.Tally
	var next, done atomic.Int64
	var workers sync.WaitGroup
	for range max(*jobs, 1) {
		workers.Go(func() {
			for ctx.Err() == nil && (!*failFast || tally.Agreed()) {
				i := int(next.Add(1)) - 1
				if i >= n {
					return
				}
				examine(&tally, i)
				if finished := done.Add(1); finished%1000 == 0 {
					fmt.Fprintf(os.Stderr, "%d of %d %s\n", finished, n, what)
				}
			}
		})
	}
	workers.Wait()
	fmt.Printf("%10d  %s\n", done.Load(), what)
	tally.Print(os.Stdout)
	return report(ctx, tally.Disagreements)
}

var notInFileName = regexp.MustCompile(`\W+`)

func report(ctx context.Context, disagreements []campaign.Disagreement) error {
	slices.SortStableFunc(disagreements, func(a, b campaign.Disagreement) int { return strings.Compare(a.Origin, b.Origin) })
	for i, d := range disagreements {
		if i >= maxShrunk || *failFast || d.Program == "" {
			fmt.Printf("%s: %s: %s\n", d.Kind, d.Origin, d.Message)
			continue
		}
		d = campaign.Shrink(ctx, d)
		path := filepath.Join(*folder, notInFileName.ReplaceAllString(d.Origin, "-")+".sv")
		fmt.Printf("%s: %s: %s: %s\n", d.Kind, d.Origin, path, strings.Replace(d.Message, " FILE ", " "+path+" ", 1))
		if err := errors.Join(os.MkdirAll(*folder, 0o777), os.WriteFile(path, []byte(d.Program), 0o666)); err != nil {
			return err
		}
	}
	if len(disagreements) > 0 {
		return errors.New("a verdict was contradicted")
	}
	return nil
}

func randomPrograms(ctx context.Context) error {
	pattern, err := regexp.Compile(*matching)
	if err != nil {
		return err
	}
	return examineAll(ctx, *seeds, "seeds", func(t *campaign.Tally, i int) { t.Random(ctx, *firstSeed+uint64(i), pattern) })
}

func mutateExamples(ctx context.Context) error {
	examples, err := campaign.Examples("examples")
	if err != nil {
		return err
	}
	return examineAll(ctx, len(examples), "examples", func(t *campaign.Tally, i int) { t.Mutate(ctx, examples[i], 1) })
}

func checkExports(ctx context.Context) error {
	examples, err := campaign.Examples("examples")
	z3, noZ3 := exec.LookPath("z3")
	cvc5, noCVC5 := exec.LookPath("cvc5")
	if err := errors.Join(err, noZ3, noCVC5); err != nil {
		return err
	}
	exports := campaign.Exports{Solvers: []campaign.Solver{campaign.Z3(z3), campaign.CVC5(cvc5)}, Limit: *patience}
	for _, example := range examples {
		exports.Check(ctx, example)
	}
	exports.Print(os.Stdout)
	return report(ctx, exports.Disagreements)
}

func goTool(ctx context.Context, arguments ...string) error {
	command := exec.CommandContext(ctx, "go", arguments...)
	command.Stdout, command.Stderr = os.Stdout, os.Stderr
	return command.Run()
}

func randomFormulas(ctx context.Context) error {
	return goTool(ctx, "test", "./decide", "-run", "^Test(Differential|Witnessed)$", "-v", "-count", "1", "-timeout", "0",
		"-formulas", fmt.Sprint(*formulas), "-seed", fmt.Sprint(*firstSeed))
}

func fuzzReaders(ctx context.Context) error {
	var failures []error
	for _, target := range [][2]string{
		{"./internal/source", "FuzzRead"}, {"./lang", "FuzzCheck"}, {"./lang", "FuzzFormat"}, {"./decide/smtlib/internal/script", "FuzzRun"},
	} {
		fmt.Println(target[1])
		// By default Go may shrink one new input for a whole minute, and try no other meanwhile.
		failures = append(failures, goTool(ctx, "test", target[0], "-run", "^$", "-fuzz", "^"+target[1]+"$",
			"-fuzztime", fuzzTime.String(), "-fuzzminimizetime", "100x", "-parallel", fmt.Sprint(*jobs)))
	}
	return errors.Join(failures...)
}
