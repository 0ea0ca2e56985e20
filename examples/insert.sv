// A container that keeps count of its members. The program is figure 4 of
// Kuncak, Nguyen and Rinard's paper on deciding BAPA.
var content : set;
var size : integer;

// |content| is the number of members of content.
invariant I ⟺ size = |content|;

// An element is a set of at most one member, so |e| = 1 says that e is not null.
// In an ensures clause, size is the value on entry and size' the value on exit.
procedure insert(e : element)
  maintains I
  requires |e| = 1 ∧ |e ∩ content| = 0
  ensures size' > 0
{
  content := content ∪ e;
  size := size + 1;
}
