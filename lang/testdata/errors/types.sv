var s, t : set;
var e : element;
var n, m : integer;
var p : boolean;
const fixed : integer;
const NONE = 3 - 3;
field c : set;
field size : integer;
function f(x : set) : integer = |x|;

lemma A : s + 1 = t; // error: write \|s\|
lemma B : s = 0; // error: write \|s\|
lemma C : |n| ≥ 0; // error: no absolute value
lemma D : s ∈ t; // error: write ⊆
lemma E : 1 ∈ s; // error: never numbers
lemma F : s = {1, 2}; // error: never numbers
lemma G : s = {t, s}; // error: join sets with ∪
lemma H : s ∧ t = s; // error: s ≠ ∅
lemma I : ¬s ⊆ t ∧ (¬s) = t; // error: write ~
lemma J : n; // error: n ≠ 0
lemma K : n ⊆ m; // error: write ≤
lemma L : p + p = p; // error: two integers or two sets
lemma M : n * m = 0; // error: constant
lemma N : fixed * n = 0; // error: fixed is fixed, but has no known value
lemma O : n / m = 0; // error: divisor m must be a constant
lemma P : n % NONE = 0; // error: division by zero
lemma Q : n dvd 4; // error: positive constant
lemma R : -2 dvd n; // error: positive constant
lemma S : (if p then s else n) = s; // error: branches
lemma T : f(s, t) = 0; // error: takes 1 argument, but is given 2
lemma U : f(n) = 0; // error: parameter x of f needs a set
lemma V : f = 0; // error: write f\(…\)
lemma W : s.c = ∅; // error: needs an element
lemma X : |c| = 0; // error: x\.c
lemma Y : c = size; // error: cannot be compared
lemma Z : c[s ↦ t] = c; // error: left of ↦
lemma A1 : size[e ↦ s] = size; // error: field size needs an integer
lemma B1 : s[e ↦ t] = s; // error: only a whole field
lemma C1 : (if p then c else c) = c; // error: whole field
lemma D1 : e.n = 0; // error: not a field
lemma E1 : c(e) = ∅; // error: x\.c
lemma F1 : s / t = s; // error: write \\
lemma G1 : s * 2 = s; // error: write \|s\|
function g(x : set) : element = x; // error: definition of g needs an element
const K2 : integer = true; // error: definition of K2

procedure one() returns (r : set);
procedure statements(x : element) {
  e := ∅; // error: written null
  e := {x}; // error: leave out the braces
  e := if p then x else s; // error: choose
  s := 0; // error: written ∅
  n := p; // error: then 1 else 0
  n, m := 1; // error: 2 targets but 1 value
  n := choose s; // error: choose gives an element
  e := choose n; // error: choose needs a set
  s, t := choose s; // error: one member
  e := one(); // error: result r of one is a set
  one(); // error: var r := one
  s, t := one(); // error: returns 1 result
  s := one() ∪ t; // error: statement of its own
  f(s); // error: not a procedure
  A(); // error: is a lemma
  new s; // error: new needs an element
  var whole := c; // error: whole field
  var k :| k > 0; // error: needs a type
  if n { skip; } // error: n ≠ 0
  while s invariant n decreases c { skip; } // error: s ≠ ∅ // error: loop invariant // error: whole field
  x.size := s; // error: write \|s\|
}
