package lsp

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"
	"unicode/utf16"

	"github.com/sourcegraph/jsonrpc2"
	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/setverify/setverify/internal/verify"
)

const (
	testURI = "file:///course/week%201/a.sv"
	// stuck is only there to end a test that would hang.
	stuck = time.Minute
)

type object = map[string]any

// message is anything that the server sends.
type message struct {
	ID     json.RawMessage
	Result json.RawMessage
	Error  *jsonrpc2.Error
	Method string
	Params publication
}

type publication struct {
	URI         string
	Version     *int
	Diagnostics []diagnostic
}

type diagnostic struct {
	Range              protocol.Range
	Severity           protocol.DiagnosticSeverity
	Code, Message      string
	RelatedInformation []protocol.DiagnosticRelatedInformation
}

// editor is a client with one document. It counts positions in its own way, and
// shares no code with the server.
type editor struct {
	*testing.T
	server    *server
	toServer  io.WriteCloser
	received  chan message
	ended     chan bool
	log       syncedText
	lastID    int
	text      string
	version   int
	published []publication // all that were received so far
}

type syncedText struct {
	sync.Mutex
	text string
}

func (s *syncedText) Write(p []byte) (int, error) {
	s.Lock()
	defer s.Unlock()
	s.text += string(p)
	return len(p), nil
}

func (s *syncedText) String() string {
	s.Lock()
	defer s.Unlock()
	return s.text
}

// connect starts a server, after prepare has had its way with it, and sends nothing.
func connect(t *testing.T, prepare ...func(*server)) *editor {
	in, toServer := io.Pipe()
	fromServer, out := io.Pipe()
	e := &editor{T: t, toServer: toServer, received: make(chan message, 10_000), ended: make(chan bool, 1)}
	e.server = newServer(&e.log, verify.Options{})
	for _, change := range prepare {
		change(e.server)
	}
	go func() {
		e.ended <- e.server.serve(in, out)
		out.Close()
	}()
	go func() {
		defer close(e.received)
		for reader := bufio.NewReader(fromServer); ; {
			var length int
			if _, err := fmt.Fscanf(reader, "Content-Length: %d\r\n\r\n", &length); err != nil {
				return
			}
			body := make([]byte, length)
			var m message
			if _, err := io.ReadFull(reader, body); err != nil || json.Unmarshal(body, &m) != nil {
				return
			}
			e.received <- m
		}
	}()
	t.Cleanup(func() { toServer.Close() })
	return e
}

// edit starts a server for a modern client, and opens text in it.
func edit(t *testing.T, text string, prepare ...func(*server)) *editor {
	e := connect(t, prepare...)
	e.call("initialize", object{"rootUri": "file:///course", "capabilities": object{
		"workspace": object{"workspaceEdit": object{"documentChanges": true}},
		"textDocument": object{
			"hover":          object{"contentFormat": []string{"markdown", "plaintext"}},
			"documentSymbol": object{"hierarchicalDocumentSymbolSupport": true},
		},
	}}, nil)
	e.notify("initialized", object{})
	e.open(text)
	return e
}

func example(t *testing.T, name string) string {
	text, err := os.ReadFile("../../examples/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func (e *editor) write(raw string) {
	if _, err := io.WriteString(e.toServer, raw); err != nil {
		e.Fatal(err)
	}
}

func framed(body string) string { return fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(body), body) }

func (e *editor) send(m object) {
	m["jsonrpc"] = "2.0"
	body, err := json.Marshal(m)
	if err != nil {
		e.Fatal(err)
	}
	e.write(framed(string(body)))
}

func (e *editor) notify(method string, params any) {
	e.send(object{"method": method, "params": params})
}

func (e *editor) ask(method string, params any) (id int) {
	e.lastID++
	e.send(object{"id": e.lastID, "method": method, "params": params})
	return e.lastID
}

func (e *editor) next() message {
	e.Helper()
	select {
	case m, ok := <-e.received:
		if !ok {
			e.Fatalf("the server ended; its log: %s", &e.log)
		}
		if m.Method == "textDocument/publishDiagnostics" {
			e.published = append(e.published, m.Params)
		}
		return m
	case <-time.After(stuck):
		e.Fatalf("the server is silent; it published %+v", e.published)
		panic("unreachable")
	}
}

// response returns the next one, which must be to the request with the given id.
func (e *editor) response(id any) message {
	e.Helper()
	for {
		if m := e.next(); m.Method == "" {
			if string(m.ID) != fmt.Sprint(id) {
				e.Fatalf("got a response to %s, want one to %v: %+v", m.ID, id, m)
			}
			return m
		}
	}
}

func (e *editor) call(method string, params, result any) {
	e.Helper()
	m := e.response(e.ask(method, params))
	if m.Error != nil {
		e.Fatalf("%s: %v", method, m.Error)
	}
	if result != nil {
		if err := json.Unmarshal(m.Result, result); err != nil {
			e.Fatalf("%s: %v in %s", method, err, m.Result)
		}
	}
}

func (e *editor) refused(id any, code int64) string {
	e.Helper()
	m := e.response(id)
	if m.Error == nil || m.Error.Code != code {
		e.Fatalf("got %s, %v; want the error %d", m.Result, m.Error, code)
	}
	return m.Error.Message
}

