// Exercise 5. The code is right, but the loop has no invariant. Write one that
// says what inside, outside and rest have to do with s at the start of each
// iteration.
//
// Solution. The invariant is the postcondition for the part of s that is done, s \
// rest.
procedure split(s : set, filter : set) returns (inside : set, outside : set)
  ensures inside = s ∩ filter ∧ outside = s \ filter
{
  var rest := s;
  inside, outside := ∅, ∅;
  while rest ≠ ∅
    invariant rest ⊆ s
    invariant inside = (s \ rest) ∩ filter ∧ outside = (s \ rest) \ filter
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
