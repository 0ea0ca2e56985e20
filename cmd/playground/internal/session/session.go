// Package session answers the requests of the playground's page with the driver
// that the command line uses. Requests and replies are JSON, and page/protocol.ts
// declares the same types for the other side.
//
// Every request carries the whole text, so the page can replace a worker at any
// moment and lose only time. Every reply is bounded, because the page lays it out
// on the thread that also takes the keystrokes.
package session

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"time"

	"github.com/setverify/setverify/internal/replay"
	"github.com/setverify/setverify/internal/report"
	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

// defaultPath is the program's name in a command that reproduces a failure, if it has no other.
const defaultPath = "program.sv"

// Session is what one worker remembers between requests. The zero value is ready
// to use, for one request at a time.
type Session struct {
	// Progress, if set, is called as the units of a program are verified.
	Progress func(done, total int)

	cache verify.Cache
	// The last verdict, from which the other views of the same program are made.
	last    *verify.File
	lastFor program
}

// program is all that a verdict depends on.
type program struct {
	Text    string  `json:"text"`
	Path    string  `json:"path"`
	Seconds float64 `json:"seconds"` // for each obligation
}

type request struct {
	Ask string `json:"ask"`
	program
	Unit     string `json:"unit"`     // for outline and conditions; empty is all
	Spelling string `json:"spelling"` // for format
}

type reply struct {
	Result any    `json:"result,omitempty"`
	Error  string `json:"error,omitempty"`
}

// Answer returns the reply to a request. If ctx ends, the reply is an error.
func (s *Session) Answer(ctx context.Context, message []byte) []byte {
	result, err := s.answer(ctx, message)
	if ctx.Err() != nil {
		err = ctx.Err()
	}
	r := reply{Result: result}
	if err != nil {
		r = reply{Error: err.Error()}
	}
	encoded, err := json.Marshal(r)
	if err != nil {
		panic(err) // the types of this package always encode
	}
	return encoded
}

func (s *Session) answer(ctx context.Context, message []byte) (result any, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("internal error: %v", cause)
		}
	}()
	var r request
	if err := json.Unmarshal(message, &r); err != nil {
		return nil, err
	}
	switch r.Ask {
	case "verify":
		return verdictOn(s.verify(ctx, r.program)), nil
	case "outline":
		return s.outline(ctx, r)
	case "conditions":
		return s.conditions(ctx, r)
	case "infer":
		return s.infer(ctx, r.program)
	case "format":
		return format(ctx, r)
	}
	return nil, fmt.Errorf("there is no request called %q", r.Ask)
}

func (p program) timeout() time.Duration { return time.Duration(p.Seconds * float64(time.Second)) }

// limited bounds work that has no time limit of its own.
func (p program) limited(ctx context.Context) (context.Context, context.CancelFunc) {
	if p.timeout() <= 0 {
		return ctx, func() {}
	}
	return context.WithTimeout(ctx, p.timeout())
}

func (s *Session) options(p program) verify.Options {
	return verify.Options{Timeout: p.timeout(), Jobs: 1, Cache: &s.cache}
}

func (s *Session) verify(ctx context.Context, p program) *verify.File {
	if s.last != nil && s.lastFor == p {
		return s.last
	}
	options := s.options(p)
	if s.Progress != nil {
		options.Progress = func(done, total int, _ string) { s.Progress(done, total) }
	}
	file := verify.Text(ctx, cmp.Or(p.Path, defaultPath), p.Text, options)
	diagnosing, cancel := p.limited(ctx)
	defer cancel()
	replay.Diagnose(diagnosing, file)
	if ctx.Err() == nil {
		s.last, s.lastFor = file, p
	}
	return file
}

// checked is verify for requests that need a program with no error.
func (s *Session) checked(ctx context.Context, p program) (*verify.File, error) {
	file := s.verify(ctx, p)
	if file.Status == verify.FileError {
		return nil, firstError(file.Diagnostics)
	}
	return file, ctx.Err()
}

func firstError(diagnostics []lang.Diagnostic) error {
	first := diagnostics[0]
	return fmt.Errorf("line %d has an error: %s", first.Span.Start.Line, report.Clean(first.Message))
}
