package interp

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/setverify/setverify/lang"
)

// memberNames names the members of a universe.
type memberNames struct {
	names  []string
	number map[string]int
}

func (n *memberNames) add(name string) int {
	member, ok := n.number[name]
	if !ok {
		if n.number == nil {
			n.number = map[string]int{}
		}
		member = len(n.names)
		n.names, n.number[name] = append(n.names, name), member
	}
	return member
}

// extend invents names until there are size: letters that are no variable's
// name if there are enough of them, and otherwise numbers.
func (n *memberNames) extend(size int, variables []*lang.Symbol) {
	var letters []string
	for _, letter := range strings.Split("abcdefghijklmnopqrstuvwxyz", "") {
		if _, taken := n.number[letter]; !taken && named(variables, letter) == nil {
			letters = append(letters, letter)
		}
	}
	if missing := size - len(n.names); missing <= len(letters) {
		for _, letter := range letters[:max(missing, 0)] {
			n.add(letter)
		}
	}
	for i := 1; len(n.names) < size; i++ {
		n.add(strconv.Itoa(i))
	}
}

func (in *Interpreter) variablesOf(unit Unit) []*lang.Symbol {
	own := unit.params
	if unit.Procedure != nil {
		own = in.localsOf(unit.Procedure)
	}
	return slices.Concat(own, in.globals, in.program.Fields)
}

func isNumeral(name string) bool { return strings.Trim(name, "0123456789") == "" }

// compareNames puts a, b, c before 1, 2, 10.
func compareNames(a, b string) int {
	return cmp.Or(boolean(isNumeral(a)).compare(boolean(isNumeral(b))), cmp.Compare(len(a), len(b)), cmp.Compare(a, b))
}

// names has a name for every numbered member. A search that prints nothing never makes them.
func (m *machine) names() *memberNames {
	if m.members == nil {
		m.members = &memberNames{}
		if m.given != nil {
			m.members = &memberNames{slices.Clone(m.given.members.names), maps.Clone(m.given.members.number)}
		}
	}
	if len(m.members.names) < m.size {
		m.members.extend(m.size, m.variablesOf(m.unit))
	}
	return m.members
}

// nameByInputs gives the first names to the members of the first inputs, so that
// a set of many members drawn at random reads as {1..40}. No name may be in use yet.
func (m *machine) nameByInputs() {
	sets := slices.DeleteFunc(m.inputsRead(), func(b binding) bool { return b.symbol.Type != lang.Set && b.symbol.Type != lang.Element })
	order := make([]int, m.size)
	for member := range order {
		order[member] = member
	}
	slices.SortStableFunc(order, func(a, b int) int {
		for _, set := range sets {
			if order := boolean(set.value.has(b)).compare(boolean(set.value.has(a))); order != 0 {
				return order
			}
		}
		return 0
	})
	members := m.names()
	for i, name := range slices.Clone(members.names) {
		members.names[order[i]], members.number[name] = name, order[i]
	}
}

func (m *machine) placeName(p place) string {
	if p.symbol.Kind == lang.Field {
		return m.names().names[p.object] + "." + p.symbol.Name
	}
	return p.symbol.Name
}

// spellValue writes a value as an argument of a run.
func (m *machine) spellValue(t lang.Type, v value) string {
	switch {
	case t == lang.Integer:
		return v.big().String()
	case t == lang.Boolean:
		return strconv.FormatBool(!v.isZero())
	case t == lang.Element && v.isZero():
		return "null"
	case t == lang.Element:
		return m.names().names[v.object()]
	case v.negative():
		return "~" + m.spellValue(t, everything.minus(v))
	}
	var listed []string
	for member, name := range m.names().names[:v.object()+1] {
		if v.has(member) {
			listed = append(listed, name)
		}
	}
	slices.SortFunc(listed, compareNames)
	return "{" + strings.Join(withRanges(listed), ",") + "}"
}

// withRanges shortens 1, 2, 3, 4 to 1..4.
func withRanges(names []string) []string {
	var short []string
	for len(names) > 0 {
		length := 1
		if start, err := strconv.Atoi(names[0]); err == nil {
			for length < len(names) && names[length] == strconv.Itoa(start+length) {
				length++
			}
		}
		if length < 4 {
			short, names = append(short, names[0]), names[1:]
		} else {
			short, names = append(short, names[0]+".."+names[length-1]), names[length:]
		}
	}
	return short
}

func (m *machine) spell(b binding) string {
	return m.placeName(b.place) + "=" + m.spellValue(b.symbol.Type, b.value)
}

func (m *machine) spellAll(bindings []binding) string {
	words := make([]string, len(bindings))
	for i, b := range bindings {
		words[i] = m.spell(b)
	}
	return strings.Join(words, " ")
}

// maxShown is how many members or ranges of a set a reader is shown.
const maxShown = 26

// show writes a value for a reader.
func (m *machine) show(t lang.Type, v value) string {
	v, ok := v.settled()
	if !ok {
		return "anything"
	}
	switch text := m.spellValue(t, v); text {
	case "{}":
		return "∅"
	case "~{}":
		return "𝒰"
	default:
		if items := strings.SplitN(text, ",", maxShown+1); len(items) > maxShown && !v.negative() {
			text = fmt.Sprintf("%s,…} (%d members)", strings.Join(items[:maxShown], ","), v.size())
		}
		return strings.ReplaceAll(text, ",", ", ")
	}
}

func (m *machine) showAll(bindings []binding, separator string) string {
	parts := make([]string, len(bindings))
	for i, b := range bindings {
		parts[i] = m.placeName(b.place) + " = " + m.show(b.symbol.Type, b.value)
	}
	return strings.Join(parts, separator)
}
