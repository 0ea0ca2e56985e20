// Fields, frames by location and allocation.
field c : set;
field next : element;
field k : integer;
var g : element;
invariant Positive ⟺ g.k > 0;

procedure aliases(x : element, y : element) requires x ≠ null ∧ y ≠ null {
  x.k := 1;
  y.k := 2;
  assert x.k = 1; // fails: assertion
}

procedure laterWriteWins(x : element, y : element) requires x = y ≠ null ensures x.k' = 2 {
  x.k, y.k := 1, 2;
}

procedure objectsAreEvaluatedFirst(x : element, y : element) requires x ≠ null ∧ x.next ≠ null ∧ y ≠ x.next
  ensures y.k' = y.k
{
  x.next, x.next.k := y, 7;
}

procedure nullHasDefaults() {
  var x : element := null;
  assert x.k = 0 ∧ x.c = ∅ ∧ x.next = null ∧ k[x ↦ 1] = k;
  var n := x.k; // fails: null-dereference
}

procedure guardsProtectTheirRight(x : element) {
  if x ≠ null ∧ x.k > 0 { skip; }
  if x = null ∨ x.k > 0 { skip; }
  if x ≠ null ⇒ x.k > 0 { skip; }
  var n := if x = null then 0 else x.k;
  if x.k > 0 ∧ x ≠ null { skip; } // fails: null-dereference
}

procedure guardedUseTeachesNothing(x : element, p : boolean) requires p ⇒ x ≠ null {
  if (p ∧ x.k > 0) ∨ x.k < 0 { skip; } // fails: null-dereference
}

procedure chains(x : element) requires x ≠ null {
  var n := x.next.k; // fails: null-dereference
}

procedure oldObjectIsChecked() requires g = null {
  new g;
  var n := g.k + old(g.k); // fails: null-dereference
}

procedure loopGuardIsCheckedEachTime(x : element) requires x ≠ null {
  var y := x;
  while y.k > 0 decreases * { y := y.next; } // fails: null-dereference
}

procedure quantifiedGuard(s : set) {
  if ∀ o : element . o ∈ s ⇒ o.k > 0 { skip; }
  if ∀ o : element . o.k > 0 { skip; } // fails: null-dereference
}

procedure takes(n : integer);
procedure argumentsAndChoices(x : element, y : element) requires y.c ≠ ∅ {
  var e := choose y.c;
  takes(x.k); // fails: null-dereference
}

procedure one(x : element) requires x ≠ null modifies x.k { x.k := 1; }
procedure whole(x : element) requires x ≠ null { x.k := 1; }

procedure outside(x : element, y : element) requires x ≠ null ∧ y ≠ null modifies x.k {
  { y.k := y.k; } // fails: frame
  [] { x.c := ∅; } // fails: frame
  [] { one(y); } // fails: frame
  [] { whole(x); } // fails: frame
  [] { one(x); }
  [] { if x = y { y.k := 0; } }
}

procedure locationIsTakenOnEntry(y : element) requires g ≠ null ∧ y ≠ null modifies g, g.k {
  g.k := 0;
  g := y;
  g.k := 0; // fails: frame
}

procedure callerKeepsOtherLocations(x : element, y : element) requires x ≠ null ∧ y ≠ null ∧ g = x {
  locationIsTakenOnEntry(y);
  assert x ≠ y ⇒ y.k = old(y.k);
  assert x.c = old(x.c);
  assert x.k = old(x.k); // fails: assertion
}

procedure loopForgetsTheWholeField(x : element, y : element) requires x ≠ null ∧ x ≠ y {
  while x.k > 0 { x.k := x.k - 1; } // ranks: x.k
  assert y.c = old(y.c);
  assert y.k = old(y.k); // fails: assertion
}

procedure newObjects(x : element) requires x ∈ alloc {
  var y, z : element;
  new y;
  new z;
  assert y ≠ z ∧ y ≠ x ∧ y ∈ alloc ∧ y.k = 0 ∧ z.next = null ∧ x.k = old(x.k);
}

procedure newMayBeAnUnallocatedParameter(x : element) {
  var y : element;
  new y;
  assert x.k = old(x.k); // fails: assertion
}

procedure nothingIsLeft() requires alloc = 𝒰 {
  var y : element;
  new y; // warns: vacuous
}

procedure make() returns (y : element) modifies alloc ensures y ∈ alloc' ∧ alloc ⊆ alloc' {
  new y;
  y.k := 5;
}

procedure allocatingCallChangesOnlyFreshObjects(x : element, z : element) requires x ∈ alloc {
  var y := make();
  y := make();
  assert x.k = old(x.k);
  assert z.k = old(z.k); // fails: assertion
}

procedure allocatingLoop(x : element, z : element) requires x ∈ alloc {
  var n := 2;
  while n > 0 { var y : element; new y; n := n - 1; } // ranks: n
  assert x.k = old(x.k);
  assert z.k = old(z.k); // fails: assertion
}

procedure freedObjectIsReset(x : element) modifies alloc {
  alloc := alloc \ x;
  var y : element;
  new y; // fails: frame
}

procedure recycles(x : element) {
  alloc := alloc \ x;
  var y : element;
  new y;
}

procedure callerOfARecycler(x : element) requires x ∈ alloc {
  recycles(x);
  assert x.k = old(x.k); // fails: assertion
}

procedure free(x : element) ensures alloc' = alloc \ x;

procedure recyclingLoop(x : element) requires x ∈ alloc {
  var n := 2;
  while n > 0 { var y : element; new y; free(x); n := n - 1; } // ranks: n
  assert x.k = old(x.k); // fails: assertion
}

procedure fieldEquality(x : element, y : element) requires x ≠ null
  ensures c' = c[x ↦ ∅]
  ensures c' = c[y ↦ ∅] // fails: postcondition
{ x.c := ∅; }

procedure everyObject(x : element) requires x ≠ null ∧ ∀ o : element . o ≠ null ⇒ o.k ≥ 0
  ensures ∀ o : element . o.k' ≥ 0 // fails: postcondition
{ x.k := x.k - 1; }
