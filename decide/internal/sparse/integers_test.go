package sparse

import "testing"

func TestSparseBound(t *testing.T) {
	// Four measures can need five regions, so d itself is no bound.
	for d, want := range map[int]int{0: 0, 1: 1, 2: 3, 3: 7, 4: 16, 10: 59, 100: 996} {
		if got := sparseBound(d); got != want {
			t.Errorf("sparseBound(%d) = %d, want %d", d, got, want)
		}
	}
}
