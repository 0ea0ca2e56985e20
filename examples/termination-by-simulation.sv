// A program on sets ends if a program on integers, which is known to end, can
// follow it step for step. The idea is from section 3.3 of Kuncak, Nguyen and
// Rinard's paper on deciding BAPA.

// The set program: a job waits, then runs, then is gone.
var waiting, running : set;

procedure schedule()
  requires waiting ∪ running ≠ ∅ ∧ waiting ∩ running = ∅
  ensures waiting' ∩ running' = ∅
  ensures ∃ job : element .
      job ∈ waiting ∧ waiting' = waiting \ job ∧ running' = running ∪ job
        ∨ job ∈ running ∧ waiting' = waiting ∧ running' = running \ job
{
  var job := choose waiting ∪ running;
  if job ∈ waiting {
    waiting, running := waiting \ job, running ∪ job;
  } else {
    running := running \ job;
  }
}

// The integer program only counts the jobs.
var w, r : integer;

procedure count()
  requires w ≥ 0 ∧ r ≥ 0 ∧ w + r > 0
  ensures w' ≥ 0 ∧ r' ≥ 0
  ensures w' = w - 1 ∧ r' = r + 1 ∨ w' = w ∧ r' = r - 1
{
  if r = 0 {
    w, r := w - 1, r + 1;
  } else {
    r := r - 1;
  }
}

invariant Counted ⟺ w = |waiting| ∧ r = |running| ∧ waiting ∩ running = ∅;

// 1. While the set program has a step to take, so has the integer program.
lemma SameGuard : Counted ∧ waiting ∪ running ≠ ∅ ⇒ w ≥ 0 ∧ r ≥ 0 ∧ w + r > 0;

// 2. The contract of count allows a step that matches each step of schedule.
simulation Jobs via Counted {
  schedule refines count;
}

// 3. No run of such steps is endless: the proof of this loop sees only the
// contract of count. So no run of schedule is endless either.
procedure countAll()
  requires w ≥ 0 ∧ r ≥ 0
{
  while w + r > 0
    invariant w ≥ 0 ∧ r ≥ 0
    decreases w, r
  {
    count();
  }
}
