var content : set;

procedure remove()
  requires content ≠ ∅
  ensures content' ⊆ content ∧ |content \ content'| = 1
{
  var e := choose content;
  content := content \ e;
}

var k : integer;

procedure decrement()
  requires k > 0
  ensures k' = k - 1
{
  k := k - 1;
}

simulation Size via k = |content| {
  remove refines decrement;
}
