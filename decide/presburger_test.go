package decide_test

import (
	"context"
	"errors"
	"strings"
	"testing"

	"github.com/setverify/setverify/decide"
)

func TestPresburgerCoversEachKindOfUniverse(t *testing.T) {
	finite := decide.IsFinite(decide.All())
	for universe, want := range map[decide.Universe][2]decide.Answer{
		decide.FiniteUniverse:   {decide.Yes, decide.No},
		decide.InfiniteUniverse: {decide.No, decide.Yes},
		decide.AnyUniverse:      {decide.No, decide.No},
	} {
		for i, f := range []*decide.Term{finite, decide.Not(finite)} {
			sentence, _, err := decide.Presburger(t.Context(), f, universe)
			if err != nil {
				t.Fatal(err)
			}
			if got := decide.Valid(t.Context(), sentence, decide.Options{}).Answer; got != want[i] {
				t.Errorf("%v in universe %d: %v is %v, want %v", f, universe, sentence, got, want[i])
			}
		}
	}
}

func TestPresburgerRefuses(t *testing.T) {
	var sets []*decide.Term
	for range 40 {
		sets = append(sets, decide.Var("s", decide.Set))
	}
	few, x := decide.Subset(sets[0], decide.Union(sets[:10]...)), decide.Var("x", decide.Element)
	if _, regions, err := decide.Presburger(t.Context(), few, decide.FiniteUniverse); err != nil || len(regions) != 1024 {
		t.Errorf("ten sets: %d regions, %v", len(regions), err)
	}
	for want, f := range map[string]*decide.Term{
		"more than 1024 regions": decide.Subset(sets[0], decide.Union(sets...)),
		"under a quantifier":     decide.Forall([]*decide.Term{x}, decide.Read(decide.Var("f", decide.FieldOf(decide.Bool)), x)),
	} {
		if _, _, err := decide.Presburger(t.Context(), f, decide.FiniteUniverse); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	if _, _, err := decide.Presburger(cancelled, few, decide.FiniteUniverse); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v after cancelling", err)
	}
}
