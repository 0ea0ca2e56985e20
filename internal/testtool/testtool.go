// Package testtool finds the outside programs that some tests compare with or
// drive. A machine with only Go skips those tests; CI, which installs the
// programs, sets SETVERIFY_REQUIRE_TOOLS so that a missing one cannot hide them.
package testtool

import (
	"os"
	"os/exec"
	"testing"
)

// Path returns where the program called name is, or ends the test.
func Path(t testing.TB, name string) string {
	t.Helper()
	path, err := exec.LookPath(name)
	if err == nil {
		return path
	}
	if os.Getenv("SETVERIFY_REQUIRE_TOOLS") != "" {
		t.Fatalf("%s is required but is not installed", name)
	}
	t.Skipf("%s is not installed", name)
	return ""
}
