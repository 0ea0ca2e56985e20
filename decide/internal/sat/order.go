package sat

// order is a heap of variables, the one most active in recent conflicts first
// and the oldest among equals. Activities steer the search and never a verdict.
type order struct {
	activity []float64
	heap     []int32
	position []int32 // -1 outside the heap
	step     float64
}

func (o *order) add() {
	o.activity = append(o.activity, 0)
	o.position = append(o.position, -1)
	o.insert(len(o.activity) - 1)
}

func (o *order) insert(v int) {
	if o.position[v] < 0 {
		o.heap = append(o.heap, int32(v))
		o.up(int32(v), len(o.heap)-1)
	}
}

func (o *order) bump(v int) {
	const tooLarge = 1e100
	if o.activity[v] += o.step; o.activity[v] > tooLarge {
		for u := range o.activity {
			o.activity[u] /= tooLarge
		}
		o.step /= tooLarge
	}
	if o.position[v] >= 0 {
		o.up(int32(v), int(o.position[v]))
	}
}

func (o *order) decay() { o.step /= 0.95 }

func (o *order) before(a, b int32) bool {
	return o.activity[a] > o.activity[b] || o.activity[a] == o.activity[b] && a < b
}

func (o *order) place(v int32, i int) { o.heap[i], o.position[v] = v, int32(i) }

func (o *order) up(v int32, i int) {
	for ; i > 0 && o.before(v, o.heap[(i-1)/2]); i = (i - 1) / 2 {
		o.place(o.heap[(i-1)/2], i)
	}
	o.place(v, i)
}

func (o *order) pop() int {
	top, last := o.heap[0], o.heap[len(o.heap)-1]
	o.heap = o.heap[:len(o.heap)-1]
	o.position[top] = -1
	if len(o.heap) > 0 {
		i := 0
		for child := 1; child < len(o.heap); child = 2*i + 1 {
			if child+1 < len(o.heap) && o.before(o.heap[child+1], o.heap[child]) {
				child++
			}
			if !o.before(o.heap[child], last) {
				break
			}
			o.place(o.heap[child], i)
			i = child
		}
		o.place(last, i)
	}
	return int(top)
}
