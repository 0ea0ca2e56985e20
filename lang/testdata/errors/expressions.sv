var s, t : set;
var n : integer;
var p : boolean;

lemma A : (n + 1 > 0; // error: this "\(" is never closed
lemma B : n + 1) > 0; // error: closes nothing
lemma C : |s > 0; // error: this "\|" is never closed
lemma D : p & p; // error: write ∧ or &&
lemma E : p | p; // error: write ∨
lemma F : p /\ p; // error: write ∧
lemma G : p -> p; // error: ⇒ or =>
lemma H : n <> 0; // error: write ≠
lemma I : n =< 0; // error: write <= or ≤
lemma J : 2n > n; // error: write \* between
lemma K : n > 0.5; // error: whole numbers
lemma L : n^2 ≥ 0; // error: no powers
lemma M : ∀ x ∈ s . x ∈ t; // error: ranges over a type
lemma N : ∀ x . x ⊆ s; // error: x needs a type
lemma O : ∀ x : set, x ⊆ s; // error: write "\." here
lemma P : forall x : set x = x; // error: missing "\."
lemma Q : s = {x | x ∈ t}; // error: comprehensions
lemma R : n = if p then 1; // error: needs an else
lemma S : n = p ? 1 : 0; // error: if F then a else b
lemma T : s intersect t = ∅; // error: write "inter"
lemma U : p implies p; // error: write "=>"
lemma V : #s > 0; // error: size of S is \|S\|
lemma W : n > ; // error: expected an expression
lemma X : n 1 > 0; // error: expected an operator
lemma Y : p ∧ ∧ p; // error: remove this "∧"
lemma Z : card s > 0; // error: takes parentheses
lemma A1 : n := 1; // error: write "=" here
lemma B1 : s = "a"; // error: no strings
lemma C1 : n — 1 < n; // error: U\+2014.*long dash
lemma D1 : s 6= t; // error: PDF
lemma E1 : s ⋃ t = s; // error: write ∪
lemma F1 : s = Ø; // error: did you mean ∅
lemma G1 : p = True; // error: did you mean true
lemma H1 : size(s) > 0; // error: written \|S\|
lemma I1 : s.length > 0; // error: written \|S\|
lemma J1 : s âˆª t = s; // error: garbled
procedure q() ensures |s|' = 0; // error: a prime goes on a name
procedure r() ensures n'' = 0; // error: only one prime
procedure u() ensures n` = 0; // error: not a prime
