// Exercise 1. remove is not correct for every caller. Read the counterexample,
// then add the one requires clause that rules it out. Leave the body alone.
var content : set;
var size : integer;

invariant Counted ⟺ size = |content|;

procedure remove(e : element)
  maintains Counted
  ensures e ∉ content'
{
  content := content \ e;
  size := size - 1;
}
