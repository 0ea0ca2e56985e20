// The loop ends, but not for the reason given: splitting a job leaves as many
// jobs as before, or more. Try `decreases large, small`.
var large, small : set;

procedure work()
{
  while large ∪ small ≠ ∅
    decreases |large| + |small| // fails: termination
  {
    var job := choose large ∪ small;
    if job ∈ large {
      var parts : set;
      large, small := large \ job, small ∪ parts;
    } else {
      small := small \ job;
    }
  }
}
