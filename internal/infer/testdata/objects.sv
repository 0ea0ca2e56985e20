// Loops over objects, and loops that call.
field c : set;
field size : integer;
field mark : boolean;
var content : set;
var count : integer;
invariant I ⟺ count = |content|;

procedure insert(e : element)
  maintains I
  requires e ≠ null ∧ e ∉ content
  ensures content' = content ∪ e
{
  content := content ∪ e;
  count := count + 1;
}

procedure addAll(s : set)
  maintains I
  ensures content' = content ∪ s
{
  var rest := s;
  while rest ≠ ∅ {
    var e := choose rest;
    rest := rest - e;
    if e ∉ content {
      insert(e);
    }
  }
}

procedure move(x : element, y : element)
  requires x ≠ null ∧ y ≠ null ∧ x ≠ y
  ensures x.c' = ∅ ∧ y.c' = x.c ∪ y.c
{
  while x.c ≠ ∅ {
    var e := choose x.c;
    x.c := x.c - e;
    y.c := y.c + e;
  }
}

procedure moveWithFrame(x : element, y : element)
  requires x ≠ null ∧ y ≠ null ∧ x ≠ y
  ensures c' = c[x ↦ ∅][y ↦ x.c ∪ y.c]
{
  while x.c ≠ ∅ {
    var e := choose x.c;
    x.c := x.c - e;
    y.c := y.c + e;
  }
}

procedure bump(s : set)
  ensures ∀ o : element . o ∈ s ⇒ o.size' = o.size + 1
{
  var rest := s;
  while rest ≠ ∅ {
    var e := choose rest;
    rest := rest - e;
    e.size := e.size + 1;
  }
}

procedure make(n : integer) returns (r : set)
  requires n ≥ 0
  ensures |r| = n ∧ r ∩ alloc = ∅ ∧ r ⊆ alloc'
{
  r := ∅;
  var i := 0;
  while i < n {
    var y : element;
    new y;
    r := r + y;
    i := i + 1;
  }
}

procedure findMarked(s : set) returns (r : element)
  ensures r ≠ null ⇒ r ∈ s ∧ r.mark
  ensures r = null ⇒ ∀ o : element . o ∈ s ⇒ ¬o.mark
{
  var rest := s;
  r := null;
  while rest ≠ ∅ ∧ r = null {
    var e := choose rest;
    rest := rest - e;
    if e.mark {
      r := e;
    }
  }
}

procedure largest(s : set) returns (m : integer)
  ensures ∀ o : element . o ∈ s ⇒ o.size ≤ m
{
  var rest := s;
  m := 0;
  while rest ≠ ∅ {
    var e := choose rest;
    rest := rest - e;
    if e.size > m {
      m := e.size;
    }
  }
}
