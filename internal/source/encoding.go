package source

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

type encoding uint8

const (
	utf8Text encoding = iota
	utf16Little
	utf16Big
	windows1252
	// UTF-8 into which an editor has saved some Windows-1252 bytes.
	mixed
)

const byteOrderMark = "\ufeff"

var errBinary = errors.New("this is a binary file, not a program")

// decode finds the encoding of f.raw and returns its text.
func (f *File) decode() (string, error) {
	if bytes.HasPrefix(f.raw, []byte("\xff\xfe\x00\x00")) || bytes.HasPrefix(f.raw, []byte("\x00\x00\xfe\xff")) {
		return "", errors.New("the file is in UTF-32; save it as UTF-8")
	}
	var text string
	switch f.encoding = sniff(f.raw); f.encoding {
	case utf8Text:
		text = string(f.raw)
	case windows1252, mixed:
		text = decodeLegacy(f.raw, f.encoding == mixed)
	default:
		var ok bool
		if text, ok = decodeUTF16(f.raw, f.encoding.byteOrder()); !ok {
			return "", errors.New("this is a binary file or damaged UTF-16, not a program")
		}
	}
	if isBinary(text) {
		return "", errBinary
	}
	text, f.mark = strings.CutPrefix(text, byteOrderMark)
	return text, nil
}

func sniff(raw []byte) encoding {
	var zeros [2]int
	for i, b := range raw {
		if b == 0 {
			zeros[i%2]++
		}
	}
	// Most of a program is ASCII, whose UTF-16 has a zero in every other byte.
	switch {
	case bytes.HasPrefix(raw, []byte("\xff\xfe")):
		return utf16Little
	case bytes.HasPrefix(raw, []byte("\xfe\xff")):
		return utf16Big
	case zeros[1] > len(raw)/8 && zeros[1] > 2*zeros[0]:
		return utf16Little
	case zeros[0] > len(raw)/8 && zeros[0] > 2*zeros[1]:
		return utf16Big
	case utf8.Valid(raw):
		return utf8Text
	}
	for rest := raw; len(rest) > 0; {
		_, size := utf8.DecodeRune(rest)
		if size > 1 {
			return mixed
		}
		rest = rest[size:]
	}
	return windows1252
}

type byteOrder interface {
	binary.ByteOrder
	binary.AppendByteOrder
}

func (e encoding) byteOrder() byteOrder {
	if e == utf16Big {
		return binary.BigEndian
	}
	return binary.LittleEndian
}

func decodeUTF16(raw []byte, order byteOrder) (text string, ok bool) {
	units := make([]uint16, len(raw)/2)
	for i := range units {
		units[i] = order.Uint16(raw[2*i:])
	}
	text = string(utf16.Decode(units))
	return text, bytes.Equal(encodeUTF16(text, order), raw)
}

func encodeUTF16(text string, order byteOrder) []byte {
	var raw []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		raw = order.AppendUint16(raw, unit)
	}
	return raw
}

func decodeLegacy(raw []byte, keepUTF8 bool) string {
	var text strings.Builder
	for len(raw) > 0 {
		r, size := utf8.DecodeRune(raw)
		if size == 1 || !keepUTF8 {
			r, size = charmap.Windows1252.DecodeByte(raw[0]), 1
			if r == utf8.RuneError { // Windows reads its five unassigned bytes as controls
				r = rune(raw[0])
			}
		}
		text.WriteRune(r)
		raw = raw[size:]
	}
	return text.String()
}

func isBinary(text string) bool {
	controls := 0
	for _, b := range []byte(text) {
		if b < '\t' || '\r' < b && b < ' ' {
			controls++
		}
	}
	return controls > 1+len(text)/50 || strings.HasPrefix(text, "%PDF-")
}

// Encode returns text, which has LF line ends, in the encoding and with the line
// ends of f. A file that mixed UTF-8 and Windows-1252 becomes UTF-8. It is an
// error if the encoding lacks one of the characters.
func (f *File) Encode(text string) ([]byte, error) {
	text = strings.ReplaceAll(text, "\n", f.lineEnd)
	if f.mark {
		text = byteOrderMark + text
	}
	switch f.encoding {
	case utf16Little, utf16Big:
		return encodeUTF16(text, f.encoding.byteOrder()), nil
	case windows1252:
		return encodeWindows1252(text)
	}
	return []byte(text), nil
}

func encodeWindows1252(text string) ([]byte, error) {
	raw := make([]byte, 0, len(text))
	for _, r := range text {
		b, ok := charmap.Windows1252.EncodeRune(r)
		if !ok {
			if r > 0xff || charmap.Windows1252.DecodeByte(byte(r)) != utf8.RuneError {
				return nil, fmt.Errorf("the file is in Windows-1252, which has no %c; save it as UTF-8 or keep to ASCII spellings", r)
			}
			b = byte(r)
		}
		raw = append(raw, b)
	}
	return raw, nil
}
