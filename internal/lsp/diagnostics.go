package lsp

import (
	"cmp"
	"slices"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/setverify/setverify/internal/report"
	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

// diagnostics lists a file's problems in the order of the text. In a provisional
// file, an obligation that ran out of time is about to get more.
func (d *snapshot) diagnostics(file *verify.File, provisional bool) []protocol.Diagnostic {
	list := []protocol.Diagnostic{}
	for _, problem := range file.Diagnostics {
		severity := protocol.DiagnosticSeverityError
		if problem.Severity == lang.Warning {
			severity = protocol.DiagnosticSeverityWarning
		}
		list = append(list, d.diagnostic(problem.Span, severity, problem.Code, problem.Message))
	}
	for i := range file.Obligations {
		switch o := &file.Obligations[i]; {
		case provisional && timedOut(o):
			list = append(list, d.diagnostic(underlined(o), protocol.DiagnosticSeverityInformation, "pending", "still verifying this…"))
		case o.Status != verify.Proved:
			list = append(list, d.unproved(file, o))
		}
	}
	for _, a := range file.Assumptions {
		list = append(list, d.diagnostic(a.Span, protocol.DiagnosticSeverityHint, "assumed", a.Message))
	}
	slices.SortStableFunc(list, func(a, b protocol.Diagnostic) int {
		return cmp.Or(cmp.Compare(a.Range.Start.Line, b.Range.Start.Line), cmp.Compare(a.Range.Start.Character, b.Range.Start.Character))
	})
	return list
}

func (d *snapshot) diagnostic(span lang.Span, severity protocol.DiagnosticSeverity, code, message string) protocol.Diagnostic {
	return protocol.Diagnostic{
		Range:    d.rangeOf(span),
		Severity: &severity,
		Code:     &protocol.IntegerOrString{Value: code},
		Source:   new("setverify"),
		Message:  message,
	}
}

func underlined(o *verify.Obligation) lang.Span { return cmp.Or(o.Span, o.Clause) }

// unproved puts all the evidence in the message, which every client shows, and
// adds links to its places.
func (d *snapshot) unproved(file *verify.File, o *verify.Obligation) protocol.Diagnostic {
	severity := protocol.DiagnosticSeverityError
	if o.Status == verify.Unknown {
		severity = protocol.DiagnosticSeverityWarning
	}
	diagnostic := d.diagnostic(underlined(o), severity, o.Kind, report.Failure(file, o))
	link := func(span lang.Span, message string) {
		if placed(span) {
			diagnostic.RelatedInformation = append(diagnostic.RelatedInformation, protocol.DiagnosticRelatedInformation{Location: d.location(span), Message: message})
		}
	}
	link(o.Related, "required here")
	if o.Diagnosis != nil {
		link(o.Diagnosis.Blame, "this allows the counterexample")
	}
	return diagnostic
}
