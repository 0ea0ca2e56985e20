package session

import (
	"context"
	"errors"
	"slices"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/internal/explain"
	"github.com/setverify/setverify/internal/verify"
)

const (
	// formulaWidth is the columns that the panel has on a laptop.
	formulaWidth  = 60
	maxConditions = 200
)

type outline struct {
	HTML string `json:"html"`
}

func (s *Session) outline(ctx context.Context, r request) (*outline, error) {
	file, err := s.checked(ctx, r.program)
	if err != nil {
		return nil, err
	}
	ctx, cancel := r.limited(ctx)
	defer cancel()
	html := explain.New(ctx, only(file, r.Unit)).Fragment()
	if len(html) > maxMarkup {
		return nil, errors.New("the outline is too long for this page; setverify explain prints it")
	}
	return &outline{html}, nil
}

// only returns the verdict on one unit or, if none is named, on all.
func only(file *verify.File, unit string) *verify.File {
	if unit == "" {
		return file
	}
	part := *file
	part.Units = slices.DeleteFunc(slices.Clone(file.Units), func(u verify.Unit) bool { return u.Name != unit })
	part.Obligations = slices.DeleteFunc(slices.Clone(file.Obligations), func(o verify.Obligation) bool { return o.Unit != unit })
	return &part
}

type conditions struct {
	Conditions []condition `json:"conditions"`
	Omitted    int         `json:"omitted"`
}

type condition struct {
	Status verify.Status `json:"status"`
	extent
	Line    int    `json:"line"`
	Kind    string `json:"kind"`
	Claim   string `json:"claim"`
	Formula string `json:"formula,omitempty"`
	Reason  string `json:"reason,omitempty"` // why there is no formula
}

func (s *Session) conditions(ctx context.Context, r request) (*conditions, error) {
	file, err := s.checked(ctx, r.program)
	if err != nil {
		return nil, err
	}
	options := s.options(r.program)
	if r.Unit != "" {
		options.Only = []string{r.Unit}
	}
	all, verdicts := verify.Conditions(ctx, file.Tree, options), only(file, r.Unit).Obligations
	shown, ruler, room := []condition{}, newRuler(file.Text), maxMarkup
	for i, from := range all[:min(len(all), maxConditions)] {
		if room == 0 || ctx.Err() != nil {
			break
		}
		c := condition{Status: verify.Unknown, extent: ruler.span(from.Span), Line: from.Pos.Line, Kind: from.Kind, Claim: prose(from.Message)}
		// The two lists differ only if a time limit cut one of them short.
		if len(verdicts) == len(all) && verdicts[i].Span == from.Span && verdicts[i].Kind == from.Kind {
			c.Status = verdicts[i].Status
		}
		if from.Formula == nil {
			c.Reason = prose(from.Reason)
		} else if text := from.Formula.Text(decide.Layout{Width: formulaWidth}); len(text) <= room {
			c.Formula, room = text, room-len(text)
		} else {
			c.Reason, room = "it is too long for this page; setverify vc prints it", 0
		}
		shown = append(shown, c)
	}
	return &conditions{shown, len(all) - len(shown)}, nil
}
