package main

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strings"
	"time"
)

type status uint8

const (
	skipped status = iota
	right
	wrong
	gaveUp
	failed
	timedOut
)

// outcome is what one tool did with one input.
type outcome struct {
	name   string
	status status
	time   time.Duration // the limit, if it timed out
	memory int64         // in bytes, or 0 if the system does not tell
	output string
	exit   int
}

func (o outcome) String() string {
	if o.status == right {
		return duration(o.time)
	}
	return [...]string{skipped: "", wrong: "WRONG", gaveUp: "unknown", failed: "error", timedOut: "time-out"}[o.status]
}

// once runs a command. Its status is failed or timedOut, or skipped if it is yet to be judged.
func (b *bench) once(command []string) outcome {
	// A file, unlike a pipe, needs no reader that the timing would wait for.
	output, err := os.CreateTemp(b.work, "output")
	if err != nil {
		return outcome{status: failed, output: err.Error()}
	}
	defer os.Remove(output.Name())
	defer output.Close()
	ctx, cancel := context.WithTimeout(b.ctx, b.timeout)
	defer cancel()
	process := exec.CommandContext(ctx, command[0], command[1:]...)
	process.Stdout, process.Stderr = output, output
	stopWithChildren(process)
	start := time.Now()
	err = process.Run()
	o := outcome{time: time.Since(start)}
	if process.ProcessState == nil {
		return outcome{status: failed, output: err.Error()}
	}
	o.memory, o.exit = peakMemory(process.ProcessState), process.ProcessState.ExitCode()
	if err != nil && ctx.Err() != nil {
		o.status, o.time = timedOut, b.timeout
	}
	if text, err := os.ReadFile(output.Name()); err == nil {
		o.output = string(text)
	}
	return o
}

// measure runs a command a few times, judges every run, and returns the median one.
func (b *bench) measure(name string, judge func(outcome) status, command ...string) outcome {
	var runs []outcome
	var total time.Duration
	var memory int64
	for command[0] != "" && len(runs) < b.runs && total < time.Second {
		o := b.once(command)
		if o.name = name; o.status == skipped {
			o.status = judge(o)
		}
		if o.status != right {
			return o
		}
		runs, total, memory = append(runs, o), total+o.time, max(memory, o.memory)
	}
	if runs == nil {
		return outcome{name: name}
	}
	slices.SortFunc(runs, func(a, b outcome) int { return cmp.Compare(a.time, b.time) })
	median := runs[len(runs)/2]
	median.memory, median.output = memory, ""
	return median
}

// measureOurs is measure for setverify, whose memory and mistakes are kept for the end.
func (b *bench) measureOurs(name string, judge func(outcome) status, args ...string) outcome {
	o := b.measure(name, judge, append([]string{b.setverify}, args...)...)
	fmt.Fprintf(b.log, "%s: %v\n", name, o)
	if o.memory >= b.peak.memory {
		b.peak = o
	}
	if o.status == wrong || o.status == failed {
		b.faults = append(b.faults, fmt.Sprintf("%s: %v: %.200s", name, o, strings.TrimSpace(o.output)))
	}
	return o
}
