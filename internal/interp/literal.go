package interp

import (
	"errors"
	"fmt"
	"math/big"
	"strconv"
	"strings"
	"unicode"

	"github.com/setverify/setverify/lang"
)

// literal is a value as it was typed, before the members have their numbers.
type literal struct {
	scalar     value
	members    []string
	complement bool
}

var errTooManyMembers = fmt.Errorf("a run holds at most %d members", MaxMembers)

func parseLiteral(t lang.Type, text string) (literal, error) {
	text = strings.TrimSpace(text)
	switch t {
	case lang.Integer:
		n, ok := new(big.Int).SetString(strings.Replace(text, "−", "-", 1), 10)
		if !ok {
			return literal{}, errors.New("an integer is written like 3 or -1")
		}
		return literal{scalar: fromBig(n)}, nil
	case lang.Boolean:
		if text != "true" && text != "false" {
			return literal{}, errors.New("a boolean is true or false")
		}
		return literal{scalar: boolean(text == "true")}, nil
	}
	l, ok, err := parseSet(text)
	switch {
	case err != nil:
		return l, err
	case t == lang.Element && (!ok || l.complement || len(l.members) > 1):
		return l, errors.New("an element is one name, like a, or null")
	case !ok:
		return l, errors.New("a set is written like {a,b}, {} or {1..100}")
	}
	return l, nil
}

func parseSet(text string) (l literal, ok bool, err error) {
	text, l.complement = strings.CutPrefix(text, "~")
	switch text {
	case "∅", "null":
		return l, true, nil
	case universeName, "𝒰":
		return literal{complement: !l.complement}, true, nil
	}
	inside, opens := strings.CutPrefix(text, "{")
	inside, closes := strings.CutSuffix(inside, "}")
	if !opens || !closes {
		l.members = []string{text}
		return l, isMemberName(text), nil
	}
	for _, item := range strings.FieldsFunc(inside, isSeparator) {
		from, to, isRange := strings.Cut(item, "..")
		if !isRange {
			if !isMemberName(item) {
				return l, false, nil
			}
			l.members = append(l.members, item)
			continue
		}
		if from == "" || to == "" || !isNumeral(from+to) {
			return l, false, nil
		}
		low, lowErr := strconv.Atoi(from)
		high, highErr := strconv.Atoi(to)
		if lowErr != nil || highErr != nil || high-low >= MaxMembers-len(l.members) {
			return l, false, errTooManyMembers
		}
		for i := range high - low + 1 {
			l.members = append(l.members, strconv.Itoa(low+i))
		}
	}
	return l, true, nil
}

func isSeparator(r rune) bool { return r == ',' || unicode.IsSpace(r) }

func isMemberName(name string) bool {
	switch name {
	case "", "null", "true", "false", universeName:
		return false
	}
	return !strings.ContainsFunc(name, func(r rune) bool {
		return r != '_' && !unicode.In(r, unicode.Letter, unicode.Digit, unicode.Mark)
	})
}

// value needs every member of l to have a number.
func (l literal) value(members *memberNames, universe value) value {
	if l.members == nil && !l.complement {
		return l.scalar
	}
	bits := new(big.Int)
	for _, name := range l.members {
		bits.SetBit(bits, members.number[name], 1)
	}
	if l.complement {
		return universe.minus(fromBig(bits))
	}
	return fromBig(bits)
}
