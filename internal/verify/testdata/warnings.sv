// Warnings, and programs that deserve none.
var s : set;
var n, other : integer;
invariant Cached ⟺ n = |s|;

procedure keeper() maintains Cached { s, n := ∅, 0; }
procedure careless() { s := ∅; } // warns: unmaintained
procedure establishes() ensures Cached' { s, n := ∅, 0; }
procedure unrelated() { other := 0; }

procedure forgetsThePrime() requires other > 0
  ensures other > 0 // warns: unprimed
{ other := other + 1; }
procedure speaksOfAResult() returns (r : integer) ensures r = other { r := other; other := 0; }
procedure doesNotModifyIt() requires n > 0 ensures n > 0 { other := 0; }

procedure neverCalled() requires |s| < 0 { assume false; } // warns: vacuous
procedure contradictsTheInvariant() maintains Cached requires n < 0 { skip; } // warns: vacuous
procedure impossible() ensures false;

procedure onlyTheFirstIsBlamed() {
  assume other > 0;
  assume other < 0; // warns: vacuous
  assume false;
}

procedure inOneBranch() {
  if other > 0 { assume other < 0; } // warns: vacuous
  else { relation other' > other ∧ other' < other; } // warns: vacuous
}

procedure afterACall() { impossible(); } // warns: vacuous
procedure unreachableAnyway() { if other > other { assume false; } }
