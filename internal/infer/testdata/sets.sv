// Loops as a student writes them, with no invariant and no ranking function.
var from, to, a, b : set;
var moved : integer;

procedure moveAll()
  requires from ∩ to = ∅
  ensures from' = ∅ ∧ to' = from ∪ to ∧ moved' = |from|
{
  moved := 0;
  while from ≠ ∅ do
    var e := choose from;
    from := from \ e;
    to := to ∪ e;
    moved := moved + 1;
  done
}

procedure count(s : set) returns (n : integer)
  ensures n = |s|
{
  var rest := s;
  n := 0;
  while rest ≠ ∅ {
    var e := choose rest;
    rest := rest - e;
    n := n + 1;
  }
}

procedure copy(s : set) returns (r : set)
  ensures r = s
{
  r := ∅;
  while r ≠ s {
    var e := choose s \ r;
    r := r ∪ e;
  }
}

procedure intersect(s : set, t : set) returns (r : set)
  ensures r = s ∩ t
{
  var rest := s;
  r := ∅;
  while rest ≠ ∅ {
    var e := choose rest;
    rest := rest - e;
    if e ∈ t {
      r := r ∪ e;
    }
  }
}

procedure unite(s : set, t : set) returns (r : set)
  ensures r = s ∪ t
{
  var rest := t;
  r := s;
  while rest ≠ ∅ {
    var e := choose rest;
    rest := rest - e;
    r := r + e;
  }
}

procedure countCommon(s : set, t : set) returns (n : integer)
  ensures n = |s ∩ t|
{
  var rest := s;
  n := 0;
  while rest ≠ ∅ {
    var e := choose rest;
    rest := rest - e;
    if e ∈ t {
      n := n + 1;
    }
  }
}

procedure isSubset(s : set, t : set) returns (ok : boolean)
  ensures ok ⟺ s ⊆ t
{
  var rest := s;
  ok := true;
  while rest ≠ ∅ {
    var e := choose rest;
    rest := rest - e;
    if e ∉ t {
      ok := false;
    }
  }
}

procedure isSubsetEarly(s : set, t : set) returns (ok : boolean)
  ensures ok ⟺ s ⊆ t
{
  var rest := s;
  while rest ≠ ∅ {
    var e := choose rest;
    if e ∉ t {
      ok := false;
      return;
    }
    rest := rest - e;
  }
  ok := true;
}

procedure member(s : set, x : element) returns (found : boolean)
  ensures found ⟺ x ∈ s
{
  var rest := s;
  found := false;
  while rest ≠ ∅ ∧ ¬found {
    var e := choose rest;
    rest := rest - e;
    if e = x {
      found := true;
    }
  }
}

procedure alternate(s : set) returns (l : set, r : set)
  ensures l ∪ r = s ∧ |l| - |r| ≤ 1 ∧ |r| ≤ |l|
{
  var rest := s;
  l := ∅;
  r := ∅;
  var turn := true;
  while rest ≠ ∅ {
    var e := choose rest;
    rest := rest - e;
    if turn {
      l := l + e;
    } else {
      r := r + e;
    }
    turn := ¬turn;
  }
}

procedure take(s : set, k : integer) returns (r : set)
  requires 0 ≤ k ≤ |s|
  ensures r ⊆ s ∧ |r| = k
{
  r := ∅;
  var i := 0;
  while i < k {
    var e := choose s \ r;
    r := r + e;
    i := i + 1;
  }
}

procedure partition(s : set, p : set) returns (yes : set, no : set)
  ensures yes = s ∩ p ∧ no = s \ p
{
  var rest := s;
  yes := ∅;
  no := ∅;
  while rest ≠ ∅ {
    var e := choose rest;
    rest := rest - e;
    if e ∈ p {
      yes := yes + e;
    } else {
      no := no + e;
    }
  }
}

procedure divide(n : integer) returns (q : integer, r : integer)
  requires n ≥ 0
  ensures n = 7 * q + r ∧ 0 ≤ r < 7
{
  q := 0;
  r := n;
  while r ≥ 7 {
    r := r - 7;
    q := q + 1;
  }
}

procedure add(x : integer, y : integer) returns (z : integer)
  requires y ≥ 0
  ensures z = x + y
{
  z := x;
  var k := y;
  while k ≠ 0 {
    z := z + 1;
    k := k - 1;
  }
}

procedure parity(s : set) returns (even : boolean)
  ensures even ⟺ 2 dvd |s|
{
  var rest := s;
  even := true;
  while rest ≠ ∅ {
    var e := choose rest;
    rest := rest - e;
    even := ¬even;
  }
}

