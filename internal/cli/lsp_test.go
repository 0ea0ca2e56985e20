package cli

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/setverify/setverify/internal/testtool"
)

func TestLanguageServerExitStatus(t *testing.T) {
	messages := func(methods ...string) (framed string) {
		for i, method := range methods {
			body := fmt.Sprintf(`{"jsonrpc":"2.0","id":%d,"method":%q,"params":{}}`, i, method)
			if method == "exit" {
				body = `{"jsonrpc":"2.0","method":"exit"}`
			}
			framed += fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(body), body)
		}
		return framed
	}
	for _, test := range []struct {
		input, argument string
		responses       int
		want            status
	}{
		{messages("initialize", "shutdown", "exit", "unread"), "--stdio", 2, success},
		{messages("initialize", "shutdown"), "--timeout=1s", 2, success},
		{messages("initialize", "exit"), "--stdio", 1, failure},
		{"", "--stdio", 0, failure},
		{messages("initialize"), "insert.sv", 0, inputError},
	} {
		got := setverify(test.input, "lsp", test.argument)
		if got.status != test.want || strings.Count(got.stdout, "Content-Length") != test.responses || (got.stderr != "") != (test.want == inputError) {
			t.Errorf("lsp %s on %q gave %+v", test.argument, test.input, got)
		}
	}
}

func TestNeovim(t *testing.T) {
	testEditor(t, "nvim", "lua", func(setUp, scripts string) []string {
		return []string{"--headless", "-n", "-i", "NONE", "-u", setUp, "-S", filepath.Join(scripts, "neovim.lua")}
	})
}

func TestEmacs(t *testing.T) {
	testEditor(t, "emacs", "elisp", func(setUp, scripts string) []string {
		return []string{"--batch", "--funcall", "package-initialize", "--load", setUp, "--load", filepath.Join(scripts, "emacs.el")}
	})
}

// Its invariant is too weak, its layout is off, and 𝒰 stands before each place that matters.
const editedProgram = `procedure count(s : set) /* 𝒰 */ returns (n : integer)
	ensures s ⊆ 𝒰 ∧ n = |s|
{
  var rest := s;
  n := 0;
  while rest ≠ ∅
    decreases rest
  {
    var e := choose rest;
    rest := (rest \ e) ∩ 𝒰; n := n + 1;
  }
}
`

// testEditor starts an editor with the manual's block in the given language as
// its whole configuration. The editor's script must leave the program verified and formatted.
func testEditor(t *testing.T, name, language string, arguments func(setUp, scripts string) []string) {
	editor := testtool.Path(t, name)
	self, err := os.Executable()
	must(t, err)
	scripts, err := filepath.Abs(filepath.Join(root, "editors", "test"))
	must(t, err)
	_, block, _ := strings.Cut(readFile(t, filepath.Join(root, "docs", "editors.md")), "```"+language+"\n")
	block, _, _ = strings.Cut(block, "```")

	for _, lineEnd := range []string{"\n", "\r\n"} {
		home := t.TempDir()
		setUp, program := filepath.Join(home, "init."+language), filepath.Join(home, "count.sv")
		writeFile(t, setUp, block)
		writeFile(t, program, strings.ReplaceAll(editedProgram, "\n", lineEnd))
		must(t, os.Symlink(self, filepath.Join(home, "setverify")))

		ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
		defer cancel()
		cmd := exec.CommandContext(ctx, editor, arguments(setUp, scripts)...)
		cmd.Dir = home
		cmd.Env = []string{actAsCommand + "=1", "HOME=" + home, "LANG=C.UTF-8", "PATH=" + home + string(filepath.ListSeparator) + os.Getenv("PATH")}
		if output, err := cmd.CombinedOutput(); err != nil {
			t.Fatalf("%s: %v\n%s", name, err, output)
		}
		for _, args := range [][]string{{program}, {"fmt", "--check", program}} {
			if got := setverify("", args...); got.status != success {
				t.Errorf("setverify %v gave %+v on\n%s", args, got, readFile(t, program))
			}
		}
	}
}
