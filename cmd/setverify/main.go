// Setverify proves programs about sets and integers, or shows a counterexample.
// Run it with --help, or see docs/command-line.md.
package main

import (
	"os"

	"github.com/setverify/setverify/internal/cli"
)

func main() {
	cli.TuneMemory()
	os.Exit(cli.Run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}
