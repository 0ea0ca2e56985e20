var content : set;
var size : integer;

invariant Counted ⟺ size = |content|;

procedure insert(e : element)
  maintains Counted
  requires e ≠ null ∧ e ∉ content
{
  content := content ∪ e;
  size := size + 1;
}
