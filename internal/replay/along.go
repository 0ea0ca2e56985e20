package replay

import (
	"slices"
	"strconv"
	"strings"

	"github.com/setverify/setverify/internal/interp"
	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

// Along returns the search that starts from the counterexample to o and makes its
// choices, as far as its first loop. It reports false if a run cannot hold the values.
func Along(o *verify.Obligation) (interp.Search, bool) {
	c := o.Counterexample
	if c == nil {
		return interp.Search{}, false
	}
	w := &speller{Counterexample: c, ok: true}
	search := interp.Search{Arguments: []string{w.universe()}, Choices: map[*lang.Stmt]string{}}
	if !w.ok {
		return search, false
	}
	choose := func(s *lang.Stmt, name, value string) { search.Choices[s] += " " + name + "=" + value }
	for _, b := range c.Entry {
		switch b.Symbol.Kind {
		case lang.Result:
			choose(nil, b.Name, w.value(b.Value))
		case lang.Global, lang.Constant, lang.Parameter:
			search.Arguments = append(search.Arguments, b.Name+"="+w.value(b.Value))
		}
	}
	for _, field := range c.Fields {
		for region, v := range field.Value.Field {
			for _, member := range w.members[region] {
				search.Arguments = append(search.Arguments, member+"."+field.Name+"="+w.value(v))
			}
			// The members of an infinite region that a run never names have default fields.
			w.ok = w.ok && (c.Regions[region].Size != nil || !v.Bool && len(v.Regions) == 0 && (v.Int == nil || v.Int.Sign() == 0))
		}
	}
	// A step does not list a location that a contract may change and leaves as it was, but that is a choice too.
	keepFields := func(s *lang.Stmt, state, changed []verify.Binding) {
		for _, b := range state {
			if b.Symbol.Kind == lang.Field && !slices.ContainsFunc(changed, func(c verify.Binding) bool { return c.Name == b.Name }) {
				w.eachName(b, func(name string) { choose(s, name, w.value(b.Value)) })
			}
		}
	}
	if c.Simulation != nil {
		for _, b := range c.Simulation.Step {
			w.eachName(b, func(name string) { choose(nil, name, w.value(b.Value)) })
		}
		keepFields(nil, c.Entry, c.Simulation.Step)
	}
	for n, step := range c.Steps {
		s := step.Stmt
		switch s.Kind {
		case lang.StmtWhile:
			return search, w.ok
		case lang.StmtEither:
			choose(s, "branch", strconv.Itoa(step.Branch+1))
		case lang.StmtAssign:
		default:
			for _, b := range step.Changed {
				// What a procedure with no body returns is chosen under the name of its result.
				if i := slices.IndexFunc(s.Targets, func(e *lang.Expr) bool { return e.Symbol == b.Symbol }); i >= 0 && s.Callee != nil {
					b.Name = s.Callee.Results[i].Name
				}
				w.eachName(b, func(name string) { choose(s, name, w.value(b.Value)) })
			}
			if s.Callee != nil && s.Callee.Body == nil && len(c.Fields) > 0 {
				keepFields(s, c.State(n), step.Changed)
			}
		}
	}
	return search, w.ok
}

// speller writes the values of a counterexample as the arguments of a run.
type speller struct {
	*verify.Counterexample
	members  [][]string // of each finite region
	infinite []int      // the other regions
	ok       bool
}

func (w *speller) universe() string {
	var all []string
	for i, region := range w.Regions {
		names := region.Names
		switch {
		case region.Size == nil:
			w.infinite = append(w.infinite, i)
		case !region.Size.IsInt64() || region.Size.Int64() > int64(interp.MaxMembers-len(all)):
			w.ok = false
		case names == nil:
			for n := range int(region.Size.Int64()) {
				names = append(names, strconv.Itoa(len(all)+n+1))
			}
		}
		w.members, all = append(w.members, names), append(all, names...)
	}
	if w.infinite != nil {
		return "univ=infinite"
	}
	return "univ={" + strings.Join(all, ",") + "}"
}

func (w *speller) value(v verify.Value) string {
	switch v.Type {
	case lang.Integer:
		return v.Int.String()
	case lang.Boolean:
		return strconv.FormatBool(v.Bool)
	}
	var listed []string
	for region, members := range w.members {
		if slices.Contains(v.Regions, region) != v.Infinite {
			listed = append(listed, members...)
			w.ok = w.ok && !slices.Contains(w.infinite, region)
		}
	}
	if v.Infinite {
		return "~{" + strings.Join(listed, ",") + "}"
	}
	return "{" + strings.Join(listed, ",") + "}"
}

// eachName visits the name of a binding or, if it is a field of a whole region, that of each member's.
func (w *speller) eachName(b verify.Binding, visit func(string)) {
	object, field, _ := strings.Cut(b.Name, ".")
	region := slices.IndexFunc(w.Regions, func(r verify.Region) bool { return r.Label == object })
	if b.Symbol.Kind != lang.Field || region < 0 {
		visit(b.Name)
		return
	}
	for _, member := range w.members[region] {
		visit(member + "." + field)
	}
}
