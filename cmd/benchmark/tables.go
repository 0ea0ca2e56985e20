package main

import (
	"fmt"
	"slices"
	"strings"
	"time"
)

// comparison is setverify and a peer on one input.
type comparison struct{ ours, peer outcome }

// speedUp returns how many times faster setverify was, if both answered.
func (c comparison) speedUp() (ratio float64, ok bool) {
	return float64(c.peer.time) / float64(c.ours.time), c.ours.status == right && c.peer.status == right
}

// slower reports whether the peer answered sooner.
func (c comparison) slower() bool {
	return c.peer.status == right && (c.ours.status != right || c.ours.time > c.peer.time)
}

func (c comparison) row() []string {
	row := []string{c.ours.name, c.ours.String(), megabytes(c.ours.memory), c.peer.String(), ""}
	if ratio, ok := c.speedUp(); ok {
		row[4] = times(ratio)
	}
	return row
}

func count(results []comparison, holds func(comparison) bool) (n int) {
	for _, c := range results {
		if holds(c) {
			n++
		}
	}
	return n
}

func weAnswered(c comparison) bool   { return c.ours.status == right }
func peerAnswered(c comparison) bool { return c.peer.status == right }

func (b *bench) comparisonTable(title, peer string, results []comparison) {
	header := []string{"input", "setverify", "memory", peer, "speed-up"}
	if count(results, func(c comparison) bool { return c.peer.status != skipped }) == 0 {
		header = header[:3]
	}
	var rows [][]string
	for _, c := range results {
		rows = append(rows, c.row()[:len(header)])
	}
	b.table(title, header, rows)
}

// table prints a Markdown table under a heading, unless it has no rows.
func (b *bench) table(title string, header []string, rows [][]string) {
	if len(rows) == 0 {
		return
	}
	fmt.Fprintf(b.out, "\n### %s\n\n", title)
	for _, row := range slices.Concat([][]string{header, slices.Repeat([]string{"---"}, len(header))}, rows) {
		fmt.Fprintf(b.out, "| %s |\n", strings.Join(row, " | "))
	}
}

// target adds a row to the last table.
func (b *bench) target(work, measured, goal string, met bool) {
	verdict := "no"
	if met {
		verdict = "yes"
	}
	b.targets = append(b.targets, []string{work, measured, goal, verdict})
}

// answeredTarget is the target that setverify answers everything rightly.
func (b *bench) answeredTarget(work, peer string, results []comparison) {
	answered := count(results, weAnswered)
	measured := fmt.Sprintf("%d of %d", answered, len(results))
	if results[0].peer.status != skipped {
		measured += fmt.Sprintf(" (%s: %d)", peer, count(results, peerAnswered))
	}
	b.target(work, measured, "all", answered == len(results))
}

func duration(d time.Duration) string {
	switch milliseconds := d.Seconds() * 1000; {
	case milliseconds < 9.95:
		return fmt.Sprintf("%.1f ms", milliseconds)
	case milliseconds < 999.5:
		return fmt.Sprintf("%.0f ms", milliseconds)
	}
	return fmt.Sprintf("%.1f s", d.Seconds())
}

func megabytes(bytes int64) string {
	if bytes == 0 {
		return ""
	}
	return fmt.Sprintf("%.0f MB", float64(bytes)/1e6)
}

func times(ratio float64) string {
	if ratio < 20 {
		return fmt.Sprintf("%.1f×", ratio)
	}
	return fmt.Sprintf("%.0f×", ratio)
}
