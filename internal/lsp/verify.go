package lsp

import (
	"context"
	"reflect"
	"strings"
	"time"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/setverify/setverify/internal/replay"
	"github.com/setverify/setverify/internal/source"
	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

const (
	// glance is the time limit for each obligation in a first pass, so that a hard
	// one does not keep the verdicts on the others from the screen. Each further
	// pass multiplies it by growth, up to the user's limit.
	glance = 50 * time.Millisecond
	growth = 10
	// patience is how long a provisional list is held back for a better one, against flicker.
	patience = 25 * time.Millisecond
)

// diagnose verifies a snapshot, and publishes what it learns.
func (s *server) diagnose(ctx context.Context, d *snapshot) {
	lists := make(chan []protocol.Diagnostic)
	go func() {
		defer close(lists)
		err := s.guard(func() error { return s.verify(ctx, d, lists) })
		if err != nil && ctx.Err() == nil {
			// An empty list would pass for a proof.
			lists <- []protocol.Diagnostic{d.diagnostic(lang.Span{}, protocol.DiagnosticSeverityError, "input", "nothing was verified: "+err.Error())}
		}
	}()

	var latest, shown []protocol.Diagnostic
	var due <-chan time.Time
	for more := true; more; {
		var list []protocol.Diagnostic
		select {
		case list, more = <-lists:
			if more {
				if latest = list; due == nil {
					due = time.After(patience)
				}
				continue
			}
		case <-due:
			due = nil
		}
		if !reflect.DeepEqual(latest, shown) {
			s.publish(ctx, d.uri, new(protocol.UInteger(d.version)), latest)
			shown = latest
		}
	}
}

// verify sends ever better lists of diagnostics, none of them nil. The last says
// what the command line would.
func (s *server) verify(ctx context.Context, d *snapshot, lists chan<- []protocol.Diagnostic) error {
	if _, err := source.ReadFrom(strings.NewReader(d.text)); err != nil {
		return err // too large, or SystemVerilog
	}
	c, err := d.check(ctx)
	if err != nil {
		return err
	}
	if len(c.errors) > 0 {
		lists <- d.diagnostics(&verify.File{Diagnostics: c.errors}, false)
		return nil
	}
	for limit := glance; ; limit *= growth {
		options := s.options
		if options.Timeout == 0 || 2*limit < options.Timeout {
			options.Timeout = limit
		}
		file := d.prove(ctx, c.tree, options)
		// A limit can also cut short a search that leaves no trace in the verdicts.
		provisional := options.Timeout != s.options.Timeout && (file.Time >= limit || anyTimedOut(file))
		if limit == glance { // later, this would take back the diagnoses
			lists <- d.diagnostics(file, provisional)
		}
		s.blame(ctx, file)
		if err := ctx.Err(); err != nil {
			return err
		}
		lists <- d.diagnostics(file, provisional)
		if !provisional {
			d.verified.Store(file)
			return nil
		}
	}
}

func (d *snapshot) prove(ctx context.Context, tree *lang.Program, options verify.Options) *verify.File {
	file := verify.Program(ctx, tree, options)
	file.Path, file.Text = d.path, d.text
	return file
}

// blame tells bugs from weak annotations, within the time limit of one obligation.
func (s *server) blame(ctx context.Context, file *verify.File) {
	if s.options.Timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, s.options.Timeout)
		defer cancel()
	}
	replay.Diagnose(ctx, file)
}

func timedOut(o *verify.Obligation) bool {
	return o.Status == verify.Unknown && strings.Contains(o.Reason, "time limit")
}

func anyTimedOut(file *verify.File) bool {
	for i := range file.Obligations {
		if timedOut(&file.Obligations[i]) {
			return true
		}
	}
	return false
}

// publish does nothing for a job that was replaced.
func (s *server) publish(ctx context.Context, uri protocol.DocumentUri, version *protocol.UInteger, list []protocol.Diagnostic) {
	if ctx.Err() == nil {
		params := protocol.PublishDiagnosticsParams{URI: uri, Version: version, Diagnostics: append([]protocol.Diagnostic{}, list...)}
		_ = s.conn.Notify(ctx, protocol.ServerTextDocumentPublishDiagnostics, params) // as in reply
	}
}
