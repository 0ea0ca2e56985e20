package cli

import (
	"fmt"
	"strings"
	"testing"

	"github.com/setverify/setverify/lang"
)

// Each answer is parsed back and proved equivalent, as a lemma.
func TestEliminationIsEquivalent(t *testing.T) {
	const free = "a, s, t : set, x : element, n : integer, p : boolean"
	for _, formula := range []string{
		`∃ b : set . b ⊆ a ∧ |b| = |a \ b|`,
		`∃ e : set . |e| = 1 ∧ e ⊆ s ∧ t = s \ e`,
		`∃ b : set . s ⊆ b ∧ b ⊆ t ∧ |b| = n`,
		`∀ e : element . e ∈ s ⇒ e ∈ t ∨ e = x`,
		`∀ b : set . b ⊆ a ⇒ ∃ k : integer . |b| = 2 * k ∨ |b| < n`,
		`∃ q : boolean . (q ⇒ p) ∧ (¬q ⇒ x ∈ a)`,
		`∃ e : element . e ≠ null ∧ e ∉ a`,
		`∃ e : element . e ∈ s ∧ s' = s \ e ∧ n' = n - 1`,
		`∃ k : integer . 3 * k ≤ n ∧ n < 2 * k`,
		`∃ b : set . ¬fin(b) ∧ b ∩ a = ∅`,
	} {
		for universe, declaration := range map[string]string{"finite": "", "infinite": "universe infinite;", "any": "universe any;"} {
			for _, args := range [][]string{{"qe", "--universe", universe}, {"qe", "--ascii", "--universe", universe}} {
				run := setverify(free+" . "+formula, args...)
				answer, _ := lang.CheckFormula(t.Context(), free+" . "+run.stdout)
				if run.status != success || answer == nil {
					t.Fatalf("%s, %q: %+v", formula, args, run)
				}
				lang.Walk(answer.Body, func(e *lang.Expr) bool {
					if len(e.Bound) > 0 {
						t.Errorf("%s, %q: a quantifier is left in %s", formula, args, run.stdout)
					}
					return true
				})
				lemma := fmt.Sprintf("%s lemma Same(%s) : (%s) ⟺ (%s);", declaration, free, formula, strings.TrimSpace(run.stdout))
				lemma = strings.NewReplacer("s'", "a", "n'", "|t|").Replace(lemma) // a lemma has no primes
				if proof := setverify(lemma, "-"); proof.status != success {
					t.Errorf("%s\n%+v", lemma, proof)
				}
			}
		}
	}
}
