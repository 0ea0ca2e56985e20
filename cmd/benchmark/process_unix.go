//go:build unix

package main

import (
	"os"
	"os/exec"
	"runtime"
	"syscall"
)

// stopWithChildren gives a process a group of its own, so that a time-out also ends the prover that Dafny starts.
func stopWithChildren(process *exec.Cmd) {
	process.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	process.Cancel = func() error { return syscall.Kill(-process.Process.Pid, syscall.SIGKILL) }
}

// peakMemory is an upper bound: Linux starts a child's figure at its parent's, which is a few megabytes here.
func peakMemory(state *os.ProcessState) int64 {
	usage, ok := state.SysUsage().(*syscall.Rusage)
	switch {
	case !ok:
		return 0
	case runtime.GOOS == "darwin":
		return int64(usage.Maxrss)
	}
	return int64(usage.Maxrss) * 1024
}
