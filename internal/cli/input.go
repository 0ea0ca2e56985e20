package cli

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"os/signal"
	"path/filepath"
	"slices"
	"strings"
	"syscall"

	"github.com/setverify/setverify/internal/report"
	"github.com/setverify/setverify/internal/source"
	"github.com/setverify/setverify/lang"
)

// input is a program to read, or the reason why an operand names none.
type input struct {
	path  string // as reports show it
	stdin bool
	err   error
}

func inputAt(operand string) input {
	if operand == "-" {
		return input{path: "<stdin>", stdin: true}
	}
	return input{path: operand}
}

func (in input) operand() string {
	if in.stdin {
		return "-"
	}
	return in.path
}

// inputs expands operands. A folder stands for the .sv files in and below it,
// in order of name, but not for hidden ones. No file is listed twice.
func inputs(operands []string) []input {
	var list []input
	for _, operand := range expandWildcards(operands) {
		if info, err := os.Stat(operand); operand != "-" && err == nil && info.IsDir() {
			list = append(list, inputsUnder(operand)...)
		} else {
			list = append(list, inputAt(operand))
		}
	}
	seen := map[string]bool{}
	return slices.DeleteFunc(list, func(in input) bool {
		path := filepath.Clean(in.path)
		again := seen[path]
		seen[path] = true
		return again
	})
}

// expandWildcards does what the shells of Windows leave to each program.
func expandWildcards(operands []string) []string {
	var expanded []string
	for _, operand := range operands {
		matches := []string{operand}
		if _, err := os.Lstat(operand); err != nil {
			if found, _ := filepath.Glob(operand); found != nil {
				matches = found
			}
		}
		expanded = append(expanded, matches...)
	}
	return expanded
}

func inputsUnder(folder string) []input {
	var list []input
	// With the separator, a link to a folder is followed. Links to folders below it are not.
	root := folder + string(filepath.Separator)
	filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			list = append(list, input{path: filepath.Clean(path), err: withoutPath(err)})
		case path == root:
		case strings.HasPrefix(entry.Name(), ".") || entry.Name() == "node_modules":
			if entry.IsDir() {
				return fs.SkipDir
			}
		case strings.EqualFold(filepath.Ext(path), ".sv"):
			// A pipe that nobody named must not hold up the run; a broken link is worth its error.
			if info, err := os.Stat(path); err != nil || info.Mode().IsRegular() {
				list = append(list, input{path: path})
			}
		}
		return nil
	})
	if len(list) == 0 {
		return []input{{path: folder, err: errors.New("there is no .sv file in this folder")}}
	}
	return list
}

func (c *console) read(in input) (*source.File, error) {
	switch {
	case in.err != nil:
		return nil, in.err
	case in.stdin:
		return source.ReadFrom(c.stdin)
	case filepath.Ext(in.path) == ".smt2":
		return nil, errors.New("this is an SMT-LIB script, which setverify solve reads")
	}
	return source.Read(in.path)
}

// refuse reports why a file cannot be used.
func (c *console) refuse(path string, err error) status {
	return c.reject(path, "", report.Unreadable(path, err).Diagnostics)
}

// reject reports the errors in a text.
func (c *console) reject(path, text string, diagnostics []lang.Diagnostic) status {
	io.WriteString(c.stderr, report.Diagnostics(path, text, diagnostics, c.style(c.stderr)))
	return inputError
}

// program is a file that was checked with no error.
type program struct {
	input
	*source.File
	tree *lang.Program
}

// load reads and checks a program. It returns nil once it has said why it cannot.
func (c *console) load(in input) *program {
	file, err := c.read(in)
	if err != nil {
		c.refuse(in.path, err)
		return nil
	}
	tree, diagnostics := lang.Check(context.Background(), file.Text)
	if len(diagnostics) > 0 {
		c.reject(in.path, file.Text, diagnostics)
		return nil
	}
	return &program{in, file, tree}
}

// unitNames returns the names that --only can select.
func unitNames(tree *lang.Program) []string {
	var names []string
	for _, p := range tree.Procedures {
		names = append(names, p.Name)
	}
	for _, l := range tree.Lemmas {
		names = append(names, l.Name)
	}
	for _, s := range tree.Simulations {
		names = append(names, s.Name)
	}
	return names
}

// requireUnits reports each wanted name that is not a known one.
func (c *console) requireUnits(wanted, known []string) status {
	result := success
	for _, name := range wanted {
		if !slices.Contains(known, name) {
			result = c.fail("there is no procedure, lemma or simulation called %q%s", name, didYouMean(name, known, ""))
		}
	}
	return result
}

// rewrite replaces a file. An interrupt waits for it, so that no temporary file is left behind.
func (c *console) rewrite(path string, file *source.File, text string) status {
	interrupts := make(chan os.Signal, 1)
	signal.Notify(interrupts, os.Interrupt, syscall.SIGTERM)
	err := file.Rewrite(path, text)
	signal.Stop(interrupts)
	if len(interrupts) > 0 {
		const interrupted = 130
		os.Exit(interrupted)
	}
	if err != nil {
		return c.refuse(path, err)
	}
	return success
}
