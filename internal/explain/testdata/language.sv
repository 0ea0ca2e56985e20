// Every statement and every rule, and the places where a name could be captured.
const LIMIT : integer;
axiom LIMIT > 2;

var content : set;
var size : integer;

invariant Counted ⟺ size = |content|;
predicate apart(a : set, b : set) ⟺ a ∩ b = ∅;

procedure refill(n : integer) returns (added : set)
  maintains Counted
  requires n ≥ 0
  ensures content' = content ∪ added ∧ apart(content, added) ∧ |added| ≤ n;

// The ∀ of the assertion, and those of havoc and choose, must not capture.
procedure capture(s : set) returns (x : element, y : element)
  requires s ≠ ∅
{
  y := x;
  x := choose s;
  var z := y;
  havoc y;
  assert ∃ x : element . x ≠ z ∨ x = y ∨ x = null;
}

// The parameter hides the global that refill and Counted speak of.
procedure hiding(size : integer)
  maintains Counted
  requires size > 0
  ensures |content'| ≤ |content| + size
{
  var more := refill(size);
}

procedure statements(k : integer) returns (half : integer)
  ensures size' > size ∨ k < 0
{
  assume k ≠ 1;
  if k < 0 {
    return; // nothing to do
  }
  half :| 2 * half ≤ k ∧ k ≤ 2 * half + 1;
  { relation size' > size + half; } [] { size := size + LIMIT; } [] { skip; size := size + 1; }
}

// The loop needs n ≥ 0, which its invariant does not say.
procedure kept(s : set, n : integer) returns (found : element, i : integer)
  requires n ≥ 0 ∧ s ≠ 𝒰
  ensures i + n ≥ 0 ∧ (found = null ∨ found ∈ s)
{
  found, i := null, 0;
  while i < n
    invariant i ≥ 0 ∧ found = null
  {
    /* any element will do */
    var e : element;
    if e ∈ s {
      found := e;
      break;
    }
    i := i + 1;
  }
}

// What the loop needs is true on both branches, and is a fact of neither.
procedure carried(n : integer) returns (sum : integer)
  ensures sum ≥ 0
{
  var step : integer;
  if n > 0 { step := n; } else { step := 1; }
  sum := 0;
  while sum < 10
    invariant sum ≥ 0
    decreases 10 - sum
  {
    sum := sum + step;
  }
}

// The postcondition is reached from the entry and from the loop, and fails only from the entry.
procedure twoWays(n : integer) returns (r : integer)
  ensures r > 0
{
  r := n;
  if n ≥ 0 {
    while r ≤ 0 decreases * { r := r + 1; }
  }
}

procedure even(n : integer) requires n ≥ 0 { if n > 0 { odd(n - 1); } }
procedure odd(m : integer) requires m ≥ 0 { if m > 0 { even(m - 1); } }

lemma Sizes(a, b : set) : apart(a, b) ⇒ |a ∪ b| = |a| + |b|;

procedure sign(n : integer) returns (s : integer)
  ensures s = 0 ⟺ n = 0
{
  if n < 0 { s := -1; } else if n > 0 { s := 1; } else { s := 0; }
}
