package explain

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/setverify/setverify/internal/campaign/generate"
	"github.com/setverify/setverify/internal/formula"
	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

// These tests take the assertions as they are printed, parse them again, and ask
// the verifier whether they are right. So they cover substitution, simplification
// and the choice of names at once.

const testEffort = 60_000

// coverage counts what was checked, so that skipping cannot empty a test.
type coverage struct{ proved, failed, preconditions, parts, skipped int }

func TestOutlinesOfExamplesAreProofs(t *testing.T) {
	var total coverage
	patterns := []string{"testdata/*.sv", "../../examples/*.sv", "../../examples/*/*.sv", "../../examples/*/*/*.sv", "../../testdata/cases/*/*.sv"}
	if testing.Short() {
		patterns = patterns[:1]
	}
	for _, pattern := range patterns {
		paths, _ := filepath.Glob(pattern)
		for _, path := range paths {
			text, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			checkOutline(t, path, string(text), &total)
		}
	}
	total.require(t)
}

func TestOutlinesOfRandomProgramsAreProofs(t *testing.T) {
	var total coverage
	seeds := uint64(20)
	if testing.Short() {
		seeds = 6
	}
	for seed := range seeds {
		text := generate.Program(seed)
		if checkOutline(t, fmt.Sprint("seed ", seed), text, &total); t.Failed() {
			t.Fatal(text)
		}
	}
	total.require(t)
}

func (c coverage) require(t *testing.T) {
	t.Logf("%+v", c)
	if min(c.proved, c.failed, c.preconditions, c.parts) == 0 || 4*c.skipped > c.proved+c.failed+c.preconditions {
		t.Errorf("too little was checked: %+v", c)
	}
}

func checkOutline(t *testing.T, name, text string, total *coverage) {
	file := verify.Text(t.Context(), name, text, verify.Options{Effort: testEffort, Jobs: 1})
	if file.Status == verify.FileError {
		return
	}
	for _, longest := range []int{12, 2000} { // with many named parts, and with hardly any
		p := newProgram(t.Context(), file.Tree)
		p.longest = longest
		for _, unit := range file.Units {
			var obligations []*verify.Obligation
			for i, o := range file.Obligations {
				if o.Unit == unit.Name {
					obligations = append(obligations, &file.Obligations[i])
				}
			}
			if unit.Procedure != nil {
				r := reader{t, name, p.derive(unit.Procedure, obligations), total}
				r.checkImplications()
				r.checkPreconditions()
				continue
			}
			l := p.layOut(unit, obligations, comments{})
			for _, line := range l.lines {
				reader{t, name, &derivation{calculus: l.calculus}, total}.checkImplication(line.implication, unit.Span.Start)
			}
		}
	}
}

// reader reads the assertions of one procedure back.
type reader struct {
	t    *testing.T
	name string
	*derivation
	total *coverage
}

// checkImplication demands that one marked proved is valid, and one marked failed is not.
func (r reader) checkImplication(m *implication, at lang.Pos) {
	if m == nil || m.carried || m.status == verify.Unknown {
		return
	}
	var hypothesis, conclusion *lang.Expr
	if r.procedure != nil {
		hypothesis, conclusion = r.reread(m.hypothesis, at), r.reread(m.conclusion.formula, at)
	}
	// What cannot be parsed back, such as a formula with primes, is checked as a tree.
	claim := r.plain(formula.Implies(m.hypothesis, m.conclusion.formula), map[*lang.Symbol]*lang.Symbol{})
	steps := []*lang.Stmt{{Kind: lang.StmtAssert, Cond: claim}}
	if hypothesis != nil && conclusion != nil {
		steps = []*lang.Stmt{r.anyState(), {Kind: lang.StmtAssume, Cond: hypothesis}, {Kind: lang.StmtAssert, Cond: conclusion}}
	}
	switch actual := r.verdict(&lang.Procedure{Name: "p", Symbol: &lang.Symbol{}, Body: &lang.Block{Stmts: steps}}, nil); {
	case actual == verify.Unknown:
		r.total.skipped++
	case actual != m.status:
		r.t.Errorf("%s:%d: shown as %s, but it is %s:\n%s\n⇓\n%s", r.name, at.Line, m.status, actual, r.show(m.hypothesis), r.show(m.conclusion.formula))
	case actual == verify.Proved:
		r.total.proved++
	default:
		r.total.failed++
	}
}

func (r reader) checkImplications() {
	r.checkImplication(r.entry, r.procedure.Body.Span.Start)
	for s, l := range r.loops {
		for _, m := range []*implication{l.head, l.body, l.exit} {
			r.checkImplication(m, s.Span.Start)
		}
	}
}

