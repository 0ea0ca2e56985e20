package cli

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

const (
	root = "../.."
	// With this variable set, the test binary is the command.
	actAsCommand = "SETVERIFY_TEST_COMMAND"
)

func TestMain(m *testing.M) {
	if os.Getenv(actAsCommand) != "" {
		TuneMemory()
		os.Exit(Run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
	}
	os.Exit(m.Run())
}

// process returns the command as a process of its own.
func process(t *testing.T, args ...string) *exec.Cmd {
	self, err := os.Executable()
	must(t, err)
	cmd := exec.CommandContext(t.Context(), self, args...)
	cmd.Env = append(os.Environ(), actAsCommand+"=1")
	return cmd
}

type outcome struct {
	stdout, stderr string
	status         status
}

// setverify runs the command in this process.
func setverify(stdin string, args ...string) outcome {
	var stdout, stderr strings.Builder
	exit := Run(args, strings.NewReader(stdin), &stdout, &stderr)
	return outcome{stdout.String(), stderr.String(), status(exit)}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func readFile(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	must(t, err)
	return string(text)
}

func writeFile(t *testing.T, path, text string) {
	t.Helper()
	must(t, os.MkdirAll(filepath.Dir(path), 0o777))
	must(t, os.WriteFile(path, []byte(text), 0o666))
}

// filesUnder lists the files with an extension below a folder of the repository, relative to its root.
func filesUnder(t *testing.T, folder, extension string) []string {
	t.Helper()
	var paths []string
	must(t, fs.WalkDir(os.DirFS(root), folder, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && strings.HasSuffix(path, extension) {
			paths = append(paths, path)
		}
		return err
	}))
	if len(paths) == 0 {
		t.Fatalf("no %s file under %s", extension, folder)
	}
	return paths
}
