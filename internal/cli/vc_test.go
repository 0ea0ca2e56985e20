package cli

import (
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/setverify/setverify/internal/testtool"
)

// The scripts of one file, as a stream and as a folder, get the verdicts that we give.
func TestExportsAgreeWithVerdicts(t *testing.T) {
	for format, solver := range map[string][]string{"smtlib-lia": {"z3", "-in"}, "smtlib": {"cvc5", "--lang=smt2"}} {
		t.Run(format, func(t *testing.T) {
			tool := testtool.Path(t, solver[0])
			answers := func(script string) string {
				cmd := exec.CommandContext(t.Context(), tool, solver[1:]...)
				cmd.Stdin = strings.NewReader(script)
				out, _ := cmd.CombinedOutput()
				return string(out)
			}
			program, folder := filepath.Join(root, "examples/failing/insert.sv"), filepath.Join(t.TempDir(), "new")
			var want, apart string
			for _, o := range decodeReport(t, setverify("", "--json", program))[0].Obligations {
				want += map[string]string{"proved": "unsat\n", "failed": "sat\n"}[o.Status]
			}
			for path := range strings.Lines(setverify("", "vc", program, "--format", format, "--out", folder).stdout) {
				apart += answers(readFile(t, strings.TrimSpace(path)))
			}
			if together := answers(setverify("", "vc", program, "--format", format).stdout); want != "sat\nunsat\n" || together != want || apart != want {
				t.Errorf("we say %q; the solver says %q to the stream and %q to the files", want, together, apart)
			}
		})
	}
}
