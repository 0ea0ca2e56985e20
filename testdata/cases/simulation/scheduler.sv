// Figure 7 of Kuncak, Nguyen and Rinard on deciding BAPA, with a second pair of operations.
const MAXR : integer;
var R, S : set;
var P : set;
var k : integer;

procedure start1(x)
  requires x ⊈ R ∧ |x| = 1 ∧ |R| < MAXR
  ensures R' = R ∪ x ∧ S' = S
{ R := R ∪ x; }

procedure start2(x)
  requires x ⊈ P ∧ |x| = 1 ∧ k < MAXR
  ensures P' = P ∪ x ∧ k' = k + 1
{ P := P ∪ x; k := k + 1; }

procedure suspend1()
  requires R ≠ ∅
  ensures ∃ x : element . x ∈ R ∧ R' = R \ x ∧ S' = S ∪ x
{ var x := choose R; R := R \ x; S := S ∪ x; }

procedure suspend2()
  requires k > 0
  ensures 0 ≤ k' < k;

simulation Scheduler via P = R ∪ S ∧ k = |R| {
  start1 refines start2;
  suspend1 refines suspend2;
}
