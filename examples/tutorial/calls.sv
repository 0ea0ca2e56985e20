var content : set;

procedure add(e : element)
  ensures e ⊆ content'
{
  content := content ∪ e;
}

procedure addBoth(x : element, y : element)
  ensures x ∪ y ⊆ content'
{
  add(x);
  add(y);
}
