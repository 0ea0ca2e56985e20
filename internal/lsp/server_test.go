package lsp

import (
	"context"
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/sourcegraph/jsonrpc2"
)

func TestLifecycle(t *testing.T) {
	e := connect(t)
	e.open("var early : ;")
	e.refused(e.ask("textDocument/hover", e.at("early")), codeNotInitialized)
	e.refused(e.ask("shutdown", nil), codeNotInitialized)

	var result struct{ Capabilities object }
	e.call("initialize", object{"processId": nil, "rootUri": nil, "capabilities": object{"workspace": []any{}}}, &result)
	for _, provider := range strings.Fields("hover definition references documentHighlight rename documentSymbol completion documentFormatting codeAction") {
		if result.Capabilities[provider+"Provider"] == nil {
			t.Errorf("%s is not announced", provider)
		}
	}
	e.refused(e.ask("initialize", object{}), jsonrpc2.CodeInvalidRequest)
	e.refused(e.ask("textDocument/hover", e.at("early")), jsonrpc2.CodeInvalidParams) // it was opened too early
	e.notify("$/unheardOf", nil)
	e.refused(e.ask("textDocument/unheardOf", nil), jsonrpc2.CodeMethodNotFound)

	if m := e.response(e.ask("shutdown", nil)); string(m.Result) != "null" {
		t.Errorf("shutdown gave %+v", m)
	}
	e.open("var late : ;")
	e.refused(e.ask("textDocument/hover", e.at("late")), jsonrpc2.CodeInvalidRequest)
	e.refused(e.ask("shutdown", nil), jsonrpc2.CodeInvalidRequest)
	e.notify("exit", nil)
	if !<-e.ended || e.published != nil {
		t.Errorf("the end was not orderly, or there were diagnostics: %+v", e.published)
	}
}

func TestEndWithoutShutdown(t *testing.T) {
	for name, end := range map[string]func(*editor){
		"exit":           func(e *editor) { e.notify("exit", nil) },
		"end of input":   func(e *editor) { e.toServer.Close() },
		"half a message": func(e *editor) { e.write("Content-Length: 99\r\n\r\n{"); e.toServer.Close() },
	} {
		for _, e := range []*editor{connect(t), edit(t, hardLemma())} {
			if end(e); <-e.ended {
				t.Errorf("%s passed for an orderly end", name)
			}
		}
	}
}

func TestMalformedMessages(t *testing.T) {
	e := edit(t, "var a : set;")
	for _, test := range []struct {
		raw, id string
		code    int64
	}{
		{framed(`{"id": 7, "method"`), "null", jsonrpc2.CodeParseError},
		{framed(``), "null", jsonrpc2.CodeParseError},
		{framed("\xff\xfe"), "null", jsonrpc2.CodeParseError},
		{framed(`null`), "null", jsonrpc2.CodeInvalidRequest},
		{framed(`[{"id": 7, "method": "shutdown"}]`), "null", jsonrpc2.CodeInvalidRequest},
		{framed(`{"id": 7}`), "7", jsonrpc2.CodeInvalidRequest},
		{framed(`{"id": "x", "method": 3}`), `"x"`, jsonrpc2.CodeInvalidRequest},
		{framed(`{"id": {}, "method": "shutdown"}`), "null", jsonrpc2.CodeInvalidRequest},
		{framed(`{"id": 7, "method": "textDocument/hover"}`), "7", jsonrpc2.CodeInvalidParams},
		{framed(`{"id": 7, "method": "textDocument/hover", "params": {"textDocument": {"uri": "` + testURI + `"}, "position": {"line": -1}}}`), "7", jsonrpc2.CodeInvalidParams},
		{"Content-Type: text/plain\r\n\r\n{}", "null", jsonrpc2.CodeParseError},
		{"Content-Length: many\r\n\r\n" + strings.Repeat("x", 20_000), "null", jsonrpc2.CodeParseError},
		{"Content-Length: 5\r\n\r\n" + `{"id": 7, "method": "shutdown"}`, "null", jsonrpc2.CodeParseError},
		{"Content-Length: 99999999999\r\n\r\n{}", "null", jsonrpc2.CodeInvalidRequest},
		{"\r\ncontent-length:24\nContent-Type: x\n\n" + `{"id": 7, "method": "?"}`, "7", jsonrpc2.CodeMethodNotFound},
	} {
		t.Logf("%.80q", test.raw)
		e.write(test.raw)
		e.refused(test.id, test.code)
		e.call("textDocument/hover", e.at("var ‸a"), nil)
	}

	e.write(framed(`{"id": 99, "result": null}`))
	e.notify("textDocument/didChange", object{"contentChanges": 3})
	e.notify("textDocument/didClose", object{"textDocument": object{"uri": "file:///other.sv"}})
	e.notify("$/cancelRequest", object{"id": 12345})
	e.wantVerified()
	if log := e.log.String(); !strings.Contains(log, "didChange: the parameters") || !strings.Contains(log, `"file:///other.sv" is not open`) {
		t.Errorf("the log has %q", log)
	}
}

