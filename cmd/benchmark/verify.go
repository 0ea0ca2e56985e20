package main

import (
	"fmt"
	"path/filepath"
	"strings"
	"time"
)

func insertSection(b *bench) error {
	if b.selected("insert.sv") {
		o := b.measureOurs("insert.sv", judgeVerdict, filepath.Join(b.root, "examples", "insert.sv"))
		b.target("insert.sv", o.String(), "under 30 ms", o.status == right && o.time < 30*time.Millisecond)
	}
	return nil
}

func programSection(b *bench) error {
	results, err := b.verifyAll(programFamilies())
	if err != nil || len(results) == 0 {
		return err
	}
	b.comparisonTable("Generated programs", "Dafny", results)
	b.answeredTarget("generated programs verified", "Dafny", results)
	var least float64
	var where string
	for _, c := range results {
		if ratio, ok := c.speedUp(); ok && (where == "" || ratio < least) {
			least, where = ratio, c.ours.name
		}
	}
	if where != "" {
		unanswered := count(results, func(c comparison) bool { return peerAnswered(c) && !weAnswered(c) })
		b.target("least speed-up where Dafny finishes", times(least)+", on "+where, "50×", least >= 50 && unanswered == 0)
	}
	small, large := ourOutcome(results, "procedures-0100"), ourOutcome(results, "procedures-1000")
	if small.status == right && large.status == right {
		growth := float64(large.time) / float64(small.time)
		b.target("time of procedures-1000 against -0100", times(growth), "at most 12×", growth <= 12)
		if growth = float64(large.memory) / float64(small.memory); small.memory > 0 {
			b.target("memory of procedures-1000 against -0100", times(growth), "at most 12×", growth <= 12)
		}
	}
	return nil
}

func scaleSection(b *bench) error {
	results, err := b.verifyAll(scaleFamilies())
	if err != nil || len(results) == 0 {
		return err
	}
	b.comparisonTable("Aliased containers and long programs", "Dafny", results)
	all := count(results, weAnswered)
	b.target("containers and long programs verified", fmt.Sprintf("%d of %d", all, len(results)), "all", all == len(results))
	if o := ourOutcome(results, "containers-0020"); o.status != skipped {
		b.target("20 possibly aliased containers", o.String(), "under 2 s", o.status == right && o.time < 2*time.Second)
	}
	return nil
}

func ourOutcome(results []comparison, name string) outcome {
	for _, c := range results {
		if c.ours.name == name {
			return c.ours
		}
	}
	return outcome{}
}

func (b *bench) verifyAll(families []family) (results []comparison, err error) {
	inputs, err := b.generate(families)
	for _, in := range inputs {
		c := comparison{ours: b.measureOurs(in.name, judgeVerdict, "--timeout", b.timeout.String(), in.stem+".sv")}
		if in.twin {
			c.peer = b.measure(in.name, judgeDafny, b.dafny, "/compile:0", "/nologo", in.stem+".dfy")
		}
		if results = append(results, c); b.ctx.Err() != nil {
			return nil, b.ctx.Err()
		}
	}
	return results, err
}

// judgeVerdict reads setverify's exit status, for a program that is correct.
func judgeVerdict(o outcome) status {
	switch o.exit {
	case 0:
		return right
	case 1:
		return wrong
	case 3:
		return gaveUp
	}
	return failed
}

// judgeDafny counts a report of errors as giving up, which is all that it means.
func judgeDafny(o outcome) status {
	_, summary, finished := strings.Cut(o.output, "verifier finished with ")
	switch summary = strings.TrimSpace(summary); {
	case !finished:
		return failed
	case o.exit == 0 && strings.HasSuffix(summary, " verified, 0 errors") && summary[0] != '0':
		return right
	}
	return gaveUp
}
