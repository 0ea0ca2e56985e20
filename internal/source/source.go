// Package source is the one place where the bytes of a file become text, and
// text becomes bytes again.
//
// A File remembers how it was saved, so that a rewrite changes only what the
// user asked to change.
package source

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
)

// MaxBytes is the size of the largest program that is read.
const MaxBytes = 8 << 20

// File is a decoded program.
type File struct {
	// Text is valid UTF-8 with LF line ends and no byte-order mark.
	Text string

	raw      []byte
	encoding encoding
	mark     bool // the file starts with a byte-order mark
	lineEnd  string
}

// Read reads and decodes the file at path. An error is one line that does not
// repeat the path.
func Read(path string) (*File, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, withoutPath(err)
	}
	defer f.Close()
	return ReadFrom(f)
}

// ReadFrom reads r to its end and decodes it. It refuses what is too large, is
// not text, or is SystemVerilog.
func ReadFrom(r io.Reader) (*File, error) {
	raw, err := io.ReadAll(io.LimitReader(r, MaxBytes+1))
	if err != nil {
		return nil, withoutPath(err)
	}
	if len(raw) > MaxBytes {
		return nil, fmt.Errorf("the file is larger than the limit of %d MiB", MaxBytes>>20)
	}
	f := &File{raw: raw}
	text, err := f.decode()
	if err != nil {
		return nil, err
	}
	f.lineEnd = commonLineEnd(text)
	f.Text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	if isSystemVerilog(f.Text) {
		return nil, errors.New("this looks like SystemVerilog, which shares the extension .sv, and not like a setverify program")
	}
	return f, nil
}

func commonLineEnd(text string) string {
	crlf := strings.Count(text, "\r\n")
	lf, cr := strings.Count(text, "\n")-crlf, strings.Count(text, "\r")-crlf
	switch {
	case lf >= crlf && lf >= cr:
		return "\n"
	case crlf >= cr:
		return "\r\n"
	}
	return "\r"
}

func withoutPath(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	return err
}
