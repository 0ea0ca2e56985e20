// Quantifiers range over sets, elements, integers and booleans, in any
// alternation. They need no triggers or hints: the logic is decidable.

lemma Extensionality(a, b : set) : (∀ e : element . e ∈ a ⟺ e ∈ b) ⇒ a = b;

// A set has a subset of every size up to its own.
lemma EverySize : ∀ s : set, k : integer . 0 ≤ k ≤ |s| ⇒ ∃ t : set . t ⊆ s ∧ |t| = k;

// `setverify qe` finds the right side of this equivalence from the left.
lemma Halves(s : set) : (∃ h : set . h ⊆ s ∧ |h| = |s \ h|) ⟺ 2 dvd |s|;

// `:|` picks any values that satisfy a formula, once they are proved to exist.
procedure teams(players : set) returns (red : set, blue : set, referee : element)
  requires ¬(2 dvd |players|)
  ensures |red| = |blue| ∧ red ∩ blue = ∅
  ensures ∀ p : element . p ∈ players ⇒ p ∈ red ∨ p ∈ blue ∨ p = referee
{
  referee := choose players;
  var rest := players \ referee;
  red :| red ⊆ rest ∧ 2 * |red| = |rest|;
  blue := rest \ red;
}
