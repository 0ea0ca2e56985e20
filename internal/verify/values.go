package verify

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/setverify/setverify/decide"
	"github.com/setverify/setverify/lang"
)

// maxListed is the size of the largest region whose members get names.
const maxListed = 12

// namer turns a model's values into those of a report. A region is named when it
// is first shown, so names come in the order in which a reader meets them.
type namer struct {
	regions         []Region
	rank            map[int]int // in which order the regions were named
	taken           []map[string]bool
	members, labels int
}

func newNamer(model *decide.Model, taken ...map[string]bool) *namer {
	n := &namer{rank: map[int]int{}, taken: taken}
	for _, size := range model.Regions() {
		n.regions = append(n.regions, Region{Size: size})
	}
	return n
}

// next returns a, b, …, z, a2, b2, … in turn, leaving out the program's own names.
func (n *namer) next(count *int, first rune) string {
	for {
		name := string(first + rune(*count%26))
		if *count >= 26 {
			name += strconv.Itoa(*count/26 + 1)
		}
		if *count++; !slices.ContainsFunc(n.taken, func(taken map[string]bool) bool { return taken[name] }) {
			return name
		}
	}
}

func (n *namer) region(i int) *Region {
	r := &n.regions[i]
	if _, named := n.rank[i]; named {
		return r
	}
	n.rank[i] = len(n.rank)
	if r.Size == nil || !r.Size.IsInt64() || r.Size.Int64() > maxListed {
		r.Label = n.next(&n.labels, 'A')
		return r
	}
	for range r.Size.Int64() {
		r.Names = append(r.Names, n.next(&n.members, 'a'))
	}
	return r
}

// objects returns the names under which the members of a region are shown as objects.
func (n *namer) objects(i int) []string {
	if r := n.region(i); r.Label == "" {
		return r.Names
	}
	return []string{n.regions[i].Label}
}

// ordered names the regions and returns them in the order of their names.
func (n *namer) ordered(regions []int) []int {
	for _, i := range regions {
		n.region(i)
	}
	return slices.SortedFunc(slices.Values(regions), func(a, b int) int { return cmp.Compare(n.rank[a], n.rank[b]) })
}

func (n *namer) value(v decide.Value, t lang.Type) Value {
	value := Value{Type: t, Bool: v.Bool, Int: v.Int, Regions: v.Regions}
	switch t {
	case lang.Boolean:
		value.Text = strconv.FormatBool(v.Bool)
	case lang.Integer:
		value.Text = v.Int.String()
	case lang.Element:
		value.Text = "null"
		if len(v.Regions) > 0 {
			value.Text = n.region(v.Regions[0]).Names[0]
		}
	case lang.Set:
		var members, parts []string
		for _, i := range n.ordered(v.Regions) {
			r := n.regions[i]
			members = append(members, r.Names...)
			if r.Label != "" {
				parts = append(parts, r.Label)
			}
			value.Infinite = value.Infinite || r.Size == nil
		}
		if len(members) > 0 {
			parts = slices.Insert(parts, 0, "{"+strings.Join(members, ", ")+"}")
		}
		value.Text = cmp.Or(strings.Join(parts, " ∪ "), "∅")
	}
	return value
}

// field returns a whole field whose values have the type t.
func (n *namer) field(v decide.Value, t lang.Type) Value {
	value := Value{Type: lang.FieldMap}
	var entries []string
	for region, at := range v.Field {
		value.Field = append(value.Field, n.value(at, t))
		if !isDefault(at) {
			for _, object := range n.objects(region) {
				entries = append(entries, object+" ↦ "+value.Field[region].Text)
			}
		}
	}
	value.Text = "[" + strings.Join(entries, ", ") + "]"
	return value
}

func isDefault(v decide.Value) bool {
	return !v.Bool && len(v.Regions) == 0 && (v.Int == nil || v.Int.Sign() == 0)
}

func sameValue(a, b decide.Value) bool {
	return a.Bool == b.Bool && slices.Equal(a.Regions, b.Regions) && (a.Int == nil || a.Int.Cmp(b.Int) == 0)
}