func (e *editor) open(text string) {
	e.text = text
	e.version++
	e.notify("textDocument/didOpen", object{"textDocument": object{"uri": testURI, "languageId": "setverify", "version": e.version, "text": text}})
}

func (e *editor) change(changes ...object) {
	e.version++
	e.notify("textDocument/didChange", object{"textDocument": object{"uri": testURI, "version": e.version}, "contentChanges": changes})
}

// replace sends the change of the first old as a range.
func (e *editor) replace(old, text string) {
	e.Helper()
	e.change(object{"range": e.find(old), "text": text})
	e.text = strings.Replace(e.text, old, text, 1)
}

func (e *editor) retype(text string) {
	e.change(object{"text": text})
	e.text = text
}

// await returns the diagnostics of the current version, once they satisfy ready.
func (e *editor) await(ready func([]diagnostic) bool) []diagnostic {
	e.Helper()
	for ; ; e.next() {
		if n := len(e.published); n > 0 {
			if last := e.published[n-1]; last.Version != nil && *last.Version == e.version && ready(last.Diagnostics) {
				return last.Diagnostics
			}
		}
	}
}

func saying(words string) func([]diagnostic) bool {
	return func(list []diagnostic) bool {
		return slices.ContainsFunc(list, func(d diagnostic) bool { return strings.Contains(d.Message, words) })
	}
}

// diagnostics waits until the server has nothing more to say of the current version.
func (e *editor) diagnostics() []diagnostic {
	e.Helper()
	fence := func() { e.refused(e.ask("$/fence", nil), jsonrpc2.CodeMethodNotFound) }
	fence()
	select {
	case <-e.server.documents[testURI].idle:
	case <-time.After(stuck):
		e.Fatal("verification does not end")
	}
	fence()
	return e.await(func([]diagnostic) bool { return true })
}

func (e *editor) wantVerified() {
	e.Helper()
	if list := e.diagnostics(); list == nil || len(list) > 0 {
		e.Fatalf("got %+v, want [] for\n%s", list, e.text)
	}
}

func positionAfter(prefix string) protocol.Position {
	lines := strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(prefix), "\n")
	return protocol.Position{Line: uint32(len(lines) - 1), Character: uint32(len(utf16.Encode([]rune(lines[len(lines)-1]))))}
}

// find returns the range of the first occurrence of part. In "a ‹b› c" it is that
// of b, and in "a ‸b" it is empty.
func (e *editor) find(part string) protocol.Range {
	e.Helper()
	part = strings.Replace(part, "‸", "‹›", 1)
	if !strings.Contains(part, "‹") {
		part = "‹" + part + "›"
	}
	before, rest, _ := strings.Cut(part, "‹")
	inside, after, _ := strings.Cut(rest, "›")
	i := strings.Index(e.text, before+inside+after)
	if i < 0 {
		e.Fatalf("no %q in\n%s", part, e.text)
	}
	return protocol.Range{Start: positionAfter(e.text[:i] + before), End: positionAfter(e.text[:i] + before + inside)}
}

// at returns parameters that fit any request about a part of the text.
func (e *editor) at(part string) object {
	e.Helper()
	place := e.find(part)
	return object{"textDocument": object{"uri": testURI}, "position": place.Start, "range": place, "context": object{}}
}

func (e *editor) offset(p protocol.Position) int {
	e.Helper()
	for i := range e.text + " " {
		if positionAfter(e.text[:i]) == p && (i == 0 || !strings.HasPrefix(e.text[i-1:], "\r\n")) {
			return i
		}
	}
	e.Fatalf("there is no position %v in %q", p, e.text)
	return 0
}

func (e *editor) apply(edits []protocol.TextEdit) {
	e.Helper()
	text := e.text
	for _, edit := range slices.Backward(edits) {
		text = text[:e.offset(edit.Range.Start)] + edit.NewText + text[e.offset(edit.Range.End):]
	}
	e.retype(text)
}

type workspaceEdit struct {
	Changes         map[string][]protocol.TextEdit
	DocumentChanges []struct {
		TextDocument struct{ Version int }
		Edits        []protocol.TextEdit
	}
}

func (e *editor) applyVersioned(edit workspaceEdit) {
	e.Helper()
	if len(edit.DocumentChanges) != 1 || edit.DocumentChanges[0].TextDocument.Version != e.version {
		e.Fatalf("got %+v, want one change to version %d", edit, e.version)
	}
	e.apply(edit.DocumentChanges[0].Edits)
}

// pigeonhole is true, and takes clause learning far longer than any test.
func pigeonhole() (parameters, formula string) {
	const holes = 16
	var names, facts []string
	for pigeon := range holes + 1 {
		var places []string
		for hole := range holes {
			places = append(places, fmt.Sprintf("p%d_%d", pigeon, hole))
			for other := range pigeon {
				facts = append(facts, fmt.Sprintf("(¬p%d_%d ∨ ¬p%d_%[2]d)", pigeon, hole, other))
			}
		}
		names, facts = append(names, places...), append(facts, "("+strings.Join(places, " ∨ ")+")")
	}
	return strings.Join(names, ", ") + " : boolean", "¬(" + strings.Join(facts, " ∧ ") + ")"
}

func hardLemma() string {
	parameters, formula := pigeonhole()
	return "lemma Hard(" + parameters + ") : " + formula + ";\n"
}
