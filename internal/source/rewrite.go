package source

import (
	"bytes"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
)

// Rewrite replaces the file at path, from which f was read, with text. The file
// keeps its encoding, line ends and permissions, and a symbolic link stays one.
// It is replaced whole or not at all, and is left alone if it is read-only or
// has changed since it was read.
func (f *File) Rewrite(path, text string) error {
	if text == f.Text {
		return nil
	}
	raw, err := f.Encode(text)
	if err != nil {
		return err
	}
	return withoutPath(f.replace(path, raw))
}

func (f *File) replace(path string, raw []byte) error {
	path, err := filepath.EvalSymlinks(path)
	if err != nil {
		return err
	}
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return err
	case !info.Mode().IsRegular():
		return errors.New("only a regular file can be rewritten")
	case info.Mode().Perm()&0o222 == 0:
		return errors.New("the file is read-only")
	}
	temp, err := os.CreateTemp(filepath.Dir(path), ".setverify-*")
	if err != nil {
		return err
	}
	defer os.Remove(temp.Name())
	if err := fill(temp, raw, info); err != nil {
		return err
	}
	now, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	if !bytes.Equal(now, f.raw) {
		return errors.New("the file has changed since it was read, and was left alone")
	}
	return os.Rename(temp.Name(), path)
}

// fill writes raw to temp, gives it the owner and mode of like, and closes it.
func fill(temp *os.File, raw []byte, like fs.FileInfo) error {
	keepOwner(temp, like)
	_, err := temp.Write(raw)
	return errors.Join(err, temp.Chmod(like.Mode()), temp.Sync(), temp.Close())
}
