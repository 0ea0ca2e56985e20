// Package report renders the driver's result: as text for people, and as JSON
// or SARIF for programs.
//
// It knows nothing of terminals. A caller that has one supplies its width and a
// function that colours; whatever came from a file or its name is stripped of
// control characters before it is shown. With the zero Options, the same result
// always gives the same bytes.
package report

import (
	"fmt"

	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

// Role is what a piece of text is for, and so how it may be coloured.
type Role uint8

// The roles.
const (
	Bad     Role = iota // errors and failures
	Doubt               // warnings, assumptions and unknown verdicts
	Good                // what was proved
	Strong              // places and headlines
	Faint               // gutters and labels
	Literal             // values, and text to type
)

// Options adjusts a report. The zero value is ready to use.
type Options struct {
	Paint   func(Role, string) string // nil leaves the text plain
	Width   int                       // the columns to fit; zero is 100
	Verbose bool                      // every obligation, every step, and times
	Strict  bool                      // warnings, assumptions and a file with nothing to verify are failures
}

// Status returns the verdict on f, which Strict may make worse than the driver's.
func (o Options) Status(f *verify.File) verify.FileStatus {
	if o.Strict && f.Status != verify.FileError && (len(f.Diagnostics) > 0 || len(f.Assumptions) > 0 || len(f.Obligations) == 0) {
		return verify.FileFailed
	}
	return f.Status
}

// Unreadable returns the result for a path that gave no text to check.
func Unreadable(path string, err error) *verify.File {
	return &verify.File{
		Path:        path,
		Status:      verify.FileError,
		Diagnostics: []lang.Diagnostic{{Severity: lang.Error, Code: "input", Message: err.Error()}},
	}
}

// Count returns n with a noun, which takes an s unless n is 1.
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
