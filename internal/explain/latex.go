package explain

import (
	"fmt"
	"strings"

	"github.com/setverify/setverify/internal/verify"
)

// preamble needs only the fonts that every TeX has, and nothing verbatim, so a
// proof can be pasted into a slide.
const preamble = `\documentclass[10pt]{article}
\usepackage[a4paper,margin=2cm]{geometry}

% To use a proof elsewhere, such as on a slide, copy these definitions and its svproof.
\usepackage{amssymb}
\usepackage{xcolor}
\definecolor{svclaim}{HTML}{1650A8}
\definecolor{svfaint}{HTML}{5D6572}
\definecolor{svproved}{HTML}{146C36}
\definecolor{svfailed}{HTML}{B9231C}
\definecolor{svunknown}{HTML}{855A00}
\newenvironment{svproof}{\par\medskip\frenchspacing\parindent=0pt \parskip=0pt \baselineskip=1.35em }{\par\medskip}
% {indentation in half ems}{line number}{text}{note}
\newcommand\svline[4]{{\leftskip=\dimexpr 2.5em+0.5em*#1\relax \rightskip=0pt plus 1fil \parfillskip=0pt
  \noindent\llap{\makebox[\leftskip][l]{\makebox[1.6em][r]{\scriptsize\textcolor{svfaint}{#2}}}}%
  #3\hfill\penalty50 \hbox{}\nobreak\hfill\mbox{\quad\footnotesize\textcolor{svfaint}{#4}}\par}}
\newcommand\svheading[2]{\svline{-5}{}{#1}{#2}\nobreak\vskip 2pt \hrule\nobreak\vskip 4pt }
\newcommand\svclaim[1]{{\let\svkeyword\textsf\textcolor{svclaim}{#1}}}
\newcommand\svverdict[2]{\textcolor{sv#1}{\textbf{#2}}}
\newcommand\svremark[1]{{\small\textcolor{svfaint}{#1}}}
\newcommand\svkeyword[1]{\textbf{#1}}
\newcommand\svname[1]{\textit{#1}}
\newcommand\svtt[1]{{\ttfamily\char#1}}
\newcommand\svcyrillic[1]{\mbox{\fontencoding{U}\fontfamily{svcyr}\fontseries{m}\selectfont\char#1}}
\DeclareFontFamily{U}{svcyr}{}
\DeclareFontShape{U}{svcyr}{m}{n}{<->wncyr10}{}
\DeclareFontShape{U}{svcyr}{m}{it}{<->wncyi10}{}
% A character that these fonts lack, by its code point.
\newcommand\svchar[1]{{\fboxsep=1pt \fbox{\normalfont\tiny#1}}\allowbreak}

`

// typeset is a LaTeX document in the making.
type typeset struct {
	*Outline
	strings.Builder
}

// LaTeX returns the outline as a document for pdflatex.
func (o *Outline) LaTeX() string {
	t := &typeset{Outline: o}
	t.WriteString(preamble + "\\begin{document}\n")
	fmt.Fprintf(t, "\\begin{flushleft}\n{\\Large Proof outline of %s\\par}\n\\svremark{%s}\n\\end{flushleft}\n", texProse(o.File.Path), o.tally())
	if o.definitions != nil {
		t.WriteString("\n\\begin{svproof}\n")
		for _, definition := range o.definitions {
			t.rows(-5, "", hang(definition, texWidth+10), texCode, "", "")
		}
		t.WriteString("\\end{svproof}\n")
	}
	for _, proof := range o.Proofs {
		t.proof(proof)
	}
	if rules := o.legend(); rules != nil {
		fmt.Fprintf(t, "\n\\begin{svproof}\n\\small\n\\svheading{%s}{}\n", legendTitle)
		for _, r := range rules {
			t.line(-5, "", fmt.Sprintf(`\makebox[13em][l]{%s}\svclaim{%s%s}`, texCode(r.statement), texCode(r.precondition), texProse(r.words)), r.name)
		}
		t.WriteString("\\end{svproof}\n")
	}
	t.WriteString("\\end{document}\n")
	return t.String()
}

