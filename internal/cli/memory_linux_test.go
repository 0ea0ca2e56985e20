package cli

import (
	"os/exec"
	"strings"
	"testing"

	"github.com/setverify/setverify/internal/testtool"
)

func TestLittleMemoryGivesAVerdictOrOneLine(t *testing.T) {
	if testing.Short() {
		t.Skip("the race detector, which runs the short tests, cannot start in so little address space")
	}
	for program, want := range map[string]string{
		trueLemma: "<stdin>: verified",
		"procedure p() {" + strings.Repeat("skip;", 490_000) + "}": "setverify: unknown: this input needs more than",
	} {
		self := process(t)
		cmd := exec.CommandContext(t.Context(), testtool.Path(t, "sh"), "-c", `ulimit -v 920000 && exec "$0" -`, self.Path)
		cmd.Env, cmd.Stdin = self.Env, strings.NewReader(program)
		if out, err := cmd.CombinedOutput(); !strings.HasPrefix(string(out), want) || strings.Count(string(out), "\n") != 1 {
			t.Errorf("%.20s: %v: %.300s", program, err, out)
		}
	}
}
