// Fields.
field items : set;
field size : integer;
invariant Sized ⟺ ∀ o : element . o ∈ alloc ⇒ o.size = |o.items|;

procedure insert(y : element, e : element)
  requires y ≠ null
  modifies y.items
  ensures y.items' = y.items ∪ e;

procedure pour(x : element, y : element, z : element)
  requires x ≠ null ∧ y ≠ null ∧ x ≠ y ∧ z ≠ x ∧ z ≠ y
  ensures y.items' = x.items ∪ y.items ∧ z.items' = z.items
{
  while x.items ≠ ∅
  {
    var e := choose x.items;
    x.items := x.items \ e;
    insert(y, e);
  }
}

procedure clear(x : element)
  maintains Sized
  requires x ∈ alloc
  ensures x.size' = 0
{
  while x.size > 0
  {
    var e := choose x.items;
    x.items, x.size := x.items \ e, x.size - 1;
  }
}

procedure emptyOne(x : element)
  requires x ≠ null
  ensures items' = items[x ↦ ∅]
{
  while x.items ≠ ∅
  {
    var e := choose x.items;
    x.items := x.items \ e;
  }
}

procedure resetAll(s : set)
  ensures ∀ o : element . o ∈ s ⇒ o.size' = 0
{
  var rest := s;
  while rest ≠ ∅
  {
    var x := choose rest;
    x.size, rest := 0, rest \ x;
  }
}

procedure create(n : integer) returns (made : set)
  requires n ≥ 0
  ensures |made| = n ∧ made ∩ alloc = ∅
{
  var i := 0;
  made := ∅;
  while i < n
  {
    var x : element;
    new x;
    made, i := made ∪ x, i + 1;
  }
}
