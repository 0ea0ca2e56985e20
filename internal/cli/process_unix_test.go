//go:build unix

package cli

import (
	"bufio"
	"os"
	"os/exec"
	"os/signal"
	"slices"
	"strings"
	"syscall"
	"testing"

	"github.com/setverify/setverify/internal/testtool"
)

func endedBy(cmd *exec.Cmd) syscall.Signal {
	return cmd.ProcessState.Sys().(syscall.WaitStatus).Signal()
}

func TestClosedPipeEndsQuietly(t *testing.T) {
	reader, writer, err := os.Pipe()
	must(t, err)
	defer writer.Close()
	reader.Close()
	var stderr strings.Builder
	cmd := process(t, root+"/examples")
	cmd.Stdout, cmd.Stderr = writer, &stderr
	if err := cmd.Run(); endedBy(cmd) != syscall.SIGPIPE || stderr.Len() > 0 {
		t.Errorf("%v: %s", err, &stderr)
	}
}

// solve answers a command before its input ends, and an interrupt ends it there.
func TestInterrupt(t *testing.T) {
	cmd := process(t, "solve")
	stdin, err := cmd.StdinPipe()
	must(t, err)
	stdout, err := cmd.StdoutPipe()
	must(t, err)
	must(t, cmd.Start())
	_, err = stdin.Write([]byte("(check-sat)\n"))
	must(t, err)
	if answer, err := bufio.NewReader(stdout).ReadString('\n'); answer != "sat\n" {
		t.Fatalf("%q, %v", answer, err)
	}
	if signal.Ignored(os.Interrupt) {
		t.Skip("the tests run in the background, where interrupts are ignored")
	}
	must(t, cmd.Process.Signal(os.Interrupt))
	if err := cmd.Wait(); endedBy(cmd) != syscall.SIGINT {
		t.Error(err)
	}
}

// The first two make a plain go build link the C library, and the other works at every start.
func TestNoImportSlowsTheStart(t *testing.T) {
	out, err := exec.CommandContext(t.Context(), testtool.Path(t, "go"), "list", "-deps", root+"/cmd/setverify").Output()
	must(t, err)
	for _, name := range []string{"net", "os/user", "net/netip"} {
		if slices.Contains(strings.Fields(string(out)), name) {
			t.Errorf("the command imports %s", name)
		}
	}
}
