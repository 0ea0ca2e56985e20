procedure larger(s : set, t : set) returns (r : set)
  ensures 2 * |r| ≥ |s ∪ t|
{
  if |s| ≥ |t| {
    r := s;
  } else {
    r := t;
  }
}
