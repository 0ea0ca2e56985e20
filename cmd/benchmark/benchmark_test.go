package main

import (
	"slices"
	"strings"
	"testing"

	"github.com/setverify/setverify/decide/smtlib"
	"github.com/setverify/setverify/internal/verify"
)

func TestGeneratedInputsHaveTheirAnswers(t *testing.T) {
	for _, f := range slices.Concat(formulaFamilies(), programFamilies(), scaleFamilies()) {
		for seed, size := range []int{f.least, 3, 7} {
			texts := f.write(newGenerator(uint64(seed)), size)
			if script := texts[".smt2"]; script != "" {
				var out strings.Builder
				if _, err := smtlib.Run(t.Context(), strings.NewReader(script), &out, smtlib.Options{}); err != nil {
					t.Fatal(err)
				}
				if expected, _ := expectedAnswers(f.name, script); judgeAnswers(out.String(), expected) != right {
					t.Errorf("%s of size %d: got %s, want %v", f.name, size, out.String(), expected)
				}
			} else if file := verify.Text(t.Context(), f.name, texts[".sv"], verify.Options{}); file.Status != verify.FileVerified {
				t.Errorf("%s of size %d: %s %v", f.name, size, file.Status, file.Diagnostics)
			}
		}
	}
}

func TestJudgeAnswers(t *testing.T) {
	for output, want := range map[string]status{
		"sat\nunsat\n":                  right,
		"success\nsat\nunsat\n(error )": right,
		"sat\nsat\n":                    wrong,
		"unknown\nsat\n":                wrong,
		"unknown\nunsat\n":              gaveUp,
		"sat\n":                         failed,
		"(error )\nsat\nunsat\n":        failed,
	} {
		if got := judgeAnswers(output, []string{"sat", "unsat"}); got != want {
			t.Errorf("%q: got %d, want %d", output, got, want)
		}
	}
}

func TestOlderNamesAreRewrittenUnlessDeclared(t *testing.T) {
	got, flags := forCVC5("(declare-fun union () Int) (assert (= union (card (complement a))))")
	if want := "(declare-fun union () Int) (assert (= union (set.card (set.complement a))))"; got != want || !slices.Equal(flags, []string{"--sets-ext"}) {
		t.Errorf("got %s with %v", got, flags)
	}
}
