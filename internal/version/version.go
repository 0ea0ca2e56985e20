// Package version says which setverify this is. The number is in the source, so
// that every way of building reports it.
package version

import (
	"fmt"
	"runtime"
	"runtime/debug"
)

// Number is the release.
const Number = "0.1.0"

// Full returns the release, the commit if the build recorded one, and the platform.
func Full() string {
	var commit, modified string
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, setting := range info.Settings {
			switch {
			case setting.Key == "vcs.revision":
				commit = fmt.Sprintf("commit %.12s", setting.Value)
			case setting.Key == "vcs.modified" && setting.Value == "true":
				modified = " with changes"
			}
		}
	}
	if commit != "" {
		commit += modified + ", "
	}
	return fmt.Sprintf("%s (%s%s, %s/%s)", Number, commit, runtime.Version(), runtime.GOOS, runtime.GOARCH)
}
