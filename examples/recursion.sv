// A recursive call is proved like any other, from the contract alone. What is new
// is that the calls must be proved to end.

procedure count(s : set) returns (n : integer)
  ensures n = |s|
  decreases s // a set stands for its size
{
  if s = ∅ {
    n := 0;
  } else {
    var e := choose s;
    n := count(s \ e);
    n := n + 1;
  }
}

// Two procedures deal cards in turn. Passing the turn leaves the deck as it is,
// so the ranking function has a second component, which falls then.
procedure deal(deck : set) returns (mine : set, yours : set)
  ensures mine ∪ yours = deck ∧ mine ∩ yours = ∅
  ensures 0 ≤ |mine| - |yours| ≤ 1
  decreases deck, 0
{
  if deck = ∅ {
    mine, yours := ∅, ∅;
  } else {
    var top := choose deck;
    mine, yours := pass(deck \ top);
    mine := mine ∪ top;
  }
}

procedure pass(deck : set) returns (mine : set, yours : set)
  ensures mine ∪ yours = deck ∧ mine ∩ yours = ∅
  ensures 0 ≤ |yours| - |mine| ≤ 1
  decreases deck, 1
{
  yours, mine := deal(deck);
}
