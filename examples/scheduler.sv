// Two views of a process scheduler, and a proof that one simulates the other.
// The program is figure 7 of Kuncak, Nguyen and Rinard's paper on deciding BAPA.
const MAXR : integer; // any limit: the proof holds for them all

// The concrete view: which processes run, and which are suspended.
var R, S : set;

procedure start1(x)
  requires x ⊈ R ∧ |x| = 1 ∧ |R| < MAXR
  ensures R' = R ∪ x ∧ S' = S
{
  R := R ∪ x;
}

// The abstract view: all the processes, and how many of them run.
var P : set;
var k : integer;

procedure start2(x)
  requires x ⊈ P ∧ |x| = 1 ∧ k < MAXR
  ensures P' = P ∪ x ∧ k' = k + 1
{
  P := P ∪ x;
  k := k + 1;
}

// In related states, start1 may be called whenever start2 may. And whatever
// start1 then does, start2 has a step that makes the states related again.
// `setverify vc` shows both conditions.
simulation Scheduler via P = R ∪ S ∧ k = |R| {
  start1 refines start2;
}
