//go:build unix

package cli

import (
	"encoding/json"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestReportedCommandsReproduceWhenPasted(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a student's $file.sv")
	writeFile(t, path, readFile(t, root+"/internal/replay/testdata/diagnoses.sv"))
	var report struct {
		Files []struct {
			Obligations []struct {
				Unit      string
				Diagnosis struct{ Kind, Run string }
			}
		}
	}
	must(t, json.Unmarshal([]byte(setverify("", "--json", "--timeout", "5m", path).stdout), &report))
	pasted := 0
	for _, o := range report.Files[0].Obligations {
		if o.Diagnosis.Kind != "real" {
			continue
		}
		pasted++
		self := process(t)
		shell := exec.CommandContext(t.Context(), "sh", "-c", `setverify() { "$0" "$@"; }; `+o.Diagnosis.Run, self.Path)
		shell.Env = self.Env
		output, _ := shell.CombinedOutput()
		if shell.ProcessState.ExitCode() != int(failure) || !strings.Contains(string(output), o.Unit+" failed after") {
			t.Errorf("%s\nexits with %d:\n%s", o.Diagnosis.Run, shell.ProcessState.ExitCode(), output)
		}
	}
	if pasted < 5 {
		t.Errorf("the report has only %d commands", pasted)
	}
}
