var content : set;
var size : integer;

procedure insert(e : element)
  requires size = |content| ∧ e ≠ null
  ensures size' = |content'|
{
  content := content ∪ e;
  size := size + 1;
}