func handling(method string, h handler) func(*server) {
	return func(s *server) { s.handlers[method] = h }
}

func TestPanicCostsOneAnswer(t *testing.T) {
	e := edit(t, "var a : set;", handling("faulty", func(context.Context, *snapshot, json.RawMessage) (any, error) { panic("oops") }))
	if message := e.refused(e.ask("faulty", e.at("a")), jsonrpc2.CodeInternalError); !strings.Contains(message, "oops") {
		t.Errorf("the error says %q", message)
	}
	e.call("textDocument/hover", e.at("var ‸a"), nil)
}

func TestPanicInVerificationIsNoProof(t *testing.T) {
	e := edit(t, "procedure p() { assert false; }", func(s *server) {
		s.options.Progress = func(int, int, string) { panic("oops") }
	})
	if list := e.diagnostics(); !saying("nothing was verified: internal error")(list) {
		t.Errorf("got %+v", list)
	}
}

func untilCancelled(ctx context.Context, _ *snapshot, _ json.RawMessage) (any, error) {
	<-ctx.Done()
	return "too late", nil
}

func TestCancellation(t *testing.T) {
	e := edit(t, "var a : set;", handling("slow", untilCancelled))
	for _, id := range []any{41, "41"} {
		e.send(object{"id": id, "method": "slow", "params": e.at("a")})
	}
	e.call("textDocument/hover", e.at("var ‸a"), nil) // they hold up nothing
	for _, id := range []any{"41", 41} {
		e.notify("$/cancelRequest", object{"id": id})
		e.refused(fmt.Sprintf("%#v", id), codeRequestCancelled)
	}
}

func TestShutdownAnswersEarlierRequestsFirst(t *testing.T) {
	e := edit(t, hardLemma(), handling("slow", untilCancelled))
	slow, quick, shutdown := e.ask("slow", e.at("Hard")), e.ask("textDocument/definition", e.at("Hard")), e.ask("shutdown", nil)
	answered := map[string]bool{}
	for !answered[fmt.Sprint(shutdown)] {
		answered[string(e.next().ID)] = true
	}
	if !answered[fmt.Sprint(slow)] || !answered[fmt.Sprint(quick)] {
		t.Errorf("only %v were answered", answered)
	}
}

func TestPathsInCommands(t *testing.T) {
	c := &client{root: filePath("file:///course")}
	for uri, want := range map[string]string{
		"file:///course/week%201/%C3%A9.sv": "week 1/é.sv",
		"file://localhost/course/a.sv":      "a.sv",
		"file:///coursework/a.sv":           "/coursework/a.sv",
		"untitled:Untitled-1":               "",
		"%":                                 "",
	} {
		if got := strings.ReplaceAll(c.path(uri), `\`, "/"); got != want {
			t.Errorf("%s is %q, want %q", uri, got, want)
		}
	}
}
