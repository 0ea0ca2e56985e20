package replay

import (
	"context"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

func verified(t testing.TB, text string) *verify.File {
	t.Helper()
	file := verify.Text(t.Context(), "f.sv", text, verify.Options{Effort: 1_000_000})
	if file.Status == verify.FileError {
		t.Fatalf("%v in\n%s", file.Diagnostics[0], text)
	}
	return file
}

func sample(t testing.TB) string {
	text, err := os.ReadFile("testdata/diagnoses.sv")
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func diagnoses(ctx context.Context, file *verify.File) map[int]verify.Diagnosis {
	Diagnose(ctx, file)
	byLine := map[int]verify.Diagnosis{}
	for _, o := range file.Obligations {
		if o.Diagnosis != nil {
			byLine[o.Pos.Line] = *o.Diagnosis
		}
	}
	return byLine
}

func TestDiagnoses(t *testing.T) {
	file := verified(t, sample(t))
	found := diagnoses(t.Context(), file)
	for i, line := range strings.Split(file.Text, "\n") {
		_, want, _ := strings.Cut(line, "// => ")
		kind, ending, _ := strings.Cut(want, " ")
		if d := found[i+1]; string(d.Kind) != kind || !strings.HasSuffix(d.Run+d.Strengthening, ending) {
			t.Errorf("line %d: got %+v, want %q", i+1, d, want)
		}
	}
	if file.Count(verify.Unknown) > 0 {
		t.Error("a loop that a run shows to be endless is still unknown")
	}
	if again := diagnoses(t.Context(), verified(t, file.Text)); !reflect.DeepEqual(found, again) {
		t.Errorf("a second time gives %v, not %v", again, found)
	}
	checkStrengthenings(t, file)
}

func TestNothingIsClaimedWithNoTimeToSearch(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if found := diagnoses(ctx, verified(t, sample(t))); len(found) > 0 {
		t.Errorf("got %v", found)
	}
}

// checkStrengthenings pastes in each proposal. It must prove the obligation, and be proved itself.
func checkStrengthenings(t *testing.T, file *verify.File) {
	for _, o := range file.Obligations {
		d := o.Diagnosis
		if d == nil || d.Strengthening == "" || d.Kind == verify.RealFailure {
			continue
		}
		at, clause := d.Blame.End.Offset, " "+d.Strengthening+" "
		moved := func(span lang.Span) int {
			if span.Start.Offset >= at {
				return span.Start.Offset + len(clause)
			}
			return span.Start.Offset
		}
		stronger := verified(t, file.Text[:at]+clause+file.Text[at:])
		if i := slices.IndexFunc(stronger.Obligations, func(r verify.Obligation) bool {
			same := r.Kind == o.Kind && r.Span.Start.Offset == moved(o.Span) && r.Related.Start.Offset == moved(o.Related)
			return r.Status == verify.Failed && (same || r.Clause.Start.Offset == at+1)
		}); i >= 0 {
			t.Errorf("line %d: with %s, %s\n%s", o.Pos.Line, d.Strengthening, stronger.Obligations[i].Message, stronger.Text)
		}
	}
}

func BenchmarkDiagnose(b *testing.B) {
	text := sample(b)
	for b.Loop() {
		b.StopTimer()
		file := verified(b, text)
		b.StartTimer()
		Diagnose(b.Context(), file)
	}
}
