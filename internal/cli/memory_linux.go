package cli

import (
	"math"
	"os"
	"path"
	"reflect"
	"strconv"
	"strings"
	"syscall"
)

// addressSpaceLeft returns how much more ulimit -v and -d let the process map, or
// zero if they set no bound. The runtime has reserved hundreds of megabytes already.
func addressSpaceLeft() int64 {
	var least int64
	for _, bound := range []struct{ resource, statmField int }{{syscall.RLIMIT_AS, 0}, {syscall.RLIMIT_DATA, 5}} {
		var limit syscall.Rlimit
		if syscall.Getrlimit(bound.resource, &limit) != nil || limit.Cur > math.MaxInt64/2 {
			continue
		}
		used := numberIn("/proc/self/statm", bound.statmField) * int64(os.Getpagesize())
		left := int64(limit.Cur) - used
		if bound.resource == syscall.RLIMIT_AS {
			left = heapWithin(left)
		}
		least = lower(least, max(left, smallestHeap))
	}
	return least
}

const smallestHeap = 16 << 20

// heapWithin returns how far the heap can grow in so much more address space. It
// takes whole arenas, and starts at a random place in its first.
func heapWithin(space int64) int64 {
	const arena = 64 << 20
	start := reflect.ValueOf(&os.Args[0]).Pointer() // something on the heap
	return max(space-space/16, 0)/arena*arena + arena - int64(start%arena)
}

// containerMemory returns the lowest memory.max on the process's control groups, or zero.
func containerMemory() int64 {
	groups, _ := os.ReadFile("/proc/self/cgroup")
	_, group, _ := strings.Cut(string(groups), "0::")
	group, _, _ = strings.Cut(group, "\n")
	var least int64
	for group = path.Join("/", group); ; group = path.Dir(group) {
		least = lower(least, numberIn(path.Join("/sys/fs/cgroup", group, "memory.max"), 0))
		if group == "/" {
			return least
		}
	}
}

// lower returns the lower of two bounds, of which zero is none.
func lower(a, b int64) int64 {
	if a == 0 || b == 0 {
		return a + b
	}
	return min(a, b)
}

// numberIn returns a field of a file, or zero if it is not a number.
func numberIn(file string, field int) int64 {
	text, _ := os.ReadFile(file)
	fields := strings.Fields(string(text))
	if field >= len(fields) {
		return 0
	}
	n, _ := strconv.ParseInt(fields[field], 10, 64)
	return n
}
