field balance : integer;

procedure pay(from : element, to : element)
  requires from ≠ null ∧ to ≠ null
  modifies from.balance, to.balance
  ensures to.balance' = to.balance + 10
{
  from.balance := from.balance - 10;
  to.balance := to.balance + 10;
}
