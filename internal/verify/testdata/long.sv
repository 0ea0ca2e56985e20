// Procedures that are proved a few statements at a time. What a cut forgets or
// guesses must never prove a false claim.
var s : set;
var n, t : integer;
invariant Cached ⟺ n = |s|;

procedure add(e : element) maintains Cached requires e ≠ null modifies s, n ensures s' = s ∪ e;

procedure bounds(a : element, b : element, c : element, d : element, e : element, f : element)
  maintains Cached
  requires a ≠ null ∧ b ≠ null ∧ c ≠ null ∧ d ≠ null ∧ e ≠ null ∧ f ≠ null
  ensures n' ≤ n + 6
  ensures n' ≤ n + 5 // fails: postcondition
  ensures n' ≥ n + 1 // fails: postcondition
{
  add(a); add(b); add(c); add(d); add(e); add(f);
}

procedure runsOut() maintains Cached requires n ≥ 5 {
  var e : element;
  e := choose s; s := s \ e; n := n - 1;
  e := choose s; s := s \ e; n := n - 1;
  e := choose s; s := s \ e; n := n - 1;
  e := choose s; s := s \ e; n := n - 1;
  e := choose s; s := s \ e; n := n - 1;
  e := choose s; s := s \ e; n := n - 1; // fails: choice
}

procedure brokenInOneArm(a : element, k : integer) requires a ≠ null
  maintains Cached // fails: invariant
{
  if k = 0 { add(a); add(a); add(a); add(a); }
  else if k = 1 { add(a); add(a); add(a); add(a); n := n + 1; }
  else { add(a); add(a); add(a); add(a); }
}

procedure brokenBeforeAReturn(a : element, k : integer) requires a ≠ null
  maintains Cached // fails: invariant
{
  add(a); add(a);
  if k = 0 { n := n + 1; return; }
  add(a); add(a); add(a);
}

procedure brokenBeforeABreak(a : element) requires a ≠ null
  maintains Cached // fails: invariant
{
  while t > 0 invariant Cached { // ranks: t
    add(a); add(a);
    if t = 3 { n := n + 1; break; }
    add(a); add(a); add(a);
    t := t - 1;
  }
}

procedure preconditionIsNotAnInvariant(a : element) maintains Cached requires a ≠ null ∧ t = 9 {
  while t > 0 invariant Cached { // ranks: t
    add(a); add(a); add(a); add(a);
    assert t = 9; // fails: assertion
    t := t - 1;
  }
}
