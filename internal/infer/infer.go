// Package infer proposes loop invariants and ranking functions.
//
// It first finds the strongest inductive invariant within a language of facts.
// Every loop starts with the invariant false. The solver then shows a state that
// the invariant misses, on entry or after an iteration, and the invariant becomes
// whatever is true of all the states so far: the linear equations that they
// satisfy, the regions of the Venn diagram that they leave empty, and the guesses
// from the contract that they do not refute. (This is the symbolic abstraction of
// Reps, Sagiv and Yorsh; on the guesses alone it is Houdini.) The language grows
// in tiers until the proof goes through.
//
// Of those facts it keeps the few that the proof needs, the plainest selection of
// several, and has the driver search for ranking functions under them. None of this is trusted: the edited text is
// verified again like any other.
package infer

import (
	"cmp"
	"context"
	"runtime"
	"slices"
	"strings"
	"sync"

	"github.com/setverify/setverify/internal/formula"
	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
	"github.com/setverify/setverify/vcgen"
)

// Proposal is a set of clauses that were proved together.
type Proposal struct {
	Procedures []string  // one, or those of a cycle of calls
	Span       lang.Span // the declaration of the first
	Clauses    []string  // such as "invariant n + |rest| = |s|"
	Edits      []Edit    // in the order of the text
}

// Result is what was found for a file.
type Result struct {
	Proposals []Proposal // their edits do not overlap, and each can be applied alone
	Text      string     // with all of them applied
	// After is the verdict on Text. What it does not prove could not be repaired.
	After *verify.File

	before string
}

// LineBefore returns the line that a place in Text had before the edits.
func (r *Result) LineBefore(place lang.Pos) int {
	line, offset := place.Line, place.Offset
	for _, e := range editsOf(r.Proposals) {
		if offset < e.Start+len(e.Text) {
			break
		}
		offset -= len(e.Text) - (e.End - e.Start)
		line -= strings.Count(e.Text, "\n") - strings.Count(r.before[e.Start:e.End], "\n")
	}
	return line
}

func editsOf(proposals []Proposal) []Edit {
	var edits []Edit
	for _, p := range proposals {
		edits = append(edits, p.Edits...)
	}
	slices.SortStableFunc(edits, inTextOrder)
	return edits
}

// File looks for the annotations that the units of file lack. The file must be
// the result of verify.Text, with no error; options are those to verify with.
// Their Timeout also bounds the search for each procedure.
func File(ctx context.Context, file *verify.File, options verify.Options) *Result {
	if options.Cache == nil {
		options.Cache = new(verify.Cache)
	}
	f := &inference{file: file, options: options, generator: vcgen.New(file.Tree), page: newPage(file.Text), verdicts: map[string][]verify.Obligation{}}
	for _, o := range file.Obligations {
		f.verdicts[o.Unit] = append(f.verdicts[o.Unit], o)
	}
	groups := f.groups()
	proposals := make([]Proposal, len(groups))
	slots := make(chan struct{}, cmp.Or(options.Jobs, runtime.GOMAXPROCS(0)))
	var workers sync.WaitGroup
	for i, group := range groups {
		slots <- struct{}{}
		workers.Go(func() {
			defer func() {
				_ = recover() // a fault of ours costs one proposal, and not the caller its process
				<-slots
			}()
			proposals[i] = f.propose(ctx, group)
		})
	}
	workers.Wait()
	return f.confirmed(ctx, slices.DeleteFunc(proposals, func(p Proposal) bool { return p.Edits == nil }))
}

// inference is the work on one file.
type inference struct {
	file      *verify.File
	options   verify.Options
	generator *vcgen.Generator
	page      page
	verdicts  map[string][]verify.Obligation // by unit
}

// groups returns the procedures that were verified, with those of a cycle together.
func (f *inference) groups() [][]*lang.Procedure {
	var groups [][]*lang.Procedure
	taken := map[*lang.Procedure]bool{}
	for _, unit := range f.file.Units {
		switch p := unit.Procedure; {
		case p == nil:
		case p.Cycle == nil:
			groups = append(groups, []*lang.Procedure{p})
		case !taken[p.Cycle[0]]:
			groups, taken[p.Cycle[0]] = append(groups, p.Cycle), true
		}
	}
	return groups
}

func (f *inference) propose(ctx context.Context, group []*lang.Procedure) Proposal {
	proposal := Proposal{Span: group[0].Span}
	for _, p := range group {
		proposal.Procedures = append(proposal.Procedures, p.Name)
		f.annotateLoops(ctx, p, &proposal)
	}
	if group[0].Cycle != nil {
		f.rankCycle(ctx, group, &proposal)
	}
	slices.SortStableFunc(proposal.Edits, inTextOrder)
	return proposal
}

