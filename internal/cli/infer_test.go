package cli

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func TestInferRestoresRemovedAnnotations(t *testing.T) {
	annotation := regexp.MustCompile(`(?m)^\s+(invariant|decreases) .*\n|// fails: .*`)
	for name, procedures := range map[string][]string{"loops.sv": {"moveAll", "tooWeak"}, "early-exits.sv": {"find", "atMost"}} {
		path := filepath.Join(t.TempDir(), name)
		bare := annotation.ReplaceAllString(readFile(t, filepath.Join(root, "testdata/cases/core", name)), "")
		writeFile(t, path, bare)
		diff := setverify("", "infer", path)
		if readFile(t, path) != bare || !strings.Contains(diff.stdout, "\n+    invariant ") {
			t.Errorf("without --write: %+v", diff)
		}
		if written := setverify("", "infer", "--write", path); written.stdout != diff.stdout {
			t.Errorf("with --write the diff is\n%s", written.stdout)
		}
		for _, p := range procedures {
			if run := setverify("", "--only", p, path); run.status != success {
				t.Errorf("%s: %+v", p, run)
			}
		}
	}
}

func TestInferKeepsTheFileAsItWasSaved(t *testing.T) {
	const before = "\uFEFFprocedure p(n : int) returns (i : int) requires n ≥ 0 ensures i = n {\r\n  i := 0;\r\n  while i < n\r\n"
	const after = "  { i := i + 1; }\r\n}"
	path := filepath.Join(t.TempDir(), "p.sv")
	writeFile(t, path, before+after)
	must(t, os.Chmod(path, 0o600))
	mode := func() os.FileMode {
		info, err := os.Stat(path)
		must(t, err)
		return info.Mode()
	}
	was := mode()
	run := setverify("", "infer", "-w", path)
	if got := readFile(t, path); got != before+"    invariant i ≤ n\r\n    decreases n - i\r\n"+after || mode() != was || run.status != success {
		t.Errorf("wrote %q with mode %v: %+v", got, mode(), run)
	}
}

func TestInferSaysWhatItCannotRepair(t *testing.T) {
	run := setverify("procedure p(n : int) {\n  var i := 0;\n  while i < n\n  { i := i + 1; }\n  assert i < n;\n}\n", "infer", "-")
	if run.status != failure || !strings.Contains(run.stdout, "+    decreases n - i\n") || !strings.Contains(run.stderr, ":5: not repaired: the assertion i < n does not always hold") {
		t.Errorf("%+v", run)
	}
	for _, args := range [][]string{{"infer"}, {"infer", "--write", "-"}, {"infer", "--only", "absent", "-"}} {
		if run := setverify("lemma L : true;", args...); run.status != inputError {
			t.Errorf("%v: %+v", args, run)
		}
	}
}