// texWidth is about how many characters of a formula fit on a line.
const texWidth = 90

func (t *typeset) line(indent int, number, text, note string) {
	fmt.Fprintf(t, "\\svline{%d}{%s}{%s}{%s}\n", indent, number, text, note)
}

// rows writes folded text, with the number and the note on its first row.
func (t *typeset) rows(indent int, number string, rows []string, convert func(string) string, aside, note string) {
	for i, row := range rows {
		text := strings.TrimLeft(row, " ")
		content := convert(text)
		if aside != "" && i == len(rows)-1 {
			content += `\quad\svremark{` + texProse(aside) + "}"
		}
		t.line(indent+min(len(row)-len(text), 30), number, content, texProse(note))
		number, note = "", ""
	}
}

func (t *typeset) proof(proof Proof) {
	t.WriteString("\n\\begin{svproof}\n")
	for _, l := range proof.lines {
		indent, number, width := 3*l.depth, "", texWidth-3*l.depth-min(length(l.note), 30)/2
		if l.number > 0 {
			number = fmt.Sprint(l.number)
		}
		switch l.kind {
		case headingLine:
			fmt.Fprintf(t, "\\svheading{%s}{%s}\n", texCode(l.text), texVerdict(proof.Status, string(proof.Status)))
			if proof.preface != nil {
				t.line(-5, "", `\svremark{`+texProse(proof.introduction())+`}\vadjust{\vskip 3pt}`, "")
			}
		case codeLine:
			t.rows(indent, number, l.rows(width), texCode, l.aside, l.note)
		case commentLine:
			t.line(indent, "", `\svremark{`+texProse(l.text)+"}", "")
		case assertionLine:
			t.rows(indent, "", l.rows(width), func(row string) string { return `\svclaim{` + texCode(row) + "}" }, "", l.note)
		case implicationLine:
			m := l.implication
			t.line(indent, "", texVerdict(m.status, "⇓ "+m.verdict())+`\quad{\small `+texProse(m.caption())+"}", "")
		case findingsLine:
			t.findings(indent, l.implication)
		}
	}
	for _, remark := range proof.remarks {
		t.line(0, "", `\svremark{`+texProse(remark)+"}", "")
	}
	t.WriteString("\\end{svproof}\n")
}

func texVerdict(status verify.Status, text string) string {
	return fmt.Sprintf(`\svverdict{%s}{%s}`, status, texProse(text))
}

func (t *typeset) findings(indent int, m *implication) {
	findings, more := m.findings()
	for _, f := range findings {
		t.line(indent+2, "", fmt.Sprintf(`{\small\textcolor{sv%s}{%s}}`, m.status, texProse(f.headline)), "")
		if f.here {
			t.evidence(indent+4, f.Obligation)
		}
	}
	if more > 0 {
		t.line(indent+2, "", fmt.Sprintf(`\svremark{and %d more}`, more), "")
	}
}

// evidence lists the states of a counterexample, and what is false in the last.
func (t *typeset) evidence(indent int, o *verify.Obligation) {
	small := func(text string) { t.line(indent, "", `{\small `+text+"}", "") }
	if o.Reason != "" {
		small(texProse(o.Reason))
	}
	if c := o.Counterexample; c != nil {
		list, _ := scenes(o)
		for _, s := range list {
			if s.skipped > 0 {
				small(`\dots`)
			}
			values := s.changed
			if values == nil {
				values = s.state
			}
			small(fmt.Sprintf(`\svremark{%s:} %s`, texProse(s.place), texCode(equationList(values))))
		}
		if sizes := crowdSizes(c); sizes != "" {
			small(texProse(sizes))
		}
		if c.Conjunct != nil {
			small(texProse(c.Conjunct.Explanation))
		}
	}
	if o.Diagnosis != nil {
		small(texProse(o.Diagnosis.Message))
	}
}
