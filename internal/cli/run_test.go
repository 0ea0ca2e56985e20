package cli

import (
	"strings"
	"testing"
)

func TestRunStatuses(t *testing.T) {
	const program = `procedure p(n : integer) requires n ≥ -5 ensures n ≠ 1 decreases *
		{ var i := n; while i < 0 { i := i - 1; } }`
	for _, c := range []struct {
		arguments string
		status    status
		want      string
	}{
		{"p n=0", success, "every check held"},
		{"p n=1 --trace", failure, "while i < 0"},
		{"p n=-1 --steps 20", undecided, "--steps raises the limit"},
		{"p n=-1 --steps 1000000000 --timeout 10ms", undecided, "--timeout raises the limit"},
		{"p n=-6", inputError, "the inputs break the precondition"},
		{"n=0", inputError, "name a procedure to run; the procedures are p"},
		{"", inputError, "name a procedure to run; the procedures are p"},
	} {
		got := setverify(program, append([]string{"run", "-"}, strings.Fields(c.arguments)...)...)
		if got.status != c.status || !strings.Contains(got.stdout+got.stderr, c.want) {
			t.Errorf("run %s: got %+v", c.arguments, got)
		}
	}
}
