package main

import (
	"context"
	"runtime/debug"
	"syscall/js"

	"github.com/setverify/setverify/cmd/playground/internal/session"
)

// memoryLimit makes the solver give up before the browser ends the tab.
const memoryLimit = 1 << 30

// main is called by page/worker.ts, which sends one request at a time.
func main() {
	debug.SetMemoryLimit(memoryLimit)
	debug.SetGCPercent(300)
	host := js.Global().Get("setverifyHost")
	s := &session.Session{Progress: func(done, total int) { host.Call("progress", done, total) }}

	stop := func() {}
	ask := js.FuncOf(func(_ js.Value, args []js.Value) any {
		ctx, cancel := context.WithCancel(context.Background())
		stop = cancel
		request := args[0].String()
		// A callback that has not returned keeps the next one, which may be stop, from running.
		go func() {
			defer cancel()
			host.Call("reply", string(s.Answer(ctx, []byte(request))))
		}()
		return nil
	})
	host.Call("ready", ask, js.FuncOf(func(js.Value, []js.Value) any {
		stop()
		return nil
	}))
	select {}
}
