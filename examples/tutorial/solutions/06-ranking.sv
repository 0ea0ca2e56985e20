// Exercise 6. An urgent job may spawn any number of routine ones, so the count of
// all jobs need not fall. Write a decreases clause that shows that the loop ends.
//
// Solution. Either urgent shrinks, or it stays and routine shrinks: a
// lexicographic pair.
var urgent, routine : set;

procedure work()
  ensures urgent' = ∅ ∧ routine' = ∅
{
  while urgent ∪ routine ≠ ∅
    decreases urgent, routine
  {
    var job := choose urgent ∪ routine;
    if job ∈ urgent {
      var spawned : set; // any set at all
      urgent, routine := urgent \ job, routine ∪ spawned;
    } else {
      routine := routine \ job;
    }
  }
}
