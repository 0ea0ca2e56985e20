// Both conditions of a simulation.
var s : set;
var n : integer;
field c : set;
field k : integer;
invariant Natural ⟺ n ≥ 0;

procedure add(e : element) returns (fresh : boolean) requires e ≠ null
  ensures s' = s ∪ e ∧ (fresh ⟺ e ∉ s);
procedure count(f : element) returns (grew : boolean) maintains Natural requires f ≠ null
  ensures n' = if grew then n + 1 else n;
procedure countAlways(f : element) returns (grew : boolean) maintains Natural requires f ≠ null
  ensures n' = n + 1;
procedure countWrongly(f : element) returns (grew : boolean) maintains Natural requires f ≠ null
  ensures n' = if grew then n else n + 1;
procedure countAnything(f : element) returns (grew : boolean) maintains Natural ensures n' ≥ n;
procedure nothing(f : element) returns (grew : boolean) requires f ≠ null;

simulation Size via n = |s| {
  add refines count;
  add refines countAlways; // fails: simulation-step
  add refines countWrongly; // fails: simulation-step
  add refines countAnything; // fails: simulation-precondition
  add refines nothing; // fails: simulation-step
}

procedure clear(x : element) requires x ≠ null modifies x.c ensures x.c' = ∅;
procedure reset(y : element) requires y ≠ null modifies y.k ensures y.k' ≤ y.k;
procedure resetField(y : element) requires y ≠ null ensures k' = k[y ↦ 0];
procedure resetOther(y : element) requires y ≠ null modifies g.k;
const g : element;

simulation Cached via ∀ o : element . o.k = |o.c| {
  clear refines resetField;
}

simulation CachedAtOne via g.k = |g.c| {
  clear refines resetOther;
  clear refines resetField;
}
