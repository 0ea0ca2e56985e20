// Package lsp is the language server.
//
// Each change to a document makes a snapshot, which never changes. Notifications
// are handled in order on the goroutine that reads them. A request takes the
// snapshot of that moment to a goroutine of its own, so a slow one holds up
// nothing. A snapshot is verified in the background under a context that its
// successor cancels, and only a run whose context is alive may publish.
//
// The protocol comes from two libraries: sourcegraph/jsonrpc2 for the
// connection, and the message types of tliron/glsp. The choice is made by
// start-up time, which every command of the binary pays. These two do no work to
// speak of at start-up. go.lsp.dev/protocol, creachadair/jrpc2 and glsp's own
// server package all import net, with which a plain go build links the C library;
// docs/editors.md has the cost.
package lsp
