// Command benchmark builds setverify, times it beside cvc5 and Dafny as whole
// processes, checks every answer, and prints Markdown tables. Run it in a clone:
//
//	go run ./cmd/benchmark [flags] [FOLDER…]
//
// It generates its own formulas and programs. Each FOLDER holds more SMT-LIB
// files, with their answers in an answers.tsv beside them or in their :status.
// The exit status is 1 if setverify gave a wrong answer or failed.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"time"

	"github.com/spf13/pflag"
)

// section measures one kind of work and prints its table.
type section func(*bench) error

// sections are run in this order. Each asks bench.selected what to skip.
func sections() []section {
	return []section{
		insertSection,
		formulaSection,
		folderSection,
		programSection,
		scaleSection,
		playgroundSection,
		editorSection,
	}
}

// bench is one run.
type bench struct {
	ctx      context.Context
	out, log io.Writer

	root    string // of the module
	work    string // a folder for the inputs
	folders []string
	// The commands. A peer that is skipped is "".
	setverify, cvc5, dafny string

	only      *regexp.Regexp
	sizes     []int
	sizesPlus int
	shuffle   uint64
	timeout   time.Duration
	runs      int
	writeOnly bool

	targets [][]string
	peak    outcome // setverify's run with the most memory
	faults  []string
}

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := run(ctx, os.Args[1:], os.Stdout, os.Stderr)
	stop()
	if err != nil && !errors.Is(err, pflag.ErrHelp) {
		fmt.Fprintln(os.Stderr, "benchmark:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, args []string, out, log io.Writer) (err error) {
	b := &bench{ctx: ctx, out: out, log: log}
	flags := pflag.NewFlagSet("go run ./cmd/benchmark [flags] [FOLDER…]", pflag.ContinueOnError)
	flags.SetOutput(log)
	only := flags.String("only", "", "run only the inputs whose `name` (union-bound-0016, FOLDER/FILE) this regular expression matches")
	noPeers := flags.Bool("no-peers", false, "time setverify alone")
	flags.StringVar(&b.setverify, "setverify", "", "time this `binary` instead of building one")
	flags.StringVar(&b.cvc5, "cvc5", "cvc5", "the `command` for cvc5, or \"\" to skip it")
	flags.StringVar(&b.dafny, "dafny", "dafny", "the `command` for Dafny, or \"\" to skip it")
	flags.IntSliceVar(&b.sizes, "sizes", nil, "generate every family at these `sizes` instead of its own")
	flags.IntVar(&b.sizesPlus, "sizes-plus", 0, "add `n` to every size")
	flags.Uint64Var(&b.shuffle, "shuffle", 0, "rename and reorder the generated inputs with this `seed`, unless it is 0")
	flags.DurationVar(&b.timeout, "timeout", 10*time.Second, "the limit for one process")
	flags.IntVar(&b.runs, "runs", 5, "take the median of up to `n` runs, as long as they have taken under a second together")
	flags.StringVar(&b.work, "write", "", "write the generated inputs to this `folder` and time nothing")
	if err := flags.Parse(args); err != nil {
		return err
	}
	if b.only, err = regexp.Compile(*only); err != nil {
		return fmt.Errorf("--only: %w", err)
	}
	if b.runs < 1 || b.timeout <= 0 {
		return errors.New("--runs and --timeout must be positive")
	}
	if *noPeers {
		b.cvc5, b.dafny = "", ""
	}
	if b.folders, b.writeOnly = flags.Args(), b.work != ""; b.writeOnly {
		return b.writeInputs()
	}
	if b.work, err = os.MkdirTemp("", "setverify-benchmark"); err != nil {
		return err
	}
	defer os.RemoveAll(b.work)
	return b.measureAll()
}

func (b *bench) selected(name string) bool { return b.only.MatchString(name) }

func (b *bench) writeInputs() error {
	if err := os.MkdirAll(b.work, 0o777); err != nil {
		return err
	}
	for _, families := range [][]family{formulaFamilies(), programFamilies(), scaleFamilies()} {
		if _, err := b.generate(families); err != nil {
			return err
		}
	}
	return nil
}

func (b *bench) measureAll() error {
	for _, folder := range b.folders {
		if _, err := os.ReadDir(folder); err != nil {
			return err
		}
	}
	if err := b.findTools(); err != nil {
		return err
	}
	b.describeMachine()
	for _, section := range sections() {
		if err := errors.Join(section(b), b.ctx.Err()); err != nil {
			return err
		}
	}
	if b.peak.name == "" && len(b.targets) == 0 {
		return errors.New("nothing was measured: --only matches no input that can be run")
	}
	if b.peak.memory > 0 {
		b.target("peak memory", megabytes(b.peak.memory)+", on "+b.peak.name, "under 500 MB", b.peak.memory < 500e6)
	}
	b.table("Targets", []string{"work", "measured", "target", "met"}, b.targets)
	if len(b.faults) > 0 {
		return errors.New("setverify went wrong:\n" + strings.Join(b.faults, "\n"))
	}
	return nil
}

func (b *bench) findTools() error {
	for _, peer := range []*string{&b.cvc5, &b.dafny} {
		if _, err := exec.LookPath(*peer); *peer != "" && err != nil {
			fmt.Fprintf(b.log, "%s is not installed, and is skipped\n", *peer)
			*peer = ""
		}
	}
	module := b.firstLine("go", "env", "GOMOD")
	if b.root = filepath.Dir(module); filepath.Base(module) != "go.mod" {
		return errors.New("run this in a clone of setverify, with Go installed")
	}
	if b.setverify != "" {
		_, err := exec.LookPath(b.setverify)
		return err
	}
	b.setverify = filepath.Join(b.work, "setverify")
	if runtime.GOOS == "windows" {
		b.setverify += ".exe"
	}
	build := exec.CommandContext(b.ctx, "go", "build", "-o", b.setverify, "./cmd/setverify")
	build.Dir, build.Stderr = b.root, b.log
	if err := build.Run(); err != nil {
		return fmt.Errorf("building setverify: %w", err)
	}
	return nil
}

func (b *bench) firstLine(command ...string) string {
	line, _, _ := strings.Cut(b.once(command).output, "\n")
	return strings.TrimSpace(line)
}

func (b *bench) describeMachine() {
	machine := fmt.Sprintf("%s/%s, %d cores", runtime.GOOS, runtime.GOARCH, runtime.NumCPU())
	if info, err := os.ReadFile("/proc/cpuinfo"); err == nil {
		if name := regexp.MustCompile(`model name\s*: (.*)`).FindSubmatch(info); name != nil {
			machine += " of " + string(name[1])
		}
	}
	tools := []string{runtime.Version()}
	if b.cvc5 != "" {
		tools = append(tools, strings.TrimPrefix(b.firstLine(b.cvc5, "--version"), "This is "))
	}
	if b.dafny != "" {
		tools = append(tools, b.firstLine(b.dafny, "/version"))
	}
	fmt.Fprintf(b.out, "Measured on %s, with %s. Times are wall-clock times of whole processes, each limited to %v: "+
		"the median of up to %d runs, or one run if it takes over a second. Memory is the peak resident size.\n",
		machine, strings.Join(tools, ", "), b.timeout, b.runs)
}
