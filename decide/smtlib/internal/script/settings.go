package script

import (
	"runtime/debug"
	"strconv"

	"github.com/setverify/setverify/decide/smtlib/internal/sexpr"
)

const unsupported = "unsupported"

type settings struct {
	printSuccess       bool
	globalDeclarations bool
	// These ask for what is always so. They are only remembered for get-option.
	produceModels, produceAssertions, incremental, extendedSets bool
}

func (s *settings) flag(name string) *bool {
	switch name {
	case ":print-success":
		return &s.printSuccess
	case ":global-declarations":
		return &s.globalDeclarations
	case ":produce-models":
		return &s.produceModels
	case ":produce-assertions", ":interactive-mode":
		return &s.produceAssertions
	case ":incremental":
		return &s.incremental
	case ":sets-ext", ":sets-exp":
		return &s.extendedSets
	}
	return nil
}

// attribute returns the keyword of a command and its value, which may be nil.
func attribute(command *sexpr.Node) (keyword, value *sexpr.Node) {
	if len(command.Items) == 2 {
		return arguments(command, ":KEYWORD VALUE", sexpr.Keyword)[0], nil
	}
	args := arguments(command, ":KEYWORD VALUE", sexpr.Keyword, anything)
	return args[0], args[1]
}

func (s *settings) setOption(command *sexpr.Node) string {
	keyword, value := attribute(command)
	flag := s.flag(keyword.Text)
	if flag == nil {
		return unsupported
	}
	if value == nil || value.Kind != sexpr.Symbol || value.Text != "true" && value.Text != "false" {
		fail(keyword, "%s takes true or false", keyword.Text)
	}
	*flag = value.Text == "true"
	return ""
}

func (s *settings) getOption(keyword *sexpr.Node) string {
	if flag := s.flag(keyword.Text); flag != nil {
		return strconv.FormatBool(*flag)
	}
	return unsupported
}

func (in *Interpreter) getInfo(keyword *sexpr.Node) string {
	var value string
	switch keyword.Text {
	case ":name":
		value = `"setverify"`
	case ":authors":
		value = `"the setverify authors"`
	case ":version":
		value = `"(devel)"`
		if build, ok := debug.ReadBuildInfo(); ok && build.Main.Version != "" {
			value = sexpr.Quote(build.Main.Version)
		}
	case ":error-behavior":
		value = "continued-execution"
	case ":assertion-stack-levels":
		value = strconv.FormatInt(in.level, 10)
	case ":reason-unknown":
		if value = in.reasonUnknown; value == "" {
			fail(keyword, "there is no undecided check to give a reason for")
		}
	default:
		return unsupported
	}
	return "(" + keyword.Text + " " + value + ")"
}
