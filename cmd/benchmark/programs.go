package main

import (
	"fmt"
	"slices"
	"strings"
)

func programFamilies() []family {
	return []family{
		{"branches", 1, []int{4, 8, 16, 32, 100}, branches},
		{"procedures", 1, []int{1, 10, 100, 1000}, procedures},
		{"stages", 2, []int{3, 5, 8, 12, 20}, stages},
	}
}

// scaleFamilies have targets of their own. The long ones come in two sizes, to show how their cost grows.
func scaleFamilies() []family {
	return []family{
		{"containers", 2, []int{5, 10, 20}, containers},
		{"lines", 1, []int{1000, 10_000}, longFile},
		{"statements", 1, []int{200, 2000}, longProcedure},
		{"conjuncts", 1, []int{500, 5000}, longConjunction},
	}
}

// text is a file being written, a line at a time.
type text []string

func (t *text) add(format string, args ...any) { *t = append(*t, fmt.Sprintf(format, args...)) }

func (t *text) extend(lines []string) { *t = append(*t, lines...) }

func (t text) String() string { return strings.Join(t, "\n") + "\n" }

// cachedSize is a set with its size cached, and a procedure for each number of guarded updates.
func cachedSize(g *generator, updates []int) files {
	content, size := g.name("content"), g.name("size")
	var sv, dfy []string
	for i, count := range updates {
		name, elements := g.name(fmt.Sprint("update", i)), g.names("e", count)
		body := text{"{"}
		for j, e := range elements {
			test, sign := "!in", "+"
			if j%3 == 2 {
				test, sign = "in", "-"
			}
			body.add("  if %[1]s %[2]s %[3]s { %[3]s := %[3]s %[4]s {%[1]s}; %[5]s := %[5]s %[4]s 1; }", e, test, content, sign, size)
		}
		body.add("}")
		var ours, theirs text
		ours.add("procedure %s(%s) maintains I", name, strings.Join(each("%s : element", g.anyOrder(elements)), ", "))
		ours.extend(each("  requires %s != null", g.anyOrder(elements)))
		theirs.add("method %s(%s) modifies this", name, strings.Join(each("%s: int", elements), ", "))
		theirs.add("  requires %s == |%s| ensures %[1]s == |%[2]s|", size, content)
		sv, dfy = append(sv, ours.String()+body.String()), append(dfy, theirs.String()+body.String())
	}
	return files{
		".sv": fmt.Sprintf("var %s : set;\nvar %s : integer;\ninvariant I <=> %[2]s = |%[1]s|;\n%[3]s",
			content, size, strings.Join(g.anyOrder(sv), "")),
		".dfy": fmt.Sprintf("class Container {\nvar %s: set<int>\nvar %s: int\n%s}\n", content, size, strings.Join(g.anyOrder(dfy), "")),
	}
}

// branches is one procedure with 2^n paths.
func branches(g *generator, n int) files { return cachedSize(g, []int{n}) }

// procedures is n procedures of one to four guarded updates.
func procedures(g *generator, n int) files {
	updates := make([]int, n)
	for i := range updates {
		updates[i] = 1 + i%4
	}
	return cachedSize(g, updates)
}

// stages is a loop that moves jobs along n disjoint sets and keeps their number.
func stages(g *generator, n int) files {
	sets := g.names("stage", n)
	facts := append(eachPair("%s * %s == {}", sets), strings.Join(each("|%s|", g.anyOrder(sets)), " + ")+" == jobs")
	var weights []string
	for i, s := range sets[:n-1] {
		weights = append(weights, fmt.Sprintf("%d * |%s|", n-1-i, s))
	}
	requires := each("  requires %s", g.anyOrder(facts))
	loop := text{"{"}
	loop.add("  while %s", strings.Join(each("%s != {}", g.anyOrder(sets[:n-1])), " || "))
	loop.extend(each("    invariant %s", g.anyOrder(facts)))
	loop.add("    decreases %s", strings.Join(g.anyOrder(weights), " + "))
	body := func(pick string) []string {
		var moves []string
		for i, s := range sets[:n-1] {
			moves = append(moves, fmt.Sprintf("if %[1]s != {} { "+pick+" %[1]s := %[1]s - {e}; %[2]s := %[2]s + {e}; }", s, sets[i+1]))
		}
		return slices.Concat(loop, []string{"  {", "    " + strings.Join(moves, "\n    else "), "  }", "}"})
	}
	return files{
		".sv": text(slices.Concat(each("var %s : set;", g.anyOrder(sets)), []string{"procedure drain(jobs : integer)"}, requires,
			[]string{"  ensures |" + sets[n-1] + "'| = jobs"}, body("var e : element; e := choose %[1]s;"))).String(),
		".dfy": text(slices.Concat([]string{"class Pipeline {"}, each("var %s: set<int>", sets), []string{"method drain(jobs: int) modifies this"}, requires,
			[]string{"  ensures |" + sets[n-1] + "| == jobs"}, body("var e :| e in %[1]s;"), []string{"}"})).String(),
	}
}