// checkPreconditions starts the procedure at each statement, in any state that its assertion allows.
func (r reader) checkPreconditions() {
	rankings := map[*lang.Loop]verify.Annotation{}
	for s, l := range r.loops {
		if slices.ContainsFunc([]*implication{l.head, l.body, l.exit}, func(m *implication) bool { return m != nil && m.status != verify.Proved }) {
			return
		}
		if l.ranking != nil {
			rankings[s.Loop] = verify.Annotation{Invariants: s.Loop.Invariants, Decreases: &lang.Ranking{Terms: l.ranking.Terms}}
		}
	}
	lang.WalkStmts(r.procedure.Body, func(s *lang.Stmt) bool {
		assumed := r.reread(r.before[s].formula, s.Span.Start)
		if assumed == nil {
			return true
		}
		rest := *r.procedure
		rest.Requires, rest.Maintains = nil, nil
		for _, clause := range r.procedure.Maintains {
			final := *clause.Expr
			final.Primed = true
			rest.Ensures = append(slices.Clip(rest.Ensures), lang.Clause{Expr: &final})
		}
		rest.Body = &lang.Block{Stmts: append([]*lang.Stmt{r.anyState(), {Kind: lang.StmtAssume, Cond: assumed}}, from(s, r.procedure.Body)...)}
		switch r.verdict(&rest, rankings) {
		case verify.Failed:
			r.t.Errorf("%s:%d: not a precondition of the rest: %s", r.name, s.Span.Start.Line, r.show(r.before[s].formula))
		case verify.Proved:
			r.total.preconditions++
		default:
			r.total.skipped++
		}
		return true
	})
}

// from returns what is executed from s on, or nil if s is not in b. An iteration
// that is under way ends in its invariants, or in a break.
func from(s *lang.Stmt, b *lang.Block) []*lang.Stmt {
	for i, outer := range b.Stmts {
		if outer == s {
			return b.Stmts[i:]
		}
		for _, inner := range outer.Blocks {
			rest := slices.Clone(from(s, inner))
			if rest == nil {
				continue
			}
			if outer.Kind == lang.StmtWhile {
				rest = append(rest,
					&lang.Stmt{Kind: lang.StmtAssert, Cond: formula.And(formula.Of(outer.Loop.Invariants)...)},
					&lang.Stmt{Kind: lang.StmtAssume, Cond: formula.Truth(false)})
				rest = []*lang.Stmt{{
					Kind: lang.StmtWhile, Cond: formula.Truth(true), Loop: &lang.Loop{Decreases: &lang.Ranking{Star: true}}, Blocks: []*lang.Block{{Stmts: rest}},
				}}
			}
			return append(rest, b.Stmts[i+1:]...)
		}
	}
	return nil
}

func (r reader) anyState() *lang.Stmt {
	return &lang.Stmt{Kind: lang.StmtHavoc, Targets: formula.Each(formula.Changes(r.tree, r.procedure.Body), formula.Name)}
}

func (r reader) verdict(p *lang.Procedure, loops map[*lang.Loop]verify.Annotation) verify.Status {
	status := verify.Proved
	for _, o := range verify.Procedure(r.t.Context(), r.tree, p, verify.Options{VerdictsOnly: true, Effort: testEffort, Jobs: 1, Loops: loops}) {
		allocates := o.Stmt != nil && (o.Stmt.Kind == lang.StmtNew || o.Stmt.Kind == lang.StmtCall && o.Stmt.Callee.Frame.Allocates)
		switch {
		case o.Kind == "frame" && allocates && !r.reuses: // only because anyState may free objects
		case o.Kind == "termination" && o.Stmt.Kind == lang.StmtCall && r.ranking(o.Stmt) == nil:
		case o.Status == verify.Failed:
			return verify.Failed
		case o.Status == verify.Unknown:
			status = verify.Unknown
		}
	}
	return status
}

var (
	oldName = regexp.MustCompile(`\bold\(([\pL\pN_]+)\)`)
	oldRead = regexp.MustCompile(`\.old\(`)
)

