package verify

import (
	"cmp"
	"context"
	"slices"
	"sync"
	"time"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/lang"
)

// Text checks and verifies the program in text, which is already decoded. The
// path is only recorded. If ctx ends, it returns at once with the rest Unknown.
func Text(ctx context.Context, path, text string, options Options) *File {
	start := time.Now()
	tree, diagnostics := lang.Check(ctx, text)
	file := &File{Tree: tree, Status: FileError, Diagnostics: diagnostics}
	if len(diagnostics) == 0 {
		file = Program(ctx, tree, options)
	}
	file.Path, file.Text, file.Time = path, text, time.Since(start)
	return file
}

// Program verifies a tree that was checked with no error. Path and Text are left empty.
func Program(ctx context.Context, tree *lang.Program, options Options) *File {
	start := time.Now()
	r := newRun(ctx, tree, options)
	tasks := r.tasks()
	outcomes := make([]outcome, len(tasks))
	var progress sync.Mutex
	done := 0
	r.each(len(tasks), func(i int) {
		outcomes[i] = r.verify(tasks[i])
		if options.Progress != nil {
			progress.Lock()
			defer progress.Unlock()
			done++
			options.Progress(done, len(tasks), tasks[i].name)
		}
	})

	file := &File{Tree: tree, Assumptions: assumptions(tree, tasks)}
	overall := Proved
	for i, t := range tasks {
		file.Diagnostics = append(file.Diagnostics, outcomes[i].warnings...)
		if t.procedure != nil && t.procedure.Body == nil {
			continue
		}
		if n := len(file.Units); n == 0 || file.Units[n-1].Name != t.name {
			file.Units = append(file.Units, Unit{Name: t.name, Span: t.span, Procedure: t.procedure, Status: Proved})
		}
		unit := &file.Units[len(file.Units)-1]
		for _, o := range outcomes[i].obligations {
			unit.Status = worse(unit.Status, o.Status)
		}
		overall = worse(overall, unit.Status)
		file.Obligations = append(file.Obligations, outcomes[i].obligations...)
	}
	if !options.VerdictsOnly {
		_ = guarded(func() error { // a fault here costs warnings, and no verdict
			file.Diagnostics = slices.Concat(r.vacuousAxioms(), file.Diagnostics, contractWarnings(tree, tasks))
			return nil
		})
		slices.SortStableFunc(file.Diagnostics, func(a, b lang.Diagnostic) int { return inTextOrder(a.Span, b.Span) })
	}
	file.Status = map[Status]FileStatus{Proved: FileVerified, Failed: FileFailed, Unknown: FileUnknown}[overall]
	file.Time = time.Since(start)
	return file
}

func worse(a, b Status) Status {
	if a == Failed || b == Proved {
		return a
	}
	return b
}

func inTextOrder(a, b lang.Span) int { return cmp.Compare(a.Start.Offset, b.Start.Offset) }

// Procedure verifies one procedure with a body, and returns its obligations. It
// may be a changed copy of one of the tree's, or be built by hand. Of its callees
// only the contracts are read.
func Procedure(ctx context.Context, tree *lang.Program, p *lang.Procedure, options Options) []Obligation {
	r := newRun(ctx, tree, options)
	return r.verify(r.procedureTask(p)).obligations
}

// Condition is an obligation as a formula.
type Condition struct {
	// Obligation has no Status, and its Message is the claim: "insert maintains I".
	Obligation
	// Formula is valid in Universe exactly if the obligation holds. It has every
	// hypothesis and no guessed lemma. Its variables are distinctly named: "size"
	// on entry, then "size_1", "size_2" for values that become arbitrary. It is
	// nil if there is none, and then Reason says why.
	Formula  *decide.Term
	Universe decide.Universe
}

// Conditions returns the obligations that [Program] would, in the same order, as
// formulas. It proves nothing, but does search for the ranking functions that
// the program leaves out.
func Conditions(ctx context.Context, tree *lang.Program, options Options) []Condition {
	r := newRun(ctx, tree, options)
	var conditions []Condition
	for _, t := range r.tasks() {
		w := r.prepare(t)
		w.findRankings()
		for _, g := range w.inReportOrder() {
			c := Condition{Obligation: g.result, Universe: r.universe}
			switch {
			case g.result.Status == Unknown:
			case g.Stronger != nil:
				c.Reason = "it quantifies over a field"
			default:
				c.Formula = g.Formula()
			}
			c.Status, c.Message = "", w.message(g, Proved)
			conditions = append(conditions, c)
		}
	}
	return conditions
}
