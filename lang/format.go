package lang

import (
	"context"
	"reflect"
	"slices"
	"strings"
)

// Format returns the program in the standard layout, with its comments and with
// LF line ends. The program must parse, but need not be free of other errors.
// The result is parsed again, and returned only if it is the same program.
func Format(ctx context.Context, text string, spelling Spelling) (string, []Diagnostic) {
	var formatted string
	diagnostics := run(ctx, func(r *reporter) {
		before := newReader(r, text, wholeProgram)
		var declarations []*node
		before.declarations(func(n *node) { declarations = append(declarations, n) })
		each := func(use func(*node)) {
			for _, n := range declarations {
				use(n)
			}
		}
		original := build(r, each)
		if r.failed() {
			return
		}
		if spelling == Unicode {
			// Types tell + from ∪. Where there is an error, the sign stays as it is.
			run(ctx, func(r *reporter) { check(r, build(r, each)) })
		}
		formatted = layOut(r, declarations, before.tokens[len(before.tokens)-1], spelling)

		same := false
		problems := run(ctx, func(r *reporter) {
			after := newReader(r, formatted, wholeProgram)
			same = sameDraft(original, build(r, after.declarations)) && slices.Equal(commentsOf(before.tokens), commentsOf(after.tokens))
		})
		if problems != nil && (problems[0].Code == "cancelled" || problems[0].Code == "limit") {
			r.add(startOfText, problems[0].Code, problems[0].Message)
		} else if !same || problems != nil {
			r.add(startOfText, "syntax", "the formatted text would not be the same program, so it was discarded; this is a bug in setverify")
		}
	})
	if diagnostics != nil {
		return "", diagnostics
	}
	return formatted, nil
}

func commentsOf(tokens []*token) []string {
	var comments []string
	for _, t := range tokens {
		for _, comment := range t.comments {
			comments = append(comments, commentText(comment))
		}
	}
	return comments
}

// commentText returns a comment with LF line ends and no blanks before them.
func commentText(comment *token) string {
	lines := strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(comment.text), "\n")
	for i, line := range lines {
		lines[i] = strings.TrimRight(line, " \t")
	}
	return strings.Join(lines, "\n")
}

// sameDraft reports whether two programs differ only in layout and spelling. It
// works by reflection so that no part of the tree can be forgotten.
func sameDraft(a, b draft) bool {
	return treeComparison{}.same(reflect.ValueOf(a), reflect.ValueOf(b))
}

// treeComparison holds the pairs of pointers that have been followed.
type treeComparison map[[2]uintptr]bool

func (seen treeComparison) same(a, b reflect.Value) bool {
	switch a.Type() {
	case reflect.TypeFor[Span]():
		return true
	case reflect.TypeFor[Op]():
		return Op(a.Uint()).onSets() == Op(b.Uint()).onSets()
	case reflect.TypeFor[token]():
		isName := a.FieldByName("kind").Int() == tName
		return !isName || a.FieldByName("text").String() == b.FieldByName("text").String()
	}
	switch a.Kind() {
	case reflect.Pointer:
		pair := [2]uintptr{a.Pointer(), b.Pointer()}
		if a.IsNil() || b.IsNil() || seen[pair] {
			return a.IsNil() == b.IsNil()
		}
		seen[pair] = true
		return seen.same(a.Elem(), b.Elem())
	case reflect.Struct:
		for i := range a.NumField() {
			if !seen.same(a.Field(i), b.Field(i)) {
				return false
			}
		}
		return true
	case reflect.Slice, reflect.Array:
		for i := range min(a.Len(), b.Len()) {
			if !seen.same(a.Index(i), b.Index(i)) {
				return false
			}
		}
		return a.Len() == b.Len()
	case reflect.Map:
		return a.Len() == 0 && b.Len() == 0 // only the checker fills maps
	}
	return a.Equal(b)
}
