// Release builds an archive of setverify for each platform, and their checksums.
// Run it from the root of the repository:
//
//	go run ./cmd/release [-out DIR] [OS/ARCH …]
//
// The same commit and the same Go give the same bytes.
package main

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"github.com/setverify/setverify/internal/version"
)

const command = "./cmd/setverify"

var platforms = []string{"linux/amd64", "linux/arm64", "darwin/amd64", "darwin/arm64", "windows/amd64", "windows/arm64"}

func main() {
	out := flag.String("out", "dist", "write the archives into `DIR`")
	flag.Usage = func() {
		fmt.Fprintf(os.Stderr, "Usage: go run ./cmd/release [-out DIR] [OS/ARCH …]\n\nThe platforms are, by default: %s\n\n", strings.Join(platforms, " "))
		flag.PrintDefaults()
	}
	flag.Parse()
	chosen := flag.Args()
	if len(chosen) == 0 {
		chosen = platforms
	}
	if err := release(*out, chosen); err != nil {
		fmt.Fprintln(os.Stderr, "release:", err)
		os.Exit(1)
	}
}

func release(out string, platforms []string) error {
	if _, err := os.Stat(command); err != nil {
		return errors.New("run this from the root of the repository")
	}
	manual, err := collect("LICENSE", "README.md", "docs", "examples")
	if err != nil {
		return err
	}
	if err := os.MkdirAll(out, 0o777); err != nil {
		return err
	}
	var sums strings.Builder
	for _, platform := range platforms {
		name, archive, err := build(platform, manual)
		if err != nil {
			return fmt.Errorf("%s: %w", platform, err)
		}
		if err := write(out, name, archive); err != nil {
			return err
		}
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(archive), name)
	}
	return write(out, "SHA256SUMS", []byte(sums.String()))
}

func write(folder, name string, data []byte) error {
	path := filepath.Join(folder, name)
	fmt.Println(path)
	return os.WriteFile(path, data, 0o666)
}

// collect reads files, and the files below folders.
func collect(roots ...string) ([]member, error) {
	var members []member
	for _, root := range roots {
		err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
			if err != nil || !entry.Type().IsRegular() || strings.HasPrefix(entry.Name(), ".") || filepath.Ext(path) == ".go" {
				return err
			}
			data, err := os.ReadFile(path)
			members = append(members, member{filepath.ToSlash(path), 0o644, data})
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	return members, nil
}

// build returns the archive for one platform, and its name.
func build(platform string, manual []member) (name string, archive []byte, err error) {
	system, processor, ok := strings.Cut(platform, "/")
	if !ok {
		return "", nil, errors.New("a platform is written as OS/ARCH, such as linux/amd64")
	}
	program, extension, pack := "setverify", ".tar.gz", packTar
	if system == "windows" {
		program, extension, pack = "setverify.exe", ".zip", packZip
	}
	scratch, err := os.MkdirTemp("", "setverify-release-")
	if err != nil {
		return "", nil, err
	}
	defer os.RemoveAll(scratch)

	target := toolchain{"GOOS=" + system, "GOARCH=" + processor, "CGO_ENABLED=0"}
	path := filepath.Join(scratch, program)
	if _, err := target.run("build", "-trimpath", "-ldflags=-s -w", "-o", path, command); err != nil {
		return "", nil, err
	}
	binary, err := os.ReadFile(path)
	if err != nil {
		return "", nil, err
	}
	notices, err := target.notices()
	if err != nil {
		return "", nil, err
	}
	folder := fmt.Sprintf("setverify-%s-%s-%s", version.Number, system, processor)
	archive, err = pack(folder, slices.Concat([]member{{program, 0o755, binary}, {"THIRD-PARTY-LICENSES", 0o644, notices}}, manual))
	return folder + extension, archive, err
}

// toolchain is the go command with some settings.
type toolchain []string

func (t toolchain) run(args ...string) (string, error) {
	cmd := exec.Command("go", args...)
	cmd.Env, cmd.Stderr = append(os.Environ(), t...), os.Stderr
	out, err := cmd.Output()
	return strings.TrimSpace(string(out)), err
}

// notices returns the licences of the code that is linked in, which ask to be passed on with it.
func (t toolchain) notices() ([]byte, error) {
	list, err := t.run("list", "-deps", "-f", `{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{else}}Go {{.Root}}{{end}}`, command)
	if err != nil {
		return nil, err
	}
	var text []byte
	for _, line := range slices.Compact(slices.Sorted(strings.SplitSeq(list, "\n"))) {
		name, folder, _ := strings.Cut(line, " ")
		licence, err := licenceIn(folder)
		if err != nil {
			return nil, fmt.Errorf("the licence of %s: %w", name, err)
		}
		text = fmt.Appendf(text, "==== %s ====\n\n%s\n", name, licence)
	}
	return text, nil
}

// licenceIn returns every licence at the top of a module, which may have several.
func licenceIn(folder string) ([]byte, error) {
	for _, pattern := range []string{"LICEN[CS]E*", "COPYING*"} {
		names, _ := fs.Glob(os.DirFS(folder), pattern)
		var texts [][]byte
		for _, name := range names {
			text, err := os.ReadFile(filepath.Join(folder, name))
			if err != nil {
				return nil, err
			}
			texts = append(texts, text)
		}
		if texts != nil {
			return bytes.Join(texts, []byte("\n")), nil
		}
	}
	// Homebrew keeps Go's licence one level up.
	if text, err := os.ReadFile(filepath.Join(folder, "../LICENSE")); err == nil {
		return text, nil
	}
	return nil, fmt.Errorf("there is none in %s", folder)
}
