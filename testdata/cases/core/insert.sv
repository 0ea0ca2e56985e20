// Figure 4 of Kuncak, Nguyen and Rinard on deciding BAPA.
var content : set;
var size : integer;
invariant I ⇐⇒ (size = |content|);

procedure insert(e : element) maintains I
  requires |e| = 1 ∧ |e ∩ content| = 0
  ensures size′ > 0
{
  content := content ∪ e;
  size := size + 1;
}
