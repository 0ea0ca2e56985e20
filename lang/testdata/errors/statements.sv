var s, t : set;
var n : integer;
field c : set;

procedure equals() { n = n + 1; } // error: write := to assign
procedure declaresWithEquals() { var k : integer = 0; n := k; } // error: write := to assign
procedure semicolons() {
  n := 1 // error: missing ";" after "1"
  n := 2 // error: missing ";" after "2"
  skip // error: missing ";"
  n := 3 // error: missing ";" after "3"
  var k := n
}
procedure increments() { n++; } // error: there is no \+\+
procedure adds() { n += 2; } // error: there is no \+=
procedure decrements() { n--; } // error: n := n - 1
procedure arrow() { n <- 1; } // error: write := to assign
procedure spaced() { n : = 1; } // error: write := to assign
procedure primed() { n' := 1; } // error: takes no prime
procedure returnsValue() returns (r : integer) { return n + 1; } // error: return takes no value
procedure typeFirst() {
  int i := 0; // error: write var i : int
  i := i + 1;
}
procedure noVar() {
  i : integer := 0; // error: starts with var
  i := i + 1;
}
procedure forLoop() {
  for (i := 0; i < n; i := i + 1) { skip; } // error: no for loop
  for e in s { skip; } // error: no for loop
  n := s; // error: write \|s\|
}
procedure continues() { while n > 0 { continue; } } // error: no continue
procedure methods(e : element) { s.add(e); } // error: no methods
procedure noParentheses() { equals; } // error: equals\(\)
procedure calls() { call equals(); } // error: remove this "call"
procedure noBraces() {
  if n > 0
    n := 0; // error: goes in braces
  while (n > 0) n := n - 1; // error: body of a loop goes in braces
  if n > 0 { skip; } else n := 1; // error: else branch goes in braces
}
procedure python() {
  if n > 0: // nothing wrong yet
    n := 0; // error: goes in braces
}
procedure opensNothing() {
  if n > 0
    n := 0; // error: goes in braces
    n := 1;
  }
}
procedure elif() { if n > 0 { skip; } elif n < 0 { skip; } else { skip; } } // error: write "else if"
procedure semicolonBeforeElse() { if n > 0 { skip; }; else { skip; } } // error: remove this ";"
procedure semicolonAfterGuard() { if n > 0; { skip; } } // error: remove this ";"
procedure loneElse() { while n > 0 { skip; } else { skip; } } // error: follows no if
procedure noEnd() {
  if n > 0 then n := 0; // error: has no "end"
}
procedure thenAndBraces() {
  if n > 0 then { n := 0; } else { n := 1; } // error: remove this "then"
}
procedure fi() { if n > 0 then n := 0; fi } // error: write "end"
procedure endForDone() { while n > 0 do n := 0; end } // error: write "done" here
procedure misspelt() { whille (n > 0) { n := 0; } } // error: write "while"
procedure misspeltAssert() { asert n > 0; } // error: write "assert"
procedure invariantInside() {
  while n > 0 {
    invariant n ≥ 0; // error: between the guard
    n := n - 1;
  }
}
procedure requiresInside() { requires n > 0; skip; } // error: belongs in the procedure's contract
procedure ensuresOnLoop() { while n > 0 ensures n = 0 { n := 0; } } // error: does not belong on a loop
procedure keyword() {
  var done := false; // error: "done" is a keyword
  while ¬done { done := true; }
}
procedure newValue() { var y := new; } // error: new is a statement
procedure chooseInside() { s := s \ choose s; } // error: whole right side
procedure nothingAssigned() { n := ; } // error: expected an expression, but found ";"
procedure danglingAnd()
  requires n > 0 ∧ // error: expected an expression after "∧"
{ n := 0; }
procedure noOpeningBrace()
  var k := 0; // error: body of a procedure goes in braces
  n := k;
}
procedure strayBar()
  ensures n = s| // error: expected an operator
{
  var k := 0;
}
procedure noKeyword() {
  while n > 0 // error: expected an invariant or decreases clause
    n ≥ 0
  { n := n - 1; }
}
procedure openBar() {
  assert |s = 0 ∧ // error: never closed
    |t| = 0;
}
procedure unclosed() {
  while n > 0 { // error: never closed
    n := n - 1;
}
procedure afterUnclosed() { n := true; } // error: true is a boolean
procedure closesTwice() {
  if n > 0 { skip; } }
  n := 0; // error: a \} too many
}
procedure last() { // error: never closed
  skip;
