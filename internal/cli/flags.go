package cli

import (
	"fmt"
	"slices"
	"strings"
)

// flags is the flags of one command, in the order that its help lists them.
//
// The standard library stops at the first operand. pflag does not, but imports
// net, which makes a plain go build link the C library and start more slowly.
type flags struct {
	list          []*flag
	exclusive     [][2]string
	color         string
	help, version bool
}

// flag is all that the parser, the help and the completions know of one flag.
type flag struct {
	name, short string
	value       string   // what stands for its value, such as DIR; empty if it takes none
	words       []string // the values it takes, if they are few
	usage       string
	initial     string // the default, if it is worth showing
	wanted      string // completes "--flag takes …"
	set         func(text string) (ok bool)
	given       bool
}

func newFlags(cmd command) (*flags, action) {
	f := &flags{}
	act := cmd.define(f)
	f.choice(&f.color, "color WHEN", "use colour WHEN", "auto", "always", "never")
	f.toggle(&f.help, "h,help", "show this help")
	if cmd.name == "verify" {
		f.toggle(&f.version, "V,version", "show the version")
	}
	return f, act
}

// add declares a flag from a synopsis such as "trace", "seed N" or "j,jobs N".
func (f *flags) add(synopsis, usage, wanted string, set func(string) bool) *flag {
	added := &flag{usage: usage, wanted: wanted, set: set}
	added.name, added.value, _ = strings.Cut(synopsis, " ")
	if short, long, ok := strings.Cut(added.name, ","); ok {
		added.short, added.name = short, long
	}
	f.list = append(f.list, added)
	return added
}

// exclude forbids two flags together.
func (f *flags) exclude(a, b string) { f.exclusive = append(f.exclusive, [2]string{a, b}) }

func (f *flags) find(name string) *flag {
	if i := slices.IndexFunc(f.list, func(o *flag) bool { return name != "" && (o.name == name || o.short == name) }); i >= 0 {
		return f.list[i]
	}
	return nil
}

// parse sets the flags, which may stand anywhere before a "--", and returns the
// operands. One dash does as well as two, and "=" as well as a space.
func (f *flags) parse(args []string) (operands []string, err error) {
	for len(args) > 0 {
		arg := args[0]
		args = args[1:]
		if arg == "--" {
			operands = append(operands, args...)
			break
		}
		name, value, attached := strings.Cut(strings.TrimPrefix(strings.TrimPrefix(arg, "-"), "-"), "=")
		// No flag has a space in its name, but a formula that starts with a minus does.
		if arg == "-" || !strings.HasPrefix(arg, "-") || strings.Contains(name, " ") {
			operands = append(operands, arg)
			continue
		}
		o := f.find(name)
		if o == nil && len(name) > 1 && strings.Trim(name[1:], "0123456789") == "" { // -j4
			o, value, attached = f.find(name[:1]), name[1:], true
		}
		switch {
		case o == nil:
			return nil, f.unknown(arg, name)
		case attached:
		case o.value == "":
			value = "true"
		case len(args) == 0:
			return nil, fmt.Errorf("--%s needs %s", o.name, o.wanted)
		default:
			value, args = args[0], args[1:]
		}
		if !o.set(value) {
			return nil, fmt.Errorf("--%s takes %s, not %q", o.name, o.wanted, value)
		}
		o.given = true
	}
	for _, pair := range f.exclusive {
		if f.find(pair[0]).given && f.find(pair[1]).given {
			return nil, fmt.Errorf("--%s and --%s cannot be used together", pair[0], pair[1])
		}
	}
	return operands, nil
}

func (f *flags) unknown(arg, name string) error {
	arg, _, _ = strings.Cut(arg, "=")
	var names []string
	for _, o := range f.list {
		names = append(names, o.name)
	}
	return fmt.Errorf("there is no flag %s%s", arg, didYouMean(name, names, "--"))
}
