package cli

import (
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/setverify/setverify/internal/testtool"
)

// Each driver loads ./script and prints, a line each, the completions of $LINE.
var completers = map[string][]string{
	"bash": {"--norc", "-c", `source ./script; read -ra COMP_WORDS <<<"${LINE/=/ = }"; [[ $LINE == *" " ]] && COMP_WORDS+=("")
		COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _setverify; printf '%s\n' "${COMPREPLY[@]}"`},
	"fish": {"--no-config", "-c", `function setverify; end; source ./script; complete -C $LINE | cut -f1`},
	// Zsh completes only in its line editor, so this one types into a shell on a pseudo-terminal.
	"zsh": {"-f", "-c", `zmodload zsh/zpty; zpty shell zsh -fi
		zpty -w shell 'autoload compinit; compinit -uD; source ./script; comppostfuncs=(finish); finish() { print FINI""SHED }
			compadd() { local -a found; [[ ${@[1,(i)(-|--)]} == *-(O|A|D)\ * ]] || builtin compadd -O found "$@"; print -rl -- $found >>found; builtin compadd "$@" }; print REA""DY'
		zpty -r shell seen '*READY*'; : >found; zpty -wn shell "$LINE"$'\t'; zpty -r shell seen '*FINISHED*'; zpty -d shell; cat found`},
}

func TestCompletionInRealShells(t *testing.T) {
	for shell, driver := range completers {
		t.Run(shell, func(t *testing.T) {
			path := testtool.Path(t, shell)
			t.Parallel()
			folder := t.TempDir()
			writeFile(t, folder+"/script", setverify("", "completion", shell).stdout)
			for _, name := range []string{"proof one.sv", "proof.smt2", "proof.txt"} {
				writeFile(t, folder+"/"+name, "")
			}
			for line, want := range map[string][]string{
				"so":                {"solve"},
				"--s":               {"--sarif", "--strict"},
				"vc --format smt":   {"smtlib", "smtlib-lia"},
				"vc --format=pre":   {"presburger"},
				"fmt --w":           {"--write"},
				"--json pro":        {"proof one.sv"},
				"solve pro":         {"proof.smt2"},
				"completion z":      {"zsh"},
				"--color never fmt": {"fmt"},
			} {
				cmd := exec.CommandContext(t.Context(), path, driver...)
				cmd.Dir, cmd.Env = folder, append(cmd.Environ(), "LINE=setverify "+line, "HOME="+folder)
				out, err := cmd.CombinedOutput()
				var got []string
				for word := range strings.Lines(string(out)) {
					if word = strings.ReplaceAll(strings.TrimSpace(word[strings.Index(word, "=")+1:]), `\`, ""); word != "" {
						got = append(got, word)
					}
				}
				if slices.Sort(got); err != nil || !slices.Equal(slices.Compact(got), want) {
					t.Errorf("%q: got %q, want %q (%v)", line, got, want, err)
				}
			}
		})
	}
}
