// Figures 1 and 2 of Kuncak and Rinard on set-valued fields.
field c : set;

procedure removeFirst(x : element) returns (e : element)
  requires x ≠ null ∧ x.c ≠ ∅
  modifies x.c
  ensures e ∈ x.c ∧ x.c' = x.c \ {e}
{ e := choose x.c; x.c := x.c \ {e}; }

procedure insert(y : element, e : element)
  requires y ≠ null
  ensures c' = c[y ↦ y.c ∪ {e}]
{ y.c := y.c ∪ {e}; }

procedure move(x : element)
{
  var oldxc : set;
  var y, e : element;
  assume x ≠ null ∧ x ∈ alloc;
  oldxc := x.c;
  new y;
  while [x ≠ null ∧ y ≠ null ∧ x ≠ y ∧ x.c ∪ y.c = oldxc] (x.c ≠ ∅)
  {
    e := removeFirst(x);
    insert(y, e);
  }
  assert y.c = oldxc;
}
