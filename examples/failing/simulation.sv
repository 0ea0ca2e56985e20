// A counter that always goes up cannot follow a set, which does not grow when
// it is given a member again. Let tally ensure count ≤ count' ≤ count + 1.
var content : set;
var count : integer;

procedure add(e : element)
  requires e ≠ null
  ensures content' = content ∪ e
{
  content := content ∪ e;
}

procedure tally(e : element)
  requires e ≠ null
  ensures count' = count + 1
{
  count := count + 1;
}

simulation Counter via count = |content| {
  add refines tally; // fails: simulation-step
}
