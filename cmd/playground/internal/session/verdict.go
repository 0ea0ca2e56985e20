package session

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/setverify/setverify/internal/explain"
	"github.com/setverify/setverify/internal/report"
	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

const (
	// maxMarkup bounds the bytes of HTML or formulas in one reply.
	maxMarkup = 400_000
	// maxExplained is how many failures come with their counterexample.
	maxExplained = 20
	// maxProse bounds the characters of one message.
	maxProse = 2_000
)

type verdict struct {
	Status   verify.FileStatus `json:"status"`
	Summary  string            `json:"summary"`
	Units    []string          `json:"units"`
	Findings []finding         `json:"findings"` // the worst first, then in the order of the text
}

// finding is an obligation, an error, a warning or an assumption.
type finding struct {
	Status string `json:"status"`
	extent
	Line    int    `json:"line"` // where its mark goes
	Unit    string `json:"unit,omitempty"`
	Message string `json:"message"`
	Detail  string `json:"detail,omitempty"` // what is false, why nothing is known, or what decreases

	Counterexample string     `json:"counterexample,omitempty"` // HTML
	Diagnosis      *diagnosis `json:"diagnosis,omitempty"`
}

type diagnosis struct {
	Kind          verify.DiagnosisKind `json:"kind"`
	Message       string               `json:"message"`
	Run           string               `json:"run,omitempty"`
	Strengthening string               `json:"strengthening,omitempty"`
}

var worstFirst = []string{"error", "failed", "unknown", "warning", "assumed", "proved"}

func verdictOn(file *verify.File) verdict {
	v := verdict{Status: file.Status, Summary: summary(file), Units: []string{}, Findings: []finding{}}
	r := newRuler(file.Text)
	at := func(status string, span lang.Span, message string) finding {
		return finding{Status: status, extent: r.span(span), Line: max(span.Start.Line, 1), Message: prose(message)}
	}
	for _, unit := range file.Units {
		v.Units = append(v.Units, unit.Name)
	}
	for _, d := range file.Diagnostics {
		v.Findings = append(v.Findings, at(string(d.Severity), d.Span, d.Message))
	}
	for _, a := range file.Assumptions {
		v.Findings = append(v.Findings, at("assumed", a.Span, a.Message))
	}
	explained, room := 0, maxMarkup
	for i := range file.Obligations {
		o := &file.Obligations[i]
		f := at(string(o.Status), o.Span, o.Message)
		f.Line, f.Unit, f.Detail = o.Pos.Line, o.Unit, prose(detail(o))
		if d := o.Diagnosis; d != nil {
			f.Diagnosis = &diagnosis{d.Kind, prose(d.Message), d.Run, d.Strengthening}
		}
		if o.Status == verify.Failed && explained < maxExplained {
			explained++
			if html := explain.Counterexample(o); len(html) <= room {
				f.Counterexample, room = html, room-len(html)
			}
		}
		v.Findings = append(v.Findings, f)
	}
	slices.SortStableFunc(v.Findings, func(a, b finding) int {
		return cmp.Or(cmp.Compare(slices.Index(worstFirst, a.Status), slices.Index(worstFirst, b.Status)), cmp.Compare(a.Line, b.Line))
	})
	return v
}

func prose(s string) string { return report.Clip(report.Clean(s), maxProse) }

func detail(o *verify.Obligation) string {
	switch c := o.Counterexample; {
	case c != nil && c.Conjunct != nil:
		return c.Conjunct.Explanation
	case o.Status == verify.Proved && o.Ranking != nil && o.Ranking.Found:
		return fmt.Sprintf("decreases %s (found by search)", o.Ranking.Text)
	case o.Status == verify.Proved && o.Ranking != nil:
		return "decreases " + o.Ranking.Text
	case o.Status == verify.Proved && o.Goal != nil && !strings.Contains(o.Message, o.Goal.String()):
		return o.Goal.String()
	}
	return o.Reason
}

// summary is the last line of the command line's report, without the file's name.
func summary(file *verify.File) string {
	text := strings.TrimSuffix(report.Text(file, report.Options{}), "\n")
	return strings.TrimPrefix(text[strings.LastIndexByte(text, '\n')+1:], report.Clean(file.Path)+": ")
}
