// Exercise 3. add may be given an element that is there already. Make the body
// correct with an if. Leave the contract alone.
var content : set;
var size : integer;

invariant Counted ⟺ size = |content|;

procedure add(e : element)
  maintains Counted
  requires e ≠ null
  ensures content' = content ∪ e
{
  content := content ∪ e;
  size := size + 1;
}
