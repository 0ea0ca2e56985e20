// insert, with half its precondition gone: e may be in content already, and is
// then counted twice. Require e ∉ content, or test for it.
var content : set;
var size : integer;

invariant I ⟺ size = |content|;

procedure insert(e : element)
  maintains I // fails: invariant
  requires |e| = 1
  ensures size' > 0
{
  content := content ∪ e;
  size := size + 1;
}
