// The counting arguments behind consensus protocols, for any number of nodes.
const nodes, faulty : set;
const f : integer;

// Fewer than a third of the nodes are faulty. The report lists each axiom.
axiom faulty ⊆ nodes ∧ |faulty| ≤ f ∧ |nodes| > 3 * f;

predicate majority(q : set) ⟺ q ⊆ nodes ∧ 2 * |q| > |nodes|;
predicate quorum(q : set) ⟺ q ⊆ nodes ∧ |q| ≥ |nodes| - f;

// Enough when nodes only crash: two majorities have a node in common.
lemma MajoritiesMeet(p, q : set) : majority(p) ∧ majority(q) ⇒ p ∩ q ≠ ∅;

// Needed when nodes lie: two quorums have an honest node in common.
lemma Safety(p, q : set) : quorum(p) ∧ quorum(q) ⇒ p ∩ q ⊈ faulty;

// The honest nodes can decide without the others.
lemma Liveness : quorum(nodes \ faulty);

// An honest node votes once, so a motion and its opposite never both pass.
var yes, no : set;

invariant OneVoteEach ⟺ yes ∩ no ⊆ faulty;

lemma Agreement : OneVoteEach ⇒ ¬(quorum(yes) ∧ quorum(no));

procedure vote(node : element, inFavour : boolean)
  maintains OneVoteEach
  requires node ∈ nodes
  requires node ∈ faulty ∨ node ∉ yes ∪ no
{
  if inFavour {
    yes := yes ∪ node;
  } else {
    no := no ∪ node;
  }
}
