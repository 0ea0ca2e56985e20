package script

import (
	"context"
	"math/big"
	"slices"

	"github.com/setverify/setverify/decide/internal/eval"
	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/model"
)

// solution is a model as SMT-LIB sees it: every member of the universe is an
// integer and an abstract value, and nothing is null. It grows as get-value
// asks about more integers and more points of functions.
type solution struct {
	*stack
	*model.Model
	question  *question
	confirmed bool

	runs      []run
	ordinals  *big.Int // how many abstract values there are; nil until the model is first read
	anyMember model.Value
}

// run is some members of one finite block: consecutive integers, and consecutive abstract values.
type run struct {
	block          int
	first, ordinal *big.Int
	count          *big.Int
}

func plus(a *big.Int, b int64) *big.Int { return new(big.Int).Add(a, big.NewInt(b)) }

func number(v model.Value) *big.Int {
	if v.Int == nil {
		return new(big.Int)
	}
	return v.Int
}

// prepare numbers the members: those that the formula names keep their integers, and the rest come after.
func (s *solution) prepare() {
	if s.ordinals != nil {
		return
	}
	s.ordinals = new(big.Int)
	named, next := map[int]*big.Int{}, new(big.Int)
	for _, entry := range s.Functions[s.inject] {
		n := number(entry.Args[0])
		if named[entry.Result.Blocks[0]] = n; n.Cmp(next) >= 0 {
			next = plus(n, 1)
		}
	}
	var blocks []int
	for b, block := range s.Blocks {
		if block.Size != nil {
			blocks = append(blocks, b)
		}
	}
	slices.SortStableFunc(blocks, func(a, b int) int { return s.Blocks[a].Size.Cmp(s.Blocks[b].Size) })
	for _, b := range blocks {
		first, size := named[b], s.Blocks[b].Size
		if first == nil {
			first, next = next, new(big.Int).Add(next, size)
		}
		s.addRun(b, first, size)
	}
	if len(s.runs) > 0 {
		next = s.runs[0].first
	}
	s.anyMember = s.memberFor(next)
	for _, d := range s.declaredFunctions() {
		if d.sort.base == expr.Element && d.parameters == nil && len(s.Values[d.variable].Blocks) == 0 {
			s.Values[d.variable] = s.filler(d.sort)
		}
	}
}

func (s *solution) addRun(block int, first, count *big.Int) {
	s.runs = append(s.runs, run{block, first, s.ordinals, count})
	s.ordinals = new(big.Int).Add(s.ordinals, count)
}

// filler returns the value that a sort has where the formula does not care.
func (s *solution) filler(of *sort) model.Value {
	switch {
	case of.base != expr.Element:
		return model.Value{}
	case s.question.mentions[of.domain]:
		return s.Values[of.example]
	}
	return s.anyMember
}

// memberFor returns the element that stands for n, giving it a block of its own if need be.
func (s *solution) memberFor(n *big.Int) model.Value {
	one, fresh := big.NewInt(1), len(s.Blocks)
	for i, r := range s.runs {
		offset := new(big.Int).Sub(n, r.first)
		if offset.Sign() < 0 || offset.Cmp(r.count) >= 0 {
			continue
		}
		size := s.Blocks[r.block].Size
		if size.Cmp(one) == 0 {
			return model.Value{Blocks: []int{r.block}}
		}
		s.Blocks[r.block].Size = plus(size, -1)
		s.Blocks = append(s.Blocks, model.Block{Size: one})
		s.addToSetsWith(r.block, fresh)
		ordinal := new(big.Int).Add(r.ordinal, offset)
		parts := []run{
			{r.block, r.first, r.ordinal, offset},
			{fresh, n, ordinal, one},
			{r.block, plus(n, 1), plus(ordinal, 1), plus(new(big.Int).Sub(r.count, offset), -1)},
		}
		s.runs = slices.Replace(s.runs, i, i+1, slices.DeleteFunc(parts, func(r run) bool { return r.count.Sign() == 0 })...)
		return model.Value{Blocks: []int{fresh}}
	}
	s.Blocks = append(s.Blocks, model.Block{Size: one})
	s.addRun(fresh, n, one)
	return model.Value{Blocks: []int{fresh}}
}

func (s *solution) addToSetsWith(block, fresh int) {
	extend := func(v model.Value) model.Value {
		if slices.Contains(v.Blocks, block) {
			v.Blocks = append(slices.Clip(v.Blocks), fresh)
		}
		return v
	}
	for v, value := range s.Values {
		s.Values[v] = extend(value)
	}
	for _, entries := range s.Functions {
		for i, entry := range entries {
			entries[i] = model.Entry{Args: slices.Clone(entry.Args), Result: extend(entry.Result)}
			for j, arg := range entry.Args {
				entries[i].Args[j] = extend(arg)
			}
		}
	}
}

// values evaluates quantifier-free expressions, first giving a value to each application in them that would be null.
func (s *solution) values(ctx context.Context, es []*expr.Expr) ([]model.Value, error) {
	var applications []*expr.Expr
	visitLeaves(es, map[*expr.Expr]bool{}, func(e *expr.Expr) {
		if e.Op() == expr.Apply && e.Sort() == expr.Element {
			applications = append(applications, e)
		}
	})
	for _, e := range applications {
		function := e.Args()[0]
		found, err := eval.Values(ctx, s.Model, append([]*expr.Expr{e}, e.Args()[1:]...), 0)
		if err != nil {
			return nil, err
		}
		if len(found[0].Blocks) > 0 {
			continue
		}
		entry := model.Entry{Args: found[1:]}
		if function == s.inject {
			entry.Result = s.memberFor(number(found[1]))
		} else {
			entry.Result = s.filler(s.meanings[function].sort)
		}
		s.Functions[function] = append(s.Functions[function], entry)
	}
	return eval.Values(ctx, s.Model, es, 0)
}
