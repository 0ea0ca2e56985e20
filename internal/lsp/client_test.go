package lsp

import (
	"path/filepath"
	"testing"
)

func TestFilePaths(t *testing.T) {
	for uri, want := range map[string]string{
		"file:///week%201/caf%C3%a9.sv": "/week 1/café.sv",
		"file://localhost/a%2Bb%25":     "/a+b%",
		"file:/a/100%.sv":               "/a/100%.sv",
		"file://server/share/a.sv":      "//server/share/a.sv",
		"untitled:Untitled-1":           "",
	} {
		if got := filePath(uri); got != filepath.FromSlash(want) {
			t.Errorf("%s is %q, want %q", uri, got, want)
		}
	}
}
