package report

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/internal/version"
	"github.com/setverify/setverify/lang"
)

// object is a JSON object. SARIF nests too deeply to give each one a type.
type object = map[string]any

// SARIF returns a SARIF 2.1.0 log with a result for each error, warning,
// assumption and obligation that was not proved.
func SARIF(files []*verify.File, options Options) []byte {
	log := sarifLog{rules: []string{}, results: []object{}}
	for _, f := range files {
		log.addFile(f, options)
	}
	return encode(object{
		"$schema": "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json",
		"version": "2.1.0",
		"runs": []object{{
			"tool": object{"driver": object{
				"name":            "setverify",
				"semanticVersion": version.Number,
				"rules": each(log.rules, func(id string) object {
					return object{"id": id, "shortDescription": object{"text": ruleDescription(id)}}
				}),
			}},
			"columnKind":       "unicodeCodePoints",
			"newlineSequences": []string{"\r\n", "\n", "\r"},
			"results":          log.results,
		}},
	})
}

type sarifLog struct {
	rules   []string
	results []object
}

func (log *sarifLog) addFile(f *verify.File, options Options) {
	warning, assumption := "warning", "note"
	if options.Strict {
		warning, assumption = "error", "error"
	}
	for _, d := range f.Diagnostics {
		if d.Severity == lang.Error {
			log.add("error/"+d.Code, "error", d.Message, location(f, d.Span))
		} else {
			log.add("warning/"+d.Code, warning, d.Message, location(f, d.Span))
		}
	}
	for _, a := range f.Assumptions {
		log.add("assumption/"+string(a.Kind), assumption, a.Message, location(f, a.Span))
	}
	for i := range f.Obligations {
		switch o := &f.Obligations[i]; o.Status {
		case verify.Unknown:
			log.add("unknown/"+o.Kind, "warning", Failure(f, o), location(f, o.Span))
		case verify.Failed:
			result := log.add("failed/"+o.Kind, "error", Failure(f, o), location(f, o.Span))
			if o.Related.Start.Line > 0 {
				result["relatedLocations"] = []object{annotated(f, o.Related, "stated here")}
			}
			if c := o.Counterexample; c != nil && len(c.Steps) > 0 {
				result["codeFlows"] = []object{{"threadFlows": []object{{"locations": flow(f, o)}}}}
			}
		}
	}
}

func (log *sarifLog) add(rule, level, text string, where object) object {
	if !slices.Contains(log.rules, rule) {
		log.rules = append(log.rules, rule)
	}
	result := object{
		"ruleId":    rule,
		"ruleIndex": slices.Index(log.rules, rule),
		"level":     level,
		"message":   message(text),
		"locations": []object{where},
	}
	log.results = append(log.results, result)
	return result
}

func ruleDescription(id string) string {
	group, name, _ := strings.Cut(id, "/")
	switch group {
	case "failed":
		return "An obligation has a counterexample (" + name + ")"
	case "unknown":
		return "An obligation was neither proved nor refuted (" + name + ")"
	case "assumption":
		return "The proof rests on an assumption (" + name + ")"
	case "warning":
		return "A contract may not mean what was intended (" + name + ")"
	}
	return "The file cannot be verified (" + name + ")"
}

// flow is the failing path, for viewers that step through it.
func flow(f *verify.File, o *verify.Obligation) []object {
	var steps []object
	add := func(span lang.Span, text string, bindings []verify.Binding) {
		if len(bindings) > 0 {
			text += ": " + strings.Join(equations(bindings), ", ")
		}
		steps = append(steps, object{"location": annotated(f, span, text)})
	}
	if o.Procedure != nil {
		add(o.Procedure.Header, "on entry", o.Counterexample.Entry)
	}
	for _, step := range o.Counterexample.Steps {
		text := step.Text
		if step.Note != "" {
			text += " (" + step.Note + ")"
		}
		add(step.Stmt.Span, text, step.Changed)
	}
	add(o.Span, caption(o), nil)
	return steps
}

// message doubles braces, which SARIF keeps for placeholders (section 3.11.5).
func message(text string) object {
	return object{"text": strings.ReplaceAll(strings.ReplaceAll(text, "{", "{{"), "}", "}}")}
}

func annotated(f *verify.File, span lang.Span, text string) object {
	where := location(f, span)
	where["message"] = message(text)
	return where
}

func location(f *verify.File, span lang.Span) object {
	physical := object{"artifactLocation": object{"uri": uri(f.Path)}}
	if span.Start.Line > 0 {
		region := object{"startLine": span.Start.Line, "startColumn": codePointColumn(f.Text, span.Start)}
		if span.End.Offset > span.Start.Offset {
			region["endLine"], region["endColumn"] = span.End.Line, codePointColumn(f.Text, span.End)
		}
		physical["region"] = region
	}
	return object{"physicalLocation": physical}
}

// codePointColumn counts accents and invisible characters, which Pos.Column does not.
func codePointColumn(text string, pos lang.Pos) int {
	before := text[:min(pos.Offset, len(text))]
	return utf8.RuneCountInString(before[strings.LastIndexByte(before, '\n')+1:]) + 1
}

// uri does without net/url, whose imports slow every start of the command.
func uri(path string) string {
	var address strings.Builder
	kept, rest := "-._~/", filepath.ToSlash(filepath.Clean(path))
	if filepath.IsAbs(path) {
		address.WriteString("file:///")
		kept, rest = kept+":", strings.TrimPrefix(rest, "/") // the colon of a drive
	}
	for _, b := range []byte(rest) {
		if 'a' <= b && b <= 'z' || 'A' <= b && b <= 'Z' || '0' <= b && b <= '9' || strings.IndexByte(kept, b) >= 0 {
			address.WriteByte(b)
		} else {
			fmt.Fprintf(&address, "%%%02X", b)
		}
	}
	return address.String()
}
