package interp

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/setverify/setverify/internal/spell"
	"github.com/setverify/setverify/lang"
)

const universeName = "univ"

// arguments is the inputs that were given, and what they say of the universe.
type arguments struct {
	values   map[place]literal
	members  memberNames
	fixed    bool // the universe is exactly the members
	infinite bool
}

func (a *arguments) value(p place, universe value) (value, bool) {
	if a == nil {
		return value{}, false
	}
	l, ok := a.values[p]
	return l.value(&a.members, universe), ok
}

// size returns how many members a run starts with, if some may be spare.
func (a *arguments) size(spare int) int {
	if a.fixed {
		spare = 0
	}
	return min(len(a.members.names)+spare, MaxMembers)
}

// setting is one name=value.
type setting struct{ name, text string }

func (s setting) wrong(err error) error {
	const longest = 60
	text := []rune(s.text)
	if len(text) > longest {
		text = append(text[:longest], '…')
	}
	return fmt.Errorf("%s=%s: %w", s.name, string(text), err)
}

func parseSetting(word string) (setting, error) {
	name, text, ok := strings.Cut(norm.NFC.String(word), "=")
	if name = strings.TrimSpace(name); !ok || name == "" {
		return setting{}, fmt.Errorf("%q is not of the form name=value", word)
	}
	return setting{name, strings.TrimSpace(text)}, nil
}

// argumentParser reads the arguments of one unit. It knows members by name
// alone until it has seen them all, so that they can be numbered in order.
type argumentParser struct {
	*Interpreter
	unit      Unit
	inputs    []*lang.Symbol
	values    map[namedPlace]literal
	mentioned []string
}

type namedPlace struct {
	symbol *lang.Symbol
	object string
}

func (in *Interpreter) parse(unit Unit, words []string, choices map[*lang.Stmt]string) (*arguments, script, error) {
	p := &argumentParser{Interpreter: in, unit: unit, inputs: slices.Concat(unit.params, in.globals), values: map[namedPlace]literal{}}
	settings, err := p.undoBraceExpansion(undoWordSplitting(words))
	if err != nil {
		return nil, nil, err
	}
	// In x.next.c, x must have its value before x.next can, and so on.
	slices.SortStableFunc(settings, func(a, b setting) int { return strings.Count(a.name, ".") - strings.Count(b.name, ".") })
	var universe *setting
	for _, s := range settings {
		if isUniverse(s.name) && universe != nil {
			return nil, nil, s.wrong(errors.New("the universe is given twice"))
		} else if isUniverse(s.name) {
			universe = &s
		} else if err := p.bind(s); err != nil {
			return nil, nil, s.wrong(err)
		}
	}
	script, err := p.parseScript(choices)
	if err != nil {
		return nil, nil, fmt.Errorf("in --choices, %w", err)
	}
	a := &arguments{values: map[place]literal{}, infinite: in.program.Universe == lang.InfiniteUniverse}
	if universe != nil {
		if err := p.settleUniverse(a, universe.text); err != nil {
			return nil, nil, universe.wrong(err)
		}
	}
	slices.SortFunc(p.mentioned, compareNames)
	for _, name := range p.mentioned {
		a.members.add(name)
	}
	if len(a.members.names) > MaxMembers {
		return nil, nil, errTooManyMembers
	}
	for at, l := range p.values {
		a.values[place{at.symbol, a.members.number[at.object]}] = l
		a.fixed = a.fixed || l.complement && !a.infinite
	}
	return a, script, nil
}

func isUniverse(name string) bool { return name == universeName || name == "𝒰" || name == "MAXC" }

// undoWordSplitting joins s={a, and b}, which is what a shell makes of s={a, b}.
func undoWordSplitting(words []string) []string {
	var joined []string
	for _, word := range words {
		if last := len(joined) - 1; last >= 0 && !strings.Contains(word, "=") && strings.LastIndex(joined[last], "{") > strings.LastIndex(joined[last], "}") {
			joined[last] += " " + word
		} else {
			joined = append(joined, word)
		}
	}
	return joined
}

// undoBraceExpansion joins s=a s=b, which is what a shell makes of s={a,b}.
func (p *argumentParser) undoBraceExpansion(words []string) ([]setting, error) {
	var settings []setting
	var texts [][]string
	for _, word := range words {
		s, err := parseSetting(word)
		if err != nil {
			return nil, err
		}
		last := len(settings) - 1
		if last >= 0 && settings[last].name == s.name && isMemberName(settings[last].text) && isMemberName(s.text) && p.takesMembers(s.name) {
			texts[last] = append(texts[last], s.text)
		} else {
			settings, texts = append(settings, s), append(texts, []string{s.text})
		}
	}
	for i, members := range texts {
		if len(members) > 1 {
			settings[i].text = "{" + strings.Join(members, ",") + "}"
		}
	}
	return settings, nil
}

