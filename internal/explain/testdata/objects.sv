field next : element;
field items : set;

procedure link(x : element) returns (y : element)
  requires x ∈ alloc ∧ x.next ∈ alloc ∧ x ≠ x.next
  modifies x.next, alloc
  ensures y.next' = x.next
{
  new y;
  x.next := y; // too early
  y.next := x.next;
}

procedure make() returns (cell : element)
  modifies alloc
  ensures cell ≠ null ∧ cell ∉ alloc ∧ alloc' = alloc ∪ cell ∧ cell.items' = ∅;

procedure drain(x : element, y : element)
  requires x ∈ alloc ∧ y ∈ alloc ∧ x ≠ y
  modifies x.items, alloc
  ensures x.items' = ∅
{
  var spare := make();
  assert x.items = old(x.items);
  while x.items ≠ ∅ {
    var e := choose x.items;
    x.items := x.items \ e;
  }
}

var count : integer;

procedure add(x : element, e : element)
  requires x ≠ null
  modifies x.items
  ensures x.items' = x.items ∪ e;

procedure tally(x : element, e : element)
  requires x ≠ null
  ensures count' ≥ count;

simulation Any via count ≥ 0 {
  add refines tally;
}

// A location of null is no location: null.items stays ∅.
procedure scramble(x : element) modifies x.items;

procedure nothing(x : element) {
  scramble(x);
  assert x = null ⇒ x.items = ∅;
}

// new may take the object that was just freed, and reset its fields.
procedure recycle(x : element) returns (y : element)
  requires x ∈ alloc
  modifies alloc
{
  alloc := alloc \ x;
  new y;
}

// A loop that allocates keeps the fields of the objects that were there before it.
procedure grow(x : element, n : integer)
  requires x ∈ alloc
  ensures x.items' = x.items
{
  var i := 0;
  var cell : element;
  while i < n invariant x ∈ alloc {
    new cell;
    i := i + 1;
  }
}
