// Exercise 9. A pool is modelled twice: by the sets of its free and its busy
// machines, and by two counters. Strengthen the relation after `via` until the
// counters simulate the sets.
//
// Solution. The counters follow the sets only if no machine is both free and busy.
var free, busy : set;

procedure start()
  requires free ≠ ∅
  ensures ∃ m : element . m ∈ free ∧ free' = free \ m ∧ busy' = busy ∪ m
{
  var m := choose free;
  free, busy := free \ m, busy ∪ m;
}

var idle, working : integer;

procedure tick()
  requires idle > 0
  ensures idle' = idle - 1 ∧ working' = working + 1
{
  idle, working := idle - 1, working + 1;
}

simulation Pool via idle = |free| ∧ working = |busy| ∧ free ∩ busy = ∅ {
  start refines tick;
}