procedure pairs(s : set) returns (n : integer)
  ensures n = |s| / 2
{
  var rest := s;
  n := 0;
  while |rest| ≥ 2 {
    var e := choose rest;
    rest := rest - e;
    e := choose rest;
    rest := rest - e;
    n := n + 1;
  }
}

procedure balance()
  requires a ∩ b = ∅ ∧ |a| ≥ |b|
  ensures a' ∪ b' = a ∪ b ∧ 0 ≤ |a'| - |b'| ≤ 1
{
  while |a| > |b| + 1 {
    var e := choose a;
    a := a - e;
    b := b + e;
  }
}

procedure compare(s : set, t : set) returns (less : boolean)
  ensures less ⟺ |s| < |t|
{
  var x := s;
  var y := t;
  while x ≠ ∅ ∧ y ≠ ∅ {
    var e := choose x;
    x := x - e;
    e := choose y;
    y := y - e;
  }
  less := y ≠ ∅;
}

procedure twoLoops(s : set, t : set) returns (n : integer)
  ensures n = |s| + |t|
{
  var x := s;
  n := 0;
  while x ≠ ∅ {
    var e := choose x;
    x := x - e;
    n := n + 1;
  }
  x := t;
  while x ≠ ∅ {
    var e := choose x;
    x := x - e;
    n := n + 1;
  }
}

procedure nested(s : set) returns (n : integer)
  ensures n = 3 * |s|
{
  var x := s;
  n := 0;
  while x ≠ ∅ {
    var e := choose x;
    x := x - e;
    var j := 0;
    while j < 3 {
      j := j + 1;
      n := n + 1;
    }
  }
}

procedure gcdlike(x : integer, y : integer) returns (g : integer)
  requires x > 0 ∧ y > 0
  ensures 0 < g ≤ x
{
  g := x;
  var h := y;
  while g ≠ h {
    if g > h {
      g := g - h;
    } else {
      h := h - g;
    }
  }
}

procedure refill()
  ensures a' = ∅ ∧ b' = ∅
{
  while a ≠ ∅ ∨ b ≠ ∅ {
    if b ≠ ∅ {
      var e := choose b;
      b := b - e;
    } else {
      var e := choose a;
      a := a - e;
      havoc b;
    }
  }
}

procedure byTwo(n : integer) returns (i : integer)
  requires n ≥ 0 ∧ 2 dvd n
  ensures i = n
{
  i := 0;
  while i ≠ n {
    i := i + 2;
  }
}

procedure abs(n : integer) returns (r : integer)
  ensures r = if n < 0 then -n else n
{
  var k := n;
  r := 0;
  while k ≠ 0 {
    if k > 0 {
      k := k - 1;
    } else {
      k := k + 1;
    }
    r := r + 1;
  }
}

procedure localStart(s : set, t : set) returns (n : integer)
  ensures n = |s ∪ t|
{
  var rest := s ∪ t;
  n := 0;
  while rest ≠ ∅ {
    var e := choose rest;
    rest := rest - e;
    n := n + 1;
  }
}

procedure bounded(s : set, t : set) returns (n : integer)
  ensures n ≤ |s|
{
  var rest := s;
  n := 0;
  while rest ≠ ∅ {
    var e := choose rest;
    rest := rest - e;
    {
      n := n + 1;
    } [] {
      skip;
    }
  }
}

procedure rec(s : set) returns (n : integer)
  ensures n = |s|
{
  if s = ∅ {
    n := 0;
  } else {
    var e := choose s;
    n := rec(s - e);
    n := n + 1;
  }
}

procedure find(s : set, wanted : set) returns (r : element)
  ensures if s ∩ wanted = ∅ then r = null else r ∈ s ∩ wanted
{
  var rest := s;
  while rest ≠ ∅ {
    r := choose rest;
    if r ∈ wanted {
      return;
    }
    rest := rest - r;
  }
  r := null;
}

procedure atMost(s : set, k : integer) returns (part : set)
  requires k ≥ 0
  ensures part ⊆ s ∧ |part| = if k < |s| then k else |s|
{
  part := ∅;
  while part ≠ s {
    if |part| = k {
      break;
    }
    var e := choose s \ part;
    part := part ∪ e;
  }
}

procedure trade(x : integer, y : integer)
{
  var i := x;
  var j := y;
  while i > 0 ∧ j > 0 {
    {
      i, j := i - 1, j + 1;
    } [] {
      i, j := i + 1, j - 2;
    }
  }
}
