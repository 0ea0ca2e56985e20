package script

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/setverify/setverify/decide/internal/expr"
	"github.com/setverify/setverify/decide/internal/model"
	"github.com/setverify/setverify/decide/smtlib/internal/sexpr"
)

// One response lists at most this many members of sets.
const maxListed = 100_000

const unconfirmedNote = "; the solver found this model, but checking its quantifiers independently took too long\n"

// printer writes the values of one response.
type printer struct {
	*solution
	at     *sexpr.Node
	listed int64
	text   strings.Builder
}

func (in *Interpreter) newPrinter(at *sexpr.Node) *printer {
	if in.model == nil {
		fail(at, "there is no model: the last check did not find one, or the assertions have changed since")
	}
	in.model.prepare()
	p := &printer{solution: in.model, at: at}
	if !p.confirmed {
		p.text.WriteString(unconfirmedNote)
	}
	return p
}

func (in *Interpreter) getValue(list *sexpr.Node) string {
	p := in.newPrinter(list)
	if len(list.Items) == 0 {
		fail(list, "get-value needs at least one term")
	}
	terms := make([]term, len(list.Items))
	for i, n := range list.Items {
		if terms[i] = in.term(n, &scope{}); terms[i].quantified {
			fail(n, "get-value takes only terms with no quantifier")
		}
	}
	p.includeInUniverses()
	ctx, cancel := in.withTimeout()
	defer cancel()
	values, err := p.values(ctx, expressions(terms))
	if err != nil {
		fail(list, "%v", err)
	}
	pairs := make([]string, len(terms))
	for i, n := range list.Items {
		pairs[i] = "(" + n.String() + " " + p.value(brief(n), terms[i].sort, values[i]) + ")"
	}
	return p.text.String() + "(" + strings.Join(pairs, " ") + ")"
}

// includeInUniverses makes each universe that the formula left open the least that it may be.
func (s *solution) includeInUniverses() {
	for _, d := range s.declaredFunctions() {
		universe := d.sort.universe
		if universe == nil || s.question.mentions[universe] {
			continue
		}
		blocks := slices.Concat(s.Values[universe].Blocks, s.Values[d.variable].Blocks)
		for _, entry := range s.Functions[d.variable] {
			blocks = append(blocks, entry.Result.Blocks...)
		}
		slices.Sort(blocks)
		s.Values[universe] = model.Value{Blocks: slices.Compact(blocks)}
	}
}

func (in *Interpreter) getModel(command *sexpr.Node) string {
	p := in.newPrinter(command)
	p.text.WriteString("(\n")
	for _, d := range in.declared {
		if in.sorts[d.name.Text] == d && d.body == nil && p.question.mentions[d.sort.domain] {
			p.domain(d.sort)
		}
	}
	for _, d := range in.declaredFunctions() {
		p.function(d)
	}
	return p.text.String() + ")"
}

// domain says how many values a sort has, which matters to its quantifiers.
func (p *printer) domain(of *sort) {
	name, count := strings.Join(strings.Fields(of.name), " "), new(big.Int)
	for _, b := range p.Values[of.domain].Blocks {
		if p.Blocks[b].Size == nil {
			fmt.Fprintf(&p.text, "; cardinality of %s is infinite\n", name)
			return
		}
		count.Add(count, p.Blocks[b].Size)
	}
	fmt.Fprintf(&p.text, "; cardinality of %s is %v\n", name, count)
}

func (p *printer) function(d *symbol) {
	name := d.name.String()
	if d.parameters == nil {
		fmt.Fprintf(&p.text, "(define-fun %s () %v %s)\n", name, d.sort, p.value(name, d.sort, p.Values[d.variable]))
		return
	}
	formals := make([]string, len(d.parameters))
	for i, of := range d.parameters {
		formals[i] = fmt.Sprintf("(_%d %v)", i+1, of)
	}
	fmt.Fprintf(&p.text, "(define-fun %s (%s) %v ", name, strings.Join(formals, " "), d.sort)
	otherwise, open := p.value(name, d.sort, p.filler(d.sort)), 1
	for _, entry := range p.Functions[d.variable] {
		result := p.value(name, d.sort, entry.Result)
		if result == otherwise {
			continue
		}
		tests := make([]string, len(entry.Args))
		for i, arg := range entry.Args {
			tests[i] = fmt.Sprintf("(= _%d %s)", i+1, p.value("an argument of "+name, d.parameters[i], arg))
		}
		test := tests[0]
		if len(tests) > 1 {
			test = "(and " + strings.Join(tests, " ") + ")"
		}
		fmt.Fprintf(&p.text, "(ite %s %s ", test, result)
		open++
	}
	p.text.WriteString(otherwise + strings.Repeat(")", open) + "\n")
}

// value returns the term for a value; what says whose it is.
func (p *printer) value(what string, of *sort, v model.Value) string {
	switch of.base {
	case expr.Bool:
		return strconv.FormatBool(v.Bool)
	case expr.Int:
		return numeral(number(v))
	case expr.Element:
		return p.members(what, of, v.Blocks)[0]
	}
	members := p.members(what, of.member, v.Blocks)
	if len(members) == 0 {
		return "(as set.empty " + of.name + ")"
	}
	last := len(members) - 1
	set := "(set.singleton " + members[last] + ")"
	if last > 0 {
		set = "(set.insert " + strings.Join(members[:last], " ") + " " + set + ")"
	}
	return set
}

func (p *printer) members(what string, of *sort, blocks []int) []string {
	size := new(big.Int)
	for _, b := range blocks {
		size.Add(size, p.Blocks[b].Size)
	}
	if plus(size, p.listed).Cmp(big.NewInt(maxListed)) > 0 {
		fail(p.at, "%s has %v members, and one response lists at most %d; get-value can give sizes with set.card", what, size, maxListed)
	}
	if size.BitLen() > 1 {
		p.listed += size.Int64()
	}
	var numbers []*big.Int
	for _, r := range p.runs {
		if _, inside := slices.BinarySearch(blocks, r.block); !inside {
			continue
		}
		first := r.ordinal
		if of == p.integer {
			first = r.first
		}
		for i := range r.count.Int64() {
			numbers = append(numbers, plus(first, i))
		}
	}
	slices.SortFunc(numbers, (*big.Int).Cmp)
	members := make([]string, len(numbers))
	for i, n := range numbers {
		if members[i] = numeral(n); of != p.integer {
			members[i] = abstractValue(of, n)
		}
	}
	return members
}

func numeral(n *big.Int) string {
	if n.Sign() < 0 {
		return "(- " + n.String()[1:] + ")"
	}
	return n.String()
}

func abstractValue(of *sort, ordinal *big.Int) string {
	if bare, quoted := strings.CutPrefix(of.name, "|"); quoted {
		return fmt.Sprintf("(as |@%s_%v| %v)", strings.TrimSuffix(bare, "|"), ordinal, of)
	}
	return fmt.Sprintf("(as @%v_%v %[1]v)", of, ordinal)
}
