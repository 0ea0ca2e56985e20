package lsp

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log"
	"runtime/debug"
	"sync"
	"sync/atomic"
	"time"

	"github.com/sourcegraph/jsonrpc2"
	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/setverify/setverify/internal/verify"
)

// The error codes that the protocol adds to those of JSON-RPC.
const (
	codeNotInitialized   = -32002
	codeRequestCancelled = -32800
	codeContentModified  = -32801
	codeRequestFailed    = -32803
)

// shutdownGrace is how long the requests before a shutdown have to finish.
const shutdownGrace = time.Second

// Serve answers one client until it sends exit or its messages end, and reports
// whether it asked for a shutdown first. Of options it reads Timeout and Jobs.
// What cannot be told to the client in a response goes to errs.
func Serve(in io.Reader, out, errs io.Writer, options verify.Options) (orderly bool) {
	return newServer(errs, options).serve(in, out)
}

type server struct {
	options  verify.Options
	log      *log.Logger
	handlers map[string]handler

	// Only the goroutine that reads messages sets these.
	conn      *jsonrpc2.Conn
	client    *client // nil before initialize
	documents map[protocol.DocumentUri]*document
	shutDown  atomic.Bool

	requests sync.WaitGroup
	cancels  sync.Map // from the id of each request in progress to its context.CancelFunc
}

// handler answers a request about a document.
type handler func(ctx context.Context, d *snapshot, params json.RawMessage) (any, error)

func newServer(errs io.Writer, options verify.Options) *server {
	s := &server{
		options:   verify.Options{Timeout: options.Timeout, Jobs: options.Jobs, Cache: new(verify.Cache)},
		log:       log.New(errs, "setverify lsp: ", 0),
		documents: map[protocol.DocumentUri]*document{},
	}
	s.handlers = map[string]handler{
		protocol.MethodTextDocumentHover:             typed(s.hover),
		protocol.MethodTextDocumentDefinition:        typed(definition),
		protocol.MethodTextDocumentReferences:        typed(references),
		protocol.MethodTextDocumentDocumentHighlight: typed(highlights),
		protocol.MethodTextDocumentRename:            typed(s.rename),
		protocol.MethodTextDocumentDocumentSymbol:    typed(s.symbols),
		protocol.MethodTextDocumentCompletion:        typed(completion),
		protocol.MethodTextDocumentFormatting:        typed(formatting),
		protocol.MethodTextDocumentCodeAction:        typed(s.quickFixes),
	}
	return s
}

func typed[Params, Result any](answer func(context.Context, *snapshot, Params) (Result, error)) handler {
	return func(ctx context.Context, d *snapshot, raw json.RawMessage) (any, error) {
		params, err := decode[Params](raw)
		if err != nil {
			return nil, err
		}
		return answer(ctx, d, params)
	}
}

func decode[Params any](raw json.RawMessage) (params Params, err error) {
	if err := json.Unmarshal(raw, &params); err != nil {
		return params, failure(jsonrpc2.CodeInvalidParams, "the parameters do not fit the method: %v", err)
	}
	return params, nil
}

func failure(code int64, format string, args ...any) error {
	return &jsonrpc2.Error{Code: code, Message: fmt.Sprintf(format, args...)}
}

func (s *server) serve(in io.Reader, out io.Writer) (orderly bool) {
	// The connection cancels the context that it gives to Handle when it closes.
	conn := jsonrpc2.NewConn(context.Background(), newStream(in, out), s, jsonrpc2.SetLogger(s.log))
	<-conn.DisconnectNotify()
	return s.shutDown.Load()
}

// Handle is called for each message in turn, and the next is not read until it returns.
func (s *server) Handle(ctx context.Context, conn *jsonrpc2.Conn, r *jsonrpc2.Request) {
	var params json.RawMessage
	if r.Params != nil {
		params = *r.Params
	}
	switch {
	case ctx.Err() != nil:
	case r.Method == protocol.MethodExit:
		conn.Close()
	case !r.Notif:
		s.request(ctx, conn, r, params)
	case s.client != nil && !s.shutDown.Load():
		if err := s.guard(func() error { return s.notification(ctx, r.Method, params) }); err != nil {
			s.log.Printf("%s: %s", r.Method, responseError(err).Message)
		}
	}
}

