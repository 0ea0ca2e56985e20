// Figure 6 of Kuncak, Nguyen and Rinard on deciding BAPA.
lemma Insert : ∀ e, content, content2 : set, size, size2 : integer .
  |e| = 1 ∧ |e ∩ content| = 0 ∧ size = |content| ∧ content2 = content ∪ e ∧ size2 = size + 1
  ⇒ size2 > 0 ∧ size2 = |content2|;
lemma Halving : ∀ a : set . 2 dvd |a| ⟺ ∃ b : set . b ⊆ a ∧ |b| = |a \ b|;
lemma SingletonIsDefinable : forall a : set :: |a| == 1 <=> a != {} && forall b : set :: b <= a => b == {} || b == a;
lemma Addition : ∀ a, b, c : set . |a| + |b| = |c| ⟺ ∃ x, y : set . x ∩ y = ∅ ∧ x ∪ y = c ∧ |x| = |a| ∧ |y| = |b|;
lemma Extensionality : ∀ a, b : set . a = b ⟺ ∀ e : element . e ∈ a ⟺ e ∈ b;
lemma EverySize : ∀ k : integer . 0 ≤ k ≤ MAXC ⟺ ∃ s : set . |s| = k;
lemma Stamps : ∀ n : integer . n ≥ 8 ⇒ ∃ i, j : integer . i ≥ 0 ∧ j ≥ 0 ∧ n = 3 * i + 5 * j;
lemma StampsFromSeven : ∀ n : integer . n ≥ 7 ⇒ ∃ i, j : integer . i ≥ 0 ∧ j ≥ 0 ∧ n = 3 * i + 5 * j; // fails: lemma
lemma AlwaysALargerSet : ∀ a : set . ∃ b : set . a ⊂ b; // fails: lemma
lemma Dense : ∀ a, c : set . a ⊂ c ⇒ ∃ b : set . a ⊂ b ∧ b ⊂ c; // fails: lemma
lemma Majority : ∀ a : set . 2 * |a| > MAXC ⇒ ∀ b : set . 2 * |b| ≥ MAXC ⇒ a ∩ b ≠ ∅;
lemma Booleans : ∀ p : boolean . ∃ q : boolean . p ≠ q;
