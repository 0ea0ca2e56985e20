package cli

import (
	"github.com/setverify/setverify/internal/lsp"
	"github.com/setverify/setverify/internal/report"
	"github.com/setverify/setverify/internal/verify"
)

func lspCommand() command {
	return command{
		name:    "lsp",
		summary: "verify as you type, as a language server for an editor",
		about: `Speaks the Language Server Protocol on standard input and output. An editor
starts it; docs/editors.md has the set-up for VS Code, Neovim and Emacs.

It exits with 0 if the editor asked it to shut down, and else with 1.`,
		examples: []string{"lsp", "lsp --timeout 2s --jobs 1"},
		define: func(f *flags) action {
			var options verify.Options
			f.toggle(new(bool), "stdio", "change nothing: some editors ask for standard input and output")
			f.proving(&options)
			return func(c *console, operands []string) status {
				if len(operands) > 0 {
					return c.usage("lsp takes no file: the editor sends the text")
				}
				if c.typing() {
					c.complain(report.Doubt, "note", "this command is for an editor to start, and is waiting for its messages; Ctrl-D ends it")
				}
				// A proof may still be writing as the server ends, so it gets no share in c.stdout.
				if !lsp.Serve(c.stdin, c.stdout.to, c.stderr, options) {
					return failure
				}
				return success
			}
		},
	}
}
