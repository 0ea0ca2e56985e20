package cli

import (
	"fmt"
	"strings"

	"github.com/setverify/setverify/internal/report"
)

const helpWidth = 80

func helpCommand() command {
	return command{
		name:     "help",
		operands: "[COMMAND]",
		summary:  "show what a command does, and its flags",
		about:    "Shows the same page as --help does.",
		examples: []string{"help run"},
		define:   func(*flags) action { return showHelp },
	}
}

func showHelp(c *console, operands []string) status {
	if len(operands) > 1 {
		return c.usage("name one command")
	}
	name := append(operands, "verify")[0]
	cmd, ok := findCommand(name)
	if !ok {
		return c.usage("there is no command %s%s", name, commandHint(name))
	}
	c.print(helpPage(cmd, c.style(c.stdout.to)))
	return success
}

func helpPage(cmd command, style report.Options) string {
	var page strings.Builder
	section := func(title string) { fmt.Fprintf(&page, "\n%s\n", paint(style, report.Strong, title+":")) }
	list := func(items [][2]string) {
		column := 0
		for _, item := range items {
			column = max(column, len(item[0]))
		}
		for _, item := range items {
			text := strings.Join(report.Wrap(item[1], helpWidth-column-4), "\n"+strings.Repeat(" ", column+4))
			fmt.Fprintf(&page, "  %s  %s\n", paint(style, report.Literal, fmt.Sprintf("%-*s", column, item[0])), text)
		}
	}
	main := cmd.name == "verify"

	fmt.Fprintf(&page, "%s %s\n", paint(style, report.Strong, "Usage:"), strings.TrimSpace(cmd.invocation()+" [flags] "+cmd.operands))
	if main {
		page.WriteString("       setverify COMMAND [flags] …\n")
	}
	for paragraph := range strings.SplitSeq(strings.Trim(cmd.about, "\n"), "\n\n") {
		if !strings.Contains("\n"+paragraph, "\n ") {
			paragraph = strings.Join(report.Wrap(paragraph, helpWidth), "\n")
		}
		page.WriteString("\n" + paragraph + "\n")
	}
	if main {
		section("Commands")
		var items [][2]string
		for _, other := range commands() {
			items = append(items, [2]string{other.name, other.summary})
		}
		list(items)
	}
	section("Flags")
	var items [][2]string
	for _, o := range flagsOf(cmd) {
		if o.initial != "" {
			o.usage += " (default: " + o.initial + ")"
		}
		items = append(items, [2]string{o.synopsis(), o.usage})
	}
	list(items)
	if main {
		section("Exit status")
		list([][2]string{
			{"0", "everything was proved"},
			{"1", "an obligation failed, or --strict refused a file"},
			{"2", "an error in the input or the arguments"},
			{"3", "nothing failed, but something is unknown"},
		})
	}
	section("Examples")
	for _, example := range cmd.examples {
		fmt.Fprintf(&page, "  setverify %s\n", example)
	}
	return page.String()
}

func flagsOf(cmd command) []*flag {
	f, _ := newFlags(cmd)
	return f.list
}

func (o *flag) synopsis() string {
	short := "    "
	if o.short != "" {
		short = "-" + o.short + ", "
	}
	return strings.TrimRight(short+"--"+o.name+" "+o.value, " ")
}
