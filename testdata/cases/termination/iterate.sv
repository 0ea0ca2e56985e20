// Figure 8 of Kuncak, Nguyen and Rinard on deciding BAPA: the ranking function is left for the tool to find.
var iter : set;

procedure process(e);

procedure iterate()
{
  while iter ≠ ∅ do
    var e : set;
    e := choose iter;
    iter := iter \ e;
    process(e);
  done
}
