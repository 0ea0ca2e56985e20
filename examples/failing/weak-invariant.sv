// The code is right, and the proof is not. After a loop, all that is known of n
// is what the invariant says. `setverify infer` proposes what is missing.
procedure count(s : set) returns (n : integer)
  ensures n = |s| // fails: postcondition
{
  var rest := s;
  n := 0;
  while rest ≠ ∅
    invariant n ≥ 0
    decreases rest
  {
    var e := choose rest;
    rest := rest \ e;
    n := n + 1;
  }
}
