// Exercise 4. Of 30 students, 20 take logic and 20 take algebra. How many must
// take both? Replace 11 by the largest number for which the lemma holds.
//
// Solution. |logic ∩ algebra| = 20 + 20 - |logic ∪ algebra|, and the union has at
// most 30.
lemma Both(class, logic, algebra : set) :
    |class| = 30 ∧ logic ∪ algebra ⊆ class ∧ |logic| = 20 ∧ |algebra| = 20 ⇒ |logic ∩ algebra| ≥ 10;
