package explain

import (
	"fmt"
	"slices"
	"strings"

	"github.com/setverify/setverify/internal/report"
	"github.com/setverify/setverify/internal/verify"
)

// The wording that the three formats share.

// verdict returns "(2) proved" and the like.
func (m *implication) verdict() string {
	return fmt.Sprintf("(%d) %s", m.number, m.status)
}

// caption is the claim, worded so that it is not taken for true unless it is.
func (m *implication) caption() string {
	if m.status == verify.Proved {
		return m.claim
	}
	return "to show: " + m.claim
}

// finding is an obligation that keeps an implication from being proved.
type finding struct {
	*verify.Obligation
	headline string
	here     bool // its evidence belongs to this implication
}

// findings returns the first few, and how many more there are.
func (m *implication) findings() (list []finding, more int) {
	const most = 10
	for _, o := range m.obligations {
		culprit, shared := m.elsewhere[o]
		f := finding{o, fmt.Sprintf("line %d: %s", o.Pos.Line, o.Message), culprit == nil}
		switch {
		case o.Status == verify.Proved:
			continue
		case culprit != nil:
			f.headline = fmt.Sprintf("line %d fails by way of (%d). Repair that, and this one will be decided.", o.Pos.Line, culprit.number)
		case shared:
			f.headline += ", here or under another implication"
		}
		if len(list) < most {
			list = append(list, f)
		} else {
			more++
		}
	}
	return list, more
}

// evidence returns the driver's report on a finding, without its headline.
func (o *Outline) evidence(f finding) []string {
	if !f.here {
		return nil
	}
	return strings.Split(report.Failure(o.File, f.Obligation), "\n")[1:]
}

// tally counts the implications by their verdicts.
func (o *Outline) tally() string {
	counts, all := map[verify.Status]int{}, 0
	for _, proof := range o.Proofs {
		for _, l := range proof.lines {
			if l.kind == implicationLine {
				counts[l.implication.status]++
				all++
			}
		}
	}
	if all == 0 {
		return "nothing to explain"
	}
	var parts []string
	for _, status := range []verify.Status{verify.Failed, verify.Unknown, verify.Proved} {
		if counts[status] > 0 {
			parts = append(parts, fmt.Sprintf("%d %s", counts[status], status))
		}
	}
	return report.Count(all, "implication") + ": " + strings.Join(parts, ", ")
}

// introduction returns the comments above a declaration as one paragraph.
func (p Proof) introduction() string {
	var words []string
	for _, comment := range p.preface {
		words = append(words, strings.Fields(strings.TrimSuffix(strings.TrimLeft(comment, "/*"), "*/"))...)
	}
	return strings.Join(words, " ")
}

// rows returns the text of a line, folded to about width columns.
func (l line) rows(width int) []string {
	text := report.Clean(l.text)
	switch l.kind {
	case commentLine:
		if length(text) <= width {
			return []string{text}
		}
		return report.Wrap(text, max(width, narrowest))
	case assertionLine:
		open := "{ "
		if l.label != "" {
			open += l.label + ": "
		}
		rows := foldAfter(open, text, width-2)
		rows[len(rows)-1] += " }"
		return rows
	}
	if length(text) <= width {
		return []string{text}
	}
	if keyword, rest, _ := strings.Cut(text, " "); l.kind == codeLine && slices.Contains([]string{"invariant", "assert", "assume", "if", "while"}, keyword) {
		return foldAfter(keyword+" ", rest, width)
	}
	return hang(text, width)
}

// hang folds a declaration or a statement, and indents all but its first row.
func hang(text string, width int) []string {
	const indent, tie = "    ", "\x00:\x00" // the tie keeps a name with its type
	if head, body, found := strings.Cut(text, " ⟺ "); found && length(text) > width && length(head) < width {
		return append([]string{head + " ⟺"}, foldAfter(indent, body, width)...)
	}
	if length(text) <= width {
		return []string{text}
	}
	rows := report.Wrap(strings.ReplaceAll(text, " : ", tie), max(width-len(indent), narrowest))
	for i := range rows {
		if rows[i] = strings.ReplaceAll(rows[i], tie, " : "); i > 0 {
			rows[i] = indent + rows[i]
		}
	}
	return rows
}