func (p *argumentParser) takesMembers(name string) bool {
	symbol := named(p.inputs, name)
	if dot := strings.LastIndex(name, "."); dot >= 0 {
		symbol = named(p.program.Fields, name[dot+1:])
	}
	return isUniverse(name) || symbol != nil && (symbol.Type == lang.Set || symbol.Type == lang.Element)
}

func named(symbols []*lang.Symbol, name string) *lang.Symbol {
	for _, symbol := range symbols {
		if symbol.Name == name {
			return symbol
		}
	}
	return nil
}

func (p *argumentParser) bind(s setting) error {
	at, err := p.resolve(s.name)
	if err != nil {
		return err
	}
	if _, twice := p.values[at]; twice {
		return fmt.Errorf("%s already has a value", s.name)
	}
	l, err := parseLiteral(at.symbol.Type, s.text)
	p.values[at] = l
	p.mentioned = append(p.mentioned, l.members...)
	return err
}

// resolve finds the input that a name such as size or x.next.c stands for.
func (p *argumentParser) resolve(name string) (namedPlace, error) {
	dot := strings.LastIndex(name, ".")
	if dot < 0 {
		if symbol := named(p.inputs, name); symbol != nil {
			return namedPlace{symbol: symbol}, nil
		}
		switch {
		case named(p.program.Fields, name) != nil:
			return namedPlace{}, fmt.Errorf("%s is a field; give it for one object, as in a.%[1]s=…", name)
		case named(p.program.Constants, name) != nil:
			return namedPlace{}, fmt.Errorf("the program fixes the value of %s", name)
		}
		return namedPlace{}, fmt.Errorf("%s is not an input; %s", name, suggestion(name, "inputs", symbolNames(p.inputs)))
	}
	field := named(p.program.Fields, name[dot+1:])
	if field == nil {
		return namedPlace{}, fmt.Errorf("%s is not a field; %s", name[dot+1:], suggestion(name[dot+1:], "fields", symbolNames(p.program.Fields)))
	}
	object, err := p.object(name[:dot])
	return namedPlace{field, object}, err
}

// object returns the member that stands before a dot: the value of an element, or else the name itself.
func (p *argumentParser) object(name string) (string, error) {
	if symbol := named(p.inputs, name); isMemberName(name) && (symbol == nil || symbol.Type != lang.Element) {
		p.mentioned = append(p.mentioned, name)
		return name, nil
	}
	at, err := p.resolve(name)
	if err != nil {
		return "", err
	}
	l, given := p.values[at]
	switch {
	case at.symbol.Type != lang.Element:
		return "", fmt.Errorf("%s is not an element, so it has no fields", name)
	case !given: // it gets an object of its own, named after it
		l.members = []string{strings.ReplaceAll(name, ".", "_")}
		p.values[at], p.mentioned = l, append(p.mentioned, l.members[0])
	case l.members == nil:
		return "", fmt.Errorf("%s is null, so it has no fields", name)
	}
	return l.members[0], nil
}

func (p *argumentParser) settleUniverse(a *arguments, text string) error {
	a.infinite = text == "infinite"
	a.fixed = !a.infinite
	switch {
	case a.infinite && p.program.Universe == lang.FiniteUniverse:
		return errors.New("the program is for finite universes; it would need the declaration universe any")
	case a.fixed && p.program.Universe == lang.InfiniteUniverse:
		return errors.New("the program is for infinite universes")
	case a.infinite:
		return nil
	}
	var all memberNames
	if text != "" && isNumeral(text) {
		size, err := strconv.Atoi(text)
		if err != nil || size > MaxMembers {
			return errTooManyMembers
		}
		for _, name := range p.mentioned {
			all.add(name)
		}
		if len(all.names) > size {
			return fmt.Errorf("the other values already name %s", count(len(all.names), "member"))
		}
		all.extend(size, p.variablesOf(p.unit))
	} else {
		l, ok, err := parseSet(text)
		if err != nil {
			return err
		} else if !ok || l.complement {
			return errors.New("the universe is a size like 5, a set like {a,b,c}, or infinite")
		}
		for _, name := range l.members {
			all.add(name)
		}
		for _, name := range p.mentioned {
			if _, ok := all.number[name]; !ok {
				return fmt.Errorf("it lacks %s, which another value names", name)
			}
		}
	}
	p.mentioned = all.names
	return nil
}

func symbolNames(symbols []*lang.Symbol) []string {
	names := make([]string, len(symbols))
	for i, symbol := range symbols {
		names[i] = symbol.Name
	}
	return names
}

// suggestion says what a wrong name may have been meant for, or else which names there are.
func suggestion(wrong, plural string, names []string) string {
	if similar := spell.Similar(wrong, names); len(similar) > 0 {
		return "did you mean " + similar[0] + "?"
	}
	return listing(plural, names)
}

func listing(plural string, names []string) string {
	const most = 20
	switch {
	case len(names) == 0:
		return "there are no " + plural
	case len(names) > most:
		names = append(names[:most:most], "…")
	}
	return "the " + plural + " are " + strings.Join(names, ", ")
}
