package decide_test

import (
	"flag"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// Every shortcut that the solver Notes must be taken on a satisfiable and on an
// unsatisfiable formula. Some are too rare for a quick run to meet by chance, so
// a long run remembers the seeds that reach them.
var remember = flag.Bool("remember", false, "rewrite "+seedsFile)

const (
	seedsFile       = "testdata/shortcut_seeds.txt"
	rememberCommand = "go test ./decide -run Differential -external=false -formulas 10000 -remember"
	seedsPerReach   = 3 // a change to the solver seldom diverts them all
)

// reach is a shortcut taken on the way to a verdict.
type reach struct {
	shortcut string
	verdict  verdict
}

// endsInModel reports whether a shortcut is noted only once it has found a model.
func endsInModel(shortcut string) bool {
	return shortcut == "heap: model among small heaps" || shortcut == "heap: anonymous objects imitate named ones"
}

func (c *campaign) record(r reach, seed uint64) {
	count(c.shortcuts, r.shortcut, r.verdict)
	if seeds := c.reachedBy[r]; r.verdict != unknown && len(seeds) < seedsPerReach && !slices.Contains(seeds, seed) {
		c.reachedBy[r] = append(seeds, seed)
	}
}

func (c *campaign) rememberSeeds() {
	reasons := map[uint64][]string{}
	for r, seeds := range c.reachedBy {
		if expected := c.shortcuts[r.shortcut][r.verdict] * defaultFormulas / c.drawn; expected < 15 {
			for _, seed := range seeds {
				reasons[seed] = append(reasons[seed], fmt.Sprintf("%s (%s)", r.shortcut, r.verdict))
			}
		}
	}
	text := "# Random problems that reach rare shortcuts. Written by: " + rememberCommand + "\n"
	for _, seed := range slices.Sorted(maps.Keys(reasons)) {
		slices.Sort(reasons[seed])
		text += fmt.Sprintf("%d %s\n", seed, strings.Join(reasons[seed], ", "))
	}
	if err := os.WriteFile(seedsFile, []byte(text), 0o644); err != nil {
		c.Fatal(err)
	}
}

func (c *campaign) rememberedSeeds() (seeds []uint64) {
	for line := range strings.Lines(c.read(seedsFile)) {
		first, _, _ := strings.Cut(line, " ")
		if seed, err := strconv.ParseUint(first, 10, 64); err == nil {
			seeds = append(seeds, seed)
		}
	}
	return seeds
}

func (c *campaign) read(path string) string {
	text, err := os.ReadFile(path)
	if err != nil {
		c.Fatal(err)
	}
	return string(text)
}

func (c *campaign) requireShortcuts() {
	note := regexp.MustCompile(`\.Note\((?:"([^"]+)"\))?`)
	sources, _ := filepath.Glob("internal/*/*.go")
	found := 0
	for _, path := range sources {
		for _, match := range note.FindAllStringSubmatch(c.read(path), -1) {
			found++
			shortcut := match[1]
			if shortcut == "" {
				c.Errorf("%s notes a shortcut whose name is not a literal", path)
				continue
			}
			for _, v := range []verdict{sat, unsat} {
				if c.shortcuts[shortcut][v] == 0 && (v == sat || !endsInModel(shortcut)) {
					c.Errorf("no %s formula takes the shortcut %q of %s; to look for one: %s", v, shortcut, path, rememberCommand)
				}
			}
		}
	}
	if found == 0 {
		c.Error("the solver's sources name no shortcut")
	}
}
