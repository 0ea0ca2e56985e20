import sets; // error: a program is one file
var s, t : set;
Var n : integer; // error: write "var"
field next : element;
invariant I ⟺ n = |s|;
invariant J ⟺ s ⊆ t;
# a script's comment // error: starts with //
-- Ada's // error: starts with //
(* Pascal's, // error: starts with //
   on two lines *)
class Node { var link : element; } // error: field f : set
var numbers : int[]; // error: no arrays
var items : list of int; // error: "list" is not a type
var my-set : set; // error: only letters, digits
var 2nd : set; // error: cannot start with a digit
var primed' : set; // error: not part of a name
{ s = ∅ } skip { true } // error: Hoare triple
function double(k : int) : int { 2 * k } // error: a function has no braces
predicate small(a : set) { |a| < 3 } // error: a predicate has no braces
invariant Within(a : set) ⟺ a ⊆ s; // error: declare a predicate
invariant n = |s|; // error: write invariant Name
procedure modes(ref a : set, var b : set) { s := a ∪ b; } // error: "ref" // error: "var"
procedure defaults(a : set = {}) { skip; } // error: no default value
procedure kept() invariant I { skip; } // error: maintains Name
procedure both() maintains I ∧ J { skip; } // error: separated by commas
procedure framed() modifies {s, n} { n := 0; } // error: no braces
procedure unframed() modifies nothing { skip; } // error: did you mean ∅
procedure hidden() ensures sum = 1 { var sum := 1; } // error: cannot see the locals
procedure textbook()
  pre: n > 0 // error: write "requires"
  modify n // error: write "modifies"
  ensures: n' = 0 // error: remove this ":"
{
  { n > 0 } // error: write assert
  n := 0;
  { |s| ≥ 0 } // error: write assert
}
procedure statements(e : element) {
  let a := 1; // error: write "var"
  const b = 2; // error: write var b :=
  ghost var c := a + b; // error: remove this "ghost"
  d := c; // error: write var d :=
  procedure inner() { skip; } // error: at the top level
  repeat n := n - 1 until n = 0; // error: the only loop
  switch n { } // error: use if
  print("n"); // error: no output
  var match := 0;
  match := 1 +; // error: expected an expression
  e->next := null; // error: write \. for a field
  choose e from s; // error: write e := choose S
  var one := pick s; // error: write "choose"
  n := if s = t { 1 } else { 0 }; // error: write if F then a else b
  s[0] := e; // error: no arrays
  s := [e]; // error: no arrays
  s := set(); // error: in braces
  n := max(n, 0); // error: if a < b
  s ∪= e; // error: write s := s ∪ …
  if * { skip; } // error: arbitrary choice
  skip; \\ the wrong slashes // error: starts with //
  if n > 0 Then skip End // error: write "then" // error: write "end"
  Skip; // error: write "skip"
  retrun; // error: write "return"
  var flag : bool := 1; // error: true and false
}
procedure testsLast() {
  do { n := n - 1; } while n > 0; // error: no do … while
}
procedure forgot(a : set) (r : set) { r := a; } // error: missing "returns"
procedure arrow() -> int { skip; } // error: names its results
procedure anonymous() returns (int) { skip; } // error: names its results
procedure branches()
  requires n > 0 ∧ // error: expected an expression after "∧"
{
  if n > 0 {
    n := 0;
  else { // error: missing "}" before this else
    n := 1;
  }
  if n > 0 {
    n := 0;
  } else n < 0 { // error: write else if
    n := 1;
  }
}
procedure unfinished() {
  while n > 0 do // error: "done" is missing
    n := n - 1;
}
lemma Method : s.size() ≥ 0; // error: written \|S\|
lemma Contains(e : element) : s.contains(e); // error: e ∈ S
lemma Latex : s \cup t \subseteq t; // error: write ∪ // error: write ⊆
lemma Range : forall x : element | x in s :: x != null; // error: has no range
lemma Lisp : exists (x : element) x in s; // error: no parentheses
lemma Divides : 2 | n; // error: K dvd t
lemma Apart : s !! t; // error: write A ∩ B = ∅
lemma Arrow : |s| => 0; // error: write ≥
lemma Norm : ||s|| = 0; // error: one bar on each side
lemma Zero : |s| = ∅; // error: the empty set is 0
lemma Order(x : element) : x < 1; // error: not numbers
lemma Nested : s = {t}; // error: leave out the braces
