// Exercise 1. remove is not correct for every caller. Read the counterexample,
// then add the one requires clause that rules it out. Leave the body alone.
//
// Solution. size falls by one, so content must lose a member: e has to be in it.
var content : set;
var size : integer;

invariant Counted ⟺ size = |content|;

procedure remove(e : element)
  maintains Counted
  requires e ∈ content
  ensures e ∉ content'
{
  content := content \ e;
  size := size - 1;
}
