// Without this line the universe is any finite set, and names can run out.
universe infinite;

// fin(s) says that s is finite. An infinite set has size 0, so a size means
// what one expects only together with fin.
lemma SizeZero(s : set) : |s| = 0 ⟺ s = ∅ ∨ ¬fin(s);
lemma OneSideIsInfinite(s : set) : ¬fin(s) ∨ ¬fin(~s);

var used : set;
var issued : integer;

invariant Counted ⟺ fin(used) ∧ issued = |used|;

// There is always a fresh name, because only finitely many are used.
procedure fresh() returns (name : element)
  maintains Counted
  ensures name ≠ null ∧ name ∉ used ∧ used' = used ∪ name
{
  name := choose ~used;
  used, issued := used ∪ name, issued + 1;
}
