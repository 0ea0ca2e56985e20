// Ranking functions: weighted, lexicographic, wrong, and for recursion.
var raw, half, ready : set;
const nodes : set;

procedure drain(jobs : integer)
  requires raw ∩ half = ∅ ∧ raw ∩ ready = ∅ ∧ half ∩ ready = ∅
  requires |raw| + |half| + |ready| = jobs
  ensures |ready'| = jobs
{
  while raw ≠ ∅ ∨ half ≠ ∅ {
    if raw ≠ ∅ {
      var e := choose raw;
      raw, half := raw \ e, half ∪ e;
    } else {
      var e := choose half;
      half, ready := half \ e, ready ∪ e;
    }
  }
}

procedure explore(start : element) returns (seen : set, visits : integer)
  requires start ∈ nodes
  ensures start ∈ seen ∧ seen ⊆ nodes ∧ visits = |seen|
{
  var todo : set := start;
  seen, visits := ∅, 0;
  while todo ≠ ∅
    decreases todo
  {
    var node := choose todo;
    var next : set :| next ⊆ nodes;
    seen := seen ∪ node;
    todo := (todo ∪ next) \ seen;
    visits := visits + 1;
  }
}

procedure refuel(n : integer)
{
  var fuel := n;
  while raw ≠ ∅ {
    if fuel > 0 {
      fuel := fuel - 1;
    } else {
      var e := choose raw;
      raw := raw \ e;
      havoc fuel;
    }
  }
}

procedure rounds(s : set) returns (n : integer)
  ensures n = |s|
{
  var rest := s;
  n := 0;
  while rest ≠ ∅ {
    var batch : set :| batch ⊆ rest ∧ batch ≠ ∅;
    rest := rest \ batch;
    while batch ≠ ∅ {
      var e := choose batch;
      batch, n := batch \ e, n + 1;
    }
  }
}

procedure isEven(s : set) returns (b : boolean)
  ensures b ⟺ 2 dvd |s|
{
  if s = ∅ {
    b := true;
  } else {
    var e := choose s;
    b := isOdd(s \ e);
  }
}

procedure isOdd(s : set) returns (b : boolean)
  ensures b ⟺ |s| % 2 = 1
{
  if s = ∅ {
    b := false;
  } else {
    var e := choose s;
    b := isEven(s \ e);
  }
}

procedure climb(i : integer, n : integer)
  decreases i
{
  if i < n {
    climb(i + 1, n);
  }
}
