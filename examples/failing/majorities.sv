// Any two majorities have a member in common. Three need not.
const voters : set;

predicate majority(q : set) ⟺ q ⊆ voters ∧ 2 * |q| > |voters|;

lemma ThreeMeet(p, q, r : set) : // fails: lemma
    majority(p) ∧ majority(q) ∧ majority(r) ⇒ p ∩ q ∩ r ≠ ∅;
