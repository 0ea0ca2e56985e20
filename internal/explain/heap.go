package explain

import (
	"slices"
	"strings"

	"github.com/setverify/setverify/internal/report"
	"github.com/setverify/setverify/internal/verify"
	"github.com/setverify/setverify/lang"
)

// The heap is drawn as a column of boxes. Variables point at them from the left,
// and references run from box to box on the right.
const (
	boxLeft, boxRight = 92, 236
	boxRow, boxGap    = 19, 10
	mostObjects       = 6
	mostFields        = 6
)

type box struct {
	verify.Object
	fields      []verify.Binding
	pointers    []string
	top, height int
}

func (all *cast) boxes(s *scene) (boxes []box, height int) {
	for _, object := range all.Heap {
		b := box{Object: object, pointers: s.pointers(object.Region)}
		for _, binding := range s.state {
			if strings.HasPrefix(binding.Name, object.Name+".") {
				b.fields = append(b.fields, binding)
			}
		}
		b.fields = fewest(b.fields, mostFields, func(f verify.Binding) bool { return s.changes(f.Name) })
		boxes = append(boxes, b)
	}
	boxes = fewest(boxes, mostObjects, func(b box) bool {
		return b.pointers != nil || slices.ContainsFunc(b.fields, func(f verify.Binding) bool { return s.changes(f.Name) })
	})
	for i := range boxes {
		b := &boxes[i]
		b.top, b.height = height+boxGap/2, (len(b.fields)+1)*boxRow+2
		height += max(b.height, min(len(b.pointers), 3)*13+4) + boxGap
	}
	return boxes, height
}

// heap returns the locations whose values it shows in full.
func (p *page) heap(all *cast, s *scene) (drawn []string) {
	const fieldWidth = 19
	boxes, height := all.boxes(s)
	if boxes == nil {
		return nil
	}
	p.printf(`<svg class="heap" viewBox="0 0 %d %d" role="img" aria-label="Objects: %s">`, vennWidth, height,
		equationList(slices.DeleteFunc(slices.Clone(s.state), func(b verify.Binding) bool { return !isLocation(b) })))
	arrows := 0
	for _, b := range boxes {
		title := b.Name
		if all.Regions[b.Region].Label != "" {
			title = "each of " + title
		}
		class := "box"
		if defined, allocated := s.holds("alloc", b.Region); b.New && defined && !allocated {
			class, title = "box unborn", title+" (unallocated)"
		}
		p.printf(`<rect class="%s" x="%d" y="%d" width="%d" height="%d" rx="5"/><text class="title" x="%d" y="%d">%s</text>`,
			class, boxLeft, b.top, boxRight-boxLeft, b.height, boxLeft+8, b.top+14, title)
		p.pointers(b)
		for i, f := range b.fields {
			y := b.top + (i+1)*boxRow
			if s.changes(f.Name) {
				p.printf(`<rect class="changed" x="%d" y="%d" width="%d" height="%d" rx="3"/>`, boxLeft+3, y, boxRight-boxLeft-6, boxRow-1)
			}
			text := f.Name[len(b.Name)+1:] + " = " + f.Value.Text
			if p.printf(`<text x="%d" y="%d">%s</text>`, boxLeft+8, y+13, report.Clip(text, fieldWidth)); report.Clip(text, fieldWidth) == text {
				drawn = append(drawn, f.Name)
			}
			target := slices.IndexFunc(boxes, func(other box) bool { return slices.Contains(f.Value.Regions, other.Region) })
			if f.Value.Type == lang.Element && target >= 0 {
				from, to, reach := y+boxRow/2, boxes[target].top+boxRow/2, boxRight+30+arrows%4*7
				p.printf(`<path class="arrow" d="M%d %dC%d %d %d %d %d %d"/><path class="tip" d="M%d %dl7 -3.5v7z"/>`,
					boxRight, from, reach, from, reach, to, boxRight+6, to, boxRight+1, to)
				arrows++
			}
		}
	}
	p.printf("</svg>")
	if len(boxes) < len(all.Heap) {
		p.printf(`<p class="passed">%d of %d objects</p>`, len(boxes), len(all.Heap))
	}
	return drawn
}

// pointers names the variables that refer to an object, one below the other.
func (p *page) pointers(b box) {
	names := b.pointers
	if len(names) > 3 {
		names = append(names[:2:2], strings.Join(names[2:], ","))
	}
	for i, name := range names {
		y, to := b.top+10+13*i, min(b.top+10+13*i, b.top+b.height-5)
		p.printf(`<text class="pointer" x="%d" y="%d">%s</text><path class="arrow" d="M%d %dL%d %d"/><path class="tip" d="M%d %dl-7 -3.5v7z"/>`,
			boxLeft-22, y+4, report.Clip(name, 10), boxLeft-19, y, boxLeft-6, to, boxLeft-1, to)
	}
}
