package cli

import (
	"regexp"
	"strings"
	"testing"
)

// A flag is described in its command's section, or before the first section if several commands share it.
func TestManualHasEveryCommandAndFlag(t *testing.T) {
	manual := readFile(t, root+"/docs/command-line.md")
	shared, _, _ := strings.Cut(manual, "\n## ")
	for _, cmd := range commands() {
		if !strings.Contains(shared, "`"+cmd.name+"`") {
			t.Errorf("the command %s is not listed", cmd.name)
		}
		_, section, _ := strings.Cut(manual, "\n## "+cmd.name+"\n")
		section, _, _ = strings.Cut(section, "\n## ")
		for _, o := range flagsOf(cmd) {
			if !strings.Contains(shared+section, "`--"+o.name) {
				t.Errorf("%s --%s is not described", cmd.name, o.name)
			}
		}
	}
}

func TestManualHasEveryJSONField(t *testing.T) {
	_, section, _ := strings.Cut(readFile(t, root+"/docs/command-line.md"), "\n### JSON\n")
	section, _, _ = strings.Cut(section, "\n### ")
	fields := regexp.MustCompile(`json:"(\w+)`).FindAllStringSubmatch(readFile(t, root+"/internal/report/json.go"), -1)
	if len(fields) == 0 {
		t.Fatal("the fields have moved")
	}
	for _, field := range fields {
		if !strings.Contains(section, "`"+field[1]+"`") && !strings.Contains(section, `"`+field[1]+`"`) {
			t.Errorf("the field %s is not described", field[1])
		}
	}
}
