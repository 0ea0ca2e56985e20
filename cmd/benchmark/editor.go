package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os/exec"
	"slices"
	"strings"
	"time"

	"github.com/sourcegraph/jsonrpc2"
	protocol "github.com/tliron/glsp/protocol_3_16"
)

const (
	editorName   = "editor-0100"
	editorTarget = 150 * time.Millisecond
	editedURI    = "file:///procedures.sv"
	// brokenAndRepaired is how many procedures are edited, each twice.
	brokenAndRepaired = 10
)

// editorSection times the language server, from writing a change to reading the
// diagnostics that are right for it.
func editorSection(b *bench) error {
	if !b.selected(editorName) {
		return nil
	}
	const work, goal = "fresh diagnostics after an edit to one of 100 procedures", "under 150 ms"
	opening, edits, err := b.timeEdits(procedures(newGenerator(b.shuffle), 100)[".sv"])
	if err != nil {
		b.faults = append(b.faults, editorName+": "+err.Error())
		b.target(work, "error", goal, false)
		return nil
	}
	slices.Sort(edits)
	median, slowest := edits[len(edits)/2], edits[len(edits)-1]
	measured := fmt.Sprintf("%s (slowest of %d: %s; opening: %s)", duration(median), len(edits), duration(slowest), duration(opening))
	fmt.Fprintf(b.log, "%s: %s\n", editorName, measured)
	b.target(work, measured, goal, slowest < editorTarget)
	return nil
}

// timeEdits makes procedures miscount, and repairs them. Each repair is a text
// that the server has not seen, so it has to be proved.
func (b *bench) timeEdits(program string) (opening time.Duration, edits []time.Duration, err error) {
	ctx, cancel := context.WithCancel(b.ctx)
	e, err := b.startEditor(ctx)
	if err != nil {
		cancel()
		return 0, nil, err
	}
	defer e.process.Wait()
	defer cancel()

	opening, err = e.time(protocol.MethodTextDocumentDidOpen, protocol.DidOpenTextDocumentParams{
		TextDocument: protocol.TextDocumentItem{URI: editedURI, LanguageID: "setverify", Text: program},
	}, false)
	if err != nil {
		return 0, nil, err
	}
	var counts []protocol.Position // of the 1 in each "size + 1"; the program is ASCII
	for n, line := range strings.Split(program, "\n") {
		if column := strings.Index(line, "+ 1;"); column >= 0 {
			counts = append(counts, protocol.Position{Line: uint32(n), Character: uint32(column + len("+ "))})
		}
	}
	for i := range brokenAndRepaired {
		start := counts[i*(len(counts)-1)/(brokenAndRepaired-1)]
		digit := protocol.Range{Start: start, End: protocol.Position{Line: start.Line, Character: start.Character + 1}}
		for _, text := range []string{"2", fmt.Sprintf("%d - %d", i+3, i+2)} {
			e.version++
			change := protocol.DidChangeTextDocumentParams{ContentChanges: []any{protocol.TextDocumentContentChangeEvent{Range: &digit, Text: text}}}
			change.TextDocument.URI, change.TextDocument.Version = editedURI, e.version
			elapsed, err := e.time(protocol.MethodTextDocumentDidChange, change, text == "2")
			if err != nil {
				return 0, nil, err
			}
			edits = append(edits, elapsed)
		}
	}
	return opening, edits, nil
}

// editor is a client of a running server.
type editor struct {
	ctx       context.Context
	limit     time.Duration
	process   *exec.Cmd
	conn      *jsonrpc2.Conn
	version   protocol.Integer
	published chan publication
}

type publication struct {
	Version     protocol.Integer
	Diagnostics []struct{ Code, Message string }
}

// startEditor starts a server that ends with ctx.
func (b *bench) startEditor(ctx context.Context) (*editor, error) {
	e := &editor{ctx: ctx, limit: b.timeout, process: exec.CommandContext(ctx, b.setverify, "lsp"), published: make(chan publication)}
	e.process.Stderr = b.log
	in, inErr := e.process.StdinPipe()
	out, outErr := e.process.StdoutPipe()
	if err := errors.Join(inErr, outErr); err != nil {
		return nil, err
	}
	if err := e.process.Start(); err != nil {
		return nil, err
	}
	pipes := struct {
		io.Reader
		io.WriteCloser
	}{out, in}
	e.conn = jsonrpc2.NewConn(ctx, jsonrpc2.NewBufferedStream(pipes, jsonrpc2.VSCodeObjectCodec{}), e)
	ctx, cancel := context.WithTimeout(ctx, e.limit)
	defer cancel()
	if err := e.conn.Call(ctx, protocol.MethodInitialize, protocol.InitializeParams{}, nil); err != nil {
		return nil, err
	}
	return e, e.conn.Notify(ctx, protocol.MethodInitialized, protocol.InitializedParams{})
}

func (e *editor) Handle(ctx context.Context, _ *jsonrpc2.Conn, r *jsonrpc2.Request) {
	var p publication
	if r.Method == protocol.ServerTextDocumentPublishDiagnostics && r.Params != nil && json.Unmarshal(*r.Params, &p) == nil {
		select {
		case e.published <- p:
		case <-ctx.Done():
		}
	}
}

// time sends a notification, and waits for the verdict on the new version: one
// failure with its counterexample if it is broken, and else nothing at all.
func (e *editor) time(method string, params any, broken bool) (time.Duration, error) {
	start, late := time.Now(), time.After(e.limit)
	if err := e.conn.Notify(e.ctx, method, params); err != nil {
		return 0, err
	}
	for {
		select {
		case p := <-e.published:
			list := p.Diagnostics
			switch {
			case p.Version != e.version || slices.ContainsFunc(list, func(d struct{ Code, Message string }) bool { return d.Code == "pending" }):
			case !broken && len(list) == 0, broken && len(list) == 1 && strings.Contains(list[0].Message, "counterexample"):
				return time.Since(start), nil
			default:
				return 0, fmt.Errorf("version %d got the wrong diagnostics: %.200v", e.version, list)
			}
		case <-e.conn.DisconnectNotify():
			return 0, errors.New("the server ended")
		case <-late:
			return 0, fmt.Errorf("version %d got no verdict in %v", e.version, e.limit)
		}
	}
}
