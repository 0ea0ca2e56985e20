// Inclusions, disjointness and preserved unions.
var from, to : set;
var moved : integer;
invariant Counted ⟺ moved = |to|;

procedure moveAll()
  requires from ∩ to = ∅
  ensures from' = ∅ ∧ to' = from ∪ to ∧ moved' = |from|
{
  moved := 0;
  while from ≠ ∅ do // one at a time
    var e := choose from;
    from := from \ e;
    to := to ∪ e;
    moved := moved + 1;
  done
}

procedure add(e : element)
  maintains Counted
  modifies to, moved
  ensures to' = to ∪ e;

procedure addAll(s : set)
  maintains Counted
  ensures to' = to ∪ s
{
  var rest := s;
  while rest ≠ ∅ { var e := choose rest; add(e); rest := rest \ e; }
}

procedure find(s : set, wanted : set) returns (hit : element)
  ensures hit = null ⟺ s ∩ wanted = ∅
  ensures hit ⊆ s ∩ wanted
{
  var rest := s;
  while rest ≠ ∅
  {
    hit := choose rest;
    if hit ∈ wanted then return; end
    rest := rest \ hit;
  }
  hit := null;
}

procedure partition(s : set, p : set) returns (yes : set, no : set)
  ensures yes = s ∩ p ∧ no = s \ p
{
  var rest := s;
  yes, no := ∅, ∅;
  while rest ≠ ∅
  {
    var e := choose rest;
    rest := rest \ e;
    if e ∈ p { yes := yes ∪ e; } else { no := no ∪ e; }
  }
}

procedure included(a : set, b : set) returns (ok : boolean)
  ensures ok ⟺ a ⊆ b
{
  var rest := a;
  ok := true;
  while ok ∧ rest ≠ ∅
  {
    var e := choose rest;
    if e ∉ b { ok := false; }
    rest := rest \ e;
  }
}

procedure search(s : set, wanted : set) returns (hit : element)
  ensures hit = null ⇒ s ∩ wanted = ∅
  ensures hit ⊆ s ∩ wanted
{
  var seen := ∅;
  hit := null;
  while hit = null ∧ seen ≠ s
  {
    var e := choose s \ seen;
    seen := seen ∪ e;
    if e ∈ wanted { hit := e; }
  }
}

procedure toggle(a : set, b : set) returns (c : set)
  ensures c = (a \ b) ∪ (b \ a)
{
  var rest := b;
  c := a;
  while rest ≠ ∅
  {
    var e := choose rest;
    rest := rest \ e;
    if e ∈ c { c := c \ e; } else { c := c ∪ e; }
  }
}
