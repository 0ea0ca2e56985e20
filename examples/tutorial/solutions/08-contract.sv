// Exercise 8. The proof of two sees only the contract of acquire, never its body.
// Strengthen that contract until two verifies. Change nothing else.
//
// Solution. The caller must learn what is left in the pool, not only where r came
// from.
var pool : set;

procedure acquire() returns (r : element)
  requires pool ≠ ∅
  modifies pool
  ensures r ∈ pool ∧ pool' = pool \ r
{
  r := choose pool;
  pool := pool \ r;
}

procedure two() returns (first : element, second : element)
  requires |pool| ≥ 2
  ensures first ≠ second
{
  first := acquire();
  second := acquire();
}
