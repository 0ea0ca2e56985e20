package limit

import "time"

const pauseInterval = 40 * time.Millisecond

var lastPause time.Time

// pause hands the thread back to the browser now and then. Until it does, no
// timer fires and no message arrives, so no context could end.
func pause() {
	if time.Since(lastPause) > pauseInterval {
		time.Sleep(time.Millisecond)
		lastPause = time.Now()
	}
}
