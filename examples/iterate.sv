// Every loop must be proved to end. This one states no ranking function, so
// setverify finds one and reports it. The program is figure 8 of Kuncak, Nguyen
// and Rinard's paper on deciding BAPA.
var iter : set;

// A procedure with no body is trusted, and the report lists it.
procedure process(e);

procedure iterate()
  ensures iter' = ∅
{
  while iter ≠ ∅ do
    var e : set;
    e := choose iter; // any one member: the proof covers every order
    iter := iter \ e;
    process(e);
  done
}
