package lsp

import (
	"encoding/json"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/sourcegraph/jsonrpc2"
	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/setverify/setverify/internal/version"
)

// client is what the editor said of itself.
type client struct {
	root           string // the folder it has open, if any
	markdown       bool   // in a hover
	nestedSymbols  bool
	versionedEdits bool
}

// initializeParams is the part of protocol.InitializeParams that is used. With
// the whole, a client would be refused for a capability in a form that is newer
// than the library, or for writing an empty object as [].
type initializeParams struct {
	RootURI      protocol.DocumentUri
	Capabilities struct {
		Workspace struct {
			WorkspaceEdit struct{ DocumentChanges bool }
		}
		TextDocument struct {
			Hover          struct{ ContentFormat []protocol.MarkupKind }
			DocumentSymbol struct{ HierarchicalDocumentSymbolSupport bool }
		}
	}
}

func (s *server) initialize(conn *jsonrpc2.Conn, raw json.RawMessage) (any, error) {
	if s.client != nil {
		return nil, failure(jsonrpc2.CodeInvalidRequest, "initialize may be sent only once")
	}
	var params initializeParams
	_ = json.Unmarshal(raw, &params) // what does not fit is skipped, and counts as absent
	text := params.Capabilities.TextDocument
	s.conn, s.client = conn, &client{
		root:           filePath(params.RootURI),
		markdown:       slices.Contains(text.Hover.ContentFormat, protocol.MarkupKindMarkdown),
		nestedSymbols:  text.DocumentSymbol.HierarchicalDocumentSymbolSupport,
		versionedEdits: params.Capabilities.Workspace.WorkspaceEdit.DocumentChanges,
	}
	return protocol.InitializeResult{
		ServerInfo: &protocol.InitializeResultServerInfo{Name: "setverify", Version: new(version.Number)},
		Capabilities: protocol.ServerCapabilities{
			TextDocumentSync:           protocol.TextDocumentSyncOptions{OpenClose: new(true), Change: new(protocol.TextDocumentSyncKindIncremental)},
			HoverProvider:              true,
			DefinitionProvider:         true,
			ReferencesProvider:         true,
			DocumentHighlightProvider:  true,
			RenameProvider:             true,
			DocumentSymbolProvider:     true,
			CompletionProvider:         &protocol.CompletionOptions{TriggerCharacters: []string{".", `\`}},
			DocumentFormattingProvider: true,
			CodeActionProvider:         protocol.CodeActionOptions{CodeActionKinds: []protocol.CodeActionKind{protocol.CodeActionKindQuickFix}},
		},
	}, nil
}

// filePath returns "" for what is not a file, such as a buffer that was never saved.
func filePath(uri protocol.DocumentUri) string {
	path, isFile := strings.CutPrefix(uri, "file:")
	if !isFile {
		return ""
	}
	host := ""
	if rest, ok := strings.CutPrefix(path, "//"); ok {
		host, path, _ = strings.Cut(rest, "/")
		path = "/" + path
	}
	if path = unescape(path); host != "" && host != "localhost" {
		path = "//" + host + path
	} else if bare := strings.TrimPrefix(path, "/"); filepath.VolumeName(bare) != "" {
		path = bare // /C:/folder, on Windows
	}
	return filepath.FromSlash(path)
}

// unescape decodes each %XX. It does without net/url, whose imports slow every start of the command.
func unescape(text string) string {
	var plain []byte
	for i := 0; i < len(text); i++ {
		b := text[i]
		if b == '%' && i+2 < len(text) {
			if n, err := strconv.ParseUint(text[i+1:i+3], 16, 8); err == nil {
				b, i = byte(n), i+2
			}
		}
		plain = append(plain, b)
	}
	return string(plain)
}

// path names a document as a command run in the editor's folder would.
func (c *client) path(uri protocol.DocumentUri) string {
	path := filePath(uri)
	if relative, err := filepath.Rel(c.root, path); path != "" && err == nil && filepath.IsLocal(relative) {
		return relative
	}
	return path
}

// workspaceEdit names the version where it can, so that the client refuses edits that come too late.
func (c *client) workspaceEdit(d *snapshot, edits []protocol.TextEdit) *protocol.WorkspaceEdit {
	if !c.versionedEdits {
		return &protocol.WorkspaceEdit{Changes: map[protocol.DocumentUri][]protocol.TextEdit{d.uri: edits}}
	}
	var change protocol.TextDocumentEdit
	change.TextDocument.URI, change.TextDocument.Version = d.uri, &d.version
	for _, edit := range edits {
		change.Edits = append(change.Edits, edit)
	}
	return &protocol.WorkspaceEdit{DocumentChanges: []any{change}}
}
