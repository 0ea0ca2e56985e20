// Exercise 7. Both procedures fail. One has a bug in its code, and the other only
// a weak invariant. Find out which is which, and repair each in the right place.
procedure take(s : set, n : integer) returns (taken : set)
  requires 0 ≤ n ≤ |s|
  ensures taken ⊆ s ∧ |taken| = n
{
  taken := ∅;
  while taken ≠ s ∧ |taken| ≤ n
    invariant taken ⊆ s ∧ |taken| ≤ n
    decreases s \ taken
  {
    var e := choose s \ taken;
    taken := taken ∪ e;
  }
}

procedure drop(s : set, count : integer) returns (left : set)
  requires 0 ≤ count ≤ |s|
  ensures |left| = |s| - count
{
  var n := count;
  left := s;
  while n > 0
    invariant |left| - n = |s| - count
    decreases n
  {
    var e := choose left;
    left, n := left \ e, n - 1;
  }
}
