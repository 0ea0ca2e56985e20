package congruence

// Class is a member of the universe that some elements refer to.
type Class struct {
	Elements []Element
	Sets     []int // the sets that it is in; it is in no other
}

// Classes reads the members off a complete assignment. If the assignment is not
// consistent it adds atoms that rule it out, and reports false.
func (s *Solver) Classes() (classes []Class, consistent bool) {
	var clashes [][2]Element
	placed := make([]bool, len(s.elements))
	for start := range Element(len(s.elements)) {
		if placed[start] {
			continue
		}
		members, _ := s.reach(start)
		class := Class{Elements: members}
		// The first element found to have each property, and to lack it.
		holders := map[property]Element{}
		lackers := map[property]Element{}
		for _, e := range members {
			placed[e] = true
			holders[property(e)] = e
		}
		for _, e := range members {
			s.budget.Tick(len(s.elements[e].sets) + len(s.elements[e].equals))
			for _, in := range s.elements[e].sets {
				if _, known := holders[in.property]; !known && s.sat.Holds(in.lit) {
					holders[in.property] = e
					class.Sets = append(class.Sets, int(^in.property))
				}
			}
		}
		for _, e := range members {
			for _, links := range [][]link{s.elements[e].sets, s.elements[e].equals} {
				for _, l := range links {
					if holder, held := holders[l.property]; held && s.sat.Holds(l.lit.Not()) {
						if _, known := lackers[l.property]; !known {
							lackers[l.property] = e
							clashes = append(clashes, [2]Element{holder, e})
						}
					}
				}
			}
		}
		if start != Null {
			classes = append(classes, class)
		}
	}
	var chords [][2]Element
	for _, clash := range clashes {
		_, previous := s.reach(clash[0])
		for e := clash[1]; e != clash[0]; e = previous[e] {
			chords = append(chords, [2]Element{clash[0], e})
		}
	}
	for _, chord := range chords {
		s.budget.Note("equality chords")
		s.Equal(chord[0], chord[1])
	}
	return classes, clashes == nil
}

// reach returns the elements that true equalities join to start, nearest first,
// and the step back towards start from each.
func (s *Solver) reach(start Element) ([]Element, map[Element]Element) {
	found, previous := []Element{start}, map[Element]Element{start: start}
	for i := 0; i < len(found); i++ {
		s.budget.Tick(4 + len(s.elements[found[i]].equals)/2)
		for _, same := range s.elements[found[i]].equals {
			if next := Element(same.property); s.sat.Holds(same.lit) {
				if _, known := previous[next]; !known {
					found, previous[next] = append(found, next), found[i]
				}
			}
		}
	}
	return found, previous
}
