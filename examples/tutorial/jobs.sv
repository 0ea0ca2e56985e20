var waiting, running : set;

procedure finish()
{
  while waiting ∪ running ≠ ∅
    decreases |waiting| + |running|
  {
    var job := choose waiting ∪ running;
    if job ∈ waiting {
      waiting, running := waiting \ job, running ∪ job;
    } else {
      running := running \ job;
    }
  }
}
