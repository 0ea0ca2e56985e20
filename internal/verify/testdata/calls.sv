// Contracts, frames and recursion.
const LIMIT = 3;
const c : integer;
axiom c > LIMIT;
var a : set;
var m, n : integer;
invariant Small ⟺ n < c;
invariant Both ⟺ Small ∧ m = n;
predicate above(n : integer, m : integer) ⟺ n > m;
function twice(k : integer) : integer = 2 * k;

procedure setsButDoesNotSay() { n := 1; } // warns: unmaintained

procedure bodyIsNotRead() { // warns: unmaintained
  setsButDoesNotSay();
  assert n = 1; // fails: assertion
}

procedure frameIsTransitive() { // warns: unmaintained
  m, n := 0, 0;
  bodyIsNotRead();
  assert m = 0;
  assert n = 0; // fails: assertion
}

procedure statesMoreThanItWrites() modifies a { skip; }

procedure statedFrameCounts() {
  a := ∅;
  statesMoreThanItWrites();
  assert a = ∅; // fails: assertion
}

procedure grow(s : set) returns (before : set) ensures a' = a ∪ s ∧ before = a ∧ |s| ≥ 0;

procedure argumentsAreTakenBeforeTheCall(t : set) {
  var k := grow(~a);
  assert a = 𝒰 ∧ k = old(a);
}

procedure resultIsAssignedAfterTheFrame(t : set) ensures a' = a {
  a := grow(t);
}

procedure twoCallsDiffer() {
  var x := any();
  var y := any();
  assert x = y; // fails: assertion
}

procedure any() returns (r : integer);

procedure loopForgetsTheCalleesFrame() {
  a := ∅;
  var k := 1;
  while k > 0 decreases k { statesMoreThanItWrites(); k := 0; }
  assert a = ∅; // fails: assertion
}

procedure keeps() maintains Both modifies m, n { m, n := 0, 0; }

procedure maintainedInvariantIsRequired() maintains Both {
  m := m + 1;
  keeps(); // fails: precondition
}

procedure nestedInvariantIsPrimed() maintains Both { m, n := c, c; } // fails: invariant

procedure oldInvariant() maintains Both {
  m := m + 1;
  assert old(Both) ∧ ¬Both;
  relation Both';
}

procedure relationPrimesThroughInvariants() maintains Both ensures n' = n { // fails: postcondition
  relation Both';
}

procedure parameterHidesGlobal(n : integer) requires Small ∧ n = c {
  assert n < c; // fails: assertion
}

procedure predicateArgumentsDoNotCapture() requires m > n {
  assert above(m, n) ∧ twice(twice(m)) = 4 * m;
  assert above(n, m); // fails: assertion
}

procedure boundNameHidesGlobal() requires Small {
  assert ∀ n : integer . Small;
  assert ∀ n : integer . n < c; // fails: assertion
}

procedure swapped(x : integer, y : integer) returns (r : integer)
  requires x ≥ 0 ∧ y ≥ 0
  ensures r = x // fails: postcondition
  decreases x + y
{
  if x = 0 { r := 0; } else { r := swapped(y, x - 1); r := r + 1; }
}

procedure recursionChecksItsPrecondition(k : integer) requires k > 0 decreases k {
  recursionChecksItsPrecondition(k - 1); // fails: precondition
}

procedure provesItselfInACircle() ensures false decreases 0 {
  provesItselfInACircle(); // fails: termination // warns: vacuous
}

lemma AxiomsApply : c ≥ 4;
lemma InvariantsAreNotAssumed : Small; // fails: lemma
lemma LemmasAreNotAssumed : n < c + 1; // fails: lemma
lemma TheUniverseMayBeEmpty : ∃ e : element . e ≠ null; // fails: lemma
lemma BoundElementMayBeNull(s : set) : ∃ e : element . e ∉ s;
