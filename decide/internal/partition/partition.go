// Package partition is union–find over the numbers below n.
package partition

// Partition groups numbers; the least of each group stands for it.
type Partition []int

// New returns n groups of one.
func New(n int) Partition {
	p := make(Partition, n)
	for i := range p {
		p[i] = i
	}
	return p
}

// Find returns the least number in i's group.
func (p Partition) Find(i int) int {
	for p[i] != i {
		p[i] = p[p[i]]
		i = p[i]
	}
	return i
}

// Join merges the groups of i and j.
func (p Partition) Join(i, j int) {
	i, j = p.Find(i), p.Find(j)
	p[max(i, j)] = min(i, j)
}
