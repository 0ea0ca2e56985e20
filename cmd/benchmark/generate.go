package main

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strconv"
)

// family is one kind of input at several sizes.
type family struct {
	name  string
	least int // the smallest size that makes sense
	sizes []int
	write func(g *generator, n int) files
}

// files are the texts of one input, by extension: .smt2, or .sv with perhaps a .dfy.
type files map[string]string

// input is a generated input on disk.
type input struct {
	name string
	stem string // its path without the extension
	twin bool   // there is a .dfy
}

func (b *bench) generate(families []family) ([]input, error) {
	var inputs []input
	for _, f := range families {
		if b.sizes != nil {
			f.sizes = b.sizes
		}
		for _, size := range f.sizes {
			size += b.sizesPlus
			name := fmt.Sprintf("%s-%04d", f.name, size)
			if size < f.least || !b.selected(name) {
				continue
			}
			texts, stem := f.write(newGenerator(b.shuffle), size), filepath.Join(b.work, name)
			for extension, text := range texts {
				if err := os.WriteFile(stem+extension, []byte(text), 0o666); err != nil {
					return nil, err
				}
			}
			inputs = append(inputs, input{name, stem, texts[".dfy"] != ""})
		}
	}
	return inputs, nil
}

// generator makes the choices that do not change an input's meaning: names and order.
type generator struct {
	random  *rand.Rand // nil for the plain input
	renamed map[string]string
}

func newGenerator(seed uint64) *generator {
	if seed == 0 {
		return &generator{}
	}
	return &generator{rand.New(rand.NewPCG(seed, 0)), map[string]string{}}
}

func (g *generator) name(plain string) string {
	if g.random == nil {
		return plain
	}
	if g.renamed[plain] == "" {
		g.renamed[plain] = fmt.Sprintf("%c%d_%d", 'a'+g.random.IntN(26), g.random.IntN(1000), len(g.renamed))
	}
	return g.renamed[plain]
}

func (g *generator) names(prefix string, n int) []string {
	names := make([]string, n)
	for i := range names {
		names[i] = g.name(prefix + strconv.Itoa(i))
	}
	return names
}

func (g *generator) anyOrder(items []string) []string {
	items = slices.Clone(items)
	if g.random != nil {
		g.random.Shuffle(len(items), func(i, j int) { items[i], items[j] = items[j], items[i] })
	}
	return items
}

// each formats every item; %[1]s may repeat it.
func each(format string, items []string) []string {
	formatted := make([]string, len(items))
	for i, item := range items {
		formatted[i] = fmt.Sprintf(format, item)
	}
	return formatted
}

// eachPair formats every two different items once.
func eachPair(format string, items []string) (formatted []string) {
	for i, a := range items {
		for _, b := range items[i+1:] {
			formatted = append(formatted, fmt.Sprintf(format, a, b))
		}
	}
	return formatted
}
