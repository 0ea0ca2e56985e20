package cli

import (
	"context"
	"slices"

	"github.com/setverify/setverify/internal/report"
	"github.com/setverify/setverify/lang"
)

func fmtCommand() command {
	return command{
		name:     "fmt",
		operands: "FILE|DIR|- …",
		summary:  "put programs in the standard layout",
		about: `Prints programs in the standard layout, with their comments. Operators keep
their spelling unless a flag chooses one. A program must parse, but may have
other errors.

--write replaces a file whole or not at all, and keeps its encoding, line ends
and permissions.`,
		examples:  []string{"fmt insert.sv", "fmt --write --unicode exercises/", "fmt --check ."},
		extension: "sv",
		define: func(f *flags) action {
			m := &formatting{}
			f.toggle(&m.write, "w,write", "rewrite the files, and name those that changed")
			f.toggle(&m.check, "check", "name the files that would change, and exit with 1 if there is one")
			f.exclude("write", "check")
			f.spelling(&m.spelling)
			return m.run
		},
	}
}

type formatting struct {
	write, check bool
	spelling     lang.Spelling
}

func (m *formatting) run(c *console, operands []string) status {
	if len(operands) == 0 {
		return c.usage("name a file or a folder to format, or - for standard input")
	}
	if m.write && slices.Contains(operands, "-") {
		return c.usage("--write cannot rewrite standard input")
	}
	result := success
	for _, in := range inputs(operands) {
		result = worse(result, m.format(c, in))
	}
	return result
}

func (m *formatting) format(c *console, in input) status {
	file, err := c.read(in)
	if err != nil {
		return c.refuse(in.path, err)
	}
	text, diagnostics := lang.Format(context.Background(), file.Text, m.spelling)
	switch {
	case len(diagnostics) > 0:
		return c.reject(in.path, file.Text, diagnostics)
	case !m.write && !m.check:
		c.printSource(text)
	case text == file.Text:
	case m.check:
		c.print(report.Clean(in.path) + ": not in the standard layout\n")
		return failure
	default:
		if result := c.rewrite(in.path, file, text); result != success {
			return result
		}
		c.print(report.Clean(in.path) + ": formatted\n")
	}
	return success
}
