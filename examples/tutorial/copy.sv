procedure copy(s : set) returns (t : set)
  ensures t = s
{
  var rest := s;
  t := ∅;
  while rest ≠ ∅ {
    var e := choose rest;
    rest, t := rest \ e, t ∪ e;
  }
}

procedure hasty(s : set) returns (t : set)
  ensures t = s
{
  var rest := s;
  t := ∅;
  while |rest| > 1 {
    var e := choose rest;
    rest, t := rest \ e, t ∪ e;
  }
}