func (f *inference) annotateLoops(ctx context.Context, p *lang.Procedure, proposal *Proposal) {
	if f.options.Timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, f.options.Timeout)
		defer cancel()
	}
	s := newSearch(ctx, f.file.Tree, f.generator, p, thorough)
	found := s.repair(f.verdicts[p.Name])
	for _, loop := range s.loops {
		f.page.annotateLoop(proposal, loop, found.invariants[loop.Loop], found.rankings[loop.Loop])
	}
}

// rankCycle proposes the ranking functions that the driver finds for a cycle of
// calls: beside the stated ones if it can, and else in their place.
func (f *inference) rankCycle(ctx context.Context, cycle []*lang.Procedure, proposal *Proposal) {
	if slices.ContainsFunc(cycle, func(p *lang.Procedure) bool { return p.Decreases != nil && !replaceable(p.Decreases) }) {
		return
	}
	reverified := func(edits []Edit) []verify.Obligation {
		options := f.options
		options.Only, options.VerdictsOnly, options.Progress = proposal.Procedures, true, nil
		return verify.Text(ctx, f.file.Path, Apply(f.file.Text, edits), options).Obligations
	}
	var verdicts []verify.Obligation
	withoutStated := slices.Clone(proposal.Edits)
	for _, p := range cycle {
		verdicts = append(verdicts, f.verdicts[p.Name]...)
		if p.Decreases != nil {
			withoutStated = append(withoutStated, f.page.removal(p.Decreases.Span))
		}
	}
	if proposal.Edits != nil || len(f.options.Only) > 0 {
		verdicts = reverified(proposal.Edits)
	}
	rankings := foundForCalls(verdicts)
	if rankings == nil && len(withoutStated) > len(proposal.Edits) {
		rankings = foundForCalls(reverified(withoutStated))
	}
	for _, p := range cycle {
		f.page.annotateProcedure(proposal, p, rankings[p.Name])
	}
}

// foundForCalls returns the ranking functions that were found for procedures, or
// nil unless every recursive call was proved to end.
func foundForCalls(verdicts []verify.Obligation) map[string][]*lang.Expr {
	rankings := map[string][]*lang.Expr{}
	for _, o := range verdicts {
		switch {
		case o.Kind != "termination" || o.Stmt.Kind != lang.StmtCall:
		case o.Status != verify.Proved:
			return nil
		case o.Ranking.Found:
			rankings[o.Unit] = o.Ranking.Terms
		}
	}
	return rankings
}

// confirmed verifies the edited text, and withdraws each proposal with a clause that is not proved there.
func (f *inference) confirmed(ctx context.Context, proposals []Proposal) *Result {
	for len(proposals) > 0 {
		edits := editsOf(proposals)
		text := Apply(f.file.Text, edits)
		after := verify.Text(ctx, f.file.Path, text, f.options)
		var refused []Edit
		for _, d := range after.Diagnostics {
			if d.Severity == lang.Error {
				refused = append(refused, editAt(edits, d.Span.Start.Offset))
			}
		}
		for _, o := range after.Obligations {
			if o.Status != verify.Proved && (strings.HasPrefix(o.Kind, "loop-") || o.Kind == "termination") {
				refused = append(refused, editAt(edits, o.Clause.Start.Offset))
			}
		}
		count := len(proposals)
		proposals = slices.DeleteFunc(proposals, func(p Proposal) bool {
			return slices.ContainsFunc(p.Edits, func(e Edit) bool { return slices.Contains(refused, e) })
		})
		if len(proposals) < count {
			continue
		}
		if after.Status == verify.FileError {
			break
		}
		return &Result{proposals, text, after, f.file.Text}
	}
	return &Result{Text: f.file.Text, After: f.file}
}

// Addition is an invariant for a loop.
type Addition struct {
	Loop      *lang.Stmt
	Invariant *lang.Expr
}

// Strengthen returns invariants, one for each loop that needs it, with which the
// failed obligation o is proved, or nil. Its effort is small and the same on every run.
func Strengthen(ctx context.Context, tree *lang.Program, o *verify.Obligation) []Addition {
	if o.Procedure == nil {
		return nil
	}
	s := newSearch(ctx, tree, vcgen.New(tree), o.Procedure, quick)
	found := s.strengthen(o)
	var additions []Addition
	for _, loop := range s.loops {
		if facts := found.invariants[loop.Loop]; len(facts) > 0 {
			additions = append(additions, Addition{loop, formula.And(facts...)})
		}
	}
	return additions
}
