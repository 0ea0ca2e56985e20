package cli

import (
	"fmt"
	"strings"
)

func completionCommand() command {
	shells := []string{"bash", "zsh", "fish"}
	return command{
		name:     "completion",
		operands: strings.Join(shells, "|"),
		summary:  "print a shell's completion script",
		about: `Prints a script that completes commands, flags, their values and file names.
Add the line for your shell to its start-up file:

  bash   eval "$(setverify completion bash)"
  zsh    eval "$(setverify completion zsh)"     # after compinit
  fish   setverify completion fish | source`,
		examples: []string{"completion fish > ~/.config/fish/completions/setverify.fish"},
		words:    shells,
		define: func(*flags) action {
			return func(c *console, operands []string) status {
				switch strings.Join(operands, " ") {
				case "bash":
					c.print(bashCompletion())
				case "zsh":
					c.print(zshCompletion())
				case "fish":
					c.print(fishCompletion())
				default:
					return c.usage("name a shell: %s", either(shells))
				}
				return success
			}
		},
	}
}

// operandWords returns the operands of cmd that are not files.
func operandWords(cmd command) []string {
	if cmd.name == "help" {
		return commandNames()
	}
	return cmd.words
}

// quote makes text one word for bash, zsh and fish.
func quote(text string) string { return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'" }

// bashCompletion needs neither the bash-completion package nor a bash newer than macOS's.
func bashCompletion() string {
	var cases strings.Builder
	for _, cmd := range commands() {
		var names []string
		var values strings.Builder
		for _, o := range flagsOf(cmd) {
			names = append(names, "--"+o.name)
			pattern := strings.TrimSuffix("--"+o.name+"|-"+o.short, "|-")
			switch o.value {
			case "":
			case "DIR":
				fmt.Fprintf(&values, "        %s) words= extension=/ ;;\n", pattern)
			default:
				fmt.Fprintf(&values, "        %s) words=%s extension= ;;\n", pattern, quote(strings.Join(o.words, " ")))
			}
		}
		fmt.Fprintf(&cases, "    %s)\n        flags=%s\n        words=\"$words %s\" extension=%s\n        case $previous in\n%s        esac ;;\n",
			cmd.name, quote(strings.Join(names, " ")), strings.Join(operandWords(cmd), " "), cmd.extension, &values)
	}
	return `_setverify() {
    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]}
    local command=verify words=` + quote(strings.Join(commandNames(), " ")) + ` flags extension word
    # Bash cuts --flag=value into three words.
    [[ $current == = ]] && current=
    [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD-2]}
    for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        [[ " $words " == *" $word "* ]] && command=$word words=
        [[ -e $word ]] && words=
    done
    case $command in
` + cases.String() + `    esac
    [[ $current == -* ]] && words=$flags extension=
    COMPREPLY=()
    while IFS= read -r word; do COMPREPLY+=("$word"); done < <(
        compgen -W "$words" -- "$current"
        [[ $extension ]] && compgen -d -- "$current"
        [[ $extension ]] && compgen -f -X "!*.$extension" -- "$current"
    )
}
complete -o filenames -F _setverify setverify
`
}

func zshCompletion() string {
	var cases, summaries strings.Builder
	escape := strings.NewReplacer(`[`, `\[`, `]`, `\]`, `:`, `\:`)
	for _, cmd := range commands() {
		fmt.Fprintf(&summaries, "        %s\n", quote(cmd.name+":"+cmd.summary))
		fmt.Fprintf(&cases, "    %s)\n        _arguments -S", cmd.name)
		for _, o := range flagsOf(cmd) {
			long, value := "--"+o.name, ""
			switch {
			case o.value == "DIR":
				long, value = long+"=", ":DIR:_files -/"
			case o.words != nil:
				long, value = long+"=", ":"+o.value+":("+strings.Join(o.words, " ")+")"
			case o.value != "":
				long, value = long+"=", ":"+o.value+": "
			}
			rest := "[" + escape.Replace(o.usage) + "]" + value
			fmt.Fprintf(&cases, " \\\n            %s", quote("*"+long+rest))
			if o.short != "" {
				fmt.Fprintf(&cases, " \\\n            %s", quote("-"+o.short+rest))
			}
		}
		switch {
		case cmd.name == "verify":
			cases.WriteString(" \\\n            '1: :_setverify_first' '*:file:_files -g \"*.sv(-.)\"'")
		case cmd.extension != "":
			fmt.Fprintf(&cases, " \\\n            '*:file:_files -g \"*.%s(-.)\"'", cmd.extension)
		case operandWords(cmd) != nil:
			fmt.Fprintf(&cases, " \\\n            '1:%s:(%s)'", cmd.name, strings.Join(operandWords(cmd), " "))
		}
		cases.WriteString(" ;;\n")
	}
	return `#compdef setverify

_setverify_first() {
    local -a summaries=(
` + summaries.String() + `    )
    (( named )) || _describe command summaries
    _files -g '*.sv(-.)'
}

_setverify() {
    local command=verify named=0
    local at=${words[(i)(` + strings.Join(commandNames(), "|") + `)]}
    if (( at < CURRENT )); then
        command=${words[at]} named=1
        words[at]=()
        (( CURRENT-- ))
    fi
    case $command in
` + cases.String() + `    esac
}

if [[ ${funcstack[1]} == _setverify ]]; then
    _setverify "$@"
else
    compdef _setverify setverify
fi
`
}

func fishCompletion() string {
	var script strings.Builder
	complete := func(condition, format string, args ...any) {
		fmt.Fprintf(&script, "complete -c setverify -n %s %s\n", quote(condition), fmt.Sprintf(format, args...))
	}
	script.WriteString(`function __setverify_files
    for path in (__fish_complete_path (commandline -ct))
        string match -r -- "^[^\t]*(?:/|\.$argv[1])(?=\t|\$)" $path
    end
end
complete -c setverify -f
`)
	names := commandNames()
	for _, cmd := range commands() {
		complete("not __fish_seen_subcommand_from "+strings.Join(names, " "), "-a %s -d %s", cmd.name, quote(cmd.summary))
		chosen := "__fish_seen_subcommand_from " + cmd.name
		if cmd.name == "verify" {
			chosen = "not __fish_seen_subcommand_from " + strings.Join(names[1:], " ")
		}
		for _, o := range flagsOf(cmd) {
			spec := "-l " + o.name
			if o.short != "" {
				spec += " -s " + o.short
			}
			switch {
			case o.value == "DIR":
				spec += " -x -a '(__fish_complete_directories)'"
			case o.value != "":
				spec += " -x -a " + quote(strings.Join(o.words, " "))
			}
			complete(chosen, "%s -d %s", spec, quote(o.usage))
		}
		if cmd.extension != "" {
			complete(chosen, "-a '(__setverify_files %s)'", cmd.extension)
		} else if words := operandWords(cmd); words != nil {
			complete(chosen, "-a %s", quote(strings.Join(words, " ")))
		}
	}
	return script.String()
}
