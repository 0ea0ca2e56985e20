// Objects with a field that holds a set. The program is figures 1 and 2 of
// Kuncak and Rinard's paper on set-valued fields.
field c : set;

// `modifies x.c` promises that no other object's c changes.
procedure removeFirst(x : element) returns (e : element)
  requires x ≠ null ∧ x.c ≠ ∅
  modifies x.c
  ensures e ∈ x.c ∧ x.c' = x.c \ {e}
{
  e := choose x.c;
  x.c := x.c \ {e};
}

// An equation on the whole field makes the same promise.
procedure insert(y : element, e : element)
  requires y ≠ null
  ensures c' = c[y ↦ y.c ∪ {e}]
{
  y.c := y.c ∪ {e};
}

// The new object y is outside alloc, so it is no alias of x. The loop ends
// because x.c shrinks, which setverify finds by itself.
procedure move(x : element) returns (y : element)
  requires x ≠ null ∧ x ∈ alloc
{
  var oldxc := x.c;
  new y;
  while [x ≠ null ∧ y ≠ null ∧ x ≠ y ∧ x.c ∪ y.c = oldxc] (x.c ≠ ∅) {
    var e := removeFirst(x);
    insert(y, e);
  }
  assert y.c = oldxc;
}
