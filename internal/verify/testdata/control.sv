// Branches, loops and early exits.
var a, b : set;
var m, n : integer;

procedure returnInsideBranches(k : integer) returns (r : integer)
  ensures r ≥ 0
  ensures r = 2 // fails: postcondition
  ensures k > 5 ⇒ r = 1
{
  if k > 0 {
    if k > 5 { r := 1; return; }
    r := 2;
  } else {
    { r := 2; return; } [] { r := 3; }
    r := r - 1;
  }
}

procedure assumptionsStayInTheirBranch(k : integer) {
  if k > 0 { assume n = 1; }
  assert k > 0 ⇒ n = 1;
  assert n = 1; // fails: assertion
}

procedure eitherKeepsBothWays() {
  { assume n = 1; } [] { assume n = 2; } [] { n := 3; }
  assert 1 ≤ n ≤ 3;
  assert n ≠ 2; // fails: assertion
}

procedure laterAssumptionDoesNotHelp() {
  assert n = 1; // fails: assertion
  assume n = 1;
}

procedure oneMistakeOneFailure() {
  assert n > 0; // fails: assertion
  assert n ≥ 0;
}

procedure clausesAreJudgedApart()
  ensures n' > 0 // fails: postcondition
  ensures n' ≥ 0 // fails: postcondition
{ havoc n; }

procedure invariantsAreJudgedApart() {
  n := 1;
  while m > 0
    invariant n > 0 // fails: loop-preserved
    invariant n ≥ 0 // fails: loop-preserved
    decreases m
  { m, n := m - 1, -1; }
}

procedure rankingDoesNotAssumeTheInvariant() {
  assume n = 1;
  while m > 0
    invariant n = 1 // fails: loop-preserved
    decreases m + n // fails: termination
  { m := m - 1; havoc n; }
}

procedure deadCodeProvesAnything() returns (r : integer)
  ensures r = 1
{
  r := 1;
  return;
  r := 2;
  assert false;
}

procedure breakSkipsTheInvariant() returns (r : integer)
  ensures r = 0 ∨ r = 7
  ensures r = 0 // fails: postcondition
{
  r := 0;
  while n > 0 invariant r = 0 decreases n {
    if n = 3 { r := 7; break; }
    n := n - 1;
  }
}

procedure breakLeavesTheGuardTrue() {
  while n > 0 decreases n { break; }
  assert n ≤ 0; // fails: assertion
}

procedure breakLeavesOnlyTheInnerLoop() {
  while n > 0 decreases n {
    while true decreases 0 { break; }
    n := n - 1;
  }
  assert n ≤ 0;
}

procedure outerBreakAfterInnerLoop() {
  while true decreases 0 {
    while m > 0 decreases m { m := m - 1; }
    n := 4;
    break;
  }
  assert n = 4 ∧ m ≤ 0;
  assert m = 0; // fails: assertion
}

procedure returnFromALoop() returns (r : integer)
  ensures r = 0 // fails: postcondition
{
  r := 0;
  while n > 0 invariant r = 0 decreases n { r := 1; return; }
}

procedure loopForgetsWhatAnInnerLoopAssigns() {
  m := 0;
  var k := 2;
  while k > 0 decreases k {
    var j := 1;
    while j > 0 decreases j { j := j - 1; m := 1; }
    k := k - 1;
  }
  assert m = 0; // fails: assertion
}

procedure loopForgetsEveryKindOfAssignment(s : set) requires s ≠ ∅ {
  var e : element := null;
  var i, j, k : integer;
  i, j, k := 0, 0, 0;
  var fuel := 1;
  while fuel > 0 decreases fuel {
    e := choose s;
    havoc i;
    j :| j > 0;
    relation k' = 1;
    fuel := 0;
  }
  { assert e = null; } // fails: assertion
  [] { assert i = 0; } // fails: assertion
  [] { assert j = 0; } // fails: assertion
  [] { assert k = 0; } // fails: assertion
}

procedure loopKeepsWhatItDoesNotAssign() {
  m := 5;
  while n > 0 decreases n { n := n - 1; }
  assert m = 5;
}

procedure localIsArbitraryInEachIteration() {
  while n > 0 decreases n {
    var t : integer;
    assert t = 0; // fails: assertion
    t := 0;
    n := n - 1;
  }
}

procedure resultStartsArbitrary() returns (r : integer)
  ensures r = 0 // fails: postcondition
{ skip; }

procedure simultaneous()
  ensures a' = b ∧ b' = a
{ a, b := b, a; }

procedure oldIsTheEntryNotTheLoopHead() {
  n := n + 1;
  var k := 1;
  while k > 0
    invariant n = old(n) // fails: loop-entry
    decreases k
  { k := k - 1; }
}

procedure chooseIsAnyMember() requires |a| = 2 {
  var e := choose a;
  var f := choose a;
  assert e ∈ a ∧ f ≠ null;
  assert e = f; // fails: assertion
}

procedure chooseReadsTheSetFirst() requires |a| = 2 ensures |a'| = 1 ∧ a' ⊆ a {
  a := choose a;
}

procedure chooseFromNothing() {
  var e := choose a; // fails: choice
  assert a ≠ ∅;
}

procedure suchThatNamesTheNewValue() {
  n :| n = n + 1; // fails: choice
}

procedure suchThatIsAnyWitness() {
  m, n :| m + n = 3 ∧ m > old(m);
  assert m + n = 3;
  assert m = old(m) + 1; // fails: assertion
}

procedure suchThatNeedsRoom() {
  a :| |a| = 1; // fails: choice
}

procedure relationKeepsTheRest() ensures m' = m ∧ n' > n + 1 {
  n := n + 1;
  relation n' > n + m - m;
}

procedure arithmeticIsEuclidean() {
  n := -7;
  assert n / 2 = -4 ∧ n % 2 = 1 ∧ n / -2 = 4 ∧ n % -2 = 1;
}

procedure assertedQuantifierIsAssumedWhole() {
  assert ∀ k : integer . k > n ⇒ k > m; // fails: assertion
  assert n ≥ m;
}
