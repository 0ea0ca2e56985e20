package main

// bugs lists slips that would be easy to make. Each replaces a piece of text that its package has once.
func bugs() []bug {
	const vcgen, verify, decide = "vcgen", "internal/verify", "decide/internal/"
	const fields, calls, long = "(?s)field.*", `modifies .*\.(?s:.*)procedure`, "procedure long"
	return []bug{
		{"⊂ is ⊆", vcgen, "", "decide.And(decide.Subset(a, b), decide.Not(decide.Subset(b, a)))", "decide.Subset(a, b)"},
		{"old reads the present state", vcgen, "", "s.plain = s.old", "_ = s.old"},
		{"an opened ∀ is assumed at one object", vcgen, `assert \(∀`, "thenAssume && builder.opened", "false"},
		{"a postcondition assumes the ones before", vcgen, "", "m.check(o, e, s, false)", "m.check(o, e, s, true)"},
		{"a write's object is read after earlier writes", vcgen, `var t\d+ := \w+;\s+\w+, `, "object := b.term(target.Args[0], before)", "object := b.term(target.Args[0], b.now())"},
		{":| keeps the old value", vcgen, `:\|`, "b.state = after\n", "_ = after\n"},
		{"break is return", vcgen, `(?s)break.*\n  }\n  \w`, "b.leave(b.breaks)", "b.leave(&b.returns)"},
		{"early exits are lost", vcgen, "return;", "*to = append(*to, m.flow)", "_ = to"},
		{"a loop keeps the fields that it writes", vcgen, fields + "while", "Globals: s.Loop.Assigned, Fields: s.Loop.Fields}", "Globals: s.Loop.Assigned}"},
		{"a loop's guard may dereference null", vcgen, `while .*\.`, "b.note(s, -1, before, changed)\n\tb.checkDereferences(s, s.Cond)", "b.note(s, -1, before, changed)"},
		{"∨ guards a dereference as ∧ does", vcgen, `(if|:=) .*null ∨`, "given(formula(lang.OpNot, left))", "given(left)"},
		{"a ranking function may fall below zero", vcgen, "while .* ≠ 0", "decide.LessEq(decide.Number(0), before[i])", "decide.True()"},
		{"earlier components of a ranking may rise", vcgen, "decreases .*,", "decide.And(decide.Equal(after[i], before[i]), goal)", "goal"},
		{"mutual recursion is not checked", vcgen, `(?s)procedure p\d+\((fuel|todo).*procedure p\d+\((fuel|todo)`, "!slices.Contains(b.procedure.Cycle, s.Callee)", "!slices.Contains(b.procedure.Cycle, s.Callee) || s.Callee != b.procedure"},
		{"a call keeps the locations in its frame", vcgen, calls, "variable(f.Name, sortOf(f.Type))))\n\t\tchanged", "decide.Read(m.values.in(f, m.state), object)))\n\t\tchanged"},
		{"a callee's locations need no permission", vcgen, calls, "b.checkWrite(s, s.Span, location, callee)", "_ = location"},
		{"a frame's locations are read at the write", vcgen, `modifies .*g\.`, "b.term(location.Args[0], b.unit.Entry)", "b.term(location.Args[0], b.now())"},
		{"an allocating call keeps the new objects' fields", vcgen, `(?s)new .*procedure`, "decide.Override(field(f), allocated,", "decide.Override(m.values.in(f, m.state), allocated,"},
		{"new leaves the fields as they were", vcgen, "new ", "object, defaultValue(f.Type)))", "object, decide.Read(b.values.in(f, b.state), object)))"},
		{"no object is allocated twice", vcgen, `alloc := alloc`, "effect.frees = true", "effect.frees = false"},
		{"a simulation forgets its relation", vcgen, "simulation", "primed(simulation.Relation))", "simulation.Relation)"},
		{"a cut keeps a lemma that was disturbed", vcgen, long, "c.provable(disturbed, true)", "disturbed"},
		{"a join keeps the lemmas of one arm", vcgen, long, "!ends[0].implies(candidate) || !ends[1].implies(candidate)", "!ends[0].implies(candidate)"},
		{"a family of lemmas is taken on trust", vcgen, "w3", "if c.preservedForAll(family[0]) {", "if true {"},
		{"stretches skip an early return", vcgen, long, "known, checked := len(c.unit.Obligations), len(c.checks)\n\tc.judgeExit()", "known, checked := len(c.unit.Obligations), len(c.checks)"},

		{"one proved stretch proves the goal", verify, long, "if proved[i] == nil || !proved[i][k] {\n\t\t\t\tdoubted[w.goals[index]] = true", "if true {\n\t\t\t\tdoubted[w.goals[index]] = proved[i] == nil || !proved[i][k]"},
		{"goals proved together share one path", verify, "", "goals[i+1].Path != g.Path", "false"},

		{"null is in a complement", decide + "term", "", "tb.And(tb.NonNull(e), tb.Contains(s, e))", "tb.Contains(s, e)"},
		{"a bound is rounded the wrong way", decide + "term", "", "tb.Sum(k.DivUp(g), divided", "tb.Sum(k.Div(g), divided"},
		{"an infinite set has a size", decide + "qf", "", "s.Ite(s.IsEmpty(s.Inter(set, marks)), s.Card(set), s.Int(0))", "s.Card(set)"},
		{"aliases are counted twice", decide + "qf", "", "s.And(ones[i], property(e))", "property(e)"},
		{"a write at null is seen", decide + "heap", "", "if !l.facts[l.NonNull(x)] {", "if false {"},
		{"a guarded ∀ is instantiated outright", decide + "heap", "", "s.lemma(s.Not(q.holds), s.Not(instance))", "s.lemma(s.True, s.Not(instance))"},
		{"a Gomory cut is too deep", decide + "lia", "", "s.AtLeast(sum, least)", "s.AtLeast(sum, least.Add(g))"},
		{"the dark shadow has no splinters", decide + "omega", "", "for _, near := range lower {\n\t\tfor i, end", "for _, near := range lower[:0] {\n\t\tfor i, end"},
		{"a bound element adds nothing to a size", decide + "quant", "", "return at.Add(at.Card(rest), at.Int(1))", "return at.Card(rest)"},
	}
}
