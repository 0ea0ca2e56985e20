// Exercise 5. The code is right, but the loop has no invariant. Write one that
// says what inside, outside and rest have to do with s at the start of each
// iteration.
procedure split(s : set, filter : set) returns (inside : set, outside : set)
  ensures inside = s ∩ filter ∧ outside = s \ filter
{
  var rest := s;
  inside, outside := ∅, ∅;
  while rest ≠ ∅
    decreases rest
  {
    var e := choose rest;
    rest := rest \ e;
    if e ∈ filter {
      inside := inside ∪ e;
    } else {
      outside := outside ∪ e;
    }
  }
}