// containers passes an element on from each of n objects, which may be aliases, and keeps their cached sizes.
func containers(g *generator, n int) files {
	objects := g.names("x", n)
	body := func(pick string) text {
		lines := text{"{"}
		for i, x := range objects {
			lines.add("  if %s.c != {} {", x)
			lines.add("    "+pick, x)
			lines.add("    %s.c := %[1]s.c - {e}; %[1]s.size := %[1]s.size - 1;", x)
			lines.add("    if e !in %s.c { %[1]s.c := %[1]s.c + {e}; %[1]s.size := %[1]s.size + 1; }", objects[(i+1)%n])
			lines.add("  }")
		}
		return append(lines, "}")
	}
	sv := text{"field c : set;", "field size : integer;"}
	sv.add("procedure pass(%s)", strings.Join(each("%s : element", g.anyOrder(objects)), ", "))
	sv.extend(each("  requires %s != null && %[1]s.size = |%[1]s.c|", g.anyOrder(objects)))
	sv.extend(each("  ensures %s.size' = |%[1]s.c'|", g.anyOrder(objects)))
	sv.extend(body("var e := choose %s.c;"))
	dfy := text{"class Container { var c: set<int> var size: int }"}
	dfy.add("method pass(%s) modifies %s", strings.Join(each("%s: Container", objects), ", "), strings.Join(objects, ", "))
	dfy.extend(each("  requires %s.size == |%[1]s.c| ensures %[1]s.size == |%[1]s.c|", objects))
	dfy.extend(body("var e :| e in %s.c;"))
	return files{".sv": sv.String(), ".dfy": dfy.String()}
}

// longFile has about n lines: procedures with a loop, each of which calls the one before.
func longFile(g *generator, n int) files {
	const linesEach = 16
	from, to := g.name("from"), g.name("to")
	sv := text{"var " + from + ", " + to + " : set;", "invariant Apart <=> " + from + " * " + to + " = {};"}
	names := g.names("move", n/linesEach+1)
	for i, name := range names {
		sv.add("\nprocedure %s(keep : integer)\n  maintains Apart\n  requires keep >= %d", name, -i)
		sv.add("  ensures |%s'| + |%s'| = |%[1]s| + |%[2]s|\n{", from, to)
		sv.add("  while |%s| > keep + %d", from, i)
		sv.add("    invariant Apart && |%s| + |%s| = old(|%[1]s| + |%[2]s|)\n    decreases %[1]s\n  {", from, to)
		sv.add("    var e := choose %s;\n    %[1]s := %[1]s - {e};\n    %[2]s := %[2]s + {e};\n  }", from, to)
		if i > 0 {
			sv.add("  %s(keep + 1);", names[i-1])
		}
		sv.add("}")
	}
	return files{".sv": sv.String()}
}

// longProcedure has about n statements in a row, which take members out of a set and count them.
func longProcedure(g *generator, n int) files {
	content, size, steps := g.name("content"), g.name("size"), n/4+1
	sv := text{"var " + content + " : set;", "var " + size + " : integer;", "procedure drain()"}
	sv.add("  requires %s = |%s| && %[1]s >= %[3]d\n  ensures %[1]s' = |%[2]s'|\n{\n  var e : element;", size, content, steps)
	for range steps {
		sv.add("  e := choose %[1]s;\n  %[1]s := %[1]s - {e};\n  %[2]s := %[2]s - 1;\n  assert %[2]s = |%[1]s|;", content, size)
	}
	return files{".sv": append(sv, "}").String()}
}

// longConjunction assumes n facts about a row of sets and integers, and concludes n weaker ones.
func longConjunction(g *generator, n int) files {
	sets, bounds := g.names("s", n/2+1), g.names("k", n/2+1)
	var facts, claims []string
	for i, s := range sets {
		facts = append(facts, fmt.Sprintf("|%s| <= %s", s, bounds[i]), fmt.Sprintf("%s < %d", bounds[i], i+2))
		claims = append(claims, fmt.Sprintf("|%s| <= %d", s, i+1), bounds[i]+" >= 0")
	}
	var sv text
	sv.extend(g.anyOrder(slices.Concat(each("var %s : set;", sets), each("var %s : integer;", bounds))))
	sv.add("procedure weaken()\n  requires %s", strings.Join(g.anyOrder(facts), "\n    && "))
	sv.add("  ensures %s\n{ skip; }", strings.Join(g.anyOrder(claims), "\n    && "))
	return files{".sv": sv.String()}
}
