// Only the last procedure can be repaired in full.

procedure countsTwice(s : set) returns (n : integer)
  ensures n = |s|
{
  var rest := s;
  n := 0;
  while rest ≠ ∅ {
    var e := choose rest;
    rest := rest \ e;
    n := n + 2;
  }
}

procedure wrongInvariant(s : set) returns (n : integer)
  ensures n = 0
{
  var rest := s;
  n := 0;
  while rest ≠ ∅
    invariant rest = s
  {
    var e := choose rest;
    rest := rest \ e;
    n := n + 1;
  }
}

procedure spins(s : set)
{
  var t := s;
  while t ≠ ∅ {
    var e := choose t;
    t := t ∪ e;
  }
}

procedure failsLate(s : set, p : set) returns (n : integer, out : set)
  ensures n < 50
{
  var rest := s;
  n, out := 0, ∅;
  while rest ≠ ∅ {
    var e := choose rest;
    rest := rest \ e;
    if e ∈ p {
      n, out := n + 1, out ∪ e;
    }
  }
}

procedure tooWeak(s : set) returns (n : integer)
  ensures n = |s|
{
  var rest := s;
  n := 0;
  while rest ≠ ∅
    invariant n ≥ 0 // true, and of no use
    decreases |rest|
  {
    var e := choose rest;
    rest := rest \ e;
    n := n + 1;
  }
}
