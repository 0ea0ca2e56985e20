package lsp

import (
	"context"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/sourcegraph/jsonrpc2"
	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

// document is a file that the editor has, or had, open.
type document struct {
	exact   lines     // as the editor has it, for applying changes
	current *snapshot // nil once it is closed

	stop context.CancelFunc // ends the latest background job
	idle chan struct{}      // closed when that job has ended
}

// snapshot is one version of a document. Its text has LF line ends, as the
// command line's would; that moves no position of the protocol.
type snapshot struct {
	lines
	uri     protocol.DocumentUri
	path    string
	version protocol.Integer
	newline string          // the editor's line end
	fresh   context.Context // ends when the document changes or closes

	checked  atomic.Pointer[checked]
	verified atomic.Pointer[verify.File] // set when there is no more to publish
	repairs  sync.Map                    // from a *lang.Procedure to its []protocol.CodeAction
}

// checked is the result of lang.Check. With errors, only the symbols and uses of the tree can be relied on.
type checked struct {
	tree   *lang.Program
	errors []lang.Diagnostic
}

// check returns the same tree to every caller.
func (d *snapshot) check(ctx context.Context) (*checked, error) {
	if d.checked.Load() == nil {
		tree, errors := lang.Check(ctx, d.text)
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		d.checked.CompareAndSwap(nil, &checked{tree, errors})
	}
	return d.checked.Load(), nil
}

func (d *snapshot) location(span lang.Span) protocol.Location {
	return protocol.Location{URI: d.uri, Range: d.rangeOf(span)}
}

func (d *snapshot) edit(start, end int, text string) protocol.TextEdit {
	return protocol.TextEdit{Range: d.between(start, end), NewText: strings.ReplaceAll(text, "\n", d.newline)}
}

func (s *server) opened(uri protocol.DocumentUri) (*document, error) {
	if document := s.documents[uri]; document != nil && document.current != nil {
		return document, nil
	}
	return nil, failure(jsonrpc2.CodeInvalidParams, "the document %q is not open", uri)
}

func (s *server) didOpen(ctx context.Context, params protocol.DidOpenTextDocumentParams) error {
	item := params.TextDocument
	if item.URI == "" {
		return failure(jsonrpc2.CodeInvalidParams, "the document has no URI")
	}
	if s.documents[item.URI] == nil {
		s.documents[item.URI] = &document{stop: func() {}}
	}
	s.update(ctx, item.URI, item.Version, newLines(item.Text))
	return nil
}

func (s *server) didChange(ctx context.Context, params protocol.DidChangeTextDocumentParams) error {
	document, err := s.opened(params.TextDocument.URI)
	if err != nil {
		return err
	}
	exact := document.exact
	for _, change := range params.ContentChanges {
		switch change := change.(type) {
		case protocol.TextDocumentContentChangeEventWhole:
			exact = newLines(change.Text)
		case protocol.TextDocumentContentChangeEvent:
			a, b := exact.offset(change.Range.Start), exact.offset(change.Range.End)
			exact = newLines(exact.text[:min(a, b)] + change.Text + exact.text[max(a, b):])
		}
	}
	s.update(ctx, params.TextDocument.URI, params.TextDocument.Version, exact)
	return nil
}

func (s *server) didClose(ctx context.Context, params protocol.DidCloseTextDocumentParams) error {
	uri := params.TextDocument.URI
	document, err := s.opened(uri)
	if err != nil {
		return err
	}
	document.exact, document.current = lines{}, nil
	document.replaceJob(ctx, func(ctx context.Context) { s.publish(ctx, uri, nil, nil) })
	return nil
}

func (s *server) update(ctx context.Context, uri protocol.DocumentUri, version protocol.Integer, exact lines) {
	d := &snapshot{lines: exact, uri: uri, path: s.client.path(uri), version: version, newline: exact.lineEnd()}
	if strings.Contains(exact.text, "\r") {
		d.lines = newLines(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(exact.text))
	}
	document := s.documents[uri]
	document.exact, document.current = exact, d
	d.fresh = document.replaceJob(ctx, func(ctx context.Context) { s.diagnose(ctx, d) })
}

// replaceJob cancels the document's job, and runs the next when that has ended.
// So publications keep their order, and a burst of changes is verified once with
// no timer to wait for. It returns the context of the new job.
func (d *document) replaceJob(ctx context.Context, job func(context.Context)) context.Context {
	d.stop()
	ctx, d.stop = context.WithCancel(ctx)
	previous, idle := d.idle, make(chan struct{})
	d.idle = idle
	go func() {
		defer close(idle)
		if previous != nil {
			<-previous
		}
		if ctx.Err() == nil {
			job(ctx)
		}
	}()
	return ctx
}
