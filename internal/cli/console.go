package cli

import (
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/fatih/color"
	"golang.org/x/term"

	"github.com/setverify/setverify/internal/report"
)

// console is the streams of one run, and how to write to them.
type console struct {
	stdin   io.Reader
	stdout  *output
	stderr  io.Writer
	color   string // auto, always or never
	command command
}

// output remembers the first failure to write, so that a full disk is never a success.
type output struct {
	to  io.Writer
	err error
}

func (o *output) Write(p []byte) (n int, err error) {
	if o.err == nil {
		n, o.err = o.to.Write(p)
	}
	return n, o.err
}

func (c *console) print(text string) { io.WriteString(c.stdout, text) }

// complain writes one line to standard error.
func (c *console) complain(role report.Role, label, message string) {
	fmt.Fprintf(c.stderr, "setverify: %s %s\n", paint(c.style(c.stderr), role, label+":"), report.Clean(message))
}

// style returns the width and the colours that suit a stream.
func (c *console) style(stream io.Writer) report.Options {
	var options report.Options
	options.Width = terminalWidth(stream)
	if c.color == "always" || c.color != "never" && options.Width > 0 && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb" {
		options.Paint = ansi
	}
	return options
}

// terminalWidth returns 0 for a stream that is not a terminal.
func terminalWidth(stream any) int {
	file, ok := stream.(*os.File)
	if !ok {
		return 0
	}
	width, _, err := term.GetSize(int(file.Fd()))
	switch {
	case err != nil:
		return 0
	case width == 0:
		return 80
	}
	return width
}

// typing reports whether standard input is a person at a terminal.
func (c *console) typing() bool {
	file, ok := c.stdin.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

func ansi(role report.Role, text string) string {
	pen := color.New([...][]color.Attribute{
		report.Bad:     {color.FgRed, color.Bold},
		report.Doubt:   {color.FgYellow, color.Bold},
		report.Good:    {color.FgGreen, color.Bold},
		report.Strong:  {color.Bold},
		report.Faint:   {color.Faint},
		report.Literal: {color.FgCyan},
	}[role]...)
	pen.EnableColor()
	return pen.Sprint(text)
}

func paint(style report.Options, role report.Role, text string) string {
	if style.Paint == nil {
		return text
	}
	return style.Paint(role, text)
}

// printSource writes text that holds parts of a program: exactly to a file or a
// pipe, and with its control characters disarmed to a terminal.
func (c *console) printSource(text string) {
	if terminalWidth(c.stdout.to) > 0 {
		lines := strings.Split(text, "\n")
		for i, line := range lines {
			lines[i] = report.Clean(line)
		}
		text = strings.Join(lines, "\n")
	}
	c.print(text)
}
