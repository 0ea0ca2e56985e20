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
type script map[string][]string

func (s script) copy() script { return maps.Clone(s) }

func (s script) drop(name string) {
	if queue := s[name]; len(queue) > 1 {
		s[name] = queue[1:]
	} else {
		delete(s, name)
	}
}

// String lists what is left.
func (s script) String() string {
	var words []string
	for _, name := range slices.Sorted(maps.Keys(s)) {
		for _, text := range s[name] {
			words = append(words, name+"="+text)
		}
	}
	return strings.Join(words, " ")
}

func (p *argumentParser) parseScript(text string) (script, error) {
	depth := 0
	words := strings.FieldsFunc(text, func(r rune) bool { // it sees each character once, in order
		switch r {
		case '{':
			depth++
		case '}':
			depth--
		}
		return depth == 0 && isSeparator(r)
	})
	parsed := script{}
	for _, word := range words {
		s, err := parseSetting(word)
		if err != nil {
			return nil, err
		}
		if err := p.checkChoice(s); err != nil {
			return nil, s.wrong(err)
		}
		parsed[s.name] = append(parsed[s.name], s.text)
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
func (m *machine) nextInScript(p place) (value, bool) {
	if len(m.script) == 0 || m.script[m.placeName(p)] == nil {
		return value{}, false
	}
	l, err := parseLiteral(p.symbol.Type, m.script[m.placeName(p)][0])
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
	s := setting{m.placeName(p), m.script[m.placeName(p)][0]}
	if stmt := m.top.stmt; stmt != nil {
		why = fmt.Sprintf("on line %d, %s", stmt.Span.Start.Line, why)
	}
	m.abort(fmt.Errorf("in --choices, %w", s.wrong(errors.New(why))))
}
