// Exercise 10. hand loses the item when both names refer to one object. Repair the
// body, so that the contract holds for aliases too. Add no precondition and no if.
//
// Solution. Remove first and add second: for aliases, the last write is the one
// that counts.
field items : set;

procedure hand(giver : element, taker : element, item : element)
  requires giver ≠ null ∧ taker ≠ null ∧ item ∈ giver.items
  modifies giver.items, taker.items
  ensures item ∈ taker.items'
  ensures giver.items' ∪ taker.items' = giver.items ∪ taker.items
  ensures giver ≠ taker ⇒ item ∉ giver.items'
{
  giver.items := giver.items \ item;
  taker.items := taker.items ∪ item;
}
