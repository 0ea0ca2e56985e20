// Stated ranking functions, and those that the search finds.
field c : set;
var a, b, d : set;
var i, j, n : integer;
var flag : boolean;

procedure zeroMayFall() { while i ≥ 0 decreases i { i := i - 1; } }
procedure belowZero() { while i ≥ -1 decreases i { i := i - 1; } } // fails: termination
procedure stays() { while i > 0 decreases i { skip; } } // fails: termination
procedure boolean01() { while flag decreases flag { flag := false; } }

procedure leftMustBeUnchanged() {
  while i > 0 ∧ j > 0 decreases i, j { i, j := i + 1, j - 1; } // fails: termination
}

procedure leftMayBeNegativeIfItStays() { while j > 0 decreases i, j { j := j - 1; } }

procedure innerLoopSpoilsTheOuter() {
  while i > 0 decreases i { // fails: termination
    i := i - 1;
    while j > 0 decreases j { i, j := i + 1, j - 1; }
  }
}

procedure upTo() { while i < n { i := i + 1; } } // ranks: n - i
procedure upToInclusive() { while i ≤ n { i := i + 3; } } // ranks: n - i
procedure downTo() { while i ≥ 7 { i := i - 7; } } // ranks: i
procedure downToNegative() { while i > -5 { i := i - 1; } } // ranks: i + 5
procedure closing() { while i < j { { i := i + 1; } [] { j := j - 1; } } } // ranks: j - i
procedure fromEitherSide() {
  while i ≠ j { if i < j { i := i + 1; } else { i := i - 1; } } // ranks: if i < j then j - i else i - j
}
procedure exitInTheMiddle() { while true { if i ≥ n { break; } i := i + 1; } } // ranks: n - i
procedure growing() { while ¬(b ⊆ a) { var e := choose b \ a; a := a ∪ e; } } // ranks: |b \ a|
procedure filling() { while a ≠ 𝒰 { var e := choose ~a; a := a ∪ e; } } // ranks: |𝒰 \ a|

procedure either() {
  while a ≠ ∅ ∨ b ≠ ∅ { // ranks: |a|, |b|
    if b ≠ ∅ { var e := choose b; b := b \ e; } else { var e := choose a; a := a \ e; havoc b; }
  }
}

procedure swapping() {
  while a ≠ ∅ ∧ b ≠ ∅ { var e := choose a; a, b := b, a \ e; } // ranks: |a| + |b|
}

procedure weighted() {
  while i > 0 ∧ j > 0 { // ranks: 3 * i + 2 * j
    { i, j := i - 1, j + 1; } [] { i, j := i + 1, j - 2; }
  }
}

procedure phases() { while i > 0 { i, j := i + j, j - 1; } } // ranks: if j < 0 then 0 else j + 1, i

procedure moveContent(x : element, y : element) requires x ≠ null ∧ y ≠ null ∧ x ≠ y {
  while x.c ≠ ∅ { var e := choose x.c; x.c := x.c \ e; y.c := y.c ∪ e; } // ranks: |x.c|
}

procedure moveToAnAlias(x : element, y : element) requires x ≠ null ∧ y ≠ null {
  while x.c ≠ ∅ { var e := choose x.c; x.c := x.c \ e; y.c := y.c ∪ e; } // unknown: termination
}

procedure mayMissZero() { while i ≠ 0 { i := i - 1; } } // unknown: termination
procedure forever() { while true { i := i + 1; } } // unknown: termination
procedure waived() decreases * { while true { i := i + 1; } }

procedure shrink(s : set) { if s ≠ ∅ { var e := choose s; shrink(s \ e); } } // ranks: |s|
procedure onGlobals() { if i < n { i := i + 1; onGlobals(); } } // ranks: n - i

procedure ackermann(x : integer, y : integer) returns (r : integer) requires x ≥ 0 ∧ y ≥ 0 ensures r > 0 {
  if x = 0 { r := y + 1; }
  else if y = 0 { r := ackermann(x - 1, 1); } // ranks: x, y
  else { r := ackermann(x, y - 1); r := ackermann(x - 1, r); } // ranks: x, y
}

procedure even(k : integer) { if k > 0 { odd(k - 1); } } // ranks: k
procedure odd(k : integer) { if k > 0 { even(k - 1); } } // ranks: k

procedure visit(s : set) { if s ≠ ∅ { step(s); } } // ranks: |s|, 1
procedure step(t : set) requires t ≠ ∅ { var e := choose t; visit(t \ e); } // ranks: |t|, 0

procedure ping(k : integer) { if k > 0 { pong(k - 1); } } // unknown: termination
procedure pong(k : integer) { ping(k + 1); } // unknown: termination

procedure stated(k : integer) decreases k { if k > 0 { unstated(k - 1, 0); } } // ranks: k
procedure unstated(p : integer, q : integer) { if p > 0 { stated(p - 1); } } // ranks: p

procedure long(k : integer) decreases k, 1 { short(k); } // fails: termination
procedure short(k : integer) decreases k { if k > 0 { long(k - 1); } }

procedure rankIsTakenOnEntry() decreases i {
  i := i + 5;
  if i > 5 { i := i - 1; rankIsTakenOnEntry(); } // fails: termination
}

procedure recursionInALoop(k : integer) decreases k {
  var t := k;
  while t > 0 decreases t { recursionInALoop(t - 1); t := t - 1; } // fails: termination
}
