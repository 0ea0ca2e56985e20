package explain

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"sync"

	"github.com/setverify/setverify/internal/report"
)

type point struct{ x, y int }

func (a point) distance(b point) int {
	return int(math.Sqrt(float64((a.x-b.x)*(a.x-b.x) + (a.y-b.y)*(a.y-b.y))))
}

// venn is the geometry of a diagram of one, two or three sets.
type venn struct {
	height, radius int
	centres        []point
	labels         []point
	// seats has the places for members in each cell, the best first. Bit i of a
	// cell's number says that it is inside circle i.
	seats [][]point
	// packed has more places, for a cell that is crowded.
	packed [][]point
}

const (
	vennWidth = 280
	dotRadius = 10
)

var venns = [...]func() *venn{
	seated(venn{height: 164, radius: 62, centres: []point{{140, 92}}, labels: []point{{140, 21}}}),
	seated(venn{height: 188, radius: 74, centres: []point{{102, 104}, {178, 104}}, labels: []point{{74, 21}, {206, 21}}}),
	seated(venn{height: 288, radius: 82, centres: []point{{100, 110}, {180, 110}, {140, 179}}, labels: []point{{74, 20}, {206, 20}, {140, 279}}}),
}

// seated returns a function that places the seats when it is first called.
func seated(v venn) func() *venn {
	return sync.OnceValue(func() *venn {
		v.placeSeats()
		return &v
	})
}

// placeSeats fills each cell from its middle outward, clear of every line and label.
func (v *venn) placeSeats() {
	const step, margin, labelBand, mostSeats = 2, dotRadius + 2, 28, 12
	type spot struct {
		point
		room int
	}
	spots := make([][]spot, 1<<len(v.centres))
	bottom := v.height
	if len(v.centres) == 3 {
		bottom -= labelBand / 2
	}
	for y := labelBand; y < bottom; y += step {
		for x := 0; x < vennWidth; x += step {
			cell, room := 0, min(x, vennWidth-x, y-labelBand, bottom-y-dotRadius)
			for i, centre := range v.centres {
				d := centre.distance(point{x, y})
				if d < v.radius {
					cell |= 1 << i
				}
				room = min(room, max(d-v.radius, v.radius-d))
			}
			if room >= margin {
				spots[cell] = append(spots[cell], spot{point{x, y}, room})
			}
		}
	}
	for _, cell := range spots {
		seat := func(across, down int) (seats []point) {
			for _, s := range cell {
				crowded := slices.ContainsFunc(seats, func(seat point) bool {
					return max(seat.x-s.x, s.x-seat.x) < across && max(seat.y-s.y, s.y-seat.y) < down
				})
				if !crowded && len(seats) < mostSeats {
					seats = append(seats, s.point)
				}
			}
			return seats
		}
		v.packed = append(v.packed, seat(2*dotRadius+2, 2*dotRadius+2))
		middle := slices.MaxFunc(cell, func(a, b spot) int { return cmp.Compare(a.room, b.room) })
		slices.SortStableFunc(cell, func(a, b spot) int { return cmp.Compare(a.distance(middle.point), b.distance(middle.point)) })
		v.seats = append(v.seats, seat(2*dotRadius+8, 2*dotRadius+16)) // with room for a name below
	}
}

// dot is a member, or a crowd of them.
type dot struct {
	name, below  string
	crowd, moved bool
}

// dots returns the members in each cell.
func (all *cast) dots(before, s *scene) [][]dot {
	cells := make([][]dot, len(all.venn.seats))
	for _, region := range all.regions {
		cell, d := 0, dot{below: strings.Join(s.pointers(region), ",")}
		for i, set := range all.sets {
			if _, inside := s.holds(set, region); inside {
				cell |= 1 << i
			}
			d.moved = d.moved || moved(before, s, set, region)
		}
		r := all.Regions[region]
		if r.Label != "" {
			cells[cell] = append(cells[cell], dot{r.Label, shortSize(r), true, d.moved})
		}
		for _, d.name = range r.Names {
			cells[cell] = append(cells[cell], d)
		}
	}
	return cells
}

func (p *page) venn(all *cast, before, s *scene) {
	v := all.venn
	var described []string
	for _, b := range s.state {
		if slices.Contains(all.sets, b.Name) {
			described = append(described, b.Name+" = "+b.Value.Text)
		}
	}
	p.printf(`<svg class="venn" viewBox="0 0 %d %d" role="img" aria-label="Venn diagram: %s">`, vennWidth, v.height, strings.Join(described, ", "))
	p.printf(`<rect class="universe" x="1" y="1" width="%d" height="%d" rx="8"/>`, vennWidth-2, v.height-2)
	for i, set := range all.sets {
		unset := ""
		if defined, _ := s.holds(set, 0); !defined {
			unset = " unset"
		}
		p.printf(`<g class="set%d%s"><circle cx="%d" cy="%d" r="%d"/><text x="%d" y="%d">%s</text></g>`,
			i, unset, v.centres[i].x, v.centres[i].y, v.radius, v.labels[i].x, v.labels[i].y, report.Clip(set, 15))
	}
	for cell, dots := range all.dots(before, s) {
		seats := v.seats[cell]
		if len(dots) > len(seats) && len(v.packed[cell]) > len(seats) && !slices.ContainsFunc(dots, func(d dot) bool { return d.below != "" }) {
			seats = v.packed[cell]
		}
		if len(dots) > len(seats) {
			shown := fewest(dots, len(seats)-1, func(d dot) bool { return d.moved || d.below != "" })
			rest := dot{name: fmt.Sprint("+", len(dots)-len(shown)), crowd: true}
			if crowds(dots) > crowds(shown) {
				rest.name = "…"
			}
			dots = append(shown, rest)
		}
		for i, d := range dots {
			p.dot(d, seats[i])
		}
	}
	p.printf("</svg>")
}

func crowds(dots []dot) int {
	return len(slices.DeleteFunc(slices.Clone(dots), func(d dot) bool { return !d.crowd }))
}

func (p *page) dot(d dot, at point) {
	class := "member"
	if d.moved {
		class += " changed"
	}
	p.printf(`<g class="%s">`, class)
	if d.crowd {
		p.printf(`<rect x="%d" y="%d" width="%d" height="%d" rx="3"/>`, at.x-dotRadius-2, at.y-dotRadius, 2*dotRadius+4, 2*dotRadius)
	} else {
		p.printf(`<circle cx="%d" cy="%d" r="%d"/>`, at.x, at.y, dotRadius)
	}
	p.printf(`<text x="%d" y="%d">%s</text>`, at.x, at.y+4, d.name)
	if d.below != "" {
		label := report.Clip(d.below, 14)
		half := 4*length(label) + 4 // it must stay within the picture
		p.printf(`<text class="below" x="%d" y="%d">%s</text>`, min(max(at.x, half), vennWidth-half), at.y+dotRadius+10, label)
	}
	p.printf("</g>")
}
