// Loops over sets with counters.

procedure count(s : set) returns (n : integer)
  ensures n = |s|
{
  var rest := s;
  n := 0;
  while rest ≠ ∅ {
    var e := choose rest;
    rest := rest \ e;
    n := n + 1;
  }
}

procedure countCommon(s : set, p : set) returns (n : integer)
  ensures n = |s ∩ p|
{
  var rest := s;
  n := 0;
  while rest ≠ ∅ {
    var e := choose rest;
    rest := rest \ e;
    if e ∈ p {
      n := n + 1;
    }
  }
}

procedure price(s : set, dear : set) returns (total : integer)
  ensures total = 10 + 7 * |s ∩ dear| + 3 * |s \ dear|
{
  var seen := ∅;
  total := 10;
  while seen ≠ s {
    var e := choose s \ seen;
    seen := seen ∪ e;
    if e ∈ dear {
      total := total + 7;
    } else {
      total := total + 3;
    }
  }
}

procedure deal(deck : set) returns (left : set, right : set)
  requires 2 dvd |deck|
  ensures left ∪ right = deck ∧ |left| = |right|
{
  var rest := deck;
  left, right := ∅, ∅;
  while rest ≠ ∅ {
    var a := choose rest;
    var b := choose rest \ a;
    rest, left, right := rest \ {a, b}, left ∪ a, right ∪ b;
  }
}

procedure take(s : set, k : integer) returns (part : set)
  requires 0 ≤ k ≤ |s|
  ensures part ⊆ s ∧ |part| = k
{
  var i := 0;
  part := ∅;
  while i < k {
    var e := choose s \ part;
    part := part ∪ e;
    i := i + 1;
  }
}

procedure batches(s : set) returns (steps : integer)
  ensures steps ≤ |s|
{
  var rest := s;
  steps := 0;
  while rest ≠ ∅ {
    var some : set :| some ⊆ rest ∧ some ≠ ∅;
    rest := rest \ some;
    steps := steps + 1;
  }
}

procedure atMost(s : set, k : integer) returns (part : set)
  requires k ≥ 0
  ensures part ⊆ s ∧ |part| = if k < |s| then k else |s|
{
  part := ∅;
  while true {
    if |part| = k ∨ part = s {
      break;
    }
    var e := choose s \ part;
    part := part ∪ e;
  }
}
