package interp

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/setverify/setverify/lang"
)

// script holds, under each name, the values that its next choices take.
// They stay text until then, because two procedures may give one name two types.
type script map[cue][]string

// cue is the name of a choice and, in a search, the statement that leaves it open.
type cue struct {
	name string
	stmt *lang.Stmt
}

func (m *machine) cue(p place, origin *lang.Stmt) cue {
	if !m.searching {
		origin = nil
	}
	return cue{m.placeName(p), origin}
}

func (s script) drop(name cue) {
	if queue := s[name]; len(queue) > 1 {
		s[name] = queue[1:]
	} else {
		delete(s, name)
	}
}

// String lists what is left.
func (s script) String() string {
	var words []string
	for _, c := range slices.SortedFunc(maps.Keys(s), func(a, b cue) int { return strings.Compare(a.name, b.name) }) {
		for _, text := range s[c] {
			words = append(words, c.name+"="+text)
		}
	}
	return strings.Join(words, " ")
}

// splitChoices cuts at the spaces and commas outside braces.
func splitChoices(text string) []string {
	depth := 0
	return strings.FieldsFunc(text, func(r rune) bool { // it sees each character once, in order
		switch r {
		case '{':
			depth++
		case '}':
			depth--
		}
		return depth == 0 && isSeparator(r)
	})
}

func (p *argumentParser) parseScript(choices map[*lang.Stmt]string) (script, error) {
	parsed := script{}
	for stmt, text := range choices {
		for _, word := range splitChoices(text) {
			s, err := parseSetting(word)
			if err != nil {
				return nil, err
			}
			if err := p.checkChoice(s); err != nil {
				return nil, s.wrong(err)
			}
			parsed[cue{s.name, stmt}] = append(parsed[cue{s.name, stmt}], s.text)
		}
	}
	return parsed, nil
}

// checkChoice makes sure that some variable could take the value, and notes the members it names.
func (p *argumentParser) checkChoice(s setting) error {
	object, name, isField := strings.Cut(s.name, ".")
	if !isField {
		name = s.name
	} else if isMemberName(object) {
		p.mentioned = append(p.mentioned, object)
	}
	err := fmt.Errorf("the program has no variable or field named %s", name)
	var members []string
	for _, symbol := range append([]*lang.Symbol{branch, p.program.Alloc}, p.program.Symbols...) {
		if symbol == nil || symbol.Name != name || !canBeChosen(symbol, isField) {
			continue
		}
		if l, problem := parseLiteral(symbol.Type, s.text); problem == nil {
			if err = nil; l.members == nil {
				return nil
			}
			members = l.members
		} else if err != nil {
			err = problem
		}
	}
	p.mentioned = append(p.mentioned, members...)
	return err
}

func canBeChosen(symbol *lang.Symbol, asField bool) bool {
	if asField {
		return symbol.Kind == lang.Field
	}
	return symbol == branch || symbol.Kind == lang.Global || symbol.Kind == lang.Local || symbol.Kind == lang.Result
}

// nextInScript returns the value that the script has ready for a place.
func (m *machine) nextInScript(p place, origin *lang.Stmt) (value, bool) {
	if len(m.script) == 0 {
		return value{}, false
	}
	queue := m.script[m.cue(p, origin)]
	if queue == nil {
		return value{}, false
	}
	l, err := parseLiteral(p.symbol.Type, queue[0])
	if err != nil {
		m.badChoice(p, err.Error())
	}
	for _, name := range l.members {
		if _, ok := m.names().number[name]; !ok {
			m.badChoice(p, name+" is not in the universe")
		}
	}
	return l.value(m.names(), m.universe), true
}

func (m *machine) badChoice(p place, why string) {
	if m.searching {
		m.stop(Blocked, "")
	}
	s := setting{m.placeName(p), m.script[m.cue(p, nil)][0]}
	if stmt := m.top.stmt; stmt != nil {
		why = fmt.Sprintf("on line %d, %s", stmt.Span.Start.Line, why)
	}
	m.abort(fmt.Errorf("in --choices, %w", s.wrong(errors.New(why))))
}
