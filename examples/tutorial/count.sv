procedure count(s : set) returns (n : integer)
  ensures n = |s|
{
  var rest := s;
  n := 0;
  while rest ≠ ∅
    invariant n + |rest| = |s|
    decreases rest
  {
    var e := choose rest;
    rest, n := rest \ e, n + 1;
  }
}
