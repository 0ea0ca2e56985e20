package source

import (
	"bytes"
	"encoding/binary"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"unicode/utf8"
)

const program = "// café\nlemma L : 𝒰 ⊆ 𝒰;\n"

func decode(t *testing.T, raw string) *File {
	t.Helper()
	f, err := ReadFrom(strings.NewReader(raw))
	if err != nil {
		t.Fatalf("%q: %v", raw, err)
	}
	return f
}

func TestEveryEncodingReadsAlikeAndIsKept(t *testing.T) {
	for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
		for _, mark := range []string{"", byteOrderMark} {
			text := mark + strings.ReplaceAll(program, "\n", lineEnd)
			for _, raw := range []string{text, string(encodeUTF16(text, binary.LittleEndian)), string(encodeUTF16(text, binary.BigEndian))} {
				f := decode(t, raw)
				if again, err := f.Encode(f.Text); f.Text != program || err != nil || string(again) != raw {
					t.Errorf("%q reads as %q and is written as %q, %v", raw, f.Text, again, err)
				}
			}
		}
	}
}

// The lexer names a stray control character, and where it is.
func TestOneZeroByteIsNotBinary(t *testing.T) {
	if f := decode(t, program+"\x00"); f.Text != program+"\x00" {
		t.Errorf("%q", f.Text)
	}
}

func TestWindows1252(t *testing.T) {
	const raw = "// caf\xe9 \x93x\x94 \x81\r\n"
	f := decode(t, raw)
	if again, _ := f.Encode(f.Text); f.Text != "// café “x” \u0081\n" || string(again) != raw {
		t.Errorf("read %q and wrote %q", f.Text, again)
	}
	for _, text := range []string{"a ∪ b", "\u0093"} {
		if _, err := f.Encode(text); err == nil {
			t.Errorf("%q was written in Windows-1252", text)
		}
	}
	if f := decode(t, "a ∪ b // caf\xe9"); f.Text != "a ∪ b // café" {
		t.Errorf("mixed encodings read as %q", f.Text)
	}
}

func TestRefusals(t *testing.T) {
	for raw, want := range map[string]string{
		"\x7fELF\x02\x01\x01\x00\x00\x00\x00":                 "binary",
		"%PDF-1.7\n":                                          "binary",
		"\xff\xfea\x00b":                                      "UTF-16",
		"\xff\xfe\x00\x00a\x00\x00\x00":                       "UTF-32",
		"// adder\n/* x */ module add(input a);\nendmodule\n": "SystemVerilog",
		"`timescale 1ns/1ps\n":                                "SystemVerilog",
		"import uvm_pkg::*;\n":                                "SystemVerilog",
		"virtual class base;\nendclass\n":                     "SystemVerilog",
		strings.Repeat(" ", MaxBytes+1):                       "limit",
	} {
		if _, err := ReadFrom(strings.NewReader(raw)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.30q: got %v, want %s", raw, err, want)
		}
	}
	for _, raw := range []string{"", "// module m; endmodule\nvar module, endmodule : set;", "function f(s) : int = 1; // endfunction"} {
		decode(t, raw)
	}
	missing := filepath.Join(t.TempDir(), "missing.sv")
	if _, err := Read(missing); !os.IsNotExist(err) || strings.Contains(err.Error(), missing) {
		t.Errorf("got %v", err)
	}
}

func create(t *testing.T, raw string, mode os.FileMode) (string, *File) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "a.sv")
	if err := os.WriteFile(path, []byte(raw), mode); err != nil {
		t.Fatal(err)
	}
	f, err := Read(path)
	if err != nil {
		t.Fatal(err)
	}
	return path, f
}

func wantOnly(t *testing.T, path, want string) {
	t.Helper()
	got, _ := os.ReadFile(path)
	if files, _ := os.ReadDir(filepath.Dir(path)); string(got) != want || len(files) != 1 {
		t.Errorf("the file holds %q, want %q; its folder holds %v", got, want, files)
	}
}

func TestRewriteKeepsLinkModeAndEncoding(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("needs symbolic links and Unix permissions")
	}
	path, f := create(t, byteOrderMark+"old\r\n", 0o740)
	link := filepath.Join(t.TempDir(), "link.sv")
	if err := os.Symlink(path, link); err != nil {
		t.Fatal(err)
	}
	if err := f.Rewrite(link, "new\n"); err != nil {
		t.Fatal(err)
	}
	wantOnly(t, path, byteOrderMark+"new\r\n")
	if info, _ := os.Stat(path); info.Mode() != 0o740 {
		t.Errorf("the mode is %v", info.Mode())
	}
	if target, _ := os.Readlink(link); target != path {
		t.Error("the link was replaced")
	}
}

func TestFailedRewriteChangesNothing(t *testing.T) {
	path, f := create(t, "\xe9", 0o644)
	if f.Rewrite(path, "∪") == nil {
		t.Error("wrote a character that the encoding lacks")
	}
	wantOnly(t, path, "\xe9")

	if err := os.WriteFile(path, []byte("edited"), 0o644); err != nil {
		t.Fatal(err)
	}
	if f.Rewrite(path, "new") == nil {
		t.Error("overwrote a later edit")
	}
	wantOnly(t, path, "edited")

	path, f = create(t, "old", 0o444)
	if f.Rewrite(path, "new") == nil {
		t.Error("overwrote a read-only file")
	}
	wantOnly(t, path, "old")
}

func FuzzRead(f *testing.F) {
	for _, seed := range []string{program, "a\r\nb\r", "\xff\xfea\x00", "\x00a\x00b", "caf\xe9", "∪\xe9", "module m; endmodule"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, raw []byte) {
		file, err := ReadFrom(bytes.NewReader(raw))
		if err != nil {
			return
		}
		again, err := file.Encode(file.Text)
		if !utf8.ValidString(file.Text) || strings.Contains(file.Text, "\r") || err != nil {
			t.Fatalf("read as %q, and written with %v", file.Text, err)
		}
		if file.encoding != mixed && !bytes.Contains(raw, []byte("\r")) && !bytes.Equal(again, raw) {
			t.Fatalf("written as %q", again)
		}
	})
}
