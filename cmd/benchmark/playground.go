package main

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"time"
)

// playgroundSection times insert.sv in the built playground, from an edit to the
// frame that shows its verdict. That includes the page's wait for more keystrokes.
func playgroundSection(b *bench) error {
	if !b.selected("playground") {
		return nil
	}
	folder := filepath.Join(b.root, "cmd", "playground")
	if lack := playgroundLacks(folder); lack != "" {
		fmt.Fprintf(b.log, "the playground is skipped: %s\n", lack)
		return nil
	}
	// Most of this is for starting the browser, which is not timed.
	ctx, cancel := context.WithTimeout(b.ctx, 2*time.Minute+time.Duration(b.runs)*b.timeout)
	defer cancel()
	var problems bytes.Buffer
	script := exec.CommandContext(ctx, "node", "--import", "tsx", filepath.Join("scripts", "measure.ts"), strconv.Itoa(b.runs))
	script.Dir, script.Stderr = folder, &problems
	stopWithChildren(script)
	output, err := script.Output()
	var milliseconds []float64
	if err == nil {
		err = json.Unmarshal(output, &milliseconds)
	}
	o := outcome{status: failed}
	if err != nil || len(milliseconds) == 0 {
		b.faults = append(b.faults, fmt.Sprintf("playground: %v: %.400s", err, bytes.TrimSpace(problems.Bytes())))
	} else {
		slices.Sort(milliseconds)
		o = outcome{status: right, time: time.Duration(milliseconds[len(milliseconds)/2] * float64(time.Millisecond))}
	}
	fmt.Fprintf(b.log, "playground: %v\n", o)
	b.target("insert.sv in the playground, from edit to verdict", o.String(), "under 300 ms", o.status == right && o.time < 300*time.Millisecond)
	return nil
}

// playgroundLacks says why the playground cannot be timed, or returns "".
func playgroundLacks(folder string) string {
	installed := func(command string) bool {
		_, err := exec.LookPath(command)
		return err == nil
	}
	switch {
	case !installed("node"):
		return "node is not installed"
	case !slices.ContainsFunc([]string{"chromium", "chromium-browser", "google-chrome"}, installed):
		return "chromium is not installed"
	}
	for _, built := range []string{"node_modules", filepath.Join("dist", "index.html")} {
		if _, err := os.Stat(filepath.Join(folder, built)); err != nil {
			return "it is not built; run npm ci && npm run build in cmd/playground"
		}
	}
	return ""
}