func (s *server) request(ctx context.Context, conn *jsonrpc2.Conn, r *jsonrpc2.Request, params json.RawMessage) {
	var result any
	var err error
	switch {
	case s.shutDown.Load():
		err = failure(jsonrpc2.CodeInvalidRequest, "the server was shut down")
	case r.Method == protocol.MethodInitialize:
		result, err = s.initialize(conn, params)
	case s.client == nil:
		err = failure(codeNotInitialized, "the first request must be initialize")
	case r.Method == protocol.MethodShutdown:
		s.shutdown()
	case s.handlers[r.Method] == nil:
		err = failure(jsonrpc2.CodeMethodNotFound, "there is no method %s", r.Method)
	default:
		if err = s.start(ctx, r, params); err == nil {
			return
		}
	}
	reply(conn, r.ID, result, err)
}

// start answers a request in the background, about the text as it is now.
func (s *server) start(ctx context.Context, r *jsonrpc2.Request, params json.RawMessage) error {
	about, err := decode[struct {
		TextDocument protocol.TextDocumentIdentifier
	}](params)
	if err != nil {
		return err
	}
	document, err := s.opened(about.TextDocument.URI)
	if err != nil {
		return err
	}
	d := document.current
	ctx, cancel := context.WithCancel(ctx)
	s.cancels.Store(r.ID, cancel)
	s.requests.Go(func() {
		defer cancel()
		var result any
		err := s.guard(func() (err error) {
			result, err = s.handlers[r.Method](ctx, d, params)
			return err
		})
		if ctx.Err() != nil {
			err = failure(codeRequestCancelled, "the request was cancelled")
		}
		s.cancels.Delete(r.ID)
		reply(s.conn, r.ID, result, err)
	})
	return nil
}

// reply has no one to tell of a failure to write: the client is gone, and its messages will end.
func reply(conn *jsonrpc2.Conn, id jsonrpc2.ID, result any, err error) {
	if err != nil {
		_ = conn.ReplyWithError(context.Background(), id, responseError(err))
	} else {
		_ = conn.Reply(context.Background(), id, result)
	}
}

func responseError(err error) *jsonrpc2.Error {
	if known, ok := errors.AsType[*jsonrpc2.Error](err); ok {
		return known
	}
	return &jsonrpc2.Error{Code: jsonrpc2.CodeInternalError, Message: err.Error()}
}

// guard turns a panic into an error, so that a fault of ours costs one answer and not the session.
func (s *server) guard(work func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("internal error: %v", cause)
			s.log.Printf("%v\n%s", err, debug.Stack())
		}
	}()
	return work()
}

func (s *server) notification(ctx context.Context, method string, params json.RawMessage) error {
	switch method {
	case protocol.MethodTextDocumentDidOpen:
		return notify(ctx, s.didOpen, params)
	case protocol.MethodTextDocumentDidChange:
		return notify(ctx, s.didChange, params)
	case protocol.MethodTextDocumentDidClose:
		return notify(ctx, s.didClose, params)
	case protocol.MethodCancelRequest:
		return notify(ctx, s.cancelRequest, params)
	}
	return nil
}

func notify[Params any](ctx context.Context, act func(context.Context, Params) error, raw json.RawMessage) error {
	params, err := decode[Params](raw)
	if err != nil {
		return err
	}
	return act(ctx, params)
}

// cancelRequest does without protocol.CancelParams, which loses the id when it is decoded.
func (s *server) cancelRequest(_ context.Context, params struct{ ID jsonrpc2.ID }) error {
	if cancel, ok := s.cancels.Load(params.ID); ok {
		cancel.(context.CancelFunc)()
	}
	return nil
}

// shutdown returns when every earlier request has its response.
func (s *server) shutdown() {
	s.shutDown.Store(true)
	impatient := time.AfterFunc(shutdownGrace, func() {
		for _, cancel := range s.cancels.Range {
			cancel.(context.CancelFunc)()
		}
	})
	s.requests.Wait()
	impatient.Stop()
	for _, document := range s.documents {
		document.stop()
	}
	for _, document := range s.documents {
		<-document.idle
	}
}
