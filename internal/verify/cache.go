package verify

import (
	"context"
	"crypto/sha256"
	"encoding/binary"
	"sync"
	"time"
)

// Cache remembers what was proved, and what ran out of time. The zero value is
// empty; it is safe for concurrent use, and bounded in size.
//
// It holds nothing that points into a tree. A unit's obligations are always made
// afresh, and the cache says by their index which of them need no proof.
type Cache struct {
	lock          sync.Mutex
	recent, older map[cacheKey]any
}

// cacheGeneration is how many entries are added before those not used since are dropped.
const cacheGeneration = 50_000

// cacheKey stands for all that a result depends on.
type cacheKey [sha256.Size]byte

func (k cacheKey) with(question string, index int) cacheKey {
	if k == (cacheKey{}) {
		return k // there is no cache
	}
	return sha256.Sum256(binary.AppendVarint(append(k[:], question...), int64(index)))
}

func (c *Cache) get(key cacheKey) any {
	if c == nil {
		return nil
	}
	c.lock.Lock()
	value, old := c.recent[key], c.older[key]
	c.lock.Unlock()
	if value == nil && old != nil {
		c.put(key, old)
		return old
	}
	return value
}

func (c *Cache) put(key cacheKey, value any) {
	if c == nil {
		return
	}
	c.lock.Lock()
	defer c.lock.Unlock()
	if c.recent == nil || len(c.recent) >= cacheGeneration {
		c.recent, c.older = map[cacheKey]any{}, c.recent
	}
	c.recent[key] = value
}

// remembered returns what compute does, and keeps it unless compute was cut short.
func remembered[T any](c *Cache, key cacheKey, compute func() (value T, final bool)) T {
	if value, ok := c.get(key).(T); ok {
		return value
	}
	value, final := compute()
	if final {
		c.put(key, value)
	}
	return value
}

func (w *work) recallProofs() {
	proved, _ := w.Cache.get(w.key.with("proved", len(w.goals))).([]bool)
	for i, ok := range proved {
		if g := w.goals[i]; ok && g.result.Status == "" {
			g.result.Status = Proved
		}
	}
}

// timeouts are the goals of a unit that were not decided within a limit.
type timeouts struct {
	limit   time.Duration
	indices []int
}

// recallTimeouts gives up at once on the goals that have had as much time before.
func (w *work) recallTimeouts() {
	if earlier, _ := w.Cache.get(w.key.with("timeouts", len(w.goals))).(timeouts); 0 < w.Timeout && w.Timeout <= earlier.limit {
		for _, i := range earlier.indices {
			w.giveUp(w.goals[i], context.DeadlineExceeded)
		}
	}
}

func (w *work) remember() {
	if w.Cache == nil || w.unit.Err != nil {
		return
	}
	proved, late := make([]bool, len(w.goals)), timeouts{limit: w.Timeout}
	for i, g := range w.goals {
		if proved[i] = g.result.Status == Proved; g.timedOut {
			late.indices = append(late.indices, i)
		}
	}
	w.Cache.put(w.key.with("proved", len(w.goals)), proved)
	key := w.key.with("timeouts", len(w.goals))
	if earlier, _ := w.Cache.get(key).(timeouts); w.ctx.Err() == nil && (w.Timeout <= 0 || w.Timeout > earlier.limit) {
		w.Cache.put(key, late)
	}
}
