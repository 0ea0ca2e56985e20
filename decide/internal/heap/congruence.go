package heap

import (
	"maps"
	"slices"
	"strconv"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/model"
	"github.com/setverify/setverify/decide/internal/term"
)

// A function with this few applications has all pairs of them linked at once.
// Each model that it spoils doubles the number, up to the most, or beyond if the
// rounds so far have cost more steps than linking all pairs would.
const (
	eagerSets    = 4
	eagerScalars = 8
	mostEager    = 64
	stepsPerLink = 50
)

type modelValue = model.Value

// function is a field or an uninterpreted function.
type function struct {
	symbol       *term.Term
	applications []*application
	eager        int // see eagerSets
	linked       int // so many applications are linked with all before them
}

// application is a ground Read or Apply. Its arguments contain only older ones.
type application struct {
	term     *term.Term
	variable *term.Term
	position int
	links    []*application // older applications that it is known to agree with, oldest first
}

func (a *application) args() []*term.Term { return a.term.Args[1:] }

// register notes a ground application whose arguments are abstracted already.
func (s *search) register(t *term.Term) {
	if s.applications[t] != nil {
		return
	}
	symbol := t.Args[0]
	f := s.functionOf[symbol]
	if f == nil {
		f = &function{symbol: symbol, eager: eagerScalars}
		if t.Sort == expr.Set {
			f.eager = eagerSets
		}
		if s.pure.Narrow > 0 {
			f.eager = 1
		}
		s.functionOf[symbol] = f
		s.functions = append(s.functions, f)
	}
	a := &application{term: t, variable: s.Var(symbol.Name, t.Sort), position: len(f.applications)}
	s.applications[t] = a
	f.applications = append(f.applications, a)
	if t.Op == term.Read && t.Sort != expr.Set {
		s.asserted = append(s.asserted, s.Implies(s.atNull(a), s.Equal(t, s.Default(t.Sort))))
	}
	if t.Sort == expr.Element {
		s.addObject(t)
	}
}

func (s *search) atNull(a *application) *term.Term { return s.settled(s.Same(s.Null, a.args()[0])) }

func (s *search) sameArguments(a, b *application) *term.Term {
	equal := make([]*term.Term, len(a.args()))
	for i, arg := range a.args() {
		equal[i] = s.settled(s.Equal(arg, b.args()[i]))
	}
	return s.And(equal...)
}

// link makes a agree with an older application wherever their arguments do.
func (s *search) link(a, older *application) {
	at, found := slices.BinarySearchFunc(a.links, older.position, func(b *application, position int) int {
		return b.position - position
	})
	if found {
		return
	}
	same := s.sameArguments(a, older)
	if same.Op == term.False {
		return
	}
	a.links = slices.Insert(a.links, at, older)
	if a.term.Sort != expr.Set {
		s.asserted = append(s.asserted, s.Implies(same, s.Equal(a.term, older.term)))
	}
}

// reducer returns the function that replaces applications by what stands for
// them. For a set that is a conditional over its links: equations between many
// sets would put them all in one Venn diagram, and conditionals keep them apart.
// The oldest link is tested first, so all of a class take its oldest variable.
func (s *search) reducer() func(*term.Term) *term.Term {
	return term.Rewriter(func(t *term.Term, reduce func(*term.Term) *term.Term) *term.Term {
		if !hasHeap(t) {
			return t
		}
		a := s.applications[t]
		if a == nil {
			return s.Map(t, reduce)
		}
		value := a.variable
		if t.Sort != expr.Set {
			return value
		}
		for _, older := range slices.Backward(a.links) {
			value = s.Ite(reduce(s.sameArguments(a, older)), older.variable, value)
		}
		if t.Op == term.Read {
			value = s.Ite(reduce(s.atNull(a)), s.Empty, value)
		}
		return value
	})
}

func (s *search) linkEagerly() {
	for _, f := range s.functions {
		if len(f.applications) > f.eager {
			continue
		}
		for ; f.linked < len(f.applications); f.linked++ {
			for _, older := range f.applications[:f.linked] {
				s.Budget.Note("heap: eager congruence")
				s.link(f.applications[f.linked], older)
			}
		}
	}
}

// linkViolations links the applications that a model gives equal arguments, if
// it gives some of them different results, and reports whether it did.
func (s *search) linkViolations(value func(*term.Term) modelValue) (violated bool) {
	for _, f := range s.functions {
		classes, spoiled := s.classes(f, value), false
		for _, class := range classes {
			result := key(value(class[0].term))
			if !slices.ContainsFunc(class[1:], func(a *application) bool { return key(value(a.term)) != result }) {
				continue
			}
			s.Budget.Note("heap: congruence from a model")
			spoiled = true
			for i, a := range class[1:] {
				s.link(a, class[0])
				s.link(a, class[i])
			}
		}
		if spoiled && s.pure.Narrow == 0 {
			f.eager = min(2*f.eager, mostEager)
			if n := len(f.applications); int64(n)*int64(n)/2*stepsPerLink < s.Budget.Steps()-s.start {
				f.eager = max(f.eager, n)
			}
		}
		violated = violated || spoiled
	}
	return violated
}

// classes groups the applications of f by the values of their arguments, oldest first.
func (s *search) classes(f *function, value func(*term.Term) modelValue) [][]*application {
	var classes [][]*application
	index := map[string]int{}
	for _, a := range f.applications {
		s.Budget.Tick(8)
		k := key(values(a.args(), value)...)
		if _, seen := index[k]; !seen {
			index[k] = len(classes)
			classes = append(classes, nil)
		}
		classes[index[k]] = append(classes[index[k]], a)
	}
	return classes
}

// withTables returns a congruent model with its fields and functions. They have
// their default value wherever the formula does not apply them.
func (s *search) withTables(m *term.Model, value func(*term.Term) modelValue) *term.Model {
	full := &term.Model{Blocks: m.Blocks, Values: map[*term.Term]modelValue{}, Functions: map[*term.Term][]model.Entry{}}
	maps.Copy(full.Values, m.Values)
	for _, f := range s.functions {
		field := map[int]modelValue{}
		for _, class := range s.classes(f, value) {
			args, result := values(class[0].args(), value), value(class[0].term)
			if !f.symbol.Sort.IsField() {
				full.Functions[f.symbol] = append(full.Functions[f.symbol], model.Entry{Args: args, Result: result})
			} else if len(args[0].Blocks) > 0 && key(result) != key(modelValue{}) {
				field[args[0].Blocks[0]] = result
			}
		}
		if f.symbol.Sort.IsField() {
			full.Values[f.symbol] = modelValue{Field: field}
		}
	}
	return full
}

func values(ts []*term.Term, value func(*term.Term) modelValue) []modelValue {
	vs := make([]modelValue, len(ts))
	for i, t := range ts {
		vs[i] = value(t)
	}
	return vs
}

// key returns a string that is the same for equal values, none of which is a field.
func key(vs ...modelValue) string {
	var text []byte
	for _, v := range vs {
		if v.Bool {
			text = append(text, 't')
		}
		if v.Int != nil && v.Int.Sign() != 0 {
			text = v.Int.Append(text, 16)
		}
		for _, b := range v.Blocks {
			text = append(strconv.AppendInt(text, int64(b), 16), ',')
		}
		text = append(text, ';')
	}
	return string(text)
}
