//go:build !js

package limit

func pause() {}
