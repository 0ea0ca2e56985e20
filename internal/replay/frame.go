package replay

import (
	"slices"
	"strings"

	"github.com/setverify/setverify/internal/formula"
	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

// maxLocations bounds the proofs that narrowing one frame takes.
const maxLocations = 8

// narrowFrame returns a modifies clause that callee keeps to and with which o is proved, or "".
func (h *hunt) narrowFrame(o *verify.Obligation, callee *lang.Procedure) string {
	frame, known := h.frames[callee]
	if !known {
		frame = h.narrowest(callee)
		h.frames[callee] = frame
	}
	switch {
	case len(frame.Fields) == len(callee.Frame.Fields) || !h.provedWith(o, callee, framed(callee, frame)):
		return ""
	case callee.Frame.Stated:
		return modifies(frame) + " // in place of its modifies clauses"
	}
	return modifies(frame)
}

// narrowest returns the frame of callee with locations such as x.f in place of whole fields, where those will do.
func (h *hunt) narrowest(callee *lang.Procedure) lang.Frame {
	objects := slices.DeleteFunc(slices.Concat(callee.Params, h.file.Tree.Globals), func(s *lang.Symbol) bool { return s.Type != lang.Element })
	if len(objects)*len(callee.Frame.Fields) > maxLocations {
		return callee.Frame
	}
	frame := callee.Frame
	frame.Stated = true
	adopt := func(narrower lang.Frame) bool {
		unproved, kept := h.unproved(framed(callee, narrower))
		kept = kept && !slices.ContainsFunc(unproved, func(r verify.Obligation) bool { return r.Kind == "frame" })
		if kept {
			frame = narrower
		}
		return kept
	}
	for _, field := range callee.Frame.Fields {
		var locations []*lang.Expr
		for _, object := range objects {
			locations = append(locations, formula.Make(lang.OpRead, formula.Name(object), formula.Name(field)))
		}
		narrower := frame
		narrower.Fields, narrower.Locations = without(frame.Fields, field), slices.Concat(frame.Locations, locations)
		if !adopt(narrower) {
			continue
		}
		for _, location := range locations {
			narrower.Locations = without(frame.Locations, location)
			adopt(narrower)
		}
	}
	return frame
}

func without[T comparable](list []T, unwanted T) []T {
	return slices.DeleteFunc(slices.Clone(list), func(item T) bool { return item == unwanted })
}

// framed returns a copy of p with another frame.
func framed(p *lang.Procedure, frame lang.Frame) *lang.Procedure {
	changed := *p
	changed.Frame = frame
	changed = *redirect(&changed, p, &changed)
	return &changed
}

func modifies(frame lang.Frame) string {
	var items []string
	for _, symbol := range slices.Concat(frame.Globals, frame.Fields) {
		items = append(items, symbol.Name)
	}
	for _, location := range frame.Locations {
		items = append(items, location.String())
	}
	if items == nil {
		return "modifies ∅"
	}
	return "modifies " + strings.Join(items, ", ")
}
