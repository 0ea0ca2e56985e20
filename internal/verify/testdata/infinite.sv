// An infinite set has size zero and is not empty.
universe any;
var s : set;

lemma SizeZeroIsNotEmpty : |s| = 0 ⇒ s = ∅; // fails: lemma
lemma FiniteSizeZero : fin(s) ∧ |s| = 0 ⇒ s = ∅;
lemma SizeIsNotMonotone(t : set) : s ⊆ t ⇒ |s| ≤ |t|; // fails: lemma
lemma MayBeFinite : ¬fin(𝒰); // fails: lemma
lemma MayBeInfinite : fin(𝒰); // fails: lemma
lemma ProperSubset(t : set) : s ⊂ t ⇒ s ≠ t;

procedure chooseFromInfinite() requires ¬fin(s) { var e := choose s; }

procedure drainInfinite() {
  while s ≠ ∅ decreases s { var e := choose s; s := s \ e; } // fails: termination
}

procedure drainUnaided() {
  while s ≠ ∅ { var e := choose s; s := s \ e; } // unknown: termination
}

procedure drainFinite() requires fin(s) {
  while s ≠ ∅ invariant fin(s) { var e := choose s; s := s \ e; } // ranks: |s|
}

procedure fillInfinite() {
  while s ≠ 𝒰 { var e := choose ~s; s := s ∪ e; } // unknown: termination
}
