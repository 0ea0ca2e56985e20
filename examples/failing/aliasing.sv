// If both names refer to one object, emptying the source empties the target too.
// Require source ≠ target, or return early when they are equal.
field items : set;

procedure pour(source : element, target : element)
  requires source ≠ null ∧ target ≠ null
  ensures target.items' = source.items ∪ target.items // fails: postcondition
{
  target.items := target.items ∪ source.items;
  source.items := ∅;
}