// reread prints f and parses it at a place. It returns nil for what the
// language cannot say: a quantifier over fields, or a substitution for one.
func (r reader) reread(f *lang.Expr, at lang.Pos) *lang.Expr {
	// A stand-in is parsed in place of each name that the program does not declare.
	visible := slices.Concat(r.procedure.Params, r.procedure.Results)
	meanings := map[*lang.Symbol]*lang.Expr{}
	standIn := func(name string, meaning *lang.Expr) {
		s := &lang.Symbol{Name: name, Kind: lang.Local, Type: meaning.Type}
		visible, meanings[s] = append(visible, s), meaning
	}
	for _, s := range r.tree.Symbols {
		if s.Kind == lang.Local && s.Scope.Start.Offset <= at.Offset && at.Offset < s.Scope.End.Offset {
			visible = append(visible, s)
		}
	}
	types, definitions := map[string]lang.Type{}, map[string]string{}
	names := &namer{calculus: r.calculus}
	for _, s := range slices.Concat(r.tree.Globals, r.tree.Constants, r.tree.Fields) {
		types[names.word(s)] = formula.Name(s).Type
		if s.Kind == lang.Global {
			standIn("entry_"+names.word(s), formula.Make(lang.OpOld, formula.Name(s)))
		}
		if r.aliases[s] != "" {
			standIn(r.aliases[s], formula.Name(s))
		}
	}
	for _, l := range r.loops {
		for _, start := range l.starts {
			visible = append(visible, start.Args[0].Symbol)
		}
	}
	for _, s := range slices.Concat(r.symbols, visible) {
		if s.Kind == lang.Local || s.Kind == lang.Result || r.meanings[s] != "" {
			types[names.word(s)] = s.Type
		}
	}
	for _, a := range r.named {
		definitions[a.part.Name] = r.show(a.formula)
	}
	for _, s := range r.tree.Invariants {
		definitions[names.word(s)] = r.show(s.Body)
	}

	shown := r.show(f)
	if folded := strings.Join(fold(shown, 40), ""); strings.ReplaceAll(folded, " ", "") != strings.ReplaceAll(shown, " ", "") {
		r.t.Errorf("folding changed\n%s\nto\n%s", shown, folded)
	}
	x := expander{types: types, definitions: definitions}
	text := x.expand(shown)
	if x.impossible || strings.Contains(text, ": field") || oldRead.MatchString(text) {
		r.total.skipped++
		return nil
	}
	r.total.parts += x.count
	text = oldName.ReplaceAllStringFunc(text, func(old string) string {
		if name := old[len("old(") : len(old)-1]; types[name] != lang.FieldMap {
			return "entry_" + name
		}
		return old
	})
	parsed, diagnostics := r.tree.CheckExpr(r.t.Context(), r.procedure, &lang.Loop{Visible: visible}, text)
	if parsed == nil {
		r.t.Errorf("%s:%d: %v in\n%s", r.name, at.Line, diagnostics, text)
		return nil
	}
	return formula.Replace(parsed, func(e *lang.Expr) *lang.Expr { return meanings[e.Symbol] }, nil)
}

// expander writes out parts as a reader would, by their text and their names:
// Q[x := a] is ∀ v . v = a ⇒ ∀ x . x = v ⇒ Q.
type expander struct {
	types       map[string]lang.Type
	definitions map[string]string
	count       int
	impossible  bool
}

func (x *expander) expand(text string) string {
	var out strings.Builder
	for text != "" && !x.impossible {
		var word string
		for word = range tokens(text) {
			break
		}
		text = text[len(word):]
		definition, defined := x.definitions[word]
		switch {
		case !defined:
			out.WriteString(word)
			continue
		case !strings.HasPrefix(text, "["):
			fmt.Fprintf(&out, "(%s)", x.expand(definition))
		default:
			end := 1
			for depth := 1; depth > 0; end++ {
				depth += nesting(text, end)
			}
			var values, variables string
			for _, assignment := range assignments(text[1 : end-1]) {
				name, value, _ := strings.Cut(assignment, " := ")
				x.count++
				x.impossible = x.impossible || x.types[name] == lang.FieldMap
				values += fmt.Sprintf("∀ value_%d : %s . value_%[1]d = (%[3]s) ⇒ ", x.count, x.types[name], value)
				variables += fmt.Sprintf("∀ %s : %s . %[1]s = value_%[3]d ⇒ ", name, x.types[name], x.count)
			}
			fmt.Fprintf(&out, "(%s%s(%s))", x.expand(values), variables, x.expand(definition))
			text = text[end:]
		}
		x.impossible = x.impossible || out.Len() > 5000
	}
	return out.String()
}

var assignmentStart = regexp.MustCompile(`^, [\pL\pN_]+ := `)

func assignments(list string) []string {
	depth := 0
	for i := range len(list) {
		if depth += nesting(list, i); depth == 0 && assignmentStart.MatchString(list[i:]) {
			return append([]string{list[:i]}, assignments(list[i+2:])...)
		}
	}
	return []string{list}
}
