package campaign

import (
	"io/fs"
	"os"
	"path/filepath"
)

// Example is a program from a file.
type Example struct{ Path, Text string }

// Examples reads the programs in and below a folder.
func Examples(folder string) ([]Example, error) {
	var examples []Example
	err := filepath.WalkDir(folder, func(path string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(path) != ".sv" {
			return err
		}
		text, err := os.ReadFile(path)
		examples = append(examples, Example{path, string(text)})
		return err
	})
	return examples, err
}
