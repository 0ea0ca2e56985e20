package cli

import (
	"errors"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
)

const (
	trueLemma  = "lemma Holds(a, b : set) : |a ∩ b| ≤ |a|;\n"
	falseLemma = "lemma Fails(a, b : set) : |a| ≤ |a ∩ b|;\n"
)

func TestOddFilesGetOneLine(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "empty.sv", "")
	writeFile(t, "binary.sv", "\x7fELF\x02\x01\x01\x00\x00\x00\x00\x00\x00\x00\x00\x00\x03\x00\x3e\x00\x01\x00\x00\x00")
	writeFile(t, "chip.sv", "module counter(input logic clk, output logic [3:0] q);\n  always_ff @(posedge clk) q <= q + 1;\nendmodule\n")
	writeFile(t, "script.smt2", "(check-sat)\n")
	must(t, os.Mkdir("folder", 0o777))
	for _, test := range []struct {
		path, says string
		status     status
	}{
		{"empty.sv", "nothing to verify", success},
		{"binary.sv", "binary", inputError},
		{"chip.sv", "SystemVerilog", inputError},
		{"script.smt2", "setverify solve", inputError},
		{"missing.sv", "error", inputError},
		{"folder", "no .sv file", inputError},
	} {
		run := setverify("", test.path)
		message, named := strings.CutPrefix(run.stdout+run.stderr, test.path+": ")
		if run.status != test.status || !named || strings.Count(message, "\n") != 1 || !strings.Contains(message, test.says) {
			t.Errorf("%s: %+v", test.path, run)
		}
		if run = setverify("", "--json", test.path); run.status != test.status || decodeReport(t, run)[0].Path != test.path {
			t.Errorf("--json %s: %+v", test.path, run)
		}
	}
	if run := setverify("", "--strict", "empty.sv"); run.status != failure {
		t.Errorf("a grader would accept an empty file: %+v", run)
	}
}

func TestFoldersAreSearchedInOrder(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, path := range []string{"b.sv", "a/z.sv", "a/UPPER.SV", ".git/x.sv", ".hidden.sv", "node_modules/x.sv", "notes.txt"} {
		writeFile(t, path, trueLemma)
	}
	var paths []string
	for _, file := range decodeReport(t, setverify(trueLemma, ".", "--json", "./b.sv", "-", "notes.txt")) {
		paths = append(paths, strings.ReplaceAll(file.Path, `\`, "/"))
	}
	if want := []string{"a/UPPER.SV", "a/z.sv", "b.sv", "<stdin>", "notes.txt"}; !slices.Equal(paths, want) {
		t.Errorf("got %q, want %q", paths, want)
	}
}

func TestExitStatusIsTheWorst(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "true.sv", trueLemma)
	writeFile(t, "false.sv", falseLemma)
	writeFile(t, "error.sv", "lemma")
	writeFile(t, "trusts.sv", trueLemma+"procedure p();")
	writeFile(t, "-dash.sv", trueLemma)
	for line, want := range map[string]status{
		"true.sv":                             success,
		"true.sv false.sv":                    failure,
		"false.sv error.sv true.sv":           inputError,
		"true.sv --timeout 1ns":               undecided,
		"trusts.sv":                           success,
		"trusts.sv -strict":                   failure,
		"--strict true.sv":                    success,
		"false.sv true.sv --only Holds":       success,
		"false.sv true.sv --only=Holds,Fails": failure,
		"true.sv --only Hold":                 inputError,
		"true.sv --only=":                     inputError,
		"--color never verify -- -dash.sv":    success,
		"tru*.sv":                             success,
		"*e.sv":                               failure,
		"*.none":                              inputError,
		"--only run true.sv":                  inputError,
	} {
		if run := setverify("", strings.Fields(line)...); run.status != want {
			t.Errorf("%s: want %d, got %+v", line, want, run)
		}
	}
}

func TestFormatKeepsHowAFileWasSaved(t *testing.T) {
	t.Chdir(t.TempDir())
	const mark = "\uFEFF"
	writeFile(t, "a.sv", mark+"var  s:set;\r\nlemma L:s<=s+s;\r\n")
	writeFile(t, "broken.sv", "var  s:")
	if run := setverify("", "fmt", "--check", "a.sv"); run.status != failure {
		t.Errorf("--check before: %+v", run)
	}
	if run := setverify("", "fmt", ".", "--write"); run.status != inputError || run.stdout != "a.sv: formatted\n" {
		t.Errorf("--write: %+v", run)
	}
	text := readFile(t, "a.sv")
	if !strings.HasPrefix(text, mark+"var s : set;\r\n") || strings.Count(text, "\r\n") != strings.Count(text, "\n") {
		t.Errorf("a.sv is %q", text)
	}
	if text := readFile(t, "broken.sv"); text != "var  s:" {
		t.Errorf("broken.sv is %q", text)
	}
	if run := setverify("", "fmt", "--check", "a.sv"); run != (outcome{}) {
		t.Errorf("--check after: %+v", run)
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("no space left") }

func TestLostOutputIsAnError(t *testing.T) {
	for line, stdin := range map[string]string{"-": trueLemma, "--json -": trueLemma, "fmt -": trueLemma, "vc -": trueLemma, "solve": "(check-sat)", "--help": ""} {
		var stderr strings.Builder
		exit := Run(strings.Fields(line), strings.NewReader(stdin), fullDisk{}, &stderr)
		if status(exit) != inputError || stderr.String() != "setverify: error: cannot write the output: no space left\n" {
			t.Errorf("%s: status %d, %q", line, exit, &stderr)
		}
	}
}

func TestColourOnlyAddsEscapes(t *testing.T) {
	plain, coloured := setverify(falseLemma, "-").stdout, setverify(falseLemma, "-", "--color=always").stdout
	if strings.Contains(plain, "\x1b") || coloured == plain || escapes.ReplaceAllString(coloured, "") != plain {
		t.Errorf("plain:\n%s\ncoloured:\n%q", plain, coloured)
	}
}

var escapes = regexp.MustCompile("\x1b\\[[0-9;]*m")
