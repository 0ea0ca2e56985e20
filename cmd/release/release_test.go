package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"io"
	"reflect"
	"strings"
	"testing"

	"github.com/setverify/setverify/internal/testtool"
)

func TestArchivesHoldTheirMembers(t *testing.T) {
	members := []member{{"setverify", 0o755, []byte("\x7fELF")}, {"docs/é.md", 0o644, []byte("text")}}
	want := []member{{"top/setverify", 0o755, members[0].data}, {"top/docs/é.md", 0o644, members[1].data}}

	var fromTar, fromZip []member
	tarred := tar.NewReader(must(gzip.NewReader(bytes.NewReader(must(packTar("top", members))))))
	for header, err := tarred.Next(); err != io.EOF; header, err = tarred.Next() {
		fromTar = append(fromTar, member{must(header, err).Name, header.FileInfo().Mode(), must(io.ReadAll(tarred))})
	}
	zipped := must(packZip("top", members))
	for _, file := range must(zip.NewReader(bytes.NewReader(zipped), int64(len(zipped)))).File {
		fromZip = append(fromZip, member{file.Name, file.Mode(), must(io.ReadAll(must(file.Open())))})
	}
	if !reflect.DeepEqual(fromTar, want) || !reflect.DeepEqual(fromZip, want) {
		t.Errorf("tar %v, zip %v, want %v", fromTar, fromZip, want)
	}
}

func TestEveryLinkedModuleHasItsLicence(t *testing.T) {
	testtool.Path(t, "go")
	t.Chdir("../..")
	text := string(must(toolchain{}.notices()))
	for _, name := range []string{"Go", "github.com/antlr4-go/antlr/v4", "github.com/aymanbagabas/go-udiff"} {
		if strings.Count(text, "==== "+name+" ====\n\nCopyright") != 1 {
			t.Errorf("%s is not there once", name)
		}
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
