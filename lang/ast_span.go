package lang

import "fmt"

// Pos is a place in the text that was checked.
//
// Lines end at LF, CRLF or CR. Column counts characters as a clean copy of the
// text would have them: an invisible character or a combining accent counts
// for nothing, the ligature ﬁ for two and a tab for one. To cut or edit the
// text, use Offset.
type Pos struct {
	Offset int // in bytes, from 0
	Line   int // from 1
	Column int // from 1
}

// Span is the text from Start up to, and not including, End. What has no place
// in the text, such as the symbol alloc or a tree built by hand, has the zero Span.
type Span struct{ Start, End Pos }

// Severity says whether a diagnostic stops verification.
type Severity string

// The severities.
const (
	Error   Severity = "error"
	Warning Severity = "warning"
)

// Diagnostic is one message about a place in the text.
type Diagnostic struct {
	Severity Severity
	// Code is the kind of message. This package gives "syntax", "name", "type",
	// "usage" (a construct where it has no meaning), "frame", "limit" and "cancelled".
	Code    string
	Message string
	Span    Span
}

// String returns "line:column: severity: message".
func (d Diagnostic) String() string {
	return fmt.Sprintf("%d:%d: %s: %s", d.Span.Start.Line, d.Span.Start.Column, d.Severity, d.Message)
}
