package cli

import (
	"fmt"
	"io"
	"os"
	"sync"
	"time"

	"github.com/setverify/setverify/internal/report"
)

const (
	progressDelay    = 400 * time.Millisecond // a run this short shows none
	progressInterval = 100 * time.Millisecond
	eraseLine        = "\r\x1b[K"
)

// progress is a line on a terminal that says how far a long run has come. On
// any other stream it writes nothing.
type progress struct {
	stream io.Writer
	width  int
	what   string
	start  time.Time

	mu             sync.Mutex
	timer          *time.Timer
	done, total    int
	shown, stopped bool
}

func (c *console) startProgress(what string) *progress {
	p := &progress{stream: c.stderr, width: terminalWidth(c.stderr), what: what, start: time.Now()}
	if p.width > 0 && os.Getenv("TERM") != "dumb" {
		p.mu.Lock()
		defer p.mu.Unlock()
		p.timer = time.AfterFunc(progressDelay, p.draw)
	}
	return p
}

func (p *progress) update(done, total int, _ string) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.done, p.total = done, total
}

func (p *progress) draw() {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.stopped {
		return
	}
	line := fmt.Sprintf("%.1f s  ", time.Since(p.start).Seconds())
	if p.total > 0 {
		line += fmt.Sprintf("%d/%d  ", p.done, p.total)
	}
	// A line that wrapped could not be erased.
	io.WriteString(p.stream, eraseLine+report.Clip(report.Clean(line+p.what), p.width-1))
	p.shown = true
	p.timer.Reset(progressInterval)
}

// stop erases the line.
func (p *progress) stop() {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.stopped = true
	if p.shown {
		io.WriteString(p.stream, eraseLine)
	}
}
