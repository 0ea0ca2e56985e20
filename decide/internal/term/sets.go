package term

import "github.com/setverify/setverify/decide/internal/expr"

// Single returns the set of the element e.
func (tb *Table) Single(e *Term) *Term {
	if e.Op == Null {
		return tb.Empty
	}
	return tb.make(Single, expr.Set, e)
}

// NonNull returns e ≠ null.
func (tb *Table) NonNull(e *Term) *Term { return tb.Not(tb.Same(tb.Null, e)) }

// Same returns a = b on elements.
func (tb *Table) Same(a, b *Term) *Term {
	if a.ID > b.ID {
		a, b = b, a
	}
	switch {
	case a == b:
		return tb.True
	case a.Op != Ite && b.Op != Ite:
		return tb.make(Same, expr.Bool, a, b)
	case b.Op != Ite:
		a, b = b, a
	}
	key := [2]*Term{a, b}
	same := tb.sames[key]
	if same == nil {
		same = tb.Ite(b.Args[0], tb.Same(a, b.Args[1]), tb.Same(a, b.Args[2]))
		tb.sames[key] = same
	}
	return same
}

// Member returns e ∈ s.
func (tb *Table) Member(e, s *Term) *Term {
	if e.Op == Null {
		return tb.False
	}
	if s.Op == Var && e.Op != Ite {
		return tb.make(Member, expr.Bool, e, s)
	}
	return tb.And(tb.NonNull(e), tb.Contains(s, e))
}

// Contains returns a formula that is e ∈ s provided that e is not null.
func (tb *Table) Contains(s, e *Term) *Term {
	key := [2]*Term{e, s}
	in := tb.members[key]
	if in != nil {
		return in
	}
	switch {
	case s.Op == True || s.Op == False || e.Op == Null:
		return tb.Bool(s.Op == True)
	case s.Op == Not:
		return tb.Not(tb.Contains(s.Args[0], e))
	case s.Op == And:
		parts := make([]*Term, len(s.Args))
		for i, a := range s.Args {
			parts[i] = tb.Contains(a, e)
		}
		in = tb.And(parts...)
	case s.Op == Ite:
		in = tb.Ite(s.Args[0], tb.Contains(s.Args[1], e), tb.Contains(s.Args[2], e))
	case s.Op == Single:
		return tb.Same(e, s.Args[0])
	case e.Op == Ite:
		in = tb.Ite(e.Args[0], tb.Contains(s, e.Args[1]), tb.Contains(s, e.Args[2]))
	default:
		return tb.make(Member, expr.Bool, e, s)
	}
	tb.members[key] = in
	return in
}

// Subset returns a ⊆ b.
func (tb *Table) Subset(a, b *Term) *Term { return tb.IsEmpty(tb.Inter(a, tb.Not(b))) }

// IsEmpty returns s = ∅.
func (tb *Table) IsEmpty(s *Term) *Term {
	if s.Op == False {
		return tb.True
	}
	if e := onlyCandidate(s); e != nil {
		return tb.Not(tb.Member(e, s))
	}
	if s.Op != Not || s.Args[0].Op != And {
		return tb.make(IsEmpty, expr.Bool, s)
	}
	empty := tb.empties[s]
	if empty == nil {
		parts := Conjuncts(s.Args[0])
		for i, part := range parts {
			parts[i] = tb.IsEmpty(tb.Not(part))
		}
		empty = tb.And(parts...)
		tb.empties[s] = empty
	}
	return empty
}

// Card returns |s|.
func (tb *Table) Card(s *Term) *Term {
	if s.Op == False {
		return tb.Int(0)
	}
	if e := onlyCandidate(s); e != nil {
		return tb.Indicator(tb.Member(e, s))
	}
	return tb.make(Card, expr.Int, s)
}

// Finite returns the formula that s is finite.
func (tb *Table) Finite(s *Term) *Term {
	if s.Op == False || onlyCandidate(s) != nil {
		return tb.True
	}
	return tb.make(Finite, expr.Bool, s)
}

// onlyCandidate returns an element that is evidently the only one that s can have, or nil.
func onlyCandidate(s *Term) *Term {
	if s.Op == Single {
		return s.Args[0]
	}
	if s.Op == And && s.Has&Varies != 0 {
		for _, a := range s.Args {
			if a.Op == Single {
				return a.Args[0]
			}
		}
	}
	return nil
}

// Read returns the value of field at x, as it stands: no write is looked through.
func (tb *Table) Read(field, x *Term) *Term {
	if x.Op == Null {
		return tb.Default(field.Sort.Range())
	}
	return tb.make(Read, field.Sort.Range(), field, x)
}

// Write returns field changed to value at x.
func (tb *Table) Write(field, x, value *Term) *Term {
	if x.Op == Null {
		return field
	}
	return tb.make(Write, field.Sort, field, x, value)
}

// Override returns the field that is inside on s and outside elsewhere.
func (tb *Table) Override(outside, s, inside *Term) *Term {
	switch {
	case s.Op == False || outside == inside:
		return outside
	case s.Op == True:
		return inside
	}
	return tb.make(Override, outside.Sort, outside, s, inside)
}

// Apply returns the value at args of the uninterpreted function that the variable function names.
func (tb *Table) Apply(function *Term, args ...*Term) *Term {
	return tb.make(Apply, function.Sort, append([]*Term{function}, args...)...)
}
