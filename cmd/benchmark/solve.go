package main

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"
)

func formulaSection(b *bench) error {
	inputs, err := b.generate(formulaFamilies())
	if err != nil || len(inputs) == 0 {
		return err
	}
	var results []comparison
	for _, in := range inputs {
		c, err := b.solve(in.name, in.stem+".smt2")
		if err != nil {
			return err
		}
		results = append(results, c)
	}
	b.comparisonTable("Generated formulas", "cvc5", results)
	b.answeredTarget("generated formulas answered", "cvc5", results)
	quick := count(results, func(c comparison) bool { return weAnswered(c) && c.ours.time <= time.Second })
	wanted := len(results) - len(results)/11
	b.target("generated formulas within 1 s", fmt.Sprint(quick), fmt.Sprint("at least ", wanted), quick >= wanted)
	if b.cvc5 != "" {
		slower := count(results, comparison.slower)
		b.target("generated formulas slower than cvc5", fmt.Sprint(slower), "none", slower == 0)
	}
	return nil
}

func folderSection(b *bench) error {
	var rows [][]string
	for _, folder := range b.folders {
		name := filepath.Base(folder)
		results, err := b.solveFolder(name, folder)
		if err != nil {
			return err
		}
		if len(results) == 0 {
			fmt.Fprintf(b.log, "%s: no .smt2 file is selected\n", folder)
			continue
		}
		rows = append(rows, b.summarize(name, results))
	}
	header := []string{"folder", "files", "setverify answers", "in all", "slowest", "cvc5 answers", "in all", "speed-up", "faster on"}
	if b.cvc5 == "" {
		header = header[:5]
	}
	b.table("Folders of SMT-LIB files", header, rows)
	return nil
}

func (b *bench) solveFolder(name, folder string) (results []comparison, err error) {
	// The separator makes WalkDir follow a folder that is a link.
	err = filepath.WalkDir(folder+string(filepath.Separator), func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || filepath.Ext(path) != ".smt2" || !b.selected(name+"/"+entry.Name()) {
			return err
		}
		c, err := b.solve(name+"/"+entry.Name(), path)
		results = append(results, c)
		return err
	})
	return results, err
}

// summarize returns a folder's row, in which a time-out counts at the limit, and adds its targets.
func (b *bench) summarize(name string, results []comparison) []string {
	var ours, theirs, slowest time.Duration
	for _, c := range results {
		ours, theirs, slowest = ours+c.ours.time, theirs+c.peer.time, max(slowest, c.ours.time)
	}
	b.answeredTarget(name+" files answered", "cvc5", results)
	row := []string{name, fmt.Sprint(len(results)), fmt.Sprint(count(results, weAnswered)), duration(ours), duration(slowest)}
	if b.cvc5 == "" {
		return row
	}
	ratio := float64(theirs) / float64(ours)
	faster := count(results, func(c comparison) bool { return weAnswered(c) && c.ours.time < c.peer.time })
	share := fmt.Sprintf("%d%%", 100*faster/len(results))
	// Where cvc5 needs only its start-up time, there is no total to beat.
	if theirs > 100*time.Millisecond*time.Duration(len(results)) {
		b.target(name+" total time against cvc5", times(ratio)+" faster", "20×", ratio >= 20)
		b.target(name+" files faster than cvc5", share, "95%", 100*faster >= 95*len(results))
	}
	return append(row, fmt.Sprint(count(results, peerAnswered)), duration(theirs), times(ratio), share)
}

// solve times both solvers on copies of a script that do not give its answers away.
func (b *bench) solve(name, path string) (c comparison, err error) {
	source, err := os.ReadFile(path)
	if err != nil {
		return c, err
	}
	expected, err := expectedAnswers(path, string(source))
	if err != nil {
		return c, err
	}
	judge := func(o outcome) status { return judgeAnswers(o.output, expected) }
	script, copied := statusPattern.ReplaceAllString(string(source), ""), filepath.Join(b.work, "input.smt2")
	if err := os.WriteFile(copied, []byte(script), 0o666); err != nil {
		return c, err
	}
	c.ours = b.measureOurs(name, judge, "solve", "--timeout", b.timeout.String(), copied)
	script, flags := forCVC5(script)
	if err := os.WriteFile(copied, []byte(script), 0o666); err != nil {
		return c, err
	}
	c.peer = b.measure(name, judge, slices.Concat([]string{b.cvc5}, flags, []string{copied})...)
	return c, b.ctx.Err()
}

var statusPattern = regexp.MustCompile(`\(set-info\s+:status\s+(\w+)\s*\)`)

// expectedAnswers reads a line "FILE<tab>sat,unsat" of answers.tsv, or else the script's own :status.
func expectedAnswers(path, source string) (answers []string, err error) {
	table, _ := os.ReadFile(filepath.Join(filepath.Dir(path), "answers.tsv"))
	for line := range strings.Lines(string(table)) {
		if file, listed, _ := strings.Cut(strings.TrimSpace(line), "\t"); file == filepath.Base(path) {
			return strings.Split(listed, ","), nil
		}
	}
	for _, match := range statusPattern.FindAllStringSubmatch(source, -1) {
		answers = append(answers, match[1])
	}
	if answers == nil || slices.Contains(answers, "unknown") {
		return nil, fmt.Errorf("%s: neither answers.tsv nor a :status gives its answer", path)
	}
	return answers, nil
}

func judgeAnswers(output string, expected []string) status {
	var answers []string
	for line := range strings.Lines(output) {
		switch line = strings.TrimSpace(line); {
		case line == "sat" || line == "unsat" || line == "unknown":
			answers = append(answers, line)
		case strings.HasPrefix(line, "(error") && len(answers) < len(expected):
			return failed
		}
	}
	if len(answers) != len(expected) {
		return failed
	}
	verdict := right
	for i, answer := range answers {
		if answer == "unknown" {
			verdict = gaveUp
		} else if answer != expected[i] {
			return wrong
		}
	}
	return verdict
}

var (
	symbolPattern      = regexp.MustCompile(`[^\s()]+`)
	declarationPattern = regexp.MustCompile(`\(\s*de(?:clare|fine)-\w+\s+([^\s()]+)`)
	setOptionsPattern  = regexp.MustCompile(`\(set-option\s+:sets-ex[tp]\s+true\s*\)`)
)

// forCVC5 rewrites CVC4's names, and returns the flags that the script needs and no others, since they slow cvc5 down.
func forCVC5(script string) (rewritten string, flags []string) {
	modern := map[string]string{
		"ALL_SUPPORTED": "ALL", "QF_ALL_SUPPORTED": "QF_ALL",
		"intersection": "set.inter", "setminus": "set.minus", "emptyset": "set.empty", "univset": "set.universe",
	}
	for _, name := range []string{"union", "subset", "member", "singleton", "insert", "card", "complement"} {
		modern[name] = "set." + name
	}
	for _, declaration := range declarationPattern.FindAllStringSubmatch(script, -1) {
		delete(modern, declaration[1])
	}
	script = symbolPattern.ReplaceAllStringFunc(setOptionsPattern.ReplaceAllString(script, ""), func(symbol string) string {
		if name, ok := modern[symbol]; ok {
			return name
		}
		return symbol
	})
	if strings.Contains(script, "set.universe") || strings.Contains(script, "set.complement") {
		flags = append(flags, "--sets-ext")
	}
	if strings.Count(script, "(check-sat") > 1 || strings.Contains(script, "(push") {
		flags = append(flags, "--incremental")
	}
	return script, flags
}
