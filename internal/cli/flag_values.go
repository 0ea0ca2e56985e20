package cli

import (
	"context"
	"slices"
	"strconv"
	"strings"
	"time"

	"golang.org/x/text/unicode/norm"

	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

const (
	defaultTimeout = 10 * time.Second
	asciiUsage     = "spell operators as &&, union and subset"
)

func (f *flags) toggle(on *bool, synopsis, usage string) {
	f.add(synopsis, usage, "no value", func(text string) bool {
		*on = true
		return text == "true"
	})
}

func (f *flags) text(value *string, synopsis, usage string) {
	f.add(synopsis, usage, "a value", func(text string) bool {
		*value = text
		return true
	})
}

// choice declares a flag that takes one of some words. The first is its default.
func (f *flags) choice(word *string, synopsis, usage string, words ...string) {
	*word = words[0]
	o := f.add(synopsis, usage+": "+either(words), either(words), func(text string) bool {
		*word = text
		return slices.Contains(words, text)
	})
	o.words, o.initial = words, words[0]
}

// either returns "a, b or c".
func either(words []string) string {
	last := len(words) - 1
	return strings.Join(words[:last], ", ") + " or " + words[last]
}

// count declares a flag that takes a positive number.
func (f *flags) count(n *int, synopsis, usage string) *flag {
	return f.add(synopsis, usage, "a whole number, 1 or more", func(text string) bool {
		var err error
		*n, err = strconv.Atoi(text)
		return err == nil && *n > 0
	})
}

// timeout declares --timeout, which takes a duration or a number of seconds.
func (f *flags) timeout(limit *time.Duration, initial time.Duration, what string) {
	*limit = initial
	o := f.add("timeout TIME", "give up on "+what+" after TIME, or never if it is 0", "a time such as 500ms, 10s or 2m", func(text string) bool {
		if strings.Trim(text, "0123456789.") == "" {
			text += "s"
		}
		var err error
		*limit, err = time.ParseDuration(text)
		return err == nil && *limit >= 0
	})
	if o.initial = "0"; initial > 0 {
		o.initial = strconv.Itoa(int(initial.Seconds())) + "s"
	}
}

// within returns a context that ends after limit, unless that is zero.
func within(limit time.Duration) (context.Context, context.CancelFunc) {
	if limit == 0 {
		return context.WithCancel(context.Background())
	}
	return context.WithTimeout(context.Background(), limit)
}

// proving declares the flags of every command that proves obligations.
func (f *flags) proving(options *verify.Options) {
	f.timeout(&options.Timeout, defaultTimeout, "an obligation")
	f.count(&options.Jobs, "j,jobs N", "run N proofs at once").initial = "one for each processor"
}

func (f *flags) only(names *[]string) {
	f.add("only NAME", "take only the procedure, lemma or simulation NAME; repeat it for more", "a name", func(text string) bool {
		for name := range strings.SplitSeq(text, ",") {
			*names = append(*names, norm.NFC.String(strings.TrimSpace(name)))
		}
		return !slices.Contains(*names, "")
	})
}

// spelling declares --unicode and --ascii.
func (f *flags) spelling(spelling *lang.Spelling) {
	choose := func(chosen lang.Spelling) func(string) bool {
		return func(text string) bool {
			*spelling = chosen
			return text == "true"
		}
	}
	f.add("unicode", "spell operators as ∧, ∪ and ⊆", "no value", choose(lang.Unicode))
	f.add("ascii", asciiUsage, "no value", choose(lang.ASCII))
	f.exclude("unicode", "ascii")
}
