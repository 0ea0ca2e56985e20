package interp

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/setverify/setverify/lang"
)

const (
	maxTrace      = 10_000 // lines
	maxIndent     = 10
	maxColumn     = 48
	maxChoicesRow = 200 // characters; --trace shows the choices of a longer run
)

// event is one line of a trace. It is written out at the end, when more of its values are known.
type event struct {
	line, depth int
	text, note  string
	changes     []binding
}

func (m *machine) log(s *lang.Stmt, note string) {
	if m.tracing {
		m.logText(s.Span, s.String(), note)
	}
}

func (m *machine) logText(at lang.Span, text, note string) {
	switch {
	case m.tracing && len(m.trace) == maxTrace:
		m.untraced++
	case m.tracing:
		m.trace = append(m.trace, event{line: at.Start.Line, depth: m.top.depth, text: text, note: note})
	}
}

func (m *machine) logChange(p place, v value) {
	if m.tracing && m.untraced == 0 {
		last := &m.trace[len(m.trace)-1]
		last.changes = append(last.changes, binding{p, v})
	}
}

func (m *machine) logArguments(p *lang.Procedure, arguments []value) {
	if m.tracing {
		m.logText(p.Header, p.Name+" begins", "")
		for i, v := range arguments {
			m.logChange(place{symbol: p.Params[i]}, v)
		}
	}
}

// row is a line of the table that shows a run.
type row struct{ label, text, values string }

// Text describes the run for a person; path names the program's file.
func (o *Outcome) Text(path string) string {
	m := o.machine
	var out strings.Builder
	writeTable(&out, o.rows())
	for _, f := range o.Failures {
		fmt.Fprintf(&out, "%s:%d:%d: error: %s\n", path, f.Span.Start.Line, f.Span.Start.Column, f.Message)
		if f.Detail != "" {
			fmt.Fprintf(&out, "  %s\n", f.Detail)
		}
	}
	if o.Reason != "" && o.Span.Start.Line > 0 {
		fmt.Fprintf(&out, "%s:%d:%d: note: %s\n", path, o.Span.Start.Line, o.Span.Start.Column, o.Reason)
	} else if o.Reason != "" {
		fmt.Fprintf(&out, "%s: note: %s\n", path, o.Reason)
	}
	if len(m.script) > 0 {
		fmt.Fprintf(&out, "%s: note: the run did not use the choices %s\n", path, m.script)
	}
	steps := count(o.Steps, "step")
	switch {
	case o.Status == Finished && m.unit.lemma != nil:
		fmt.Fprintf(&out, "%s holds for these inputs\n", m.unit.Name)
	case o.Status == Finished:
		fmt.Fprintf(&out, "%s finished in %s, and every check held\n", m.unit.Name, steps)
	case m.unit.lemma != nil && o.Status == Failed:
		fmt.Fprintf(&out, "%s does not hold for these inputs\n", m.unit.Name)
	case o.Status == Failed:
		fmt.Fprintf(&out, "%s failed after %s\n", m.unit.Name, steps)
	default:
		fmt.Fprintf(&out, "%s stopped after %s, with no check false\n", m.unit.Name, steps)
	}
	return out.String()
}

func (o *Outcome) rows() []row {
	const gap = "   "
	m := o.machine
	var rows []row
	if m.mentionsUniverse() || m.given != nil && m.given.fixed {
		universe := "infinite"
		if !m.infinite {
			universe = m.show(lang.Set, m.universe)
		}
		rows = append(rows, row{label: "universe", values: universe})
	}
	if inputs := m.inputsRead(); inputs != nil {
		rows = append(rows, row{label: "on entry", values: m.showAll(inputs, gap)})
	}
	for _, e := range m.trace {
		text := strings.Repeat("  ", min(e.depth, maxIndent)) + e.text
		rows = append(rows, row{fmt.Sprintf("line %d", e.line), text, e.note + m.showAll(e.changes, gap)})
	}
	if m.untraced > 0 {
		rows = append(rows, row{label: "…", text: "and " + count(m.untraced, "more line")})
	}
	if n := len(m.choices); n > 0 && n <= maxChoicesRow && !m.tracing {
		if choices := m.spellAll(m.choices); len(choices) <= maxChoicesRow {
			rows = append(rows, row{label: "choices", values: choices})
		}
	}
	label := "on exit"
	if m.top.stmt != nil {
		label = "at the end"
	}
	if final := m.finalState(); final != nil {
		rows = append(rows, row{label: label, values: m.showAll(final, gap)})
	}
	return rows
}

// finalState lists the globals and fields that were written, and the results or,
// if the run stopped inside a procedure, its variables that have a value.
func (m *machine) finalState() []binding {
	var final []binding
	for i, symbol := range m.globals {
		if v := m.now.globals[i]; v != m.root.entry.globals[i] {
			final = append(final, binding{place{symbol: symbol}, v})
		}
	}
	for object := range m.size {
		for i, field := range m.program.Fields {
			v := m.now.fields[i].at(object)
			if _, ok := v.settled(); ok && v != m.root.entry.fields[i].at(object) {
				final = append(final, binding{place{field, object}, v})
			}
		}
	}
	p := m.top.procedure
	if p == nil {
		return final
	}
	variables := slices.Concat(p.Results, visibleLocals(p.Body, m.top.stmt))
	if m.top != m.root {
		variables = slices.Concat(p.Params, variables)
	}
	for _, symbol := range variables {
		v := m.top.locals[m.slots[symbol]]
		if _, ok := v.settled(); ok || m.top.stmt == nil {
			final = append(final, binding{place{symbol: symbol}, v})
		}
	}
	return final
}

// visibleLocals returns the locals that were declared before the statement at, in the blocks around it.
func visibleLocals(b *lang.Block, at *lang.Stmt) []*lang.Symbol {
	if at == nil {
		return nil
	}
	var visible []*lang.Symbol
	offset := at.Span.Start.Offset
	lang.WalkStmts(b, func(s *lang.Stmt) bool {
		for _, symbol := range s.Declares {
			if s != at && symbol.Scope.Start.Offset <= offset && offset < symbol.Scope.End.Offset {
				visible = append(visible, symbol)
			}
		}
		return true
	})
	return visible
}

func writeTable(out *strings.Builder, rows []row) {
	var labels, texts int
	for _, r := range rows {
		labels = max(labels, utf8.RuneCountInString(r.label))
		if width := utf8.RuneCountInString(r.text); width > 0 && width <= maxColumn {
			texts = max(texts, width+3)
		}
	}
	for _, r := range rows {
		if r.text != "" {
			r.text += "   "
		}
		line := fmt.Sprintf("%-*s   %-*s%s", labels, r.label, texts, r.text, r.values)
		out.WriteString(strings.TrimRight(line, " ") + "\n")
	}
}
