package limit

import (
	"context"
	"errors"
	"runtime/debug"
	"testing"
)

func spin(b *Budget) {
	for {
		b.Tick(10)
	}
}

func TestTryEndsOnlyItsOwnWork(t *testing.T) {
	b := New(context.Background(), 10_000)
	var reached []string
	err := b.Run(func() {
		if !b.Try(100, func() { spin(b) }) {
			reached = append(reached, "after a short try")
		}
		b.Try(1_000_000, func() { spin(b) })
		reached = append(reached, "after the whole effort")
	})
	if err != ErrEffort || len(reached) != 1 {
		t.Errorf("got %v, having reached %q", err, reached)
	}
}

func TestTryDoesNotHideCancellation(t *testing.T) {
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	b := New(ctx, 0)
	if err := b.Run(func() { b.Try(1<<40, func() { spin(b) }) }); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestStopsBelowTheMemoryLimit(t *testing.T) {
	defer debug.SetMemoryLimit(debug.SetMemoryLimit(64 << 20))
	b := New(context.Background(), 0)
	var kept [][]byte
	err := b.Run(func() {
		for len(kept) < 1<<16 {
			kept = append(kept, make([]byte, 4096))
			b.Tick(100)
		}
	})
	if err != ErrMemory || len(kept)*4096 > 64<<20 {
		t.Errorf("got %v with %d bytes kept", err, len(kept)*4096)
	}
}
