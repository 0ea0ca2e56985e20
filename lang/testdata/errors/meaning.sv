var s, t : set;
var n : integer;
const K = 1;
field c : set;
invariant I ⟺ n = |s|;

axiom n > 0; // error: only constants
axiom I; // error: only constants
axiom ∀ o : element . o.c = ∅; // error: only constants
const COPY = n; // error: only constants
const A = B + 1;
const B = 2 * A; // error: A → B → A
predicate sees(x : set) ⟺ x ⊆ s; // error: pass it as an argument
function ping(x : integer) : integer = pong(x);
function pong(x : integer) : integer = ping(x); // error: recursive
invariant Loop ⟺ ¬Loop; // error: recursive
invariant Primed ⟺ n' = n; // error: not an invariant
invariant Old ⟺ old(n) = n; // error: no meaning in an invariant
lemma Twice(a, a : set) : true; // error: already declared
lemma Bound : ∀ a, a : set . true; // error: already declared
lemma Escapes : (∃ k : integer . k > 0) ∧ k > 0; // error: unknown name k
lemma UsesLemma : Twice; // error: is a lemma
var alloc : set; // error: built in

procedure contract(x : element) returns (r : integer)
  requires r > 0 // error: no value yet
  requires I' // error: ensures
  maintains n > 0 // error: names of invariants
  ensures x' = x // error: never changes
  ensures K' = 1 // error: never changes
  ensures old(x.c) = ∅ // error: c'
  decreases r; // error: no value yet
procedure frames(x : element) modifies x, K, s ∪ t; // error: modifies x\.f // error: K is none // error: commas
procedure partial() decreases * decreases n; // error: cannot go with

procedure body(x : element) returns (r : integer) {
  var k := 0;
  assert n' = n; // error: old\(n\)
  assert old(k) = 0; // error: no value on entry
  assert old(r) = 0; // error: no value on entry
  relation old(n') = 0; // error: inside old
  relation x.c' = ∅; // error: c is a field
  relation x' = x; // error: never changes
  k, k := 1, 2; // error: assigned twice
  x.c, x.c := s, t; // error: assigned twice
  havoc k, k; // error: assigned twice
  K := 2; // error: constant
  I := true; // error: invariant
  c := s; // error: one object
  havoc x; // error: parameter
  new x; // error: parameter
  x.c := choose s; // error: plain assignment
  var s : set; // error: may not hide
  var x : element; // error: may not hide
  { var k := 1; } // error: may not hide
  { var inner := 1; }
  k := inner; // error: not in scope here
  var self := self; // error: unknown name self
  undeclared := 1; // error: unknown name undeclared
  undeclared := 2;
  break; // error: inside a loop
}

procedure narrow() modifies s {
  t := ∅; // error: changes t
  havoc n; // error: changes n
  relation I'; // error: changes n
  var y : element;
  new y; // error: changes alloc
  y.c := ∅;
  while true { indirect(); } // error: indirect changes n
}
procedure indirect() { trusted(); }
procedure trusted() ensures I';
procedure slip() modifies tt, nn { t := ∅; } // error: unknown name tt // error: unknown name nn

procedure left(x : element) ensures s' = x;
procedure right(x : set) ensures t' = x;
procedure none() ensures t' = ∅;
procedure same(x : element) ensures s' = ∅;
simulation S via s' = t { // error: not a simulation relation
  left refines right; // error: x of left is an element
  left refines none; // error: 1 parameter but none has no parameters
  left refines same; // error: both modify s
  left refines left; // error: itself
  left refines I; // error: not a procedure
  left refines rigth; // error: did you mean right
}
