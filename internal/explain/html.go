package explain

import (
	"fmt"
	"strings"

	"github.com/setverify/setverify/internal/report"
	"github.com/setverify/setverify/internal/verify"
)

// markup is HTML that is safe to write as it is.
type markup string

// page is HTML in the making.
type page struct{ strings.Builder }

// printf escapes every string among its arguments, so that only the format and
// what is already markup can make elements.
func (p *page) printf(format string, args ...any) {
	for i, arg := range args {
		switch arg := arg.(type) {
		case markup, int:
		default:
			args[i] = escape(fmt.Sprint(arg))
		}
	}
	fmt.Fprintf(p, format, args...)
}

func escape(text string) markup {
	var b strings.Builder
	for _, r := range report.Clean(text) {
		if strings.ContainsRune(`<>&"'`, r) {
			fmt.Fprintf(&b, "&#%d;", r)
		} else {
			b.WriteRune(r)
		}
	}
	return markup(b.String())
}

// highlight marks the keywords of a statement.
func highlight(code string) markup {
	var p page
	for token, isWord := range tokens(code) {
		if isWord && isKeyword(token) {
			p.printf("<b>%s</b>", token)
		} else {
			p.printf("%s", token)
		}
	}
	return markup(p.String())
}

// phrases groups a formula so that a narrow screen breaks it before its connectives.
func phrases(formula string) markup {
	text := string(escape(formula))
	for _, connective := range []string{"∧ ", "∨ ", "⇒ "} {
		text = strings.ReplaceAll(text, " "+connective, "</i> <i>"+connective)
	}
	return markup("<i>" + text + "</i>")
}

// HTML returns the outline as a page that needs no other file and has no script.
func (o *Outline) HTML() string {
	var p page
	p.printf(`<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Proof outline of %s</title>
<style>%s%s</style>
</head>
<body>
<main>
<header><p>Proof outline</p><h1>%s</h1><p>%s</p></header>
%s</main>
</body>
</html>
`, o.File.Path, markup(pageCSS), markup(CSS), o.File.Path, o.tally(), markup(o.Fragment()))
	return p.String()
}

// Fragment returns the outline as elements for a page that has CSS.
func (o *Outline) Fragment() string {
	var p page
	p.printf("<div class=\"sv\">\n")
	if o.definitions != nil {
		p.printf("<section class=\"definitions\">\n")
		for _, definition := range o.definitions {
			p.printf("<div class=\"row\">%s</div>\n", highlight(definition))
		}
		p.printf("</section>\n")
	}
	for _, proof := range o.Proofs {
		p.proof(proof)
	}
	if rules := o.legend(); rules != nil {
		p.printf("<section class=\"legend\">\n<h2>%s</h2>\n", legendTitle)
		for _, r := range rules {
			p.printf("<div><span>%s</span><code>%s</code><p><code class=\"formula\">%s</code>%s</p></div>\n", r.name, highlight(r.statement), r.precondition, r.words)
		}
		p.printf("</section>\n")
	}
	p.printf("</div>\n")
	return p.String()
}

func (p *page) proof(proof Proof) {
	const width = 84
	heading := proof.lines[0]
	p.printf("<section class=\"proof\">\n<h2 data-line=\"%d\"><code>%s</code><span class=\"badge %s\">%s</span></h2>\n",
		heading.number, highlight(heading.text), proof.Status, proof.Status)
	if proof.preface != nil {
		p.printf("<p class=\"remark preface\">%s</p>\n", proof.introduction())
	}
	for _, l := range proof.lines[1:] {
		if l.kind == findingsLine {
			p.findings(l.implication)
			continue
		}
		class := [...]string{codeLine: "code", commentLine: "comment", assertionLine: "assertion", implicationLine: "implication"}[l.kind]
		p.printf(`<div class="line %s" style="--depth:%d"`, class, l.depth)
		if l.number > 0 {
			p.printf(` data-line="%d"`, l.number)
		}
		p.printf(`><div class="text">`)
		if l.kind == implicationLine {
			p.implication(l.implication)
		} else {
			p.rows(l, width-2*l.depth)
		}
		if p.printf("</div>"); l.note != "" {
			p.printf(`<span class="note">%s</span>`, l.note)
		}
		p.printf("</div>\n")
	}
	for _, remark := range proof.remarks {
		p.printf("<p class=\"remark\">%s</p>\n", remark)
	}
	p.printf("</section>\n")
}

func (p *page) rows(l line, width int) {
	rows := l.rows(width)
	for i, row := range rows {
		text := strings.TrimLeft(row, " ")
		content := escape(text)
		if l.kind == codeLine {
			content = highlight(text)
		} else if l.kind == assertionLine {
			content = phrases(text)
		}
		if l.aside != "" && i == len(rows)-1 {
			content += ` <span class="comment">` + escape(l.aside) + "</span>"
		}
		if indent := len(row) - len(text); indent > 0 {
			p.printf(`<div class="row" style="--indent:%d">%s</div>`, indent, content)
		} else {
			p.printf(`<div class="row">%s</div>`, content)
		}
	}
}

func (p *page) implication(m *implication) {
	const mostListed = 12
	var proved []*verify.Obligation
	for _, o := range m.obligations {
		if o.Status == verify.Proved {
			proved = append(proved, o)
		}
	}
	var head page
	head.printf(`<span class="badge %s">⇓ %s</span> %s`, m.status, m.verdict(), m.caption())
	if proved == nil {
		p.printf("%s", markup(head.String()))
		return
	}
	p.printf("<details><summary>%s</summary><ul>", markup(head.String()))
	for _, o := range proved[:min(len(proved), mostListed)] {
		p.printf(`<li data-line="%d">line %d: %s</li>`, o.Pos.Line, o.Pos.Line, o.Message)
	}
	if len(proved) > mostListed {
		p.printf("<li>and %d more</li>", len(proved)-mostListed)
	}
	p.printf("</ul></details>")
}

func (p *page) findings(m *implication) {
	findings, more := m.findings()
	for i, f := range findings {
		if !f.here || f.Counterexample == nil && f.Diagnosis == nil {
			p.printf("<div class=\"finding %s\"><h3 data-line=\"%d\">%s</h3>", m.status, f.Pos.Line, f.headline)
			if f.Reason != "" {
				p.printf("<p>%s</p>", f.Reason)
			}
			p.printf("</div>\n")
			continue
		}
		open := markup("")
		if i == 0 {
			open = " open"
		}
		p.printf("<details class=\"finding failed\"%s><summary><h3>%s</h3></summary>\n", open, f.headline)
		p.counterexample(f.Obligation)
		p.diagnosis(f.Diagnosis)
		p.printf("</details>\n")
	}
	if more > 0 {
		p.printf("<p class=\"remark\">and %d more</p>\n", more)
	}
}

func (p *page) diagnosis(d *verify.Diagnosis) {
	if d == nil {
		return
	}
	title := map[verify.DiagnosisKind]string{verify.RealFailure: "Real failure", verify.WeakInvariant: "Weak invariant", verify.WeakContract: "Weak contract"}[d.Kind]
	p.printf("<p><strong>%s:</strong> %s</p>\n", title, d.Message)
	if d.Run != "" {
		p.printf("<pre>%s</pre>\n", d.Run)
	}
	if d.Strengthening != "" {
		p.printf("<p>The proof goes through with:</p>\n<pre>%s</pre>\n", highlight(d.Strengthening))
	}
}
