lemma Meet(voters, yes, no : set) :
    yes ∪ no ⊆ voters ∧ 2 * |yes| > |voters| ∧ 2 * |no| > |voters| ⇒ yes ∩ no ≠ ∅;
