universe any;

procedure two(s : set, e : element) returns (t : set)
  requires e ∈ s ∧ s = e ∧ 𝒰 = s
  ensures t = ∅
{
  t := ∅;
  if e ≠ null {
    t := t ∪ e;
  }
}

lemma Huge(p, q, r : set) : |p| = 1000000 ∧ p = r ∧ q = ~p ⇒ fin(q);

lemma Five(p, q, r, s, t : set) : |p| = 1 ∧ q = p ∧ r = ~p ∧ |r| = 1 ∧ s = 𝒰 ∧ t = ∅ ⇒ s ⊆ q;
