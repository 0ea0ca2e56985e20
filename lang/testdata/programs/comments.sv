

/* A header,
   on two lines. */

// About s.
var s : set; // after s
/* before n */ var n /* the count */ : integer;
// About p.
procedure p(a : set, // the first
   // before the second
   b : set) // after the header
  // before a clause
  requires a ⊆ b // why
     ∧ b ⊆ s; // after a semicolon

  ensures true
// before the body
{ // after the brace

  // first

  n := 1 // before the semicolon
  ;

  // second
  /* a */ /* b */ n := 2; /* c */ n := 3;
  if n > 0 // after the guard
  { skip } // after the block
  // before else
  else { /* nothing */ }
  while n > 0 { // only a comment
  }
  if n > 0 then // after then
    skip
    // end of then
  else
    // only a comment
  end
  n := 4 // no semicolon

  // last
} // after the body
procedure q() // trusted
  ensures true // no semicolon

// The end.
