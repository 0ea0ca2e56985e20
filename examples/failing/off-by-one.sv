// The invariant is right, and the code is not: the guard should be |taken| < n.
// The report gives a command that runs the procedure on an input that breaks it.
procedure takeAtMost(s : set, n : integer) returns (taken : set)
  requires n ≥ 0
  ensures taken ⊆ s ∧ |taken| ≤ n
{
  taken := ∅;
  while taken ≠ s ∧ |taken| ≤ n
    invariant taken ⊆ s
    invariant |taken| ≤ n // fails: loop-preserved
    decreases s \ taken
  {
    var e := choose s \ taken;
    taken := taken ∪ e;
  }
}
