package main

import (
	"go/parser"
	"go/token"
	"testing"
)

func TestEachBugCanStillBePlanted(t *testing.T) {
	for _, b := range bugs() {
		path, text, err := b.plant("../..")
		if err == nil {
			_, err = parser.ParseFile(token.NewFileSet(), path, text, 0)
		}
		if err != nil {
			t.Errorf("%s: %v", b.name, err)
		}
	}
}
