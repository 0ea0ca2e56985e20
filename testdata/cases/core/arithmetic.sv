const BIG = 100000000000000000000000;
const TWICE = 2 * BIG;
function half(n : integer) : integer = n / 2;
predicate even(n : integer) <=> 2 dvd n;

lemma NoOverflow(n : integer) : n > BIG ⇒ n + n > TWICE;
lemma Remainders : -7 / 2 = -4 ∧ -7 % 2 = 1 ∧ 7 div -2 = -3 ∧ 7 mod -2 = 1;
lemma Halves(n : integer) : even(n) ⟺ 2 * half(n) = n;
lemma NoIntegerInBetween(x, y : integer) : ¬(1 ≤ 3 * x - 3 * y ≤ 2);
lemma Unbounded(x, y, z : integer) : 6 * x + 10 * y ≠ 4 * z + 1;
lemma ThinTriangle(x, y : integer) : ¬(27 ≤ 11 * x + 13 * y ≤ 45 ∧ -10 ≤ 7 * x - 9 * y ≤ 4);
lemma Parity(a, b : set) : |a| = |b| ⇒ even(|a \ b| + |b \ a|);
lemma OddTriangle(a, b, c : set) : ¬(|a| = 1 ∧ |b| = 1 ∧ |c| = 1 ∧ |a ∩ b ∩ c| = 0 ∧ a ⊆ b ∪ c ∧ b ⊆ a ∪ c ∧ c ⊆ a ∪ b);
// System (9) of Kuncak on QFBAPA: every solution has five non-empty regions.
lemma FiveRegions(a, b, c, d : set) : // fails: lemma
  ¬(|a| = 3 ∧ |b| = 3 ∧ |c| = 4 ∧ |d| = 4 ∧
    a ∪ b ∪ c ∪ d = (a ∩ ~b ∩ c ∩ d) ∪ (a ∩ b ∩ ~c ∩ d) ∪ (a ∩ b ∩ c ∩ ~d) ∪ (~a ∩ b ∩ c ∩ d) ∪ (~a ∩ ~b ∩ c ∩ d));
lemma Huge(a : set) : |a| ≠ BIG + 1; // fails: lemma
