package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
)

// How far the search for a planted bug goes.
const (
	seedsForBug    = 4000
	formulasForBug = 5000
)

// bug is a small edit that makes some verdict wrong.
type bug struct {
	name     string
	folder   string // of the package
	near     string // a pattern for the programs that can show it, to save time
	old, new string
}

// plant returns the one file that the bug edits, and its text with the bug in it.
func (b bug) plant(root string) (path, text string, err error) {
	paths, err := filepath.Glob(filepath.Join(root, b.folder, "*.go"))
	if err != nil {
		return "", "", err
	}
	places := 0
	for _, candidate := range paths {
		source, err := os.ReadFile(candidate)
		if err != nil {
			return "", "", err
		}
		if n := strings.Count(string(source), b.old); n > 0 && !strings.HasSuffix(candidate, "_test.go") {
			places, path, text = places+n, candidate, strings.Replace(string(source), b.old, b.new, 1)
		}
	}
	if places != 1 {
		return "", "", fmt.Errorf("%s has %q %d times, and not once; bring cmd/campaign/bugs.go up to date", b.folder, b.old, places)
	}
	return path, text, nil
}

// plantBugs builds the tests with each bug in turn, through an overlay, so that the sources stay as they are.
func plantBugs(ctx context.Context) error {
	wanted, err := regexp.Compile(*bugFilter)
	if err != nil {
		return err
	}
	scratch, err := os.MkdirTemp("", "campaign")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	planted, caught := 0, 0
	for _, b := range bugs() {
		if !wanted.MatchString(b.name) || ctx.Err() != nil {
			continue
		}
		planted++
		how, err := b.hunt(ctx, scratch)
		if err != nil {
			how = "MISSED: " + err.Error()
		} else {
			caught++
		}
		fmt.Printf("%-22s %-52s %s\n", b.folder, b.name, how)
	}
	fmt.Printf("%10d  bugs planted\n%10d  caught\n", planted, caught)
	if caught < planted {
		return errors.New("a planted bug was missed")
	}
	return nil
}

// hunt says how the bug was caught: one in decide by the random formulas, and any other by the random programs.
func (b bug) hunt(ctx context.Context, scratch string) (string, error) {
	overlay, binary := filepath.Join(scratch, "overlay.json"), filepath.Join(scratch, "hunt.exe")
	if err := b.writeOverlay(overlay, filepath.Join(scratch, "planted.go")); err != nil {
		return "", err
	}
	build := []string{"build", "-overlay", overlay, "-ldflags=-s", "-o", binary, "./cmd/campaign"}
	hunt := exec.CommandContext(ctx, binary, "-failfast", "-matching", b.near, "-seeds", fmt.Sprint(seedsForBug), "-jobs", fmt.Sprint(*jobs), "programs")
	evidence := regexp.MustCompile(`(?m)^(wrong-\w+: seed \d+)`)
	if strings.HasPrefix(b.folder, "decide") {
		build = []string{"test", "-c", "-vet=off", "-overlay", overlay, "-ldflags=-s", "-o", binary, "./decide"}
		// With a family named, the test fails only for a wrong answer, and not for a shortcut that was never taken.
		hunt = exec.CommandContext(ctx, binary, "-test.run", "^TestDifferential$", "-family", ".", "-external=false", "-formulas", fmt.Sprint(formulasForBug))
		evidence = regexp.MustCompile(`again: .* -(seed \d+)`)
	}
	if output, err := exec.CommandContext(ctx, "go", build...).CombinedOutput(); err != nil {
		return "", fmt.Errorf("it does not build: %v\n%s", err, output)
	}
	output, err := hunt.CombinedOutput()
	if found := evidence.FindSubmatch(output); found != nil {
		return string(found[1]), nil
	}
	if err != nil {
		return "", fmt.Errorf("no wrong verdict, but %v\n%s", err, output)
	}
	return "", errors.New("no wrong verdict")
}

func (b bug) writeOverlay(overlay, planted string) error {
	root, err := os.Getwd()
	if err != nil {
		return err
	}
	path, text, err := b.plant(root)
	if err != nil {
		return err
	}
	table, err := json.Marshal(map[string]map[string]string{"Replace": {path: planted}})
	return errors.Join(err, os.WriteFile(planted, []byte(text), 0o666), os.WriteFile(overlay, table, 0o666))
}
