// A comment that starts with "=>" gives the diagnosis of the failure on its line:
// its kind, and then the arguments of the run or the strengthening.
field c : set;

procedure tooWeak(s : set) returns (n : integer)
  ensures n = |s| // => weak-invariant invariant n + |rest| = |s|
{
  var rest := s;
  n := 0;
  while rest ≠ ∅ invariant n ≥ 0 { var e := choose rest; rest := rest \ e; n := n + 1; }
}

procedure notPreserved(s : set) returns (n : integer)
{
  var rest := s;
  n := 0;
  while rest ≠ ∅
    invariant n + |rest| = |s| // => real 's={a}'
  { var e := choose rest; rest := rest \ e; n := n + 2; }
}

procedure wrongAtEntry() returns (n : integer)
{
  while false invariant n = 0 { } // => real --choices n=1
}

procedure onlyLargeSets(s : set) returns (n : integer)
  ensures n = |s| // => real
{
  var rest := s;
  n := 0;
  while rest ≠ ∅ { var e := choose rest; rest := rest \ e; if n ≠ 40 { n := n + 1; } }
}

procedure onlyLargeNumbers(n : integer) returns (r : integer)
  requires n ≥ 0
  ensures r = n // => real
{
  var i := 0;
  r := 0;
  while i < n invariant i ≤ n { i := i + 1; r := r + (if i = 778 then 0 else 1); }
}

procedure noShortRun(n : integer) returns (r : integer)
  requires n ≥ 1000000
  ensures r = n // => weak-invariant invariant r ≤ n
{
  r := 0;
  while r < n { r := r + 1; }
}

procedure rankNeedsInvariant(n : integer)
  requires n ≥ 0
{
  var i := n;
  while i ≠ 0 decreases i { i := i - 1; } // => weak-invariant invariant i ≥ 0
}

procedure wrongRank(n : integer)
{
  var i := 0;
  while i < n decreases i { i := i + 1; } // => real decreases n - i
}

procedure spins(s : set) returns (n : integer)
{
  n := 0;
  while s ≠ ∅ { n := n + 1; } // => real 's={a}'
}

procedure fetch() returns (m : integer);

procedure trustsTooMuch() returns (r : integer)
  ensures r ≥ 0 // => real --choices m=-1
{
  r := fetch();
}

procedure count(s : set) returns (n : integer)
{
  if s = ∅ { n := 0; } else { var e := choose s; n := count(s \ e); n := n + 1; }
}

procedure usesCount(s : set) returns (n : integer)
  ensures n = |s| // => weak-contract ensures n = |s|
{
  n := count(s);
}

procedure put(x : element, e : element)
  requires x ≠ null
{
  x.c := x.c ∪ e;
}

procedure breaksPrecondition(x : element)
{
  put(x, x); // => real x=null
}

procedure withinFrame(x : element)
  requires x ≠ null
  modifies x.c
{
  put(x, x); // => weak-contract modifies x.c
}

procedure outsideFrame(x : element, y : element)
  requires y ≠ null
  modifies x.c
{
  put(y, y); // => real
}

procedure leavesOthers(x : element, y : element)
  requires x ≠ null ∧ x ≠ y
  ensures y.c' = y.c // => weak-contract modifies x.c
{
  put(x, y);
}

procedure needsNoDiagnosis(n : integer)
{
  assert n = 0;
}

procedure mayShrink(x : element)
  requires x ≠ null
  modifies x.c
  ensures x.c' ⊆ x.c;

procedure countsOnAChange(x : element)
  requires x ≠ null ∧ |x.c| = 7
  ensures x.c' ≠ x.c // => real --choices 'a.c={a,b,d,e,f,g,h}'
{
  mayShrink(x);
}
